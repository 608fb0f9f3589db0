#pragma once

#include "inspection/vision/find_defects.hpp"

#include <array>

namespace lcmqa::inspection {

/// Of a dot matrix's active area, in pixels, clockwise from its top left.
using Corners = std::array<cv::Point2f, 4>;

/// The dots of a photographed matrix that are not as `dark` has them (one pixel a dot, not 0 where the dot should be
/// dark), each as a `missing_dot`, row by row. The bitmap must have dots of both kinds, and the corners, which may be
/// half a dot out, must make a convex shape within the photograph.
Findings find_wrong_dots(const cv::Mat& photo, const cv::Mat1b& dark, const Corners& corners);

}  // namespace lcmqa::inspection
