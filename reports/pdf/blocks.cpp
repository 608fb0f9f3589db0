#include "reports/pdf/blocks.hpp"

#include "reports/pdf/charts.hpp"

#include <fmt/core.h>

namespace lcmqa::reports::pdf {

Text clause_text(const recipes::Citation& citation) {
    return {citation.is_assumed() ? fmt::format("{}, assumed", citation.clause) : citation.clause.english()};
}

QRgb colour_of(inspection::Verdict verdict) {
    return std::array{green, amber, red, grey}.at(static_cast<std::size_t>(verdict));
}

Text verdict_text(inspection::Verdict verdict, recipes::DefectClass defect_class) {
    return {describe(verdict, defect_class), colour_of(verdict), verdict != inspection::Verdict::pass};
}

Text remark(std::string words) {
    return {std::move(words), grey, false, 24};
}

Stationery stationery_for(const std::string& title, bool simulated) {
    const std::string software = "lcmqa " LCMQA_VERSION;
    return {title, text::to_readable(text::utc_now()) + ", " + software, software, simulated ? simulated_warning : ""};
}

void section(PageFlow& page, const std::string& title, const std::vector<Column>& columns,
             const std::vector<Row>& rows) {
    if (rows.empty())
        return;
    page.heading(title);
    page.table(columns, rows);
}

void put_title(PageFlow& page, const std::string& title) {
    page.paragraph({title, black, true, 52});
}

void put_verdict(PageFlow& page, Standing standing, const std::string& headline, const std::string& why) {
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
        rows.back().push_back({facts[i].value, black, false, size, facts[i].is_own});
    }
    if (!pairs.empty()) {
        page.table({{"", 16}, {"", 36}, {"", 12}, {"", 36}}, pairs);
        page.space(-14);
    }
    page.table({{"", 16}, {"", 84}}, singles);
}

void put_decision(PageFlow& page, const LotReport& report) {
    constexpr std::array words{"OPEN: NOT DECIDED", "ACCEPTED", "REJECTED", "ABANDONED: NOT ACCEPTED"};
    const db::LotRecord& record = report.record;
    const bool only_some = report.standing == Standing::accepted && record.lot.is_screened() &&
                           report.counts.major + report.counts.minor > 0;
    put_verdict(page, report.standing,
                only_some ? "ACCEPTED, WITHOUT THE FAILED UNITS" : words.at(static_cast<std::size_t>(report.standing)),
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
                            {"100%"},
                            {},
                            number_text(plan.sample_size),
                            {},
                            {},
                            number_text(each.inspected),
                            {std::to_string(each.nonconforming), black, true}});
            continue;
        }
        rows.push_back({word_text(each.terms.counts),
                        word_text(each.terms.aql),
                        word_text(each.terms.severity),
                        word_text(plan.code_letter),
                        number_text(plan.sample_size),
                        number_text(plan.accept),
                        number_text(plan.reject),
                        number_text(each.inspected),
                        {std::to_string(each.nonconforming), rejects ? red : black, true},
                        {word_text(each.decision).words, rejects ? red : black, true}});
    }
    section(page, "Sampling plans",
            {{"Class", 8},
             {"AQL", 7, right},
             {"Severity", 11},
             {"Letter", 8},
             {"Sample", 9, right},
             {"Accept at", 11, right},
             {"Reject at", 11, right},
             {"Inspected", 11, right},
             {"Defective", 11, right},
             {"Decision", 10}},
            rows);

    const Counts& counts = report.counts;
    const auto figure = [](auto count, QRgb colour) {
        return Text{std::to_string(count), count > 0 ? colour : grey, true, 40};
    };
    section(page, "Units",
            {{"Presented"}, {"Passed"}, {"Failed, major"}, {"Failed, minor"}, {"In review"}, {"Station errors"}},
            {{figure(report.record.units.size(), black), figure(counts.passed, green), figure(counts.major, red),
              figure(counts.minor, red), figure(counts.in_review, amber), figure(counts.errors, black)}});
    page.paragraph({"Each plan counts the first units tested, up to its sample. A unit counts once, under its worst "
                    "class. A station error never counts against the lot.",
                    grey, false, 20});
}

void put_causes(PageFlow& page, const LotReport& report) {
    std::vector<Row> rows;
    for (const Cause& cause : report.causes)
        rows.push_back({{cause.heading.name},
                        clause_text(cause.heading.citation),
                        word_text(cause.heading.defect_class),
                        number_text(cause.units)});
    section(page, "Why units failed", {{"Requirement", 10}, {"Clause", 8}, {"Class", 2}, {"Units", 2, right}}, rows);
}

void put_defect_map(PageFlow& page, const LotReport& report) {
    if (const auto map = defect_map(report)) {
        page.heading("Where the defects lie", map->height + 40);
        page.figures({&map->figure, 1}, 1, map->height);
    }
}

}  // namespace lcmqa::reports::pdf
