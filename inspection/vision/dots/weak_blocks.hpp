#pragma once

#include "inspection/vision/dots/weak_lines.hpp"

namespace lcmqa::inspection {

/// Rectangles of dots, clear of the panel's edges, that differ from what lies around them by at least `least` along
/// their whole outline. No blot has such corners.
std::vector<WeakLines> find_weak_blocks(const DotTable& table, double least);

}  // namespace lcmqa::inspection
