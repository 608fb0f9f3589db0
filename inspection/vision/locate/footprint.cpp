#include "inspection/vision/locate/footprint.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

int thumbnail_square(cv::Rect bounds) {
    return std::clamp(std::max(bounds.width, bounds.height) / 300, 2, 12);
}

cv::Point2f in_frame(cv::Point thumbnail_pixel, int square) {
    return (cv::Point2f(thumbnail_pixel) + cv::Point2f(0.5F, 0.5F)) * square - cv::Point2f(0.5F, 0.5F);
}

/// As if all were exposed like the full pattern. A saturated frame would seem to change when it does not.
std::vector<cv::Mat1f> comparable_thumbnails(const Frames& frames, const recipes::Panel& panel, int square) {
    const std::vector<cv::Point2f> everything = corners_of(frames.bounds());
    std::vector<const Light*> lights;
    for (const Pattern pattern : recipes::inspection_patterns(panel)) {
        // The first frame, if stale, may show anything that came before the test.
        if (pattern == Pattern::locate || !frames.has(pattern))
            continue;
        const bool exposed_for_long = pattern == Pattern::black || pattern == Pattern::gray;
        if (!exposed_for_long || frames[pattern].saturated_share(everything) <= 0.02)
            lights.push_back(&frames[pattern]);
    }
    std::vector<cv::Mat1f> thumbnails(lights.size());
    in_parallel(lights.size(), [&](std::size_t i) {
        cv::blur(lights[i]->thumbnail(square), thumbnails[i], {3, 3});
        thumbnails[i] *= frames[full_pattern(panel)].exposure_ms() / lights[i]->exposure_ms();
    });
    return thumbnails;
}

/// Dead lines cut the footprint into parts, and reflections add specks.
std::vector<cv::Point> outline_of_large_parts(const cv::Mat1b& mask) {
    std::vector<std::vector<cv::Point>> parts;
    cv::findContours(mask, parts, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    const double least_area = 0.002 * cv::countNonZero(mask);
    std::vector<cv::Point> points;
    for (const auto& part : parts)
        if (cv::contourArea(part) > least_area)
            points.insert(points.end(), part.begin(), part.end());
    std::vector<cv::Point> hull;
    if (!points.empty())
        cv::convexHull(points, hull);
    return hull;
}

}  // namespace

std::vector<cv::Point2f> find_footprint(const Frames& frames, const recipes::Panel& panel) {
    const int square = thumbnail_square(frames.bounds());
    const std::vector<cv::Mat1f> thumbnails = comparable_thumbnails(frames, panel, square);
    cv::Mat1f darkest = thumbnails.front().clone();
    cv::Mat1f lightest = darkest.clone();
    for (const cv::Mat1f& thumbnail : thumbnails) {
        darkest = cv::min(cv::Mat(darkest), cv::Mat(thumbnail));
        lightest = cv::max(cv::Mat(lightest), cv::Mat(thumbnail));
    }
    const cv::Mat1f change(lightest - darkest);
    const float swing = quantile(sample_of(change), 0.98);
    const float light = quantile(sample_of(lightest), 0.98);
    // A backlight drifts by a few per cent, and a thumbnail is rounded to one step of the sensor.
    if (swing < std::max(0.1 * light, 2.5 / frames.all().front().sensor().ceiling + 0.002))
        return {};
    check_enough_light(light, panel);

    std::vector<cv::Point2f> outline;
    const cv::Rect clear_of_the_edge = grown({{}, change.size()}, -1);
    for (const cv::Point corner : outline_of_large_parts(change > 0.45 * swing)) {
        if (!clear_of_the_edge.contains(corner))
            throw cut_off_error();
        outline.push_back(in_frame(corner, square));
    }
    return outline;
}

Window find_window(const Light& unlit, cv::Point2d inside) {
    const int square = thumbnail_square(unlit.bounds());
    cv::Mat1f thumbnail;
    cv::medianBlur(unlit.thumbnail(square), thumbnail, 5);
    const cv::Point seed(inside / square);
    const float level = thumbnail(seed);
    cv::Mat1b glass = cv::abs(thumbnail - level) <= 0.3 * std::abs(level);
    cv::floodFill(glass, seed, 1);
    const cv::Moments moments = cv::moments(glass == 1, true);
    return {cv::Point2d(in_frame({}, square)) + cv::Point2d(moments.m10, moments.m01) * (square / moments.m00),
            moments.m00 * square * square};
}

}  // namespace lcmqa::inspection
