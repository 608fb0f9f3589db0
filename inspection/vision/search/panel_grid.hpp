#pragma once

#include "inspection/vision/locate/lattice.hpp"
#include "inspection/vision/search/blotches.hpp"

namespace lcmqa::inspection {

// The grid has cells of `shading_cell_mm` over the viewing area. It lies on the module, so that units can be compared
// however each lay under the camera.

cv::Size grid_size(const recipes::Panel& panel);
recipes::RectMm area_of(cv::Rect cells, const recipes::Panel& panel);
/// It may lie outside the grid.
cv::Point cell_at(recipes::PointMm point, const recipes::Panel& panel);
/// The pixel in the middle of each cell.
cv::Mat2f pixels_of_cells(const Lattice& lattice);

/// In each cell, how far the lightest and the darkest mark stand out, in units of the least contrast that is looked
/// for. 0 where there is none.
struct Peaks {
    cv::Mat1f lighter;
    cv::Mat1f darker;

    const cv::Mat1f& of_sign(int sign) const { return sign > 0 ? lighter : darker; }
    cv::Mat1f& of_sign(int sign) { return sign > 0 ? lighter : darker; }
};

}  // namespace lcmqa::inspection
