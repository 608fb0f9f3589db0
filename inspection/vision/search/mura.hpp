#pragma once

#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// SEMI D31's index: a patch's mean contrast over the least that people notice in a patch of its area.
double semu_index(double contrast, double area_mm2);

/// Broad, faint patches in an evenly driven frame. Each is sized where it has half its contrast.
std::vector<Defect> find_mura(const Scene& scene, const Background& even);

}  // namespace lcmqa::inspection
