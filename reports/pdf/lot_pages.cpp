#include "inspection/statistics/distributions.hpp"
#include "reports/formats.hpp"
#include "reports/pdf/charts.hpp"
#include "reports/pdf/unit_pages.hpp"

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
        page.table({{"", 16}, {"", 84}}, rows);
}

void put_attachments(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const db::Attachment& each : report.record.attachments)
        rows.push_back({own_text(each.serial),
                        own_text(each.name),
                        own_text(each.note),
                        {when_and_who(each.by)},
                        own_text(each.digest.substr(0, 12))});
    section(page, "Attachments", {{"Serial", 4}, {"File", 6}, {"Note", 6}, {"Attached", 7}, {"SHA-256", 4}}, rows);
    put_attached_pictures(page, report, "");
}

void put_first_page(PageFlow& page, const LotReport& report) {
    page.signature_boxes({"Inspected by", "Approved by", "For the supplier"});
    put_title(page, "Lot inspection report");
    put_decision(page, report);
    put_notices(page, report);
    put_facts(page, report.facts, short_facts);
    put_plans(page, report);
    page.heading("Read with the decision");
    put_facts(page, report.caveats);
    put_causes(page, report);
}

void put_risks(PageFlow& page, const db::Lot& lot) {
    if (lot.plans.empty() || lot.is_screened())
        return;
    const TallFigure curves = operating_curves(lot.plans);
    page.heading("Operating characteristic of the plans", curves.height + 40);
    page.figures({&curves.figure, 1}, 1, curves.height);
    std::vector<Row> rows;
    const auto percent = [](double share) { return Text{fmt::format("{:.3g}%", 100 * share)}; };
    for (const inspection::ClassPlan& each : lot.plans)
        rows.push_back({word_text(each.counts), word_text(each.aql),
                        percent(chance_of_acceptance(each.plan, percent_of(each.aql) / 100)),
                        percent(share_accepted_with(each.plan, 0.95)), percent(share_accepted_with(each.plan, 0.5)),
                        percent(share_accepted_with(each.plan, 0.1))});
    page.table({{"Class", 2},
                {"AQL", 2, right},
                {"Chance at the AQL", 4, right},
                {"Passes 19 in 20 at", 4, right},
                {"Passes 1 in 2 at", 4, right},
                {"Passes 1 in 10 at", 4, right}},
               rows);
    const bool takes_all =
        std::ranges::all_of(lot.plans, [&](const auto& each) { return each.plan.sample_size >= lot.size; });
    page.paragraph(remark(
        takes_all
            ? "The curves are binomial, for a stream of such lots. Here the sample is the whole lot, so nothing in it "
              "is left to chance."
            : "The curves are binomial, for a stream of such lots. A sample can miss defects: these are the odds."));
}

void put_pareto(PageFlow& page, const LotReport& report) {
    if (report.causes.empty())
        return;
    const TallFigure chart = pareto_chart(report.causes);
    page.heading("Pareto chart of the failures", chart.height + 40);
    page.figures({&chart.figure, 1}, 1, chart.height);
}

void put_evidence(PageFlow& page, const LotReport& report) {
    bool titled = false;
    for (const db::Unit& unit : report.record.units) {
        if (unit.verdict() == inspection::Verdict::pass && !unit.ruling)
            continue;
        if (!std::exchange(titled, true))
            page.heading("Units that failed, are undecided or were ruled on", 1050);
        put_unit(page, report, unit);
    }
}

void put_measurements(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const Spread& each : report.spreads) {
        const auto value = [&](double amount) { return Text{recipes::describe(amount, each.unit)}; };
        rows.push_back({{each.step},
                        clause_text(each.citation),
                        {recipes::describe(each.limits, each.unit)},
                        value(each.lowest),
                        value(each.mean),
                        value(each.highest),
                        each.limits.judges() ? Text{fmt::format("{} of {}", each.outside, each.units),
                                                    each.outside > 0 ? red : black, each.outside > 0}
                                             : Text{"not judged", grey}});
    }
    section(page, "Measurements against their limits",
            {{"Step", 17},
             {"Clause", 12},
             {"Limits", 17},
             {"Lowest", 13, right},
             {"Mean", 13, right},
             {"Highest", 13, right},
             {"Outside", 11, right}},
            rows);
    std::vector<Figure> charts;
    for (const Spread& each : report.spreads)
        if (each.limits.judges())
            charts.push_back(measurement_chart(each));
    if (charts.empty())
        return;
    page.keep_together(420);
    page.paragraph(
        remark("Each unit's value, in the order tested. Dashed lines are limits, and crosses lie outside them."));
    page.figures(charts, 3, 290);
}

void put_caveats(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const Omission& omission : report.omissions)
        rows.push_back({{omission.what}, number_text(omission.units), {omission.why}});
    section(page, "Not tested", {{"Step", 4}, {"Units", 1, right}, {"Why", 7}}, rows);

    rows.clear();
    for (const db::Ruling& ruling : report.record.rulings)
        rows.push_back({own_text(serial_of(ruling, report.record)), {describe(ruling)}});
    section(page, "Rulings", {{"Serial", 1}, {"Ruling", 3}}, rows);

    rows.clear();
    const std::vector<Attempt> attempts = attempts_of(report.record);
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        const Attempt& attempt = attempts[i];
        const db::Run& run = *attempt.run;
        if (attempt.number > 1 || (i + 1 < attempts.size() && attempts[i + 1].number > 1))
            rows.push_back({own_text(run.serial),
                            number_text(attempt.number),
                            {text::to_readable(run.finished)},
                            verdict_text(run.result.verdict(), run.result.defect_class()),
                            {attempt.counts ? "yes" : "no"}});
    }
    section(page, "Retests", {{"Serial", 5}, {"Attempt", 2, right}, {"Tested", 5}, {"Verdict", 3}, {"Counts", 2}},
            rows);

    rows.clear();
    for (const db::Run& run : report.record.late.runs)
        rows.push_back({own_text(run.serial),
                        own_text(run.bench.name),
                        {text::to_readable(run.finished)},
                        verdict_text(run.result.verdict(), run.result.defect_class())});
    section(page, "Tests that came too late to count", {{"Serial", 5}, {"Bench", 4}, {"Tested", 5}, {"Verdict", 3}},
            rows);

    rows.clear();
    for (const db::Disposition& each : report.record.dispositions)
        rows.push_back({{describe(each)}});
    if (rows.size() > 1)
        section(page, "Dispositions, of which the last stands", {{}}, rows);

    rows.clear();
    for (const recipes::Requirement& each : report.assumptions)
        rows.push_back({{each.name}, {each.citation.clause}, {each.words}, {each.citation.assumed}});
    section(page, "Assumed limits", {{"Requirement", 4}, {"Clause", 3}, {"Limit", 6}, {"What was assumed", 8}}, rows);
}

void put_all_units(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const db::Unit& unit : report.record.units) {
        const db::Run& run = report.run_of(unit);
        std::vector<std::string> notes;
        if (unit.ruling)
            notes.emplace_back("by ruling");
        if (unit.runs.size() > 1)
            notes.emplace_back("retested");
        if (run.aborted)
            notes.emplace_back("stopped");
        if (run.checklist_left_out)
            notes.emplace_back("no checklist");
        rows.push_back({number_text(rows.size() + 1),
                        own_text(unit.serial),
                        verdict_text(unit.verdict(), unit.defect_class()),
                        number_text(run.result.defects.size()),
                        {text::to_readable(run.finished)},
                        {text::joined(notes, ", ")}});
    }
    section(page, "All units, in the order tested",
            {{"No.", 3, right}, {"Serial", 12}, {"Verdict", 6}, {"Defects", 4, right}, {"Tested", 11}, {"Notes", 7}},
            rows);
}

void put_claim(PageFlow& page, const LotReport& report) {
    page.signature_boxes({"Claimed by", "Approved by", "For the supplier"});
    put_title(page, "Supplier claim");
    const int failed = report.counts.major + report.counts.minor;
    page.paragraph(
        {failed > 0 ? fmt::format("This claim is for {} that failed the specification.", text::counted(failed, "unit"))
                    : "This claim is for a fault of the delivery.",
         red, true, 32});
    put_decision(page, report);
    put_notices(page, report);
    put_facts(page, report.facts, short_facts);
    std::vector<Fact> caveats = report.caveats;
    std::erase_if(caveats, [](const Fact& each) { return each.label == "Not tested"; });
    put_facts(page, caveats);
    put_plans(page, report);
    put_causes(page, report);
    page.leave_first_page();

    page.heading("The supplier's answer");
    page.paragraph({"Please fill in this table, and return it with the claim."});
    std::vector<Row> rows;
    for (const char* question :
         {"Containment", "Root cause", "Corrective action, and its date", "Replacement or credit"})
        rows.push_back({{question, grey}, {"", black, false, 90}});
    page.table({{"", 1}, {"", 2}}, rows);
    put_defect_map(page, report);
    if (failed > 0)
        page.heading("The units that failed", 1050);
    for (const db::Unit& unit : report.record.units)
        if (unit.verdict() == inspection::Verdict::fail)
            put_unit(page, report, unit);
    put_attachments(page, report);

    rows.clear();
    for (const Cause& cause : report.causes)
        if (const recipes::Citation& citation = cause.heading.citation; citation.is_assumed())
            rows.push_back({{cause.heading.name}, {citation.clause}, {citation.assumed}});
    section(page, "Assumed limits that this claim rests on",
            {{"Requirement", 4}, {"Clause", 3}, {"What was assumed", 10}}, rows);
}

}  // namespace
}  // namespace lcmqa::reports::pdf

namespace lcmqa::reports {

std::string as_pdf(const LotReport& report, const Translator& say) {
    pdf::PageFlow page(pdf::stationery_for(fmt::format("Lot {}", report.record.lot.name), report.record.is_simulated()),
                       say);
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

std::string as_claim_pdf(const LotReport& report, const Translator& say) {
    pdf::PageFlow page(
        pdf::stationery_for(fmt::format("Claim on lot {}", report.record.lot.name), report.record.is_simulated()), say);
    pdf::put_claim(page, report);
    return page.to_pdf();
}

}  // namespace lcmqa::reports
