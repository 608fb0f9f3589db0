#pragma once

#include "inspection/vision/search/region.hpp"

namespace lcmqa::inspection {

/// A scratch shines only in stretches, and is one defect: this joins the pieces that continue a slender one.
/// The largest come first, before and after.
std::vector<Region> join_pieces(std::vector<Region> regions);

/// A line is cut where it passes a place at which good units have a mark. This gives back each of `uncut` that is one
/// line and no more, and that a fair share of its `pieces` shows to be new. The largest come first in both.
std::vector<Region> restore_lines(std::vector<Region> pieces, const std::vector<Region>& uncut);

}  // namespace lcmqa::inspection
