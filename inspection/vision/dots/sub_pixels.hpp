#pragma once

#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// A mark on a TFT explained as whole sub-pixels that are too light or too dark.
struct SubPixelFit {
    /// Each sub-pixel has its own column.
    std::vector<cv::Point> sub_pixels;
    /// In units of noise: what the fit leaves, and what there was to explain.
    double squared_error = 0;
    double energy = 0;
};

/// Takes sub-pixels one by one while each explains a fair share. It takes none if the region is too large.
SubPixelFit fit_sub_pixels(const Scene& scene, const Patch& patch);

}  // namespace lcmqa::inspection
