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
    /// A mark that lies out of focus may be softer than `px` by about this much more.
    double softer_px = 0;

    /// How unlikely a blur is, in standard deviations.
    double surprise(double trial_px) const {
        const double deviations = (trial_px - px) / (trial_px > px ? std::hypot(doubt_px, softer_px) : doubt_px);
        // Some marks are soft by nature, and far beyond any focus.
        return deviations < 2 ? deviations : std::sqrt(4 + 8 * std::log(deviations / 2));
    }
};

struct Optics {
    /// The typical blur at the dots.
    Blur blur;
    /// The open part of a TFT's sub-pixel, in pitches.
    cv::Size2d aperture;
    /// Its x is what the blur's variance at a pixel has over the typical one.
    std::optional<Warp> softening;

    Blur at(cv::Point2d pixel) const;
};

/// From the dots themselves where they allow it, and with the help of `unlit` if that has come.
Optics measure_optics(const Frames& frames, const Lattice& lattice);

bool is_in_focus(const Optics& optics, const Lattice& lattice);
/// Throws CaptureError unless it is.
void check_focus(const Optics& optics, const Lattice& lattice);

/// Whether the lamps show a module's edges. Throws CaptureError if they are out of focus.
bool check_focus_under_lamps(const Frames& frames);

/// For a capture without a lattice. Throws CaptureError unless the lamps show a sharp module.
void check_module_is_sharp(const Frames& frames);

}  // namespace lcmqa::inspection
