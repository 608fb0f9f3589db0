#pragma once

#include "inspection/photometry/estimate.hpp"
#include "inspection/photometry/lens.hpp"
#include "inspection/vision/capture.hpp"
#include "text/utc_time.hpp"

namespace lcmqa::inspection {

/// A frame, and one of the same exposure with the light off.
struct Shot {
    Frame lit;
    Frame dark;
    /// More frames like `lit`. Their mean evens out bands and flicker, and their scatter tells how well.
    std::vector<cv::Mat> repeats;
};

/// What is known of one camera with its lens, for as long as neither is touched.
struct Calibration {
    /// What runs and reports call it.
    std::string name;
    std::string made_by;
    text::UtcTime made;
    text::UtcTime expires;
    /// An evenly lit target that fills the view. Without it, the camera measures no light.
    std::optional<Shot> flat;
    /// That target's luminance by a meter. Without it, the camera measures only ratios.
    std::optional<Estimate> flat_cd_m2;
    std::optional<Lens> lens;
    /// It is of the simulated bench's camera, and no real bench takes it.
    bool simulated = false;
};

/// Throws InputError, with the remedy, unless this is an even target, well exposed, against a dark frame that is dark.
void check_flat(const Shot& flat);

/// The highest value of the frame's type.
double full_scale(const cv::Mat& frame);

}  // namespace lcmqa::inspection
