#include "reports/formats.hpp"
#include "reports/pdf/blocks.hpp"
#include "reports/titles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace lcmqa::reports {
namespace {

struct CellText {
    pdf::Text operator()(std::monostate) const { return {}; }
    pdf::Text operator()(const Message& words) const { return {words}; }
    pdf::Text operator()(text::UtcTime time) const { return pdf::own_text(text::to_readable(time)); }
    pdf::Text operator()(double value) const {
        return pdf::own_text(value == std::floor(value) ? fmt::format("{:.0f}", value) : fmt::format("{:.4g}", value));
    }
};

void put_table(pdf::PageFlow& page, const Table& table) {
    constexpr int widest = 44;
    constexpr int margin = 4;
    std::vector<pdf::Column> columns;
    for (const Message& title : table.columns)
        columns.push_back({title, static_cast<int>(title.english().size()) + margin});
    // Serials that are left empty are to be written in by hand.
    for (std::size_t i = 0; i < columns.size(); ++i)
        if (table.columns[i] == titles::serial &&
            std::ranges::all_of(table.rows, [&](const auto& row) { return row.at(i).index() == 0; }))
            columns[i].share = widest;
    std::vector<pdf::Row> rows;
    for (const std::vector<Cell>& cells : table.rows) {
        rows.emplace_back();
        for (std::size_t i = 0; i < cells.size(); ++i) {
            pdf::Text& text = rows.back().emplace_back(std::visit(CellText{}, cells[i]));
            text.size = 24;
            columns.at(i).share =
                std::max(columns[i].share, std::min(widest, static_cast<int>(text.words.english().size()) + margin));
            if (std::holds_alternative<double>(cells[i]))
                columns[i].alignment = Qt::AlignRight;
        }
    }
    pdf::section(page, table.name, columns, rows);
}

}  // namespace

std::string as_pdf(const Document& document, const Translator& translate) {
    pdf::PageFlow page(pdf::stationery_for(document.standing ? say("pdf.of_study", "Study {}", document.name)
                                                             : say("pdf.of_lot", "Lot {}", document.name),
                                           document.simulated),
                       translate);
    pdf::put_title(page, document.title);
    if (document.standing) {
        page.signature_boxes({titles::tested_by, titles::approved_by});
        pdf::put_verdict(page, *document.standing, document.headline, document.why);
    }
    pdf::put_facts(page, document.facts, document.standing ? 8 : 4);
    for (const Table& table : document.tables)
        put_table(page, table);
    return page.to_pdf();
}

}  // namespace lcmqa::reports
