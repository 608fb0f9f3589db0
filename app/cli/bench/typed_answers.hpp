#pragma once

#include "inspection/defect.hpp"
#include "inspection/rules/chips.hpp"
#include "recipes/module.hpp"

#include <set>

// One line from the terminal or from a file of answers. Each function throws InputError with the cause.

namespace lcmqa::cli {

bool read_yes_or_no(std::string_view line);
int read_count(std::string_view line);
/// "spot 10 3 0.2 0.1", or "dark_dot 4 17 G".
inspection::Defect read_mark(std::string_view line, const recipes::Module& module);
/// "2 0.5 0.3", with "short" for a short side.
inspection::GlassChip read_chip(std::string_view line);
/// Items by their numbers or names, with commas between them, or "none".
std::set<std::size_t> read_items(std::string_view line, std::span<const recipes::ChecklistItem> items);

}  // namespace lcmqa::cli
