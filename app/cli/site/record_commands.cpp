#include "app/cli/site/record_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/station/lots/scans.hpp"
#include "app/station/site/plant.hpp"
#include "app/station/stop_on_signals.hpp"
#include "db/files/backup.hpp"
#include "db/search.hpp"
#include "reports/lot_json.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"
#include "text/label.hpp"
#include "text/spreadsheet.hpp"

#include <fmt/core.h>

#include <set>

namespace lcmqa::cli {
namespace {

Answer seal_answer(const db::Seal& seal, int captures) {
    return {{{"entries", seal.entries}, {"seal", seal.digest}, {"captures", captures}},
            fmt::format("Entries: {}. Kept captures: {}. Audit hash: {}\n", seal.entries, captures, seal.digest)};
}

Answer verify_records(const Arguments& arguments) {
    const db::Audit audit = db::verify(db::Database(arguments.text("--db"), db::Database::ReadOnly{}),
                                       {arguments.text_or("--seal", ""), !arguments.has("--no-captures")});
    Answer answer = seal_answer(audit.seal, audit.captures);
    answer.json["sound"] = audit.is_sound();
    answer.json["findings"] = nlohmann::ordered_json::array();
    Rows rows{{"Lot", "Serial", "Finding"}};
    for (const auto& [lot, serial, words] : audit.findings) {
        answer.json["findings"].push_back({{"lot", lot}, {"serial", serial}, {"finding", words}});
        rows.push_back({lot, serial, words});
    }
    answer.text += audit.is_sound() ? "Every record is as it was stored.\n" : in_columns(rows);
    answer.warnings = audit.warnings;
    if (!audit.is_sound())
        answer.fault = fmt::format("{}: the records are not as they were stored. {}", arguments.text("--db"),
                                   audit.findings.front().words);
    return answer;
}

Answer copy_answer(const db::Copied& copied, const std::string& file) {
    Answer answer = seal_answer(copied.seal, copied.captures);
    answer.json.update({{"file", file}, {"captures_left_out", copied.captures_left_out}});
    answer.text = fmt::format("Wrote {}\n{}", file, answer.text);
    if (copied.captures_left_out > 0)
        answer.text += fmt::format("Captures left out: {}.\n", copied.captures_left_out);
    answer.warnings = copied.warnings;
    // A nightly script must not take it for a good backup.
    if (!copied.is_restorable)
        answer.fault = copied.warnings.front().english();
    return answer;
}

Answer back_up_records(const Arguments& arguments) {
    const station::StopOnSignals signals;
    return copy_answer(db::back_up(db::Database(arguments.text("--db"), db::Database::ReadOnly{}),
                                   arguments.text("--out"), !arguments.has("--no-captures"), signals.token()),
                       arguments.text("--out"));
}

Answer restore_records(const Arguments& arguments) {
    const station::StopOnSignals signals;
    return copy_answer(db::restore(arguments.text("BACKUP"), arguments.text("--db"), signals.token()),
                       arguments.text("--db"));
}

std::string serial_or_start(const std::string& typed) {
    return text::read_label(typed) ? station::serial_in(typed) : text::cleaned(typed);
}

/// The tests of exactly the serials in a file. Those that have none are added to `untested`.
std::vector<db::FoundRun> runs_of_listed(const db::Database& database, const std::string& file,
                                         std::vector<std::string>& untested, text::Warnings& warnings) {
    std::vector<db::FoundRun> runs;
    std::set<std::string> seen;
    for (const auto& row :
         text::parse_spreadsheet(text::read_text(file, 16 * text::mebibyte), {"serial"}, 1, file, &warnings)) {
        const std::string serial = serial_or_start(row.cells[0]);
        if (serial.empty())
            throw text::InputError(plain("{}:{}: the serial is blank", file, row.line));
        if (text::has_lost_digits(serial))
            warnings.push_back(
                plain("{}:{}: a spreadsheet has rounded {}, and its last digits are lost. Save that column as text.",
                      file, row.line, text::quote(serial)));
        if (!seen.insert(text::identity_of(serial)).second)
            continue;
        const std::vector<db::FoundRun> found = db::find_runs(database, {.serial = serial, .whole_serial = true});
        runs.insert(runs.end(), found.begin(), found.end());
        if (found.empty())
            untested.push_back(serial);
    }
    return runs;
}

Answer find_serial(const Arguments& arguments) {
    if (arguments.has("SERIAL") == arguments.has("--list"))
        throw text::InputError(as_is("Give either a serial or --list."));
    const std::string serial = serial_or_start(arguments.text_or("SERIAL", ""));
    if (arguments.has("SERIAL") && serial.empty())
        throw text::InputError(as_is("The serial is blank."));
    const db::Database database(arguments.text("--db"));
    std::vector<std::string> untested;
    Answer answer{{{"tests", nlohmann::ordered_json::array()}}};
    Rows rows{{"Serial", "Lot", "Module", "Supplier", "Tested", "Verdict", "Final verdict"}};
    for (const db::FoundRun& run : db::with_units(
             database, serial.empty() ? runs_of_listed(database, arguments.text("--list"), untested, answer.warnings)
                                      : db::find_runs(database, {.serial = serial}))) {
        answer.json["tests"].push_back({{"run", run.id},
                                        {"serial", run.serial},
                                        {"lot", run.lot},
                                        {"module", run.module},
                                        {"supplier", run.supplier},
                                        {"finished", text::to_iso(run.finished)},
                                        {"verdict", text::name_of(run.verdict)},
                                        {"class", text::name_of(run.defect_class)}});
        answer.json["tests"].back().update(reports::final_verdict_json(run.unit));
        rows.push_back({run.serial, run.lot, run.module, run.supplier, text::to_readable(run.finished),
                        verdict_in_words(run.verdict, run.defect_class),
                        run.unit ? verdict_in_words(run.unit->verdict(), run.unit->proven) : "not counted"});
    }
    if (arguments.has("--list"))
        answer.json["untested"] = untested;
    for (const std::string& each : untested)
        rows.push_back({text::quote(each), "", "", "", "never", "", ""});
    if (!serial.empty() && std::ssize(answer.json["tests"]) == db::RunQuery{}.most)
        answer.warnings.push_back(
            plain("Only the latest {} tests are listed. Give more of the serial.", db::RunQuery{}.most));
    answer.text = rows.size() > 1 ? in_columns(rows) : "No lot has such a serial.\n";
    return answer;
}

Answer link_answer(const db::Database& database, const db::Synced& synced, const std::string& words) {
    const db::PlantLink link = plant_link(database);
    Answer answer{{{"plant", link.address.empty() ? nullptr : nlohmann::ordered_json(link.address)},
                   {"synced", link.synced ? nlohmann::ordered_json(text::to_iso(*link.synced)) : nullptr},
                   {"unsent", link.unsent},
                   {"sent", synced.sent},
                   {"received", synced.received},
                   {"notes", synced.notes}},
                  words};
    for (const Message& note : synced.notes)
        answer.text += note.english() + "\n";
    answer.text += link.address.empty()
                       ? "This database belongs to no plant.\n"
                       : fmt::format("Plant: {}\nLast sync: {}. Entries to send: {}.\n", link.address,
                                     link.synced ? text::to_readable(*link.synced) : "none", link.unsent);
    return answer;
}

Answer sync_records(const Arguments& arguments) {
    if (arguments.has("--status") + arguments.has("--leave") + arguments.has("--plant") > 1)
        throw text::InputError(as_is("Give only one of --plant, --status and --leave."));
    const db::SyncOptions options{arguments.text_or("--plant", ""), arguments.has("--recheck"),
                                  arguments.has("--all-evidence")};
    if (arguments.has("--plant"))
        db::require_plant_address(options.address);
    // A new bench may start from the plant's records.
    station::Station station(arguments.text("--db"), arguments.has("--plant") ? db::Database::IfMissing::create
                                                                              : db::Database::IfMissing::refuse);
    return acting(arguments, station, [&](const station::Actor& actor) {
        const db::Database& database = station.records();
        if (arguments.has("--leave"))
            station.leave_plant(actor);
        if (arguments.has("--status") || (plant_link(database).address.empty() && options.address.empty()))
            return link_answer(database, {}, {});
        const station::StopOnSignals signals;
        const db::Synced synced = station.sync(actor, options, signals.token());
        return link_answer(database, synced,
                           fmt::format("Entries sent: {}. Received: {}.\n", synced.sent, synced.received));
    });
}

}  // namespace

std::vector<Command> record_commands() {
    constexpr auto flag = Option::Kind::flag;
    constexpr auto optional = Option::Kind::optional;
    const Option no_captures{"--no-captures", "", "Leave out the whole captures", flag};
    return {{"find",
             "List the tests of a serial, in every lot",
             {{"SERIAL", "", "The serial, or its start", optional},
              {"--list", "FILE", "Instead, a CSV file with a column `serial`", optional},
              database_option()},
             find_serial},
            {"db verify",
             "Hold every record, picture and capture against the audit trail; a change gives exit 2",
             {database_option(),
              {"--seal", "HEX", "A seal noted earlier, which the trail must pass through", optional},
              no_captures},
             verify_records},
            {"db backup",
             "Copy the records, while others go on testing",
             {database_option(), {"--out", "FILE", "A new file"}, no_captures},
             back_up_records},
            {"db restore",
             "Verify a backup, and make a new database of it",
             {{"BACKUP", "", "What `db backup` wrote"}, {"--db", "FILE", "A new file"}},
             restore_records},
            {"sync",
             "Exchange records with the plant's PostgreSQL database",
             {database_option(),
              {"--plant", "ADDRESS", "In libpq's words, without a password; it is remembered", optional},
              {"--status", "", "Only say how far it has come", flag},
              {"--leave", "", "Forget the plant", flag},
              {"--recheck", "", "Compare every entry with the plant's", flag},
              {"--all-evidence", "", "Also fetch the pictures of units that passed on other benches", flag},
              operator_option()},
             sync_records}};
}

}  // namespace lcmqa::cli
