#include "inspection/vision/locate/register_dots.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/maths/wave.hpp"

#include <opencv2/imgproc.hpp>

#include <numbers>

// The dots make two crossing waves, whose phases in a tile tell where it lies within one pitch. The whole number of
// pitches comes from the map so far, which is why the map grows outwards from one tile.

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

/// The difference of two frames, and its two waves in cycles a pitch, one in each row.
struct Signal {
    Pattern pattern;
    Pattern less;
    cv::Matx22d waves;
    double tile_pitches;
    /// The waves peak on the dots only if the dots are the lighter part. A checker's peak on a dot either way.
    bool needs_sign;
    /// -1 if the first wave peaks between the dots.
    double first_sign = 1;
};

std::vector<Signal> signals_for(const Frames& frames, const recipes::Panel& panel) {
    const cv::Matx22d straight = cv::Matx22d::eye();
    // An inverted picture saturates the black frame. The red and blue stripes are good enough to tell that by.
    if (panel.is_tft() && frames[Pattern::black].saturated_share(corners_of(frames.bounds())) > 0.02)
        return {{Pattern::green, Pattern::white, straight, 6, true, -1}};
    if (panel.is_tft())
        return {{Pattern::green, Pattern::black, straight, 6, true}};
    // The gaps between the dots are faint, but are there when the checker is garbled.
    return {{Pattern::checker, Pattern::checker_inv, {0.5, 0.5, 0.5, -0.5}, 4, false},
            {Pattern::all_on, Pattern::all_off, straight, 6, true}};
}

struct Reading {
    cv::Point pixel;
    /// In cycles.
    cv::Vec2d phases;
    /// The first wave counts twice: it tells a TFT's stripes from its rows.
    double strength = 0;
    /// The waves of twice the pitch, which a perfect lattice lacks, against the strength.
    double flaw = 0;
};

class Registration {
public:
    Registration(const Frames& frames, const Signal& signal, const std::vector<cv::Point2f>& footprint)
        : frames_(frames), signal_(signal), footprint_(footprint), outline_(cv::minAreaRect(footprint)) {
        // The outline's sides are named so that its width is the more level one.
        while (outline_.angle > 45)
            outline_ = {outline_.center, {outline_.size.height, outline_.size.width}, outline_.angle - 90};
    }

    std::optional<Warp> run(const recipes::Panel& panel) const;

private:
    Warp first_guess(const recipes::Panel& panel, bool quarter_turn) const;
    int tile_radius(const Warp& warp) const;
    std::vector<Reading> read_grid(const Warp& warp, cv::Point2d middle, double reach_px, int steps) const;
    Reading read_tile(const Warp& warp, cv::Point pixel, int radius) const;
    Match match(const Warp& warp, const Reading& reading) const;
    std::optional<Warp> grow(const Warp& guess, const Reading& seed) const;

    const Frames& frames_;
    const Signal& signal_;
    const std::vector<cv::Point2f>& footprint_;
    cv::RotatedRect outline_;
};

cv::Matx22d rotation(double degrees) {
    const double angle = degrees * std::numbers::pi / 180;
    return {std::cos(angle), -std::sin(angle), std::sin(angle), std::cos(angle)};
}

float typical_strength(const std::vector<Reading>& readings) {
    std::vector<float> strengths;
    for (const Reading& reading : readings)
        strengths.push_back(static_cast<float>(reading.strength));
    return quantile(strengths, 0.7);
}

/// A dead line shifts the phase of every tile that it crosses the same way, so a fit would not see them as outliers.
double most_flaw(const std::vector<Reading>& readings) {
    std::vector<float> flaws;
    for (const Reading& reading : readings)
        flaws.push_back(static_cast<float>(reading.flaw));
    return 0.03 + 1.5 * quantile(flaws, 0.35);
}

/// A line at a tile's fringe hardly shows as a flaw, but still shifts the phase. It does show in the next tile.
std::vector<Reading> clear_of_flaws(const std::vector<Reading>& readings, double flaw_limit, int radius) {
    std::vector<Reading> clear;
    std::ranges::copy_if(readings, std::back_inserter(clear), [&](const Reading& reading) {
        return std::ranges::none_of(readings, [&](const Reading& other) {
            return other.flaw > 1.5 * flaw_limit && cv::norm(other.pixel - reading.pixel) < 2 * radius;
        });
    });
    return 3 * clear.size() > readings.size() ? clear : readings;
}

Warp Registration::first_guess(const recipes::Panel& panel, bool quarter_turn) const {
    const cv::Size2d size = quarter_turn ? cv::Size2f(outline_.size.height, outline_.size.width) : outline_.size;
    const recipes::SizeMm active = panel.active_area().size;
    // Dead lines may shorten the footprint one way.
    const double scale = std::max(size.width / active.width, size.height / active.height);
    const cv::Matx22d per_pixel(1 / (scale * panel.pitch.width), 0, 0, 1 / (scale * panel.pitch.height));
    const double margin_mm =
        std::max(panel.viewing.width - size.width / scale, panel.viewing.height - size.height / scale);
    const cv::Rect domain = grown(cv::boundingRect(footprint_), cvCeil(scale * std::abs(margin_mm))) & frames_.bounds();
    return Warp::affine(domain, {outline_.center, {}}, per_pixel * rotation(-outline_.angle - (quarter_turn ? 90 : 0)));
}

int Registration::tile_radius(const Warp& warp) const {
    return cvRound(signal_.tile_pitches / 2 / std::sqrt(cv::determinant(warp.slope_at(outline_.center))));
}

Reading Registration::read_tile(const Warp& warp, cv::Point pixel, int radius) const {
    const cv::Rect box = grown({pixel, cv::Size(1, 1)}, radius);
    const Light& light = frames_[signal_.pattern];
    const Light& less = frames_[signal_.less];
    const Tile tile(cv::Mat1f(light.read(box) - less.read(box) * (light.exposure_ms() / less.exposure_ms())));
    const double sign = signal_.needs_sign && tile.mean() < 0 ? -1 : 1;
    const cv::Matx22d to_pixels = warp.slope_at(pixel).t();
    const auto wave = [&](double across, double down) { return sign * tile.wave(to_pixels * cv::Vec2d(across, down)); };
    const std::complex<double> first = signal_.first_sign * wave(signal_.waves(0, 0), signal_.waves(0, 1));
    const std::complex<double> second = wave(signal_.waves(1, 0), signal_.waves(1, 1));
    const double strength = std::cbrt(std::norm(first) * std::abs(second));
    return {pixel, cv::Vec2d(std::arg(first), std::arg(second)) / (2 * std::numbers::pi), strength,
            (std::abs(wave(0.5, 0)) + std::abs(wave(0, 0.5))) / (strength + 1e-9)};
}

/// Tiles within reach of the middle, as far as they lie wholly on the footprint.
std::vector<Reading> Registration::read_grid(const Warp& warp, cv::Point2d middle, double reach_px, int steps) const {
    const int radius = tile_radius(warp);
    const cv::Matx22d turn = rotation(outline_.angle);
    const cv::Point2d centre = outline_.center;
    const cv::Point2d room =
        cv::Point2d(outline_.size.width, outline_.size.height) * 0.49 - cv::Point2d(radius, radius);
    const cv::Point2d reach(reach_px, reach_px);
    const cv::Point2d start = turn.t() * (middle - centre);
    const cv::Rect2d span = cv::Rect2d(start - reach, start + reach) & cv::Rect2d(-room, room);
    if (span.empty() || radius < 3)
        return {};
    const double spacing = std::max<double>(std::sqrt(span.area()) / steps, radius);
    const int across = std::max(2, cvRound(span.width / spacing));
    const int down = std::max(2, cvRound(span.height / spacing));

    std::vector<Reading> readings;
    for (int row = 0; row <= down; ++row)
        for (int col = 0; col <= across; ++col) {
            const cv::Point2d offset(span.x + span.width * col / across, span.y + span.height * row / down);
            const cv::Point pixel(centre + turn * offset);
            if (cv::pointPolygonTest(footprint_, pixel, true) > 0.85 * radius &&
                grown(frames_.bounds(), -radius).contains(pixel))
                readings.push_back({pixel});
        }
    in_parallel(readings.size(), [&](std::size_t i) { readings[i] = read_tile(warp, readings[i].pixel, radius); });
    return readings;
}

Match Registration::match(const Warp& warp, const Reading& reading) const {
    const cv::Point2d expected = warp(reading.pixel);
    const cv::Vec2d ahead = reading.phases - signal_.waves * cv::Vec2d(expected);
    const cv::Point2d nearest(std::remainder(ahead[0], 1), std::remainder(ahead[1], 1));
    return {reading.pixel, expected + signal_.waves.inv() * nearest};
}

std::optional<Warp> Registration::grow(const Warp& guess, const Reading& seed) const {
    const double pitch_px = 2 * tile_radius(guess) / signal_.tile_pitches;
    const double whole_reach = std::hypot(outline_.size.width, outline_.size.height);
    // A tile is good to about a hundredth of a pitch. Lenses and tilts bend the map by a few per cent of its radius.
    const double firm = 0.01 / (whole_reach / 2 / pitch_px);
    const Warp::Stiffness stiffness{0, firm / 0.05, firm / 0.02, firm / 0.02, firm / 0.002, firm / 0.002};
    const Warp start = guess.followed_by(1, match(guess, seed).to - guess(seed.pixel));

    Warp warp = start;
    std::vector<Match> matches;
    for (double reach = 3 * pitch_px;; reach *= 1.8) {
        const bool last = reach > whole_reach;
        if (last)
            matches.clear();
        const std::vector<Reading> readings = read_grid(warp, seed.pixel, reach, last ? 18 : 5);
        const double flaw_limit = most_flaw(readings);
        for (const Reading& reading : last ? clear_of_flaws(readings, flaw_limit, tile_radius(warp)) : readings)
            if (reading.strength > 0.5 * seed.strength && reading.flaw < flaw_limit)
                matches.push_back(match(warp, reading));
        for (const double tolerance : {0.25, 0.05, 0.01})
            warp = start.refitted(warp.best_followed(matches, tolerance), Warp::highest_degree, stiffness);
        if (!last)
            continue;
        const auto agreeing = std::ranges::count_if(
            matches, [&](const Match& tile) { return cv::norm(tile.to - warp(tile.from)) < 0.08; });
        const bool found =
            agreeing >= 8 && 10 * agreeing >= 7 * std::ssize(matches) && 5 * agreeing >= std::ssize(readings);
        return found ? std::optional(warp) : std::nullopt;
    }
}

std::optional<Warp> Registration::run(const recipes::Panel& panel) const {
    const double everywhere = outline_.size.width + outline_.size.height;
    Warp guess = first_guess(panel, false);
    std::vector<Reading> seeds = read_grid(guess, outline_.center, everywhere, 4);
    const Warp turned = first_guess(panel, true);
    if (auto others = read_grid(turned, outline_.center, everywhere, 4);
        typical_strength(others) > 1.15 * typical_strength(seeds)) {
        guess = turned;
        seeds = std::move(others);
    }
    const float strong = typical_strength(seeds);
    std::erase_if(seeds, [&](const Reading& seed) { return std::abs(seed.strength - strong) >= 0.2 * strong; });
    std::ranges::sort(seeds, {},
                      [&](const Reading& seed) { return cv::norm(cv::Point2f(seed.pixel) - outline_.center); });
    // A defect under the first seed can lead the growth astray.
    seeds.resize(std::min<std::size_t>(seeds.size(), 3));
    for (const Reading& seed : seeds)
        if (auto warp = grow(guess, seed))
            return warp;
    return std::nullopt;
}

}  // namespace

std::optional<Warp> register_dots(const Frames& frames, const recipes::Panel& panel,
                                  const std::vector<cv::Point2f>& footprint) {
    for (const Signal& signal : signals_for(frames, panel))
        if (auto warp = Registration(frames, signal, footprint).run(panel))
            return warp;
    return std::nullopt;
}

}  // namespace lcmqa::inspection
