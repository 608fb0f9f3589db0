#include "inspection/vision/maths/robust.hpp"

#include "inspection/vision/maths/warp.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

std::vector<float> marked_values(const cv::Mat1f& table, const cv::Mat1b& mask, cv::Rect part) {
    part &= cv::Rect({}, table.size());
    std::vector<float> values;
    values.reserve(part.area());
    for (int y = part.y; y < part.br().y; ++y)
        for (int x = part.x; x < part.br().x; ++x)
            if (mask(y, x) != 0)
                values.push_back(table(y, x));
    return values;
}

}  // namespace

float quantile(std::vector<float> values, double share) {
    if (values.empty())
        return 0;
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

float median(std::vector<float> values) {
    return quantile(std::move(values), 0.5);
}

float scatter(std::vector<float> values) {
    // The median would be 0 for a quiet 8-bit camera, most of whose pixels read the same.
    constexpr double share = 0.8;
    constexpr float normal_deviations = 1.2816F;
    for (float& value : values)
        value = std::abs(value);
    return quantile(std::move(values), share) / normal_deviations;
}

std::vector<float> sample_of(const cv::Mat1f& table, const cv::Mat1b& mask) {
    constexpr std::size_t enough = 6000;
    // A fixed step could fall in with the dots' pitch.
    cv::RNG random;
    const int longest_step = static_cast<int>(2 * (table.total() / enough)) + 1;
    std::vector<float> values;
    for (int y = 0, x = 0; y < table.rows; ++y, x -= table.cols)
        for (; x < table.cols; x += random.uniform(1, longest_step + 1))
            if (mask.empty() || mask(y, x) != 0)
                values.push_back(table(y, x));
    return values;
}

cv::Mat1f fit_surface(const cv::Mat1f& table, const cv::Mat1b& mask, int degree) {
    const int step = 1 + static_cast<int>(std::sqrt(cv::countNonZero(mask) / 1500.0));
    std::vector<Match> samples;
    for (int y = 0; y < table.rows; y += step)
        for (int x = 0; x < table.cols; x += step)
            if (mask(y, x) != 0)
                samples.push_back({cv::Point2d(x, y), {table(y, x), 0}});

    // A supple surface would swing away from the samples that a cruder one set aside, so the degree rises slowly.
    const double level = median(sample_of(table, mask));
    Warp surface = Warp::constant(cv::Rect({}, table.size()), {level, 0});
    for (int round = 1; round <= degree + 1; ++round)
        surface = surface.refitted(surface.best_followed(samples, 0.025 * std::abs(level)), std::min(round, degree));

    cv::Mat1f values(table.size());
    for (int y = 0; y < table.rows; ++y)
        for (int x = 0; x < table.cols; ++x)
            values(y, x) = static_cast<float>(surface(cv::Point2d(x, y)).x);
    return values;
}

cv::Mat1f smooth_field(const cv::Mat1f& table, const cv::Mat1b& mask, int block, float tolerance) {
    const cv::Size blocks((table.cols + block - 1) / block, (table.rows + block - 1) / block);
    cv::Mat1f medians(blocks, 0);
    cv::Mat1b known(blocks, 0);
    for (int y = 0; y < blocks.height; ++y)
        for (int x = 0; x < blocks.width; ++x) {
            auto values = marked_values(table, mask, {x * block, y * block, block, block});
            known(y, x) = values.empty() ? 0 : 1;
            medians(y, x) = median(std::move(values));
        }

    // A median alone would follow a large blot, and hide it.
    cv::Mat1f field = fit_surface(medians, known, 2);
    const cv::Mat1f departure(medians - field);
    known.setTo(0, cv::abs(departure) > cv::max(cv::Mat1f(field / 4), tolerance));
    for (int y = 0; y < blocks.height; ++y)
        for (int x = 0; x < blocks.width; ++x)
            field(y, x) += median(marked_values(departure, known, {x - 2, y - 2, 5, 5}));

    cv::resize(field, field, blocks * block, 0, 0, cv::INTER_LINEAR);
    return field({{}, table.size()}).clone();
}

}  // namespace lcmqa::inspection
