#include "inspection/vision/search/proof.hpp"

#include <opencv2/core.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

/// A burr, a gasket or a shadow reaches no farther from the bezel than this.
constexpr double rim_mm = 0.25;
constexpr int largest_crowd = 30;

bool hugs_the_edge(const Scene& scene, const Background& frame, const Region& region) {
    const int reach = cvCeil(rim_mm * scene.lattice.pixels_per_mm());
    const auto is_within = [&](cv::Point pixel, int distance) {
        return std::ranges::any_of(std::array<cv::Point, 4>{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}}, [&](cv::Point way) {
            return !frame.is_visible(pixel + region.box.tl() + way * distance);
        });
    };
    std::vector<cv::Point> pixels;
    cv::findNonZero(region.mask, pixels);
    return std::ranges::all_of(pixels, [&](cv::Point pixel) { return is_within(pixel, reach); }) &&
           std::ranges::any_of(pixels, [&](cv::Point pixel) { return is_within(pixel, 2); });
}

/// The tracks that feed the dots run through the margin, along the rows and the columns.
bool may_be_a_track(const Scene& scene, const Defect& defect, const Region& region, const Mark& mark) {
    constexpr double most_slope = 0.03;
    if (mark.shape != Shape::line || scene.panel().active_area().contains(*defect.centre))
        return false;
    const cv::Point2d way = scene.lattice.millimetres_per_pixel(middle_of(region.box)) * mark.axis;
    return std::min(std::abs(way.x), std::abs(way.y)) < most_slope * cv::norm(way);
}

}  // namespace

void leave_unproven(Defect& defect, const Message& reason) {
    if (!defect.is_unproven && is_sized(defect.kind)) {
        defect.is_unproven = true;
        defect.note = reason;
    }
}

void question(Defect& defect, const Scene& scene, const Background& frame, const Region& region, const Mark& mark) {
    if (!is_sized(defect.kind))
        return;
    if (mark.blur.px >
        std::max(scene.settings.softest_edge_mm * scene.lattice.pixels_per_mm(), 2 * scene.optics.blur.px))
        leave_unproven(defect, say("mark.out_of_focus", "it is out of focus"));
    if (hugs_the_edge(scene, frame, region))
        leave_unproven(defect, say("mark.along_edge", "it lies along the edge"));
    if (scene.reference == nullptr && may_be_a_track(scene, defect, region, mark))
        leave_unproven(defect, say("mark.may_be_track", "it may be a track"));
}

void question_bands(std::span<Defect> defects, const Scene& scene) {
    const auto is_band = [&](const Defect& each) {
        return each.box && each.box->width > 4 * scene.lattice.pixels_per_mm() &&
               each.box->width > 5 * each.box->height;
    };
    if (std::ranges::any_of(defects, is_band))
        for (Defect& defect : defects)
            leave_unproven(defect, say("mark.may_be_band", "it may be the shutter's band"));
}

void question_margin(std::span<Defect> defects, const recipes::Panel& panel) {
    for (Defect& defect : defects)
        if (defect.centre && !panel.active_area().contains(*defect.centre) && !is_misshapen_dot(defect.kind))
            leave_unproven(defect, say("mark.may_be_print", "it may be printed in the margin"));
}

void question_crowd(std::span<Defect> defects, const Scene& scene) {
    if (scene.reference == nullptr &&
        std::ranges::count_if(defects, [](const Defect& each) { return is_sized(each.kind); }) > largest_crowd)
        for (Defect& defect : defects)
            leave_unproven(defect, say("mark.may_be_texture", "it may be a texture"));
}

}  // namespace lcmqa::inspection
