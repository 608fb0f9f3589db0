#include "inspection/vision/frames/frame_checks.hpp"

#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;
using text::name_of;

constexpr int least_side_px = 64;

/// Lost packets leave whole rows at 0, where a sensor gives its dark level and noise.
bool has_lost_rows(const cv::Mat& pixels) {
    int blank_rows = 0;
    int other_rows = 0;
    double zeros_in_others = 0;
    for (int y = pixels.rows - 1; y >= 0; y -= 4) {
        const int zeros = pixels.cols - cv::countNonZero(pixels.row(y));
        (zeros == pixels.cols ? blank_rows : other_rows) += 1;
        zeros_in_others += zeros == pixels.cols ? 0 : zeros;
    }
    return blank_rows > 0 && zeros_in_others < 0.005 * other_rows * pixels.cols;
}

/// Scattered over the frames, each between four pixels, which halves its noise.
std::vector<cv::Point2f> spot_probes(const Frames& frames) {
    constexpr int count = 5000;
    const cv::Size room = frames.bounds().size() - cv::Size(1, 1);
    cv::RNG random;
    std::vector<cv::Point2f> points;
    for (int i = 0; i < count; ++i)
        points.push_back(cv::Point2f(cv::Point(random.uniform(0, room.width), i * room.height / count)) +
                         cv::Point2f(0.5F, 0.5F));
    return points;
}

bool same_picture(const std::vector<float>& before, const std::vector<float>& after, double gain) {
    const float low = quantile(before, 0.005);
    const float range = quantile(before, 0.995) - low;
    // One blank frame is like any other.
    if (range < 0.04)
        return false;
    int unlike = 0;
    std::array<double, 2> drift{};  // in the darker and the lighter parts
    for (std::size_t i = 0; i < before.size(); ++i) {
        const double change = after[i] / gain - before[i];
        unlike += std::abs(change) > 0.15 * range + 0.01 ? 1 : 0;
        drift.at(after[i] / gain + before[i] > 2 * low + range ? 1 : 0) += change;
    }
    const auto count = static_cast<double>(before.size());
    return unlike < 0.002 * count && std::abs(drift[0]) + std::abs(drift[1]) < 0.01 * range * count;
}

}  // namespace

void check_complete(const Capture& capture, const std::vector<Pattern>& needed) {
    for (const Pattern pattern : needed)
        if (find_frame(capture, pattern) == nullptr)
            throw CaptureError(CaptureFault::incomplete, pattern,
                               say("frame.missing", "The capture has no {} frame. Check the recipe, and take it again.",
                                   text::in_words(pattern)));

    const cv::Mat& first = capture.front().pixels;
    for (const Frame& frame : capture) {
        const auto refuse = [&](const Message& cause) {
            throw CaptureError(CaptureFault::incomplete, frame.pattern,
                               say("frame.unusable",
                                   "The {} frame {}. Check the camera and its cable, and take it again.",
                                   text::in_words(frame.pattern), cause));
        };
        if (frame.pixels.type() != CV_8UC1 && frame.pixels.type() != CV_16UC1)
            refuse(say("frame.not_grey", "is not grey with 8 or 16 bits"));
        if (std::min(frame.pixels.cols, frame.pixels.rows) < least_side_px)
            refuse(say("frame.too_small", "is only {} × {} pixels", frame.pixels.cols, frame.pixels.rows));
        if (frame.pixels.size() != first.size() || frame.pixels.type() != first.type())
            refuse(say("frame.other_size", "differs from the first in size or depth"));
        if (!(frame.exposure_ms > 0) || std::isinf(frame.exposure_ms))
            refuse(say("frame.no_exposure", "has no exposure time"));
        if (has_lost_rows(frame.pixels))
            refuse(say("frame.torn", "has rows without data"));
    }
}

void check_fresh(const Frames& frames, const recipes::Panel& panel, bool with_patterns) {
    const std::vector<cv::Point2f> probes = spot_probes(frames);
    std::vector<float> before;
    const Light* previous = nullptr;
    for (const Light& light : frames.all()) {
        std::vector<float> after = light.read(probes);
        if (previous != nullptr && (with_patterns || !recipes::can_show(panel, light.pattern()))) {
            // A buffered frame keeps its old exposure, whatever was asked for. But grey, well exposed, looks as white
            // does, so there only the very same pixels tell.
            const bool alike_by_design = light.pattern() == Pattern::gray && previous->pattern() == Pattern::white;
            if (same_picture(before, after, light.exposure_ms() / previous->exposure_ms()) ||
                (same_picture(before, after, 1) && (!alike_by_design || before == after)))
                throw stale_error(light.pattern(), previous->pattern());
        }
        before = std::move(after);
        previous = &light;
    }
}

std::optional<Pattern> repeats_from(const Frames& frames, const recipes::Panel& panel) {
    const std::vector<cv::Point2f> probes = spot_probes(frames);
    std::vector<const Light*> shown;
    for (const Light& light : frames.all())
        if (recipes::can_show(panel, light.pattern()))
            shown.push_back(&light);
    const auto repeats = [&](std::size_t i) {
        const std::vector<float> before = shown[i - 1]->read(probes);
        return same_picture(before, shown[i]->read(probes), shown[i]->exposure_ms() / shown[i - 1]->exposure_ms()) &&
               cv::norm(shown[i]->raw(), shown[i - 1]->raw(), cv::NORM_INF) > 0;
    };
    const std::size_t count = shown.size();
    return count > 2 && repeats(count - 1) && repeats(count - 2) ? std::optional(shown[count - 2]->pattern())
                                                                 : std::nullopt;
}

void check_lamp(const Frames& frames) {
    if (quantile(frames[Pattern::unlit].read(spot_probes(frames)), 0.98) < 0.03)
        throw too_dark_error(Pattern::unlit);
}

void check_flat(const Frames& frames, const std::vector<cv::Point2f>& outline) {
    const cv::Mat1f& gain = frames.all().front().sensor().gain;
    if (gain.empty())
        return;
    const cv::Rect box = cv::boundingRect(outline) & grown(frames.bounds(), -8);
    cv::RNG random;
    std::vector<float> steps;
    for (int i = 0; i < 2000 && !box.empty(); ++i) {
        const cv::Point half(random.uniform(box.x, box.br().x) / 2, random.uniform(box.y, box.br().y) / 2);
        if (cv::pointPolygonTest(outline, 2 * half, false) > 0)
            steps.push_back(std::abs(gain(half + cv::Point(3, 2)) / gain(half) - 1));
    }
    if (quantile(steps, 0.95) > 0.06)
        throw CaptureError(CaptureFault::stale, Pattern::flat,
                           say("frame.uneven_flat",
                               "The flat frame is not even. Put the even target under the camera, and take it again."));
}

void check_patterns_are_not_burnt_out(const Frames& frames, const recipes::Panel& panel) {
    for (const Pattern pattern : recipes::inspection_patterns(panel))
        // These two are exposed for long, and saturate when the module shows something else.
        if (pattern != Pattern::black && pattern != Pattern::gray)
            check_unsaturated(frames[pattern], corners_of(frames.bounds()), 0.15);
}

void check_enough_light(double level, const recipes::Panel& panel) {
    if (level < 0.06)
        throw too_dark_error(full_pattern(panel));
}

void check_unsaturated(const Light& light, const std::vector<cv::Point2f>& outline, double share) {
    if (const double saturated = light.saturated_share(outline); saturated > share)
        throw CaptureError(CaptureFault::saturated, light.pattern(),
                           say("frame.saturated",
                               "The {} frame is saturated in {:.0f}% of its pixels. Shorten its exposure, then "
                               "test again.",
                               text::in_words(light.pattern()), 100 * saturated));
}

CaptureError stale_error(Pattern pattern, Pattern shown) {
    return {CaptureFault::stale, pattern,
            say("frame.stale", "The {} frame shows {}: the camera handed over an old frame. Take it again.",
                text::in_words(pattern), text::in_words(shown))};
}

CaptureError cut_off_error() {
    return {
        CaptureFault::cut_off, Pattern::locate,
        say("frame.cut_off",
            "Part of the viewing area lies outside the picture. Centre the module under the camera, then test again.")};
}

CaptureError too_dark_error(Pattern pattern) {
    return {CaptureFault::too_dark, pattern,
            say("frame.too_dark",
                "The {} frame is too dark to judge by. Check the light and the lens cap, or lengthen the "
                "exposure, then test again.",
                text::in_words(pattern))};
}

std::vector<cv::Point2f> corners_of(cv::Rect box) {
    return {box.tl(), cv::Point(box.br().x, box.y), box.br(), cv::Point(box.x, box.br().y)};
}

}  // namespace lcmqa::inspection
