#include "inspection/vision/measure/mark.hpp"

#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/measure/fit_blob.hpp"
#include "inspection/vision/measure/fit_line.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// A mark is a line from this many times as long as it is wide.
constexpr double least_line_ratio = 4;
/// Beyond these a fit costs more than it gains: the outline is good to a per cent or two.
constexpr double longest_fitted_blob_px = 160;
constexpr int most_fitted_line_pixels = 30'000;

/// The pixels above half the mark's height, with any hole filled.
cv::Mat1b body_of(const Patch& patch) {
    cv::Mat1f smooth;
    cv::GaussianBlur(patch.signal, smooth, {5, 5}, patch.multiplies ? 1.2 : 0.7);
    const float height = quantile(sample_of(smooth, patch.mask), 0.9);
    cv::Mat1b body = (smooth >= height / 2) & patch.mask;
    if (cv::countNonZero(body) == 0)
        body = patch.mask.clone();
    return Region{.box = patch.box, .mask = body}.spread(patch.box, 0);
}

/// A line whose strength varies may have only a short stretch above half its height, so the whole region counts too.
bool is_slender(const Patch& patch, const Mark& outline, const Blur& blur) {
    const double area = cv::countNonZero(Region{.box = patch.box, .mask = patch.mask}.spread(patch.box, 0));
    const double hull_length = std::hypot(cv::boundingRect(patch.mask).width, cv::boundingRect(patch.mask).height);
    return outline.shape == Shape::line || (hull_length > 12 * blur.px && hull_length * hull_length > 6 * area);
}

}  // namespace

Mark extents_of(const std::vector<cv::Point2f>& points) {
    std::vector<cv::Point2f> hull;
    cv::convexHull(points, hull);
    cv::Point2f longest(1e-6F, 0);
    for (const cv::Point2f from : hull)
        for (const cv::Point2f to : hull)
            if ((to - from).dot(to - from) > longest.dot(longest))
                longest = to - from;
    Mark mark{.axis = cv::Point2d(longest) / cv::norm(longest), .length = {cv::norm(longest)}};
    const auto across = [&](cv::Point2f point) { return mark.axis.cross(point); };
    const auto [near, far] = std::ranges::minmax(hull, {}, across);
    mark.width.px = across(far) - across(near);
    return mark;
}

Mark measure_outline(const Patch& patch, const Blur& blur) {
    const cv::Mat1b body = body_of(patch);
    std::vector<cv::Point> pixels;
    cv::findNonZero(body, pixels);
    Mark mark = extents_of({pixels.begin(), pixels.end()});
    const cv::Scalar middle = cv::mean(pixels);
    mark.centre = {middle[0], middle[1]};
    // The extents run between the middles of pixels.
    mark.length.px += 0.7;
    mark.width.px += 0.7;
    if (const double mean_width = static_cast<double>(pixels.size()) / mark.length.px;
        mark.length.px > least_line_ratio * mean_width) {
        mark.shape = Shape::line;
        mark.width.px = mean_width;
    }
    // What is narrower than the blur shows the blur's width, not its own.
    for (Extent* extent : {&mark.length, &mark.width})
        extent->doubt_px = 0.5 + 0.01 * extent->px + (extent->px < 5 * blur.px ? blur.px / 2 : 0);
    body.convertTo(mark.cover, CV_32F, 1.0 / 255);
    cv::GaussianBlur(mark.cover, mark.cover, {0, 0}, blur.px);
    return mark;
}

Mark measure_mark(const Patch& patch, const Blur& blur, const Patch* backlit) {
    Mark outline = measure_outline(patch, blur);
    if (is_slender(patch, outline, blur) && cv::countNonZero(patch.mask) < most_fitted_line_pixels)
        if (auto line = fit_line(patch, blur, backlit); line && line->length.px > least_line_ratio * line->width.px)
            return *line;
    if (outline.shape == Shape::line || outline.length.px > longest_fitted_blob_px)
        return outline;
    return fit_blob(patch, blur, outline);
}

DefectSize size_in_mm(const Mark& mark, const cv::Matx22d& millimetres_per_pixel) {
    const double along = cv::norm(millimetres_per_pixel * mark.axis);
    const double across = std::abs(cv::determinant(millimetres_per_pixel)) / along;
    return {mark.length.px * along, mark.width.px * across, 2 * mark.length.doubt_px * along,
            2 * mark.width.doubt_px * across};
}

double contrast_of(const Mark& mark, const Patch& patch, int sign) {
    const double surroundings = patch.multiplies ? 1 : std::max(cv::mean(patch.expected, patch.mask)[0], patch.noise);
    return std::max(-1.0, sign * strength_of(mark.cover, patch).value / surroundings);
}

recipes::DefectKind kind_of(Shape shape) {
    using enum recipes::DefectKind;
    return shape == Shape::line ? line : shape == Shape::ring ? bubble : spot;
}

int margin_for(const Blur& blur) {
    return cvCeil(2 * blur.px + blur.softer_px) + 2;
}

}  // namespace lcmqa::inspection
