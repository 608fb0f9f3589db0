#pragma once

#include "inspection/defect.hpp"
#include "inspection/vision/capture.hpp"
#include "recipes/module.hpp"

namespace lcmqa::station {

/// What the simulated bench's camera takes of a unit with these defects. The seed sets how the unit lies, which way
/// each long defect points, and the noise. A defect that lacks what drawing it needs is an InputError.
inspection::Capture simulate_capture(const recipes::Module& module, const std::vector<inspection::Defect>& defects,
                                     std::uint32_t seed);

}  // namespace lcmqa::station
