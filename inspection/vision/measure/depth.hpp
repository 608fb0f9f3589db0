#pragma once

#include "inspection/vision/measure/mark.hpp"

#include <span>

// A mark on the polarizer lies above the dots, and is more blurred than they are. A spot's edge shows by how much.
// A thin line cannot: a softer one looks like a wider one. So it takes the figure from the spots and the dust.

namespace lcmqa::inspection {

/// What a mark's height adds to the variance of its blur, in pixels squared.
struct Depth {
    double variance = 0;
    /// One standard deviation.
    double doubt = 0;
};

/// Nothing if the mark's own blur was not measured.
std::optional<Depth> depth_of(const Mark& mark, const Blur& at_the_dots);

/// What is to be expected of one more mark. Nothing if there are none.
std::optional<Depth> pooled(std::span<const Depth> depths);

/// For a fit that is to measure the depth, and must not lean towards any.
Blur with_any_depth(const Blur& at_the_dots);

Blur blur_on_surface(const Blur& at_the_dots, const std::optional<Depth>& depth);

}  // namespace lcmqa::inspection
