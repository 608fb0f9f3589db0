#pragma once

#include <opencv2/core/mat.hpp>

#include <vector>

namespace lcmqa::inspection {

/// Touching pixels that are all lighter, or all darker, than expected.
struct Region {
    cv::Rect box;
    /// The size of the box.
    cv::Mat1b mask;
    /// 1 for lighter, -1 for darker.
    int sign = 1;
    int area = 0;

    /// The mask in a box that holds its own.
    cv::Mat1b mask_in(cv::Rect within) const;
    /// Whether they have one sign, and a pixel in common.
    bool overlaps(const Region& other) const;
    /// The diameter of the largest disc that it holds.
    double thickness_px() const;
    /// The mask in another box, with its holes filled, and widened by `margin` pixels.
    cv::Mat1b spread(cv::Rect within, int margin) const;
};

/// How far each pixel departs from what is expected: 0, or ±1 if faintly and ±2 if beyond doubt.
using Departures = cv::Mat_<schar>;

/// Grades `excess` into `departures`, which is of the same size.
void grade(const cv::Mat1f& excess, float faint, float certain, Departures departures);

/// Each region has a pixel that is beyond doubt, and bridges gaps of up to `gap` pixels. The largest come first.
/// `origin` is where the departures lie in the frame. They are used up.
std::vector<Region> find_regions(Departures& departures, cv::Point origin, int gap);

/// The pixels around one region, as a measurement needs them.
struct Patch {
    cv::Rect box;
    /// The light less what is expected, with the region's sign, so that its mark is positive.
    cv::Mat1f signal;
    cv::Mat1f expected;
    /// The region's own pixels.
    cv::Mat1b mask;
    /// The region's and its surroundings', without those that tell nothing.
    cv::Mat1b usable;
    cv::Mat1b saturated;
    /// Of one pixel.
    double noise = 0;
    /// The mark takes a share of the light, so the lattice shows in it.
    bool multiplies = false;
    /// Grain is shared by neighbouring pixels, so a mean of many is this much less sure than their number would make
    /// it.
    double correlation = 1;
    /// How far the module lies in these pixels from where it should.
    cv::Point2d slip;

    /// Where a place in the patch lies in the frames.
    cv::Point2d in_frames(cv::Point2d place) const { return place + cv::Point2d(box.tl()) - slip; }
};

/// How strongly a shape stands in a patch: its height, or the share that it takes if the patch multiplies.
struct Strength {
    double value = 0;
    double deviation = 0;
};
Strength strength_of(const cv::Mat1f& shape, const Patch& patch);
/// The same for a shape from another frame, which may lie a pixel off.
Strength strength_nearby(const cv::Mat1f& shape, const Patch& patch);

}  // namespace lcmqa::inspection
