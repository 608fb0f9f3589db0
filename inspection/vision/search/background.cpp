#include "inspection/vision/search/background.hpp"

#include "inspection/vision/maths/huge_pages.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/maths/wave.hpp"
#include "inspection/vision/maths/wide_vectors.hpp"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lcmqa::inspection {
namespace {

/// So many pixels stay in the cache while they are worked on.
const cv::Size tile(506, 58);
constexpr int smoothing_reach = 3;
/// In a frame with less light than this, a ratio would be all noise.
constexpr float least_level = 0.004F;
constexpr ushort bin_bits = CellMap::on_border - 1;

/// About as wide as the smallest mark that matters.
cv::Mat1f smoothed(const cv::Mat1f& excess) {
    cv::Mat1f smooth;
    cv::GaussianBlur(excess, smooth, {2 * smoothing_reach + 1, 2 * smoothing_reach + 1}, 1.25);
    return smooth;
}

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

/// How the light over the dots falls off across the map, on a coarse grid, in shares of its typical level.
cv::Mat1f measure_lighting(const Light& light, const CellMap& map) {
    const int radius = cvRound(1.5 * std::sqrt(static_cast<double>(map.box.area()) / map.cells.area()));
    cv::Mat1f means(9, 12, 0.0F);
    cv::Mat1b on_dots(means.size(), 0);
    for (int y = 0; y < means.rows; ++y)
        for (int x = 0; x < means.cols; ++x) {
            const cv::Point middle((2 * x + 1) * map.box.width / (2 * means.cols),
                                   (2 * y + 1) * map.box.height / (2 * means.rows));
            const cv::Rect box = grown({middle, cv::Size(1, 1)}, radius);
            const auto is_on_dots = [&](cv::Point at) {
                return map.box.contains(at + map.box.tl()) && map.bin(at) < map.bins.area();
            };
            if (is_on_dots(box.tl()) && is_on_dots(box.br())) {
                means(y, x) = static_cast<float>(Tile(light.read(box + map.box.tl())).mean());
                on_dots(y, x) = 255;
            }
        }
    const float level = median(sample_of(means, on_dots));
    if (cv::countNonZero(on_dots) < 20 || level < least_level)
        return {1, 1, 1.0F};
    cv::Mat1f lighting(cv::max(cv::Mat1f(fit_surface(means, on_dots, 2) / level), 0.25));
    cv::resize(lighting, lighting, {64, 48});
    return lighting;
}

}  // namespace

Background::Background(const Light& light, const CellMap& map, const cv::Mat1b& left_out) : light_(light), map_(map) {
    cv::Mat1b skipped(map.cells.size(), 0);
    if (!left_out.empty()) {
        // A faulty dot's light spills into the cells around it.
        left_out.copyTo(skipped(map.dots));
        cv::dilate(skipped, skipped, cv::Mat());
    }
    learn_average_dot(skipped);
    measure_cells(skipped);
    smooth_levels(skipped);
    measure_noise();
}

void Background::learn_average_dot(const cv::Mat1b& skipped_cells) {
    // A stretch of every row is enough. Leaving out whole rows would leave out bins when the module lies level.
    const double share = std::min(1.0, 0.7 * BinSamples::capacity * map_.bins.area() / map_.box.area());
    const int stretch = std::min(map_.box.width, std::max(cvCeil(share * map_.box.width), 32));
    const int bin_count = map_.bins.area();
    const int cell_count = map_.cells.area();
    // A bin's pixels come from a few stretches, so uneven light would pass for the dot's shape, and return as moiré.
    const cv::Mat1f lighting = measure_lighting(light_, map_);
    const float lighting_step = static_cast<float>(lighting.cols) / static_cast<float>(map_.box.width);
    std::vector<BinSamples> samples(bin_count);
    cv::RNG random;
    for (int y = 0; y < map_.box.height; ++y) {
        const int first = random.uniform(0, map_.box.width - stretch + 1);
        const cv::Mat1f row = light_.read({map_.box.x + first, map_.box.y + y, stretch, 1});
        const int* cells = map_.cell[y] + first;
        const ushort* bins = map_.bin[y] + first;
        const float* lit = lighting[y * lighting.rows / map_.box.height];
        for (int x = 0; x < stretch; ++x)
            if (bins[x] < bin_count && cells[x] < cell_count && skipped_cells.data[cells[x]] == 0)
                samples[bins[x]].add(row(0, x) / lit[static_cast<int>(static_cast<float>(first + x) * lighting_step)]);
    }
    cv::Mat1f sums(map_.bins);
    cv::Mat1f counts(map_.bins);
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
    average_dot_.assign(bin_count + 1, 1);
    if (mean > least_level)
        for (int bin = 0; bin < bin_count; ++bin)
            average_dot_[bin] = counts[0][bin] > 0 ? static_cast<float>(average[0][bin] / mean) : 1;
}

void Background::measure_cells(const cv::Mat1b& skipped_cells) {
    // Light over expected shape is free of moiré, however the pixels fall in a cell.
    std::vector<cv::Vec2f> sums(map_.cells.area() + 1);
    const int cell_rows_px = cvRound(std::sqrt(static_cast<double>(map_.box.area()) / map_.cells.area()));
    const int row_step = std::max(1, cell_rows_px / 3);
    for (int y = 0; y < map_.box.height; y += row_step) {
        const cv::Mat1f row = light_.read({map_.box.x, map_.box.y + y, map_.box.width, 1});
        const float* lights = row[0];
        const int* cells = map_.cell[y];
        const ushort* bins = map_.bin[y];
        const float* shapes = average_dot_.data();
        for (int x = 0; x < row.cols;) {
            const int cell = cells[x];
            float light = 0;
            float shape = 0;
            for (; x < row.cols && cells[x] == cell; ++x)
                if (bins[x] < CellMap::on_border) {
                    light += lights[x];
                    shape += shapes[bins[x]];
                }
            sums[cell] += cv::Vec2f(light, shape);
        }
    }
    measured_.create(map_.cells.size());
    known_.create(map_.cells.size());
    for (int cell = 0; cell < map_.cells.area(); ++cell) {
        known_.data[cell] = sums[cell][1] > 4 && skipped_cells.data[cell] == 0 ? 255 : 0;
        measured_[0][cell] = sums[cell][0] / std::max(sums[cell][1], 1e-6F);
    }
}

void Background::smooth_levels(const cv::Mat1b& skipped_cells) {
    constexpr float tolerance = 0.01F;
    cv::Mat1b margin = known_.clone();
    margin(map_.dots) = 0;
    level_ = median(sample_of(dot_levels(), dots_measured()));

    cv::Mat1f levels(map_.cells.size(), -1);
    if (cv::countNonZero(margin) > 0) {
        levels = cv::max(smooth_field(measured_, margin, map_.block, tolerance), 0);
        // Where the dots differ from the margin, the light at their border is neither's, and needs the map's help.
        const float step = std::abs(median(sample_of(measured_, margin)) - level_);
        border_is_usable_ = !map_.border.empty() || step < 0.06 * level_ + 0.002;
    }
    cv::Mat1f(cv::max(smooth_field(dot_levels(), dots_measured(), map_.block, tolerance), 0)).copyTo(levels(map_.dots));
    levels.setTo(-1, skipped_cells);
    levels_.assign(levels.begin(), levels.end());
    levels_.push_back(-1);
}

void Background::measure_noise() {
    constexpr int side = 32;
    std::vector<float> single;
    std::vector<float> smooth;
    cv::RNG random;
    for (int i = 0; i < 48; ++i) {
        const cv::Point corner(random.uniform(0, std::max(1, map_.box.width - side)),
                               random.uniform(0, std::max(1, map_.box.height - side)));
        const Comparison square = compare(cv::Rect(map_.box.tl() + corner, cv::Size(side, side)) & map_.box, {});
        if (cv::countNonZero(square.usable) < side * side / 2)
            continue;
        single.push_back(static_cast<float>(cv::norm(square.excess) / std::sqrt(cv::countNonZero(square.usable))));
        smooth.push_back(scatter(sample_of(smoothed(square.excess), square.usable)));
    }
    // Rounding to the sensor's steps is a noise that no frame is without.
    const auto rounding = static_cast<float>(0.29 / light_.sensor().ceiling);
    pixel_noise_ = std::max(quantile(single, 0.6), rounding);
    smoothed_noise_ = std::max(quantile(smooth, 0.6), rounding / 2);
}

std::span<const BorderPixel> Background::border_in(cv::Point first, int count) const {
    if (map_.border.empty())
        return {};
    const std::vector<BorderPixel>& row = map_.border[first.y];
    return {std::ranges::lower_bound(row, first.x, {}, &BorderPixel::x),
            std::ranges::lower_bound(row, first.x + count, {}, &BorderPixel::x)};
}

void Background::expect_at_border(cv::Point first, int count, float* expected) const {
    for (const BorderPixel& pixel : border_in(first, count)) {
        const float dots = levels_[pixel.dot_cell];
        const float margin = levels_[pixel.margin_cell];
        expected[pixel.x - first.x] =
            dots < 0 || margin < 0 ? -1 : std::lerp(margin, dots * average_dot_[pixel.bin], pixel.share);
    }
}

void Background::forgive_border(cv::Rect box, cv::Mat1f& excess) const {
    const cv::Point offset = box.tl() - map_.box.tl();
    for (int y = 0; y < box.height; ++y)
        for (const BorderPixel& pixel : border_in(offset + cv::Point(0, y), box.width)) {
            const float slack = pixel.slack * std::abs(levels_[pixel.dot_cell] - levels_[pixel.margin_cell]);
            float& value = excess(y, pixel.x - offset.x);
            value -= std::clamp(value, -slack, slack);
        }
}

LCMQA_WIDE_VECTORS Background::Comparison Background::compare(cv::Rect box, const cv::Mat1b& claimed) const {
    Comparison result{light_.read(box), cv::Mat1f(box.size()), cv::Mat1b(box.size())};
    const cv::Point offset = box.tl() - map_.box.tl();
    const ushort unusable_bit = border_is_usable_ ? 0 : CellMap::on_border;
    const std::vector<uchar> none(box.width);
    const float* levels = levels_.data();
    const float* shapes = average_dot_.data();
    for (int y = 0; y < box.height; ++y) {
        const int* cells = map_.cell[offset.y + y] + offset.x;
        const ushort* bins = map_.bin[offset.y + y] + offset.x;
        const uchar* taken = claimed.empty() ? none.data() : claimed[box.y + y] + box.x;
        float* excess = result.excess[y];
        float* expected = result.expected[y];
        uchar* usable = result.usable[y];
        for (int x = 0; x < box.width; ++x)
            expected[x] = levels[cells[x]] * std::max(shapes[bins[x] & bin_bits], 1e-6F);
        expect_at_border(offset + cv::Point(0, y), box.width, expected);
        for (int x = 0; x < box.width; ++x) {
            const int free = (taken[x] == 0) | ((taken[x] == claimed_by_dust) & (excess[x] > expected[x]));
            usable[x] = (free & (expected[x] >= 0) & ((bins[x] & unusable_bit) == 0)) != 0 ? 255 : 0;
        }
        for (int x = 0; x < box.width; ++x)
            excess[x] = (excess[x] - expected[x]) * static_cast<float>(usable[x] & 1);
    }
    for (const cv::Point bad : light_.sensor().bad_pixels_in({box.y, box.br().y}))
        if (box.contains(bad)) {
            result.excess(bad - box.tl()) = 0;
            result.usable(bad - box.tl()) = 0;
        }
    return result;
}

std::vector<Region> Background::find_regions(float least, const cv::Mat1b& claimed) const {
    // Noise is stronger where the light is, so eight of its typical deviations are about six and a half there.
    const float certain = std::max(8 * smoothed_noise_, least);
    Departures departures = frame_sized(map_.box.size(), CV_8S);
    const int across = (map_.box.width + tile.width - 1) / tile.width;
    const int tiles = across * ((map_.box.height + tile.height - 1) / tile.height);
    in_parallel(tiles, [&](int i) {
        const cv::Point corner(i % across * tile.width, i / across * tile.height);
        const cv::Rect own = cv::Rect(map_.box.tl() + corner, tile) & map_.box;
        const cv::Rect wide = grown(own, smoothing_reach) & map_.box;
        cv::Mat1f excess = compare(wide, claimed).excess;
        forgive_border(wide, excess);
        grade(smoothed(excess)(own - wide.tl()), 0.5F * certain, certain, departures(own - map_.box.tl()));
    });
    return inspection::find_regions(departures, map_.box.tl(), 1);
}

Patch Background::patch(const Region& region, int margin, int sign, const cv::Mat1b& claimed) const {
    const cv::Rect box = grown(region.box, margin) & map_.box;
    const Comparison comparison = compare(box, claimed);
    return {.box = box,
            .signal = cv::Mat1f(comparison.excess * sign),
            .expected = cv::Mat1f(cv::max(comparison.expected, 0)),
            .mask = region.mask_in(box),
            .usable = cv::Mat1b(comparison.usable & region.spread(box, margin)),
            .saturated = light_.saturated(box),
            .noise = pixel_noise_};
}

}  // namespace lcmqa::inspection
