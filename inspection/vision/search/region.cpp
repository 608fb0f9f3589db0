#include "inspection/vision/search/region.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/wide_vectors.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

Region flood(Departures& departures, cv::Point seed, int gap) {
    const int sign = departures(seed) > 0 ? 1 : -1;
    const cv::Rect bounds({}, departures.size());
    std::vector<cv::Point> pixels{seed};
    departures(seed) = 0;
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        const cv::Rect near = grown({pixels[i], cv::Size(1, 1)}, gap + 1) & bounds;
        for (int y = near.y; y < near.y + near.height; ++y)
            for (int x = near.x; x < near.x + near.width; ++x)
                if (departures(y, x) * sign > 0) {
                    departures(y, x) = 0;
                    pixels.emplace_back(x, y);
                }
    }
    Region region{.box = cv::boundingRect(pixels), .sign = sign, .area = static_cast<int>(pixels.size())};
    region.mask = cv::Mat1b(region.box.size(), 0);
    for (const cv::Point pixel : pixels)
        region.mask(pixel - region.box.tl()) = 255;
    return region;
}

}  // namespace

cv::Mat1b Region::mask_in(cv::Rect within) const {
    cv::Mat1b wide(within.size(), 0);
    mask.copyTo(wide(box - within.tl()));
    return wide;
}

bool Region::overlaps(const Region& other) const {
    const cv::Rect both = box & other.box;
    return sign == other.sign && !both.empty() &&
           cv::countNonZero(mask(both - box.tl()) & other.mask(both - other.box.tl())) > 0;
}

double Region::thickness_px() const {
    cv::Mat1f depth;
    cv::distanceTransform(mask_in(grown(box, 1)), depth, cv::DIST_L2, 3);
    return 2 * cv::norm(depth, cv::NORM_INF);
}

cv::Mat1b Region::spread(cv::Rect within, int margin) const {
    const cv::Rect room = grown(box, margin + 1) | within;
    cv::Mat1b wide = mask_in(room);
    // A bubble's middle belongs to it. What a web of cracks encloses does not.
    constexpr int widest_hole_px = 400;
    if (std::max(box.width, box.height) < widest_hole_px) {
        std::vector<std::vector<cv::Point>> outlines;
        cv::findContours(wide, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
        cv::drawContours(wide, outlines, -1, 255, cv::FILLED);
    }
    // Squares and crosses in turn make an octagon.
    for (int step = 0; step < margin; ++step)
        cv::dilate(wide, wide, cv::getStructuringElement(step % 2 == 0 ? cv::MORPH_CROSS : cv::MORPH_RECT, {3, 3}));
    return wide(within - room.tl());
}

LCMQA_WIDE_VECTORS void grade(const cv::Mat1f& excess, float faint, float certain, Departures departures) {
    for (int y = 0; y < excess.rows; ++y) {
        const float* in = excess[y];
        schar* out = departures[y];
        for (int x = 0, count = excess.cols; x < count; ++x)
            out[x] = static_cast<schar>((in[x] > faint) + (in[x] > certain) - (in[x] < -faint) - (in[x] < -certain));
    }
}

std::vector<Region> find_regions(Departures& departures, cv::Point origin, int gap) {
    std::vector<Region> regions;
    for (int y = 0; y < departures.rows; ++y) {
        if (cv::norm(departures.row(y), cv::NORM_INF) < 2)
            continue;
        for (int x = 0; x < departures.cols; ++x)
            if (std::abs(departures(y, x)) == 2) {
                regions.push_back(flood(departures, {x, y}, gap));
                regions.back().box += origin;
            }
    }
    std::ranges::stable_sort(regions, std::greater{}, &Region::area);
    return regions;
}

Strength strength_of(const cv::Mat1f& shape, const Patch& patch) {
    cv::Mat1f model(shape.size(), 0);
    (patch.multiplies ? cv::Mat1f(shape.mul(patch.expected)) : shape).copyTo(model, patch.usable);
    const double energy = model.dot(model) + 1e-12;
    return {model.dot(patch.signal) / energy, patch.correlation * patch.noise / std::sqrt(energy)};
}

Strength strength_nearby(const cv::Mat1f& shape, const Patch& patch) {
    cv::Mat1f model(shape.size(), 0);
    (patch.multiplies ? cv::Mat1f(shape.mul(patch.expected)) : shape).copyTo(model, patch.usable);
    cv::Mat1f weights;
    cv::GaussianBlur(model, weights, {0, 0}, 2, 0, cv::BORDER_CONSTANT);
    const double whole = weights.dot(model) + 1e-12;
    return {weights.dot(patch.signal) / whole, (patch.correlation * patch.noise * cv::norm(weights) + 1e-9) / whole};
}

}  // namespace lcmqa::inspection
