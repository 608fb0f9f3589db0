#pragma once

#include "inspection/vision/dots/dead_dots.hpp"

namespace lcmqa::inspection {

/// What shows only with the module on, in the frames with no dot and with every dot driven: lit spots, pinholes,
/// misshapen dots, and a TFT's bright and dark dots. A mark that is faintly there in `unlit` too is named as a surface
/// mark.
std::vector<Defect> find_lit_defects(Scene& scene, const FrameSearch& blank, const FrameSearch& full,
                                     const Background& unlit, const DeadDots& dead);

}  // namespace lcmqa::inspection
