#pragma once

#include "inspection/defect.hpp"
#include "inspection/vision/photo/texture.hpp"
#include "inspection/vision/search/region.hpp"

namespace lcmqa::inspection {

/// A defect whose place counts from the corner of the straightened region, and which has no box yet.
struct PhotoMark {
    Defect defect;
    cv::Rect box;
    /// How many times it exceeds what people only just notice at its size.
    double visibility = 0;
    /// It is unproven, and as small as dust.
    bool is_speck = false;
};

/// Contrasts in sRGB steps.
struct MarkLimits {
    /// Of the faintest mark that is listed.
    double least = 0;
    /// Of the faintest that can be proven.
    double sure = 0;
};

/// Spots, lines, bubbles and blots. What may be dust, a reflection or the module's design is unproven, and its note
/// says why. `claimed` gets their pixels.
std::vector<PhotoMark> find_sharp_marks(const GreyPhoto& photo, const MarkLimits& limits, cv::Mat1b& claimed);

}  // namespace lcmqa::inspection
