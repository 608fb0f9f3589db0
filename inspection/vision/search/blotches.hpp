#pragma once

#include "inspection/vision/search/region.hpp"

#include <array>

// The search for broad, soft patches, at every scale from a quarter of a millimetre upwards.

namespace lcmqa::inspection {

/// The side of a cell in the tables here.
constexpr double shading_cell_mm = 0.2;

/// How the light varies over a surface, without its lattice and its marks.
struct Shading {
    /// The natural logarithm of the light, less any constant: 0.03 is 3% lighter.
    cv::Mat1f light;
    cv::Mat1b known;
};

/// The table of each scale has half as many cells across as that of the one before.
constexpr int scale_count = 5;
using ScaleTables = std::array<cv::Mat1f, scale_count>;

/// The width, as a standard deviation, over which a scale averages.
constexpr double scale_mm(int scale) {
    return 1.25 * shading_cell_mm * (1 << scale);
}

/// The gentle fall-off that most of the cells follow.
cv::Mat1f trend_of(const Shading& shading);

/// At each scale, how much lighter each place is than its surroundings, the trend apart.
ScaleTables relief_of(const Shading& shading);

struct BlotchLimits {
    /// 1 finds what people only just notice on an even grey. 2 needs twice that contrast.
    double tolerance = 1;
    /// The most that the light may vary over the whole surface, in the units of `Shading`.
    double most_unevenness = 0.5;
    /// The relief that good units have, or null.
    const ScaleTables* usual = nullptr;
    /// The picture was blurred or compressed, so that neighbouring cells share their noise.
    bool is_smoothed = false;
};

struct Blotch {
    /// The cells in which it has at least half its contrast.
    Region core;
    /// At its peak and over its core: -0.03 is 3% darker.
    double contrast = 0;
    double mean_contrast = 0;
};

/// The strongest come first. Those that lie in `covered`, a table of the shading's size, are passed over, and the
/// surroundings of those that are found are added to it.
std::vector<Blotch> find_blotches(const Shading& shading, const BlotchLimits& limits, cv::Mat1b& covered);

/// SEMI D31's index: a patch's mean contrast over the least that people notice in a patch of its area.
double semu_index(double contrast, double area_mm2);

}  // namespace lcmqa::inspection
