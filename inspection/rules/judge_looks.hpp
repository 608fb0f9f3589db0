#pragma once

#include "inspection/defect.hpp"
#include "inspection/rules/judgement.hpp"
#include "recipes/standard.hpp"

#include <span>

namespace lcmqa::inspection {

/// What one camera, photograph or eye found on a unit.
struct Look {
    /// Its viewing area is what this look took for it.
    recipes::Panel panel;
    std::vector<Defect> defects;
};

/// Each look proves what it shows by itself. Two looks may show one mark in different places, so a rule that only all
/// of them together break is in doubt. The breaches count the defects through all looks, in order.
Judgement judge_looks(std::span<const Look> looks, const recipes::Standard& standard);

}  // namespace lcmqa::inspection
