#include "inspection/vision/measure/depth.hpp"

#include <algorithm>
#include <cmath>

namespace lcmqa::inspection {

std::optional<Depth> depth_of(const Mark& mark, const Blur& at_the_dots) {
    if (mark.shape != Shape::blob || mark.blur.px == 0 || mark.blur.doubt_px > 0.25 * mark.blur.px)
        return std::nullopt;
    // A speck has no plateau, so its size passes for blur and its blur for size.
    const double soft_px = std::max(mark.blur.px, 1.3 * at_the_dots.px);
    const double speck = 0.25 * soft_px * soft_px * std::max(0.0, 6 - mark.width.px / soft_px);
    return Depth{mark.blur.px * mark.blur.px - at_the_dots.px * at_the_dots.px,
                 std::hypot(2 * mark.blur.px * mark.blur.doubt_px, 0.1 * mark.blur.px * mark.blur.px, speck)};
}

std::optional<Depth> pooled(std::span<const Depth> depths) {
    if (depths.empty())
        return std::nullopt;
    const auto weight_of = [](const Depth& each) { return 1 / (each.doubt * each.doubt + 1e-6); };
    double weight = 0;
    double sum = 0;
    for (const Depth& each : depths) {
        weight += weight_of(each);
        sum += weight_of(each) * each.variance;
    }
    // Marks that disagree lie at different heights, and so may the next one.
    double disagreement = 0;
    for (const Depth& each : depths)
        disagreement += weight_of(each) * std::pow(each.variance - sum / weight, 2);
    return Depth{std::max(0.0, sum / weight), std::sqrt((1 + disagreement / 2) / weight)};
}

Blur with_any_depth(const Blur& at_the_dots) {
    return {at_the_dots.px, 0.3 * at_the_dots.px, 1.5 * at_the_dots.px};
}

Blur blur_on_surface(const Blur& at_the_dots, const std::optional<Depth>& depth) {
    if (!depth)
        return {at_the_dots.px, at_the_dots.doubt_px, std::max(0.6, 0.6 * at_the_dots.px)};
    const double px = std::sqrt(at_the_dots.px * at_the_dots.px + depth->variance);
    // This mark may lie a little higher or lower than the others, but not below the dots.
    const double from_depth = std::hypot(depth->doubt, 0.15 * depth->variance) / (2 * px);
    return {px, std::hypot(at_the_dots.doubt_px * at_the_dots.px / px, std::min(from_depth, px - at_the_dots.px)),
            std::max(from_depth, 0.12 * px)};
}

}  // namespace lcmqa::inspection
