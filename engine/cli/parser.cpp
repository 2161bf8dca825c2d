// The one file that knows CLI11.
#include "cli/command.hpp"
#include "cli/flag.hpp"
#include "cli/output.hpp"
#include "core/text.hpp"
#include "satake/satake.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace satake::cli {

namespace {

/// From version 2.5, CLI11 reflows a footer, which would split a long example.
class WithExamples : public CLI::Formatter {
public:
  explicit WithExamples(std::string examples) : examples_(std::move(examples)) {}

  std::string make_help(const CLI::App* app, std::string name,
                        CLI::AppFormatMode mode) const override {
    const std::string help = CLI::Formatter::make_help(app, std::move(name), mode);
    return help + (mode == CLI::AppFormatMode::Sub ? "" : '\n' + examples_ + '\n');
  }

private:
  std::string examples_;
};

/// CLI11 only collects the texts. They are read afterwards, so that --help wins over a bad value.
void add_flag(CLI::App& app, const Flag& flag) {
  using Arity = Reader::Arity;
  const auto keep_one = [](const std::string&) {};
  const auto keep_all = [](const std::vector<std::string>&) {};
  CLI::Option* option = nullptr;
  if (flag.reader.arity == Arity::none) {
    option = app.add_flag(flag.names, flag.help);
  } else if (flag.reader.arity == Arity::one) {
    option = app.add_option_function<std::string>(flag.names, keep_one, flag.help);
  } else {
    option = app.add_option_function<std::vector<std::string>>(flag.names, keep_all, flag.help);
    option->allow_extra_args(flag.reader.arity == Arity::rest);
  }
  option->type_name(flag.value)->required(flag.required);
  if (!flag.needs.empty()) option->needs(flag.needs);
  if (!flag.excludes.empty()) option->excludes(flag.excludes);
}

/// Adding the flags of every command would take longer than many a command runs.
void add_command(CLI::App& app, const Description& description,
                 std::span<const char* const> arguments) {
  CLI::App* command = app.add_subcommand(description.name, description.summary);
  if (std::ranges::count(arguments, description.name) == 0) return;
  command->formatter(
      std::make_shared<WithExamples>("Examples:\n  " + joined(description.examples, "\n  ")));
  for (const Flag& flag : description.flags) add_flag(*command, flag);
}

void read_flags(const CLI::App& command, const Description& description) {
  for (const Flag& flag : description.flags) {
    const CLI::Option* option = command.get_option(flag.long_name());
    if (option->count() == 0) continue;
    if (flag.reader.arity == Reader::Arity::none && !option->as<bool>()) continue; // --expand=false
    for (const std::string& text : option->results()) flag.reader.read(flag.long_name(), text);
  }
}

int print(const std::string& text) {
  Output("").write(text);
  return 0;
}

} // namespace

int run_command_line(int argc, const char* const* argv) {
  CLI::App app("Closed forms and certified Satake parameters for Siegel modular forms.", "satake");
  app.set_version_flag("--version", "satake " + version());
  app.require_subcommand(0, 1);
  app.formatter(std::make_shared<WithExamples>(
      "Example:\n  satake solve -n 1 -k 12 -p 2 'T(p)=-24'\n\nEach command has its own --help."));
  const auto commands = all_commands();
  for (const auto& command : commands) add_command(app, command->describe(), {argv, argv + argc});
  Command* chosen = nullptr;
  std::vector<std::string> names;
  try {
    app.parse(argc, argv);
    for (const auto& command : commands) {
      const Description description = command->describe();
      names.push_back(description.name);
      if (!app.got_subcommand(description.name)) continue;
      read_flags(*app.get_subcommand(description.name), description);
      chosen = command.get();
    }
  } catch (const CLI::CallForVersion& request) {
    return print(std::string(request.what()) + '\n');
  } catch (const CLI::CallForHelp&) {
    return print(app.help());
  } catch (const CLI::ParseError& error) {
    throw Error(abridged(error.what(), 300) + "; see --help");
  }

  if (chosen == nullptr) throw Error("give a command: " + listed(names, "or") + "; see --help");
  return chosen->run();
}

} // namespace satake::cli
