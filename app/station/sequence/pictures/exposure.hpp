#pragma once

#include "fixtures/camera.hpp"
#include "inspection/vision/capture.hpp"

#include <functional>
#include <optional>

// Getting a whole, well exposed frame from a camera that is not trusted. Levels are shares of the full scale.
// Whatever takes a camera or a frame from it throws BenchError.

namespace lcmqa::station {

constexpr int most_retakes = 3;
constexpr fixtures::Duration shortest_exposure{0.05};
constexpr double saturated_level = 0.93;

/// The level that this share of the pixels stays below.
double level_below(const cv::Mat& frame, double share);
double bright_level(const cv::Mat& frame);

cv::Mat grab_whole(fixtures::Camera& camera);
/// Reads the setting back.
void set_exposure(fixtures::Camera& camera, fixtures::Duration exposure);

/// Finds the exposure that suits the scene, and proves on the way that the camera follows the setting.
/// Without `black`, the scene's darkest part stands for it. A scene that stays dark is returned as it is.
inspection::Frame well_exposed(recipes::Pattern pattern, const std::function<cv::Mat(fixtures::Duration)>& take,
                               std::optional<double> black = {});

}  // namespace lcmqa::station
