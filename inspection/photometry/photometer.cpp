#include "inspection/photometry/photometer.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace lcmqa::inspection {
namespace {

using recipes::PanelType;
using recipes::Pattern;

// Allowances for what frames cannot show. None has been checked against a real camera.
constexpr double dark_drift_of_full_scale = 0.0005;
constexpr double sensor_nonlinearity = 0.01;
constexpr double target_unevenness = 0.015;
/// Of the backlight, within the seconds between two shots.
constexpr double light_drift = 0.02;
/// The share of a frame's mean light that a usual lens spreads over all of it.
constexpr double veiling_glare = 0.01;

std::vector<cv::Point2f> corners_of(const recipes::RectMm& area) {
    const cv::Rect2f box(cv::Rect2d(area.corner.x, area.corner.y, area.size.width, area.size.height));
    return {box.tl(), {box.br().x, box.y}, box.br(), {box.x, box.br().y}};
}

Estimate ratio(Estimate above, Estimate below, double further_share = 0) {
    const double value = above.value / below.value;
    return {value, value * std::hypot(above.uncertainty / above.value, below.uncertainty / below.value, further_share)};
}

/// The mean of the shot's frames within a field, and how far bands and flicker may have moved it.
Estimate mean_level(const Shot& shot, cv::Rect box, const cv::Mat1b& inside) {
    // Student's t for 95% with six frames. Fewer are taken only if they agree.
    constexpr double coverage = 2.6;
    std::vector levels{cv::mean(shot.lit.pixels(box), inside)[0]};
    for (const cv::Mat& repeat : shot.repeats)
        levels.push_back(cv::mean(repeat(box), inside)[0]);
    cv::Scalar mean;
    cv::Scalar scatter;
    cv::meanStdDev(levels, mean, scatter);
    return {mean[0], shot.repeats.empty() ? 0 : coverage * scatter[0] / std::sqrt(shot.repeats.size())};
}

/// Takes the lens's veil from a signal. The darkest corner of the frame shows it, unless the module's light reaches
/// there too.
Estimate without_veil(Estimate signal, const Shot& shot) {
    const cv::Size size = shot.lit.pixels.size();
    const auto light_in = [&](cv::Rect box) {
        return (cv::mean(shot.lit.pixels(box))[0] - cv::mean(shot.dark.pixels(box))[0]) / full_scale(shot.lit.pixels) /
               shot.lit.exposure_ms;
    };
    const double usual = veiling_glare * light_in({{}, size});
    const int side = std::min(size.width, size.height) / 16;
    double veil = std::numeric_limits<double>::infinity();
    for (const int x : {0, size.width - side})
        for (const int y : {0, size.height - side})
            veil = std::min(veil, std::max(light_in({x, y, side, side}), 0.0));
    if (veil > std::min(3 * usual, signal.value / 2))
        return {signal.value, std::hypot(signal.uncertainty, usual)};
    // A veil is not quite even.
    return {signal.value - veil, std::hypot(signal.uncertainty, veil / 2)};
}

}  // namespace

Pattern brightest_pattern(const recipes::Panel& panel) {
    return panel.is_tft() ? Pattern::white : panel.type == PanelType::positive ? Pattern::all_off : Pattern::all_on;
}

Pattern darkest_pattern(const recipes::Panel& panel) {
    return panel.is_tft() ? Pattern::black : panel.type == PanelType::positive ? Pattern::all_on : Pattern::all_off;
}

Photometer::Photometer(const Shot& flat, const PanelView& view, const recipes::Panel& panel,
                       const std::optional<Lens>& lens)
    : flat_(flat), panel_(panel) {
    const PixelPoints seen(view.viewing_corners.begin(), view.viewing_corners.end());
    const cv::Mat to_frame =
        cv::getPerspectiveTransform(corners_of(panel.viewing_area()), lens ? straightened(seen, *lens) : seen);
    // A whole number of pitches takes in dots and gaps in their true proportion, wherever the field lies.
    const int dots = std::min(panel.rows, panel.columns) / 4;
    const recipes::SizeMm size{dots * panel.pitch.width, dots * panel.pitch.height};
    const recipes::SizeMm active = panel.active_area().size;
    std::size_t field = 0;
    for (const double down : {1.0 / 6, 0.5, 5.0 / 6})
        for (const double across : {1.0 / 6, 0.5, 5.0 / 6}) {
            std::vector<cv::Point2f> outline =
                corners_of({{across * active.width - size.width / 2, down * active.height - size.height / 2}, size});
            cv::perspectiveTransform(outline, outline, to_frame);
            if (lens)
                outline = distorted(outline, *lens);
            fields_.at(field++).assign(outline.begin(), outline.end());
        }
}

Estimate Photometer::signal(const Shot& shot, std::size_t field) const {
    const cv::Mat& pixels = shot.lit.pixels;
    const cv::Rect box = cv::boundingRect(fields_.at(field)) & cv::Rect({}, pixels.size());
    cv::Mat1b inside(box.size(), 0);
    cv::fillPoly(inside, std::vector<std::vector<cv::Point>>{fields_.at(field)}, 255, cv::LINE_8, 0, -box.tl());
    const double count = cv::countNonZero(inside);
    const double top = full_scale(pixels);
    // A stuck dot or a hot pixel may saturate; the field as a whole may not.
    if (cv::countNonZero((pixels(box) >= 0.98 * top) & inside) > 0.01 * count)
        throw CaptureError(
            CaptureFault::saturated, shot.lit.pattern,
            say("photometer.picture_too_bright",
                "The picture is too bright to measure. Close the lens's aperture, calibrate, and test again."));

    cv::Scalar dark;
    cv::Scalar noise;
    cv::meanStdDev(shot.dark.pixels(box), dark, noise, inside);
    const Estimate lit = mean_level(shot, box, inside);
    const double level = (lit.value - dark[0]) / top;
    const double doubt = std::hypot(dark_drift_of_full_scale, 3 * noise[0] / top / std::sqrt(count));
    if (!(level > 2 * doubt))
        throw CaptureError(
            CaptureFault::too_dark, shot.lit.pattern,
            say("photometer.picture_too_dark",
                "The picture is too dark to measure. Open the lens's aperture, calibrate, and test again."));
    return {level / shot.lit.exposure_ms,
            std::hypot(doubt, sensor_nonlinearity * level, lit.uncertainty / top) / shot.lit.exposure_ms};
}

Estimate Photometer::against_flat(const Shot& shot, std::size_t field) const {
    return ratio(signal(shot, field), signal(flat_, field), target_unevenness);
}

std::array<Estimate, Photometer::field_count> Photometer::sorted_fields(const Shot& shot) const {
    std::array<Estimate, field_count> fields;
    for (std::size_t field = 0; field < field_count; ++field)
        fields.at(field) = against_flat(shot, field);
    std::ranges::sort(fields, {}, &Estimate::value);
    return fields;
}

Estimate Photometer::luminance(const Shot& brightest, Estimate flat_cd_m2) const {
    const Estimate share = against_flat(brightest, centre);
    const double cd_m2 = share.value * flat_cd_m2.value;
    return {cd_m2, std::hypot(share.uncertainty * flat_cd_m2.value, share.value * flat_cd_m2.uncertainty,
                              light_drift * cd_m2)};
}

Estimate Photometer::uniformity(const Shot& brightest) const {
    const auto fields = sorted_fields(brightest);
    const Estimate share = ratio(fields.front(), fields.back());
    return {100 * share.value, 100 * share.uncertainty};
}

Estimate Photometer::spread(const Shot& brightest) const {
    const auto fields = sorted_fields(brightest);
    double mean = 0;
    for (const Estimate& field : fields)
        mean += field.value / field_count;
    return {100 * (fields.back().value - fields.front().value) / mean,
            100 * std::hypot(fields.back().uncertainty, fields.front().uncertainty) / mean};
}

Estimate Photometer::contrast_ratio(const Shot& brightest, const Shot& darkest) const {
    const Estimate of_field =
        ratio(without_veil(signal(darkest, centre), darkest), without_veil(signal(brightest, centre), brightest),
              std::numbers::sqrt2 * light_drift);
    // The gaps between a monochrome panel's dots stay as undriven dots are, and would dilute the dots' own contrast.
    const double dots = panel_.dot.width * panel_.dot.height / (panel_.pitch.width * panel_.pitch.height);
    const double gaps = 1 - dots;
    if (panel_.type == PanelType::negative) {
        const Estimate lit = ratio({1, 0}, of_field);
        return {(lit.value - gaps) / dots, lit.uncertainty / dots};
    }
    // Where the dots' own light is lost in the doubt, the contrast is at least what that doubt allows.
    const double doubt = of_field.uncertainty / dots;
    const double dark = std::max((of_field.value - gaps) / dots, doubt);
    if (dark < 4 * doubt)
        return {1 / dark, 1 / dark - 1 / (dark + doubt)};
    // The inverse reaches further up than down, and the uncertainty must cover both.
    return {1 / dark, 1 / (dark - doubt) - 1 / dark};
}

}  // namespace lcmqa::inspection
