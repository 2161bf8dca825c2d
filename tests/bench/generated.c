/* Calls FUNCTION on many rows, and prints the rows per second. RESULT is the type that it fills. */
#include <stdio.h>
#include <time.h>

#ifndef FUNCTION
#define FUNCTION satake2_constants
#define RESULT double
#endif

int FUNCTION(double p, const double* lambda, RESULT* result);

int main(void) {
  const long rows = 2000000;
  double lambda[9] = {-840960.0, 109219676160.0, 17179869184.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0};
  RESULT result[9];
  long failures = 0;
  const clock_t start = clock();
  for (long i = 0; i < rows; ++i) {
    lambda[0] += 0.25;
    failures += FUNCTION(2.0 + (double)(i & 1), lambda, result);
  }
  printf("%f\n", (double)rows * CLOCKS_PER_SEC / (double)(clock() - start));
  return failures != 0;
}
