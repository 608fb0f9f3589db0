#pragma once

#include "inspection/defect.hpp"
#include "inspection/vision/maths/warp.hpp"
#include "recipes/panel.hpp"

namespace lcmqa::inspection {

/// Where the panel's dots lie in the frames.
/// Places on the panel are counted in pitches: the middle of the dot in row r and column c is (c + 0.5, r + 0.5).
class Lattice {
public:
    Lattice(recipes::Panel panel, const Warp& pixel_to_place)
        : panel_(std::move(panel)), to_place_(pixel_to_place), to_pixel_(pixel_to_place.inverse()) {}

    const recipes::Panel& panel() const { return panel_; }
    const Warp& to_place() const { return to_place_; }
    const Warp& to_pixel() const { return to_pixel_; }

    cv::Point2d place_of(recipes::PointMm point) const;
    /// Its column and row.
    cv::Point nearest_dot(recipes::PointMm point) const;
    recipes::PointMm millimetres_at(cv::Point2d pixel) const;
    /// Turns a small step in pixels into one in millimetres.
    cv::Matx22d millimetres_per_pixel(cv::Point2d pixel) const;
    /// In the middle of the panel.
    double pixels_per_mm() const;

    /// Clockwise from the area's top left.
    std::vector<cv::Point2f> corners_of(const recipes::RectMm& area) const;
    PixelBox box_of(const recipes::RectMm& area) const;

private:
    recipes::Panel panel_;
    Warp to_place_;
    Warp to_pixel_;
};

inline PixelBox pixel_box(cv::Rect box) {
    return {box.x, box.y, box.width, box.height};
}

}  // namespace lcmqa::inspection
