#include "inspection/vision/search/surface_marks.hpp"

#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/measure/fit_line.hpp"
#include "inspection/vision/measure/tangles.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::DefectKind;

/// Fainter than this against the glass, a mark is lost in a polarizer's own grain.
constexpr float least_contrast = 0.05F;
/// Side light must make a mark stand out by half again.
constexpr float least_side_contrast = 0.5F;
/// What is larger or longer than this is not passed as dust, however it shines.
constexpr double largest_dust_mm = 0.5;
constexpr std::size_t most_fitted_in_a_tangle = 4;

/// A bezel that sits a little off centre shows as a long, shallow strip along the edge of the viewing area.
bool is_bezel(const Scene& scene, const Region& region) {
    constexpr double deepest_mm = 0.4;
    const recipes::RectMm view = scene.panel().viewing_area();
    if (std::max(region.box.width, region.box.height) < 0.3 * view.size.height * scene.lattice.pixels_per_mm())
        return false;
    const recipes::RectMm inner{{view.corner.x + deepest_mm, view.corner.y + deepest_mm},
                                {view.size.width - 2 * deepest_mm, view.size.height - 2 * deepest_mm}};
    std::vector<cv::Point> pixels;
    cv::findNonZero(region.mask, pixels);
    int at_the_edge = 0;
    const cv::Rect mapped = grown({{}, scene.map.box.size()}, -2);
    for (const cv::Point pixel : pixels) {
        if (inner.contains(scene.lattice.millimetres_at(pixel + region.box.tl())))
            return false;
        const cv::Point at = pixel + region.box.tl() - scene.map.box.tl();
        at_the_edge += !mapped.contains(at) || scene.map.cell(at) == scene.map.cells.area() ? 1 : 0;
    }
    // A scratch beside the edge does not run on out of sight all along its length.
    return at_the_edge > std::max(region.box.width, region.box.height) / 2;
}

class SurfaceSearch {
public:
    SurfaceSearch(Scene& scene, const Background* side, const Background& backlit)
        : scene_(scene), side_(side), backlit_(backlit), margin_(margin_for(scene.optics.blur)) {}

    void search(const Background& frame, float least, std::vector<Defect>& defects);
    /// A bright dot or a pinhole can still be seen beside and through dust.
    void reopen_dust();

private:
    /// A region in the frame that shows it, and with light shining through it.
    struct Views {
        Patch own;
        Patch through;
    };

    Views views_of(const Background& frame, const Region& region) const;
    Mark measure(const Views& views, bool fitted) const;
    std::optional<Defect> name(const Background& frame, const Region& region, const Views& views,
                               const Mark& mark) const;
    std::vector<Defect> defects_in(const Background& frame, const Region& region, bool fitted) const;
    bool shines(const Mark& mark, const Region& region, double front_strength) const;

    Scene& scene_;
    const Background* side_;
    const Background& backlit_;
    int margin_;
    std::vector<Region> dust_;
    std::vector<Region> others_;
};

/// Grazing light is caught by what lies on the polarizer, and passes over what lies under it.
bool SurfaceSearch::shines(const Mark& mark, const Region& region, double front_strength) const {
    if (side_ == nullptr)
        return false;
    const Strength glow = strength_of(mark.cover, side_->patch(region, margin_, 1, scene_.claimed));
    return glow.value > 6 * glow.deviation && glow.value > 3 * side_->level() && glow.value > 0.6 * front_strength;
}

SurfaceSearch::Views SurfaceSearch::views_of(const Background& frame, const Region& region) const {
    Views views{frame.patch(region, margin_, region.sign, scene_.claimed),
                backlit_.patch(region, margin_, -1, scene_.claimed)};
    views.through.multiplies = true;
    return views;
}

Mark SurfaceSearch::measure(const Views& views, bool fitted) const {
    const Blur& blur = scene_.optics.blur;
    return fitted ? measure_mark(views.own, blur, &views.through) : measure_outline(views.own, blur);
}

std::optional<Defect> SurfaceSearch::name(const Background& frame, const Region& region, const Views& views,
                                          const Mark& mark) const {
    Defect defect = scene_.defect_of(kind_of(mark.shape), mark, views.own, region, frame.light().pattern());
    const bool by_side_light = &frame == side_;
    const double front_strength = by_side_light ? 0 : strength_of(mark.cover, views.own).value;
    if (mark.shape == Shape::blob && defect.size->length_mm < largest_dust_mm && shines(mark, region, front_strength))
        defect.kind = DefectKind::dust;
    // Of what only side light shows, a scratch is a defect. A glint that takes no light from the picture is not.
    else if (by_side_light && mark.shape != Shape::line && strength_of(mark.cover, views.through).value < 0.1)
        return std::nullopt;
    return defect;
}

std::vector<Defect> SurfaceSearch::defects_in(const Background& frame, const Region& region, bool fitted) const {
    const Blur& blur = scene_.optics.blur;
    Views views = views_of(frame, region);
    Mark mark = measure(views, fitted);
    Tangle tangle = fitted && mark.shape == Shape::line ? untangle(views.own, region.sign, mark, blur) : Tangle{};
    if (!tangle.others.empty()) {
        Views clear = views_of(frame, region);
        tangle.leave_out_others(clear.own, blur);
        tangle.leave_out_others(clear.through, blur);
        if (const auto line = fit_line(clear.own, blur, &clear.through)) {
            mark = *line;
            tangle = untangle(views.own, region.sign, mark, blur);
        }
    }

    std::vector<Defect> defects;
    const auto add = [&](const std::optional<Defect>& defect) {
        if (defect)
            defects.push_back(*defect);
    };
    add(name(frame, region, views, mark));
    for (std::size_t i = 0; i < tangle.others.size(); ++i) {
        views = views_of(frame, tangle.others[i]);
        tangle.leave_out_line(views.own);
        tangle.leave_out_line(views.through);
        add(name(frame, tangle.others[i], views, measure(views, i < most_fitted_in_a_tangle)));
    }
    return defects;
}

void SurfaceSearch::search(const Background& frame, float least, std::vector<Defect>& defects) {
    const std::vector<Region> regions = frame.find_regions(least, scene_.claimed);
    std::vector<std::vector<Defect>> found(regions.size());
    std::vector<uchar> explained(regions.size());
    in_parallel(regions.size(), [&](std::size_t i) {
        const bool bezel = is_bezel(scene_, regions[i]);
        if (!bezel && (&frame != side_ || regions[i].sign > 0))
            found[i] = defects_in(frame, regions[i], i < most_fitted_marks);
        explained[i] = bezel || !found[i].empty() ? 1 : 0;
    });
    for (std::size_t i = 0; i < regions.size(); ++i) {
        if (explained[i] != 0) {
            scene_.claim(regions[i]);
            (!found[i].empty() && found[i].front().kind == DefectKind::dust ? dust_ : others_).push_back(regions[i]);
        }
        defects.insert(defects.end(), found[i].begin(), found[i].end());
    }
}

void SurfaceSearch::reopen_dust() {
    for (const Region& region : dust_)
        scene_.claim(region, claimed_by_dust);
    for (const Region& region : others_)
        scene_.claim(region);
}

}  // namespace

std::vector<Defect> find_surface_marks(Scene& scene, const Background& unlit, const Background* side,
                                       const Background& backlit) {
    std::vector<Defect> defects;
    SurfaceSearch search(scene, side, backlit);
    search.search(unlit, least_contrast * unlit.level(), defects);
    if (side != nullptr)
        search.search(*side, std::max(least_side_contrast * side->level(), 0.015F), defects);
    search.reopen_dust();
    return defects;
}

}  // namespace lcmqa::inspection
