#include "inspection/vision/search/background.hpp"

#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/maths/wide_vectors.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <numbers>

namespace lcmqa::inspection {
namespace {

constexpr double square_mm = 0.11;
constexpr int smoothing_reach = 3;
constexpr double smoothing_px = 1.25;
constexpr ushort bin_bits = CellMap::on_border - 1;

cv::Mat1f smoothed(const cv::Mat1f& excess) {
    cv::Mat1f smooth;
    cv::GaussianBlur(excess, smooth, {2 * smoothing_reach + 1, 2 * smoothing_reach + 1}, smoothing_px);
    return smooth;
}

/// A table of blocks, read row by row between their middles for the pixels of a box.
class Stretched {
public:
    Stretched(const cv::Mat1f& blocks, int block_px, cv::Rect box) : block_px_(block_px), top_(box.y) {
        if (blocks.empty()) {
            wide_ = cv::Mat1f(1, box.width, -1.0F);
            return;
        }
        first_ = std::clamp(cvFloor(place_of(box.y)), 0, blocks.rows - 1);
        wide_.create(std::clamp(cvFloor(place_of(box.br().y)) + 1, first_, blocks.rows - 1) - first_ + 1, box.width);
        for (int x = 0; x < box.width; ++x) {
            const float place = std::clamp(place_of(box.x + x), 0.0F, static_cast<float>(blocks.cols - 1));
            const int left = static_cast<int>(place);
            const int right = std::min(left + 1, blocks.cols - 1);
            for (int y = 0; y < wide_.rows; ++y) {
                const float* row = blocks[first_ + y];
                wide_(y, x) = row[left] + (place - static_cast<float>(left)) * (row[right] - row[left]);
            }
        }
    }

    struct Row {
        const float* above;
        const float* below;
        float share;
        float operator[](int x) const { return above[x] + share * (below[x] - above[x]); }
    };

    Row operator[](int y) const {
        const float place =
            std::clamp(place_of(top_ + y) - static_cast<float>(first_), 0.0F, static_cast<float>(wide_.rows - 1));
        const int above = static_cast<int>(place);
        return {wide_[above], wide_[std::min(above + 1, wide_.rows - 1)], place - static_cast<float>(above)};
    }

private:
    float place_of(int pixel) const {
        return (static_cast<float>(pixel) + 0.5F) / static_cast<float>(block_px_) - 0.5F;
    }

    int block_px_;
    int top_;
    int first_ = 0;
    cv::Mat1f wide_;
};

/// Sums down the columns of one row of squares.
struct ColumnSums {
    enum { dot_light, dot_shape, dot_count, margin_light, margin_count, kinds };
    cv::Mat1f sums;

    LCMQA_WIDE_VECTORS void add(const float* __restrict light, const float* __restrict shape,
                                const ushort* __restrict bins, const uchar* __restrict visible, int margin_bin) {
        float* __restrict dot_lights = sums[dot_light];
        float* __restrict dot_shapes = sums[dot_shape];
        float* __restrict dot_counts = sums[dot_count];
        float* __restrict margin_lights = sums[margin_light];
        float* __restrict margin_counts = sums[margin_count];
        const int count = sums.cols;
        LCMQA_NO_OVERLAP
        for (int x = 0; x < count; ++x) {
            const auto on_dot = static_cast<float>(visible[x] & static_cast<int>(bins[x] < margin_bin));
            const auto on_margin = static_cast<float>(visible[x] & static_cast<int>(bins[x] == margin_bin));
            dot_lights[x] += on_dot * light[x];
            dot_shapes[x] += on_dot * shape[x];
            dot_counts[x] += on_dot;
            margin_lights[x] += on_margin * light[x];
            margin_counts[x] += on_margin;
        }
    }

    float sum(int kind, int first, int count) const {
        float total = 0;
        for (int x = first; x < std::min(first + count, sums.cols); ++x)
            total += sums(kind, x);
        return total;
    }
};

}  // namespace

Background::Background(const Light& light, const CellMap& map, cv::Mat1b visible, LeastContrast least)
    : light_(light), map_(map), visible_(std::move(visible)), dot_(learn_average_dot(light, map, visible_)),
      square_px_(std::max(4, 2 * cvRound(square_mm * map.pixels_per_mm / 2))) {
    measure_fields(least);
    noises_ = {measure_noise(Zone::dots), measure_noise(Zone::margin)};
}

void Background::measure_fields(LeastContrast least) {
    const cv::Size size = (map_.box.size() + cv::Size(block_px() - 1, block_px() - 1)) / block_px() * block_squares;
    std::array<cv::Mat1f, 2> lights{cv::Mat1f(size, 0), cv::Mat1f(size, 0)};
    std::array<cv::Mat1b, 2> known{cv::Mat1b(size, 0), cv::Mat1b(size, 0)};
    dot_weights_ = cv::Mat1f(size, 0);
    const int row_step = square_px_ > 4 ? 2 : 1;
    const float pixels = static_cast<float>(square_px_ * square_px_) / static_cast<float>(row_step);
    const float enough = 0.3F * pixels;

    ColumnSums columns{cv::Mat1f(ColumnSums::kinds, map_.box.width)};
    std::vector<float> shapes(map_.box.width);
    for (int row = 0; row * square_px_ < map_.box.height; ++row) {
        columns.sums = 0;
        for (int y = row * square_px_; y < std::min((row + 1) * square_px_, map_.box.height); y += row_step) {
            std::transform(map_.bin[y], map_.bin[y] + map_.box.width, shapes.begin(),
                           [shape = dot_.shape.data()](ushort bin) { return shape[bin & bin_bits]; });
            columns.add(light_.read({map_.box.x, map_.box.y + y, map_.box.width, 1})[0], shapes.data(), map_.bin[y],
                        visible_[y], map_.bins.area());
        }
        for (int col = 0; col * square_px_ < map_.box.width; ++col) {
            const auto sum = [&](int kind) { return columns.sum(kind, col * square_px_, square_px_); };
            const float dots = sum(ColumnSums::dot_count);
            // Light over expected shape is free of moiré, however the pixels fall on the lattice.
            if (dots >= enough) {
                const float sharpness = dot_.sharpness_at({(col + 0.5) / size.width, (row + 0.5) / size.height});
                const float shape = dots + sharpness * (sum(ColumnSums::dot_shape) - dots);
                known[0](row, col) = shape > 0.3F * dots ? 255 : 0;
                dot_weights_(row, col) = shape > 0.3F * dots ? shape / pixels : 0;
                lights[0](row, col) = sum(ColumnSums::dot_light) / std::max(shape, 0.3F * dots);
            } else if (const float margin = sum(ColumnSums::margin_count); margin >= enough) {
                known[1](row, col) = 255;
                lights[1](row, col) = sum(ColumnSums::margin_light) / margin;
            }
        }
    }
    level_ = std::max(0.0F, median(sample_of(lights[0], known[0])));
    least_ = static_cast<float>(std::max({least.share * level_, least.light, 1e-4}));
    for (std::size_t zone = 0; zone < fields_.size(); ++zone)
        fields_.at(zone) = follow_light(lights.at(zone), known.at(zone), least_);
    // Where the dots differ from the margin, the light at their border is neither's, and needs the map's help.
    const float step = std::abs(median(sample_of(lights[1], known[1])) - level_);
    border_is_usable_ = !fields_[0].smooth.empty() && !fields_[1].smooth.empty() &&
                        (!map_.border.empty() || step < 0.06 * level_ + 0.002);
}

cv::Mat2f Background::in_squares(const cv::Mat2f& pixels) const {
    return cv::Mat2f((pixels - cv::Scalar(map_.box.x - 0.5, map_.box.y - 0.5)) / square_px_ - cv::Scalar::all(0.5));
}

Background::Noise Background::measure_noise(Zone zone) const {
    const int side = zone == Zone::dots ? 32 : 24;
    const cv::Mat1b& plain = field(zone).plain;
    std::vector<float> single;
    std::vector<float> smooth;
    cv::RNG random;
    for (int i = 0; i < 4000 && single.size() < 48; ++i) {
        const cv::Point middle(random.uniform(0, plain.cols), random.uniform(0, plain.rows));
        const cv::Rect box = grown({middle * square_px_ + map_.box.tl(), cv::Size()}, side / 2) & map_.box;
        if (plain(middle) == 0 || box.empty())
            continue;
        const Comparison square = compare(box, {});
        const cv::Mat1w bins = map_.bin(box - map_.box.tl());
        const cv::Mat1b own = square.usable & (zone == Zone::dots ? bins < map_.bins.area() : bins == map_.bins.area());
        if (const int count = cv::countNonZero(own); count > side * side / 3) {
            single.push_back(static_cast<float>(cv::norm(square.excess, cv::NORM_L2, own) / std::sqrt(count)));
            smooth.push_back(scatter(sample_of(smoothed(square.excess), own)));
        }
    }
    // Rounding to the sensor's steps is a noise that no frame is without.
    const auto rounding = static_cast<float>(0.29 / light_.sensor().ceiling);
    Noise noise{std::max(quantile(single, 0.6), rounding), std::max(quantile(smooth, 0.6), rounding / 2)};
    const double if_independent = noise.pixel / (2 * std::sqrt(std::numbers::pi) * smoothing_px);
    noise.correlation = static_cast<float>(std::max(1.0, quantile(smooth, 0.6) / if_independent));
    noise.level = median(sample_of(field(zone).squares, plain));
    return noise;
}

Background::Noise Background::local_noise(cv::Point pixel) const {
    const cv::Point at = pixel - map_.box.tl();
    const auto in_zone = [&](std::size_t zone) {
        Noise noise = noises_.at(zone);
        if (const cv::Mat1f& blocks = fields_.at(zone).smooth; !blocks.empty() && noise.level > 0.02) {
            const float more = std::clamp(blocks(at.y / block_px(), at.x / block_px()) / noise.level, 1.0F, 2.0F);
            noise.pixel *= more;
            noise.smoothed *= more;
        }
        return noise;
    };
    if (map_.bin(at) < map_.bins.area())
        return in_zone(0);
    // A thin margin has too few pixels to tell its own.
    const Noise margin = in_zone(1);
    const bool is_own = map_.bin(at) == map_.bins.area() && margin.correlation > 1;
    return is_own ? margin : std::max(margin, in_zone(0), [](Noise a, Noise b) { return a.smoothed < b.smoothed; });
}

std::span<const BorderPixel> Background::border_in(cv::Point first, int count) const {
    if (map_.border.empty())
        return {};
    const std::vector<BorderPixel>& row = map_.border[first.y];
    return {std::ranges::lower_bound(row, first.x, {}, &BorderPixel::x),
            std::ranges::lower_bound(row, first.x + count, {}, &BorderPixel::x)};
}

LCMQA_WIDE_VECTORS cv::Mat1f Background::expect(cv::Rect box) const {
    box -= map_.box.tl();
    const Stretched over_dots(fields_[0].smooth, block_px(), box);
    const Stretched over_margin(fields_[1].smooth, block_px(), box);
    const float sharpness =
        dot_.sharpness_at({(box.x + box.width / 2.0) / map_.box.width, (box.y + box.height / 2.0) / map_.box.height});
    const auto sharpened = [sharpness](float shape) {
        const float value = 1 + sharpness * (shape - 1);
        return value > 1e-6F ? value : 1e-6F;
    };
    const int margin_bin = map_.bins.area();
    const float* shapes = dot_.shape.data();
    cv::Mat1f result(box.size());
    for (int y = 0; y < box.height; ++y) {
        const ushort* bins = map_.bin[box.y + y] + box.x;
        const Stretched::Row dots = over_dots[y];
        const Stretched::Row margin = over_margin[y];
        float* __restrict expected = result[y];
        for (int x = 0; x < box.width; ++x)
            expected[x] = shapes[bins[x] & bin_bits];
        LCMQA_NO_OVERLAP
        for (int x = 0; x < box.width; ++x) {
            const float on_dot = dots[x] * sharpened(expected[x]);
            const float on_margin = margin[x];
            expected[x] = (bins[x] & bin_bits) == margin_bin ? on_margin : on_dot;
        }
        for (const BorderPixel& pixel : border_in(box.tl() + cv::Point(0, y), box.width))
            if (const int x = pixel.x - box.x; dots[x] >= 0 && margin[x] >= 0)
                expected[x] = std::lerp(margin[x], dots[x] * sharpened(shapes[pixel.bin]), pixel.share);
    }
    return result;
}

void Background::forgive_border(cv::Rect box, cv::Mat1f& excess) const {
    if (!border_is_usable_)
        return;
    const cv::Point offset = box.tl() - map_.box.tl();
    const auto slipped = static_cast<float>(1 + 1.5 * cv::norm(light_.slip()));
    for (int y = 0; y < box.height; ++y)
        for (const BorderPixel& pixel : border_in(offset + cv::Point(0, y), box.width)) {
            const cv::Point block(pixel.x / block_px(), (offset.y + y) / block_px());
            const float slack = slipped * pixel.slack * std::abs(fields_[0].smooth(block) - fields_[1].smooth(block));
            float& value = excess(y, pixel.x - offset.x);
            value -= std::clamp(value, -slack, slack);
        }
}

LCMQA_WIDE_VECTORS Background::Comparison Background::compare(cv::Rect box, const cv::Mat1b& claimed) const {
    Comparison result{light_.read(box), expect(box), cv::Mat1b(box.size())};
    const cv::Point offset = box.tl() - map_.box.tl();
    const ushort unusable_bit = border_is_usable_ ? 0 : CellMap::on_border;
    const std::vector<uchar> none(box.width);
    for (int y = 0; y < box.height; ++y) {
        const uchar* visible = visible_[offset.y + y] + offset.x;
        const ushort* bins = map_.bin[offset.y + y] + offset.x;
        const uchar* taken = claimed.empty() ? none.data() : claimed[box.y + y] + box.x;
        const float* expected = result.expected[y];
        float* excess = result.excess[y];
        uchar* usable = result.usable[y];
        LCMQA_NO_OVERLAP
        for (int x = 0; x < box.width; ++x) {
            const int free = (taken[x] == 0) | ((taken[x] == claimed_by_dust) & (excess[x] > expected[x]));
            usable[x] = (free & visible[x] & (expected[x] >= 0) & ((bins[x] & unusable_bit) == 0)) != 0 ? 255 : 0;
        }
        for (int x = 0; x < box.width; ++x)
            excess[x] = (excess[x] - expected[x]) * static_cast<float>(usable[x] & 1);
    }
    for (const cv::Point bad : light_.bad_pixels_in(box)) {
        result.excess(bad - box.tl()) = 0;
        result.usable(bad - box.tl()) = 0;
    }
    return result;
}

cv::Mat1f Background::excess(cv::Rect box, const cv::Mat1b& claimed) const {
    const cv::Rect wide = grown(box, smoothing_reach) & map_.box;
    cv::Mat1f excess = compare(wide, claimed).excess;
    forgive_border(wide, excess);
    return smoothed(excess)(box - wide.tl());
}

Patch Background::patch(const Region& region, int margin, int sign, const cv::Mat1b& claimed) const {
    const cv::Rect box = grown(region.box, margin) & map_.box;
    const Comparison comparison = compare(box, claimed);
    const Noise noise = local_noise((box.tl() + box.br()) / 2);
    return {.box = box,
            .signal = cv::Mat1f(comparison.excess * sign),
            .expected = cv::Mat1f(cv::max(comparison.expected, 0)),
            .mask = region.mask_in(box),
            .usable = cv::Mat1b(comparison.usable & region.spread(box, margin)),
            .saturated = light_.saturated(box),
            .noise = noise.pixel,
            .correlation = noise.correlation,
            .slip = light_.slip()};
}

}  // namespace lcmqa::inspection
