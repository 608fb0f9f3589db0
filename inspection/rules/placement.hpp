#pragma once

#include "inspection/defect.hpp"
#include "recipes/standard.hpp"

#include <optional>
#include <vector>

namespace lcmqa::inspection {

/// Where a defect falls in a standard's tables.
struct Placement {
    enum class Slot { ignored, free, row, too_large };

    Slot slot = Slot::ignored;
    std::size_t table = 0;
    std::size_t row = 0;
    /// The substitution that sent it to this table, if one did.
    const recipes::Substitution* via = nullptr;

    bool is_counted() const { return slot == Slot::row || slot == Slot::too_large; }
    bool operator==(const Placement&) const = default;
};

/// The defect's own centre, or that of its dot.
std::optional<recipes::PointMm> position_of(const Defect& defect, const recipes::Panel& panel);

/// Every placement that a size within the uncertainty has, that of the measured size first.
/// An unproven defect may also be ignored.
std::vector<Placement> placements_of(const Defect& defect, const recipes::Panel& panel,
                                     const recipes::Standard& standard);

}  // namespace lcmqa::inspection
