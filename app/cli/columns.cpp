#include "app/cli/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace lcmqa::cli {
namespace {

/// fmt pads by the width on a terminal, where a Chinese character takes two cells and "µ" one.
std::size_t cells_taken(const std::string& cell) {
    const std::size_t room = 2 * cell.size();
    return room == 0 ? 0 : room - (fmt::formatted_size("{:<{}}", cell, room) - cell.size());
}

}  // namespace

std::string in_columns(const Rows& rows) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], cells_taken(row[i].text));
    }
    std::string lines;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i)
            if (widths[i] > 0)
                line += fmt::format("  {:<{}}", row[i].text, widths[i]);
        lines += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }
    return lines;
}

}  // namespace lcmqa::cli
