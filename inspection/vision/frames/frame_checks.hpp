#pragma once

#include "inspection/vision/frames/light.hpp"

// What makes a capture unfit to judge by. Each check throws CaptureError with the remedy.

#include <optional>

namespace lcmqa::inspection {

/// The needed frames are there, and all are whole and of one size and depth.
void check_complete(const Capture& capture, const std::vector<recipes::Pattern>& needed);

/// No frame repeats the one before it. A dead module's patterns do repeat, so those can be left out.
void check_fresh(const Frames& frames, const recipes::Panel& panel, bool with_patterns);

/// The last pattern but one, if it and the last are new pictures of the one before them.
std::optional<recipes::Pattern> repeats_from(const Frames& frames, const recipes::Panel& panel);

/// The front lamp lit the module.
void check_lamp(const Frames& frames);

/// The flat frame is even inside the outline. Whatever it showed would be printed on every other frame.
void check_flat(const Frames& frames, const std::vector<cv::Point2f>& outline);

/// No pattern is so overexposed that what it shows cannot be told.
void check_patterns_are_not_burnt_out(const Frames& frames, const recipes::Panel& panel);

/// `level` is the light of the dots at their lightest.
void check_enough_light(double level, const recipes::Panel& panel);

/// At most `share` of the frame is saturated inside the outline.
void check_unsaturated(const Light& light, const std::vector<cv::Point2f>& outline, double share);

CaptureError stale_error(recipes::Pattern pattern, recipes::Pattern shown);
CaptureError cut_off_error();
CaptureError too_dark_error(recipes::Pattern pattern);

std::vector<cv::Point2f> corners_of(cv::Rect box);

}  // namespace lcmqa::inspection
