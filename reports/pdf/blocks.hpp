#pragma once

#include "reports/model.hpp"
#include "reports/pdf/page_flow.hpp"

// What the lot report, the claim and the studies' reports have in common.

namespace lcmqa::reports::pdf {

constexpr Qt::AlignmentFlag right = Qt::AlignRight;

template <text::NamedEnum Enum>
Text word_text(Enum value) {
    return {text::in_words(value)};
}

template <text::NamedEnum Enum>
Text symbol_text(Enum value) {
    return own_text(text::name_of(value));
}

template <typename Number>
Text number_text(Number value) {
    return own_text(std::to_string(value));
}

Text clause_text(const recipes::Citation& citation);
Text verdict_text(inspection::Verdict verdict, recipes::DefectClass defect_class);
QRgb colour_of(inspection::Verdict verdict);
Text remark(Message words);

Stationery stationery_for(const Message& title, bool simulated);

/// Nothing is put without rows.
void section(PageFlow& page, const Message& title, const std::vector<Column>& columns, const std::vector<Row>& rows);

void put_title(PageFlow& page, const Message& title);
void put_verdict(PageFlow& page, Standing standing, const Message& headline, const Message& why);
/// The first `paired` stand two to a line.
void put_facts(PageFlow& page, std::span<const Fact> facts, std::size_t paired = 0);

/// With the disposition.
void put_decision(PageFlow& page, const LotReport& report);
void put_plans(PageFlow& page, const LotReport& report);
void put_causes(PageFlow& page, const LotReport& report);
void put_defect_map(PageFlow& page, const LotReport& report);

}  // namespace lcmqa::reports::pdf
