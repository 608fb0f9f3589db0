#include "tests/db/made_up_records.hpp"

#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/sqlite/sqlite.hpp"
#include "tests/support/acting.hpp"

namespace lcmqa::testing {

db::Run made_up_run(const std::string& serial, recipes::DefectClass defect_class) {
    using inspection::StepOutcome;
    const bool is_hungry = defect_class == recipes::DefectClass::major;
    std::vector<inspection::StepResult> steps{
        {as_is("Supply current"),
         is_hungry ? StepOutcome::fail : StepOutcome::pass,
         is_hungry ? defect_class : recipes::DefectClass::none,
         inspection::Measurement{is_hungry ? 0.3 : 0.08, 0.001, recipes::Unit::milliampere, {.max = 0.15}},
         {as_is("1.4")}}};
    while (steps.size() < 20)
        steps.push_back({.name = as_is("Step " + std::to_string(steps.size())),
                         .outcome = StepOutcome::pass,
                         .citation = {as_is("3.2 item 4.2")}});
    std::vector<inspection::Defect> defects;
    inspection::Judgement judgement;
    if (defect_class == recipes::DefectClass::minor) {
        defects = {{.centre = recipes::PointMm{3.5, 2.5}, .size = inspection::DefectSize{0.5, 0.4}}};
        judgement = {inspection::Verdict::fail,
                     defect_class,
                     {{inspection::Rule::size,
                       {as_is("Round, display off"), {as_is("3.2 item 5.1.2")}, defect_class},
                       as_is("Too large."),
                       {0}}}};
    }
    const text::UtcTime now = text::utc_now();
    return {.serial = serial,
            .operator_name = "Operator 7",
            .bench = {"Simulated bench", true},
            .software_version = "0.1.0",
            .started = now,
            .finished = now,
            .result = inspection::conclude(steps, defects, judgement)};
}

db::Evidence made_up_evidence(std::size_t picture_bytes) {
    return {std::string(picture_bytes, '\xFF') + '\0',
            {{as_is("VDD, up"), {{0, 0}, {1.5, 3}}}},
            {{0, {1, 2, 3, 4}, "a crop"}},
            {{0.5, 0.25}}};
}

db::Lot open_made_up_lot(db::Database& database, station::LotRequest request) {
    if (request.recipe.empty())
        request.recipe = "PE12832LRF";
    db::Lot lot = station::plan_lot(request, &database);
    db::open_lot(database, lot);
    return lot;
}

void reject_for_major(db::Database& database, const std::string& name, station::LotRequest request) {
    request.name = name;
    request.size = 1728;
    const db::Lot lot = open_made_up_lot(database, request);
    for (int i = 0; i < lot.plans.at(0).plan.reject; ++i)
        db::add_run(database, name, made_up_run(std::to_string(i), recipes::DefectClass::major), {});
    db::close_lot(database, name, signed_by("QA 1"));
}

std::string sql_answer(const std::string& file, const std::string& sql) {
    const db::Connection connection(file, false);
    db::Statement row(connection, sql);
    return row.next_row() ? row.next<std::string>() : "(no row)";
}

void tamper_with(const std::string& file, const std::string& sql) {
    const std::string drops =
        sql_answer(file, "SELECT group_concat('DROP TRIGGER ' || name, ';') FROM sqlite_schema WHERE type = 'trigger'");
    db::Connection(file, false).execute("BEGIN;" + drops + ";" + sql + ";COMMIT");
}

}  // namespace lcmqa::testing
