#pragma once

#include "text/warnings.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// CSV as spreadsheets save it: with commas, semicolons, tabs or bars, and with a title, blank rows or Excel's
// "sep=;" on top. Cells come trimmed, and without their quotes and guards: ="007" and '007 are 007.
// What cannot be read is an InputError, which names the file and the line.

namespace lcmqa::text {

constexpr std::size_t most_rows = 200'000;
/// As many as a spreadsheet program has.
constexpr std::size_t most_columns = 16'384;

struct SpreadsheetRow {
    /// Where it starts in the file, from 1.
    std::size_t line = 0;
    std::vector<std::string> cells;
};

/// The header is the first row that names the first of `columns`, and it must name the first `required` of them.
/// Gives the rows below it that are not blank, each with the cells of `columns`; a cell is empty if the file lacks
/// its column. `warnings` names other filled columns, data above the header, and a repeated header.
std::vector<SpreadsheetRow> parse_spreadsheet(std::string_view content, const std::vector<std::string_view>& columns,
                                              std::size_t required, const std::string& file,
                                              Warnings* warnings = nullptr);

/// "Length (µm)", "length [µm]" and "length_um" each have the name "length", and a unit.
struct ColumnTitle {
    std::string name;
    std::string unit;
};
ColumnTitle read_title(std::string_view title);

/// For a reader whose columns are not known in advance. It views the content, which must outlive it.
class Table {
public:
    using HeaderTest = std::function<bool(const std::vector<std::string>&)>;

    /// The table under the first row that passes the test.
    static std::optional<Table> find(std::string_view content, const HeaderTest& is_header, const std::string& file);

    const SpreadsheetRow& header() const { return header_; }
    char separator() const { return separator_; }
    /// The rows above the header that hold more than a title.
    const std::vector<SpreadsheetRow>& above() const { return above_; }

    /// The next row that is neither blank nor the header again. It has at most as many cells as the header.
    std::optional<SpreadsheetRow> next_row();

    /// Names the rows that were passed over, and the filled columns that are not among `read_columns`.
    void warn_of_unused(const std::vector<std::size_t>& read_columns, Warnings* warnings) const;

    [[noreturn]] void refuse(std::size_t line, const Message& cause) const;

private:
    Table(std::string_view content, char separator, std::size_t line, std::string file);

    std::optional<SpreadsheetRow> read_row();
    bool read_quoted_part(std::string& cell);
    bool repeats_header(const SpreadsheetRow& row) const;
    void keep_data_above(std::string_view top);

    std::string_view rest_;
    char separator_;
    std::size_t line_;
    std::string file_;
    SpreadsheetRow header_;
    std::vector<SpreadsheetRow> above_;
    std::size_t rows_ = 0;
    std::vector<bool> column_is_filled_;
    std::size_t first_repeated_header_ = 0;
};

/// Empty beyond the row's end.
std::string_view cell_of(const SpreadsheetRow& row, std::size_t column);

}  // namespace lcmqa::text
