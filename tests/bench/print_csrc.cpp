// The baseline for generated code: the constants of one genus, as GiNaC's print_csrc_double has
// them once each is over a common denominator.
#include <ginac/ginac.h>
#include <satake/formula.hpp>

#include <iostream>
#include <string>

int main(int /*argc*/, char** argv) {
  const int n = std::stoi(argv[1]);
  std::cout << "#include <math.h>\nint baseline(double p, const double* lambda, double* c) {\n"
            << "  const double T = lambda[0];\n";
  for (int i = 1; i <= n; ++i) std::cout << "  const double T" << i << " = lambda[" << i << "];\n";
  const GiNaC::ex constants = satake::formula("constants", n).value;
  for (int i = 0; i < n; ++i) {
    std::cout << "  c[" << i << "] = ";
    constants.op(i).normal().print(GiNaC::print_csrc_double(std::cout));
    std::cout << ";\n";
  }
  std::cout << "  return 0;\n}\n";
}
