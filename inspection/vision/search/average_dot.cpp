#include "inspection/vision/search/average_dot.hpp"

#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/maths/wave.hpp"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lcmqa::inspection {
namespace {

/// In a frame with less light than this, a ratio would be all noise.
constexpr float least_level = 0.004F;

/// The light seen in one bin of many dots.
class BinSamples {
public:
    static constexpr int capacity = 63;

    void add(float light) {
        if (count_ < capacity)
            values_[count_++] = light;
    }

    /// Without the outliers: a glint or a blot that got into the average dot would come out again in every dot.
    std::pair<float, float> sum_and_count_of_the_bulk() {
        if (count_ == 0)
            return {0, 0};
        const std::span values(values_.data(), count_);
        const auto middle = values.begin() + count_ / 2;
        std::ranges::nth_element(values, middle);
        // Outliers lie to one side, so the other side shows the spread.
        const float below = *middle - std::accumulate(values.begin(), middle + 1, 0.0F) /
                                          static_cast<float>(middle + 1 - values.begin());
        const float above =
            std::accumulate(middle, values.end(), 0.0F) / static_cast<float>(values.end() - middle) - *middle;
        const float reach = 5 * std::min(below, above) + least_reach;
        std::pair<float, float> bulk;
        for (const float value : values)
            if (std::abs(value - *middle) <= reach)
                bulk = {bulk.first + value, bulk.second + 1};
        return bulk;
    }

private:
    /// Two steps of an 8-bit sensor, whose readings are often all the same.
    static constexpr float least_reach = 0.008F;

    int count_ = 0;
    std::array<float, capacity> values_{};
};

/// The smooth surface through what `measure` gives for small tiles of dots, on a coarse grid over the map.
template <typename Measure>
std::optional<cv::Mat1f> surface_over_dots(const CellMap& map, const cv::Mat1b& visible, Measure measure) {
    cv::Mat1f values(9, 12, 0.0F);
    cv::Mat1b on_dots(values.size(), 0);
    const auto is_on_dots = [&](cv::Point at) {
        return map.box.contains(at + map.box.tl()) && map.bin(at) < map.bins.area();
    };
    for (int y = 0; y < values.rows; ++y)
        for (int x = 0; x < values.cols; ++x) {
            const cv::Point middle((2 * x + 1) * map.box.width / (2 * values.cols),
                                   (2 * y + 1) * map.box.height / (2 * values.rows));
            const cv::Rect box = grown({middle, cv::Size(1, 1)}, cvRound(1.5 * map.pitch_px));
            if (is_on_dots(box.tl()) && is_on_dots(box.br()) && cv::countNonZero(visible(box)) == box.area()) {
                values(y, x) = static_cast<float>(measure(box));
                on_dots(y, x) = 255;
            }
        }
    if (cv::countNonZero(on_dots) < 20)
        return std::nullopt;
    cv::Mat1f surface;
    cv::resize(fit_surface(values, on_dots, 2), surface, {64, 48});
    return surface;
}

/// In shares of the typical level.
cv::Mat1f measure_lighting(const Light& light, const CellMap& map, const cv::Mat1b& visible) {
    const auto lighting =
        surface_over_dots(map, visible, [&](cv::Rect box) { return Tile(light.read(box + map.box.tl())).mean(); });
    const float level = lighting ? median(sample_of(*lighting)) : 0;
    return level < least_level ? cv::Mat1f(1, 1, 1.0F) : cv::Mat1f(cv::max(cv::Mat1f(*lighting / level), 0.25));
}

cv::Mat1f measure_sharpness(const Light& light, const CellMap& map, const cv::Mat1b& visible,
                            const std::vector<float>& shape) {
    cv::Scalar mean;
    cv::Scalar contrast;
    cv::meanStdDev(shape, mean, contrast);
    const auto slope_in = [&](cv::Rect box) {
        const cv::Mat1f seen = light.read(box + map.box.tl());
        cv::Mat1f shapes(box.size());
        const cv::Mat1w bins = map.bin(box);
        std::transform(bins.begin(), bins.end(), shapes.begin(),
                       [&](ushort bin) { return shape[bin % CellMap::on_border]; });
        const double mean_shape = cv::mean(shapes)[0];
        shapes -= mean_shape;
        const double slope = shapes.dot(seen) / (shapes.dot(shapes) + 1e-9);
        return slope / std::max<double>(cv::mean(seen)[0] - slope * (mean_shape - 1), least_level);
    };
    const auto sharpness = contrast[0] > 0.05 ? surface_over_dots(map, visible, slope_in) : std::nullopt;
    return sharpness ? cv::Mat1f(cv::min(cv::Mat1f(cv::max(*sharpness, 0.3)), 1.7)) : cv::Mat1f(1, 1, 1.0F);
}

std::vector<float> learn_shape(const Light& light, const CellMap& map, const cv::Mat1b& visible) {
    // A stretch of every row is enough. Leaving out whole rows would leave out bins when the module lies level.
    const double share = std::min(1.0, 0.7 * BinSamples::capacity * map.bins.area() / map.box.area());
    const int stretch = std::min(map.box.width, std::max(cvCeil(share * map.box.width), 32));
    const int bin_count = map.bins.area();
    // A bin's pixels come from a few stretches, so uneven light would pass for the dot's shape, and return as moiré.
    const cv::Mat1f lighting = measure_lighting(light, map, visible);
    const float lighting_step = static_cast<float>(lighting.cols) / static_cast<float>(map.box.width);
    std::vector<BinSamples> samples(bin_count);
    cv::RNG random;
    for (int y = 0; y < map.box.height; ++y) {
        const int first = random.uniform(0, map.box.width - stretch + 1);
        const cv::Mat1f row = light.read({map.box.x + first, map.box.y + y, stretch, 1});
        const uchar* is_visible = visible[y] + first;
        const ushort* bins = map.bin[y] + first;
        const float* lit = lighting[y * lighting.rows / map.box.height];
        for (int x = 0; x < stretch; ++x)
            if (bins[x] < bin_count && is_visible[x] != 0)
                samples[bins[x]].add(row(0, x) / lit[static_cast<int>(static_cast<float>(first + x) * lighting_step)]);
    }

    cv::Mat1f sums(map.bins);
    cv::Mat1f counts(map.bins);
    for (int bin = 0; bin < bin_count; ++bin)
        std::tie(sums[0][bin], counts[0][bin]) = samples[bin].sum_and_count_of_the_bulk();

    // A lattice that lies square to the pixels leaves bins empty. They take after their neighbours.
    for (cv::Mat1f* table : {&sums, &counts}) {
        cv::Mat1f around;
        cv::GaussianBlur(*table, around, {0, 0}, 2.5);
        *table += 0.01 * around;
    }
    cv::Mat1f average(sums / (counts + 1e-12));
    // Moiré can put most of one bin's pixels under one blot.
    cv::Mat1f neighbours;
    cv::medianBlur(average, neighbours, 3);
    neighbours.copyTo(average, cv::abs(average - neighbours) > 0.15 * neighbours + 0.1 * cv::mean(average)[0]);
    const double mean = cv::mean(average, counts > 0)[0];
    std::vector<float> shape(bin_count + 1, 1);
    if (mean > least_level)
        for (int bin = 0; bin < bin_count; ++bin)
            shape[bin] = counts[0][bin] > 0 ? static_cast<float>(average[0][bin] / mean) : 1;
    return shape;
}

}  // namespace

float AverageDot::sharpness_at(cv::Point2d share) const {
    return sharpness(std::clamp(cvFloor(share.y * sharpness.rows), 0, sharpness.rows - 1),
                     std::clamp(cvFloor(share.x * sharpness.cols), 0, sharpness.cols - 1));
}

AverageDot learn_average_dot(const Light& light, const CellMap& map, const cv::Mat1b& visible) {
    AverageDot dot{learn_shape(light, map, visible)};
    dot.sharpness = measure_sharpness(light, map, visible, dot.shape);
    return dot;
}

}  // namespace lcmqa::inspection
