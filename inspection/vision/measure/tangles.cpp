#include "inspection/vision/measure/tangles.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {

void Tangle::leave_out_line(Patch& patch) const {
    const cv::Rect shared = patch.box & line.box;
    const cv::Mat1b taken = line.mask(shared - line.box.tl());
    patch.usable(shared - patch.box.tl()).setTo(0, taken);
    patch.signal(shared - patch.box.tl()).setTo(0, taken);
}

void Tangle::leave_out_others(Patch& patch, const Blur& blur) const {
    for (const Region& other : others) {
        const cv::Mat1b taken = other.spread(patch.box, 2 * margin_for({blur.px}));
        patch.usable.setTo(0, taken);
        patch.signal.setTo(0, taken);
        patch.mask.setTo(0, taken & ~line.mask);
    }
}

Tangle untangle(const Patch& patch, int sign, const Mark& line, const Blur& blur) {
    const double most_cover = cv::norm(line.cover, cv::NORM_INF);
    Tangle tangle{.line = {.box = patch.box, .sign = sign}};
    cv::dilate(line.cover > 0.1 * most_cover, tangle.line.mask, cv::getStructuringElement(cv::MORPH_CROSS, {3, 3}));

    cv::Mat1f rest(patch.box.size(), 0);
    patch.signal.copyTo(rest, patch.mask & ~tangle.line.mask);
    cv::GaussianBlur(rest, rest, {3, 3}, 0);
    // A line's own faint tails and frayed sides are weaker than this.
    const auto certain =
        static_cast<float>(std::max(0.4 * most_cover * strength_of(line.cover, patch).value, 4 * patch.noise));
    Departures departures(rest.size());
    grade(cv::Mat1f(cv::max(rest, 0)), certain / 2, certain, departures);

    // The line cuts what it crosses in two.
    const int line_px = cvCeil(cv::countNonZero(tangle.line.mask) / line.length.px);
    tangle.others = find_regions(departures, patch.box.tl(), line_px + 2);
    std::erase_if(tangle.others, [&](const Region& other) { return other.area < 12 + 12 * blur.px * blur.px; });
    for (Region& other : tangle.others)
        other.sign = sign;
    return tangle;
}

}  // namespace lcmqa::inspection
