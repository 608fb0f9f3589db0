#include "inspection/vision/search/surface_marks.hpp"

#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/measure/fit_line.hpp"
#include "inspection/vision/measure/tangles.hpp"
#include "inspection/vision/reference/reference.hpp"
#include "inspection/vision/search/proof.hpp"

#include <algorithm>

namespace lcmqa::inspection {
namespace {

using recipes::DefectKind;

constexpr std::size_t most_fitted_in_a_tangle = 4;
/// A scratch may shine and hold back no light. What is wider than this and does so is likelier a glint.
constexpr double widest_clear_scratch_mm = 0.15;

}  // namespace

SurfaceMarks::SurfaceMarks(Scene& scene, const FrameSearch& unlit, const Background& backlit)
    : scene_(scene), backlit_(backlit) {
    const std::vector<Region> regions = scene.regions_in(unlit);
    learn_depth(unlit.background(), regions);
    under_front_lamp_ = measure_all(unlit.background(), regions);
}

void SurfaceMarks::learn_depth(const Background& frame, const std::vector<Region>& regions) {
    constexpr std::size_t enough = 8;
    const double largest_px = 0.7 * scene_.lattice.pixels_per_mm();
    std::vector<const Region*> compact;
    for (const Region& region : regions)
        if (compact.size() < enough && std::max(region.box.width, region.box.height) < largest_px &&
            2 * region.area > region.box.area())
            compact.push_back(&region);
    std::vector<std::optional<Depth>> each(compact.size());
    in_parallel(compact.size(), [&](std::size_t i) {
        const Region& region = *compact[i];
        const Blur blur = with_any_depth(scene_.optics.at(middle_of(region.box)));
        const Patch patch = frame.patch(region, margin_for(blur), region.sign, scene_.claimed);
        each[i] = depth_of(measure_mark(patch, blur, nullptr), scene_.optics.at(middle_of(region.box)));
    });
    std::vector<Depth> depths;
    for (const std::optional<Depth>& depth : each)
        if (depth)
            depths.push_back(*depth);
    own_depth_ = pooled(depths);
    if (scene_.reference != nullptr && scene_.reference->depth)
        depths.push_back(*scene_.reference->depth);
    depth_ = pooled(depths);
}

Blur SurfaceMarks::blur_at(const Region& region) const {
    return blur_on_surface(scene_.optics.at(middle_of(region.box)), depth_);
}

SurfaceMarks::Views SurfaceMarks::views_of(const Background& frame, const Region& region) const {
    const int margin = margin_for(blur_at(region));
    Views views{frame.patch(region, margin, region.sign, scene_.claimed),
                backlit_.patch(region, margin, -1, scene_.claimed)};
    views.through.multiplies = true;
    return views;
}

std::vector<SurfaceMarks::Measured> SurfaceMarks::measure(const Background& frame, const Region& region,
                                                          bool fitted) const {
    const Blur blur = blur_at(region);
    const auto mark_in = [&](const Views& views, bool is_fitted) {
        return is_fitted ? measure_mark(views.own, blur, &views.through) : measure_outline(views.own, blur);
    };
    std::vector<Measured> found;
    const auto add = [&](const Region& own, const Views& views, const Mark& mark) {
        const Strength held_back = strength_nearby(mark.cover, views.through);
        // Where the backlight cannot be seen, nothing speaks against the mark.
        found.push_back({&frame, own, views.own, mark, std::min(1.0, held_back.value + held_back.deviation)});
    };

    Views views = views_of(frame, region);
    Mark mark = mark_in(views, fitted);
    // What a broad bar's model leaves over is its own corners.
    const bool is_thin =
        mark.shape == Shape::line && mark.width.px < 2 * widest_clear_scratch_mm * scene_.lattice.pixels_per_mm();
    Tangle tangle = fitted && is_thin ? untangle(views.own, region.sign, mark, blur) : Tangle{};
    if (!tangle.others.empty()) {
        Views clear = views_of(frame, region);
        tangle.leave_out_others(clear.own, blur);
        tangle.leave_out_others(clear.through, blur);
        if (const auto line = fit_line(clear.own, blur, &clear.through)) {
            mark = *line;
            tangle = untangle(views.own, region.sign, mark, blur);
        }
    }
    add(region, views, mark);
    for (std::size_t i = 0; i < tangle.others.size(); ++i) {
        views = views_of(frame, tangle.others[i]);
        tangle.leave_out_line(views.own);
        tangle.leave_out_line(views.through);
        add(tangle.others[i], views, mark_in(views, i < most_fitted_in_a_tangle));
    }
    return found;
}

std::vector<SurfaceMarks::Measured> SurfaceMarks::measure_all(const Background& frame,
                                                              const std::vector<Region>& regions) const {
    std::vector<std::vector<Measured>> each(regions.size());
    in_parallel(regions.size(), [&](std::size_t i) { each[i] = measure(frame, regions[i], i < most_fitted_marks); });
    std::vector<Measured> all;
    for (std::vector<Measured>& some : each)
        std::ranges::move(some, std::back_inserter(all));
    return all;
}

/// Grazing light is caught by what lies on the polarizer, and passes over what lies under it.
bool SurfaceMarks::shines(const Measured& measured, const Background& side) const {
    const int margin = margin_for(blur_at(measured.region));
    const Strength glow = strength_nearby(measured.mark.cover, side.patch(measured.region, margin, 1, {}));
    const double front = measured.frame == &side ? 0 : strength_of(measured.mark.cover, measured.patch).value;
    return glow.value > 6 * glow.deviation && glow.value > 3 * side.level() && glow.value > 0.6 * front;
}

std::optional<Defect> SurfaceMarks::defect_of(const Measured& measured, const Background* side) const {
    const auto& [frame, region, patch, mark, opacity] = measured;
    Defect defect = scene_.defect_of(kind_of(mark.shape), mark, patch, region, frame->light().pattern());
    const bool is_small = defect.size->length_mm < scene_.settings.largest_dust_mm;
    const bool is_shining = side != nullptr && shines(measured, *side);
    const bool is_clear = opacity < scene_.settings.proven_opacity;
    if (mark.shape == Shape::blob && is_small && is_shining) {
        defect.kind = DefectKind::dust;
    } else if (frame == side && mark.shape != Shape::line && is_clear) {
        // Of what only side light shows, a scratch is a defect. A small glint is not, and a smear may be.
        if (is_small)
            return std::nullopt;
        defect.kind = DefectKind::unexplained;
    } else if (is_clear &&
               !(is_shining && mark.shape == Shape::line && defect.size->width_mm < widest_clear_scratch_mm)) {
        leave_unproven(defect, say("mark.may_be_reflection", "it may be a reflection"));
    }
    question(defect, scene_, *frame, region, mark);
    return defect;
}

std::vector<Defect> SurfaceMarks::name(const FrameSearch* side) {
    const Background* side_light = side != nullptr ? &side->background() : nullptr;
    std::vector<Measured> all = std::move(under_front_lamp_);
    for (const Measured& each : all)
        scene_.claim(each.region);
    if (side != nullptr) {
        std::vector<Region> regions = scene_.regions_in(*side);
        std::erase_if(regions, [](const Region& region) { return region.sign < 0; });
        std::ranges::move(measure_all(*side_light, regions), std::back_inserter(all));
    }
    std::vector<std::optional<Defect>> named(all.size());
    in_parallel(all.size(), [&](std::size_t i) { named[i] = defect_of(all[i], side_light); });

    // A bright dot or a pinhole can still be seen beside and through dust.
    for (const bool dust : {true, false})
        for (std::size_t i = 0; i < all.size(); ++i)
            if (named[i] && (named[i]->kind == DefectKind::dust) == dust)
                scene_.claim(all[i].region, *named[i]);
    std::vector<Defect> defects;
    for (const std::optional<Defect>& defect : named)
        if (defect)
            defects.push_back(*defect);
    question_crowd(defects, scene_);
    return defects;
}

}  // namespace lcmqa::inspection
