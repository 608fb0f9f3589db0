#pragma once

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/locate/cell_map.hpp"

namespace lcmqa::inspection {

/// What one dot looks like in a frame, learnt from all of them.
struct AverageDot {
    /// By bin, with a mean of 1. The last is the margin's.
    std::vector<float> shape;
    /// How much of the shape's contrast is left in each part of the map, on a coarse grid. A lens is softer outwards.
    cv::Mat1f sharpness;

    /// `share` says how far across and down the map.
    float sharpness_at(cv::Point2d share) const;
};

/// `visible` has the map's size.
AverageDot learn_average_dot(const Light& light, const CellMap& map, const cv::Mat1b& visible);

}  // namespace lcmqa::inspection
