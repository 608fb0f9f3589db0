#pragma once

#include "inspection/vision/find_defects.hpp"
#include "inspection/vision/photo/photo_region.hpp"
#include "recipes/vision_settings.hpp"

namespace lcmqa::inspection {

/// The marks in one ordinary photograph, grey or BGR, in sRGB, the most visible first. A region that cannot be
/// searched, since it is rough or shows a picture, is itself the first, as `unexplained`. The region must lie within
/// the photograph. Throws CaptureError if it is all white or black.
Findings find_defects_in_photo(const cv::Mat& photo, const PhotoRegion& region, const recipes::Panel& panel,
                               const recipes::VisionSettings& settings = {});

}  // namespace lcmqa::inspection
