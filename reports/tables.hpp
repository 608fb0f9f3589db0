#pragma once

#include "db/search.hpp"
#include "reports/model.hpp"

#include <string>
#include <variant>
#include <vector>

namespace lcmqa::reports {

/// A serial, a name or a reason, which is never translated.
struct OwnText {
    std::string words;
};

/// Its type says how a spreadsheet must take it: text is never a number or a formula, whatever it looks like.
using Cell = std::variant<std::monostate, std::string, double, text::UtcTime, OwnText>;

struct Table {
    std::string name;
    std::vector<std::string> columns;
    std::vector<std::vector<Cell>> rows;
    /// So many of its last columns came after the first release. In the CSV they follow all others, so that none moves.
    std::size_t later_columns = 0;
};

/// The whole report as flat tables, for the spreadsheet formats. Columns of one name hold the same thing in each.
std::vector<Table> tables_of(const LotReport& report);

Cell cell_of(const Fact& fact);

Table table_of(const std::vector<db::FoundRun>& runs);

/// A whole file's bytes.
std::string as_csv(const Table& table);

}  // namespace lcmqa::reports
