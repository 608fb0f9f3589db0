#include "inspection/vision/search/leftovers.hpp"

#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/measure/mark.hpp"

#include <algorithm>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

/// Mura is faint.
constexpr double strongest_mura = 0.2;

/// People judge evenness on a mid grey. A patch must be so many times as strong to be as plain in another frame.
double tolerance_of(View view, const recipes::Panel& panel) {
    const double in_margin = view.zone == Zone::margin ? 2 : 1;
    switch (view.pattern) {
    case Pattern::gray:
        return in_margin;
    case Pattern::black:
    case Pattern::unlit:
        return 4 * in_margin;
    case Pattern::side:
        return 12;
    default:
        return in_margin * (view.pattern == bright_pattern(panel) ? 1.5 : 2.5);
    }
}

Defect defect_of(const Blotch& blotch, View view, const recipes::Panel& panel) {
    std::vector<cv::Point> cells;
    cv::findNonZero(blotch.core.mask, cells);
    std::vector<cv::Point2f> middles;
    for (const cv::Point cell : cells) {
        const recipes::PointMm middle = area_of({cell + blotch.core.box.tl(), cv::Size(1, 1)}, panel).centre();
        middles.emplace_back(middle.x, middle.y);
    }
    const Mark extents = extents_of(middles);
    const cv::Scalar centre = cv::mean(middles);
    const double uncertainty_mm = shading_cell_mm + 0.15 * extents.length.px;
    Defect defect{.kind = recipes::DefectKind::unexplained,
                  .centre = recipes::PointMm{centre[0], centre[1]},
                  .size = DefectSize{extents.length.px + shading_cell_mm / 2, extents.width.px + shading_cell_mm / 2,
                                     uncertainty_mm, uncertainty_mm},
                  .seen_in = view.pattern,
                  .contrast = blotch.contrast,
                  .note = say("mark.contrast", "contrast {:.1f}%", 100 * blotch.contrast)};
    if (view.zone == Zone::dots && recipes::can_show(panel, view.pattern) &&
        std::abs(blotch.contrast) < strongest_mura) {
        defect.kind = recipes::DefectKind::mura;
        defect.semu = semu_index(blotch.mean_contrast, blotch.core.area * shading_cell_mm * shading_cell_mm);
        defect.note =
            say("mark.contrast_and_semu", "contrast {:.1f}%, SEMU {:.1f}", 100 * blotch.contrast, *defect.semu);
    }
    return defect;
}

}  // namespace

std::vector<Defect> find_leftovers(const Shadings& shadings, const recipes::Panel& panel, const Lattice* lattice,
                                   const Reference* reference, const recipes::VisionSettings& settings) {
    std::vector<View> views;
    for (const auto& [view, shading] : shadings)
        views.push_back(view);
    std::ranges::stable_sort(views, {}, [&](View view) { return tolerance_of(view, panel); });

    const auto search = [&](View view, cv::Mat1b& covered) {
        const double tolerance = tolerance_of(view, panel);
        BlotchLimits limits{tolerance * settings.blotch_tolerance / settings.sensitivity,
                            settings.most_unevenness * (tolerance > 3 ? 2 : 1)};
        if (reference == nullptr || !reference->shadings.contains(view))
            return find_blotches(shadings.at(view), limits, covered);
        const UsualShading& usual = reference->shadings.at(view);
        ScaleTables allowed;
        std::ranges::transform(usual.spread, allowed.begin(),
                               [&](const cv::Mat1f& spread) { return cv::Mat1f(spread * settings.reference_margin); });
        limits.usual = &allowed;
        return find_blotches(less(shadings.at(view), usual.typical), limits, covered);
    };
    // Most frames have nothing, which can be learnt of all at once.
    std::vector<uchar> has_any(views.size());
    in_parallel(views.size(), [&](std::size_t i) {
        cv::Mat1b nothing(grid_size(panel), 0);
        has_any[i] = search(views[i], nothing).empty() ? 0 : 1;
    });

    std::vector<Defect> defects;
    cv::Mat1b covered(grid_size(panel), 0);
    for (std::size_t i = 0; i < views.size(); ++i)
        for (const Blotch& blotch : has_any[i] != 0 ? search(views[i], covered) : std::vector<Blotch>()) {
            Defect& defect = defects.emplace_back(defect_of(blotch, views[i], panel));
            defect.is_unproven = reference == nullptr && defect.kind == recipes::DefectKind::mura;
            if (lattice != nullptr)
                defect.box = lattice->box_of(area_of(blotch.core.box, panel));
        }
    return defects;
}

}  // namespace lcmqa::inspection
