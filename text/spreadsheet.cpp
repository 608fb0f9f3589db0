#include "text/spreadsheet.hpp"

#include "text/identifier.hpp"
#include "text/input_error.hpp"
#include "text/quantity.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>
#include <re2/re2.h>

#include <algorithm>

namespace lcmqa::text {
namespace {

bool is_filled(const std::string& cell) {
    return !cell.empty();
}

bool is_titled(std::string_view cell, std::string_view column) {
    return same_name(cleaned(cell), column);
}

std::string_view take_line(std::string_view& content) {
    const std::string_view line = content.substr(0, content.find('\n'));
    content.remove_prefix(std::min(line.size() + 1, content.size()));
    return line;
}

std::optional<char> stated_separator(std::string_view first_line) {
    static const RE2 statement(R"re((?i)"?sep=([[:punct:]\t])"?[,;\t ]*)re");
    std::string separator;
    return RE2::FullMatch(first_line, statement, &separator) ? std::optional(separator.front()) : std::nullopt;
}

/// A title is words in fewer cells than the table has, a comment, or a caption with its value: "Lot:", "77".
bool is_mere_title(const SpreadsheetRow& row, const SpreadsheetRow& header) {
    static const RE2 one_code(R"([!-~]*[\d_][!-~]*)");
    static const RE2 figure(R"([<>]?[-+]?[.,]?\d.{0,20})");
    const auto first = std::ranges::find_if(row.cells, is_filled);
    if (first == row.cells.end() || first->starts_with('#') || cleaned(*first).ends_with(':'))
        return true;
    const auto filled = std::ranges::count_if(row.cells, is_filled);
    if (filled == 1)
        return !RE2::FullMatch(*first, one_code);
    return filled < std::ranges::count_if(header.cells, is_filled) &&
           std::ranges::none_of(row.cells, [](const std::string& cell) { return RE2::FullMatch(cell, figure); });
}

/// Beyond any row's cells for a column that is not there.
std::vector<std::size_t> places_in(const Table& table, const std::vector<std::string_view>& columns,
                                   std::size_t required) {
    const SpreadsheetRow& header = table.header();
    std::vector<std::size_t> places;
    for (const std::string_view column : columns) {
        const auto is_it = [&](const std::string& title) { return is_titled(title, column); };
        const auto count = std::ranges::count_if(header.cells, is_it);
        if (count > 1)
            table.refuse(header.line, say("spreadsheet.given_twice", "{} is given twice", column));
        if (count == 0 && places.size() < required)
            table.refuse(header.line, say("spreadsheet.no_column", "there is no column '{}'", column));
        places.push_back(count == 0 ? most_columns : std::ranges::find_if(header.cells, is_it) - header.cells.begin());
    }
    return places;
}

}  // namespace

Table::Table(std::string_view content, char separator, std::size_t line, std::string file)
    : rest_(content), separator_(separator), line_(line), file_(std::move(file)) {}

std::optional<Table> Table::find(std::string_view content, const HeaderTest& is_header, const std::string& file) {
    constexpr std::size_t last_header_line = 1000;
    const auto stated = stated_separator(content.substr(0, content.find('\n')));
    const std::string separators = (stated ? std::string{*stated} : "") + ",;\t|";
    std::string_view rest = content;
    for (std::size_t line = 1; !rest.empty() && line <= last_header_line; ++line) {
        const std::string_view top = content.substr(0, content.size() - rest.size());
        const std::string_view candidate = take_line(rest);
        // Of several separators, the one that gives the most cells.
        std::optional<Table> best;
        for (const char separator : separators) {
            const auto row = Table(candidate, separator, line, file).read_row();
            if (row && (!best || row->cells.size() > best->header_.cells.size()) && is_header(row->cells)) {
                best = Table(rest, separator, line + 1, file);
                best->header_ = *row;
            }
        }
        if (best) {
            best->column_is_filled_.resize(best->header_.cells.size());
            best->keep_data_above(top);
            return best;
        }
    }
    return std::nullopt;
}

void Table::keep_data_above(std::string_view top) {
    for (std::size_t line = 1; !top.empty(); ++line) {
        const std::string_view words = take_line(top);
        auto row = Table(words, separator_, line, file_).read_row();
        if (row && !stated_separator(words) && !is_mere_title(*row, header_)) {
            row->cells.resize(std::min(row->cells.size(), header_.cells.size()));
            above_.push_back(std::move(*row));
        }
    }
}

/// Nothing if a quote is never closed.
std::optional<SpreadsheetRow> Table::read_row() {
    SpreadsheetRow row{line_};
    for (char end = separator_; end == separator_;) {
        if (row.cells.size() == most_columns)
            refuse(row.line,
                   say("spreadsheet.row_more_limit", "the row has more than the limit of {} cells", most_columns));
        std::string cell;
        if (!read_quoted_part(cell))
            return std::nullopt;
        const std::size_t length = rest_.find_first_of(std::string{separator_, '\n'});
        cell += rest_.substr(0, length);
        end = length == std::string_view::npos ? '\n' : rest_[length];
        rest_.remove_prefix(length == std::string_view::npos ? rest_.size() : length + 1);
        row.cells.push_back(without_spreadsheet_guard(cell));
    }
    ++line_;
    return row;
}

bool Table::read_quoted_part(std::string& cell) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    // A doubled quote ends one stretch and starts the next.
    for (bool first = true; rest_.starts_with('"'); first = false) {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos)
            return false;
        cell += first ? rest_.substr(1, close - 1) : rest_.substr(0, close);
        rest_.remove_prefix(close + 1);
    }
    line_ += std::ranges::count(cell, '\n');
    return true;
}

/// As where two files were joined. The second one's columns must be the first one's.
bool Table::repeats_header(const SpreadsheetRow& row) const {
    const std::vector<std::string>& titles = header_.cells;
    const auto first = std::ranges::find_if(row.cells, is_filled);
    // A title may be a part's number, but no first cell of data is a title in words.
    const auto is_first = [&](const std::string& title) { return is_titled(*first, title); };
    if (parse_number(*first) || std::ranges::none_of(titles, is_first))
        return false;
    std::size_t in_place = 0;
    for (std::size_t i = 0; i < titles.size(); ++i)
        in_place += is_titled(cell_of(row, i), cleaned(titles[i])) ? 1 : 0;
    if (in_place == titles.size())
        return true;
    const auto is_title = [&](const std::string& cell) {
        return is_filled(cell) && !parse_number(cell) &&
               std::ranges::any_of(titles, [&](const std::string& title) { return same_name(cell, title); });
    };
    if (std::ranges::count_if(row.cells, is_title) > 1)
        refuse(row.line, say("spreadsheet.second_header_other",
                             "this is a second header, with other columns. Put all rows under one header."));
    return false;
}

std::optional<SpreadsheetRow> Table::next_row() {
    const std::size_t width = header_.cells.size();
    while (!rest_.empty()) {
        const std::size_t line = line_;
        auto row = read_row();
        if (!row)
            refuse(line, say("spreadsheet.quote_opened_never", "a quote is opened and never closed"));
        std::vector<std::string>& cells = row->cells;
        if (cells.size() > width && std::any_of(cells.begin() + std::ptrdiff_t(width), cells.end(), is_filled))
            refuse(line, say("spreadsheet.row_cells_but",
                             "the row has {} cells, but the header has {}. A number with a decimal "
                             "comma needs quotes, or semicolons between the cells.",
                             cells.size(), width));
        if (std::ranges::none_of(cells, is_filled))
            continue;
        if (++rows_ > most_rows)
            refuse(line, say("spreadsheet.more_limit_rows", "there are more than the limit of {} rows", most_rows));
        if (repeats_header(*row)) {
            first_repeated_header_ = first_repeated_header_ == 0 ? line : first_repeated_header_;
            continue;
        }
        cells.resize(std::min(cells.size(), width));
        for (std::size_t i = 0; i < cells.size(); ++i)
            if (is_filled(cells[i]))
                column_is_filled_[i] = true;
        return row;
    }
    return std::nullopt;
}

void Table::warn_of_unused(const std::vector<std::size_t>& read_columns, Warnings* warnings) const {
    Warnings found;
    for (const SpreadsheetRow& row : above_)
        found.push_back(say("spreadsheet.row_above_header",
                            "{}:{}: the row {} is above the header, and is not used. If it is data, move it "
                            "below the header.",
                            file_, row.line, quote(joined(row.cells, std::string{separator_}))));
    warn_of_many(warnings, found);
    if (first_repeated_header_ != 0)
        warn(warnings, say("spreadsheet.header_repeated_rows",
                           "{}:{}: the header is repeated. The rows below it are read as part of one table.", file_,
                           first_repeated_header_));
    std::vector<bool> is_unused = column_is_filled_;
    for (const std::size_t column : read_columns)
        if (column < is_unused.size())
            is_unused[column] = false;
    std::vector<std::string> titles;
    for (std::size_t i = 0; i < is_unused.size(); ++i)
        if (is_unused[i])
            titles.push_back(is_filled(header_.cells[i]) ? quote(header_.cells[i]) : std::to_string(i + 1));
    if (titles.size() == 1)
        warn(warnings, say("spreadsheet.column_not_used", "{}: the column {} is not used.", file_, titles.front()));
    else if (!titles.empty())
        warn(warnings,
             say("spreadsheet.columns_not_used", "{}: the columns {} are not used.", file_, joined(titles, ", ")));
}

void Table::refuse(std::size_t line, const Message& cause) const {
    throw InputError(say("spreadsheet.at_line", "{}:{}: {}", file_, line, cause));
}

std::string_view cell_of(const SpreadsheetRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : std::string_view();
}

ColumnTitle read_title(std::string_view title) {
    static const RE2 in_brackets(R"((.*?[^ _]) *[(\[] *([^()\[\]]+?) *[)\]])");
    static const RE2 as_last_word(R"((.*[^ _/,-])[ _/,-]+([^ _/,-]+))");
    const std::string whole = cleaned(title);
    ColumnTitle parts;
    if (RE2::FullMatch(whole, in_brackets, &parts.name, &parts.unit) ||
        (RE2::FullMatch(whole, as_last_word, &parts.name, &parts.unit) && is_unit(parts.unit)))
        return {plain_name(parts.name), parts.unit};
    return {plain_name(whole), ""};
}

std::vector<SpreadsheetRow> parse_spreadsheet(std::string_view content, const std::vector<std::string_view>& columns,
                                              std::size_t required, const std::string& file, Warnings* warnings) {
    const auto is_header = [&](const std::vector<std::string>& cells) {
        return std::ranges::any_of(cells, [&](const std::string& cell) { return is_titled(cell, columns.front()); });
    };
    auto table = Table::find(content, is_header, file);
    if (!table)
        throw InputError(
            say("spreadsheet.no_header_row", "{}: no header row has a column named {}", file, quote(columns.front())));
    const std::vector<std::size_t> places = places_in(*table, columns, required);
    std::vector<SpreadsheetRow> rows;
    while (const auto row = table->next_row()) {
        SpreadsheetRow& kept = rows.emplace_back(SpreadsheetRow{row->line});
        for (const std::size_t place : places)
            kept.cells.emplace_back(cell_of(*row, place));
    }
    table->warn_of_unused(places, warnings);
    return rows;
}

}  // namespace lcmqa::text
