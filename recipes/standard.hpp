#pragma once

#include "recipes/defect_kind.hpp"
#include "recipes/glass.hpp"
#include "recipes/heading.hpp"
#include "recipes/sampling_terms.hpp"

#include <optional>
#include <string>
#include <vector>

namespace lcmqa::recipes {

/// A defect fits if it is within every bound that is given.
struct SizeBounds {
    std::optional<double> diameter_mm;
    std::optional<double> diameter_below_mm;
    std::optional<double> length_mm;
    std::optional<double> width_mm;
};

/// One cell of a vendor's table. A defect fits if it fits any of the alternatives.
using SizeBand = std::vector<SizeBounds>;

struct TableRow {
    SizeBand sizes;
    /// The row takes only this one of the table's kinds.
    std::optional<DefectKind> kind;
    int allowed = 0;
};

/// At most `allowed` centres lie in any circle of this diameter.
struct Density {
    int allowed = 0;
    double within_mm = 0;
    Message assumed;
};

/// Centre to centre.
struct Spacing {
    double distance_mm = 0;
    /// Whether exactly this distance is far enough: "at least" as against "more than".
    bool inclusive = false;
    Message assumed;
};

/// The rules on a set of defects as a whole. Only density counts the free sizes.
struct SetRules {
    std::optional<int> total;
    std::optional<Density> dense;
    std::optional<Spacing> spacing;
    /// No two dot defects lie side by side in a row.
    bool no_neighbours = false;
};

/// A defect takes the first row that it fits. One that is not free and fits no row rejects the unit.
struct DefectTable {
    RuleHeading heading;
    std::vector<DefectKind> kinds;
    SizeBand free;
    std::vector<TableRow> rows;
    SetRules rules;
};

/// Rules over several tables together.
struct TableGroup {
    RuleHeading heading;
    /// Positions in Standard::tables.
    std::vector<std::size_t> tables;
    SetRules rules;
};

/// The vendor judges some defects by another kind's table: a wide line as a spot, for one.
struct Substitution {
    std::vector<DefectKind> kinds;
    std::optional<double> wider_than_mm;
    DefectKind judged_as = DefectKind::spot;
    Citation citation;
};

/// A workmanship requirement that a person checks by eye.
struct ChecklistItem {
    RuleHeading heading;
    Message requirement;
    /// It is about the whole delivery, and is asked with the lot's first unit.
    bool once_a_lot = false;
    /// With this, what is found is measured, and judged by the vendor's formula.
    std::optional<ChipRule> chip;
};

struct Profile {
    std::string name;
    Message description;
    SamplingTerms sampling;
};

/// A vendor's inspection standard, as one of its profiles has it.
struct Standard {
    Message title;
    std::string profile;
    /// All that the vendor offers. The first is the default.
    std::vector<Profile> profiles;
    SamplingTerms sampling;
    std::vector<Substitution> substitutions;
    std::vector<DefectTable> tables;
    std::vector<TableGroup> groups;
    /// The module's own items, then the vendor's.
    std::vector<ChecklistItem> checklist;
};

}  // namespace lcmqa::recipes
