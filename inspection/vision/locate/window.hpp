#pragma once

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/locate/lattice.hpp"

#include <array>

namespace lcmqa::inspection {

/// One side of the bezel's opening, by how far it lies outside the recipe's viewing area, in mm.
struct WindowSide {
    /// At its middle.
    double beyond = 0;
    /// For each mm along it, clockwise.
    double slope = 0;
};

/// The bezel's opening as it is, which is seldom quite centred or square.
struct Window {
    /// Top, right, bottom, left. None where no edge could be seen.
    std::array<std::optional<WindowSide>, 4> sides;
    double corner_radius_mm = 0;
};

/// `keeps_off_dots` is for a lit frame, in which the dots' own edge may be the stronger one.
Window find_window(const Light& light, const Lattice& lattice, bool keeps_off_dots);

/// How far a frame in which the window is `seen` has moved, in pixels, since one in which it was `before`.
cv::Point2d shift_between(const Window& before, const Window& seen, const Lattice& lattice);

/// 255 for those pixels of `box` that are in both the window and the viewing area, and `inset_px` from their edges.
cv::Mat1b visible_pixels(const Window& window, const Lattice& lattice, cv::Rect box, double inset_px);

/// The most that the bezel reaches into the viewing area at the middle of a side, in mm.
double deepest_cover_mm(const Window& window);

}  // namespace lcmqa::inspection
