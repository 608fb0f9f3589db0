#pragma once

#include <opencv2/core/mat.hpp>

#include <vector>

// Statistics that a few defects cannot move.

namespace lcmqa::inspection {

/// The value that `share` of them lie below, or 0 if there are none.
float quantile(std::vector<float> values, double share);
float median(std::vector<float> values);

/// The standard deviation of the bulk of values that scatter about 0.
float scatter(std::vector<float> values);

/// An even sample of a table's values, of those that `mask` marks if it is given.
std::vector<float> sample_of(const cv::Mat1f& table, const cv::Mat1b& mask = {});

/// The polynomial surface that most of the marked values follow.
cv::Mat1f fit_surface(const cv::Mat1f& table, const cv::Mat1b& mask, int degree);

/// The slowly varying part of the marked values: what is smaller than about three blocks is left out.
/// So is a patch of any size that departs from the trend by more than a quarter, and by more than `tolerance`.
cv::Mat1f smooth_field(const cv::Mat1f& table, const cv::Mat1b& mask, int block, float tolerance);

}  // namespace lcmqa::inspection
