#pragma once

#include "inspection/vision/frames/light.hpp"

// The first, coarse look at where the module lies.

namespace lcmqa::inspection {

/// Where the light changes, by a share that an uneven backlight does not alter, and a flickering one does not reach.
cv::Mat1b changing(const cv::Mat1f& darkest, const cv::Mat1f& lightest);

/// The convex outline, in pixels, of what changes from pattern to pattern. Empty if nothing does.
/// Throws CaptureError if it runs out of the picture, or if the frames are too dark to tell.
std::vector<cv::Point2f> find_footprint(const Frames& frames, const recipes::Panel& panel);

struct Glass {
    cv::Point2d middle;
    double area_px = 0;
};

/// The even patch of glass around a pixel, under the front lamp.
Glass find_glass(const Light& unlit, cv::Point2d inside);

}  // namespace lcmqa::inspection
