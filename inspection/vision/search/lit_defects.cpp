#include "inspection/vision/search/lit_defects.hpp"

#include "inspection/vision/dots/misshapen_dots.hpp"
#include "inspection/vision/dots/sub_pixels.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/search/proof.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::DefectKind;
using recipes::PanelType;
using recipes::Pattern;

/// Whether sub-pixels explain a mark as well as a spot does. A spot's outline is free, so it may fit a little better.
bool sub_pixels_explain(const SubPixelFit& fit, const Mark& spot, const Patch& patch) {
    const double unexplained = fit.squared_error - cv::countNonZero(patch.usable);
    const double allowance = fit.sub_pixels.size() == 1 ? 0.06 : 0.015;
    return !fit.sub_pixels.empty() && unexplained < 0.15 * fit.energy &&
           fit.squared_error < spot.squared_error + allowance * fit.energy;
}

std::vector<Defect> name_on_tft(const Scene& scene, const DeadDots& dead, Pattern pattern, const Region& region,
                                const Patch& patch, const Mark& mark) {
    const bool bright = pattern == Pattern::black && region.sign > 0;
    const bool dark = pattern == Pattern::white && region.sign < 0;
    if (const SubPixelFit fit = bright || dark ? fit_sub_pixels(scene, patch) : SubPixelFit{};
        sub_pixels_explain(fit, mark, patch)) {
        // A dark spot lets some light through, and the colour under it still switches.
        const float most_response = fit.sub_pixels.size() == 1 ? 0.5F : 0.2F;
        if (bright ||
            std::ranges::all_of(fit.sub_pixels, [&](cv::Point at) { return dead.response(at) < most_response; })) {
            std::vector<Defect> defects;
            for (const cv::Point at : fit.sub_pixels)
                defects.push_back(scene.dot_defect(bright ? DefectKind::bright_dot : DefectKind::dark_dot, at.y,
                                                   at.x / 3, static_cast<recipes::Channel>(at.x % 3), pattern));
            return defects;
        }
    }
    return {scene.defect_of(DefectKind::lit_spot, mark, patch, region, pattern)};
}

/// A hole shows only where a dot is driven. So one that goes on across a gap is fitted again, with the gap in its
/// model.
Defect pinhole_across_gaps(const Scene& scene, const Defect& rough, const Region& region, Patch patch,
                           const Blur& blur) {
    const recipes::Panel& panel = scene.panel();
    const cv::Point dot = scene.lattice.nearest_dot(*rough.centre);
    const recipes::PointMm middle = panel.dot_area(dot.y, dot.x).centre();
    const double reach_mm = rough.size->width_mm / 2;
    if (std::abs(rough.centre->x - middle.x) + reach_mm < panel.pitch.width / 2 &&
        std::abs(rough.centre->y - middle.y) + reach_mm < panel.pitch.height / 2)
        return rough;
    patch.expected = cv::Mat1f(cv::max((scene.dots[Pattern::all_off](dot) - patch.expected) * region.sign, 0));
    patch.multiplies = true;
    Defect whole = scene.defect_of(rough.kind, measure_mark(patch, blur, nullptr), patch, region, Pattern::all_on);
    whole.contrast = rough.contrast;
    return whole;
}

/// A driven dot that lacks a piece has a pinhole, unless the piece is at its edge.
Defect name_on_monochrome(const Scene& scene, Pattern pattern, const Region& region, const Patch& patch,
                          const Mark& mark, const Blur& blur) {
    const recipes::Panel& panel = scene.panel();
    Defect defect = scene.defect_of(DefectKind::lit_spot, mark, patch, region, pattern);
    if (pattern != Pattern::all_on)
        return defect;
    const bool lacks_drive = region.sign == (panel.type == PanelType::positive ? 1 : -1);
    if (lacks_drive && panel.active_area().contains(*defect.centre))
        defect.kind = DefectKind::pinhole;
    if (const auto misshapen = as_misshapen_dot(scene, defect, lacks_drive, patch, mark))
        return *misshapen;
    const bool is_fitted_hole =
        defect.kind == DefectKind::pinhole && mark.shape != Shape::line && std::isfinite(mark.squared_error);
    return is_fitted_hole ? pinhole_across_gaps(scene, defect, region, patch, blur) : defect;
}

/// A mark too faint to be found with the module off can still be proven there, once its place and shape are known.
bool shows_unlit(const Scene& scene, const Background& unlit, const Region& region, const Mark& mark,
                 const Blur& blur) {
    if (cv::countNonZero(scene.claimed(region.box) == claimed_by_dust) > 0)
        return false;
    const Strength strength = strength_of(mark.cover, unlit.patch(region, margin_for(blur), 1, scene.claimed));
    return std::abs(strength.value) > std::max(8 * strength.deviation, double{unlit.least()});
}

void search(Scene& scene, const FrameSearch& search, const Background& unlit, const DeadDots& dead,
            std::vector<Defect>& defects) {
    const Background& frame = search.background();
    const Pattern pattern = frame.light().pattern();
    const std::vector<Region> regions = scene.regions_in(search);
    std::vector<std::vector<Defect>> found(regions.size());
    in_parallel(regions.size(), [&](std::size_t i) {
        const Region& region = regions[i];
        // Most lie in the cell. One on the backlight is softer.
        Blur blur = scene.optics.at(middle_of(region.box));
        blur.softer_px = 0.25 * blur.px;
        Patch patch = frame.patch(region, margin_for(blur), region.sign, scene.claimed);
        patch.multiplies = pattern == Pattern::white;
        const Mark mark = i < most_fitted_marks ? measure_mark(patch, blur, nullptr) : measure_outline(patch, blur);
        found[i] = scene.panel().is_tft() ? name_on_tft(scene, dead, pattern, region, patch, mark)
                                          : std::vector{name_on_monochrome(scene, pattern, region, patch, mark, blur)};
        Defect& first = found[i].front();
        if (first.kind == DefectKind::lit_spot &&
            (mark.shape == Shape::line || shows_unlit(scene, unlit, region, mark, blur)))
            first.kind = kind_of(mark.shape);
        question(first, scene, frame, region, mark);
        // Among millions of pixels, grain and moiré now and then just pass the threshold.
        if (cv::norm(frame.excess(region.box, {}), cv::NORM_INF, region.mask) < 1.25 * search.threshold())
            leave_unproven(first, say("mark.may_be_texture", "it may be a texture"));
    });
    const std::size_t first = defects.size();
    for (std::size_t i = 0; i < regions.size(); ++i) {
        scene.claim(regions[i], found[i].front());
        defects.insert(defects.end(), found[i].begin(), found[i].end());
    }
    question_crowd(std::span(defects).subspan(first), scene);
    question_bands(std::span(defects).subspan(first), scene);
}

}  // namespace

std::vector<Defect> find_lit_defects(Scene& scene, const FrameSearch& blank, const FrameSearch& full,
                                     const Background& unlit, const DeadDots& dead) {
    std::vector<Defect> defects;
    search(scene, blank, unlit, dead, defects);
    search(scene, full, unlit, dead, defects);
    return defects;
}

}  // namespace lcmqa::inspection
