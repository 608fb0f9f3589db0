#pragma once

#include "inspection/vision/find_defects.hpp"

namespace lcmqa::inspection {

/// The part of a photograph that stands for the viewing area.
struct PhotoRegion {
    cv::Rect pixels;
    double width_mm = 0;
};

/// The panel to judge a photograph's defects by: its viewing area is the whole region.
recipes::Panel panel_as_photographed(recipes::Panel panel, const PhotoRegion& region);

/// Spots, lines and bubbles in one ordinary photograph, grey or BGR, in sRGB. With no side light to tell them apart,
/// dust is a spot. The region must lie within the photograph. Throws CaptureError if it is all white or black.
Findings find_defects_in_photo(const cv::Mat& photo, const PhotoRegion& region, const recipes::Panel& panel);

}  // namespace lcmqa::inspection
