#pragma once

#include "inspection/vision/measure/mark.hpp"

namespace lcmqa::inspection {

/// Fits a ragged outline, filled evenly or as a rim around a clear middle, starting from a rough measurement.
Mark fit_blob(const Patch& patch, const Blur& blur, const Mark& rough);

}  // namespace lcmqa::inspection
