#pragma once

#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// Lines that are lost in the grain at any one place, and that the eye still follows. Each is a region of the frame.
/// What has been claimed is passed over.
std::vector<Region> find_faint_lines(const Scene& scene, const Background& frame);

}  // namespace lcmqa::inspection
