// The limits on a request. docs/limits.md gives them to users.
#pragma once

#include "satake/error.hpp"

#include <fmt/format.h>

#include <cmath>
#include <string>
#include <string_view>

namespace satake::limit {

// Text.
constexpr long nesting = 200;
constexpr long record_bytes = 64'000'000;
constexpr long columns = 20'000;
constexpr long column_name_bytes = 200;
constexpr long preamble_bytes = 500'000; ///< above a header
constexpr long quoted_lines = 50;        ///< of a row that has line ends in quotes
constexpr long quoted_bytes = 100'000;
constexpr long tokens = 1'000'000;
constexpr long json_values = 2'000'000;
constexpr long value_bytes = 8'000'000;
constexpr long value_digits = 2'000'000;
constexpr long exponent_digits = 15;
constexpr long value_work_digits = 40'000'000;
constexpr long polynomial_degree = 2'000;
constexpr long coefficient_degree = 1'000'000'000; ///< in the other symbols of a polynomial
constexpr long symbolic_powers = 100; ///< the distinct powers such as p^(2k) in an identity
constexpr long polynomial_terms = 200'000;
constexpr long expansion_work = 2'000'000;
constexpr long circle_degree = 400;
constexpr long circle_work = 4'000'000;

// Rows.
constexpr long solve_genus = 120;
constexpr long weight = 1'000'000;
constexpr long prime_digits = 100;
constexpr long field_degree = 200;
constexpr long field_digits = 10'000;
constexpr long digits = 1'000'000;
constexpr long jobs = 256;
constexpr long row_digits = 100'000'000;
constexpr long root_work = 2'000'000'000;
constexpr long lift_work = 200'000'000;
constexpr long lift_value_bits = 10'000;   ///< in a lift with symbols
constexpr long table_digits = 500'000'000; ///< of a lift at a range of primes
constexpr long range_end = 1'000'000'000'000'000;
constexpr long range_length = 10'000'000;
constexpr long krieg_work = 2'000'000'000;
constexpr long plot_points = 100'000;
constexpr long table_lines = 100'000;
constexpr long table_places = 1'000;
constexpr long factored_digits = 20'000; ///< in the long numbers of a table together
constexpr long cell_lines = 40; ///< of a table in LaTeX, since a cell cannot break across pages
constexpr long spinor_genus_by_default = 6;
constexpr long spinor_genus = 10;
constexpr long spinor_genus_over_fields = 7;
constexpr long prime_power = 100; ///< the d of a column T(p^d) or a(p^d)
constexpr long minor_size = 12;   ///< of the determinant that computes T(p^d)
constexpr long character_modulus = 10'000'000;
constexpr long character_generators = 30;
constexpr long rows_by_index = 1'000'000;
constexpr long index = 1'000'000'000; ///< the m in a table of T(m)
constexpr long highest_weight = 1'000;
constexpr long euler_degree = 2'000;
constexpr long euler_work = 5'000'000'000;

// Arthur parameters.
constexpr long elliptic_weight = 300;
constexpr long elliptic_bits = 300'000'000; ///< in the q-expansions of one weight
// Past these limits nothing is refused, but a summand of an Arthur parameter stays unnamed.
constexpr long elliptic_weight_unasked = 100;
constexpr long elliptic_bits_unasked = 10'000'000;
constexpr long recognised_seconds = 1; ///< for the forms of genus 2 in one weight, at one prime
constexpr long recognised_dimension = 20;
constexpr long tiling_steps = 10'000;

// Eigenforms of level 1.
constexpr long forms_dimension = 100;
constexpr long forms_seconds = 10'000; ///< for one weight, on one thread
constexpr long forms_megabytes = 4'000;
constexpr long forms_weight = 1'000;
constexpr long forms_weights = 200; ///< in a range
constexpr long fourier_bound = 10'000;
constexpr long fourier_entry = 100'000;    ///< of an index that a user gives
constexpr long fourier_lattices = 100'000; ///< p^(n-1), for the operators on a user's coefficients
constexpr long parameter_steps = 1'000'000;
constexpr long composita_work = 10'000'000;
constexpr long parameters = 10'000;

// L-functions.
constexpr long form_rows = 1'000'000;
constexpr long lfunction_weight = 1'000;
constexpr long conductor_digits = 18;
constexpr long coefficients = 1'000'000; ///< that are written, or summed for a value
constexpr long height = 1'000;
constexpr long real_part = 1'000'000;
constexpr long pictured_forms = 100;
constexpr long lfunction_degree = 128; ///< of a product, or of a representation without a name
constexpr long twist_conductor = 100'000;
constexpr long derivative = 30;
constexpr long critical_points = 2'000;
constexpr long products = 100'000; ///< pairs of forms from two tables
// These limits refuse nothing. They cap the work, which makes the result less sharp.
constexpr long tested_prime = 30'000;
constexpr long relation_terms = 200'000;
constexpr long kernel_bits = 1'504;
constexpr long search_steps = 400'000;

// Congruences.
constexpr long compared_pairs = 100'000;

// Formulas: the largest genus, unless the name says otherwise.
constexpr long palindromic = 1'000;
constexpr long krieg = 60;
constexpr long constants = 60;
constexpr long standard = 30;
constexpr long expanded_system = 11;
constexpr long expanded_spherical = 8;
constexpr long spinor_in_eigenvalues = 5;
constexpr long spinor_in_constants = 6;
constexpr long without_scalar_coset = 10; ///< in a list of operators
constexpr long euler = 60;
constexpr long euler_rows = 12; ///< entries of a highest weight that are at least 1
constexpr long series_order = 1'000;
constexpr long series_monomials = 100'000;
constexpr long series_size = 20'000'000;
constexpr long series_work = 10'000'000'000;
constexpr long tensor_terms = 5'000;         ///< in a power sum of one form
constexpr long tensor_products = 20'000'000; ///< of two terms
constexpr long formula_digits = 100'000'000;
constexpr long symbolic_lift = 12;
constexpr long symbolic_arthur_forms = 8;
constexpr long symbolic_arthur_work = 20'000'000; ///< genus^4 times the monomials in the a_p
constexpr long symbolic_parameters = 7;
constexpr long codegen = 16;
constexpr long codegen_spinor = 5;
constexpr long hecke_genus = 12;
constexpr long hecke_similitude = 100;
constexpr long hecke_cosets = 500;
constexpr long hecke_work = 1L << 17; // the double cosets times 2^n
constexpr long hecke_digits = 10'000;
constexpr long hecke_operations = 20'000;
constexpr long hecke_terms = 1'000'000; ///< in the x_i
constexpr long hecke_products = 20'000'000;

// Algorithm A: the largest genus, unless the name says otherwise.
constexpr long trace = 60;
constexpr long expanded_trace = 9;
constexpr long verify = 200;
constexpr long expanded_checks = 6;
constexpr long solutions = 5;
constexpr long orbit_size = 1'000'000;

/// Refuses the request if `value` is past `most`. `what` names the value, as in "the genus".
inline void require(std::string_view what, double value, long most) {
  if (value <= static_cast<double>(most)) return;
  constexpr double largest_shown = 9e15; // past it, a double has no exact last digit
  const std::string size =
      value <= largest_shown ? fmt::format("{:.0f},", std::ceil(value)) : "far";
  throw Error(fmt::format("{} is {} past the limit of {}", what, size, most), Error::Kind::limit);
}

inline void require_genus(std::string_view job, long genus, long most) {
  if (genus < 1) throw Error(fmt::format("the genus must be at least 1, not {}", genus));
  if (genus <= most) return;
  throw Error(fmt::format("genus {} is past the limit of {} for {}", genus, most, job),
              Error::Kind::limit);
}

/// The Krieg matrix of genus n has about n^2 entries of n^2 log p bits.
inline void require_krieg_matrix(double n, double bits_in_p) {
  require("genus^4 times the bits of p", n * n * n * n * bits_in_p, krieg_work);
}

inline double digits_of(double bits) { return std::floor(bits * 0.30103); }

} // namespace satake::limit
