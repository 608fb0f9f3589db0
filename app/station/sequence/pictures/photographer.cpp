#include "app/station/sequence/pictures/photographer.hpp"

#include "app/station/sequence/pictures/exposure.hpp"
#include "app/station/sequence/pictures/frame_changes.hpp"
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

constexpr double above_noise = 0.08;

}  // namespace

bool can_photograph(fixtures::Bench& bench) {
    return bench.socket() && bench.find<fixtures::Camera>() && bench.find<fixtures::Lamps>(Lamp::front);
}

Message camera_is_idle() {
    return say(
        "camera.is_idle",
        "The camera inspects only on a bench with an adapter and a front lamp. Here the operator judges the picture.");
}

Photographer::Photographer(const recipes::Panel& panel, fixtures::Bench& bench, PoweredModule& unit,
                           const inspection::Shot* flat)
    : panel_(panel), camera_(*bench.find<fixtures::Camera>()), lamps_(bench.find<fixtures::Lamps>(Lamp::front)),
      unit_(unit), flat_(flat) {}

cv::Mat Photographer::take(Duration exposure) {
    set_exposure(camera_, exposure);
    if (previous_.empty())
        previous_ = grab_whole(camera_);  // it may have been waiting since the last unit
    if (flat_ && (flat_->lit.pixels.size() != previous_.size() || flat_->lit.pixels.type() != previous_.type()))
        throw BenchError(
            say("camera.unlike_calibration",
                "The camera's frames differ in size or depth from those of its calibration. Calibrate again."));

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

// It needs the lit frames' exposure, and only a lit module can tell that.
inspection::Frame Photographer::take_dark() {
    unit_.on();
    unit_.show(Pattern::locate);
    const inspection::Frame trial = take_well_exposed(Pattern::locate);
    unit_.off();
    const cv::Mat dark = take(Duration(trial.exposure_ms));
    // It is taken from every other frame, so with a picture in it a good module would look dead.
    if (bright_level(dark) - level_below(dark, 0.002) > 2 * above_noise && !differ(dark, trial.pixels, above_noise))
        throw BenchError(
            say("camera.not_dark",
                "The camera still shows light with the module off. Check that it hands over no old frames, "
                "and that the box keeps light out."));
    return {Pattern::dark, dark, trial.exposure_ms};
}

void Photographer::take_unlit_frames(const FrameTaken& taken) {
    lamps_->light(Lamp::front);
    keep(take_well_exposed(Pattern::unlit), taken);
    if (const double lamp_ms = frames_.back().exposure_ms; lamps_->serves(Lamp::side)) {
        lamps_->light(Lamp::side);
        keep({Pattern::side, take(Duration(lamp_ms)), lamp_ms}, taken);
    }
    lamps_->light(std::nullopt);
}

const inspection::Capture& Photographer::capture(const FrameTaken& taken) {
    frames_.clear();
    shots_.clear();
    keep(take_dark(), taken);
    if (flat_) {
        frames_.push_back(flat_->lit);
        if (taken)
            taken(flat_->lit);
    }
    const Duration usual(frame_of(Pattern::dark).exposure_ms);
    unit_.on();
    for (const Pattern pattern : inspection_patterns(panel_))
        keep(take_pattern(pattern, usual), taken);
    unit_.off();
    take_unlit_frames(taken);
    return frames_;
}

inspection::Shot Photographer::take_usual_shot(Pattern pattern) {
    constexpr std::size_t least_repeats = 2;
    constexpr std::size_t most_repeats = 5;
    const inspection::Frame& dark = frame_of(Pattern::dark);
    unit_.on();
    unit_.show_until_still(pattern);
    inspection::Shot shot{{pattern, take(Duration(dark.exposure_ms)), dark.exposure_ms}, dark};
    for (bool is_steady = true; shot.repeats.size() < (is_steady ? least_repeats : most_repeats);) {
        shot.repeats.push_back(previous_ = grab_whole(camera_));
        is_steady = is_steady && equally_lit(shot.lit.pixels, previous_);
    }
    unit_.watch();
    return shot;
}

// A TFT's black is a thousandth of its white. Each long frame follows a bright one, or a stale one would not show.
inspection::Shot Photographer::take_faint_shot(Pattern pattern) {
    constexpr Duration longest_exposure{1000};
    const Duration usual(frame_of(Pattern::dark).exposure_ms);
    Duration exposure = std::min(50 * usual, std::max(longest_exposure, usual));
    inspection::Shot shot;
    unit_.on();
    unit_.show(Pattern::locate);
    take(usual);
    unit_.show_until_still(pattern);
    cv::Mat pixels = take(exposure);
    while (level_below(pixels, 0.99) > saturated_level && exposure > usual)
        pixels = take(exposure /= 4);
    shot.lit = {pattern, pixels, exposure.count()};
    unit_.off();
    lamps_->light(Lamp::front);
    take(Duration(frame_of(Pattern::unlit).exposure_ms));
    lamps_->light(std::nullopt);
    shot.dark = {Pattern::dark, take(exposure), exposure.count()};
    return shot;
}

const inspection::Shot& Photographer::shot_of(Pattern pattern) {
    if (!shots_.contains(pattern))
        shots_.emplace(pattern, pattern == Pattern::black ? take_faint_shot(pattern) : take_usual_shot(pattern));
    return shots_.at(pattern);
}

bool Photographer::repeats_capture() {
    const std::array patterns = panel_.is_tft() ? std::array{Pattern::locate, Pattern::white}
                                                : std::array{Pattern::checker, Pattern::checker_inv};
    // Contrast may fade a little with the supply. A dot that has changed moves by most of this swing.
    cv::Mat change;
    cv::absdiff(frame_of(patterns[0]).pixels, frame_of(patterns[1]).pixels, change);
    const double by_level = std::max(0.4 * bright_level(change), above_noise);
    return std::ranges::all_of(patterns, [&](Pattern pattern) {
        const inspection::Frame& before = frame_of(pattern);
        unit_.show(pattern);
        return !differ(take(Duration(before.exposure_ms)), before.pixels, by_level);
    });
}

inspection::Frame Photographer::snapshot(Pattern shown) {
    return take_well_exposed(shown);
}

}  // namespace lcmqa::station
