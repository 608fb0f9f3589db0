#include "inspection/statistics/distributions.hpp"
#include "reports/cells.hpp"
#include "reports/formats.hpp"
#include "reports/pdf/charts.hpp"
#include "reports/pdf/unit_pages.hpp"
#include "reports/titles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace lcmqa::reports::pdf {
namespace {

/// The lot's name and dates, which are short.
constexpr std::size_t short_facts = 10;

/// Straight under the decision, so that they are on page one however long the rest is.
void put_notices(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const Fact& notice : report.notices)
        rows.push_back({{notice.label, red, true, 24}, {notice.value, black, false, 24}});
    if (!rows.empty())
        page.table({{{}, 16}, {{}, 84}}, rows);
}

void put_attachments(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const db::Attachment& each : report.record.attachments)
        rows.push_back({own_text(each.serial),
                        own_text(each.name),
                        own_text(each.note),
                        {when_and_who(each.by)},
                        own_text(each.digest.substr(0, 12))});
    section(page, titles::attachments,
            {{titles::serial, 4},
             {titles::file, 6},
             {titles::note, 6},
             {say("title.attached", "Attached"), 7},
             {as_is("SHA-256"), 4}},
            rows);
    put_attached_pictures(page, report, "");
}

void put_first_page(PageFlow& page, const LotReport& report) {
    page.signature_boxes({say("title.inspected_by", "Inspected by"), titles::approved_by, titles::for_supplier});
    put_title(page, say("title.lot_inspection_report", "Lot inspection report"));
    put_decision(page, report);
    put_notices(page, report);
    put_facts(page, report.facts, short_facts);
    put_plans(page, report);
    page.heading(say("title.read_with_decision", "Read with the decision"));
    put_facts(page, report.caveats);
    put_causes(page, report);
}

void put_risks(PageFlow& page, const db::Lot& lot) {
    if (lot.plans.empty() || lot.is_screened())
        return;
    const TallFigure curves = operating_curves(lot.plans);
    page.heading(say("title.operating_characteristic_plans", "Operating characteristic of the plans"),
                 curves.height + 40);
    page.figures({&curves.figure, 1}, 1, curves.height);
    std::vector<Row> rows;
    const auto percent = [](double share) { return own_text(fmt::format("{:.3g}%", 100 * share)); };
    for (const inspection::ClassPlan& each : lot.plans)
        rows.push_back({word_text(each.counts), symbol_text(each.aql),
                        percent(chance_of_acceptance(each.plan, percent_of(each.aql) / 100)),
                        percent(share_accepted_with(each.plan, 0.95)), percent(share_accepted_with(each.plan, 0.5)),
                        percent(share_accepted_with(each.plan, 0.1))});
    page.table({{titles::defect_class, 2},
                {as_is("AQL"), 2, right},
                {say("title.chance_at_aql", "Chance at the AQL"), 4, right},
                {say("title.passes_19_in_20", "Passes 19 in 20 at"), 4, right},
                {say("title.passes_1_in_2", "Passes 1 in 2 at"), 4, right},
                {say("title.passes_1_in_10", "Passes 1 in 10 at"), 4, right}},
               rows);
    const bool takes_all =
        std::ranges::all_of(lot.plans, [&](const auto& each) { return each.plan.sample_size >= lot.size; });
    page.paragraph(remark(takes_all ? say("pdf.curves_whole_lot", "The curves are binomial, for a stream of such lots. "
                                                                  "Here the sample is the whole lot, so nothing in it "
                                                                  "is left to chance.")
                                    : say("pdf.curves_odds", "The curves are binomial, for a stream of such lots. A "
                                                             "sample can miss defects: these are the odds.")));
}

void put_pareto(PageFlow& page, const LotReport& report) {
    if (report.causes.empty())
        return;
    const TallFigure chart = pareto_chart(report.causes);
    page.heading(say("title.pareto_chart_failures", "Pareto chart of the failures"), chart.height + 40);
    page.figures({&chart.figure, 1}, 1, chart.height);
}

void put_evidence(PageFlow& page, const LotReport& report) {
    bool titled = false;
    for (const db::Unit& unit : report.record.units) {
        if (unit.verdict() == inspection::Verdict::pass && !unit.ruling)
            continue;
        if (!std::exchange(titled, true))
            page.heading(say("title.units_failed_undecided_or", "Units that failed, are undecided or were ruled on"),
                         1050);
        put_unit(page, report, unit);
    }
}

void put_measurements(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const Spread& each : report.spreads) {
        const auto value = [&](double amount) { return own_text(recipes::describe(amount, each.unit)); };
        rows.push_back({{each.step},
                        clause_text(each.citation),
                        {recipes::describe(each.limits, each.unit)},
                        value(each.lowest),
                        value(each.mean),
                        value(each.highest),
                        each.limits.judges() ? Text{say("pdf.outside", "{} of {}", each.outside, each.units),
                                                    each.outside > 0 ? red : black, each.outside > 0}
                                             : Text{say("pdf.not_judged", "not judged"), grey}});
    }
    section(page, say("title.measurements_against_limits", "Measurements against their limits"),
            {{titles::step, 17},
             {titles::clause, 12},
             {say("title.limits", "Limits"), 17},
             {titles::lowest, 13, right},
             {titles::mean, 13, right},
             {titles::highest, 13, right},
             {titles::outside, 11, right}},
            rows);
    std::vector<Figure> charts;
    for (const Spread& each : report.spreads)
        if (each.limits.judges())
            charts.push_back(measurement_chart(each));
    if (charts.empty())
        return;
    page.keep_together(420);
    page.paragraph(
        remark(say("pdf.values_legend",
                   "Each unit's value, in the order tested. Dashed lines are limits, and crosses lie outside them.")));
    page.figures(charts, 3, 290);
}

void put_caveats(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const Omission& omission : report.omissions)
        rows.push_back({{omission.what}, number_text(omission.units), {omission.why}});
    section(page, titles::not_tested, {{titles::step, 4}, {titles::units, 1, right}, {titles::why, 7}}, rows);

    rows.clear();
    for (const db::Ruling& ruling : report.record.rulings)
        rows.push_back({own_text(serial_of(ruling, report.record)), {describe(ruling)}});
    section(page, titles::rulings, {{titles::serial, 1}, {titles::ruling, 3}}, rows);

    rows.clear();
    const std::vector<Attempt> attempts = attempts_of(report.record);
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        const Attempt& attempt = attempts[i];
        const db::Run& run = *attempt.run;
        if (attempt.number > 1 || (i + 1 < attempts.size() && attempts[i + 1].number > 1))
            rows.push_back({own_text(run.serial),
                            number_text(attempt.number),
                            own_text(text::to_readable(run.finished)),
                            verdict_text(run.result.verdict(), run.result.defect_class()),
                            {cells::yes_or_no(attempt.counts)}});
    }
    section(page, titles::retests,
            {{titles::serial, 5},
             {titles::attempt, 2, right},
             {titles::tested, 5},
             {titles::verdict, 3},
             {titles::counts, 2}},
            rows);

    rows.clear();
    for (const db::Run& run : report.record.late.runs)
        rows.push_back({own_text(run.serial), own_text(run.bench.name), own_text(text::to_readable(run.finished)),
                        verdict_text(run.result.verdict(), run.result.defect_class())});
    section(page, say("title.tests_came_too_late", "Tests that came too late to count"),
            {{titles::serial, 5}, {titles::bench, 4}, {titles::tested, 5}, {titles::verdict, 3}}, rows);

    rows.clear();
    for (const db::Disposition& each : report.record.dispositions)
        rows.push_back({{describe(each)}});
    if (rows.size() > 1)
        section(page, say("title.dispositions_last_stands", "Dispositions, of which the last stands"), {{}}, rows);

    rows.clear();
    for (const recipes::Requirement& each : report.assumptions)
        rows.push_back({{each.name}, {each.citation.clause}, {each.words}, {each.citation.assumed}});
    section(page, titles::assumed_limits,
            {{titles::requirement, 4}, {titles::clause, 3}, {titles::limit, 6}, {titles::what_was_assumed, 8}}, rows);
}

void put_all_units(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const db::Unit& unit : report.record.units) {
        const db::Run& run = report.run_of(unit);
        std::vector<Message> notes;
        if (unit.ruling)
            notes.push_back(say("pdf.by_ruling", "by ruling"));
        if (unit.runs.size() > 1)
            notes.push_back(say("pdf.retested", "retested"));
        if (run.aborted)
            notes.push_back(say("pdf.stopped", "stopped"));
        if (run.checklist_left_out)
            notes.push_back(say("pdf.no_checklist", "no checklist"));
        rows.push_back({number_text(rows.size() + 1),
                        own_text(unit.serial),
                        verdict_text(unit.verdict(), unit.defect_class()),
                        number_text(run.result.defects.size()),
                        own_text(text::to_readable(run.finished)),
                        {text::listed(notes)}});
    }
    section(page, say("title.all_units_in_order", "All units, in the order tested"),
            {{say("title.number", "No."), 3, right},
             {titles::serial, 12},
             {titles::verdict, 6},
             {titles::defects, 4, right},
             {titles::tested, 11},
             {say("title.notes", "Notes"), 7}},
            rows);
}

void put_claim(PageFlow& page, const LotReport& report) {
    page.signature_boxes({say("title.claimed_by", "Claimed by"), titles::approved_by, titles::for_supplier});
    put_title(page, say("title.supplier_claim", "Supplier claim"));
    const int failed = report.counts.major + report.counts.minor;
    page.paragraph({failed > 0 ? say("claim.for_units", "This claim is for {} that failed the specification.",
                                     inspection::units_counted(failed))
                               : say("claim.for_delivery", "This claim is for a fault of the delivery."),
                    red, true, 32});
    put_decision(page, report);
    put_notices(page, report);
    put_facts(page, report.facts, short_facts);
    std::vector<Fact> caveats = report.caveats;
    std::erase_if(caveats, [](const Fact& each) { return each.label == titles::not_tested; });
    put_facts(page, caveats);
    put_plans(page, report);
    put_causes(page, report);
    page.leave_first_page();

    page.heading(say("title.supplier_answer", "The supplier's answer"));
    page.paragraph({say("claim.fill_in", "Please fill in this table, and return it with the claim.")});
    std::vector<Row> rows;
    for (const Message& question : {say("title.containment", "Containment"), say("title.root_cause", "Root cause"),
                                    say("title.corrective_action_date", "Corrective action, and its date"),
                                    say("title.replacement_or_credit", "Replacement or credit")})
        rows.push_back({{question, grey}, {{}, black, false, 90}});
    page.table({{{}, 1}, {{}, 2}}, rows);
    put_defect_map(page, report);
    if (failed > 0)
        page.heading(say("title.units_failed", "The units that failed"), 1050);
    for (const db::Unit& unit : report.record.units)
        if (unit.verdict() == inspection::Verdict::fail)
            put_unit(page, report, unit);
    put_attachments(page, report);

    rows.clear();
    for (const Cause& cause : report.causes)
        if (const recipes::Citation& citation = cause.heading.citation; citation.is_assumed())
            rows.push_back({{cause.heading.name}, {citation.clause}, {citation.assumed}});
    section(page, say("title.assumed_limits_this_claim", "Assumed limits that this claim rests on"),
            {{titles::requirement, 4}, {titles::clause, 3}, {titles::what_was_assumed, 10}}, rows);
}

}  // namespace
}  // namespace lcmqa::reports::pdf

namespace lcmqa::reports {

std::string as_pdf(const LotReport& report, const Translator& translate) {
    pdf::PageFlow page(
        pdf::stationery_for(say("pdf.of_lot", "Lot {}", report.record.lot.name), report.record.is_simulated()),
        translate);
    pdf::put_first_page(page, report);
    page.leave_first_page();
    pdf::put_risks(page, report.record.lot);
    pdf::put_pareto(page, report);
    pdf::put_defect_map(page, report);
    pdf::put_measurements(page, report);
    pdf::put_evidence(page, report);
    pdf::put_attachments(page, report);
    pdf::put_caveats(page, report);
    pdf::put_all_units(page, report);
    return page.to_pdf();
}

std::string as_claim_pdf(const LotReport& report, const Translator& translate) {
    pdf::PageFlow page(pdf::stationery_for(say("pdf.of_claim", "Claim on lot {}", report.record.lot.name),
                                           report.record.is_simulated()),
                       translate);
    pdf::put_claim(page, report);
    return page.to_pdf();
}

}  // namespace lcmqa::reports
