#pragma once

#include "inspection/vision/measure/mark.hpp"

namespace lcmqa::inspection {

/// The length along a slender mark and its width, which may be less than the blur. None if it has no direction.
std::optional<Mark> fit_line(const Patch& patch, const Blur& blur, const Patch* backlit);

}  // namespace lcmqa::inspection
