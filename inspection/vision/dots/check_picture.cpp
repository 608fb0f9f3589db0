#include "inspection/vision/dots/check_picture.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <fmt/core.h>
#include <opencv2/core.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

/// What one frame shows, dot by dot.
class Shown {
public:
    Shown(const recipes::Panel& panel, const DotReadings& dots, Pattern pattern)
        : panel_(panel), dots_(dots), pattern_(pattern), driven_(dots_.driven(pattern)) {}

    /// The pattern that it looks like, if any.
    std::optional<Pattern> recognise() const;
    /// What would make the locate pattern look like this.
    std::string likely_cause() const;

private:
    int differences(const cv::Mat& picture) const { return cv::countNonZero((driven_ != picture) & dots_.live()); }
    /// A shift by one dot moves whole sides of the locate pattern. Faulty dots are fewer, and are defects of their own.
    bool looks_like(const cv::Mat& picture) const {
        return differences(picture) < 0.75 * std::min(panel_.rows, panel_.columns);
    }
    bool is_mostly(const cv::Mat& picture) const {
        return differences(picture) < 0.03 * cv::countNonZero(dots_.live());
    }
    Pattern colour() const;
    std::optional<std::string> find_shift(const cv::Mat1b& wanted) const;

    const recipes::Panel& panel_;
    const DotReadings& dots_;
    Pattern pattern_;
    cv::Mat1b driven_;
};

Pattern Shown::colour() const {
    const auto channel_levels = [&](Pattern pattern) {
        std::array<cv::Mat1f, 3> channels;
        cv::split(dots_[pattern].reshape(3), channels.data());
        cv::Vec3f levels;
        for (int i = 0; i < 3; ++i)
            levels[i] = median(sample_of(channels.at(i), dots_.live()));
        return levels;
    };
    const cv::Vec3f white = channel_levels(Pattern::white) + cv::Vec3f::all(1e-6F);
    // The weakest stripe's share of white over the strongest's, and which the strongest is.
    const auto balance_of = [&](Pattern pattern) {
        const cv::Matx31f shares = channel_levels(pattern).div(white);
        const auto [least, most] = std::minmax_element(shares.val, shares.val + 3);
        return std::pair(*least / (*most + 1e-6F), most - shares.val);
    };
    // A soft lens mixes the stripes, so that even a pure colour looks pale. The green frame shows how pale.
    const float palest_colour = std::clamp((1 + balance_of(Pattern::green).first) / 2, 0.6F, 0.97F);
    if (const auto [balance, strongest] = balance_of(pattern_); balance < palest_colour)
        return std::array{Pattern::red, Pattern::green, Pattern::blue}.at(strongest);
    return median(sample_of(dots_.drive(pattern_), dots_.live())) > 0.8 ? Pattern::white : Pattern::gray;
}

std::optional<Pattern> Shown::recognise() const {
    if (looks_like(driven_dots(Pattern::locate, panel_)))
        return Pattern::locate;
    if (is_mostly(driven_dots(blank_pattern(panel_), panel_)))
        return blank_pattern(panel_);
    if (is_mostly(driven_dots(full_pattern(panel_), panel_)))
        return panel_.is_tft() ? colour() : Pattern::all_on;
    for (const Pattern pattern : {Pattern::checker, Pattern::checker_inv})
        if (is_mostly(driven_dots(pattern, panel_)))
            return pattern;
    // The loads for the supply current come before the locate pattern, so which way up they lie is not known.
    if (const cv::Mat1b stripes = driven_dots(Pattern::stripes, panel_); is_mostly(stripes) || is_mostly(~stripes))
        return Pattern::stripes;
    if (panel_.is_tft() && is_mostly(cv::repeat(driven_.row(panel_.rows / 2), panel_.rows, 1)) &&
        cv::mean(driven_)[0] > 64)
        return Pattern::colour_bars;
    return std::nullopt;
}

std::optional<std::string> Shown::find_shift(const cv::Mat1b& wanted) const {
    cv::Mat1b turned;
    cv::flip(wanted, turned, -1);
    int fewest = std::min(differences(wanted), differences(turned)) / 2;
    std::optional<std::string> cause;
    for (const cv::Mat1b& picture : {wanted, turned}) {
        const cv::Mat tiled = cv::repeat(picture, 2, 2);
        const auto consider = [&](cv::Point shift, int by, int count, std::string_view line) {
            const int wrong = differences(tiled({shift, picture.size()}));
            if (wrong >= fewest)
                return;
            fewest = wrong;
            cause = 2 * by == count ? fmt::format("its halves are swapped: check the order of the {}s", line)
                                    : fmt::format("it is shifted by {}: check the {} offset",
                                                  text::counted(std::min(by, count - by), line), line);
        };
        for (int by = 1; by < panel_.columns; ++by)
            consider({by, 0}, by, panel_.columns, "column");
        for (int by = 1; by < panel_.rows; ++by)
            consider({0, by}, by, panel_.rows, "row");
    }
    return cause;
}

std::string Shown::likely_cause() const {
    const cv::Mat1b wanted = driven_dots(Pattern::locate, panel_);
    if (looks_like(~wanted))
        return "it is inverted: check the inversion setting";
    for (const int axis : {0, 1}) {
        cv::Mat mirrored;
        cv::flip(wanted, mirrored, axis);
        if (looks_like(mirrored))
            return "it is mirrored: check the mirror settings for columns and rows";
    }
    return find_shift(wanted).value_or("it is garbled: check the data lines and the controller's settings");
}

Defect wrong_image(Pattern pattern, const std::string& cause) {
    return {.kind = recipes::DefectKind::wrong_image,
            .seen_in = pattern,
            .note = fmt::format("the {} pattern is wrong; {}", text::name_of(pattern), cause)};
}

bool is_colour(Pattern pattern) {
    return pattern == Pattern::red || pattern == Pattern::green || pattern == Pattern::blue;
}

}  // namespace

std::optional<Defect> check_picture(const Frames& frames, const recipes::Panel& panel, const DotReadings& dots) {
    // Only the locate pattern tells a shifted or inverted picture from an old frame, so it is asked first.
    const Shown first(panel, dots, Pattern::locate);
    if (const auto shown = first.recognise(); !shown)
        return wrong_image(Pattern::locate, first.likely_cause());
    else if (shown != Pattern::locate)
        throw stale_error(Pattern::locate, *shown);

    const std::vector<Pattern> inspected = recipes::inspection_patterns(panel);
    std::optional<Defect> defect;
    std::optional<Pattern> previous;
    for (const Light& light : frames.all()) {
        const Pattern pattern = light.pattern();
        if (std::ranges::count(inspected, pattern) > 0) {
            const std::optional<Pattern> shown = Shown(panel, dots, pattern).recognise();
            if (shown != pattern && !defect) {
                if (shown && shown == previous)
                    throw stale_error(pattern, *shown);
                defect = wrong_image(pattern, !shown ? "it is garbled: check the data lines"
                                                     : fmt::format("it shows {}: check the {}", text::name_of(*shown),
                                                                   is_colour(*shown) ? "colour order" : "data lines"));
            }
        }
        previous = pattern;
    }
    return defect;
}

}  // namespace lcmqa::inspection
