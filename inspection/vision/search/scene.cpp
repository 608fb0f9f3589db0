#include "inspection/vision/search/scene.hpp"

#include "inspection/vision/reference/reference.hpp"

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {

void Scene::claim(const Region& region, uchar claim) {
    const int margin = margin_for(optics.blur);
    const cv::Rect box = grown(region.box, margin) & frames.bounds();
    claimed(box).setTo(claim, region.spread(box, margin));
}

void Scene::claim(const Region& region, const Defect& defect) {
    claim(region, defect.kind == recipes::DefectKind::dust ? claimed_by_dust : 255);
    if (!defect.is_unproven)
        explained.push_back({region.box, region.spread(region.box, 0)});
}

void Scene::claim(const recipes::RectMm& area, const Defect& defect) {
    const cv::Rect pixels = cv::boundingRect(lattice.corners_of(area));
    claim({.box = pixels, .mask = cv::Mat1b(pixels.size(), 255)}, defect);
}

int Scene::claimed_dots(cv::Rect some) const {
    int count = 0;
    for (int row = some.y; row < some.br().y; ++row)
        for (int col = some.x; col < some.br().x; ++col)
            count += is_claimed({col + 0.5, row + 0.5}) ? 1 : 0;
    return count;
}

const Peaks* Scene::usual_peaks(recipes::Pattern pattern) const {
    return reference != nullptr && reference->peaks.contains(pattern) ? &reference->peaks.at(pattern) : nullptr;
}

bool Scene::is_usual_at(recipes::PointMm point) const {
    const Peaks* usual = usual_peaks(bright_pattern(panel()));
    const cv::Point cell = cell_at(point, panel());
    return usual != nullptr && cv::Rect({}, usual->darker.size()).contains(cell) &&
           usual->lighter(cell) + usual->darker(cell) > 0;
}

std::vector<Region> Scene::regions_in(const FrameSearch& frame) const {
    return frame.regions(claimed, usual_peaks(frame.background().light().pattern()));
}

bool Scene::is_claimed(cv::Point2d place) const {
    const cv::Point pixel(lattice.to_pixel()(place));
    return frames.bounds().contains(pixel) && claimed(pixel) != 0;
}

Defect Scene::defect_of(recipes::DefectKind kind, const Mark& mark, const Patch& patch, const Region& region,
                        recipes::Pattern seen_in) const {
    const cv::Point2d centre = patch.in_frames(mark.centre);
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

Defect Scene::unexplained(const recipes::RectMm& area, recipes::Pattern seen_in, Message note) const {
    const auto [width, length] = std::minmax(area.size.width, area.size.height);
    return {.kind = recipes::DefectKind::unexplained,
            .centre = area.centre(),
            .size = DefectSize{length, width},
            .box = lattice.box_of(area),
            .seen_in = seen_in,
            .note = std::move(note)};
}

recipes::RectMm area_of_dots(cv::Rect dots, const recipes::Panel& panel) {
    const recipes::PointMm from = panel.dot_area(dots.y, dots.x).corner;
    const recipes::PointMm to = panel.dot_area(dots.br().y - 1, dots.br().x - 1).corner;
    return {from, {to.x - from.x + panel.dot.width, to.y - from.y + panel.dot.height}};
}

}  // namespace lcmqa::inspection
