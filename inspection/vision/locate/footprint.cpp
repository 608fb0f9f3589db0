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

cv::Mat1b changing(const cv::Mat1f& darkest, const cv::Mat1f& lightest) {
    const float floor = 0.3F * quantile(sample_of(lightest), 0.98) + 1e-6F;
    cv::Mat1f share((lightest - darkest) / (cv::max(lightest, 0) + floor));
    // Drift and a shutter's bands change a whole row alike. The margin at its ends shows by how much.
    constexpr float most_flicker = 0.14F;
    for (int y = 0; y < share.rows; ++y)
        if (const float flicker = quantile(sample_of(share.row(y), lightest.row(y) > floor), 0.04);
            flicker < most_flicker)
            share.row(y) -= flicker;
    // What the lens spills from a neighbour is a small change, but a large share of the dark beside it.
    cv::Mat1f beside;
    cv::dilate(lightest - darkest, beside, cv::Mat());
    return (share > 0.42 * quantile(sample_of(share), 0.95)) & (lightest - darkest > 0.38 * beside);
}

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
    // A backlight drifts, a shutter draws bands, and a thumbnail is rounded to one step of the sensor.
    if (swing < std::max(0.18 * light, 2.5 / frames.all().front().sensor().ceiling + 0.002))
        return {};
    check_enough_light(light, panel);

    // Any edge changes when the bench trembles, in a strip as wide as the thumbnail's blur and a few pixels.
    cv::Mat1b changed = changing(darkest, lightest);
    const int strip = (4 + 6 / square) | 1;
    cv::morphologyEx(changed, changed, cv::MORPH_OPEN, cv::Mat::ones(strip, strip, CV_8U));
    std::vector<cv::Point2f> outline;
    const cv::Rect clear_of_the_edge = grown({{}, change.size()}, -1);
    for (const cv::Point corner : outline_of_large_parts(changed)) {
        if (!clear_of_the_edge.contains(corner))
            throw cut_off_error();
        outline.push_back(in_frame(corner, square));
    }
    return outline;
}

Glass find_glass(const Light& unlit, cv::Point2d inside) {
    const int square = thumbnail_square(unlit.bounds());
    cv::Mat1f thumbnail;
    cv::medianBlur(unlit.thumbnail(square), thumbnail, 5);
    const cv::Point seed(inside / square);
    // A reflection may lie in the middle, and leave a hole.
    const cv::Rect around = grown({seed, cv::Size(1, 1)}, std::min(thumbnail.rows, thumbnail.cols) / 4);
    const cv::Rect wide = cv::Rect(seed.x - thumbnail.cols / 4, around.y, thumbnail.cols / 2, around.height) | around;
    const float level = median(sample_of(thumbnail(wide & cv::Rect({}, thumbnail.size()))));
    std::vector<std::vector<cv::Point>> parts;
    cv::findContours(cv::abs(thumbnail - level) <= 0.3 * std::abs(level), parts, cv::RETR_LIST,
                     cv::CHAIN_APPROX_SIMPLE);
    // Of the outlines around the middle, the glass's is the smallest that is no hole.
    cv::Moments moments;
    for (const std::vector<cv::Point>& part : parts)
        if (cv::contourArea(part, true) < 0 && cv::pointPolygonTest(part, seed, false) > 0 &&
            (moments.m00 == 0 || cv::contourArea(part) < moments.m00))
            moments = cv::moments(part);
    if (moments.m00 == 0)
        return {};
    return {cv::Point2d(in_frame({}, square)) + cv::Point2d(moments.m10, moments.m01) * (square / moments.m00),
            moments.m00 * square * square};
}

}  // namespace lcmqa::inspection
