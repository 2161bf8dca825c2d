#include "cli/command.hpp"

#include <memory>
#include <vector>

namespace satake::cli {

std::unique_ptr<Command> solve_command();
std::unique_ptr<Command> lfunction_command();
std::unique_ptr<Command> congruences_command();
std::unique_ptr<Command> forms_command();
std::unique_ptr<Command> lift_command();
std::unique_ptr<Command> plot_command();
std::unique_ptr<Command> formula_command();
std::unique_ptr<Command> hecke_command();
std::unique_ptr<Command> trace_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> codegen_command();

std::vector<std::unique_ptr<Command>> all_commands() {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto make : {forms_command, solve_command, lfunction_command, congruences_command,
                          lift_command, plot_command, formula_command, hecke_command, trace_command,
                          verify_command, codegen_command}) {
    commands.push_back(make());
  }
  return commands;
}

} // namespace satake::cli
