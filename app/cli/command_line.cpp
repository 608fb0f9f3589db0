#include "app/cli/command_line.hpp"

#include "app/cli/commands.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <ostream>

namespace lcmqa::cli {
namespace {

using inspection::Verdict;

constexpr int bad_input_exit = 2;

int exit_code(Verdict verdict) {
    switch (verdict) {
    case Verdict::pass:
        return 0;
    case Verdict::fail:
        return 1;
    case Verdict::review:
        return 3;
    case Verdict::error:
        break;
    }
    return 4;
}

void add_json_flag(CLI::App& parser) {
    parser.add_flag("--json")->description("Answer with one JSON object")->disable_flag_override();
}

/// "lot open" goes under "lot", whose help lists the words that may follow it.
CLI::App* add_subcommand(CLI::App& program, const Command& command) {
    const auto space = command.name.find(' ');
    if (space == std::string::npos)
        return program.add_subcommand(command.name, command.summary);
    const std::string group_name = command.name.substr(0, space);
    const std::string word = command.name.substr(space + 1);
    const auto existing = program.get_subcommands([&](CLI::App* each) { return each->get_name() == group_name; });
    CLI::App* group =
        existing.empty() ? program.add_subcommand(group_name)->require_subcommand(0, 1) : existing.front();
    group->description(existing.empty() ? word : group->get_description() + " | " + word);
    return group->add_subcommand(word, command.summary);
}

CLI::App* add_command(CLI::App& program, const Command& command) {
    CLI::App* parser = add_subcommand(program, command);
    for (const Option& option : command.options) {
        if (option.kind == Option::Kind::flag)
            parser->add_flag(option.name)->description(option.help)->disable_flag_override();
        else if (option.kind == Option::Kind::several)
            parser->add_option(option.name)
                ->description(option.help)
                ->type_name(option.value)
                ->expected(1, -1)
                ->allow_extra_args();
        else
            parser->add_option(option.name)
                ->description(option.help)
                ->type_name(option.value)
                ->required(option.kind == Option::Kind::required);
    }
    add_json_flag(*parser);
    return parser;
}

Arguments arguments_of(const Command& command, const CLI::App& parser) {
    Arguments::Values values;
    for (const Option& option : command.options)
        for (const std::string& value : parser.get_option(option.name)->results())
            values.emplace(option.name, value);
    return Arguments(std::move(values));
}

/// Nothing if the user asked for help or the version, which is then written to `out`.
std::optional<Answer> parse_and_run(std::vector<std::string> words, std::ostream& out) {
    CLI::App program("Tests LCD modules, judges them by their vendors' rules, and decides their lots.", "lcmqa");
    program.set_version_flag("--version", "lcmqa " LCMQA_VERSION);
    add_json_flag(program);
    program.require_subcommand(0, 1);
    const std::vector<Command> commands = all_commands();
    std::vector<CLI::App*> parsers;
    parsers.reserve(commands.size());
    for (const Command& command : commands)
        parsers.push_back(add_command(program, command));
    program.footer("Exit codes: 0 pass or done, 1 fail, 2 bad arguments or a bad file, 3 review, 4 station error.");

    try {
        std::ranges::reverse(words);  // as CLI11 wants them
        program.parse(words);
    } catch (const CLI::Success& request) {
        program.exit(request, out);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw text::InputError(as_is(std::string(error.what()) + ". Add --help to see what is expected."));
    }
    for (std::size_t i = 0; i < commands.size(); ++i)
        if (parsers[i]->parsed())
            return commands[i].run(arguments_of(commands[i], *parsers[i]));
    throw text::InputError(as_is("A command is needed.\n" + program.help()));
}

void write_json(std::ostream& out, const nlohmann::ordered_json& json) {
    // A file's name need not be UTF-8, and a message may quote one.
    out << json.dump(2, ' ', false, nlohmann::ordered_json::error_handler_t::replace) << '\n';
}

void add_warnings(Answer& answer) {
    nlohmann::ordered_json& listed = answer.json["warnings"];
    if (!listed.is_array())
        listed = nlohmann::ordered_json::array();
    for (const Message& warning : answer.warnings) {
        listed.push_back(warning);
        answer.text += "Warning: " + warning.english() + '\n';
    }
}

}  // namespace

int run_command_line(const std::vector<std::string>& words, std::ostream& out, std::ostream& errors) {
    const auto options_end = std::ranges::find(words, "--");
    const bool as_json = std::find(words.begin(), options_end, "--json") != options_end;
    try {
        std::optional<Answer> answer = parse_and_run(words, out);
        if (answer)
            add_warnings(*answer);
        const bool has_fault = answer && !answer->fault.empty();
        if (has_fault) {
            errors << "lcmqa: " << answer->fault << '\n';
            answer->json["error"] = answer->fault;
        }
        if (answer && as_json)
            write_json(out, answer->json);
        else if (answer)
            out << answer->text;
        if (has_fault)
            return bad_input_exit;
        return answer && answer->verdict ? exit_code(*answer->verdict) : 0;
    } catch (const text::InputError& error) {
        errors << "lcmqa: " << error.what() << '\n';
        if (as_json)
            write_json(out, {{"error", error.what()}});
        return bad_input_exit;
    } catch (const std::exception& error) {
        errors << "lcmqa: " << error.what() << '\n';
        if (as_json)
            write_json(out, {{"verdict", text::name_of(Verdict::error)}, {"class", "none"}, {"error", error.what()}});
        return exit_code(Verdict::error);
    }
}

}  // namespace lcmqa::cli
