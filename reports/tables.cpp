#include "reports/tables.hpp"

#include "db/search.hpp"
#include "reports/cells.hpp"
#include "reports/titles.hpp"

namespace lcmqa::reports {
namespace {

using namespace cells;
using Row = std::vector<Cell>;

/// The rest of a row that begins with the test that it is from.
Row of_attempt(const Attempt& attempt, const Row& rest) {
    Row row{as_is(attempt.run->serial), number(attempt.number), yes_or_no(attempt.counts)};
    row.insert(row.end(), rest.begin(), rest.end());
    return row;
}

Cell reasons_for(const db::Run& run) {
    return text::lines(inspection::reasons(run.result));
}

Row with_final_verdict(Row row, const std::optional<inspection::Facts>& unit) {
    row.insert(row.end(), {unit ? word(unit->verdict()) : Cell{}, unit ? word(unit->proven) : Cell{}});
    return row;
}

Cell signed_in(const db::Signature& by) {
    return by.signed_in ? yes_or_no(*by.signed_in) : Cell{};
}

Table summary(const LotReport& report) {
    Table table{titles::summary,
                {titles::item, titles::detail},
                {{titles::decision, word(report.standing)}, {titles::why, report.why}}};
    if (!report.record.dispositions.empty())
        table.rows.push_back({titles::disposition, describe(report.record.dispositions.back())});
    for (const Fact& fact : report.facts)
        table.rows.push_back({fact.label, fact.value});
    table.rows.insert(
        table.rows.end(),
        {{say("title.units_passed", "Units passed"), number(report.counts.passed)},
         {say("title.units_failed_major", "Units failed, major"), number(report.counts.major)},
         {say("title.units_failed_minor", "Units failed, minor"), number(report.counts.minor)},
         {say("title.units_in_review", "Units in review"), number(report.counts.in_review)},
         {say("title.units_with_station_error", "Units with a station error"), number(report.counts.errors)}});
    for (const Fact& notice : report.notices)
        table.rows.push_back({notice.label, notice.value});
    for (const Fact& caveat : report.caveats)
        table.rows.push_back({caveat.label, caveat.value});
    table.rows.push_back(
        {say("title.written", "Written"), when_and_who({.name = report.software, .time = report.written})});
    return table;
}

Table plans(const LotReport& report) {
    Table table{titles::plans,
                {titles::defect_class, as_is("AQL"), titles::severity, say("title.code_letter", "Code letter"),
                 say("title.sample_size", "Sample size"), say("title.accept", "Accept"), say("title.reject", "Reject"),
                 titles::inspected, say("title.nonconforming", "Nonconforming"), titles::decision, titles::why}};
    for (const inspection::ClassProgress& each : report.record.progress.classes) {
        const inspection::Plan& plan = each.terms.plan;
        const auto sampled = [&](const Cell& cell) { return each.terms.screens ? Cell{} : cell; };
        table.rows.push_back({word(each.terms.counts), sampled(percent_of(each.terms.aql)),
                              each.terms.screens ? as_is("100%") : word(each.terms.severity),
                              sampled(symbol(plan.code_letter)), number(plan.sample_size), sampled(number(plan.accept)),
                              sampled(number(plan.reject)), number(each.inspected), number(each.nonconforming),
                              sampled(word(each.decision)), each.terms.why});
    }
    return table;
}

Table units(const LotReport& report) {
    Table table{titles::units,
                {say("title.order", "Order"), titles::serial, titles::verdict, titles::defect_class,
                 say("title.attempts", "Attempts"), titles::time, titles::ruling, titles::reasons}};
    for (const db::Unit& unit : report.record.units) {
        const db::Run& run = report.run_of(unit);
        table.rows.push_back({number(table.rows.size() + 1), as_is(unit.serial), word(unit.verdict()),
                              word(unit.defect_class()), number(unit.runs.size()), run.finished,
                              unit.ruling ? describe(*unit.ruling) : Cell{}, reasons_for(run)});
    }
    return table;
}

Table tests(const std::vector<Attempt>& attempts) {
    Table table{titles::tests,
                {titles::serial, titles::attempt, titles::counts, titles::verdict, titles::defect_class, titles::time,
                 titles::operator_name, titles::bench, say("title.software", "Software"),
                 say("title.stopped", "Stopped"), say("title.checklist_left_out", "Checklist left out"),
                 titles::reasons, titles::signed_in, titles::final_verdict, titles::final_class,
                 titles::taught_reference},
                {},
                4};
    for (const Attempt& attempt : attempts) {
        const db::Run& run = *attempt.run;
        table.rows.push_back(with_final_verdict(
            of_attempt(attempt, {word(run.result.verdict()), word(run.result.defect_class()), run.finished,
                                 as_is(run.operator_name), as_is(run.bench.name), as_is(run.software_version),
                                 yes_or_no(run.aborted), yes_or_no(run.checklist_left_out), reasons_for(run),
                                 signed_in(run.signature())}),
            attempt.unit ? std::optional(attempt.unit->facts) : std::nullopt));
        table.rows.back().push_back(run.vision && run.vision->used_taught() ? number(run.vision->taught->version)
                                                                            : Cell{});
    }
    return table;
}

Table steps(const std::vector<Attempt>& attempts) {
    Table table{say("title.steps", "Steps"),
                {titles::serial, titles::attempt, titles::counts, titles::step, titles::outcome, titles::defect_class,
                 titles::clause, say("title.value", "Value"), say("title.uncertainty", "Uncertainty"), titles::unit,
                 titles::minimum, say("title.typical", "Typical"), titles::maximum, say("title.typed", "Typed"),
                 titles::assumed, titles::message}};
    constexpr std::size_t measurement_columns = 7;
    for (const Attempt& attempt : attempts)
        for (const inspection::StepResult& step : attempt.run->result.steps) {
            Row row{step.name, word(step.outcome), word(step.defect_class), step.citation.clause};
            if (const auto& taken = step.measurement)
                row.insert(row.end(), {taken->value, taken->uncertainty > 0 ? taken->uncertainty : Cell{},
                                       symbol(taken->unit), number(taken->limits.min), number(taken->limits.typical),
                                       number(taken->limits.max), yes_or_no(taken->typed)});
            else
                row.resize(row.size() + measurement_columns);
            row.insert(row.end(), {step.citation.assumed, step.message});
            table.rows.push_back(of_attempt(attempt, row));
        }
    return table;
}

Table defects(const std::vector<Attempt>& attempts) {
    Table table{
        titles::defects,
        {titles::serial, titles::attempt, titles::counts, titles::defect, titles::kind, titles::finding,
         as_is("x (mm)"), as_is("y (mm)"), say("title.row", "Row"), say("title.column", "Column"),
         say("title.channel", "Channel"), say("title.diameter", "Diameter (mm)"), say("title.length", "Length (mm)"),
         say("title.width", "Width (mm)"), say("title.length_uncertainty", "Length uncertainty (mm)"),
         say("title.width_uncertainty", "Width uncertainty (mm)"), titles::message, say("title.unproven", "Unproven")},
        {},
        1};
    constexpr std::size_t size_columns = 5;
    for (const Attempt& attempt : attempts) {
        const inspection::UnitResult& result = attempt.run->result;
        for (std::size_t i = 0; i < result.defects.size(); ++i) {
            const inspection::Defect& defect = result.defects[i];
            Row row{number(i + 1), word(defect.kind), word(finding_on(i, result))};
            row.insert(row.end(),
                       {defect.centre ? defect.centre->x : Cell{}, defect.centre ? defect.centre->y : Cell{},
                        number(defect.row), number(defect.col), defect.channel ? symbol(*defect.channel) : Cell{}});
            if (const auto& size = defect.size)
                row.insert(row.end(),
                           {defect.kind == recipes::DefectKind::line ? Cell{} : size->diameter_mm(), size->length_mm,
                            size->width_mm, size->length_uncertainty_mm, size->width_uncertainty_mm});
            else
                row.resize(row.size() + size_columns);
            row.insert(row.end(), {defect.note, yes_or_no(defect.is_unproven)});
            table.rows.push_back(of_attempt(attempt, row));
        }
    }
    return table;
}

Table broken_rules(const std::vector<Attempt>& attempts) {
    Table table{say("title.broken_rules", "Broken rules"),
                {titles::serial, titles::attempt, titles::counts, titles::requirement, say("title.rule", "Rule"),
                 titles::defect_class, titles::clause, say("title.in_doubt", "In doubt"), titles::defects,
                 titles::message, titles::assumed}};
    for (const Attempt& attempt : attempts)
        for (const inspection::Breach& breach : attempt.run->result.breaches) {
            const recipes::RuleHeading& heading = breach.heading;
            table.rows.push_back(
                of_attempt(attempt, {heading.name, word(breach.rule), word(heading.defect_class),
                                     heading.citation.clause, yes_or_no(breach.in_doubt), as_is(defect_numbers(breach)),
                                     breach.message, heading.citation.assumed}));
        }
    return table;
}

Table rulings(const LotReport& report) {
    Table table{titles::rulings,
                {titles::serial, titles::ruling, titles::verdict, titles::defect_class, titles::operator_name,
                 titles::time, titles::reasons, titles::signed_in},
                {},
                1};
    for (const db::Ruling& ruling : report.record.rulings)
        table.rows.push_back({as_is(serial_of(ruling, report.record)), word(ruling.kind),
                              ruling.decides() ? word(verdict_of(ruling)) : Cell{}, word(ruling.defect_class),
                              as_is(ruling.by.name), ruling.by.time, ruling.reason, signed_in(ruling.by)});
    return table;
}

Table not_tested(const LotReport& report) {
    Table table{titles::not_tested, {titles::step, titles::units, titles::message}};
    for (const Omission& omission : report.omissions)
        table.rows.push_back({omission.what, number(omission.units), omission.why});
    return table;
}

Table assumed_limits(const LotReport& report) {
    Table table{titles::assumed_limits, {titles::requirement, titles::limit, titles::clause, titles::assumed}};
    for (const recipes::Requirement& each : report.assumptions)
        table.rows.push_back({each.name, each.words, each.citation.clause, each.citation.assumed});
    return table;
}

Table causes(const LotReport& report) {
    Table table{say("title.causes", "Causes"),
                {titles::requirement, titles::clause, titles::defect_class, titles::units}};
    for (const Cause& cause : report.causes)
        table.rows.push_back(
            {cause.heading.name, cause.heading.citation.clause, word(cause.heading.defect_class), number(cause.units)});
    return table;
}

Table measurements(const LotReport& report) {
    Table table{say("title.measurements", "Measurements"),
                {titles::step, titles::clause, titles::unit, titles::minimum, titles::maximum, titles::units,
                 titles::outside, titles::lowest, titles::mean, titles::highest,
                 say("title.standard_deviation", "Standard deviation"), as_is("Cpk"), as_is("Ppk")}};
    for (const Spread& each : report.spreads)
        table.rows.push_back({each.step, each.citation.clause, symbol(each.unit), number(each.limits.min),
                              number(each.limits.max), number(each.units), number(each.outside), each.lowest, each.mean,
                              each.highest, each.units > 1 ? each.capability.sigma_overall : Cell{},
                              number(each.capability.cpk), number(each.capability.ppk)});
    return table;
}

Table ambient(const LotReport& report) {
    Table table{titles::ambient,
                {titles::time, titles::operator_name, say("title.temperature", "Temperature (°C)"),
                 say("title.humidity", "Humidity (% RH)"), say("title.within_conditions", "Within conditions"),
                 titles::signed_in},
                {},
                1};
    for (const db::AmbientReading& each : report.record.lot.ambient)
        table.rows.push_back({each.by.time, as_is(each.by.name), each.temperature_c, each.humidity_percent,
                              report.module.ambient ? yes_or_no(each.is_within(*report.module.ambient)) : Cell{},
                              signed_in(each.by)});
    return table;
}

Table dispositions(const LotReport& report) {
    Table table{say("title.dispositions", "Dispositions"),
                {titles::time, titles::operator_name, titles::disposition, titles::reasons, titles::signed_in},
                {},
                1};
    for (const db::Disposition& each : report.record.dispositions)
        table.rows.push_back(
            {each.by.time, as_is(each.by.name), word(each.fate), as_is(each.reason), signed_in(each.by)});
    return table;
}

Table holds(const LotReport& report) {
    Table table{say("title.holds", "Holds"),
                {titles::time, titles::operator_name, titles::requirement, titles::clause, titles::decision,
                 titles::reasons, titles::signed_in},
                {},
                1};
    for (const db::Hold& each : report.record.holds)
        table.rows.push_back({each.by.time, as_is(each.by.name), each.fault.name, each.fault.citation.clause,
                              word(db::LotActKind::hold), each.words, signed_in(each.by)});
    for (const db::LotAct& each : report.record.acts)
        if (each.kind != db::LotActKind::hold)
            table.rows.push_back(
                {each.by.time, as_is(each.by.name), {}, {}, word(each.kind), as_is(each.reason), signed_in(each.by)});
    return table;
}

Table attachments(const LotReport& report) {
    Table table{titles::attachments,
                {titles::serial, titles::time, titles::operator_name, titles::file, titles::note, as_is("SHA-256"),
                 titles::signed_in},
                {},
                4};
    for (const db::Attachment& each : report.record.attachments)
        table.rows.push_back({as_is(each.serial), each.by.time, as_is(each.by.name), as_is(each.name), as_is(each.note),
                              as_is(each.digest), signed_in(each.by)});
    return table;
}

Table late_tests(const LotReport& report) {
    Table table{say("title.late_tests", "Late tests"),
                {titles::serial, titles::verdict, titles::defect_class, titles::time, titles::bench, titles::reasons}};
    for (const db::Run& run : report.record.late.runs)
        table.rows.push_back({as_is(run.serial), word(run.result.verdict()), word(run.result.defect_class()),
                              run.finished, as_is(run.bench.name), reasons_for(run)});
    return table;
}

}  // namespace

std::vector<Table> tables_of(const LotReport& report) {
    const std::vector<Attempt> attempts = attempts_of(report.record);
    return {summary(report),   plans(report),          units(report),   tests(attempts),      steps(attempts),
            defects(attempts), broken_rules(attempts), rulings(report), not_tested(report),   assumed_limits(report),
            causes(report),    measurements(report),   ambient(report), dispositions(report), late_tests(report),
            holds(report),     attachments(report)};
}

Table table_of(const std::vector<db::FoundRun>& runs) {
    Table table{titles::tests,
                {titles::time, titles::lot, titles::serial, titles::verdict, titles::defect_class, titles::module,
                 titles::supplier, titles::operator_name, titles::final_verdict, titles::final_class}};
    for (const db::FoundRun& run : runs)
        table.rows.push_back(with_final_verdict({run.finished, as_is(run.lot), as_is(run.serial), word(run.verdict),
                                                 word(run.defect_class), as_is(run.module), as_is(run.supplier),
                                                 as_is(run.operator_name)},
                                                run.unit));
    return table;
}

}  // namespace lcmqa::reports
