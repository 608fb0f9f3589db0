#include "inspection/vision/photo/photo_region.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

constexpr double same_width = 0.05;
constexpr double same_height = 0.2;

std::vector<cv::Point2f> outline_of(cv::Rect2f box) {
    return {box.tl(), {box.br().x, box.y}, box.br(), {box.x, box.br().y}};
}

cv::Matx33d shift_by(cv::Point2d offset) {
    return {1, 0, offset.x, 0, 1, offset.y, 0, 0, 1};
}

/// Both count from the outer corner of the first pixel.
cv::Matx33d to_photo(const PhotoRegion& region) {
    if (!region.corners)
        return shift_by(region.pixels.tl());
    return cv::getPerspectiveTransform(outline_of(cv::Rect({}, region.pixels.size())).data(), region.corners->data());
}

}  // namespace

bool PhotoRegion::is_viewing_area_of(const recipes::Panel& panel) const {
    return std::abs(width_mm / panel.viewing.width - 1) < same_width &&
           std::abs(mm_per_px() * pixels.height / panel.viewing.height - 1) < same_height;
}

cv::Mat PhotoRegion::straightened(const cv::Mat& photo) const {
    if (!corners)
        return photo(pixels);
    cv::Mat straight;
    cv::warpPerspective(photo, straight, shift_by({-0.5, -0.5}) * to_photo(*this) * shift_by({0.5, 0.5}), pixels.size(),
                        cv::INTER_CUBIC | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
    return straight;
}

std::vector<cv::Point2f> PhotoRegion::in_photo(cv::Rect2d box) const {
    std::vector<cv::Point2f> outline = outline_of(box);
    cv::perspectiveTransform(outline, outline, to_photo(*this));
    return outline;
}

cv::Rect PhotoRegion::box_in_photo(cv::Rect box) const {
    return corners ? cv::boundingRect(in_photo(box)) : box + pixels.tl();
}

PhotoRegion region_within(const Corners& corners, double width_mm, const recipes::Panel& panel) {

    const auto side = [&](std::size_t from) { return cv::norm(corners.at((from + 1) % 4) - corners.at(from)); };
    const double across = (side(0) + side(2)) / 2;
    const double down = (side(1) + side(3)) / 2;
    // No slant at which glass can be searched halves a side, so beyond that the region is not the viewing area.
    const double viewing_shape = panel.viewing.height / panel.viewing.width;
    const bool is_viewing_area = std::abs(width_mm / panel.viewing.width - 1) < same_width &&
                                 std::abs(std::log2(down / across / viewing_shape)) < 1;
    const double shape = is_viewing_area ? viewing_shape : down / across;
    const double width_px = std::max(across, down / shape);
    return {{0, 0, cvRound(width_px), cvRound(width_px * shape)}, width_mm, corners};
}

recipes::Panel panel_as_photographed(recipes::Panel panel, const PhotoRegion& region) {
    panel.viewing = {region.width_mm, region.mm_per_px() * region.pixels.height};
    return panel;
}

}  // namespace lcmqa::inspection
