#include "app/cli/inspect/teach_command.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/bench/terminal_operator.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/cli/plain.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/site/revisions.hpp"
#include "app/station/stop_on_signals.hpp"
#include "app/station/teaching/bench_sample.hpp"
#include "db/trail/digest.hpp"
#include "images/reference_file.hpp"
#include "reports/teaching_json.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

/// Before any unit is photographed, so that no work is lost to a mistake.
void check_teach_options(const Arguments& arguments) {
    if (arguments.has("DIR") == arguments.has("--units"))
        throw text::InputError(
            as_is("teach: give the folders of 3 to 20 captures, or --units to photograph them on a bench"));
    if (!arguments.has("--out") && !arguments.has("--db"))
        throw text::InputError(as_is("teach: give --out to write the reference to a file, or --db to store it"));
    if (arguments.has("--bench") != (arguments.has("--db") || arguments.has("--units")))
        throw text::InputError(as_is("teach: --bench is needed with --db or --units, and only then"));
    if (!arguments.has("--units") && (arguments.has("--sim-fault") || arguments.has("--bus")))
        throw text::InputError(as_is("teach: --sim-fault and --bus go with --units"));
    if (!arguments.has("--db") && (arguments.has("--reason") || arguments.has("--operator")))
        throw text::InputError(as_is("teach: --reason and --operator go with --db"));
    if (!arguments.has("--out"))
        return;
    // The ending is free, so a slip of the hand could overwrite the records or a recipe.
    const std::filesystem::path out = arguments.text("--out");
    if (std::error_code unknown; out.extension() == ".toml" || out.extension() == ".db" ||
                                 std::filesystem::equivalent(out, arguments.text_or("--db", ""), unknown))
        throw text::InputError(
            plain("--out: {} names a database or a recipe. Choose another file.", text::quote(out.string())));
    if (std::error_code unknown; out.has_parent_path() && !std::filesystem::is_directory(out.parent_path(), unknown))
        throw text::InputError(plain("--out: there is no folder {}.", text::quote(out.parent_path().string())));
}

std::vector<station::Candidate> photograph_units(const Arguments& arguments, const recipes::Module& module,
                                                 text::Warnings& warnings) {
    const auto units = arguments.integer("--units", inspection::fewest_samples, inspection::most_samples);
    station::SampleRequest request{.bench = arguments.text("--bench")};
    if (arguments.has("--sim-fault"))
        request.sim_fault = arguments.choice<fixtures::SimFault>("--sim-fault");
    if (arguments.has("--bus"))
        request.bus = arguments.choice<recipes::BusKind>("--bus");
    require_can_photograph(request, module);
    const fixtures::SimFault of_last_unit = request.sim_fault;

    const station::StopOnSignals signals;
    TerminalOperator person = operator_for(arguments, signals.token());
    std::vector<station::Candidate> candidates;
    const auto has_next_unit = [&] {
        if (request.bench == station::simulated_bench)
            return request.number <= units;
        const auto answer = person.ask_yes_or_no(
            plain("{} of {} good units are photographed. Is another one in the socket, as sample {}?",
                  candidates.size(), units, request.number));
        if (!answer)
            throw text::InputError(
                as_is("Nobody answered, so nothing was taught. Use a terminal, or --answers-from-stdin."));
        return *answer;
    };
    for (; std::ssize(candidates) < units && has_next_unit(); ++request.number) {
        request.sim_fault = request.number == units ? of_last_unit : fixtures::SimFault::none;
        station::Candidate candidate = photograph_sample(request, module, person, signals.token());
        if (candidate.sample) {
            candidates.push_back(std::move(candidate));
            continue;
        }
        warnings.push_back(plain("The sample {} was left out. {}", text::quote(candidate.name), candidate.fault));
        person.instruct(warnings.back());
    }
    return candidates;
}

Answer teach(const Arguments& arguments) {
    check_teach_options(arguments);
    std::optional<station::Station> records;
    if (arguments.has("--db") && database_exists(arguments))
        records.emplace(arguments.text("--db"));
    const recipes::Module module =
        station::recipe_in_force(records ? &records->records() : nullptr, arguments.text("--recipe"),
                                 arguments.text_or("--profile", ""))
            .module;
    const std::string bench = arguments.has("--db") ? station::load_bench(arguments.text("--bench")).name : "";
    const std::string reason =
        text::checked_reason(arguments.text_or("--reason", "Taught from good units."), as_is("A taught reference"));
    if (arguments.has("--db") && !records)
        records.emplace(arguments.text("--db"), db::Database::IfMissing::create);
    const std::vector<std::string> folders = arguments.list("DIR");
    text::Warnings warnings;
    const station::Lesson lesson =
        teach_from(folders.empty() ? photograph_units(arguments, module, warnings)
                                   : station::read_candidates({folders.begin(), folders.end()}, module, warnings),
                   module);
    lesson.require_reference();

    Answer answer = lesson_answer(lesson);
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    if (arguments.has("--out")) {
        const std::string file = arguments.text("--out");
        const std::string bytes = images::encode(*lesson.reference);
        text::write_bytes(file, bytes);
        answer.json["reference"] = reports::to_json(db::TaughtIdentity{file, 0, db::digest_of(bytes)});
        answer.text += fmt::format("Wrote {}, taught from {} samples.\n", file, sample_count(*lesson.reference));
    }
    if (!records)
        return answer;
    return acting(arguments, *records, [&](const station::Actor& actor) {
        const db::Teaching stored = records->store_lesson(actor, bench, module, lesson, as_is(text::trimmed(reason)));
        answer.json["reference"] = reports::to_json(stored.identity());
        answer.text += fmt::format("Stored as version {} of {} on the bench {}. No test uses it until a QA engineer "
                                   "runs `lcmqa taught release`.\n",
                                   stored.version, module.name, text::quote(bench));
        return answer;
    });
}

}  // namespace

Answer lesson_answer(const station::Lesson& lesson) {
    Answer answer{{{"samples", reports::Json::array()}}};
    Rows rows{{"Sample", "Use", "Marks of its own"}};
    for (const auto& [candidate, use, result, why] : lesson.samples) {
        const reports::Json judged = reports::to_json(result);
        answer.json["samples"].push_back({{"name", candidate.name},
                                          {"use", text::name_of(use)},
                                          {"why", why},
                                          {"defects", judged["defects"]},
                                          {"broken_rules", judged["broken_rules"]}});
        rows.push_back({candidate.name, spelled(use), std::to_string(result.defects.size())});
    }
    answer.text = in_columns(rows);
    answer.warnings = lesson.warnings();
    return answer;
}

Command teach_command() {
    constexpr auto optional = Option::Kind::optional;
    return {"teach",
            "Learn from good units what is usual for a module on a bench",
            {{"DIR", "", "The folders of 3 to 20 captures, each of another unit", Option::Kind::several},
             recipe_option(),
             profile_option(),
             {"--units", "N", "Or photograph so many units on the bench, one after another", optional},
             {"--out", "FILE", "Write the taught reference here, for `inspect --reference`", optional},
             {"--db", "FILE", "Store it in these records as the bench's next version, unreleased", optional},
             {"--bench", "sim|FILE", "The bench that takes, or took, the pictures", optional},
             {"--reason", "TEXT", "Why it is taught; it is stored with the version", optional},
             operator_option(),
             stdin_answers_option(),
             {"--bus", "NAME", "How the adapter board is strapped, as for `run`", optional},
             {"--sim-fault", "NAME", "What the last simulated unit has, as for `run`", optional}},
            teach};
}

}  // namespace lcmqa::cli
