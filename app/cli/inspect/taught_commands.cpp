#include "app/cli/inspect/taught_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/common.hpp"
#include "app/cli/inspect/teach_command.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "reports/model.hpp"
#include "reports/teaching_json.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

std::string taught_bench(const Arguments& arguments) {
    return arguments.has("--bench") ? station::load_bench(arguments.text("--bench")).name : "";
}

int taught_version(const Arguments& arguments) {
    return static_cast<int>(arguments.integer("--version", 1, 1'000'000));
}

Answer list_taught(const Arguments& arguments) {
    Answer answer{{{"references", reports::Json::array()}}};
    for (const db::Teaching& each :
         teachings(db::Database(arguments.text("--db")), arguments.text_or("MODULE", ""), taught_bench(arguments))) {
        answer.json["references"].push_back(reports::to_json(each));
        answer.text +=
            fmt::format("{}, version {}, {}\n  Taught from {} samples on {}: {}\n", each.identity().name, each.version,
                        text::name_of(each.state), each.samples_used(), reports::when_and_who(each.by), each.reason);
        for (const db::TeachingSample& sample : each.samples)
            if (sample.use != db::SampleUse::good)
                answer.text +=
                    fmt::format("  Sample {}, {}: {}\n", text::quote(sample.name), spelled(sample.use), sample.why);
        for (const db::TeachingAct& act : each.acts)
            answer.text += act.kind == db::TeachingActKind::release
                               ? fmt::format("  Released on {}\n", reports::when_and_who(act.by))
                               : fmt::format("  Withdrawn on {}: {}\n", reports::when_and_who(act.by), act.reason);
    }
    if (answer.text.empty())
        answer.text = "There are no taught references.\n";
    return answer;
}

Answer release_taught(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const std::string bench = taught_bench(arguments);
    station.release_taught(actor, arguments.text("MODULE"), bench, taught_version(arguments));
    const db::Teaching released =
        station::find_teaching(station.records(), arguments.text("MODULE"), bench, taught_version(arguments));
    return {{{"reference", reports::to_json(released)}},
            fmt::format("Tests of {} on the bench {} now use version {}.\n", released.module, text::quote(bench),
                        released.version)};
}

Answer withdraw_taught(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const db::Teaching before =
        station.withdraw_taught(actor, arguments.text("MODULE"), taught_bench(arguments),
                                arguments.has("--version") ? std::optional(taught_version(arguments)) : std::nullopt,
                                arguments.text("--reason"));
    return {{{"reference", reports::to_json(before.identity())}},
            fmt::format("Version {} is withdrawn.{}\n", before.version,
                        before.state == db::TeachingState::in_force ? " Tests now use no taught reference." : "")};
}

Answer offer_sample(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const auto [teaching, lesson] = station.offer_sample(actor, arguments.text("LOT"), arguments.text("--serial"));
    Answer answer = lesson_answer(lesson);
    answer.json["reference"] = reports::to_json(teaching.identity());
    answer.text += fmt::format("Stored as version {}, for a QA engineer to release.\n{}\n", teaching.version,
                               station::two_samples_note());
    return answer;
}

Answer export_taught(const Arguments& arguments) {
    const db::Database database(arguments.text("--db"));
    const db::Teaching teaching =
        station::find_teaching(database, arguments.text("MODULE"), taught_bench(arguments), taught_version(arguments));
    const std::string file = arguments.text("--out");
    if (std::error_code unknown; std::filesystem::exists(file, unknown))
        throw text::InputError(plain("--out: {} is already there. Give a new file.", text::quote(file)));
    text::write_bytes(file, reference_of(database, teaching));
    return {{{"file", file}, {"reference", reports::to_json(teaching.identity())}}, fmt::format("Wrote {}.\n", file)};
}

}  // namespace

std::vector<Command> taught_commands() {
    constexpr auto optional = Option::Kind::optional;
    const Option module{"MODULE", "", "The module's name"};
    const Option bench{"--bench", "sim|FILE", "The simulated bench, or a bench file"};
    const Option version{"--version", "N", "As `taught list` numbers it"};
    return {
        {"taught list",
         "List the versions of the taught references",
         {{module.name, "", module.help, optional},
          database_option(),
          {bench.name, bench.value, "Only this bench's", optional}},
         list_taught},
        {"taught release",
         "Have the bench's tests of this module use this version",
         {module, version, bench, database_option(), operator_option()},
         acted<release_taught>},
        {"taught withdraw",
         "Take a version out of use",
         {module,
          {version.name, version.value, "The default is the one in force", optional},
          bench,
          database_option(),
          reason_option(),
          operator_option()},
         acted<withdraw_taught>},
        {"taught offer",
         "Add a unit whose review was accepted as a further sample, in a new, unreleased version",
         {{"LOT", "", "The unit's lot"}, {"--serial", "S", "The unit's serial"}, database_option(), operator_option()},
         acted<offer_sample>},
        {"taught export",
         "Write a version as a file, for `inspect --reference`",
         {module, version, bench, database_option(), {"--out", "FILE", "A new file"}},
         export_taught}};
}

}  // namespace lcmqa::cli
