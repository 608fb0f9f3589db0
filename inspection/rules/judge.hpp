#pragma once

#include "inspection/defect.hpp"
#include "inspection/rules/judgement.hpp"
#include "recipes/panel.hpp"

#include <span>

namespace lcmqa::inspection {

/// Applies the vendor's tables. The verdict is `review` if sizes within their uncertainty would change it,
/// if an unproven defect would, or if a camera saw something that no table judges.
/// The order of the defects does not matter. A mark without a position or a size is a std::invalid_argument.
Judgement judge(std::span<const Defect> defects, const recipes::Panel& panel, const recipes::Standard& standard);

}  // namespace lcmqa::inspection
