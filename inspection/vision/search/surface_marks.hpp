#pragma once

#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// What shows with the module off: spots, lines, bubbles and dust.
/// `backlit` is a frame in which light shines through the glass.
std::vector<Defect> find_surface_marks(Scene& scene, const Background& unlit, const Background* side,
                                       const Background& backlit);

}  // namespace lcmqa::inspection
