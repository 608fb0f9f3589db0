#pragma once

#include "text/message.hpp"

#include <string>
#include <vector>

namespace lcmqa::cli {

/// Words of any kind, in English.
struct Cell {
    // NOLINTBEGIN(google-explicit-constructor): a row is written as a list of its words
    Cell(std::string words = {}) : text(std::move(words)) {}
    Cell(const char* words) : text(words) {}
    Cell(const Message& words) : text(words.english()) {}
    // NOLINTEND(google-explicit-constructor)

    std::string text;
};
using Rows = std::vector<std::vector<Cell>>;

/// An indented line for each row, with the cells lined up. A column that is empty throughout takes no room.
std::string in_columns(const Rows& rows);

}  // namespace lcmqa::cli
