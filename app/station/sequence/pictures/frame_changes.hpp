#pragma once

#include <opencv2/core/mat.hpp>

// Whether two frames of one camera show the same. Levels are shares of the full scale.

namespace lcmqa::station {

/// Whether the picture has changed by more than `by_level`. It has not if it only trembled by a pixel, or if bands and
/// a drifting lamp changed its light by a tenth.
bool differ(const cv::Mat& a, const cv::Mat& b, double by_level);

/// Whether two frames of one scene have the same light in every strip, so that neither bands nor drift show.
bool equally_lit(const cv::Mat& a, const cv::Mat& b);

}  // namespace lcmqa::station
