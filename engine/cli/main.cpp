#include "cli/arguments.hpp"
#include "cli/output.hpp"

#include <exception>

int main(int argc, char** argv) {
  using namespace satake::cli;
  handle_sudden_ends();
  try {
    Arguments arguments;
    const std::optional<std::string> help = parse_arguments(argc, argv, arguments);
    if (!help) return arguments.command(arguments);
    Output("").write(*help);
    return 0;
  } catch (const ClosedPipe&) {
    return 0;
  } catch (const std::exception& error) {
    write_message("satake: " + std::string(error.what()) + '\n');
    return 2;
  }
}
