#include "app/cli/recipes/revision_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/site/revisions.hpp"
#include "db/revisions.hpp"
#include "recipes/catalogue.hpp"
#include "reports/model.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

Answer history_of(const db::Database& database, const std::string& module) {
    Answer answer{{{"revisions", nlohmann::ordered_json::array()}}};
    for (const db::Revision& each : db::revisions(database, module)) {
        const auto released = db::released_revision(database, each.module);
        const bool in_force = released && released->number == each.number && released->saved == each.saved;
        answer.json["revisions"].push_back(
            {{"module", each.module},
             {"revision", each.number},
             {"by", each.saved.name},
             {"at", text::to_iso(each.saved.time)},
             {"signed_in", each.saved.signed_in ? nlohmann::ordered_json(*each.saved.signed_in) : nullptr},
             {"reason", each.reason},
             {"difference", each.difference},
             {"released_by", each.released ? nlohmann::ordered_json(each.released->name) : nullptr},
             {"in_force", in_force}});
        answer.text += fmt::format("{}, revision {}, {}\n  Saved {} by {}: {}\n", each.module, each.number,
                                   in_force        ? "in force"
                                   : each.released ? "released earlier"
                                                   : "not released",
                                   text::to_readable(each.saved.time), reports::who(each.saved), each.reason);
        for (const std::string_view line : text::split(each.difference.english(), '\n'))
            answer.text += fmt::format("    {}\n", line);
    }
    if (answer.text.empty())
        answer.text = "There are no revisions.\n";
    return answer;
}

Answer replay_answer(const station::Replay& replay) {
    Answer answer{{{"units", replay.units}, {"changes", nlohmann::ordered_json::array()}}};
    Rows rows{{"Lot", "Serial", "Was", "Would be", "Why"}};
    for (const auto& [lot, serial, before, after] : replay.changes) {
        const std::vector<Message> why = reasons(after.verdict() == inspection::Verdict::pass ? before : after);
        answer.json["changes"].push_back(
            {{"lot", lot},
             {"serial", serial},
             {"before",
              {{"verdict", text::name_of(before.verdict())}, {"class", text::name_of(before.defect_class())}}},
             {"after", {{"verdict", text::name_of(after.verdict())}, {"class", text::name_of(after.defect_class())}}},
             {"reasons", why}});
        rows.push_back({lot, serial, verdict_in_words(before.verdict(), before.defect_class()),
                        verdict_in_words(after.verdict(), after.defect_class()),
                        why.empty() ? Message() : why.front()});
    }
    answer.text = (replay.changes.empty() ? "" : in_columns(rows)) +
                  fmt::format("{} of {} would get another verdict. No record was changed.\n", replay.changes.size(),
                              text::counted(replay.units, "stored unit"));
    answer.warnings = replay.warnings;
    return answer;
}

db::Revision chosen_revision(const Arguments& arguments, const db::Database& database, const std::string& option) {
    return station::find_revision(database, arguments.text(option),
                                  static_cast<int>(arguments.integer("--revision", 1, 1'000'000)));
}

Answer save_recipe(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const recipes::Module module = recipes::load_module(arguments.text("FILE"));
    const db::Revision saved = station.save_revision(actor, module.source, arguments.text("--reason"));
    Answer answer = history_of(station.records(), saved.module);
    answer.json["revision"] = saved.number;
    return answer;
}

Answer show_history(const Arguments& arguments) {
    return history_of(db::Database(arguments.text("--db")), arguments.text_or("MODULE", ""));
}

Answer release_recipe(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const db::Database& database = station.records();
    const db::Revision revision = chosen_revision(arguments, database, "MODULE");
    Answer answer = replay_answer(station::replay(database, revision.recipe));
    station.release_revision(actor, revision.module, revision.number);
    answer.json["revision"] = revision.number;
    answer.text += fmt::format("New lots of {} now take revision {}.\n", revision.module, revision.number);
    return answer;
}

Answer export_recipe(const Arguments& arguments) {
    const db::Revision revision = chosen_revision(arguments, db::Database(arguments.text("--db")), "MODULE");
    const std::filesystem::path file = recipes::export_module(revision.recipe, arguments.text("--out"));
    return {{{"file", file.string()}}, fmt::format("Wrote {}, with its standard beside it.\n", file.string())};
}

Answer rejudge(const Arguments& arguments) {
    const db::Database database(arguments.text("--db"));
    return replay_answer(
        station::replay(database, arguments.has("--revision")
                                      ? chosen_revision(arguments, database, "--recipe").recipe
                                      : station::recipe_in_force(&database, arguments.text("--recipe")).module.source));
}

}  // namespace

std::vector<Command> revision_commands() {
    constexpr auto optional = Option::Kind::optional;
    const Option module{"MODULE", "", "The module's name"};
    const Option revision{"--revision", "N", "As `recipe history` numbers it"};
    return {{"recipe save",
             "Store a recipe's file as its module's next revision",
             {{"FILE", "", "The module's file"},
              database_option(),
              {"--reason", "TEXT", "Why it was changed"},
              operator_option()},
             acted<save_recipe>},
            {"recipe history",
             "List the revisions, with their differences",
             {{module.name, "", module.help, optional}, database_option()},
             show_history},
            {"recipe release",
             "Give new lots this revision; `rejudge` shows first what it would change",
             {module, revision, database_option(), operator_option()},
             acted<release_recipe>},
            {"recipe export",
             "Write a revision as files",
             {module, revision, database_option(), {"--out", "DIR", "A new folder"}},
             export_recipe},
            {"rejudge",
             "List the stored verdicts that another recipe would change; no record changes",
             {database_option(),
              recipe_option(),
              {revision.name, revision.value, "One of that module's revisions", optional}},
             rejudge}};
}

}  // namespace lcmqa::cli
