#include "inspection/vision/dots/misshapen_dots.hpp"

#include "inspection/vision/maths/gaussian.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::DefectKind;
using recipes::Pattern;

/// A bulge that fills this share of the gap cannot be told from one that touches the next dot.
constexpr double bridged_share = 0.8;

/// One side of a dot, and how a mark lies against it. Distances are in mm, and count outwards from the side.
struct Side {
    cv::Point2d middle;
    cv::Point2d outward;
    /// From this side of the dot to the opposite one.
    double dot_mm = 0;
    /// From the side's middle, along it, to where the next dot begins.
    double to_next_mm = 0;
    /// None at the edge of the active area.
    std::optional<double> gap_mm;

    double innermost = 1e9;
    double outermost = -1e9;
    double first = 1e9;
    double last = -1e9;

    double beyond(cv::Point2d point) const { return outward.dot(point - middle); }
    double along(cv::Point2d point) const { return outward.cross(point - middle); }
    double thickness() const { return outermost - innermost; }
};

cv::Point2d millimetres_at(const Scene& scene, const Patch& patch, cv::Point2d pixel) {
    const recipes::PointMm point = scene.lattice.millimetres_at(patch.in_frames(pixel));
    return {point.x, point.y};
}

/// Where the mark has half its height, between the pixels.
std::vector<cv::Point2d> outline_of(const Scene& scene, const Patch& patch, const Mark& mark) {
    const double half = cv::norm(mark.cover, cv::NORM_INF) / 2;
    std::vector<cv::Point2d> outline;
    for (int y = 0; y + 1 < mark.cover.rows; ++y)
        for (int x = 0; x + 1 < mark.cover.cols; ++x)
            for (const cv::Point step : {cv::Point(1, 0), {0, 1}}) {
                const double here = mark.cover(y, x) - half;
                const double there = mark.cover(y + step.y, x + step.x) - half;
                if ((here < 0) != (there < 0))
                    outline.push_back(
                        millimetres_at(scene, patch, cv::Point2d(x, y) + cv::Point2d(step) * (here / (here - there))));
            }
    return outline;
}

std::vector<Side> sides_of(cv::Point dot, const recipes::Panel& panel, const std::vector<cv::Point2d>& outline) {
    const recipes::PointMm centre = panel.dot_area(dot.y, dot.x).centre();
    std::vector<Side> sides;
    for (const cv::Point way : {cv::Point(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
        Side side{.outward = way, .dot_mm = way.x != 0 ? panel.dot.width : panel.dot.height};
        side.to_next_mm =
            way.x != 0 ? panel.pitch.height - panel.dot.height / 2 : panel.pitch.width - panel.dot.width / 2;
        side.middle = cv::Point2d(centre.x, centre.y) + side.outward * (side.dot_mm / 2);
        if (cv::Rect(0, 0, panel.columns, panel.rows).contains(dot + way))
            side.gap_mm = (way.x != 0 ? panel.pitch.width : panel.pitch.height) - side.dot_mm;
        for (const cv::Point2d point : outline) {
            side.innermost = std::min(side.innermost, side.beyond(point));
            side.outermost = std::max(side.outermost, side.beyond(point));
            side.first = std::min(side.first, side.along(point));
            side.last = std::max(side.last, side.along(point));
        }
        sides.push_back(side);
    }
    return sides;
}

/// It is open to the side and lies towards it. A hole that goes on into the next dot is more than a bite.
bool is_bitten(const Side& side, double blur_mm) {
    return side.outermost > -blur_mm / 2 && side.innermost < 0 && side.innermost > -0.65 * side.dot_mm &&
           std::max(-side.first, side.last) < side.to_next_mm + blur_mm &&
           (!side.gap_mm || side.outermost < std::max(*side.gap_mm, 1.2 * blur_mm) + blur_mm / 2);
}

/// It lies in the gap, or stands on the side where there is only margin.
bool is_swollen(const Side& side, double blur_mm) {
    const double slack = 2 * blur_mm;
    return side.innermost > -slack && side.outermost > 0 &&
           (side.gap_mm ? side.outermost < *side.gap_mm + slack : side.innermost < slack);
}

/// A gap is about as narrow as the blur, which keeps the light of what fills it, though not its outline.
Extent filled_width_px(const Scene& scene, const Patch& patch, const Side& side, cv::Point dot) {
    const double per_mm = 1 / std::sqrt(std::abs(cv::determinant(scene.lattice.millimetres_per_pixel(patch.box.tl()))));
    const double length_px = (side.last - side.first) * per_mm;
    const double reach_px = std::max(1.0, length_px / 3);
    double light = 0;
    double squared_weights = 0;
    for (int y = 0; y < patch.box.height; ++y)
        for (int x = 0; x < patch.box.width; ++x) {
            if (patch.usable(y, x) == 0)
                continue;
            const double from_middle =
                (side.along(millimetres_at(scene, patch, cv::Point(x, y))) - (side.first + side.last) / 2) * per_mm;
            const double weight = std::max(0.0, 1 - std::abs(from_middle) / reach_px) / reach_px;
            light += weight * patch.signal(y, x);
            squared_weights += weight * weight;
        }
    const double swing = std::abs(scene.dots[Pattern::all_on](dot) - scene.dots[Pattern::all_off](dot));
    const double full = std::max(swing, patch.noise) * blurred_bar(0, std::max(1.0, length_px / scene.optics.blur.px));
    return {light / full, std::hypot(patch.noise * std::sqrt(squared_weights), 0.06 * light) / full};
}

}  // namespace

std::optional<Defect> as_misshapen_dot(const Scene& scene, Defect seen, bool lacks_drive, const Patch& patch,
                                       const Mark& mark) {
    const recipes::Panel& panel = scene.panel();
    const cv::Point dot = scene.lattice.nearest_dot(*seen.centre);
    const double mm_per_px = 1 / scene.lattice.pixels_per_mm();
    const double blur_mm = scene.optics.blur.px * mm_per_px;

    std::vector<Side> sides = sides_of(dot, panel, outline_of(scene, patch, mark));
    std::erase_if(sides, [&](const Side& side) { return !(lacks_drive ? is_bitten : is_swollen)(side, blur_mm); });
    if (sides.empty())
        return std::nullopt;
    const Side side = std::ranges::min(sides, {}, &Side::thickness);

    // A mark's outline is smooth, and an edge's flaw has corners.
    const double doubt_mm = std::hypot(seen.size->width_uncertainty_mm, 0.7 * blur_mm);
    DefectSize size{side.last - side.first, lacks_drive ? -side.innermost : side.outermost,
                    std::max(doubt_mm, seen.size->length_uncertainty_mm), doubt_mm};
    seen.kind = lacks_drive ? DefectKind::bite : DefectKind::bulge;
    if (!lacks_drive && side.gap_mm) {
        const Extent filled = filled_width_px(scene, patch, side, dot);
        size.width_mm = std::clamp(filled.px * mm_per_px, 0.0, *side.gap_mm);
        size.width_uncertainty_mm = 2 * filled.doubt_px * mm_per_px;
        if (size.width_mm >= bridged_share * *side.gap_mm)
            seen.kind = DefectKind::bridge;
    }
    seen.size = size;
    seen.row = dot.y;
    seen.col = dot.x;
    return seen;
}

}  // namespace lcmqa::inspection
