#include "inspection/vision/search/lit_defects.hpp"

#include "inspection/vision/dots/misshapen_dots.hpp"
#include "inspection/vision/dots/sub_pixels.hpp"
#include "inspection/vision/maths/in_parallel.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::DefectKind;
using recipes::PanelType;
using recipes::Pattern;

/// As shares of the step between a blank and a full picture.
constexpr float least_contrast = 0.14F;
/// The eye is far keener on a TFT's black.
constexpr float least_contrast_on_black = 0.012F;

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

/// A driven dot that lacks a piece has a pinhole, unless the piece is at its edge.
Defect name_on_monochrome(const Scene& scene, Pattern pattern, const Region& region, const Patch& patch,
                          const Mark& mark) {
    const recipes::Panel& panel = scene.panel();
    Defect defect = scene.defect_of(DefectKind::lit_spot, mark, patch, region, pattern);
    if (pattern != Pattern::all_on)
        return defect;
    const bool lacks_drive = region.sign == (panel.type == PanelType::positive ? 1 : -1);
    if (lacks_drive && panel.active_area().contains(*defect.centre))
        defect.kind = DefectKind::pinhole;
    return as_misshapen_dot(scene, defect, lacks_drive, patch, mark).value_or(defect);
}

/// A mark too faint to be found with the module off can still be proven there, once its place and shape are known.
bool shows_unlit(const Scene& scene, const Background& unlit, const Region& region, const Mark& mark) {
    constexpr double least_unlit_contrast = 0.05;
    if (cv::countNonZero(scene.claimed(region.box) == claimed_by_dust) > 0)
        return false;
    const Strength strength =
        strength_of(mark.cover, unlit.patch(region, margin_for(scene.optics.blur), 1, scene.claimed));
    return std::abs(strength.value) > std::max(8 * strength.deviation, least_unlit_contrast * unlit.level());
}

void search(Scene& scene, const Background& frame, const Background& unlit, float least, const DeadDots& dead,
            std::vector<Defect>& defects) {
    const Pattern pattern = frame.light().pattern();
    const std::vector<Region> regions = frame.find_regions(least, scene.claimed);
    std::vector<std::vector<Defect>> found(regions.size());
    in_parallel(regions.size(), [&](std::size_t i) {
        const Region& region = regions[i];
        const Blur& blur = scene.optics.blur;
        Patch patch = frame.patch(region, margin_for(blur), region.sign, scene.claimed);
        patch.multiplies = pattern == Pattern::white;
        const Mark mark = i < most_fitted_marks ? measure_mark(patch, blur, nullptr) : measure_outline(patch, blur);
        found[i] = scene.panel().is_tft() ? name_on_tft(scene, dead, pattern, region, patch, mark)
                                          : std::vector{name_on_monochrome(scene, pattern, region, patch, mark)};
        if (found[i].front().kind == DefectKind::lit_spot && shows_unlit(scene, unlit, region, mark))
            found[i].front().kind = kind_of(mark.shape);
    });
    for (std::size_t i = 0; i < regions.size(); ++i) {
        scene.claim(regions[i]);
        defects.insert(defects.end(), found[i].begin(), found[i].end());
    }
}

}  // namespace

std::vector<Defect> find_lit_defects(Scene& scene, const Background& blank, const Background& full,
                                     const Background& unlit, const DeadDots& dead) {
    const auto longer = static_cast<float>(blank.light().exposure_ms() / full.light().exposure_ms());
    const float step = std::abs(full.level() - blank.level() / longer);
    const float on_blank = scene.panel().is_tft() ? std::max(least_contrast_on_black * step * longer, blank.level())
                                                  : least_contrast * step * longer;
    std::vector<Defect> defects;
    search(scene, blank, unlit, on_blank, dead, defects);
    search(scene, full, unlit, least_contrast * step, dead, defects);
    return defects;
}

}  // namespace lcmqa::inspection
