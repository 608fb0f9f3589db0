#include "reports/documents.hpp"

#include "recipes/read_module.hpp"
#include "reports/cells.hpp"

#include <fmt/core.h>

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
    document.headline = study.characteristics.empty() ? "NOT COMPLETE" : "SEE EACH CHARACTERISTIC";
    if (rated(GaugeRating::unacceptable) > 0)
        document.standing = Standing::rejected;
    else if (study.lacks.empty() && rated(GaugeRating::acceptable) == std::ssize(study.characteristics))
        document.standing = Standing::accepted;
    document.why = fmt::format("Acceptable: {}. Marginal: {}. Unacceptable: {}. Not rated: {}.\n{}",
                               rated(GaugeRating::acceptable), rated(GaugeRating::marginal),
                               rated(GaugeRating::unacceptable), rated(GaugeRating::not_rated), study.lacks);
}

}  // namespace

Document gauge_document(const db::LotRecord& record, const db::Seal& seal) {
    const db::GaugeStudy study = gauge_study_of(record);
    const recipes::Module module = recipes::read_module(record.lot.recipe);
    Document document{.title = "Gauge R&R study",
                      .name = record.lot.name,
                      .simulated = record.is_simulated(),
                      .facts = facts_of(record, module, seal)};
    rate_gauge(document, study);
    if (!study.warnings.empty())
        document.facts.push_back({"Warnings", text::joined(study.warnings, "\n")});
    document.facts.push_back({"Ambient", ambient_in_words(record.lot, module)});
    document.facts.push_back({"Method",
                              "Crossed two-way ANOVA. An interaction with p above 0.25 is pooled. The gauge's six "
                              "sigma are held against the tolerance where there are two limits, and otherwise "
                              "against the study's own variation: below 10% is acceptable, and above 30% is not."});
    Table results{"Results", {"Step", "Gauge σ", "Unit", "% study", "% tolerance", "Categories", "Rating"}};
    Table components{"Components", {"Step", "Source", "σ", "% variance", "% study", "% tolerance"}};
    Table anova{"ANOVA", {"Step", "Source", "df", "Sum of squares", "Mean square", "F", "p"}};
    for (const db::GaugeCharacteristic& each : study.characteristics) {
        const inspection::VarianceComponent& gauge = each.result[Variation::gauge];
        results.rows.push_back({each.name, gauge.sigma, word(each.unit), gauge.percent_study,
                                number(gauge.percent_tolerance), number(each.result.distinct_categories),
                                word(each.result.rating)});
        for (const inspection::VarianceComponent& part : each.result.components)
            components.rows.push_back({each.name, word(part.source), part.sigma, part.percent_contribution,
                                       part.percent_study, number(part.percent_tolerance)});
        for (const inspection::AnovaRow& row : each.result.anova)
            anova.rows.push_back({each.name, word(row.source), number(row.df), row.sum_of_squares, row.mean_square,
                                  number(row.f), number(row.p)});
    }
    Table tests{"Tests", {"Operator", "Serial", "Tests"}};
    for (const auto& [name, by_part] : study.tests)
        for (const auto& [part, made] : by_part)
            tests.rows.push_back({OwnText{name}, OwnText{part}, number(made)});
    document.tables = {results, components, anova, tests};
    return document;
}

Document reliability_document(const db::LotRecord& record, const db::Seal& seal) {
    const db::ReliabilityStudy study = reliability_study_of(record);
    const recipes::Module module = recipes::read_module(record.lot.recipe);
    const auto decision = static_cast<std::size_t>(study.decision);
    Document document{"Reliability test report",
                      record.lot.name,
                      record.is_simulated(),
                      std::array{Standing::open, Standing::accepted, Standing::rejected}.at(decision),
                      std::array{"NOT COMPLETE", "PASSED", "FAILED"}.at(decision),
                      study.why,
                      facts_of(record, module, seal)};
    document.facts.push_back({"Ambient", ambient_in_words(record.lot, module)});
    document.facts.push_back({"Test", fmt::format("{} ({})", study.test.name, describe(study.test.citation))});
    document.facts.push_back({"Stress", describe(study.test)});
    if (study.test.citation.is_assumed())
        document.facts.push_back({"Assumed", study.test.citation.assumed});
    document.facts.push_back(
        {"Not tested", "The stress is applied away from the bench, which knows only the time between the two tests."});
    if (std::ranges::any_of(record.runs, &db::Run::checklist_left_out))
        document.facts.back().value += "\nThe workmanship checklist was left out.";

    Table criteria{"Criteria", {"Criterion", "Clause", "Requirement", "Assumed"}};
    for (const recipes::ReliabilityCriterion& each : module.reliability.criteria)
        criteria.rows.push_back({each.name, each.citation.clause, describe(each), each.citation.assumed});
    Table units{"Units", {"Serial", "Tested before", "Tested after", "Verdict"}};
    Table findings{"Findings", {"Serial", "Criterion", "Outcome", "Message"}};
    Table values{"Values", {"Serial", "Step", "Before", "After", "Unit"}};
    for (const db::StressedUnit& unit : study.units) {
        const auto time_of = [&](std::optional<std::size_t> run) {
            return run ? Cell(record.runs.at(*run).finished) : Cell{};
        };
        units.rows.push_back({OwnText{unit.serial}, time_of(unit.before), time_of(unit.after),
                              unit.result   ? word(unit.result->verdict())
                              : unit.is_fit ? "not tested after the stress"
                                            : "did not pass before the stress"});
        if (!unit.result)
            continue;
        for (const inspection::StepResult& step : unit.result->steps)
            findings.rows.push_back({OwnText{unit.serial}, step.name, word(step.outcome), step.message});
        const std::vector<inspection::StepResult>& later = record.runs.at(*unit.after).result.steps;
        for (const inspection::StepResult& first : record.runs.at(*unit.before).result.steps)
            if (const auto last = std::ranges::find(later, first.name, &inspection::StepResult::name);
                first.measurement)
                values.rows.push_back({OwnText{unit.serial}, first.name, first.measurement->value,
                                       last != later.end() && last->measurement ? last->measurement->value : Cell{},
                                       word(first.measurement->unit)});
    }
    document.tables = {criteria, units, findings, values};
    return document;
}

Document pick_document(const db::Lot& lot, std::span<const inspection::Pick> picks) {
    Table table{"Picks", {"Round", "Unit number", "Box", "Tray", "Place", "Serial"}};
    const auto if_known = [](long long position) { return position > 0 ? number(position) : Cell{}; };
    for (const inspection::Pick& pick : picks)
        table.rows.push_back(
            {number(pick.round), number(pick.unit), if_known(pick.box), if_known(pick.tray), if_known(pick.place), {}});
    return {.title = "Pick list",
            .name = lot.name,
            .facts = {{"Lot", lot.name, true},
                      {"Supplier", lot.supplier, true},
                      {"Module", lot.module, true},
                      {"Lot size", text::counted(lot.size, "unit")},
                      {"Method", "A simple random sample. Count boxes, trays and places from 1, and test every unit of "
                                 "a round before the next round."}},
            .tables = {table}};
}

std::vector<Table> tables_of(const Document& document) {
    Table summary{"Summary", {"Item", "Detail"}};
    if (document.standing)
        summary.rows = {{"Decision", document.headline}, {"Why", document.why}};
    for (const Fact& fact : document.facts)
        summary.rows.push_back({fact.label, cell_of(fact)});
    std::vector<Table> tables{summary};
    tables.insert(tables.end(), document.tables.begin(), document.tables.end());
    return tables;
}

}  // namespace lcmqa::reports
