#include "app/cli/quality/study_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/cli/quality/gauge_readings.hpp"
#include "app/station/quality/studies.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "reports/study_json.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

std::string gauge_study_in_words(const db::GaugeStudy& study) {
    Rows rows{{"Step", "Gauge σ", "% study", "% tolerance", "Categories", "Rating"}};
    for (const db::GaugeCharacteristic& each : study.characteristics) {
        const inspection::VarianceComponent& gauge = each.result[inspection::Variation::gauge];
        rows.push_back({each.name, recipes::describe(gauge.sigma, each.unit), rounded_to(gauge.percent_study, 3),
                        rounded_to(gauge.percent_tolerance, 3), rounded_to(each.result.distinct_categories, 7),
                        spelled(each.result.rating)});
    }
    return (rows.size() > 1 ? in_columns(rows) : "") + (study.lacks.empty() ? "" : study.lacks.english() + "\n");
}

std::string reliability_study_in_words(const db::ReliabilityStudy& study) {
    Rows rows;
    for (const db::StressedUnit& unit : study.units) {
        if (!unit.result) {
            rows.push_back(
                {unit.serial, unit.is_fit ? "ready for the stress" : "did not pass before the stress", "", ""});
            continue;
        }
        for (const inspection::StepResult& step : unit.result->steps)
            rows.push_back({unit.serial, step.name, spelled(step.outcome), step.message});
    }
    return fmt::format("{} ({}): {}\n{}{}. {}\n", study.test.name, describe(study.test.citation), describe(study.test),
                       in_columns(rows),
                       std::array{"OPEN", "PASSED", "FAILED"}.at(static_cast<std::size_t>(study.decision)), study.why);
}

template <db::Purpose purpose>
Answer open_study(const Arguments& arguments) {
    const station::StudyRequest request{arguments.text("NAME"),
                                        arguments.text("--recipe"),
                                        arguments.text_or("--profile", ""),
                                        arguments.has("--size") ? arguments.integer("--size", 1, 10'000) : 0,
                                        arguments.text_or("--supplier", ""),
                                        purpose,
                                        arguments.text_or("--test", "")};
    if (!database_exists(arguments))
        station::plan_study(request);
    station::Station station(arguments.text("--db"), db::Database::IfMissing::create);
    return acting(arguments, station, [&](const station::Actor& actor) {
        const station::OpenedLot opened = station.open_study(actor, request);
        Answer answer = study_answer(db::lot_record(station.records(), opened.lot.name));
        answer.warnings = opened.warnings;
        return answer;
    });
}

Answer show_study(const Arguments& arguments) {
    return study_answer(db::lot_record(db::Database(arguments.text("--db")), arguments.text("NAME")));
}

template <db::Purpose purpose>
Answer list_studies(const Arguments& arguments) {
    const db::Database database(arguments.text("--db"));
    Answer answer{{{"studies", reports::Json::array()}}};
    Rows rows{{"Study", "Module", "Opened", "", ""}};
    for (const db::Lot& study : db::all_lots(database, purpose)) {
        answer.json["studies"].push_back(reports::study_json(db::lot_record(database, study.name)));
        rows.push_back({study.name, study.module, text::to_readable(study.opened.time), study.reliability_test,
                        study.closed ? "closed" : ""});
    }
    answer.text = in_columns(rows);
    return answer;
}

}  // namespace

Answer study_answer(const db::LotRecord& record) {
    const db::Lot& study = record.lot;
    const bool is_gauge = study.purpose == db::Purpose::gauge_study;
    return {reports::study_json(record),
            fmt::format("Study {}: {} × {}\n{}", study.name, study.size, study.module,
                        record.is_simulated() ? "SIMULATED: no real module was tested.\n" : "") +
                (is_gauge ? gauge_study_in_words(gauge_study_of(record))
                          : reliability_study_in_words(reliability_study_of(record))),
            {},
            {},
            is_gauge ? gauge_study_of(record).warnings : text::Warnings{}};
}

std::vector<Command> study_commands() {
    using db::Purpose;
    constexpr auto optional = Option::Kind::optional;
    const Option name{"NAME", "", "The study's name"};
    return {
        {"gauge open",
         "Open a gauge R&R study; `run --lot NAME` then tests its parts, by --operator",
         {name,
          database_option(),
          recipe_option(),
          {"--size", "N", "The parts; the default is 10", optional},
          profile_option(),
          operator_option()},
         open_study<Purpose::gauge_study>},
        {"gauge show", "Show a study's ANOVA results", {name, database_option()}, show_study},
        {"gauge list", "List the gauge studies", {database_option()}, list_studies<Purpose::gauge_study>},
        {"gauge analyse",
         "The same ANOVA for readings from any gauge",
         {{"FILE", "", "A CSV file with the columns part, operator and value"},
          {"--tolerance", "WIDTH", "From the lower limit to the upper", optional}},
         analyse_readings},
        {"reliability open",
         "Open a reliability study; `run --lot NAME --stage before|after` then tests its units",
         {name,
          database_option(),
          recipe_option(),
          {"--test", "NAME", "One of those that `recipe show` lists"},
          {"--size", "N", "The units; the default is the vendor's", optional},
          {"--supplier", "NAME", "The default is the recipe's vendor", optional},
          profile_option(),
          operator_option()},
         open_study<Purpose::reliability>},
        {"reliability show",
         "Judge each unit's pair of tests by the vendor's criteria",
         {name, database_option()},
         show_study},
        {"reliability list", "List the reliability studies", {database_option()}, list_studies<Purpose::reliability>}};
}

}  // namespace lcmqa::cli
