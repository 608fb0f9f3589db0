#pragma once

#include "inspection/step_result.hpp"
#include "recipes/standard.hpp"

namespace lcmqa::inspection {

/// Holds a value against its limits, which it may equal. It is `review` if a limit lies within the uncertainty,
/// `recorded` if there is no limit, and `error` if it is not a finite number.
StepResult judge_measurement(const recipes::RuleHeading& heading, const Measurement& measurement);

/// For a meter that shows only that the value is below or above something. It decides if every such value would get one
/// outcome, and is kept in words, so that it enters no statistics.
StepResult judge_bound(const recipes::RuleHeading& heading, text::Quantity bound, recipes::Unit unit,
                       const recipes::Limits& limits);

}  // namespace lcmqa::inspection
