#pragma once

#include "inspection/vision/findings.hpp"
#include "inspection/vision/photo/photo_region.hpp"
#include "recipes/vision_settings.hpp"

namespace lcmqa::inspection {

struct MatrixReading {
    /// Each dot that differs from the bitmap is a `missing_dot`, row by row. The doubtful ones follow, as unproven.
    Findings findings;
    /// Whether the photograph shows that dots are driven. A dead display also looks all of one kind.
    bool shows_drive = true;
    /// The picture lies so many whole dots to the right of the bitmap's, and below it.
    cv::Point shift;
    /// The picture lies over half a dot from the corners, and was read where it lies.
    bool may_be_shifted = false;
};

/// Compares a photographed matrix with `dark`: one pixel a dot, not 0 where the dot should be dark. The corners of the
/// active area, which may be half a dot out, must make a convex shape within the photograph.
MatrixReading find_wrong_dots(const cv::Mat& photo, const cv::Mat1b& dark, const Corners& corners,
                              const recipes::VisionSettings& settings = {});

}  // namespace lcmqa::inspection
