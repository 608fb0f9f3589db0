#include "inspection/vision/locate/lattice.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {

cv::Point2d Lattice::place_of(recipes::PointMm point) const {
    return {(point.x - panel_.dot.width / 2) / panel_.pitch.width + 0.5,
            (point.y - panel_.dot.height / 2) / panel_.pitch.height + 0.5};
}

cv::Point Lattice::nearest_dot(recipes::PointMm point) const {
    const cv::Point2d place = place_of(point);
    return {std::clamp(cvFloor(place.x), 0, panel_.columns - 1), std::clamp(cvFloor(place.y), 0, panel_.rows - 1)};
}

recipes::PointMm Lattice::millimetres_at(cv::Point2d pixel) const {
    const cv::Point2d place = to_place_(pixel);
    return {(place.x - 0.5) * panel_.pitch.width + panel_.dot.width / 2,
            (place.y - 0.5) * panel_.pitch.height + panel_.dot.height / 2};
}

cv::Matx22d Lattice::millimetres_per_pixel(cv::Point2d pixel) const {
    return cv::Matx22d(panel_.pitch.width, 0, 0, panel_.pitch.height) * to_place_.slope_at(pixel);
}

double Lattice::pixels_per_mm() const {
    const cv::Point2d middle = to_pixel_(place_of(panel_.active_area().centre()));
    return 1 / std::sqrt(std::abs(cv::determinant(millimetres_per_pixel(middle))));
}

std::vector<cv::Point2f> Lattice::corners_of(const recipes::RectMm& area) const {
    std::vector<cv::Point2f> corners;
    for (const cv::Point corner : {cv::Point(0, 0), {1, 0}, {1, 1}, {0, 1}})
        corners.emplace_back(to_pixel_(
            place_of({area.corner.x + corner.x * area.size.width, area.corner.y + corner.y * area.size.height})));
    return corners;
}

PixelBox Lattice::box_of(const recipes::RectMm& area) const {
    return pixel_box(cv::boundingRect(corners_of(area)));
}

}  // namespace lcmqa::inspection
