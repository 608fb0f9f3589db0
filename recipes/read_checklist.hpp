#pragma once

#include "recipes/standard.hpp"
#include "recipes/toml_node.hpp"

namespace lcmqa::recipes {

/// Those of a recipe that have been read so far.
using Headings = std::vector<RuleHeading>;

/// A table's `id`, `name`, `former_names`, `clause` and `assumed`. It joins `headings`, and its id must be new there.
RuleHeading read_heading(const TomlNode& node, DefectClass defect_class, Headings& headings);
/// The same, with its `class`.
RuleHeading read_heading(const TomlNode& node, Headings& headings);

/// Adds one item to the list.
void read_checklist_item(const TomlNode& node, std::vector<ChecklistItem>& checklist, Headings& headings);

}  // namespace lcmqa::recipes
