#pragma once

#include "inspection/vision/dots/dot_readings.hpp"
#include "inspection/vision/locate/lattice.hpp"

#include <functional>

namespace lcmqa::inspection {

/// Finds which dot is which, and which way up the module lies. `to_place` is what `register_dots` gave. Throws
/// CaptureError if the footprint holds no lattice like the panel's, or if the viewing area runs out of the picture.
/// `unlit` waits for that frame, which is needed only if lines at the edge are dead.
Lattice locate(const Frames& frames, const recipes::Panel& panel, const std::vector<cv::Point2f>& footprint,
               const std::optional<Warp>& to_place, const std::function<const Light&()>& unlit);

/// 255 where the pattern drives a dot.
cv::Mat1b driven_dots(recipes::Pattern pattern, const recipes::Panel& panel);

}  // namespace lcmqa::inspection
