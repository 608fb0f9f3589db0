#pragma once

#include "inspection/vision/locate/locate.hpp"

namespace lcmqa::inspection {

/// A `wrong_image`, with its likely cause, if a frame does not show its pattern.
/// A frame that shows the pattern before it is the camera's fault, and a CaptureError.
std::optional<Defect> check_picture(const Frames& frames, const recipes::Panel& panel, const DotReadings& dots);

}  // namespace lcmqa::inspection
