#pragma once

#include "inspection/defect.hpp"

#include <opencv2/core/types.hpp>

#include <vector>

namespace lcmqa::inspection {

/// Where the panel lies in the frames.
struct PanelView {
    /// The viewing area's corners in pixels, clockwise from the panel's top left. Empty if it could not be found.
    std::vector<cv::Point2d> viewing_corners;
    double pixels_per_mm = 0;
};

struct Findings {
    /// Every defect seen, each once, the allowed ones too.
    std::vector<Defect> defects;
    PanelView view;
    /// How the bench differs from the one that the reference was taught on, a sentence for each. If it does, the
    /// reference was not used.
    std::vector<Message> drift;
};

}  // namespace lcmqa::inspection
