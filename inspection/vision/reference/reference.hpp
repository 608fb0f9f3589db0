#pragma once

#include "inspection/vision/reference/teach.hpp"
#include "inspection/vision/search/shadings.hpp"

namespace lcmqa::inspection {

/// The figures of one capture as a whole, or their medians over the good units.
struct Conditions {
    double pixels_per_mm = 0;
    double blur_px = 0;
    /// Of the rows against the sensor's, from -90 to 90. A unit may lie either way up.
    double turn_deg = 0;
    /// The greatest contrast of the shutter's bands.
    double bands = 0;
    /// The typical light over the dots for each millisecond of exposure.
    std::map<recipes::Pattern, double> levels;
    /// The fine texture, as a share of the light.
    std::map<recipes::Pattern, double> grains;
};

struct Sample {
    recipes::Panel panel;
    Conditions conditions;
    Shadings shadings;
    std::map<recipes::Pattern, Peaks> peaks;
    std::optional<Depth> depth;

    // A sample that has been stored has neither. They serve only to tell how it differs from the others.
    std::vector<Defect> marks;
    std::optional<Lattice> lattice;
};

struct UsualShading {
    Shading typical;
    /// How far the good units' relief lay from the typical one's, around each place.
    ScaleTables spread;
};

struct Reference {
    recipes::Panel panel;
    int samples = 0;
    Conditions conditions;
    std::map<View, UsualShading> shadings;
    /// A mark that is no stronger than this is the module's design, or the bench's. Only frames with such marks.
    std::map<recipes::Pattern, Peaks> peaks;
    std::optional<Depth> depth;
};

inline Shading less(const Shading& shading, const Shading& typical) {
    return {cv::Mat1f(shading.light - typical.light), shading.known & typical.known};
}

}  // namespace lcmqa::inspection
