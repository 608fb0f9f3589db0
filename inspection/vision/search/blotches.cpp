#include "inspection/vision/search/blotches.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <numbers>
#include <optional>

namespace lcmqa::inspection {
namespace {

/// A place's surroundings are so many scales coarser than it.
constexpr int surround_steps = 2;
/// A smooth patch keeps about this share of its contrast at the scale that suits it best.
constexpr double kept_share = 0.62;
constexpr double noise_margin = 6;
/// Texture raises the threshold no further than this. Beyond it, the texture itself is found.
constexpr double most_raised = 4;
constexpr std::size_t most_blotches = 8;

cv::Mat1f resized(const cv::Mat1f& table, cv::Size size) {
    cv::Mat1f result;
    cv::resize(table, result, size, 0, 0, size.width < table.cols ? cv::INTER_AREA : cv::INTER_LINEAR);
    return result;
}

/// The mean of the known cells around each place, at each scale.
class Pyramid {
public:
    Pyramid(const cv::Mat1f& values, const cv::Mat1b& known) {
        cv::Mat1f weight;
        known.convertTo(weight, CV_32F, 1.0 / 255);
        cv::Mat1f sum(values.size(), 0);
        values.copyTo(sum, known);
        for (int scale = 0; scale < scale_count + surround_steps; ++scale) {
            cv::Mat1f& mean = means_.emplace_back();
            cv::Mat1f& share = shares_.emplace_back();
            cv::GaussianBlur(sum, mean, {7, 7}, 1.2, 0, cv::BORDER_CONSTANT);
            cv::GaussianBlur(weight, share, {7, 7}, 1.2, 0, cv::BORDER_CONSTANT);
            const cv::Size half = (sum.size() + cv::Size(1, 1)) / 2;
            sum = resized(sum, half);
            weight = resized(weight, half);
        }
    }

    cv::Mat1f mean(int scale, cv::Size size) const {
        return cv::Mat1f(resized(means_[scale], size) / (resized(shares_[scale], size) + 1e-6));
    }

    /// Where few cells are known the mean is noisier, and counts for less.
    cv::Mat1f relief(int scale) const {
        const cv::Size size = means_[scale].size();
        cv::Mat1f trust(shares_[scale] / (cv::norm(shares_[scale], cv::NORM_INF) + 1e-6));
        cv::sqrt(trust, trust);
        return cv::Mat1f((mean(scale, size) - mean(scale + surround_steps, size)).mul(trust));
    }

private:
    std::vector<cv::Mat1f> means_;
    std::vector<cv::Mat1f> shares_;
};

double noticed_contrast(double area_mm2) {
    return (1.97 / std::pow(area_mm2, 0.33) + 0.72) / 100;
}

/// At the finest scale, from how neighbouring cells differ. A ripple that swells the relief hardly shows in that.
float most_noise_in(const Shading& shading) {
    cv::Mat1f bends;
    cv::filter2D(shading.light, bends, -1, cv::Matx33f(1, -2, 1, -2, 4, -2, 1, -2, 1) * (1.0F / 6));
    cv::Mat1b inside;
    cv::erode(shading.known, inside, cv::Mat());
    return cv::countNonZero(inside) > 100 ? scatter(sample_of(bends, inside)) : 1;
}

struct Peak {
    cv::Point cell;
    int scale = 0;
    float relief = 0;
};

std::vector<Peak> peaks_in(const Pyramid& pyramid, const Shading& shading, const BlotchLimits& limits) {
    std::vector<Peak> peaks;
    double noise = 0;
    for (int scale = 0; scale < scale_count; ++scale) {
        const cv::Mat1f relief = pyramid.relief(scale);
        // Noise halves from scale to scale. A patch would swell the coarse scales' own scatter.
        noise = scale == 0 ? std::min(scatter(sample_of(relief, shading.known)),
                                      limits.is_smoothed ? 1 : most_noise_in(shading))
                           : 0.6 * noise;
        const double visible =
            limits.tolerance * kept_share * noticed_contrast(std::numbers::pi * std::pow(2 * scale_mm(scale), 2));
        const double least = std::clamp(noise_margin * noise, visible, most_raised * visible);
        cv::Mat1f threshold(relief.size(), static_cast<float>(least));
        if (limits.usual != nullptr)
            threshold = cv::max(cv::Mat1f(limits.usual->at(scale) + visible / 2), least);

        const cv::Mat1f height(cv::abs(relief));
        cv::Mat1f beyond(relief.size(), 0);
        height.copyTo(beyond, height > threshold);
        cv::Mat1f highest;
        cv::dilate(beyond, highest, cv::Mat());
        std::vector<cv::Point> places;
        cv::findNonZero((beyond >= highest) & (beyond > 0), places);
        for (const cv::Point at : places)
            peaks.push_back({{(2 * at.x + 1) * shading.known.cols / (2 * relief.cols),
                              (2 * at.y + 1) * shading.known.rows / (2 * relief.rows)},
                             scale,
                             relief(at)});
    }
    std::ranges::stable_sort(peaks, std::greater{}, [](const Peak& peak) { return std::abs(peak.relief); });
    return peaks;
}

int cells_in(double mm) {
    return cvCeil(mm / shading_cell_mm);
}

/// The cells around the deepest one in `near` that have at least half its depth.
std::optional<Blotch> blotch_in(const cv::Mat1f& depth, const cv::Mat1b& known, cv::Rect near, int sign) {
    double peak = 0;
    cv::Point deepest;
    cv::minMaxLoc(depth(near), nullptr, &peak, nullptr, &deepest, known(near));
    if (peak <= 0)
        return std::nullopt;
    cv::Mat1b core = depth >= peak / 2;
    cv::Rect box;
    cv::floodFill(core, deepest + near.tl(), 1, &box, 0, 0, 8);
    const cv::Mat1b mask = (core(box) == 1) & known(box);
    const cv::Rect tight = cv::boundingRect(mask);
    return Blotch{{tight + box.tl(), mask(tight).clone(), sign, cv::countNonZero(mask)},
                  std::expm1(sign * peak),
                  std::expm1(sign * cv::mean(depth(box), mask)[0])};
}

std::optional<Blotch> measure(const Peak& peak, const Pyramid& pyramid, const cv::Mat1b& known) {
    const cv::Rect whole({}, known.size());
    const cv::Rect middle(peak.cell, cv::Size(1, 1));
    const int reach = cells_in(scale_mm(peak.scale));
    const cv::Mat1f smooth = pyramid.mean(std::max(0, peak.scale - 2), known.size());
    cv::Mat1b around(known.size(), 0);
    known(grown(middle, 8 * reach) & whole).copyTo(around(grown(middle, 8 * reach) & whole));
    around(grown(middle, 4 * reach) & whole) = 0;
    const int sign = peak.relief > 0 ? 1 : -1;
    auto blotch = blotch_in(cv::Mat1f((smooth - median(sample_of(smooth, around))) * sign), known,
                            grown(middle, reach) & whole, sign);
    if (!blotch)
        return blotch;
    // Smoothing has spread the patch, and lowered it as much.
    const double variance =
        blotch->core.area * shading_cell_mm * shading_cell_mm / (2 * std::numbers::pi * std::numbers::ln2);
    const double kept = std::max(0.7, 1 - std::pow(scale_mm(std::max(0, peak.scale - 2)), 2) / variance);
    blotch->contrast = std::max(-1.0, blotch->contrast / kept);
    blotch->mean_contrast = std::max(-1.0, blotch->mean_contrast / kept);
    return blotch;
}

/// The part that lies farthest from the usual light, if the light varies too much as a whole.
std::optional<Blotch> find_unevenness(const Shading& shading, double most) {
    std::vector<float> values = sample_of(shading.light, shading.known);
    if (quantile(values, 0.99) - quantile(values, 0.01) < most)
        return std::nullopt;
    const cv::Mat1f smooth = Pyramid(shading.light, shading.known).mean(2, shading.known.size());
    values = sample_of(smooth, shading.known);
    const float low = quantile(values, 0.01);
    const float high = quantile(values, 0.99);
    const float middle = median(values);
    if (high - low < most)
        return std::nullopt;
    const int sign = high - middle > middle - low ? 1 : -1;
    return blotch_in(cv::Mat1f((smooth - middle) * sign), shading.known, {{}, smooth.size()}, sign);
}

}  // namespace

double semu_index(double contrast, double area_mm2) {
    return std::abs(contrast) / noticed_contrast(area_mm2);
}

cv::Mat1f trend_of(const Shading& shading) {
    // A quadratic is as good on a coarser grid.
    const cv::Size coarse = (shading.light.size() + cv::Size(2, 2)) / 3;
    cv::Mat1f weight;
    shading.known.convertTo(weight, CV_32F, 1.0 / 255);
    cv::Mat1f sum(shading.light.size(), 0);
    shading.light.copyTo(sum, shading.known);
    weight = resized(weight, coarse);
    // About a level of 1, where `fit_surface` leaves out what lies more than 2.5% off.
    const float shift = 1 - median(sample_of(shading.light, shading.known));
    const cv::Mat1f means(resized(sum, coarse) / (weight + 1e-6) + shift);
    return cv::Mat1f(resized(fit_surface(means, weight > 0.2, 2), shading.light.size()) - shift);
}

ScaleTables relief_of(const Shading& shading) {
    const Pyramid pyramid(cv::Mat1f(shading.light - trend_of(shading)), shading.known);
    ScaleTables tables;
    for (int scale = 0; scale < scale_count; ++scale)
        tables.at(scale) = pyramid.relief(scale);
    return tables;
}

std::vector<Blotch> find_blotches(const Shading& shading, const BlotchLimits& limits, cv::Mat1b& covered) {
    const cv::Rect whole({}, covered.size());
    std::vector<Blotch> blotches;
    const auto add = [&](const Blotch& blotch) {
        const cv::Rect box = blotch.core.box;
        covered(grown(box, std::min(box.width, box.height) / 2 + 1) & whole) = 255;
        blotches.push_back(blotch);
    };
    if (const auto uneven = find_unevenness(shading, limits.most_unevenness);
        uneven && cv::countNonZero(covered(uneven->core.box) & uneven->core.mask) < uneven->core.area / 2)
        add(*uneven);

    const Pyramid pyramid(cv::Mat1f(shading.light - trend_of(shading)), shading.known);
    for (const Peak& peak : peaks_in(pyramid, shading, limits)) {
        // A patch has a halo of the other sign, and shows at the scales beside its own.
        const cv::Rect near = grown({peak.cell, cv::Size(1, 1)}, cells_in(3 * scale_mm(peak.scale))) & whole;
        if (blotches.size() < most_blotches && cv::countNonZero(covered(near)) == 0)
            if (const auto blotch = measure(peak, pyramid, shading.known))
                add(*blotch);
    }
    return blotches;
}

}  // namespace lcmqa::inspection
