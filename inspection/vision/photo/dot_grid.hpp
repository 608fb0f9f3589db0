#pragma once

#include "inspection/vision/photo/photo_region.hpp"

namespace lcmqa::inspection {

/// The coefficients of two polynomials: the shift across, and down. The row is the power of y, and the column that of
/// x.
using ShiftField = std::array<cv::Matx<double, 7, 7>, 2>;

/// Where the dots of a matrix lie in a photograph: the perspective of four corners, and a smooth shift upon it that
/// takes up the corners' errors and the lens's distortion.
class DotGrid {
public:
    /// Where a fit begins. The lens has moved nothing at the corners, but a sparse picture may show nothing there.
    enum class Spread { at_once, from_corners };

    DotGrid(const Corners& corners, cv::Size dots);

    /// Moves the grid, by up to about a dot, to where `picture` is most like the bitmap. The picture must be higher
    /// on the dots that `light` marks, by about `step`.
    void fit(const cv::Mat1f& picture, const cv::Mat1b& light, double step, Spread spread);
    /// How far the bitmap's edges lie from where the corners put them, in dots, apart from errors of perspective.
    cv::Point2d mean_shift() const { return mean_shift_; }
    void move(cv::Point2d dots);
    /// Changes the perspective along the longer side, so that its middle moves by so many dots.
    void tilt(double dots);

    /// The picture at each dot's middle, or `offset` dots away from it.
    cv::Mat sample(const cv::Mat& picture, cv::Point2d offset = {}) const { return sample(picture, 1, offset); }
    cv::Rect box_of(cv::Point dot) const;

private:
    cv::Mat sample(const cv::Mat& picture, int per_dot, cv::Point2d offset) const;
    /// For places counted in dots: a row for each of `ys` and a column for each of `xs`.
    cv::Mat2f to_pixels(const std::vector<double>& xs, const std::vector<double>& ys) const;

    cv::Size dots_;
    cv::Matx33d perspective_;
    ShiftField shift_;
    cv::Point2d mean_shift_;
};

}  // namespace lcmqa::inspection
