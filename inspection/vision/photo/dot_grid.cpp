#include "inspection/vision/photo/dot_grid.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

constexpr int highest_degree = ShiftField::value_type::rows - 1;
/// How large a coefficient of each degree is expected to be, in dots. This steadies the grid where the bitmap is blank.
constexpr std::array<double, highest_degree + 1> usual_shift{0.5, 0.4, 0.12, 0.15, 0.12, 0.1, 0.1};
constexpr double usual_corner_error = 0.2;
constexpr int samples_per_dot = 2;

/// A fit starts blurred and stiff, and ends sharp and supple.
struct Stage {
    double blur_dots;
    int degree;
    int rounds;
    /// From the nearest corner, in halves of the panel's sides.
    double reach = 2;
};

std::vector<Stage> stages_of(DotGrid::Spread spread) {
    const Stage last{0.3, highest_degree, 5};
    if (spread == DotGrid::Spread::at_once)
        return {{0.5, 1, 3}, {0.4, 2, 3}, {0.3, 4, 3}, last};
    return {{0.4, 2, 2, 0.2}, {0.4, 2, 2, 0.4}, {0.4, 3, 2, 0.6}, {0.4, 3, 2, 0.8},
            {0.4, 3, 2, 1},   {0.5, 3, 3},      {0.4, 4, 2},      last};
}

/// A row for each place: its powers, with the panel's side running from -1 to 1.
cv::Mat1d powers_of(const std::vector<double>& places, int side) {
    cv::Mat1d powers(static_cast<int>(places.size()), highest_degree + 1, 1.0);
    for (int i = 0; i < powers.rows; ++i)
        for (int power = 1; power <= highest_degree; ++power)
            powers(i, power) = powers(i, power - 1) * (2 * places[i] / side - 1);
    return powers;
}

std::vector<double> middles(int count, double spacing, double offset = 0) {
    std::vector<double> places(count);
    for (int i = 0; i < count; ++i)
        places[i] = (i + 0.5) * spacing + offset;
    return places;
}

cv::Mat1f blurred(const cv::Mat1f& samples, double dots) {
    cv::Mat1f result;
    cv::GaussianBlur(samples, result, {0, 0}, dots * samples_per_dot, 0, cv::BORDER_REPLICATE);
    return result;
}

cv::Mat1f mean_around(const cv::Mat& samples, int dots) {
    cv::Mat1f result;
    cv::blur(samples, result, cv::Size(1, 1) * (dots * samples_per_dot + 1), {-1, -1}, cv::BORDER_REPLICATE);
    return result;
}

/// Without the level of the light, which varies over a display.
cv::Mat1f detail_of(const cv::Mat1f& samples, double blur_dots) {
    const cv::Mat1f smooth = blurred(samples, blur_dots);
    return cv::Mat1f(smooth - mean_around(smooth, 7));
}

/// Sums over blocks of samples, from which the shift follows by least squares.
struct Pulls {
    /// Of the products of the bitmap's slopes: across², across × down, and down².
    std::array<cv::Mat1f, 3> stiffness;
    /// Of each slope times the error.
    std::array<cv::Mat1f, 2> pull;
};

Pulls pulls_between(const cv::Mat1f& drawn, const cv::Mat1f& seen, double step) {
    constexpr double faint = 1e-3;
    const cv::Mat1f gain((mean_around(seen.mul(drawn), 13) + step * faint) /
                         (mean_around(drawn.mul(drawn), 13) + faint));
    const cv::Mat1f error(drawn - seen / cv::max(gain, 0.3 * step));
    // Wrong dots and dust have large errors, and count for little.
    const cv::Mat1f weight(1 / (1 + 16 * error.mul(error)));
    cv::Mat1f across;
    cv::Mat1f down;
    cv::Sobel(drawn, across, CV_32F, 1, 0, 1, samples_per_dot / 2.0);
    cv::Sobel(drawn, down, CV_32F, 0, 1, 1, samples_per_dot / 2.0);
    const cv::Size blocks(std::min(drawn.cols, 32), std::min(drawn.rows, 24));
    const auto summed = [&](const cv::Mat1f& one, const cv::Mat1f& other) {
        cv::Mat1f means;
        cv::resize(one.mul(other).mul(weight), means, blocks, 0, 0, cv::INTER_AREA);
        return cv::Mat1f(means * (static_cast<double>(drawn.total()) / blocks.area()));
    };
    return {{summed(across, across), summed(across, down), summed(down, down)},
            {summed(across, error), summed(down, error)}};
}

/// Scales down the blocks that lie beyond `reach` from every corner.
void favour_corners(Pulls& pulls, double reach, float far_weight) {
    cv::Mat1f weights(pulls.pull[0].size());
    for (int y = 0; y < weights.rows; ++y)
        for (int x = 0; x < weights.cols; ++x)
            weights(y, x) = std::hypot(1 - std::abs((2 * x + 1.0) / weights.cols - 1),
                                       1 - std::abs((2 * y + 1.0) / weights.rows - 1)) < reach
                                ? 1
                                : far_weight;
    for (cv::Mat1f& table : pulls.stiffness)
        table = table.mul(weights);
    for (cv::Mat1f& table : pulls.pull)
        table = table.mul(weights);
}

/// What a change of perspective along x, and along y, does if it moves each corner by one dot. On a long, narrow
/// panel, it moves the middle several times as far.
std::array<ShiftField, 2> tilts_of(cv::Size dots) {
    std::array<ShiftField, 2> tilts{};
    tilts[0][0](0, 2) = dots.aspectRatio();
    tilts[0][0](0, 0) = -dots.aspectRatio();
    tilts[0][1](1, 1) = 1;
    tilts[1][1](2, 0) = 1 / dots.aspectRatio();
    tilts[1][1](0, 0) = -1 / dots.aspectRatio();
    tilts[1][0](1, 1) = 1;
    return tilts;
}

/// The powers of x and y, up to a degree.
std::vector<cv::Point> terms_of(int degree) {
    std::vector<cv::Point> terms;
    for (int y = 0; y <= degree; ++y)
        for (int x = 0; x + y <= degree; ++x)
            terms.emplace_back(x, y);
    return terms;
}

cv::Mat1d as_column(const ShiftField& shift, const std::vector<cv::Point>& terms) {
    cv::Mat1d column;
    for (const auto& coefficients : shift)
        for (const cv::Point term : terms)
            column.push_back(coefficients(term.y, term.x));
    return column;
}

/// The inverse of the covariance that the coefficients are expected to have.
cv::Mat1d restraint_on(const std::vector<cv::Point>& terms, cv::Size dots) {
    cv::Mat1d variances;
    for (int axis = 0; axis < 2; ++axis)
        for (const cv::Point term : terms)
            variances.push_back(std::pow(usual_shift.at(term.x + term.y), 2));
    cv::Mat1d covariance = cv::Mat::diag(variances);
    for (const ShiftField& tilt : tilts_of(dots)) {
        const cv::Mat1d column(as_column(tilt, terms) * usual_corner_error);
        covariance += column * column.t();
    }
    return cv::Mat1d(covariance.inv(cv::DECOMP_CHOLESKY));
}

ShiftField without_tilts(ShiftField shift, cv::Size dots) {
    const std::vector<cv::Point> terms = terms_of(highest_degree);
    const cv::Mat1d strain(restraint_on(terms, dots) * as_column(shift, terms));
    for (const ShiftField& tilt : tilts_of(dots))
        for (const std::size_t axis : {0, 1})
            shift.at(axis) -= tilt.at(axis) * (std::pow(usual_corner_error, 2) * as_column(tilt, terms).dot(strain));
    return shift;
}

/// One step of Gauss and Newton.
void follow(const Pulls& pulls, int degree, cv::Size dots, ShiftField& shift) {
    constexpr double usual_error = 0.3 * samples_per_dot;
    const std::vector<cv::Point> terms = terms_of(degree);
    const int count = static_cast<int>(terms.size());
    const cv::Size blocks = pulls.pull[0].size();
    const cv::Mat1d across = powers_of(middles(blocks.width, 1), blocks.width);
    const cv::Mat1d down = powers_of(middles(blocks.height, 1), blocks.height);

    cv::Mat1d normal(restraint_on(terms, dots) * usual_error * usual_error);
    cv::Mat1d right(-normal * as_column(shift, terms));
    std::vector<double> values(2 * terms.size());
    for (int y = 0; y < blocks.height; ++y)
        for (int x = 0; x < blocks.width; ++x) {
            for (int i = 0; i < 2 * count; ++i)
                values[i] = across(x, terms[i % count].x) * down(y, terms[i % count].y);
            for (int i = 0; i < 2 * count; ++i) {
                right(i) += values[i] * pulls.pull.at(i / count)(y, x);
                for (int k = 0; k < 2 * count; ++k)
                    normal(i, k) += values[i] * values[k] * pulls.stiffness.at(i / count + k / count)(y, x);
            }
        }
    cv::Mat1d change;
    if (cv::solve(normal, right, change, cv::DECOMP_CHOLESKY))
        for (int i = 0; i < 2 * count; ++i)
            shift.at(i / count)(terms[i % count].y, terms[i % count].x) += change(i);
}

/// Each block counts by how well it tells the shift.
double mean_of(const ShiftField::value_type& shift, const cv::Mat1d& stiffness) {
    const cv::Mat1d field(powers_of(middles(stiffness.rows, 1), stiffness.rows) * cv::Mat(shift) *
                          powers_of(middles(stiffness.cols, 1), stiffness.cols).t());
    return field.dot(stiffness) / (cv::sum(stiffness)[0] + 1e-6);
}

}  // namespace

DotGrid::DotGrid(const Corners& corners, cv::Size dots) : dots_(dots) {
    const cv::Size2f size = dots;
    const Corners places{{{0, 0}, {size.width, 0}, {size.width, size.height}, {0, size.height}}};
    perspective_ = cv::getPerspectiveTransform(places.data(), corners.data());
}

void DotGrid::fit(const cv::Mat1f& picture, const cv::Mat1b& light, double step, Spread spread) {
    constexpr double photo_blur_dots = 0.25;
    cv::Mat1f bitmap;
    cv::resize(cv::Mat1f(light / 255), bitmap, dots_ * samples_per_dot, 0, 0, cv::INTER_NEAREST);
    Pulls pulls;
    for (const Stage& stage : stages_of(spread)) {
        const cv::Mat1f drawn = detail_of(bitmap, std::hypot(stage.blur_dots, photo_blur_dots));
        for (int round = 0; round < stage.rounds; ++round) {
            pulls = pulls_between(drawn, detail_of(sample(picture, samples_per_dot, {}), stage.blur_dots), step);
            favour_corners(pulls, stage.reach, 0);
            follow(pulls, stage.degree, dots_, shift_);
        }
    }
    // The lens moves the middle, but not the corners.
    favour_corners(pulls, 0.35, 0.02F);
    const ShiftField plain = without_tilts(shift_, dots_);
    mean_shift_ = {mean_of(plain[0], pulls.stiffness[0]), mean_of(plain[1], pulls.stiffness[2])};
}

void DotGrid::move(cv::Point2d dots) {
    shift_[0](0, 0) += dots.x;
    shift_[1](0, 0) += dots.y;
}

void DotGrid::tilt(double dots) {
    const std::size_t longer = dots_.width >= dots_.height ? 0 : 1;
    const ShiftField tilt = tilts_of(dots_).at(longer);
    for (const std::size_t axis : {0, 1})
        shift_.at(axis) += tilt.at(axis) * (dots / tilt.at(longer)(0, 0));
}

cv::Rect DotGrid::box_of(cv::Point dot) const {
    return cv::boundingRect(to_pixels({dot.x + 0.0, dot.x + 1.0}, {dot.y + 0.0, dot.y + 1.0}).reshape(2, 4));
}

cv::Mat DotGrid::sample(const cv::Mat& picture, int per_dot, cv::Point2d offset) const {
    cv::Mat samples;
    cv::remap(picture, samples,
              to_pixels(middles(dots_.width * per_dot, 1.0 / per_dot, offset.x),
                        middles(dots_.height * per_dot, 1.0 / per_dot, offset.y)),
              cv::noArray(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    return samples;
}

cv::Mat2f DotGrid::to_pixels(const std::vector<double>& xs, const std::vector<double>& ys) const {
    const cv::Mat1d across(powers_of(xs, dots_.width).t());
    const cv::Mat1d down = powers_of(ys, dots_.height);
    const cv::Mat1d right(down * cv::Mat(shift_[0]) * across);
    const cv::Mat1d lower(down * cv::Mat(shift_[1]) * across);
    cv::Mat2f places(right.size());
    for (int y = 0; y < places.rows; ++y)
        for (int x = 0; x < places.cols; ++x)
            places(y, x) = cv::Vec2d(xs[x] + right(y, x), ys[y] + lower(y, x));
    cv::perspectiveTransform(places, places, perspective_);
    return places;
}

}  // namespace lcmqa::inspection
