#include "reports/pdf/blocks.hpp"

#include "reports/pdf/charts.hpp"
#include "reports/titles.hpp"

namespace lcmqa::reports::pdf {

Text clause_text(const recipes::Citation& citation) {
    return {citation.is_assumed() ? say("pdf.clause_assumed", "{}, assumed", citation.clause) : citation.clause};
}

QRgb colour_of(inspection::Verdict verdict) {
    return std::array{green, amber, red, grey}.at(static_cast<std::size_t>(verdict));
}

Text verdict_text(inspection::Verdict verdict, recipes::DefectClass defect_class) {
    return {describe(verdict, defect_class), colour_of(verdict), verdict != inspection::Verdict::pass};
}

Text remark(Message words) {
    return {std::move(words), grey, false, 24};
}

Stationery stationery_for(const Message& title, bool simulated) {
    const std::string software = "lcmqa " LCMQA_VERSION;
    return {title, text::to_readable(text::utc_now()) + ", " + software, software,
            simulated ? simulated_warning : Message()};
}

void section(PageFlow& page, const Message& title, const std::vector<Column>& columns, const std::vector<Row>& rows) {
    if (rows.empty())
        return;
    page.heading(title);
    page.table(columns, rows);
}

void put_title(PageFlow& page, const Message& title) {
    page.paragraph({title, black, true, 52});
}

void put_verdict(PageFlow& page, Standing standing, const Message& headline, const Message& why) {
    page.banner({{headline, white, true, 60}, {why, white, false, 28}},
                std::array{amber, green, red, grey}.at(static_cast<std::size_t>(standing)));
}

void put_facts(PageFlow& page, std::span<const Fact> facts, std::size_t paired) {
    constexpr int size = 24;
    std::vector<Row> pairs;
    std::vector<Row> singles;
    for (std::size_t i = 0; i < facts.size(); ++i) {
        std::vector<Row>& rows = i < paired ? pairs : singles;
        if (i >= paired || i % 2 == 0)
            rows.emplace_back();
        rows.back().push_back({facts[i].label, grey, false, size});
        rows.back().push_back({facts[i].value, black, false, size});
    }
    if (!pairs.empty()) {
        page.table({{{}, 16}, {{}, 36}, {{}, 12}, {{}, 36}}, pairs);
        page.space(-14);
    }
    page.table({{{}, 16}, {{}, 84}}, singles);
}

void put_decision(PageFlow& page, const LotReport& report) {
    const std::array words{say("headline.open", "OPEN: NOT DECIDED"), say("headline.accepted", "ACCEPTED"),
                           say("headline.rejected", "REJECTED"), say("headline.abandoned", "ABANDONED: NOT ACCEPTED")};
    const db::LotRecord& record = report.record;
    const bool only_some = report.standing == Standing::accepted && record.lot.is_screened() &&
                           report.counts.major + report.counts.minor > 0;
    put_verdict(page, report.standing,
                only_some ? say("headline.partly_accepted", "ACCEPTED, WITHOUT THE FAILED UNITS")
                          : text::word_among(report.standing, words),
                report.why);
    if (!record.dispositions.empty())
        page.banner({{describe(record.dispositions.back()), black, true, 26}}, pale);
}

void put_plans(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const inspection::ClassProgress& each : report.record.progress.classes) {
        const inspection::Plan& plan = each.terms.plan;
        const bool rejects = each.decision == inspection::Decision::reject;
        if (each.terms.screens) {
            rows.push_back({word_text(each.terms.counts),
                            {},
                            own_text("100%"),
                            {},
                            number_text(plan.sample_size),
                            {},
                            {},
                            number_text(each.inspected),
                            {number_text(each.nonconforming).words, black, true}});
            continue;
        }
        rows.push_back({word_text(each.terms.counts),
                        symbol_text(each.terms.aql),
                        word_text(each.terms.severity),
                        symbol_text(plan.code_letter),
                        number_text(plan.sample_size),
                        number_text(plan.accept),
                        number_text(plan.reject),
                        number_text(each.inspected),
                        {number_text(each.nonconforming).words, rejects ? red : black, true},
                        {label_of(each.decision), rejects ? red : black, true}});
    }
    section(page, say("title.sampling_plans", "Sampling plans"),
            {{titles::defect_class, 8},
             {as_is("AQL"), 7, right},
             {titles::severity, 11},
             {say("title.letter", "Letter"), 8},
             {say("title.sample", "Sample"), 9, right},
             {say("title.accept_at", "Accept at"), 11, right},
             {say("title.reject_at", "Reject at"), 11, right},
             {titles::inspected, 11, right},
             {say("title.defective", "Defective"), 11, right},
             {titles::decision, 10}},
            rows);

    const Counts& counts = report.counts;
    const auto figure = [](auto count, QRgb colour) {
        return Text{number_text(count).words, count > 0 ? colour : grey, true, 40};
    };
    section(page, titles::units,
            {{say("title.presented", "Presented")},
             {say("title.passed", "Passed")},
             {say("title.failed_major", "Failed, major")},
             {say("title.failed_minor", "Failed, minor")},
             {say("title.in_review", "In review")},
             {say("title.station_errors", "Station errors")}},
            {{figure(report.record.units.size(), black), figure(counts.passed, green), figure(counts.major, red),
              figure(counts.minor, red), figure(counts.in_review, amber), figure(counts.errors, black)}});
    page.paragraph(
        {say("pdf.how_plans_count",
             "Each plan counts the first units tested, up to its sample. A unit counts once, under its worst "
             "class. A station error never counts against the lot."),
         grey, false, 20});
}

void put_causes(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const Cause& cause : report.causes)
        rows.push_back({{cause.heading.name},
                        clause_text(cause.heading.citation),
                        word_text(cause.heading.defect_class),
                        number_text(cause.units)});
    section(page, say("title.why_units_failed", "Why units failed"),
            {{titles::requirement, 10}, {titles::clause, 8}, {titles::defect_class, 2}, {titles::units, 2, right}},
            rows);
}

void put_defect_map(PageFlow& page, const LotReport& report) {
    if (const auto map = defect_map(report)) {
        page.heading(say("title.where_defects_lie", "Where the defects lie"), map->height + 40);
        page.figures({&map->figure, 1}, 1, map->height);
    }
}

}  // namespace lcmqa::reports::pdf
