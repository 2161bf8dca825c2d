// When the functional equation of a form can be tested, and on what the test rests.
#pragma once

#include "lfunction/exact/form_data.hpp"
#include "lfunction/ldata/ldata.hpp"

#include <optional>
#include <string>
#include <vector>

namespace satake {

/// Why the conductor is not known, though the data have one.
std::optional<std::string> doubt_about_conductor(const FormData& source);

/// Why the coefficients cannot be those that the functional equation wants, in this embedding.
std::optional<std::string> doubt_about_symmetry(const FormData& source, int embedding);

/// For a refuted form from a table that lists oldforms too: a note that names a smaller conductor
/// with which the form is not refuted, if there is one.
std::optional<std::string> note_on_an_oldform(const FormData& source,
                                              const std::vector<int>& embeddings);

/// Why the input cannot be a form's exact eigenvalues, if it looks rounded or scaled.
std::optional<std::string> inexactness(const FormData& source);

std::vector<std::string> hypotheses_of(const LData& data);
/// What the search for the bad factors assumes, if there is one.
std::optional<std::string> hypothesis_on_bad_factors(const FormData& source);

} // namespace satake
