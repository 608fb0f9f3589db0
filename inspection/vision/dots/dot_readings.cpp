#include "inspection/vision/dots/dot_readings.hpp"

#include "inspection/vision/locate/footprint.hpp"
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

        const std::ptrdiff_t each = std::ssize(places.front());
        for (const Pattern pattern : patterns) {
            const Light& light = frames[pattern];
            const auto scale = static_cast<float>(frames[full_pattern(panel)].exposure_ms() / light.exposure_ms() /
                                                  static_cast<double>(each));
            const std::vector<float> values = light.read(pixels);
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
    live_ = changing(darkest_, lightest_);
    // Where a light margin meets the bezel, a trembling bench changes the light as a dot would.
    if (type_ == PanelType::positive) {
        cv::Mat1f beside;
        cv::erode(lightest_, beside, cv::Mat());

        live_.setTo(0, beside < 0.15 * brightness());
    }
}

void DotReadings::remove_afterimage(const Frames& frames, const cv::Mat1b& located, double most) {
    const auto following = std::next(std::ranges::find(frames.all(), Pattern::locate, &Light::pattern));
    if (following == frames.all().end() || !tables_.contains(following->pattern()))
        return;
    const Pattern next = after_locate_.emplace(following->pattern());
    const cv::Mat1f before = whole_dots(Pattern::locate);
    const cv::Mat1f after = whole_dots(next);
    const float least_step = 0.2F * median(sample_of(swing(), live_)) + 1e-6F;
    // Across the edges of the pattern, where nothing else changes from one dot to the next.
    std::vector<float> shares;
    for (int y = 0; y + 1 < located.rows; ++y)
        for (int x = 0; x + 1 < located.cols; ++x)
            for (const cv::Point beside : {cv::Point(x + 1, y), {x, y + 1}})
                if (const float step = before(beside) - before(y, x);
                    located(beside) != located(y, x) && std::abs(step) > least_step)
                    shares.push_back((after(beside) - after(y, x)) / step);
    afterimage_ = std::clamp<double>(median(shares), 0, most);
    cv::Mat1f& table = tables_.at(next);
    table = (table - afterimage_ * tables_.at(Pattern::locate)) / (1 - afterimage_);
}

cv::Mat1f DotReadings::swing() const {
    return cv::Mat1f(lightest_ - darkest_);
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
