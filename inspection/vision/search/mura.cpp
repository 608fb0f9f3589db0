#include "inspection/vision/search/mura.hpp"

#include "inspection/vision/maths/robust.hpp"

#include <fmt/core.h>
#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// About the least that people notice in a patch a few millimetres wide.
constexpr float least_contrast = 0.018F;
constexpr double smoothing_mm = 0.25;

/// The dots whose level says something of the panel itself.
cv::Mat1b clear_dots(const Scene& scene, const Background& even) {
    cv::Mat1b marked(scene.panel().rows, scene.panel().columns, uchar{0});
    for (int y = 0; y < scene.map.box.height; y += 2) {
        const cv::Mat1b claims = scene.claimed(scene.map.box).row(y);
        if (cv::countNonZero(claims) == 0)
            continue;
        for (int x = 0; x < claims.cols; ++x)
            if (const int cell = scene.map.cell(y, x); claims(x) != 0) {
                const cv::Point at(cell % scene.map.cells.width, cell / scene.map.cells.width);
                if (scene.map.dots.contains(at))
                    marked(at - scene.map.dots.tl()) = 255;
            }
    }
    return cv::Mat1b(even.dots_measured() & ~marked);
}

/// Of the `clear` dots, against the surface that the `even` ones follow.
cv::Mat1f smoothed_contrast(const cv::Mat1f& levels, const cv::Mat1b& clear, const cv::Mat1b& even, double sigma_dots) {
    cv::Mat1f contrast(levels.size(), 0);
    cv::Mat1f(levels / cv::max(fit_surface(levels, even, 4), 1e-4) - 1).copyTo(contrast, clear);
    cv::Mat1f weight;
    clear.convertTo(weight, CV_32F, 1.0 / 255);
    cv::GaussianBlur(contrast, contrast, {0, 0}, sigma_dots);
    cv::GaussianBlur(weight, weight, {0, 0}, sigma_dots);
    // Where few dots are clear, as beside a dead line, the mean is noisier, and is not scaled up in full.
    cv::sqrt(weight, weight);
    return cv::Mat1f(contrast / cv::max(weight, 0.5));
}

/// The dots well away from any patch. A surface fitted to them all would sag into the patches.
cv::Mat1b away_from_patches(const cv::Mat1f& contrast, float certain) {
    Departures departures(contrast.size());
    grade(contrast, certain / 2, certain, departures);
    cv::Mat1b away(contrast.size(), 255);
    for (const Region& region : find_regions(departures, {}, 1))
        away(grown(region.box, std::min(region.box.width, region.box.height) / 2) & cv::Rect({}, away.size())) = 0;
    return away;
}

}  // namespace

std::vector<Defect> find_mura(const Scene& scene, const Background& even) {
    const recipes::SizeMm pitch = scene.panel().pitch;
    const cv::Mat1b clear = clear_dots(scene, even);
    const double sigma_dots = std::max(1.0, smoothing_mm / pitch.width);
    cv::Mat1f contrast = smoothed_contrast(even.dot_levels(), clear, clear, sigma_dots);
    const float certain = std::max(least_contrast, 6 * scatter(sample_of(contrast, clear)));
    const cv::Mat1b away = away_from_patches(contrast, certain);
    if (const int count = cv::countNonZero(away); count == away.size().area())
        return {};
    else if (count > away.size().area() / 2)
        contrast = smoothed_contrast(even.dot_levels(), clear, cv::Mat1b(clear & away), sigma_dots);
    Departures departures(contrast.size());
    grade(contrast, certain / 2, certain, departures);

    std::vector<Defect> defects;
    for (const Region& region : find_regions(departures, {}, 1)) {
        const cv::Mat1f depth(contrast(region.box) * region.sign);
        const double peak = cv::norm(depth, cv::NORM_INF, region.mask);
        std::vector<cv::Point> dots;
        const cv::Mat1b core = (depth >= peak / 2) & region.mask;
        cv::findNonZero(core, dots);
        std::vector<cv::Point2f> middles;
        for (const cv::Point dot : dots) {
            const recipes::PointMm middle = scene.panel().dot_area(region.box.y + dot.y, region.box.x + dot.x).centre();
            middles.emplace_back(middle.x, middle.y);
        }
        const Mark extents = extents_of(middles);
        const cv::Scalar centre = cv::mean(middles);
        const double area_mm2 = static_cast<double>(dots.size()) * pitch.width * pitch.height;
        const double semu = semu_index(cv::mean(depth, core)[0], area_mm2);
        const recipes::RectMm area{scene.panel().dot_area(region.box.y, region.box.x).corner,
                                   {region.box.width * pitch.width, region.box.height * pitch.height}};
        const double doubt_mm = pitch.width + 0.1 * extents.length.px;
        defects.push_back({.kind = recipes::DefectKind::mura,
                           .centre = recipes::PointMm{centre[0], centre[1]},
                           .size = DefectSize{extents.length.px + pitch.width / 2, extents.width.px + pitch.width / 2,
                                              doubt_mm, doubt_mm},
                           .box = scene.lattice.box_of(area),
                           .seen_in = even.light().pattern(),
                           .contrast = region.sign * peak,
                           .semu = semu,
                           .note = fmt::format("contrast {:.1f}%, SEMU {:.1f}", 100 * region.sign * peak, semu)});
    }
    return defects;
}

}  // namespace lcmqa::inspection
