#include "inspection/vision/dots/dot_readings.hpp"

#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <numeric>
#include <utility>

namespace lcmqa::inspection {
namespace {

using recipes::PanelType;
using recipes::Pattern;

/// Where a dot is read, in pitches from its middle: one list for each of its columns in the table.
std::vector<std::vector<cv::Point2d>> reading_places(const recipes::Panel& panel) {
    if (panel.is_tft()) {
        const auto stripe = [](double x) { return std::vector<cv::Point2d>{{x, -0.15}, {x, 0.15}}; };
        return {stripe(-1.0 / 3), stripe(0), stripe(1.0 / 3)};
    }
    std::vector<cv::Point2d> places;
    for (const double y : {-0.33, -0.11, 0.11, 0.33})
        for (const double x : {-0.33, -0.11, 0.11, 0.33})
            places.emplace_back(x * panel.dot.width / panel.pitch.width, y * panel.dot.height / panel.pitch.height);
    return {places};
}

}  // namespace

DotReadings::DotReadings(const Frames& frames, const recipes::Panel& panel, const Warp& place_to_pixel,
                         cv::Point2d first_middle, cv::Size dots)
    : type_(panel.type) {
    const auto places = reading_places(panel);
    std::vector<Pattern> patterns = recipes::inspection_patterns(panel);
    std::erase_if(patterns, [&](Pattern pattern) { return !frames.has(pattern); });
    for (const Pattern pattern : patterns)
        tables_[pattern].create(dots.height, dots.width * static_cast<int>(places.size()));

    in_parallel(dots.height, [&](int row) {
        std::vector<cv::Point2f> pixels;
        pixels.reserve(dots.width * places.size() * places.front().size());
        cv::Point2d next = place_to_pixel(first_middle + cv::Point2d(0, row));
        cv::Point2d down;
        for (int col = 0; col < dots.width; ++col) {
            const cv::Point2d place = first_middle + cv::Point2d(col, row);
            const cv::Point2d middle = std::exchange(next, place_to_pixel(place + cv::Point2d(1, 0)));
            const cv::Point2d across = next - middle;
            if (col % 8 == 0)  // it hardly changes
                down = place_to_pixel(place + cv::Point2d(0, 1)) - middle;
            for (const auto& column : places)
                for (const cv::Point2d offset : column)
                    pixels.emplace_back(middle + across * offset.x + down * offset.y);
        }
        const std::vector<Probe> probes = frames.probes_at(pixels);
        const std::ptrdiff_t each = std::ssize(places.front());
        for (const Pattern pattern : patterns) {
            const Light& light = frames[pattern];
            const auto scale = static_cast<float>(frames[full_pattern(panel)].exposure_ms() / light.exposure_ms() /
                                                  static_cast<double>(each));
            const std::vector<float> values = light.read(probes);
            float* out = tables_.at(pattern)[row];
            for (auto first = values.begin(); first != values.end(); first += each)
                *out++ = scale * std::accumulate(first, first + each, 0.0F);
        }
    });
    find_ranges();
}

cv::Mat1f DotReadings::whole_dots(Pattern pattern) const {
    const cv::Mat1f& table = tables_.at(pattern);
    if (type_ != PanelType::tft)
        return table;
    cv::Mat1f means;
    cv::transform(table.reshape(3), means, cv::Matx13f::all(1.0F / 3));
    return means;
}

void DotReadings::find_ranges() {
    darkest_ = whole_dots(tables_.rbegin()->first).clone();
    lightest_ = darkest_.clone();
    for (const auto& [pattern, table] : tables_) {
        // The first frame, if stale, may show anything that came before the test.
        if (pattern == Pattern::locate)
            continue;
        const cv::Mat1f light = whole_dots(pattern);
        darkest_ = cv::min(cv::Mat(darkest_), cv::Mat(light));
        lightest_ = cv::max(cv::Mat(lightest_), cv::Mat(light));
    }
    const cv::Mat1f swing(lightest_ - darkest_);
    live_ = cv::Mat(swing > 0.45 * quantile(sample_of(swing), 0.9));
}

float DotReadings::brightness() const {
    return quantile(sample_of(lightest_), 0.98);
}

cv::Mat1f DotReadings::drive(Pattern pattern) const {
    const cv::Mat1f lightness((whole_dots(pattern) - darkest_) / (lightest_ - darkest_ + 1e-6));
    return type_ == PanelType::positive ? cv::Mat1f(1 - lightness) : lightness;
}

cv::Mat1b DotReadings::driven(Pattern pattern) const {
    const cv::Mat1f drives = drive(pattern);
    if (type_ != PanelType::tft)
        return drives > 0.5;
    // Grey and the single colours are well below white, and blue is the faintest.
    return drives > std::max(0.03, 0.4 * quantile(sample_of(drives, live_), 0.985));
}

}  // namespace lcmqa::inspection
