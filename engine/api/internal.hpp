// What the public functions share with each other and with the program.
#pragma once

#include "core/eigenform.hpp"
#include "core/message.hpp"
#include "core/request.hpp"
#include "emit/formula/document.hpp"
#include "hecke/specialisation.hpp"
#include "satake/types/congruence.hpp"
#include "satake/types/formula.hpp"
#include "satake/types/lfunction.hpp"
#include "satake/types/solve.hpp"
#include "satake/types/table.hpp"

#include <functional>
#include <string>
#include <vector>

namespace satake {

/// The prime and the weight to substitute in a formula of genus n. Either may be empty.
Specialisation read_specialisation(int n, const std::string& p, const std::string& weight);

/// As `formula`, or `general_formula` for the genus 0, but fit only for `document_of`: the entries
/// of a matrix are packed.
Formula formula_to_print(const std::string& name, int genus, const FormulaOptions& options);

/// Gives a message to the table's handler. An error without a handler is thrown.
void pass_on(const Table& table, const Message& message);

/// The rows of a caller's table, each as a form at one prime. Messages go to the table's handlers.
std::vector<Eigenform> read_rows(const Table& table, bool reversed_order);

/// The options with the forms of their second table, whose messages go to that table's handlers.
LFunctionRequest request_with_tensor(const LFunctionOptions& options);

/// The congruences among rows that are each a form at one prime. Messages go to `tell`.
std::vector<Congruence> congruences_among(std::vector<Eigenform> rows,
                                          const CongruenceOptions& options,
                                          const std::function<void(const Message&)>& tell);

/// As lift_rows, but it passes each row on as soon as it is computed. A request that fails does so
/// before the first row.
void for_each_lift_row(const std::string& kind, const LiftOptions& options,
                       const std::function<void(Row)>& take);

/// The steps of Algorithm A, for `written_trace`.
Document trace_document(int n, bool expand, bool back_substitute, const std::string& language);

} // namespace satake
