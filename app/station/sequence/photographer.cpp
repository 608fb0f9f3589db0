#include "app/station/sequence/photographer.hpp"

#include "app/station/sequence/exposure.hpp"
#include "fixtures/bench_error.hpp"

#include <opencv2/core.hpp>

#include <algorithm>
#include <cmath>

namespace lcmqa::station {
namespace {

using fixtures::BenchError;
using fixtures::Duration;
using fixtures::Lamp;
using recipes::Pattern;

/// Far less of a frame than one row of dots, and far more than noise or hot pixels reach.
constexpr double least_share = 2e-4;

cv::Mat difference(const cv::Mat& a, const cv::Mat& b) {
    cv::Mat result;
    cv::absdiff(a, b, result);
    return result;
}

bool differ(const cv::Mat& a, const cv::Mat& b, double by_level) {
    return cv::countNonZero(difference(a, b) > by_level * inspection::full_scale(a)) >
           least_share * static_cast<double>(a.total());
}

}  // namespace

Photographer::Photographer(const recipes::Panel& panel, fixtures::Bench& bench, PoweredModule& unit,
                           const inspection::Shot* flat)
    : panel_(panel), camera_(*bench.camera()), lamps_(*bench.lamps()), unit_(unit), flat_(flat) {}

cv::Mat Photographer::take(Duration exposure) {
    constexpr double above_noise = 0.08;
    set_exposure(camera_, exposure);
    if (previous_.empty())
        previous_ = grab_whole(camera_);  // it may have been waiting since the last unit
    if (flat_ && (flat_->lit.pixels.size() != previous_.size() || flat_->lit.pixels.type() != previous_.type()))
        throw BenchError("The camera's frames differ in size or depth from those of its calibration. Calibrate again.");

    // The scene or the exposure has changed, so a frame like the last one is likely to have waited in a buffer.
    // If it stays like that, the module is not answering, which the inspection will find.
    cv::Mat frame = grab_whole(camera_);
    for (int retake = 0; retake < most_retakes && !differ(frame, previous_, above_noise); ++retake)
        frame = grab_whole(camera_);
    unit_.watch();
    return previous_ = frame;
}

inspection::Frame Photographer::take_well_exposed(Pattern pattern) {
    // The inspection tells a dead module from a blind camera.
    return well_exposed(pattern, [this](Duration exposure) { return take(exposure); });
}

inspection::Frame Photographer::take_pattern(Pattern pattern, Duration usual) {
    unit_.show(pattern);
    // A faint bright dot on black, and unevenness on gray, need more light to rise above the noise.
    if (pattern == Pattern::black || pattern == Pattern::gray) {
        const Duration longer = usual * (pattern == Pattern::black ? 8 : 3);
        if (const cv::Mat frame = take(longer); level_below(frame, 0.99) < saturated_level)
            return {pattern, frame, longer.count()};
    }
    return {pattern, take(usual), usual.count()};
}

void Photographer::keep(inspection::Frame frame, const FrameTaken& taken) {
    frames_.push_back(std::move(frame));
    if (taken)
        taken(frames_.back());
    unit_.person().saw(frames_.back());
}

void Photographer::take_unlit_frames(const FrameTaken& taken) {
    lamps_.light(Lamp::front);
    keep(take_well_exposed(Pattern::unlit), taken);
    if (const double lamp_ms = frames_.back().exposure_ms; lamps_.has(Lamp::side)) {
        lamps_.light(Lamp::side);
        keep({Pattern::side, take(Duration(lamp_ms)), lamp_ms}, taken);
    }
    lamps_.light(std::nullopt);
    const double usual_ms = frames_.front().exposure_ms;
    keep({Pattern::dark, take(Duration(usual_ms)), usual_ms}, taken);
}

const inspection::Capture& Photographer::capture(const FrameTaken& taken) {
    frames_.clear();
    unit_.on();
    for (const Pattern pattern : inspection_patterns(panel_)) {
        if (frames_.empty()) {
            unit_.show(pattern);
            keep(take_well_exposed(pattern), taken);
        } else {
            keep(take_pattern(pattern, Duration(frames_.front().exposure_ms)), taken);
        }
    }
    unit_.off();
    take_unlit_frames(taken);
    if (flat_) {
        frames_.push_back(flat_->lit);
        if (taken)
            taken(flat_->lit);
    }
    return frames_;
}

inspection::Shot Photographer::shot_of(Pattern pattern) {
    const inspection::Frame& lit = *inspection::find_frame(frames_, pattern);
    const inspection::Frame& dark = *inspection::find_frame(frames_, Pattern::dark);
    if (lit.exposure_ms == dark.exposure_ms && pattern != Pattern::black)
        return {lit, dark};

    // A TFT's black is a thousandth of its white. Each long frame follows a bright one, or a stale one would not show.
    constexpr Duration longest_exposure{1000};
    const Duration usual(dark.exposure_ms);
    Duration exposure = std::min(50 * usual, std::max(longest_exposure, usual));
    inspection::Shot shot;
    unit_.on();
    unit_.show(Pattern::white);
    take(usual);
    unit_.show(pattern);
    cv::Mat pixels = take(exposure);
    while (level_below(pixels, 0.99) > saturated_level && exposure > usual)
        pixels = take(exposure /= 4);
    shot.lit = {pattern, pixels, exposure.count()};
    unit_.off();
    lamps_.light(Lamp::front);
    take(Duration(inspection::find_frame(frames_, Pattern::unlit)->exposure_ms));
    lamps_.light(std::nullopt);
    shot.dark = {Pattern::dark, take(exposure), exposure.count()};
    return shot;
}

bool Photographer::repeats_capture() {
    const std::array patterns = panel_.is_tft() ? std::array{Pattern::locate, Pattern::white}
                                                : std::array{Pattern::checker, Pattern::checker_inv};
    const auto before = [&](Pattern pattern) { return inspection::find_frame(frames_, pattern); };
    // Contrast may fade a little with the supply. A dot that has changed moves by most of this swing.
    const double swing = bright_level(difference(before(patterns[0])->pixels, before(patterns[1])->pixels));
    return std::ranges::all_of(patterns, [&](Pattern pattern) {
        unit_.show(pattern);
        return !differ(take(Duration(before(pattern)->exposure_ms)), before(pattern)->pixels,
                       std::max(0.4 * swing, 0.08));
    });
}

inspection::Frame Photographer::snapshot(Pattern shown) {
    return take_well_exposed(shown);
}

}  // namespace lcmqa::station
