#pragma once

#include "inspection/vision/search/region.hpp"

namespace lcmqa::inspection {

/// A scratch shines only in stretches, and is one defect: this joins the pieces that continue a slender one.
/// The largest come first, before and after.
std::vector<Region> join_pieces(std::vector<Region> regions);

}  // namespace lcmqa::inspection
