#include "app/cli/site/support_commands.hpp"

#include "app/cli/columns.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/common.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/doctor.hpp"
#include "app/station/site/user_folders.hpp"
#include "reports/result_json.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

#include <fstream>

namespace lcmqa::cli {
namespace {

/// Empty if it cannot be read.
std::string end_of_file(const std::filesystem::path& file) {
    constexpr std::streamoff most_bytes = 200'000;
    std::ifstream stream(file, std::ios::ate | std::ios::binary);
    stream.seekg(std::max<std::streamoff>(0, stream.tellg() - most_bytes));
    return {std::istreambuf_iterator<char>(stream), {}};
}

/// A file that is no bench file may hold anything, and so is left out.
std::string definition_of(const std::string& bench) {
    try {
        return bench.empty() ? "" : station::load_bench(bench).definition;
    } catch (const text::InputError&) {
        return "";
    }
}

Answer consult_doctor(const Arguments& arguments) {
    const std::string bundle = arguments.text_or("--bundle", "");
    if (arguments.has("--bundle") && !bundle.ends_with(".json"))
        throw text::InputError(as_is("--bundle: the file's name must end in .json"));
    const std::string bench = arguments.text_or("--bench", "");
    const std::string database =
        arguments.text_or("--db", station::default_database(bench == station::simulated_bench));
    const inspection::UnitResult result = inspection::conclude(station::diagnose(database, bench), {}, {});

    Rows rows;
    for (const inspection::StepResult& step : result.steps)
        rows.push_back(
            {step.name, step.outcome == inspection::StepOutcome::waived ? "" : spelled(step.outcome), step.message});
    Answer answer{reports::to_json(result), in_columns(rows), result.verdict()};
    if (bundle.empty())
        return answer;

    // Only what is named here goes in: no record, no account, no plant's address, and nothing of the environment.
    const reports::Json content{{"lcmqa", LCMQA_VERSION},
                                {"written", text::to_iso(text::utc_now())},
                                {"system", end_of_file("/etc/os-release")},
                                {"checks", answer.json["steps"]},
                                {"bench_file", definition_of(bench)},
                                {"log", end_of_file(station::log_file())}};
    text::write_bytes(bundle, content.dump(2, ' ', false, reports::Json::error_handler_t::replace) + "\n");
    answer.json["bundle"] = bundle;
    answer.text += fmt::format("Wrote {}\n", bundle);
    return answer;
}

std::string for_roff(std::string_view words) {
    std::string escaped = "\\&";
    for (const char c : words)
        escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, c);
    return escaped;
}

Answer write_manual(const Arguments& /*arguments*/) {
    std::string page = R"(.\" -*- coding: UTF-8 -*-
.TH LCMQA 1 "" "lcmqa )" LCMQA_VERSION R"("
.SH NAME
lcmqa, lcmqa\-station \- test and inspect LCD modules
.SH SYNOPSIS
\fBlcmqa\fR COMMAND [OPTIONS] [\fB\-\-json\fR]
.br
\fBlcmqa\-station\fR [\fB\-\-bench\fR sim|FILE] [\fB\-\-db\fR FILE]
.SH DESCRIPTION
\fBlcmqa\-station\fR is the window. \fBlcmqa\fR does the same work without a display.
With \fB\-\-json\fR, its standard output holds one JSON object.
The manual is in /usr/share/doc/lcmqa.
.SH EXIT STATUS
0: the unit passed, or the job is done. 1: it failed. 2: an argument or a file is wrong.
3: a person must decide. 4: the station could not test it.
.SH COMMANDS
)";
    for (const Command& command : all_commands()) {
        page += fmt::format(".SS {}\n{}.\n", for_roff(command.name), for_roff(command.summary));
        for (const Option& option : command.options)
            page += fmt::format(".TP\n\\fB{}\\fR {}{}\n{}.\n", for_roff(option.name), for_roff(option.value),
                                option.kind == Option::Kind::required ? " (required)" : "", for_roff(option.help));
    }
    return {{{"manual", page}}, page};
}

Answer write_completion(const Arguments& /*arguments*/) {
    // From the words so far to those that may follow them.
    std::map<std::string, std::string> offers;
    for (const Command& command : all_commands()) {
        const std::vector<std::string_view> words = text::split(command.name, ' ');
        const std::string first(words.front());
        if (!offers.contains(first))
            offers[""] += first + " ";
        if (words.size() > 1)
            offers[first] += std::string(words.back()) + " ";
        for (const Option& option : command.options)
            offers[command.name] += option.name.starts_with("--") ? option.name + " " : "";
        offers[command.name] += "--json --help";
    }
    std::string script = "_lcmqa() {\n    local -A offers=(\n";
    for (const auto& [so_far, words] : offers)
        script += fmt::format("        ['lcmqa {}']='{}'\n", so_far, words);
    script += R"(    )
    local typed=${COMP_WORDS[COMP_CWORD]} words=${offers['lcmqa ']}
    ((COMP_CWORD > 1)) && words=${offers["lcmqa ${COMP_WORDS[1]}"]}
    ((COMP_CWORD > 2)) && words=${offers["lcmqa ${COMP_WORDS[1]} ${COMP_WORDS[2]}"]:-$words}
    # Where a value is due, the shell offers files.
    [[ $words == --* && $typed != -* ]] || mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
}
complete -o default -F _lcmqa lcmqa
)";
    return {{{"completion", script}}, script};
}

}  // namespace

std::vector<Command> support_commands() {
    constexpr auto optional = Option::Kind::optional;
    return {{"doctor",
             "Check the installation, permissions, disk, records, bench and calibration",
             {{"--db", "FILE", "The station's records; the default is the window's", optional},
              {"--bench", "sim|FILE", "A bench to look at; nothing is powered", optional},
              {"--bundle", "FILE.json", "Also write what someone who helps you needs", optional}},
             consult_doctor},
            {"manual", "Print the manual page, for `man -l -`", {}, write_manual},
            {"completion", "Print the completion script for bash", {}, write_completion}};
}

}  // namespace lcmqa::cli
