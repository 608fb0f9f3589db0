#pragma once

#include "inspection/own_steps.hpp"
#include "inspection/unit_result.hpp"
#include "recipes/module.hpp"

// What the recipe says about a test's steps beyond their own outcomes.

namespace lcmqa::inspection {

/// Says of an undecided step what it leaves open.
StepResult with_stakes(StepResult step, const recipes::Module& module);

/// Where a voltage that the bench sets has turned out wrong, the readings that failed before it prove nothing.
void withdraw_spoiled_readings(std::vector<StepResult>& steps, const recipes::Module& module);

/// The facts in a test of record format 1, which let a station error hide a defect, failed a unit for a fault of its
/// delivery, and did not say what was open.
UnitResult from_first_format(UnitResult stored, const recipes::Module& module);

}  // namespace lcmqa::inspection
