#pragma once

#include "inspection/vision/search/blotches.hpp"
#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// Broad, faint patches in an evenly driven frame. Each is sized where it has half its contrast.
std::vector<Defect> find_mura(const Scene& scene, const Background& even);

}  // namespace lcmqa::inspection
