#pragma once

#include "fixtures/sim/fault.hpp"
#include "fixtures/sim/look.hpp"
#include "inspection/defect.hpp"
#include "inspection/vision/capture.hpp"
#include "recipes/module.hpp"

namespace lcmqa::station {

/// What the simulated bench's camera takes of a unit with these defects. The seed picks the unit, and sets how it
/// lies, which way each long defect points, and the noise. A defect that lacks what drawing it needs is an InputError,
/// and so is a fault that is not one of the picture.
inspection::Capture simulate_capture(const recipes::Module& module, const std::vector<inspection::Defect>& defects,
                                     std::uint32_t seed, fixtures::SimLook look = fixtures::default_sim_look,
                                     fixtures::SimFault fault = fixtures::SimFault::none);

}  // namespace lcmqa::station
