#include "inspection/vision/photo/photo_dots.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/locate/lattice.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// Two kinds of dot are told apart when their means lie this many deviations apart, and this many sRGB steps.
constexpr double least_separation = 3.5;
constexpr double least_step = 12;

/// From places counted in dots, with the first dot's middle at (0, 0), to pixels.
cv::Matx33d dots_to_pixels(const Corners& corners, cv::Size dots) {
    std::vector<cv::Point2f> places = corners_of({{}, dots});
    for (cv::Point2f& place : places)
        place -= cv::Point2f(0.5F, 0.5F);
    return cv::getPerspectiveTransform(places.data(), corners.data());
}

cv::Mat3f colours_at(const cv::Mat3f& photo, const Corners& corners, cv::Size dots) {
    cv::Mat3f colours;
    cv::warpPerspective(photo, colours, dots_to_pixels(corners, dots), dots, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP,
                        cv::BORDER_REPLICATE);
    return colours;
}

cv::Mat1f along(const cv::Mat3f& colours, const cv::Matx13f& axis) {
    cv::Mat1f values;
    cv::transform(colours, values, axis);
    return values;
}

/// The way in colour from the dark dots to the light ones. A blue display's dots differ more in hue than in light.
cv::Matx13f axis_between(const cv::Mat3f& colours, const cv::Mat1b& dark) {
    const cv::Scalar step = cv::mean(colours, ~dark) - cv::mean(colours, dark);
    const cv::Matx13f axis = cv::Matx13d(step.val);
    const cv::Matx13f luma(0.114F, 0.587F, 0.299F);
    // The light dots are the lighter ones, even if the bitmap has them the other way round.
    return axis * static_cast<float>((axis.dot(luma) < 0 ? -1 : 1) / (cv::norm(axis) + 1e-6));
}

struct Separation {
    /// Between neighbours of the two kinds, which uneven light does not part.
    double step = 0;
    double in_deviations = 0;
    bool is_clear() const { return step > least_step && in_deviations > least_separation; }
};

Separation separation_of(const cv::Mat1f& values, const cv::Mat1b& dark) {
    if (const int count = cv::countNonZero(dark); count == 0 || count == dark.size().area())
        return {};
    std::array<cv::Scalar, 2> mean;
    std::array<cv::Scalar, 2> deviation;
    cv::meanStdDev(values, mean[0], deviation[0], dark);
    cv::meanStdDev(values, mean[1], deviation[1], ~dark);
    std::vector<float> steps;
    for (int y = 0; y < dark.rows; ++y)
        for (int x = 0; x < dark.cols; ++x)
            for (const cv::Point next : {cv::Point(x + 1, y), {x, y + 1}})
                if (next.x < dark.cols && next.y < dark.rows && dark(next) != dark(y, x))
                    steps.push_back(std::abs(values(next) - values(y, x)));
    return {median(steps), 2 * std::abs(mean[1][0] - mean[0][0]) / (deviation[0][0] + deviation[1][0] + 1e-3)};
}

/// Nudges the corners to where the dark and the light dots differ most. They move less than a dot, so that a
/// shifted picture stays wrong.
Corners refine(const cv::Mat3f& photo, const Corners& given, const cv::Mat1b& dark, double pitch_px) {
    const auto contrast = [&](const Corners& corners) {
        const cv::Mat3f colours = colours_at(photo, corners, dark.size());
        return cv::norm(cv::mean(colours, ~dark) - cv::mean(colours, dark));
    };
    Corners best = given;
    double most = contrast(best);
    for (const double step : {0.25, 0.15, 0.1})
        for (std::size_t corner = 0; corner < best.size(); ++corner)
            for (const cv::Point2f way : {cv::Point2f(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
                Corners trial = best;
                trial.at(corner) += way * step * pitch_px;
                if (const double gained = contrast(trial); gained > 1.001 * most) {
                    most = gained;
                    best = trial;
                }
            }
    return best;
}

/// The level of one kind of dot around each place. Far from any such dot it is the kind's overall level.
cv::Mat1f local_level(const cv::Mat1f& values, const cv::Mat1b& kind) {
    constexpr double reach_dots = 5;
    const double overall = median(sample_of(values, kind));
    cv::Mat1f sums(values.size(), 0);
    cv::Mat1f(values - overall).copyTo(sums, kind);
    cv::Mat1f weights;
    kind.convertTo(weights, CV_32F, 1.0 / 255);
    cv::GaussianBlur(sums, sums, {0, 0}, reach_dots);
    cv::GaussianBlur(weights, weights, {0, 0}, reach_dots);
    return cv::Mat1f(sums / (weights + 0.02) + overall);
}

cv::Mat1b read_dark_dots(const cv::Mat3f& colours, const cv::Mat1b& expected) {
    cv::Mat1b dark = expected.clone();
    cv::Mat1f values = along(colours, axis_between(colours, dark));
    if (separation_of(values, dark).in_deviations < 2) {
        // The bitmap is no guide to this picture, so the photograph must show its own two kinds.
        const cv::Mat1f luma = along(colours, {0.114F, 0.587F, 0.299F});
        cv::threshold(cv::Mat1b(luma), dark, 0, 255, cv::THRESH_BINARY_INV | cv::THRESH_OTSU);
        values = along(colours, axis_between(colours, dark));
        if (!separation_of(values, dark).is_clear())
            dark = 0;
    }
    if (separation_of(values, dark).step < least_step) {
        // The display is blank: every dot is like the bitmap's background.
        return {expected.size(), static_cast<uchar>(cv::mean(expected)[0] > 127 ? 255 : 0)};
    }
    dark = values < (median(sample_of(values, dark)) + median(sample_of(values, cv::Mat1b(~dark)))) / 2;
    // The light varies over a display, so each dot is held against the dots around it.
    for (int round = 0; round < 3; ++round)
        dark = values < (local_level(values, dark) + local_level(values, cv::Mat1b(~dark))) / 2;
    return dark;
}

}  // namespace

Findings find_wrong_dots(const cv::Mat& photo, const cv::Mat1b& dark, const Corners& corners) {
    const cv::Mat1b expected = dark != 0;
    const double pitch_px = std::sqrt(cv::contourArea(corners) / dark.size().area());
    const cv::Rect part = grown(cv::boundingRect(corners), cvCeil(2 * pitch_px)) & cv::Rect({}, photo.size());
    cv::Mat colour;
    photo(part).convertTo(colour, CV_32F, photo.depth() == CV_8U ? 1 : 1.0 / 257);
    if (colour.channels() == 1)
        cv::cvtColor(colour, colour, cv::COLOR_GRAY2BGR);
    // Each reading is then the mean of a dot's middle.
    const int middle_px = 2 * cvRound(pitch_px / 5) + 1;
    cv::blur(colour, colour, {middle_px, middle_px});

    Corners within = corners;
    for (cv::Point2f& corner : within)
        corner -= cv::Point2f(part.tl());
    within = refine(colour, within, expected, pitch_px);
    std::vector<cv::Point> wrong;
    cv::findNonZero(read_dark_dots(colours_at(colour, within, dark.size()), expected) != expected, wrong);

    Findings findings{.view = {{corners.begin(), corners.end()}}};
    const cv::Matx33d to_pixels = dots_to_pixels(within, dark.size());
    for (const cv::Point dot : wrong) {
        std::vector<cv::Point2f> box{cv::Point2f(dot) - cv::Point2f(0.5F, 0.5F),
                                     cv::Point2f(dot) + cv::Point2f(0.5F, 0.5F)};
        cv::perspectiveTransform(box, box, to_pixels);
        findings.defects.push_back(
            {.kind = recipes::DefectKind::missing_dot,
             .row = dot.y,
             .col = dot.x,
             .box = pixel_box(cv::boundingRect(box) + part.tl()),
             .note = expected(dot) != 0 ? "light, and should be dark" : "dark, and should be light"});
    }
    return findings;
}

}  // namespace lcmqa::inspection
