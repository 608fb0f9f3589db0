#include "app/cli/lots/lot_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/cli/quality/study_commands.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/site/plant.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "recipes/read_module.hpp"
#include "reports/lot_json.hpp"
#include "reports/lot_report.hpp"
#include "reports/model.hpp"
#include "reports/notices.hpp"
#include "reports/study_json.hpp"
#include "text/quantity.hpp"

#include <fmt/core.h>

#include <limits>

namespace lcmqa::cli {
namespace {

using db::LotRecord;
using inspection::Decision;

/// What a person may say of a unit.
enum class Finding { pass, minor, major };
constexpr auto enum_names(Finding) {
    return text::names("pass", "minor", "major");
}

recipes::DefectClass class_of(Finding finding) {
    if (finding == Finding::pass)
        return recipes::DefectClass::none;
    return finding == Finding::minor ? recipes::DefectClass::minor : recipes::DefectClass::major;
}

std::string decision_in_words(const LotRecord& record) {
    if (record.progress.decision == Decision::open)
        return record.lot.closed ? "ABANDONED" : record.is_on_hold() ? "ON HOLD" : "OPEN";
    return record.progress.decision == Decision::accept ? "ACCEPT" : "REJECT";
}

std::string plans_in_words(const LotRecord& record) {
    Rows rows{{"Class", "AQL", "Inspection", "Letter", "Tested", "Defective", "Accept", "Reject"}};
    for (const inspection::ClassProgress& each : record.progress.classes) {
        const inspection::ClassPlan& terms = each.terms;
        if (terms.screens) {
            rows.push_back({spelled(terms.counts), "", "100%", "",
                            fmt::format("{} of {}", each.inspected, terms.plan.sample_size),
                            std::to_string(each.nonconforming), "", ""});
            continue;
        }
        rows.push_back({std::string(text::name_of(terms.counts)), std::string(text::name_of(terms.aql)),
                        std::string(text::name_of(terms.severity)), std::string(text::name_of(terms.plan.code_letter)),
                        fmt::format("{} of {}", each.inspected, terms.plan.sample_size),
                        std::to_string(each.nonconforming), std::to_string(terms.plan.accept),
                        std::to_string(terms.plan.reject)});
    }
    return in_columns(rows);
}

std::string units_in_words(const LotRecord& record) {
    Rows rows{{"Serial", "Verdict", "Tests", "Why"}};
    for (const db::Unit& unit : record.units) {
        std::vector<Message> why = reasons(record.runs[unit.run].result);
        if (const auto& ruling = unit.ruling)
            why = {plain("{} by {}: {}", text::name_of(ruling->kind), reports::who(ruling->by), ruling->reason)};
        rows.push_back({unit.serial, verdict_in_words(unit.verdict(), unit.defect_class()),
                        std::to_string(unit.runs.size()), why.empty() ? Message() : why.front()});
    }
    return record.units.empty() ? "" : "\n" + in_columns(rows);
}

/// A bench that is out of touch goes on, and says so.
Answer with_plant(Answer answer, const station::SyncAttempt& attempt) {
    if (attempt.state == station::SyncState::alone)
        return answer;
    answer.json["sync"] = {
        {"state", text::name_of(attempt.state)}, {"problem", attempt.problem}, {"notes", attempt.synced.notes}};
    if (attempt.state != station::SyncState::done)
        answer.text += fmt::format("This bench went by its own records, without the plant's. {}\n", attempt.problem);
    for (const Message& note : attempt.synced.notes)
        answer.text += note.english() + "\n";
    return answer;
}

station::LotRequest lot_request(const Arguments& arguments) {
    const auto number = [&](const char* name, double (*reader)(std::string_view)) {
        return arguments.has(name) ? std::optional(arguments.read(name, reader)) : std::nullopt;
    };
    const auto count = [&](const char* name) {
        return arguments.has(name) ? static_cast<int>(arguments.integer(name, 1, recipes::most_in_a_package)) : 0;
    };
    return {.name = arguments.text("LOT"),
            .recipe = arguments.text("--recipe"),
            .profile = arguments.text_or("--profile", ""),
            .size = arguments.integer("--size", 1, inspection::largest_lot),
            .supplier = arguments.text_or("--supplier", ""),

            .purchase_order = arguments.text_or("--order", ""),
            .date_code = arguments.text_or("--date-code", ""),
            .resubmits = arguments.text_or("--resubmits", ""),
            .screened = arguments.has("--every-unit"),
            .temperature_c = number("--temperature", text::read_celsius),
            .humidity_percent = number("--humidity", text::read_percent),
            .packing = {count("--per-tray"), count("--trays-per-box")}};
}

Answer open_lot(const Arguments& arguments) {
    const station::LotRequest request = lot_request(arguments);
    if (!database_exists(arguments))
        station::plan_lot(request);
    station::Station station(arguments.text("--db"), db::Database::IfMissing::create);
    const station::SyncAttempt attempt = station.try_sync();
    return acting(arguments, station, [&](const station::Actor& actor) {
        const station::OpenedLot opened = station.open_lot(actor, request);
        if (attempt.state == station::SyncState::done)
            station.try_sync();
        Answer answer = with_plant(answer_for(db::lot_record(station.records(), opened.lot.name)), attempt);
        answer.warnings = opened.warnings;
        return answer;
    });
}

Answer lot_or_study(const db::Database& database, const std::string& name) {
    const LotRecord record = db::lot_record(database, name);
    return record.lot.purpose == db::Purpose::inspection ? answer_for(record) : study_answer(record);
}

Answer show_lot(const Arguments& arguments) {
    return lot_or_study(db::Database(arguments.text("--db")), arguments.text("LOT"));
}

Answer lot_afterwards(const Arguments& arguments, const station::Station& station) {
    return lot_or_study(station.records(), arguments.text("LOT"));
}

Answer close_lot(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const station::SyncAttempt attempt = station.close_lot(actor, arguments.text("LOT"));
    return with_plant(lot_afterwards(arguments, station), attempt);
}

Answer record_ambient(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.record_ambient(actor, arguments.text("LOT"), arguments.read("--temperature", text::read_celsius),
                           arguments.read("--humidity", text::read_percent));
    return lot_afterwards(arguments, station);
}

Answer dispose_of_lot(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.dispose_of_lot(actor, arguments.text("LOT"), arguments.choice<db::Fate>("--as"),
                           arguments.text("--reason"));
    return lot_afterwards(arguments, station);
}

Answer list_picks(const Arguments& arguments) {
    const db::Lot lot = db::lot_named(db::Database(arguments.text("--db")), arguments.text("LOT"));
    const std::vector<inspection::Pick> picks = station::pick_list(lot);
    if (arguments.has("--out")) {
        reports::write_pick_list(arguments.text("--db"), lot, picks, arguments.text("--out"),
                                 chosen_language(arguments));
        return {reports::picks_json(lot, picks), fmt::format("Wrote {}\n", arguments.text("--out"))};
    }
    Rows rows{{"Round", "Unit", "Box", "Tray", "Place"}};
    const auto if_known = [](long long position) { return position > 0 ? std::to_string(position) : ""; };
    for (const inspection::Pick& pick : picks)
        rows.push_back(
            {if_known(pick.round), if_known(pick.unit), if_known(pick.box), if_known(pick.tray), if_known(pick.place)});
    return {reports::picks_json(lot, picks), in_columns(rows) + "Test every unit of a round before the next round.\n"};
}

Answer list_lots(const Arguments& arguments) {
    const db::Database database(arguments.text("--db"));
    Answer answer{{{"lots", reports::Json::array()}}};
    Rows rows{{"Lot", "Module", "Supplier", "Size", "Opened", "Decision", ""}};
    for (const std::string& name : db::lot_names(database, chosen_lots(arguments, std::numeric_limits<int>::max()))) {
        const LotRecord record = db::lot_record(database, name);
        const db::Lot& lot = record.lot;
        answer.json["lots"].emplace_back(reports::to_json(record)).erase("units");
        rows.push_back({lot.name, lot.module, lot.supplier, std::to_string(lot.size),
                        text::to_readable(lot.opened.time), decision_in_words(record), lot.closed ? "closed" : ""});
    }
    answer.text = in_columns(rows);
    return answer;
}

Answer settle_unit(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.settle(actor, arguments.text("LOT"), arguments.text("--serial"),
                   class_of(arguments.choice<Finding>("--as")), arguments.text("--reason"));
    const db::LotRecord record = db::lot_record(station.records(), arguments.text("LOT"));
    Answer answer = answer_for(record);
    if (station::awaits_decision(station::known_unit(record, arguments.text("--serial"))))
        answer.warnings.push_back(as_is("Steps of this unit that could prove a major defect are still open. Test it "
                                        "again, or settle them as a pass."));
    return answer;
}

Answer override_unit(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const text::Warnings warnings =
        station.override_verdict(actor, arguments.text("LOT"), arguments.text("--serial"),
                                 class_of(arguments.choice<Finding>("--as")), arguments.text("--reason"));
    Answer answer = lot_afterwards(arguments, station);
    answer.warnings = warnings;
    return answer;
}

Answer withdraw_serial(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.withdraw(actor, arguments.text("LOT"), arguments.text("--serial"), arguments.text("--reason"));
    return lot_afterwards(arguments, station);
}

Answer hold_lot(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.hold_lot(actor, arguments.text("LOT"), arguments.text("--fault"), arguments.text("--reason"));
    return lot_afterwards(arguments, station);
}

template <db::LotActKind answer>
Answer answer_holds(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.answer_holds(actor, arguments.text("LOT"), answer, arguments.text("--reason"));
    return lot_afterwards(arguments, station);
}

}  // namespace

Answer answer_for(const LotRecord& record) {
    const db::Lot& lot = record.lot;
    std::string words =
        fmt::format("Lot {}: {} × {} from {}, profile {}{}\n", lot.name, lot.size, lot.module, lot.supplier,
                    lot.recipe.profile, lot.revision > 0 ? fmt::format(", revision {}", lot.revision) : "");
    for (const auto& [label, value] : {std::pair("Purchase order", lot.purchase_order),
                                       {"Date code", lot.date_code},
                                       {"Resubmits lot", lot.resubmits}})
        if (!value.empty())
            words += fmt::format("{}: {}\n", label, value);
    if (!lot.ambient.empty())
        words += reports::ambient_in_words(lot, recipes::read_module(lot.recipe)).english() + "\n";
    if (const std::string why = reports::switching_in_words(lot).english(); !why.empty())
        words += why + "\n";
    if (record.is_simulated())
        words += "SIMULATED: no real module was tested.\n";
    words += fmt::format("\n{}{}\n{}. {}\n", plans_in_words(record), units_in_words(record), decision_in_words(record),
                         explain(record.progress));
    if (lot.closed)
        words += fmt::format("Closed by {} at {}.\n", reports::who(*lot.closed), text::to_readable(lot.closed->time));
    for (const reports::Fact& notice : reports::notices_of(record))
        words += fmt::format("{}: {}\n", notice.label, notice.value);
    for (const db::Disposition& disposition : record.dispositions)
        words += reports::describe(disposition).english() + "\n";
    Answer answer{reports::to_json(record), words};
    if (record.late.objection)
        answer.warnings.push_back(as_is("The lot was closed as accepted, but its records now speak against that."));
    return answer;
}

std::vector<Command> lot_commands() {
    constexpr auto optional = Option::Kind::optional;
    const Option lot{"LOT", "", "The lot's name"};
    const std::vector<Option> ruling{lot,
                                     database_option(),
                                     {"--serial", "S", "The unit"},
                                     {"--as", "FINDING", text::choices_of<Finding>().english()},
                                     reason_option(),
                                     operator_option()};
    return {{"lot open",
             "Open a lot, and create the database if needed",
             {lot,
              database_option(),
              recipe_option(),
              {"--size", "N", "The units in the lot"},
              profile_option(),
              {"--supplier", "NAME", "The default is the recipe's vendor", optional},
              {"--order", "TEXT", "The purchase order", optional},
              {"--date-code", "TEXT", "As the delivery is marked", optional},
              {"--temperature", "°C", "The room's", optional},
              {"--humidity", "%RH", "The room's", optional},
              {"--per-tray", "N", "The units in a tray, for the pick list; the default is the recipe's", optional},
              {"--trays-per-box", "N", "The same for the trays in a box", optional},
              {"--resubmits", "LOT", "The rejected lot whose units these are", optional},
              {"--every-unit", "", "100% inspection, in place of a sample", Option::Kind::flag},
              operator_option()},
             open_lot},
            {"lot list", "List the lots, the newest first", lot_query_options("all"), list_lots},
            {"lot show", "Show a lot's plans, units and decision", {lot, database_option()}, show_lot},
            {"lot picks",
             "Say which units to take, at random",
             {lot,
              database_option(),
              {"--out", "FILE", "Write it as .pdf, .xlsx, .csv or .json", optional},
              language_option()},
             list_picks},
            {"lot ambient",
             "Record the room's temperature and humidity",
             {lot,
              database_option(),
              {"--temperature", "°C", "The room's"},
              {"--humidity", "%RH", "The room's"},
              operator_option()},
             acted<record_ambient>},
            {"lot settle", "Decide a unit that is in review", ruling, acted<settle_unit>},
            {"lot override", "Change a unit's verdict", ruling, acted<override_unit>},
            {"lot withdraw",
             "Take out a serial that is no unit of the lot",
             {lot, database_option(), {"--serial", "S", "The wrong serial"}, reason_option(), operator_option()},
             acted<withdraw_serial>},
            {"lot hold",
             "Hold a lot for a fault of the delivery",
             {lot,
              database_option(),
              {"--fault", "NAME", "Such as RoHS, Mixed types or Quantity"},
              reason_option(),
              operator_option()},
             acted<hold_lot>},
            {"lot clear",
             "Clear a lot's holds",
             {lot, database_option(), reason_option(), operator_option()},
             acted<answer_holds<db::LotActKind::clearance>>},
            {"lot reject",
             "Reject a lot that is on hold",
             {lot, database_option(), reason_option(), operator_option()},
             acted<answer_holds<db::LotActKind::rejection>>},
            {"lot close",
             "Make the decision final; an undecided lot is abandoned",
             {lot, database_option(), operator_option()},
             acted<close_lot>},
            {"lot dispose",
             "Say what becomes of a closed lot",
             {lot,
              database_option(),
              {"--as", "FATE", text::choices_of<db::Fate>().english()},
              reason_option(),
              operator_option()},
             acted<dispose_of_lot>}};
}

}  // namespace lcmqa::cli
