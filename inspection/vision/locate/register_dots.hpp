#pragma once

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/warp.hpp"

#include <optional>

namespace lcmqa::inspection {

/// A map from pixels to pitches that puts every dot's middle on whole numbers, to a small fraction of a pixel.
/// It does not yet know which dot is which. There is none if the footprint holds no lattice of the panel's pitch.
std::optional<Warp> register_dots(const Frames& frames, const recipes::Panel& panel,
                                  const std::vector<cv::Point2f>& footprint);

}  // namespace lcmqa::inspection
