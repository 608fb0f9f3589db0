#include "inspection/vision/dots/check_picture.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/core.hpp>

#include <span>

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
    Message likely_cause() const;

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
    std::optional<Message> find_shift(const cv::Mat1b& wanted) const;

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
    // The three colours add up to white. If they do not, they are no colours, however the stripes differ.
    const auto drive_in = [&](Pattern pattern) { return median(sample_of(dots_.drive(pattern), dots_.live())); };
    const Pattern plain = drive_in(pattern_) > 0.8 ? Pattern::white : Pattern::gray;
    if (plain == Pattern::white || drive_in(Pattern::red) + drive_in(Pattern::green) + drive_in(Pattern::blue) < 0.72)
        return plain;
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
    return plain;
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

Message shift_of_columns(int by, int count) {
    return 2 * by == count
               ? say("picture.columns_swapped", "its halves are swapped: check the order of the columns")
               : say_count("picture.columns_shifted", "it is shifted by {} column: check the column offset",
                           "it is shifted by {} columns: check the column offset", std::min(by, count - by));
}

Message shift_of_rows(int by, int count) {
    return 2 * by == count ? say("picture.rows_swapped", "its halves are swapped: check the order of the rows")
                           : say_count("picture.rows_shifted", "it is shifted by {} row: check the row offset",
                                       "it is shifted by {} rows: check the row offset", std::min(by, count - by));
}

std::optional<Message> Shown::find_shift(const cv::Mat1b& wanted) const {
    cv::Mat1b turned;
    cv::flip(wanted, turned, -1);
    int fewest = std::min(differences(wanted), differences(turned)) / 2;
    std::optional<Message> cause;
    for (const cv::Mat1b& picture : {wanted, turned}) {
        const cv::Mat tiled = cv::repeat(picture, 2, 2);
        const auto consider = [&](cv::Point shift) {
            if (const int wrong = differences(tiled({shift, picture.size()})); wrong < fewest) {
                fewest = wrong;
                cause = shift.x > 0 ? shift_of_columns(shift.x, panel_.columns) : shift_of_rows(shift.y, panel_.rows);
            }
        };
        for (int by = 1; by < panel_.columns; ++by)
            consider({by, 0});
        for (int by = 1; by < panel_.rows; ++by)
            consider({0, by});
    }
    return cause;
}

Message Shown::likely_cause() const {
    const cv::Mat1b wanted = driven_dots(Pattern::locate, panel_);
    if (looks_like(~wanted))
        return say("picture.inverted", "it is inverted: check the inversion setting");
    for (const int axis : {0, 1}) {
        cv::Mat mirrored;
        cv::flip(wanted, mirrored, axis);
        if (looks_like(mirrored))
            return say("picture.mirrored", "it is mirrored: check the mirror settings for columns and rows");
    }
    return find_shift(wanted).value_or(
        say("picture.locate_garbled", "it is garbled: check the data lines and the controller's settings"));
}

Defect wrong_image(Pattern pattern, const Message& cause) {
    return {.kind = recipes::DefectKind::wrong_image,
            .seen_in = pattern,
            .note = say("picture.wrong_pattern", "the {} pattern is wrong; {}", text::in_words(pattern), cause)};
}

struct Recognised {
    const Light* light;
    std::optional<Pattern> shown;
};

/// A camera drops a frame, or hands the same pixels over again. It does not take new pictures of a pattern that is
/// gone, twice or more and up to the end, and then see the lamps.
bool is_frozen(std::span<const Recognised> from_the_last_right_one) {
    const auto goes_on = [](const Recognised& before, const Recognised& after) {
        return after.shown != before.shown || cv::norm(after.light->raw(), before.light->raw(), cv::NORM_INF) == 0;
    };
    return from_the_last_right_one.size() > 2 &&
           std::ranges::adjacent_find(from_the_last_right_one, goes_on) == from_the_last_right_one.end();
}

}  // namespace

Defect frozen_picture(Pattern pattern) {
    return wrong_image(pattern, say("picture.frozen", "the picture has frozen"));
}

std::optional<WrongPicture> check_picture(const Frames& frames, const recipes::Panel& panel, const DotReadings& dots,
                                          double tremble) {
    // Only the locate pattern tells a shifted or inverted picture from an old frame, so it is asked first.
    const Shown first(panel, dots, Pattern::locate);
    if (const auto shown = first.recognise(); !shown)
        return WrongPicture{wrong_image(Pattern::locate, first.likely_cause())};
    else if (shown != Pattern::locate)
        throw stale_error(Pattern::locate, *shown);

    const std::vector<Pattern> inspected = recipes::inspection_patterns(panel);
    std::vector<Recognised> all;
    for (const Light& light : frames.all())
        if (std::ranges::count(inspected, light.pattern()) > 0)
            all.push_back({&light, Shown(panel, dots, light.pattern()).recognise()});

    const auto is_wrong = [](const Recognised& each) { return each.shown != each.light->pattern(); };
    const auto wrong = std::ranges::find_if(all, is_wrong);
    if (wrong == all.end())
        return std::nullopt;
    const auto& [light, shown] = *wrong;
    if (shown && wrong != all.begin() && shown == std::prev(wrong)->light->pattern()) {
        if (!is_frozen({std::prev(wrong), all.end()}))
            throw stale_error(light->pattern(), *shown);
        return WrongPicture{frozen_picture(light->pattern()), true};
    }
    Defect defect =
        wrong_image(light->pattern(),
                    !shown ? say("picture.garbled", "it is garbled: check the data lines")
                    : is_one_colour(*shown)
                        ? say("picture.other_colour", "it shows {}: check the colour order", text::in_words(*shown))
                        : say("picture.other_pattern", "it shows {}: check the data lines", text::in_words(*shown)));
    // A jolt of a third of a pitch makes one colour look like the next. Swapped colours come in pairs.
    defect.is_unproven =
        shown && is_one_colour(*shown) && tremble > (std::ranges::count_if(all, is_wrong) == 1 ? 0.02 : 0.12);
    return WrongPicture{defect};
}

}  // namespace lcmqa::inspection
