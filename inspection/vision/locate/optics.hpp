#pragma once

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/locate/lattice.hpp"

#include <optional>

// How sharply the camera sees. A size below a few pixels is only as good as this figure.

namespace lcmqa::inspection {

/// The standard deviation of the Gaussian that the lens and the pixels spread a point into.
struct Blur {
    double px = 1;
    /// One standard deviation.
    double doubt_px = 0.2;
};

struct Optics {
    Blur blur;
    /// The open part of a TFT's sub-pixel, in pitches.
    cv::Size2d aperture;
};

/// From the dots themselves where they allow it. Throws CaptureError if the picture is out of focus.
Optics measure_optics(const Frames& frames, const Lattice& lattice);

/// Whether the lamps show a module's edges. Throws CaptureError if they are out of focus.
bool check_focus_under_lamps(const Frames& frames);

/// For a capture without a lattice. Throws CaptureError unless the lamps show a sharp module.
void check_module_is_sharp(const Frames& frames);

}  // namespace lcmqa::inspection
