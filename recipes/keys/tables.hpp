#pragma once

#include "recipes/module.hpp"
#include "recipes/schema/fields.hpp"

// The parts of the field tables of a module's file and of a standard's. module_keys.cpp puts them in order.

namespace lcmqa::recipes {

/// Those of a recipe that have been read so far.
using Headings = std::vector<RuleHeading>;

/// The panel and its glass.
Fields panel_fields(Module& module);
/// The supplies and the backlight.
Fields power_fields(Module& module);
/// The controller, its interfaces and the touch panel.
Fields controller_fields(Module& module);
Field mounting_field(Mounting& mounting, const Module& module);
Field absolute_maximum_field(AbsoluteMaximum& most, Unit unit);
void require_within(const TomlNode& node, const Message& what, double level, const AbsoluteMaximum& most, Unit unit);

/// The settling time and the power sequences.
Fields sequence_fields(Module& module);
/// Whether the event happens in it, or follows from one that does.
bool has_event(const PowerSequence& sequence, PowerEvent event);
Fields step_fields(Module& module, Headings& headings);
constexpr double longest_wait_ms = 10'000;

/// The room, the packing, the reliability tests, and what is not covered.
Fields condition_fields(Module& module);
Fields simulation_fields(Module& module);

/// The heading joins `headings`, and its id must be new there. With `usual`, the class may be left out.
Fields heading_fields(RuleHeading& heading, Headings& headings, std::optional<DefectClass> usual = {});
template <typename Items>
bool has_name(const Items& items, const RuleHeading& heading) {
    return std::ranges::any_of(
        items, [&](const auto& item) { return text::same_name(item.heading.name.english(), heading.name.english()); });
}
/// `checklist` has the items before this one.
Fields checklist_fields(ChecklistItem& item, const std::vector<ChecklistItem>& checklist, Headings& headings);

/// The standard as the named profile has it; an empty name means the first profile.
/// Every kind of defect that the panel can have must have a table.
Standard read_standard(const SourceFile& file, std::string_view profile, PanelType panel, Headings& headings);
Fields defect_table_fields(DefectTable& it, const Standard& standard, Headings& headings);
Fields group_fields(TableGroup& it, const Standard& standard, Headings& headings);
Fields substitution_fields(Substitution& it, const Standard& standard);
/// Null if there is none.
const DefectTable* table_for(const Standard& standard, DefectKind kind);

}  // namespace lcmqa::recipes
