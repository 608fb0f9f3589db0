#include "reports/documents.hpp"

#include "recipes/read_module.hpp"
#include "reports/cells.hpp"
#include "reports/titles.hpp"

#include <algorithm>

namespace lcmqa::reports {
namespace {

using namespace cells;
using inspection::GaugeRating;
using inspection::Variation;

void rate_gauge(Document& document, const db::GaugeStudy& study) {
    const auto rated = [&](GaugeRating rating) {
        return std::ranges::count(study.characteristics, rating, [](const auto& each) { return each.result.rating; });
    };
    document.standing = Standing::open;
    document.headline = study.characteristics.empty() ? say("study.not_complete", "NOT COMPLETE")
                                                      : say("study.see_each", "SEE EACH CHARACTERISTIC");
    if (rated(GaugeRating::unacceptable) > 0)
        document.standing = Standing::rejected;
    else if (study.lacks.empty() && rated(GaugeRating::acceptable) == std::ssize(study.characteristics))
        document.standing = Standing::accepted;
    document.why = say("study.ratings", "Acceptable: {}. Marginal: {}. Unacceptable: {}. Not rated: {}.\n{}",
                       rated(GaugeRating::acceptable), rated(GaugeRating::marginal), rated(GaugeRating::unacceptable),
                       rated(GaugeRating::not_rated), study.lacks);
}

}  // namespace

Document gauge_document(const db::LotRecord& record, const db::Seal& seal) {
    const db::GaugeStudy study = gauge_study_of(record);
    const recipes::Module module = recipes::read_module(record.lot.recipe);
    Document document{.title = say("title.gauge_r_r_study", "Gauge R&R study"),
                      .name = record.lot.name,
                      .simulated = record.is_simulated(),
                      .facts = facts_of(record, module, seal)};
    rate_gauge(document, study);
    if (!study.warnings.empty())
        document.facts.push_back({say("title.warnings", "Warnings"), text::lines(study.warnings)});
    document.facts.push_back({titles::ambient, ambient_in_words(record.lot, module)});
    document.facts.push_back(
        {titles::method, say("study.gauge_method",
                             "Crossed two-way ANOVA. An interaction with p above 0.25 is pooled. The gauge's six "
                             "sigma are held against the tolerance where there are two limits, and otherwise "
                             "against the study's own variation: below 10% is acceptable, and above 30% is not.")});
    Table results{say("title.results", "Results"),
                  {titles::step, say("title.gauge_sigma", "Gauge σ"), titles::unit,
                   say("title.percent_study", "% study"), say("title.percent_tolerance", "% tolerance"),
                   say("title.categories", "Categories"), say("title.rating", "Rating")}};
    Table components{say("title.components", "Components"),
                     {titles::step, titles::source, as_is("σ"), say("title.percent_variance", "% variance"),
                      say("title.percent_study", "% study"), say("title.percent_tolerance", "% tolerance")}};
    Table anova{say("title.anova", "ANOVA"),
                {titles::step, titles::source, say("title.df", "df"), say("title.sum_squares", "Sum of squares"),
                 say("title.mean_square", "Mean square"), as_is("F"), as_is("p")}};
    for (const db::GaugeCharacteristic& each : study.characteristics) {
        const inspection::VarianceComponent& gauge = each.result[Variation::gauge];
        results.rows.push_back({each.name, gauge.sigma, symbol(each.unit), gauge.percent_study,
                                number(gauge.percent_tolerance), number(each.result.distinct_categories),
                                word(each.result.rating)});
        for (const inspection::VarianceComponent& part : each.result.components)
            components.rows.push_back({each.name, word(part.source), part.sigma, part.percent_contribution,
                                       part.percent_study, number(part.percent_tolerance)});
        for (const inspection::AnovaRow& row : each.result.anova)
            anova.rows.push_back({each.name, word(row.source), number(row.df), row.sum_of_squares, row.mean_square,
                                  number(row.f), number(row.p)});
    }
    Table tests{titles::tests, {titles::operator_name, titles::serial, titles::tests}};
    for (const auto& [name, by_part] : study.tests)
        for (const auto& [part, made] : by_part)
            tests.rows.push_back({as_is(name), as_is(part), number(made)});
    document.tables = {results, components, anova, tests};
    return document;
}

Document reliability_document(const db::LotRecord& record, const db::Seal& seal) {
    const db::ReliabilityStudy study = reliability_study_of(record);
    const recipes::Module module = recipes::read_module(record.lot.recipe);
    const auto decision = static_cast<std::size_t>(study.decision);
    Document document{say("title.reliability_test_report", "Reliability test report"),
                      record.lot.name,
                      record.is_simulated(),
                      std::array{Standing::open, Standing::accepted, Standing::rejected}.at(decision),
                      std::array{say("study.not_complete", "NOT COMPLETE"), say("study.passed", "PASSED"),
                                 say("study.failed", "FAILED")}
                          .at(decision),
                      study.why,
                      facts_of(record, module, seal)};
    document.facts.push_back({titles::ambient, ambient_in_words(record.lot, module)});
    document.facts.push_back(
        {say("title.test", "Test"), text::with_aside(study.test.name, describe(study.test.citation))});
    document.facts.push_back({say("title.stress", "Stress"), describe(study.test)});
    if (study.test.citation.is_assumed())
        document.facts.push_back({titles::assumed, study.test.citation.assumed});
    document.facts.push_back(
        {titles::not_tested,
         say("study.stress_elsewhere",
             "The stress is applied away from the bench, which knows only the time between the two tests.")});
    if (std::ranges::any_of(record.runs, &db::Run::checklist_left_out))
        document.facts.back().value = text::lines(
            {document.facts.back().value, say("study.no_checklist", "The workmanship checklist was left out.")});

    Table criteria{say("title.criteria", "Criteria"),
                   {titles::criterion, titles::clause, titles::requirement, titles::assumed}};
    for (const recipes::ReliabilityCriterion& each : module.reliability.criteria)
        criteria.rows.push_back({each.name, each.citation.clause, describe(each), each.citation.assumed});
    Table units{titles::units,
                {titles::serial, say("title.tested_before", "Tested before"), say("title.tested_after", "Tested after"),
                 titles::verdict}};
    Table findings{say("title.findings", "Findings"),
                   {titles::serial, titles::criterion, titles::outcome, titles::message}};
    Table values{
        say("title.values", "Values"),
        {titles::serial, titles::step, say("title.before", "Before"), say("title.after", "After"), titles::unit}};
    for (const db::StressedUnit& unit : study.units) {
        const auto time_of = [&](std::optional<std::size_t> run) {
            return run ? Cell(record.runs.at(*run).finished) : Cell{};
        };
        units.rows.push_back({as_is(unit.serial), time_of(unit.before), time_of(unit.after),
                              unit.result   ? word(unit.result->verdict())
                              : unit.is_fit ? say("study.not_tested_after", "not tested after the stress")
                                            : say("study.unfit_before", "did not pass before the stress")});
        if (!unit.result)
            continue;
        for (const inspection::StepResult& step : unit.result->steps)
            findings.rows.push_back({as_is(unit.serial), step.name, word(step.outcome), step.message});
        const std::vector<inspection::StepResult>& later = record.runs.at(*unit.after).result.steps;
        for (const inspection::StepResult& first : record.runs.at(*unit.before).result.steps)
            if (const auto last = std::ranges::find(later, first.id, &inspection::StepResult::id); first.measurement)
                values.rows.push_back({as_is(unit.serial), first.name, first.measurement->value,
                                       last != later.end() && last->measurement ? last->measurement->value : Cell{},
                                       symbol(first.measurement->unit)});
    }
    document.tables = {criteria, units, findings, values};
    return document;
}

Document pick_document(const db::Lot& lot, std::span<const inspection::Pick> picks) {
    Table table{say("title.picks", "Picks"),
                {say("title.round", "Round"), say("title.unit_number", "Unit number"), say("title.box", "Box"),
                 say("title.tray", "Tray"), titles::place, titles::serial}};
    const auto if_known = [](long long position) { return position > 0 ? number(position) : Cell{}; };
    for (const inspection::Pick& pick : picks)
        table.rows.push_back(
            {number(pick.round), number(pick.unit), if_known(pick.box), if_known(pick.tray), if_known(pick.place), {}});
    return {.title = say("title.pick_list", "Pick list"),
            .name = lot.name,
            .facts = {{titles::lot, as_is(lot.name)},
                      {titles::supplier, as_is(lot.supplier)},
                      {titles::module, as_is(lot.module)},
                      {titles::lot_size, inspection::units_counted(lot.size)},
                      {titles::method,
                       say("study.pick_method",
                           "A simple random sample. Count boxes, trays and places from 1, and test every unit of "
                           "a round before the next round.")}},
            .tables = {table}};
}

std::vector<Table> tables_of(const Document& document) {
    Table summary{titles::summary, {titles::item, titles::detail}};
    if (document.standing)
        summary.rows = {{titles::decision, document.headline}, {titles::why, document.why}};
    for (const Fact& fact : document.facts)
        summary.rows.push_back({fact.label, fact.value});
    std::vector<Table> tables{summary};
    tables.insert(tables.end(), document.tables.begin(), document.tables.end());
    return tables;
}

}  // namespace lcmqa::reports
