#include "inspection/vision/locate/align_frames.hpp"

#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/wave.hpp"

#include <map>
#include <numbers>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;
using std::numbers::pi;

/// A shift that is less sure than this is not made.
constexpr double most_error_px = 0.2;
/// In pitches. A stripe a third of a pitch away is another colour's, and moving it would hide a wrong colour order.
constexpr double most_colour_shift = 0.24;

/// The mean of a wave over many tiles, with its phase at the first dot's middle.
struct MeanWave {
    std::complex<double> value;
    /// Of its phase, in cycles.
    double error = 0;
};

/// `waves` has two, in cycles a pitch, one in each row.
std::array<MeanWave, 2> measure_waves(const Light& light, const Lattice& lattice, const cv::Matx22d& waves) {
    constexpr int tiles = 64;
    const recipes::Panel& panel = lattice.panel();
    const int radius = cvRound((panel.is_tft() ? 3 : 2) * panel.pitch.width * lattice.pixels_per_mm());
    std::array<std::complex<double>, 2> sums;
    std::array<std::vector<std::complex<double>>, 2> readings;
    // The locate pattern drives only a square, and the tiles must fit in it.
    const int square = panel.rows / 4;
    const cv::Size2d room =
        light.pattern() == Pattern::locate ? cv::Size2d(square, square) : cv::Size2d(panel.columns, panel.rows);
    cv::RNG random;
    for (int i = 0; i < tiles; ++i) {
        const cv::Point pixel(
            lattice.to_pixel()({random.uniform(4.0, room.width - 4), random.uniform(4.0, room.height - 4)}));
        if (!grown(light.bounds(), -radius).contains(pixel))
            continue;
        const Tile tile(light.read(grown({pixel, cv::Size(1, 1)}, radius)));
        const cv::Vec2d from_a_dot(lattice.to_place()(pixel) - cv::Point2d(0.5, 0.5));
        for (int k = 0; k < 2; ++k) {
            const cv::Vec2d wave(waves(k, 0), waves(k, 1));
            sums.at(k) += readings.at(k).emplace_back(tile.wave(lattice.to_place().slope_at(pixel).t() * wave) *
                                                      std::polar(1.0, -2 * pi * wave.dot(from_a_dot)));
        }
    }
    std::array<MeanWave, 2> means;
    for (int k = 0; k < 2; ++k) {
        const double size = std::abs(sums.at(k)) + 1e-12;
        double aside = 1e-12;
        for (const std::complex<double> reading : readings.at(k))
            aside += std::pow((reading * std::conj(sums.at(k))).imag() / size, 2);
        means.at(k) = {sums.at(k) / (tiles * light.exposure_ms()), std::sqrt(aside) / size / (2 * pi)};
    }
    return means;
}

/// In pitches, along the rows and the columns, where it could be told.
using Lag = std::array<std::optional<double>, 2>;

class Aligner {
public:
    Aligner(const Frames& frames, const Lattice& lattice, std::vector<Pattern> patterns)
        : lattice_(lattice), patterns_(std::move(patterns)) {
        for (const Pattern pattern : patterns_)
            waves_[pattern];
        in_parallel(patterns_.size(), [&](std::size_t i) {
            waves_.at(patterns_[i]) = measure_waves(frames[patterns_[i]], lattice, waves_of(patterns_[i]));
        });
    }

    Lag lag_of(Pattern pattern) const { return lattice_.panel().is_tft() ? lag_on_tft(pattern) : lag_on_mono(pattern); }

private:
    static cv::Matx22d waves_of(Pattern pattern) {
        const bool is_checker = pattern == Pattern::checker || pattern == Pattern::checker_inv;
        return is_checker ? cv::Matx22d(0.5, 0.5, 0.5, -0.5) : cv::Matx22d::eye();
    }

    /// In cycles, behind a wave of the phase of `expected`.
    std::optional<double> lag(const MeanWave& wave, std::complex<double> expected) const {
        if (wave.error * lattice_.panel().pitch.width * lattice_.pixels_per_mm() > most_error_px)
            return std::nullopt;
        return -std::arg(wave.value * std::conj(expected)) / (2 * pi);
    }

    Lag lag_on_mono(Pattern pattern) const {
        Lag lags;
        // Half a cycle is a picture of the other sign, which is not to be mended here.
        for (int k = 0; k < 2; ++k)
            if (const auto cycles = lag(waves_.at(pattern).at(k), 1))
                lags.at(k) = std::remainder(*cycles, 0.5);
        if (waves_of(pattern) == cv::Matx22d::eye())
            return lags;
        return lags[0] && lags[1] ? Lag{*lags[0] + *lags[1], *lags[0] - *lags[1]} : Lag{};
    }

    Lag lag_on_tft(Pattern pattern) const {
        const auto& [across, down] = waves_.at(pattern);
        std::complex<double> white;
        double colours = 0;
        for (int stripe = -1; const Pattern colour : {Pattern::red, Pattern::green, Pattern::blue}) {
            const std::complex<double> own = std::polar(1.0, -2 * pi * stripe++ / 3);
            if (const auto cycles = lag(across, own); colour == pattern)
                return {cycles && std::abs(*cycles) < most_colour_shift ? cycles : std::nullopt, lag(down, 1)};
            white += own * std::abs(waves_.at(colour)[0].value);
            colours += std::abs(waves_.at(colour)[0].value);
        }
        // White has a wave across only as far as its stripes differ, and it must be as strong as they make it.
        const double seen = std::abs(waves_.at(Pattern::white)[0].value);
        const bool has_wave = std::abs(white) > 0.08 * colours && std::abs(seen / std::abs(white) - 1) < 0.4;
        return {has_wave ? lag(across, white) : std::nullopt, lag(down, 1)};
    }

    const Lattice& lattice_;
    std::vector<Pattern> patterns_;
    std::map<Pattern, std::array<MeanWave, 2>> waves_;
};

}  // namespace

double align_patterns(Frames& frames, const Lattice& lattice) {
    const recipes::Panel& panel = lattice.panel();
    const std::vector<Pattern> inspected = recipes::inspection_patterns(panel);
    std::vector<Pattern> patterns;
    for (const Light& light : frames.all())
        // A monochrome dot is large enough for the locate pattern to be read as it lies.
        if (std::ranges::count(inspected, light.pattern()) > 0 &&
            (light.pattern() != Pattern::locate || (panel.is_tft() && panel.rows >= 40)))
            patterns.push_back(light.pattern());
    const Aligner aligner(frames, lattice, patterns);
    const cv::Matx22d to_pixels = lattice.to_pixel().slope_at({panel.columns / 2.0, panel.rows / 2.0});

    double squares = 0;
    cv::Point2d shift;
    for (auto pattern = patterns.rbegin(); pattern != patterns.rend(); ++pattern) {
        const Lag lag = aligner.lag_of(*pattern);
        // Less than a pixel is trembling, which the next frame says nothing of.
        const cv::Point2d before = to_pixels.inv() * (cv::norm(shift) > 1.5 ? shift : cv::Point2d());
        shift = to_pixels * cv::Point2d(lag[0].value_or(before.x), lag[1].value_or(before.y));
        frames[*pattern].set_shift(shift);
        squares += std::pow(lag[1].value_or(0), 2);
    }
    if (std::ranges::count(patterns, Pattern::locate) == 0 && cv::norm(shift) > 1.5)
        frames[Pattern::locate].set_shift(shift);
    return std::sqrt(squares / static_cast<double>(patterns.size()));
}

}  // namespace lcmqa::inspection
