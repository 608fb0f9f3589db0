#include "inspection/vision/photo/photo_dots.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/locate/lattice.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/photo/dot_grid.hpp"
#include "inspection/vision/photo/dot_levels.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// Two kinds of dot are told apart from this many sRGB steps.
constexpr double least_step = 12;
constexpr double least_agreement = 0.5;
constexpr double sure_agreement = 0.9;
/// A picture that lies this many dots from the corners is shifted. From the second figure, it or they may be.
constexpr double least_shift = 0.85;
constexpr double least_doubtful_shift = 0.5;

/// What a photograph shows, as its errors against a bitmap that is near it.
struct Shown {
    cv::Mat1b light;
    DotErrors errors;
    /// The least and the greatest error in any quarter of each dot.
    cv::Mat1f least_in_quarters;
    cv::Mat1f most_in_quarters;
};

cv::Mat1f along(const cv::Mat& colours, const cv::Vec3f& axis) {
    cv::Mat1f values;
    cv::transform(colours, values, axis.t());
    return values;
}

bool is_clear(const DotStep& step) {
    return step.size > least_step && step.agreement > least_agreement;
}

/// The fit reaches only so far. This is the grid moved or tilted, if that matches plainly better.
std::optional<DotGrid> better_start(const DotGrid& given, const cv::Mat3f& photo, const cv::Mat1b& light) {
    constexpr double plainly_better = 1.15;
    const DotStep as_given = step_between(given.sample(photo), light);
    std::optional<DotGrid> best;
    double most = std::max(least_step, plainly_better * as_given.size * as_given.share);
    const auto consider = [&](cv::Point shift, double tilt) {
        DotGrid trial = given;
        trial.move(shift);
        trial.tilt(tilt);
        const DotStep step = step_between(trial.sample(photo), light);
        // Of equal matches, as in a regular pattern, the nearest wins.
        const double match = step.size * step.share * (1 - 0.05 * (cv::norm(shift) + std::abs(tilt)));
        if (match > most && step.agreement > sure_agreement) {
            most = match;
            best = trial;
        }
    };
    for (const double tilt : {-1.5, -1.0, -0.5, 0.5, 1.0, 1.5})
        consider({}, tilt);
    for (int y = -2; y <= 2; ++y)
        for (int x = -2; x <= 2; ++x)
            consider({x, y}, 0);
    return best;
}

cv::Mat1b shifted(const cv::Mat1b& bitmap, cv::Point by) {
    cv::Mat1b result;
    cv::warpAffine(bitmap, result, cv::Matx23d(1, 0, by.x, 0, 1, by.y), bitmap.size(), cv::INTER_NEAREST,
                   cv::BORDER_REPLICATE);
    return result;
}

/// Returns how well the grid then matches.
double fit(DotGrid& grid, const cv::Mat3f& photo, const cv::Mat1b& light) {
    const DotStep before = step_between(grid.sample(photo), light);
    if (before.size < least_step / 2 || before.agreement < least_agreement / 2)
        return 0;
    // Either way may let a regular pattern slip by a period somewhere, and then it matches less well.
    const cv::Mat1f picture = along(photo, before.axis);
    std::array<DotGrid, 2> trials{grid, grid};
    std::array<double, 2> matches{};
    in_parallel(trials.size(), [&](std::size_t i) {
        trials.at(i).fit(picture, light, before.size,
                         i == 0 ? DotGrid::Spread::at_once : DotGrid::Spread::from_corners);
        const DotStep after = step_between(trials.at(i).sample(photo), light);
        matches.at(i) = after.size * after.share;
    });
    grid = trials.at(matches[1] > matches[0] ? 1 : 0);
    return std::max(matches[0], matches[1]);
}

/// Returns by how many whole dots the picture is shifted. The grid does not follow that, so the picture stays wrong.
cv::Point align(DotGrid& grid, const cv::Mat3f& photo, const cv::Mat1b& light) {
    // A regular pattern matches as well a whole period away, so the corners as given have the advantage.
    constexpr double advantage = 1.05;
    std::optional<DotGrid> other = better_start(grid, photo, light);
    if (const double match = fit(grid, photo, light); other && fit(*other, photo, light) > advantage * match)
        grid = *other;
    const auto whole = [](double dots) { return std::abs(dots) < least_shift ? 0 : cvRound(dots); };
    const cv::Point shift(whole(grid.mean_shift().x), whole(grid.mean_shift().y));
    grid.move(-shift);
    return shift;
}

/// The photograph's own light dots, if it shows two kinds.
std::optional<cv::Mat1b> own_bitmap(const cv::Mat3f& colours) {
    const cv::Mat1b luma = along(colours, luma_weights);
    cv::Mat1b light;
    cv::threshold(luma, light, 0, 255, cv::THRESH_BINARY | cv::THRESH_OTSU);
    // Any threshold parts noise or a gradient in two, but only dots leave a gap between the parts.
    std::array<cv::Scalar, 2> mean;
    std::array<cv::Scalar, 2> deviation;
    cv::meanStdDev(luma, mean[0], deviation[0], ~light);
    cv::meanStdDev(luma, mean[1], deviation[1], light);
    const double step = step_between(colours, light).size;
    const bool are_apart = step > 2 * least_step && step > 1.75 * (deviation[0][0] + deviation[1][0]);
    return are_apart ? std::optional(light) : std::nullopt;
}

/// The expected bitmap, or its inverse, or else the photograph's own. None for a blank display.
std::optional<cv::Mat1b> nearest_bitmap(const cv::Mat3f& colours, const cv::Mat1b& expected) {
    // Below this share of the step, the two kinds differ only in hue, and the bitmap says which is the light one.
    constexpr double plainly_darker = -0.15;
    if (const DotStep step = step_between(colours, expected); is_clear(step))
        return step.axis.dot(luma_weights) < plainly_darker ? cv::Mat1b(~expected) : expected;
    return own_bitmap(colours);
}

/// Fits the grid, and returns the bitmap that it fits. Another picture than the expected one would bend it.
cv::Mat1b align_or_follow(DotGrid& grid, const cv::Mat3f& photo, const cv::Mat1b& expected, MatrixReading& reading) {
    constexpr double least_share = 0.5;
    DotGrid fitted = grid;
    const cv::Point shift = align(fitted, photo, expected);
    const cv::Mat1b bitmap = shifted(expected, shift);
    if (step_between(fitted.sample(photo), bitmap).share < least_share)
        if (const auto own = own_bitmap(grid.sample(photo))) {
            align(grid, photo, *own);
            return *own;
        }
    grid = fitted;
    const cv::Point2d followed = grid.mean_shift() - cv::Point2d(shift);
    reading.shift = shift;
    reading.may_be_shifted = std::max(std::abs(followed.x), std::abs(followed.y)) >= least_doubtful_shift;
    return bitmap;
}

Shown read_dots(const DotGrid& grid, const cv::Mat3f& photo, const cv::Mat1b& expected) {
    // No camera leaves a light dot as black as this.
    constexpr float black = 16;
    const cv::Mat3f colours = grid.sample(photo);
    const std::optional<cv::Mat1b> bitmap = nearest_bitmap(colours, expected);
    const bool is_light = cv::mean(expected)[0] > 127 && median(sample_of(along(colours, luma_weights))) > black;
    Shown shown{.light = bitmap.value_or(cv::Mat1b(expected.size(), is_light ? 255 : 0))};
    shown.errors =
        bitmap ? compare_dots(colours, *bitmap, step_between(colours, *bitmap)) : compare_like_dots(colours, is_light);
    shown.least_in_quarters = shown.errors.along.clone();
    shown.most_in_quarters = shown.errors.along.clone();
    for (const cv::Point2d quarter : {cv::Point2d(-1, -1), {1, -1}, {-1, 1}, {1, 1}}) {
        const cv::Mat3f part = grid.sample(photo, quarter * 0.25);
        const DotErrors errors = bitmap ? compare_dots(part, *bitmap, shown.errors) : compare_like_dots(part, is_light);
        shown.least_in_quarters = cv::min(shown.least_in_quarters, errors.along);
        shown.most_in_quarters = cv::max(shown.most_in_quarters, errors.along);
    }
    return shown;
}

/// Driven dots stand out from the glass on every side of them, which a dead display's do not.
bool stands_out(const DotGrid& grid, const cv::Mat3f& photo, bool is_light) {
    const cv::Mat1f luma = along(photo, luma_weights);
    return std::ranges::all_of(std::array<cv::Point, 4>{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}}, [&](cv::Point way) {
        const cv::Mat1f rise(grid.sample(luma, -way) - grid.sample(luma, cv::Point2d(way) * 1.5));
        const cv::Mat1f rim =
            way.x != 0 ? rise.col(way.x < 0 ? 0 : rise.cols - 1) : rise.row(way.y < 0 ? 0 : rise.rows - 1);
        return median(sample_of(rim)) * (is_light ? 1.0 : -1.0) > 2 * least_step;
    });
}

struct Verdicts {
    cv::Mat1b wrong;
    cv::Mat1b doubtful;
};

/// A wrong dot has the other kind's level and colour all over. Dust, a scratch or a glint seldom has.
Verdicts judge_dots(const Shown& shown, const cv::Mat1b& expected, const recipes::VisionSettings& settings) {
    constexpr double least_in_a_quarter = 0.55;
    constexpr double most_aside = 0.5;
    const cv::Mat1b opposed = shown.light != expected;
    cv::Mat1f error = shown.errors.along.clone();
    cv::Mat1f least = shown.least_in_quarters.clone();
    cv::Mat1f(1 - shown.errors.along).copyTo(error, opposed);
    cv::Mat1f(1 - shown.most_in_quarters).copyTo(least, opposed);
    cv::Mat1f most = shown.most_in_quarters.clone();
    cv::Mat1f(1 - shown.least_in_quarters).copyTo(most, opposed);
    // Far from the bitmap's edges the grid may be a little out, so there a quarter can miss its dot.
    cv::Mat1b near_edge;
    cv::morphologyEx(expected, near_edge, cv::MORPH_GRADIENT, cv::Mat1b(5, 5, 1));
    const cv::Mat1b is_whole = (least > least_in_a_quarter) | (~near_edge & (error > 0.8) & (most > 0.9));
    const double noise = scatter(sample_of(shown.errors.along, shown.errors.along < settings.photo_wrong_dot));
    const cv::Mat1b likely =
        (error > std::max(settings.photo_wrong_dot, 5 * noise)) & (shown.errors.aside < most_aside);
    // A likely dot that joins a sure one is part of the same fault.
    cv::Mat1b faults = likely.clone();
    std::vector<cv::Point> sure;
    cv::findNonZero(likely & is_whole, sure);
    for (const cv::Point dot : sure)
        if (faults(dot) != 1)
            cv::floodFill(faults, dot, 1, nullptr, 0, 0, 8);
    const cv::Mat1b wrong = faults == 1;
    const double doubt = std::min(settings.photo_doubtful_dot / settings.sensitivity, settings.photo_wrong_dot);
    return {wrong, cv::Mat((error > doubt) & ~wrong)};
}

}  // namespace

MatrixReading find_wrong_dots(const cv::Mat& photo, const cv::Mat1b& dark, const Corners& corners,
                              const recipes::VisionSettings& settings) {
    const cv::Mat1b expected = dark == 0;
    const double pitch_px = std::sqrt(cv::contourArea(corners) / dark.size().area());
    const cv::Rect part = grown(cv::boundingRect(corners), cvCeil(3 * pitch_px)) & cv::Rect({}, photo.size());
    // Eight pixels a dot are plenty.
    const double scale = 1 / std::max(1.0, std::floor(pitch_px / 8));
    cv::Mat colour;
    cv::resize(photo(part), colour, {}, scale, scale, cv::INTER_AREA);
    colour.convertTo(colour, CV_32F, photo.depth() == CV_8U ? 1 : 1.0 / 257);
    if (colour.channels() == 1)
        cv::cvtColor(colour, colour, cv::COLOR_GRAY2BGR);
    cv::GaussianBlur(colour, colour, {0, 0}, 0.15 * pitch_px * scale);

    Corners within = corners;
    for (cv::Point2f& corner : within)
        corner = (corner - cv::Point2f(part.tl()) + cv::Point2f(0.5F, 0.5F)) * scale - cv::Point2f(0.5F, 0.5F);
    DotGrid grid(within, dark.size());
    MatrixReading reading{.findings = {.view = {{corners.begin(), corners.end()}}}};
    const cv::Mat1b guide = align_or_follow(grid, colour, expected, reading);
    const Shown shown = read_dots(grid, colour, guide);
    const int light_count = cv::countNonZero(expected);
    if (light_count == 0 || light_count == expected.size().area())
        reading.shows_drive = stands_out(grid, colour, light_count > 0);

    const auto [wrong, doubtful] = judge_dots(shown, expected, settings);
    for (const bool is_doubtful : {false, true}) {
        std::vector<cv::Point> dots;
        cv::findNonZero(is_doubtful ? doubtful : wrong, dots);
        for (const cv::Point dot : dots) {
            const cv::Rect2d box = grid.box_of(dot);
            reading.findings.defects.push_back(
                {.kind = recipes::DefectKind::missing_dot,
                 .row = dot.y,
                 .col = dot.x,
                 .box = pixel_box(cv::Rect(box.tl() / scale, box.br() / scale) + part.tl()),
                 .note = is_doubtful          ? say("photo.doubtful_dot", "neither plainly light nor plainly dark")
                         : expected(dot) == 0 ? say("photo.wrongly_light", "light, and should be dark")
                                              : say("photo.wrongly_dark", "dark, and should be light"),
                 .is_unproven = is_doubtful});
        }
    }
    return reading;
}

}  // namespace lcmqa::inspection
