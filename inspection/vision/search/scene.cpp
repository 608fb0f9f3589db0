#include "inspection/vision/search/scene.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::inspection {

void Scene::claim(const Region& region, uchar claim) {
    const int margin = margin_for(optics.blur);
    const cv::Rect box = grown(region.box, margin) & frames.bounds();
    claimed(box).setTo(claim, region.spread(box, margin));
}

bool Scene::is_claimed(cv::Point2d place) const {
    const cv::Point pixel(lattice.to_pixel()(place));
    return frames.bounds().contains(pixel) && claimed(pixel) != 0;
}

Defect Scene::defect_of(recipes::DefectKind kind, const Mark& mark, const Patch& patch, const Region& region,
                        recipes::Pattern seen_in) const {
    const cv::Point2d centre = mark.centre + cv::Point2d(patch.box.tl());
    return {.kind = kind,
            .centre = lattice.millimetres_at(centre),
            .size = size_in_mm(mark, lattice.millimetres_per_pixel(centre)),
            .box = pixel_box(region.box),
            .seen_in = seen_in,
            .contrast = contrast_of(mark, patch, region.sign)};
}

Defect Scene::dot_defect(recipes::DefectKind kind, int row, int col, std::optional<recipes::Channel> channel,
                         recipes::Pattern seen_in) const {
    const recipes::RectMm area = panel().dot_area(row, col, channel);
    return {.kind = kind,
            .centre = area.centre(),
            .row = row,
            .col = col,
            .channel = channel,
            .box = lattice.box_of(area),
            .seen_in = seen_in};
}

}  // namespace lcmqa::inspection
