#pragma once

#include "inspection/vision/locate/locate.hpp"

namespace lcmqa::inspection {

struct WrongPicture {
    /// A `wrong_image`, with its likely cause.
    Defect defect;
    /// The module stays at one pattern.
    bool is_frozen = false;
};

/// The module did not go on to this pattern.
Defect frozen_picture(recipes::Pattern pattern);

/// Whether each frame shows its pattern. One frame that shows the pattern before it is the camera's fault, and a
/// CaptureError. `tremble` is how far the frames lie apart, in pitches.
std::optional<WrongPicture> check_picture(const Frames& frames, const recipes::Panel& panel, const DotReadings& dots,
                                          double tremble);

}  // namespace lcmqa::inspection
