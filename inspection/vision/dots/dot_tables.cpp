#include "inspection/vision/dots/dot_tables.hpp"

#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

/// A logarithm, so that the backlight's own slope is the same in every table. `floor` keeps the dark from being all
/// noise.
cv::Mat1f logarithm(const cv::Mat1f& light, double floor, double scale) {
    cv::Mat1f values;
    cv::log(cv::max(light, 0) + floor, values);
    return cv::Mat1f(values * scale);
}

std::vector<DotTable> tables_of_tft(const DotReadings& dots) {
    const double floor = 0.03 * dots.brightness() + 1e-6;
    std::vector<DotTable> tables;
    for (int channel = 0; const Pattern colour : {Pattern::red, Pattern::green, Pattern::blue}) {
        for (const Pattern pattern : {colour, Pattern::white, Pattern::gray, Pattern::black}) {
            cv::Mat1f light;
            cv::extractChannel(dots[pattern].reshape(3), light, channel);
            tables.push_back({pattern, logarithm(light, floor, pattern == Pattern::black ? -1 : 1)});
        }
        ++channel;
    }
    return tables;
}

std::vector<DotTable> tables_of_monochrome(const DotReadings& dots, const recipes::Panel& panel) {
    const double floor = dots.brightness() + 1e-6;
    const auto typical = [&](Pattern pattern) { return median(sample_of(dots[pattern], dots.live())) + floor; };
    const double step = std::log(typical(Pattern::all_on) / typical(Pattern::all_off));
    const double scale = 1 / std::copysign(std::max(std::abs(step), 0.05), step);

    const cv::Mat1b first = driven_dots(Pattern::checker, panel);
    const auto joined = [&](const cv::Mat1b& from_first, double sign) {
        cv::Mat1f values = logarithm(dots[Pattern::checker_inv], floor, sign * scale);
        const cv::Mat1f others = logarithm(dots[Pattern::checker], floor, sign * scale);
        // The backlight may have drifted between the two frames.
        values += median(sample_of(others, from_first)) - median(sample_of(values, ~from_first));
        others.copyTo(values, from_first);
        return values;
    };
    return {{Pattern::all_on, logarithm(dots[Pattern::all_on], floor, scale)},
            {Pattern::all_off, logarithm(dots[Pattern::all_off], floor, -scale)},
            {Pattern::checker, joined(first, 1)},
            {Pattern::checker_inv, joined(~first, -1)}};
}

}  // namespace

std::vector<DotTable> dot_tables(const DotReadings& dots, const recipes::Panel& panel) {
    return panel.is_tft() ? tables_of_tft(dots) : tables_of_monochrome(dots, panel);
}

}  // namespace lcmqa::inspection
