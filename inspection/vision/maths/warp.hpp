#pragma once

#include <opencv2/core/types.hpp>

#include <array>
#include <span>
#include <vector>

namespace lcmqa::inspection {

struct Match {
    cv::Point2d from;
    cv::Point2d to;
};

/// A smooth map of the plane: a polynomial of up to the fifth degree, which holds perspective and lens distortion.
class Warp {
public:
    static constexpr int highest_degree = 5;
    /// For each degree, how firmly a fit holds its terms to what they were: a match's error over their likely change.
    using Stiffness = std::array<double, highest_degree + 1>;

    /// `domain` is where the map will be used.
    static Warp constant(cv::Rect2d domain, cv::Point2d value);
    static Warp affine(cv::Rect2d domain, Match anchor, const cv::Matx22d& slope);

    cv::Point2d operator()(cv::Point2d point) const;
    cv::Matx22d slope_at(cv::Point2d point) const;

    /// This map, changed as little as will fit the matches.
    Warp refitted(std::span<const Match> matches, int degree, const Stiffness& stiffness = {}) const;
    /// The matches without the outliers. One that is within `tolerance` is never an outlier.
    std::vector<Match> best_followed(std::span<const Match> matches, double tolerance) const;
    /// `factor` × this + `offset`.
    Warp followed_by(double factor, cv::Point2d offset) const;
    Warp inverse() const;

private:
    static constexpr int term_count = (highest_degree + 1) * (highest_degree + 2) / 2;
    using Terms = std::array<double, term_count>;

    Terms terms_at(cv::Point2d point) const;

    cv::Rect2d domain_;
    cv::Point2d centre_;
    double per_radius_ = 1;
    std::array<cv::Point2d, term_count> coefficients_{};
};

}  // namespace lcmqa::inspection
