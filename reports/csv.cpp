#include "reports/cells.hpp"
#include "reports/formats.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace lcmqa::reports {
namespace {

/// Without it, Excel reads the file in the local code page.
constexpr const char* byte_order_mark = "\uFEFF";

/// Whether a spreadsheet would run the text, or make a number or a date of it. Quotes prevent neither.
bool would_be_altered(std::string_view words) {
    const std::string_view visible = text::trimmed(words);
    if (visible.empty())
        return false;
    const bool starts_formula = std::string_view("=+-@").find(visible.front()) != std::string_view::npos;
    const bool looks_numeric = visible.find_first_of("0123456789") != std::string_view::npos &&
                               visible.find_first_not_of("0123456789 .,:/+-%$()eE") == std::string_view::npos;
    return starts_formula || looks_numeric;
}

struct Field {
    std::string operator()(std::monostate) const { return {}; }
    std::string operator()(double number) const { return fmt::format("{:.10g}", number); }
    std::string operator()(text::UtcTime time) const { return text::to_iso(time); }
    std::string operator()(const Message& message) const {
        const std::string& words = message.english();
        if (words.empty())
            return {};
        // An apostrophe of the text's own gets one too, so that a program can always take one off.
        std::string field = would_be_altered(words) || words.starts_with('\'') ? "\"'" : "\"";
        for (const char c : words)
            field.append(c == '"' ? 2 : 1, c == '\n' ? ' ' : c);
        return field + '"';
    }
};

void append_line(std::string& file, const std::vector<Cell>& cells) {
    for (const Cell& cell : cells)
        file += (&cell == cells.data() ? "" : ",") + std::visit(Field{}, cell);
    file += "\r\n";
}

}  // namespace

std::string as_csv(const Table& table) {
    std::string file = byte_order_mark;
    append_line(file, {table.columns.begin(), table.columns.end()});
    for (const std::vector<Cell>& row : table.rows)
        append_line(file, row);
    return file;
}

// A CSV file holds one table, so the tables share their columns and each row names the table that it is from.
std::string as_csv(const std::vector<Table>& tables, const std::string& lot, bool simulated) {
    std::vector<Message> columns{as_is("Table"), as_is("Lot"), as_is("Simulated")};
    for (const bool with_later : {false, true})
        for (const Table& table : tables)
            for (const Message& column :
                 std::span(table.columns).first(table.columns.size() - (with_later ? 0 : table.later_columns)))
                if (std::ranges::find(columns, column) == columns.end())
                    columns.push_back(column);

    std::string file = byte_order_mark;
    append_line(file, {columns.begin(), columns.end()});
    for (const Table& table : tables)
        for (const std::vector<Cell>& row : table.rows) {
            std::vector<Cell> line{table.name, as_is(lot), cells::yes_or_no(simulated)};
            line.resize(columns.size());
            for (std::size_t i = 0; i < row.size(); ++i)
                line[std::ranges::find(columns, table.columns.at(i)) - columns.begin()] = row[i];
            append_line(file, line);
        }
    return file;
}

}  // namespace lcmqa::reports
