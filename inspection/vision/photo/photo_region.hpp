#pragma once

#include "recipes/panel.hpp"

#include <opencv2/core/mat.hpp>

#include <array>
#include <optional>

namespace lcmqa::inspection {

/// Of an area in a photograph, in pixels, clockwise from its top left.
using Corners = std::array<cv::Point2f, 4>;

/// The part of a photograph that stands for the viewing area.
struct PhotoRegion {
    /// With corners, only the size counts: it is that of the straightened picture.
    cv::Rect pixels;
    double width_mm = 0;
    /// Of a region that is seen at a slant.
    std::optional<Corners> corners;

    double mm_per_px() const { return width_mm / pixels.width; }
    /// Whether it has about that size.
    bool is_viewing_area_of(const recipes::Panel& panel) const;
    /// The region as seen from straight ahead.
    cv::Mat straightened(const cv::Mat& photo) const;
    /// Where the corners of a box in the straightened picture lie in the photograph.
    std::vector<cv::Point2f> in_photo(cv::Rect2d box) const;
    cv::Rect box_in_photo(cv::Rect box) const;
};

/// Corners do not tell the region's height. A region as wide as the panel's viewing area is taken to be as high, and
/// any other has the proportions of its sides in the photograph.
PhotoRegion region_within(const Corners& corners, double width_mm, const recipes::Panel& panel);

/// The panel to judge a photograph's defects by: its viewing area is the whole region.
recipes::Panel panel_as_photographed(recipes::Panel panel, const PhotoRegion& region);

}  // namespace lcmqa::inspection
