/* Calls FUNCTION on many rows, and prints the rows per second. */
#include <stdio.h>
#include <time.h>

#ifndef FUNCTION
#define FUNCTION satake2_constants
#endif

int FUNCTION(double p, const double* lambda, double* result);

int main(void) {
  const long rows = 5000000;
  static double lambda[64][9];
  for (int i = 0; i < 64; ++i) {
    const double row[9] = {-840960.0 + i, 109219676160.0, 17179869184.0, 3, 5, 7, 11, 13, 17};
    for (int j = 0; j < 9; ++j) lambda[i][j] = row[j];
  }
  double result[9];
  long failures = 0;
  const clock_t start = clock();
  for (long i = 0; i < rows; ++i) failures += FUNCTION(2.0, lambda[i % 64], result);
  printf("%f\n", (double)rows * CLOCKS_PER_SEC / (double)(clock() - start));
  return failures != 0;
}
