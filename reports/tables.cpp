#include "reports/tables.hpp"

#include "db/search.hpp"
#include "reports/cells.hpp"

namespace lcmqa::reports {
namespace {

using namespace cells;
using Row = std::vector<Cell>;

/// The rest of a row that begins with the test that it is from.
Row of_attempt(const Attempt& attempt, const Row& rest) {
    Row row{OwnText{attempt.run->serial}, number(attempt.number), yes_or_no(attempt.counts)};
    row.insert(row.end(), rest.begin(), rest.end());
    return row;
}

Cell reasons_for(const db::Run& run) {
    return text::joined(inspection::reasons(run.result), "\n");
}

Row with_final_verdict(Row row, const std::optional<inspection::Facts>& unit) {
    row.insert(row.end(), {unit ? word(unit->verdict()) : Cell{}, unit ? word(unit->proven) : Cell{}});
    return row;
}

Cell signed_in(const db::Signature& by) {
    return by.signed_in ? yes_or_no(*by.signed_in) : Cell{};
}

Table summary(const LotReport& report) {
    Table table{"Summary", {"Item", "Detail"}, {{"Decision", word(report.standing)}, {"Why", report.why}}};
    if (!report.record.dispositions.empty())
        table.rows.push_back({"Disposition", describe(report.record.dispositions.back())});
    for (const Fact& fact : report.facts)
        table.rows.push_back({fact.label, cell_of(fact)});
    table.rows.insert(table.rows.end(), {{"Units passed", number(report.counts.passed)},
                                         {"Units failed, major", number(report.counts.major)},
                                         {"Units failed, minor", number(report.counts.minor)},
                                         {"Units in review", number(report.counts.in_review)},
                                         {"Units with a station error", number(report.counts.errors)}});
    for (const Fact& notice : report.notices)
        table.rows.push_back({notice.label, notice.value});
    for (const Fact& caveat : report.caveats)
        table.rows.push_back({caveat.label, caveat.value});
    table.rows.push_back({"Written", text::to_readable(report.written) + " by " + report.software});
    return table;
}

Table plans(const LotReport& report) {
    Table table{"Plans",
                {"Class", "AQL", "Severity", "Code letter", "Sample size", "Accept", "Reject", "Inspected",
                 "Nonconforming", "Decision", "Why"}};
    for (const inspection::ClassProgress& each : report.record.progress.classes) {
        const inspection::Plan& plan = each.terms.plan;
        const auto sampled = [&](const Cell& cell) { return each.terms.screens ? Cell{} : cell; };
        table.rows.push_back({word(each.terms.counts), sampled(percent_of(each.terms.aql)),
                              each.terms.screens ? "100%" : word(each.terms.severity), sampled(word(plan.code_letter)),
                              number(plan.sample_size), sampled(number(plan.accept)), sampled(number(plan.reject)),
                              number(each.inspected), number(each.nonconforming), sampled(word(each.decision)),
                              each.terms.why});
    }
    return table;
}

Table units(const LotReport& report) {
    Table table{"Units", {"Order", "Serial", "Verdict", "Class", "Attempts", "Time", "Ruling", "Reasons"}};
    for (const db::Unit& unit : report.record.units) {
        const db::Run& run = report.run_of(unit);
        table.rows.push_back({number(table.rows.size() + 1), OwnText{unit.serial}, word(unit.verdict()),
                              word(unit.defect_class()), number(unit.runs.size()), run.finished,
                              unit.ruling ? describe(*unit.ruling) : "", reasons_for(run)});
    }
    return table;
}

Table tests(const std::vector<Attempt>& attempts) {
    Table table{"Tests",
                {"Serial", "Attempt", "Counts", "Verdict", "Class", "Time", "Operator", "Bench", "Software", "Stopped",
                 "Checklist left out", "Reasons", "Signed in", "Final verdict", "Final class", "Taught reference"},
                {},
                4};
    for (const Attempt& attempt : attempts) {
        const db::Run& run = *attempt.run;
        table.rows.push_back(with_final_verdict(
            of_attempt(attempt, {word(run.result.verdict()), word(run.result.defect_class()), run.finished,
                                 OwnText{run.operator_name}, OwnText{run.bench.name}, run.software_version,
                                 yes_or_no(run.aborted), yes_or_no(run.checklist_left_out), reasons_for(run),
                                 signed_in(run.signature())}),
            attempt.unit ? std::optional(attempt.unit->facts) : std::nullopt));
        table.rows.back().push_back(run.vision && run.vision->used_taught() ? number(run.vision->taught->version)
                                                                            : Cell{});
    }
    return table;
}

Table steps(const std::vector<Attempt>& attempts) {
    Table table{"Steps",
                {"Serial", "Attempt", "Counts", "Step", "Outcome", "Class", "Clause", "Value", "Uncertainty", "Unit",
                 "Minimum", "Typical", "Maximum", "Typed", "Assumed", "Message"}};
    constexpr std::size_t measurement_columns = 7;
    for (const Attempt& attempt : attempts)
        for (const inspection::StepResult& step : attempt.run->result.steps) {
            Row row{step.name, word(step.outcome), word(step.defect_class), step.citation.clause};
            if (const auto& taken = step.measurement)
                row.insert(row.end(), {taken->value, taken->uncertainty > 0 ? taken->uncertainty : Cell{},
                                       word(taken->unit), number(taken->limits.min), number(taken->limits.typical),
                                       number(taken->limits.max), yes_or_no(taken->typed)});
            else
                row.resize(row.size() + measurement_columns);
            row.insert(row.end(), {step.citation.assumed, step.message});
            table.rows.push_back(of_attempt(attempt, row));
        }
    return table;
}

Table defects(const std::vector<Attempt>& attempts) {
    Table table{"Defects",
                {"Serial", "Attempt", "Counts", "Defect", "Kind", "Finding", "x (mm)", "y (mm)", "Row", "Column",
                 "Channel", "Diameter (mm)", "Length (mm)", "Width (mm)", "Length uncertainty (mm)",
                 "Width uncertainty (mm)", "Message", "Unproven"},
                {},
                1};
    constexpr std::size_t size_columns = 5;
    for (const Attempt& attempt : attempts) {
        const inspection::UnitResult& result = attempt.run->result;
        for (std::size_t i = 0; i < result.defects.size(); ++i) {
            const inspection::Defect& defect = result.defects[i];
            Row row{number(i + 1), word(defect.kind), word(finding_on(i, result))};
            row.insert(row.end(), {defect.centre ? defect.centre->x : Cell{}, defect.centre ? defect.centre->y : Cell{},
                                   number(defect.row), number(defect.col), word(defect.channel)});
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
    Table table{"Broken rules",
                {"Serial", "Attempt", "Counts", "Requirement", "Rule", "Class", "Clause", "In doubt", "Defects",
                 "Message", "Assumed"}};
    for (const Attempt& attempt : attempts)
        for (const inspection::Breach& breach : attempt.run->result.breaches) {
            const recipes::RuleHeading& heading = breach.heading;
            table.rows.push_back(
                of_attempt(attempt, {heading.name, word(breach.rule), word(heading.defect_class),
                                     heading.citation.clause, yes_or_no(breach.in_doubt), defect_numbers(breach),
                                     breach.message, heading.citation.assumed}));
        }
    return table;
}

Table rulings(const LotReport& report) {
    Table table{"Rulings", {"Serial", "Ruling", "Verdict", "Class", "Operator", "Time", "Reasons", "Signed in"}, {}, 1};
    for (const db::Ruling& ruling : report.record.rulings)
        table.rows.push_back({OwnText{serial_of(ruling, report.record)}, word(ruling.kind),
                              !ruling.decides()                                   ? ""
                              : ruling.defect_class == recipes::DefectClass::none ? "pass"
                                                                                  : "fail",
                              word(ruling.defect_class), OwnText{ruling.by.name}, ruling.by.time,
                              OwnText{ruling.reason}, signed_in(ruling.by)});
    return table;
}

Table not_tested(const LotReport& report) {
    Table table{"Not tested", {"Step", "Units", "Message"}};
    for (const Omission& omission : report.omissions)
        table.rows.push_back({omission.what, number(omission.units), omission.why});
    return table;
}

Table assumed_limits(const LotReport& report) {
    Table table{"Assumed limits", {"Requirement", "Limit", "Clause", "Assumed"}};
    for (const recipes::Requirement& each : report.assumptions)
        table.rows.push_back({each.name, each.words, each.citation.clause, each.citation.assumed});
    return table;
}

Table causes(const LotReport& report) {
    Table table{"Causes", {"Requirement", "Clause", "Class", "Units"}};
    for (const Cause& cause : report.causes)
        table.rows.push_back(
            {cause.heading.name, cause.heading.citation.clause, word(cause.heading.defect_class), number(cause.units)});
    return table;
}

Table measurements(const LotReport& report) {
    Table table{"Measurements",
                {"Step", "Clause", "Unit", "Minimum", "Maximum", "Units", "Outside", "Lowest", "Mean", "Highest",
                 "Standard deviation", "Cpk", "Ppk"}};
    for (const Spread& each : report.spreads)
        table.rows.push_back({each.step, each.citation.clause, word(each.unit), number(each.limits.min),
                              number(each.limits.max), number(each.units), number(each.outside), each.lowest, each.mean,
                              each.highest, each.units > 1 ? each.capability.sigma_overall : Cell{},
                              number(each.capability.cpk), number(each.capability.ppk)});
    return table;
}

Table ambient(const LotReport& report) {
    Table table{"Ambient",
                {"Time", "Operator", "Temperature (°C)", "Humidity (% RH)", "Within conditions", "Signed in"},
                {},
                1};
    for (const db::AmbientReading& each : report.record.lot.ambient)
        table.rows.push_back({each.by.time, OwnText{each.by.name}, each.temperature_c, each.humidity_percent,
                              report.module.ambient ? yes_or_no(each.is_within(*report.module.ambient)) : Cell{},
                              signed_in(each.by)});
    return table;
}

Table dispositions(const LotReport& report) {
    Table table{"Dispositions", {"Time", "Operator", "Disposition", "Reasons", "Signed in"}, {}, 1};
    for (const db::Disposition& each : report.record.dispositions)
        table.rows.push_back(
            {each.by.time, OwnText{each.by.name}, word(each.fate), OwnText{each.reason}, signed_in(each.by)});
    return table;
}

Table holds(const LotReport& report) {
    Table table{"Holds", {"Time", "Operator", "Requirement", "Clause", "Decision", "Reasons", "Signed in"}, {}, 1};
    for (const db::Hold& each : report.record.holds)
        table.rows.push_back({each.by.time, OwnText{each.by.name}, each.fault.name, each.fault.citation.clause,
                              word(db::LotActKind::hold),
                              each.is_from_checklist ? Cell(each.words) : OwnText{each.words}, signed_in(each.by)});
    for (const db::LotAct& each : report.record.acts)
        if (each.kind != db::LotActKind::hold)
            table.rows.push_back({each.by.time,
                                  OwnText{each.by.name},
                                  {},
                                  {},
                                  word(each.kind),
                                  OwnText{each.reason},
                                  signed_in(each.by)});
    return table;
}

Table attachments(const LotReport& report) {
    Table table{"Attachments", {"Serial", "Time", "Operator", "File", "Note", "SHA-256", "Signed in"}, {}, 4};
    for (const db::Attachment& each : report.record.attachments)
        table.rows.push_back({OwnText{each.serial}, each.by.time, OwnText{each.by.name}, OwnText{each.name},
                              OwnText{each.note}, OwnText{each.digest}, signed_in(each.by)});
    return table;
}

Table late_tests(const LotReport& report) {
    Table table{"Late tests", {"Serial", "Verdict", "Class", "Time", "Bench", "Reasons"}};
    for (const db::Run& run : report.record.late.runs)
        table.rows.push_back({OwnText{run.serial}, word(run.result.verdict()), word(run.result.defect_class()),
                              run.finished, OwnText{run.bench.name}, reasons_for(run)});
    return table;
}

}  // namespace

Cell cell_of(const Fact& fact) {
    return fact.is_own ? Cell(OwnText{fact.value}) : fact.value;
}

std::vector<Table> tables_of(const LotReport& report) {
    const std::vector<Attempt> attempts = attempts_of(report.record);
    return {summary(report),   plans(report),          units(report),   tests(attempts),      steps(attempts),
            defects(attempts), broken_rules(attempts), rulings(report), not_tested(report),   assumed_limits(report),
            causes(report),    measurements(report),   ambient(report), dispositions(report), late_tests(report),
            holds(report),     attachments(report)};
}

Table table_of(const std::vector<db::FoundRun>& runs) {
    Table table{"Tests",
                {"Time", "Lot", "Serial", "Verdict", "Class", "Module", "Supplier", "Operator", "Final verdict",
                 "Final class"}};
    for (const db::FoundRun& run : runs)
        table.rows.push_back(with_final_verdict({run.finished, run.lot, run.serial, word(run.verdict),
                                                 word(run.defect_class), run.module, run.supplier, run.operator_name},
                                                run.unit));
    return table;
}

}  // namespace lcmqa::reports
