#include "inspection/vision/photo/photo_blotches.hpp"

#include "inspection/vision/measure/mark.hpp"
#include "inspection/vision/search/blotches.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// A lens and a near viewpoint together can take this much light from the corners.
constexpr double most_unevenness = 0.9;

Shading shading_of(const GreyPhoto& photo, const cv::Mat1b& claimed, cv::Size cells) {
    // In the dark, one sRGB step would be a large share of the light.
    constexpr double veil = 0.01;
    cv::Mat1f grey;
    cv::resize(photo.grey, grey, cells, 0, 0, cv::INTER_AREA);
    cv::Mat1b covered;
    cv::resize(claimed, covered, cells, 0, 0, cv::INTER_AREA);
    Shading shading{.known = cv::Mat(covered == 0)};
    cv::log(linear_light(grey) + veil, shading.light);
    return shading;
}

PhotoMark mark_of(const Blotch& blotch, cv::Size2d cell_px, double mm_per_px) {
    const auto in_pixels = [&](cv::Point2d cell) {
        return cv::Point2d(cell.x * cell_px.width, cell.y * cell_px.height);
    };
    std::vector<cv::Point> cells;
    cv::findNonZero(blotch.core.mask, cells);
    const Mark extents = extents_of({cells.begin(), cells.end()});
    const cv::Scalar middle = cv::mean(cells);
    const cv::Point2d centre =
        in_pixels(cv::Point2d(middle[0] + 0.5, middle[1] + 0.5) + cv::Point2d(blotch.core.box.tl())) * mm_per_px;
    const double cell_mm = cell_px.width * mm_per_px;
    const double length = (extents.length.px + 1) * cell_mm;
    const double width = (extents.width.px + 1) * cell_mm;
    const double semu = semu_index(blotch.mean_contrast, blotch.core.area * cell_mm * cell_mm);
    // A soft patch has no edge to measure.
    const auto uncertainty = [&](double extent) { return 0.3 * extent + 2 * cell_mm; };
    return {{.kind = recipes::DefectKind::mura,
             .centre = recipes::PointMm{centre.x, centre.y},
             .size = DefectSize{length, width, uncertainty(length), uncertainty(width)},
             // A lit screen counts as an even frame.
             .seen_in = recipes::Pattern::gray,
             .contrast = blotch.contrast,
             .semu = semu,
             .note = "may be a reflection or a shadow",
             .is_unproven = true},
            cv::Rect(in_pixels(blotch.core.box.tl()), in_pixels(blotch.core.box.br())),
            semu};
}

}  // namespace

std::vector<PhotoMark> find_photo_blotches(const GreyPhoto& photo, const cv::Mat1b& claimed, double tolerance) {
    constexpr int fewest_cells = 12;
    constexpr double most_cells = 1200;
    // A large screen is searched as from farther away.
    const double cell_px =
        std::max({shading_cell_mm / photo.mm_per_px, 1.0, std::max(photo.grey.cols, photo.grey.rows) / most_cells});
    const cv::Size cells(cvRound(photo.grey.cols / cell_px), cvRound(photo.grey.rows / cell_px));
    if (std::min(cells.width, cells.height) < fewest_cells)
        return {};
    const Shading shading = shading_of(photo, claimed, cells);
    if (cv::countNonZero(shading.known) < cells.area() / 4)
        return {};
    cv::Mat1b covered(cells, 0);
    std::vector<PhotoMark> marks;
    for (const Blotch& blotch :
         find_blotches(shading, {.tolerance = tolerance, .most_unevenness = most_unevenness}, covered))
        marks.push_back(mark_of(blotch, {1.0 * photo.grey.cols / cells.width, 1.0 * photo.grey.rows / cells.height},
                                photo.mm_per_px));
    return marks;
}

}  // namespace lcmqa::inspection
