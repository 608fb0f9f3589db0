#include "inspection/vision/locate/optics.hpp"

#include "inspection/vision/maths/gaussian.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/least_squares.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/maths/wave.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;
using std::numbers::pi;

constexpr double most_blur_px = 2.5;
/// A finer camera may spread a point over more pixels.
constexpr double most_blur_mm = 0.03;
/// In pitches. This leaves 3% of the contrast between a TFT's stripes, and with less its colours cannot be told.
constexpr double most_stripe_blur = 0.42;
/// No lens is quite Gaussian, nor the same all over its field.
constexpr double least_doubt_share = 0.025;
/// A pixel's own width blurs this much.
constexpr double least_blur_px = 0.29;

/// The blur of the one straight edge in a square of light, if that is what it holds.
std::optional<Blur> fit_edge(const cv::Mat1f& light) {
    const double radius = (light.cols - 1) / 2.0;
    const cv::Moments moments = cv::moments(light);
    const std::vector<float> values = sample_of(light);
    const float low = quantile(values, 0.15);
    const float step = quantile(values, 0.85) - low;
    if (step < 0.015)
        return std::nullopt;

    enum { angle, shift, log_blur, base, height };
    const int stride = 1 + light.cols / 24;
    std::size_t count = 0;
    const Errors errors = [&](const Parameters& p, std::vector<float>& out) {
        const double sharpness = std::exp(-p[log_blur]);
        const cv::Point2d normal(std::cos(p[angle]), std::sin(p[angle]));
        for (int y = 0; y < light.rows; y += stride)
            for (int x = 0; x < light.cols; x += stride) {
                const double model =
                    p[base] + p[height] * blurred_edge((normal.dot({x - radius, y - radius}) - p[shift]) * sharpness);
                out.push_back(static_cast<float>((model - (light(y, x) - low) / step) / 0.01));
            }
        count = out.size();
    };
    const double uphill = std::atan2(moments.m01 - radius * moments.m00, moments.m10 - radius * moments.m00);
    const Fit fit = fit_least_squares(errors, {uphill, 0, std::log(radius / 5), 0, 1});
    const double misfit = 0.01 * std::sqrt(fit.squared_error / static_cast<double>(count));
    if (misfit > 0.12 || std::abs(fit.best[shift]) > radius / 2)
        return std::nullopt;
    const auto blur_of = [](const Parameters& p) { return std::exp(p[log_blur]); };
    return Blur{blur_of(fit.best), fit.deviation_of(blur_of)};
}

/// The smooth surface through samples whose `to.x` is a variance, less its typical value.
std::optional<Warp> softening_of(std::vector<Match> samples, cv::Rect frame) {
    if (samples.size() < 24)
        return std::nullopt;
    std::vector<float> variances;
    for (const Match& sample : samples)
        variances.push_back(static_cast<float>(sample.to.x));
    const float typical = median(variances);
    for (Match& sample : samples)
        sample.to.x -= typical;
    Warp surface = Warp::constant(frame, {});
    for (int round = 0; round < 3; ++round)
        surface = surface.refitted(surface.best_followed(samples, 0.05), 2, {0, 0.5, 0.5});
    return surface;
}

/// `variances` gets that of each edge.
std::optional<Blur> blur_at_edges(const Light& light, const std::vector<cv::Point>& edges, int radius,
                                  std::vector<Match>* variances = nullptr) {
    std::vector<std::optional<Blur>> fitted(edges.size());
    in_parallel(edges.size(), [&](std::size_t i) {
        if (grown(light.bounds(), -radius).contains(edges[i]))
            fitted[i] = fit_edge(light.read(grown({edges[i], cv::Size(1, 1)}, radius)));
    });
    for (std::size_t i = 0; variances != nullptr && i < edges.size(); ++i)
        if (fitted[i])
            variances->push_back({edges[i], {fitted[i]->px * fitted[i]->px, 0}});
    std::vector<float> blurs;
    std::vector<float> noises;
    for (const auto& blur : fitted)
        if (blur) {
            blurs.push_back(static_cast<float>(blur->px));
            noises.push_back(static_cast<float>(blur->doubt_px));
        }
    if (blurs.size() < std::max<std::size_t>(6, edges.size() / 5))
        return std::nullopt;
    const double blur = std::max<double>(median(blurs), least_blur_px);
    const double spread = (quantile(blurs, 0.75) - quantile(blurs, 0.25)) / 1.35;
    // Noise averages out over the edges. What it does not explain is the lens, which varies over its field.
    const double over_the_field = std::sqrt(std::max(0.0, spread * spread - std::pow(median(noises), 2)));
    const double doubt = std::hypot(over_the_field / 2, 1.25 * spread / std::sqrt(blurs.size()));
    return Blur{blur, std::max(least_doubt_share * blur, doubt)};
}

/// The first strong edge on each side of the middle of a strip that runs along x. That is the glass's own;
/// those farther out belong to the fixture, at other heights.
std::array<int, 2> innermost_edges(const cv::Mat1f& strip) {
    constexpr int reach = 12;
    cv::Mat1f profile;
    cv::reduce(strip, profile, 0, cv::REDUCE_AVG);
    cv::GaussianBlur(profile, profile, {13, 1}, 2);
    const auto rise = [&](int x, int span) {
        return std::abs(profile(std::min(x + span, profile.cols - 1)) - profile(std::max(x - span, 0)));
    };
    std::array<int, 2> edges{};
    for (const int way : {-1, 1}) {
        const int end = way < 0 ? 0 : profile.cols - 1;
        float strongest = 0;
        for (int x = profile.cols / 2; x != end; x += way)
            strongest = std::max(strongest, rise(x, reach));
        int x = profile.cols / 2;
        while (x != end && rise(x, reach) < 0.35 * strongest)
            x += way;
        int& edge = edges.at(way < 0 ? 0 : 1) = x;
        for (; x != end && rise(x, reach) >= 0.3 * strongest; x += way)
            if (rise(x, 2) > rise(edge, 2))
                edge = x;
    }
    return edges;
}

/// The sides of the checker's driven dots.
std::optional<Blur> measure_dot_edges(const Frames& frames, const Lattice& lattice, std::vector<Match>& variances) {
    const recipes::Panel& panel = lattice.panel();
    const cv::Point2d half_dot(panel.dot.width / panel.pitch.width / 2, panel.dot.height / panel.pitch.height / 2);
    cv::RNG random;
    std::vector<cv::Point> edges;
    for (int i = 0; i < 96; ++i) {
        const int row = random.uniform(0, panel.rows);
        const int col = 2 * random.uniform(0, panel.columns / 2) + row % 2;
        const cv::Point2d side = i % 2 == 0 ? cv::Point2d(half_dot.x, 0) : cv::Point2d(0, half_dot.y);
        edges.emplace_back(lattice.to_pixel()(cv::Point2d(col + 0.5, row + 0.5) + side));
    }
    const double dot_px = std::min(panel.dot.width, panel.dot.height) * lattice.pixels_per_mm();
    return blur_at_edges(frames[Pattern::checker], edges, std::clamp(cvRound(0.3 * dot_px), 3, 10), &variances);
}

/// The green stripes' first wave across, and their first and second down, as shares of the mean light.
/// `variances` gets that of the blur in each tile, but for a constant.
cv::Vec3d measure_stripe_waves(const Light& green, const Lattice& lattice, std::vector<Match>& variances) {
    const recipes::Panel& panel = lattice.panel();
    const int radius = cvRound(4 * panel.pitch.width * lattice.pixels_per_mm());
    const std::array<cv::Vec2d, 3> waves{{{1, 0}, {0, 1}, {0, 2}}};
    cv::RNG random;
    cv::Vec3d sums;
    double light = 1e-9;
    for (int i = 0; i < 120; ++i) {
        const cv::Point pixel(
            lattice.to_pixel()({random.uniform(6.0, panel.columns - 6.0), random.uniform(6.0, panel.rows - 6.0)}));
        if (!grown(green.bounds(), -radius).contains(pixel))
            continue;
        const Tile tile(green.read(grown({pixel, cv::Size(1, 1)}, radius)));
        const cv::Vec2d from_a_dot(lattice.to_place()(cv::Point2d(pixel) - green.slip()) - cv::Point2d(0.5, 0.5));
        const cv::Matx22d slope = lattice.to_place().slope_at(pixel);
        for (int k = 0; k < 3; ++k)
            sums[k] +=
                (tile.wave(slope.t() * waves.at(k)) * std::polar(1.0, -2 * pi * waves.at(k).dot(from_a_dot))).real();
        light += tile.mean();
        const cv::Vec2d across = slope.t() * waves[0];
        if (const double kept = std::abs(tile.wave(across)) / tile.mean(); kept > 0.02 && kept < 2)
            variances.push_back({pixel, {-std::log(kept) / (2 * pi * pi * across.dot(across)), 0}});
    }
    return sums / light;
}

double sinc(double x) {
    return std::sin(pi * x) / (pi * x);
}

/// Where a function that is false at `low` and true at `high` changes.
template <typename Passed>
double bisect(double low, double high, Passed passed) {
    for (int i = 0; i < 30; ++i)
        (passed((low + high) / 2) ? high : low) = (low + high) / 2;
    return low;
}

/// A bar that fills `d` of the pitch has waves of sinc(k d), and blur scales them by g to the power of k².
/// So the first two waves give both `d` and g. The bezel's edge is the cleaner target, unless it lies out of the dots'
/// focus.
Blur blur_of_stripes(double first, double second, double pitch_px, const std::optional<Blur>& bezel) {
    const auto blur_if_open = [&](double d) {
        const double kept = std::clamp(first / sinc(d), 1e-6, 1.0);
        return std::max(least_blur_px, pitch_px * std::sqrt(-std::log(kept) / 2) / pi);
    };
    // A soft lens leaves nothing of the second wave. What remains is that panels are from half to nine tenths open.
    if (std::abs(second) < 0.004 && first < 0.2) {
        const double least = blur_if_open(0.9);
        const double most = blur_if_open(0.5);
        return bezel && bezel->px > least && bezel->px < most ? *bezel : Blur{blur_if_open(0.78), (most - least) / 3};
    }
    const double if_sharp = bisect(0.3, 0.99, [&](double d) { return sinc(d) < first; });
    const double blur = blur_if_open(
        bisect(0.3, if_sharp, [&](double d) { return sinc(2 * d) * std::pow(first / sinc(d), 4) < second; }));
    return bezel && std::abs(bezel->px / blur - 0.95) < 0.2 ? *bezel : Blur{blur, 0.08 * blur};
}

Optics measure_stripes(const Frames& frames, const Lattice& lattice, const std::optional<Blur>& bezel) {
    std::vector<Match> variances;
    const cv::Vec3d waves = measure_stripe_waves(frames[Pattern::green], lattice, variances);
    const cv::Size2d pitch_px =
        cv::Size2d(lattice.panel().pitch.width, lattice.panel().pitch.height) * lattice.pixels_per_mm();
    Optics optics{blur_of_stripes(waves[1], waves[2], pitch_px.height, bezel)};
    optics.softening = softening_of(variances, frames.bounds());
    const auto open_share = [&](double wave, double pitch) {
        const double unblurred = wave / std::exp(-2 * std::pow(pi * optics.blur.px / pitch, 2));
        return bisect(0.15, 1, [&](double d) { return sinc(d) < unblurred; });
    };
    optics.aperture = {std::min(open_share(waves[0], pitch_px.width), 1.0 / 3), open_share(waves[1], pitch_px.height)};
    return optics;
}

double most_blur_for(const Lattice& lattice) {
    const double limit_px = std::max(most_blur_px, most_blur_mm * lattice.pixels_per_mm());
    const recipes::Panel& panel = lattice.panel();
    return panel.is_tft() ? std::min(limit_px, most_stripe_blur * panel.pitch.width * lattice.pixels_per_mm())
                          : limit_px;
}

void check_focus(const Blur& blur, double limit_px) {
    if (blur.px > limit_px)
        throw CaptureError(CaptureFault::blurred, Pattern::locate,
                           say("frame.out_of_focus",
                               "The picture is out of focus (edges blurred by {:.1f} px, at most {:.1f}). "
                               "Refocus, then test again.",
                               blur.px, limit_px));
}

/// From the edges of the glass, under a lamp.
std::optional<Blur> measure_edge_blur(const Light& light) {
    constexpr int strips = 16;
    constexpr int strip_px = 5;
    const cv::Size size = light.bounds().size();
    std::vector<cv::Point> edges;
    for (int i = 0; i < strips; ++i) {
        const cv::Point at(cv::Point2d(size.width, size.height) * (0.25 + 0.5 * i / strips));
        for (const int x : innermost_edges(light.read({0, at.y - strip_px / 2, size.width, strip_px})))
            edges.emplace_back(x, at.y);
        for (const int y : innermost_edges(light.read({at.x - strip_px / 2, 0, strip_px, size.height}).t()))
            edges.emplace_back(at.x, y);
    }
    // A square must be some three blurs in radius to hold its edge.
    std::optional<Blur> blur;
    for (const int radius : {7, 16, 40}) {
        if (const auto measured = blur_at_edges(light, edges, radius))
            blur = measured;
        if (blur && blur->px < radius / 3.0)
            break;
    }
    return blur;
}

}  // namespace

Blur Optics::at(cv::Point2d pixel) const {
    const double variance = blur.px * blur.px;
    const double more = softening ? std::clamp((*softening)(pixel).x, -0.6 * variance, 4 * variance) : 0;
    const double px = std::max(least_blur_px, std::sqrt(variance + more));
    return {px, std::hypot(blur.doubt_px, (px - blur.px) / 4)};
}

Optics measure_optics(const Frames& frames, const Lattice& lattice) {
    const auto bezel = [&] {
        return frames.has(Pattern::unlit) ? measure_edge_blur(frames[Pattern::unlit]) : std::nullopt;
    };
    if (lattice.panel().is_tft())
        return measure_stripes(frames, lattice, bezel());
    std::vector<Match> variances;
    if (const auto dots = measure_dot_edges(frames, lattice, variances))
        return {.blur = *dots, .softening = softening_of(variances, frames.bounds())};
    return {bezel().value_or(Blur{1, 0.5})};
}

bool is_in_focus(const Optics& optics, const Lattice& lattice) {
    return optics.blur.px <= most_blur_for(lattice);
}

void check_focus(const Optics& optics, const Lattice& lattice) {
    check_focus(optics.blur, most_blur_for(lattice));
}

bool check_focus_under_lamps(const Frames& frames) {
    for (const Pattern pattern : {Pattern::unlit, Pattern::side})
        if (const auto blur = frames.has(pattern) ? measure_edge_blur(frames[pattern]) : std::nullopt) {
            check_focus(*blur, most_blur_px);
            return true;
        }
    return false;
}

void check_module_is_sharp(const Frames& frames) {
    if (!check_focus_under_lamps(frames))
        throw CaptureError(
            CaptureFault::no_module, Pattern::unlit,
            say("frame.no_module",
                "No module can be seen under the lamps. Seat the module and check the focus, then test again."));
}

}  // namespace lcmqa::inspection
