#pragma once

#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// A mark that shows only while a monochrome panel's dots are driven, if it changes the edge of a dot: as a bite, a
/// bulge or a bridge, with its length along that edge and its width across it. `seen` is the mark as a plain spot,
/// and `lacks_drive` says that it is a piece missing from the dot rather than one added.
std::optional<Defect> as_misshapen_dot(const Scene& scene, Defect seen, bool lacks_drive, const Patch& patch,
                                       const Mark& mark);

}  // namespace lcmqa::inspection
