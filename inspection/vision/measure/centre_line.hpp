#pragma once

#include "inspection/vision/search/region.hpp"

namespace lcmqa::inspection {

/// A usable pixel of a patch, by its distance along a centre line and its distance to the side of it.
struct LinePixel {
    cv::Point pixel;
    float along = 0;
    float aside = 0;
    float signal = 0;
};

/// The smooth curve down the middle of a slender mark, however it bends.
struct CentreLine {
    std::vector<cv::Point2f> knots;
    /// The curve runs on straight past its ends, so `along` can be negative.
    std::vector<LinePixel> pixels;

    double length() const;
    cv::Point2f point_at(double along) const;
};

/// It has no knots if the mark is too short to have a direction.
CentreLine trace_centre_line(const Patch& patch);

}  // namespace lcmqa::inspection
