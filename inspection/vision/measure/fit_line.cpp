#include "inspection/vision/measure/fit_line.hpp"

#include "inspection/vision/maths/gaussian.hpp"
#include "inspection/vision/maths/least_squares.hpp"
#include "inspection/vision/measure/centre_line.hpp"

#include <opencv2/core.hpp>

#include <map>

// A thin dark line and a wider faint one look nearly the same. What tells them apart is how much wider than the blur
// the profile is, and that no line takes more than all the light. Every width is weighed by both.

namespace lcmqa::inspection {
namespace {

enum { start, end, log_width, shift, height };

float ribbon(const Parameters& p, double width, const LinePixel& pixel, double blur_px) {
    const double sharpness = 1 / blur_px;
    return blurred_bar((pixel.aside - p[shift]) * sharpness, width * sharpness) *
           (blurred_edge((pixel.along - p[start]) * sharpness) - blurred_edge((pixel.along - p[end]) * sharpness));
}

/// The first and last places along the line at which the region has pixels.
std::pair<double, double> span_of(const CentreLine& line, const Patch& patch) {
    std::pair<double, double> span{0, line.length()};
    for (const LinePixel& pixel : line.pixels)
        if (patch.mask(pixel.pixel) != 0)
            span = {std::min<double>(span.first, pixel.along), std::max<double>(span.second, pixel.along)};
    return span;
}

Fit fit_ribbon(const CentreLine& line, const Patch& patch, const Blur& blur) {
    const auto [first, last] = span_of(line, patch);
    const double unit = std::max(patch.noise, 2 * cv::mean(patch.signal, patch.mask)[0]);
    const double width = std::max(blur.px, cv::countNonZero(patch.mask) / (last - first) - 3 * blur.px);
    const Errors errors = [&](const Parameters& p, std::vector<float>& out) {
        const double trial_width = std::exp(p[log_width]);
        out.reserve(line.pixels.size() + 1);
        for (const LinePixel& pixel : line.pixels)
            out.push_back(static_cast<float>(
                (unit * p[height] * ribbon(p, trial_width, pixel, blur.px) - pixel.signal) / patch.noise));
        // Far below the blur, a narrower and stronger line fits just as well.
        out.push_back(static_cast<float>(std::min(0.0, p[log_width] - std::log(blur.px)) / 0.1));
    };
    return fit_least_squares(errors, {first + blur.px, last - blur.px, std::log(width), 0, 1});
}

/// The pixels between the line's ends, gathered by their distance from its middle.
struct ProfileBin {
    double count = 0;
    double aside = 0;
    double signal = 0;
};

std::vector<ProfileBin> profile_of(const CentreLine& line, const Parameters& p, const Patch& patch, double blur_px) {
    const double inset = std::min(3 * blur_px, (p[end] - p[start]) / 4);
    std::map<int, ProfileBin> bins;
    std::map<int, double> saturated;
    for (const LinePixel& pixel : line.pixels)
        if (pixel.along > p[start] + inset && pixel.along < p[end] - inset) {
            const double aside = std::abs(pixel.aside - p[shift]);
            const int index = cvRound(8 * aside);
            ProfileBin& bin = bins[index];
            if (patch.saturated(pixel.pixel) != 0)
                ++saturated[index];
            else
                bin = {bin.count + 1, bin.aside + aside, bin.signal + pixel.signal};
        }
    std::vector<ProfileBin> profile;
    // Where many pixels saturate, the others are the dimmer ones, and would flatten the profile's top.
    for (const auto& [index, bin] : bins)
        if (bin.count > 4 * saturated[index])
            profile.push_back({bin.count, bin.aside / bin.count, bin.signal / bin.count});
    return profile;
}

/// With the best height and the best offset for this width and blur.
double squared_error(const std::vector<ProfileBin>& profile, double width, double blur_px) {
    cv::Matx22d normal = cv::Matx22d::eye() * 1e-9;
    cv::Vec2d pull;
    double energy = 0;
    for (const ProfileBin& bin : profile) {
        const cv::Vec2d terms(blurred_bar(bin.aside / blur_px, width / blur_px), 1);
        normal += terms * terms.t() * bin.count;
        pull += terms * (bin.count * bin.signal);
        energy += bin.count * bin.signal * bin.signal;
    }
    return energy - pull.dot(normal.inv() * pull);
}

/// How likely a line is to take this share of the light. A cut takes nearly all and a scuff a third; less is rare.
double likelihood_of_opacity(double opacity) {
    constexpr double error = 0.06;
    return 0.002 + (0.1 + 0.9 * blurred_edge((opacity - 0.3) / 0.1)) * blurred_edge((1.02 - opacity) / error);
}

Extent weigh_widths(const std::vector<ProfileBin>& profile, double fitted_width, const Blur& blur, double noise,
                    std::optional<double> blocked_px) {
    constexpr int steps = 80;
    const double least = std::max(0.1, fitted_width - 3 * (blur.px + blur.softer_px));
    const double step = (fitted_width + 2 * blur.px - least) / steps;
    std::vector<std::pair<double, double>> trials;  // width, and -2 ln of its likelihood
    for (int i = 0; i <= steps; ++i)
        for (double off = -3; off <= 3; off += 0.125) {
            const double width = least + i * step;
            const double spread = off < 0 ? blur.doubt_px : std::hypot(blur.doubt_px, blur.softer_px);
            const double blur_px = std::max(0.3 * blur.px, blur.px + off * spread);
            const double prior = blocked_px ? likelihood_of_opacity(*blocked_px / width) / width : 1;
            trials.emplace_back(width, squared_error(profile, width, blur_px) / (noise * noise) + off * off -
                                           2 * std::log(prior * spread));
        }
    const double best = std::ranges::min(trials, {}, &std::pair<double, double>::second).second;
    cv::Vec3d moments;
    for (const auto& [width, cost] : trials)
        moments += cv::Vec3d(1, width, width * width) * std::exp((best - cost) / 2);
    const double mean = moments[1] / moments[0];
    return {mean, std::sqrt(std::max(0.0, moments[2] / moments[0] - mean * mean))};
}

}  // namespace

std::optional<Mark> fit_line(const Patch& patch, const Blur& blur, const Patch* backlit) {
    const CentreLine line = trace_centre_line(patch);
    if (line.knots.empty() || line.pixels.empty())
        return std::nullopt;
    const Fit fit = fit_ribbon(line, patch, blur);
    const Parameters& p = fit.best;
    const double fitted_width = std::exp(p[log_width]);
    const std::vector<ProfileBin> profile = profile_of(line, p, patch, blur.px);
    if (profile.size() < 3 || fitted_width > std::max(patch.box.width, patch.box.height))
        return std::nullopt;

    Mark mark{.shape = Shape::line, .cover = cv::Mat1f(patch.box.size(), 0), .squared_error = fit.squared_error};
    for (const LinePixel& pixel : line.pixels)
        mark.cover(pixel.pixel) = ribbon(p, fitted_width, pixel, blur.px);

    std::optional<double> blocked_px;
    if (backlit != nullptr)
        if (const Strength opacity = strength_nearby(mark.cover, *backlit); opacity.value > 10 * opacity.deviation)
            blocked_px = opacity.value * fitted_width;
    const double misfit = std::sqrt(std::max(1.0, fit.squared_error / static_cast<double>(line.pixels.size())));
    mark.width = weigh_widths(profile, fitted_width, blur, patch.noise * misfit * patch.correlation, blocked_px);
    mark.width.doubt_px = std::hypot(mark.width.doubt_px, 0.04 + 0.01 * mark.width.px);

    // A scratch fades out, and its faint tails, which an even ribbon leaves out, are part of its length.
    auto [first, last] = span_of(line, patch);
    const double halo = 3 * blur.px + 2;
    const double tails = std::max(0.0, p[start] - first - halo) + std::max(0.0, last - p[end] - halo);
    first = std::clamp(p[start], first, first + halo);
    last = std::clamp(p[end], last - halo, last);
    const double from_noise =
        patch.correlation * fit.deviation_of([](const Parameters& q) { return q[end] - q[start]; });
    mark.length = {last - first, std::hypot(std::min(from_noise, halo), tails / 4, 0.3 + 0.003 * (last - first))};
    mark.centre = line.point_at((first + last) / 2);
    const cv::Point2d chord = line.knots.back() - line.knots.front();
    mark.axis = cv::norm(chord) > 0 ? chord / cv::norm(chord) : mark.axis;
    return mark;
}

}  // namespace lcmqa::inspection
