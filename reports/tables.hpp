#pragma once

#include "db/search.hpp"
#include "reports/model.hpp"

#include <string>
#include <variant>
#include <vector>

namespace lcmqa::reports {

/// Its type says how a spreadsheet must take it: text is never a number or a formula, whatever it looks like.
using Cell = std::variant<std::monostate, Message, double, text::UtcTime>;

struct Table {
    Message name;
    std::vector<Message> columns;
    std::vector<std::vector<Cell>> rows;
    /// So many of its last columns came after the first release. In the CSV they follow all others, so that none moves.
    std::size_t later_columns = 0;
};

/// The whole report as flat tables, for the spreadsheet formats. Columns of one name hold the same thing in each.
std::vector<Table> tables_of(const LotReport& report);

Table table_of(const std::vector<db::FoundRun>& runs);

/// A whole file's bytes.
std::string as_csv(const Table& table);

}  // namespace lcmqa::reports
