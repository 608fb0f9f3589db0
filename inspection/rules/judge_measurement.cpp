#include "inspection/rules/judge_measurement.hpp"

#include <cmath>
#include <limits>

namespace lcmqa::inspection {

StepResult judge_measurement(const recipes::RuleHeading& heading, const Measurement& measurement) {
    StepResult step = result_of(heading, StepOutcome::error);
    if (!std::isfinite(measurement.value) || !std::isfinite(measurement.uncertainty)) {
        step.message = say("value.no_number", "The instrument gave no number. Check it, then test again.");
        return step;
    }
    step.measurement = measurement;

    const recipes::Limits& limits = measurement.limits;
    const double lowest = measurement.value - std::abs(measurement.uncertainty);
    const double highest = measurement.value + std::abs(measurement.uncertainty);
    const bool too_low = limits.min && highest < *limits.min;
    const bool too_high = limits.max && lowest > *limits.max;
    if (too_low || too_high) {
        step.outcome = StepOutcome::fail;
        step.defect_class = heading.defect_class;
        step.message = too_low ? say("value.too_low", "{} is below the minimum of {}.", describe(measurement),
                                     recipes::describe(*limits.min, measurement.unit))
                               : say("value.too_high", "{} is above the maximum of {}.", describe(measurement),
                                     recipes::describe(*limits.max, measurement.unit));
    } else if ((limits.min && lowest < *limits.min) || (limits.max && highest > *limits.max)) {
        step.outcome = StepOutcome::review;
        step.message = say("value.too_close", "{} is too close to its limit ({}) to call.", describe(measurement),
                           recipes::describe(limits, measurement.unit));
    } else {
        step.outcome = limits.judges() ? StepOutcome::pass : StepOutcome::recorded;
    }
    return step;
}

StepResult judge_bound(const recipes::RuleHeading& heading, text::Quantity bound, recipes::Unit unit,
                       const recipes::Limits& limits) {
    const bool is_below = bound.bound == text::Quantity::Bound::below;
    constexpr double none = std::numeric_limits<double>::infinity();
    // No reading that is given so can be negative, so a minimum of 0 is always kept.
    const double least = limits.min == 0 ? -none : limits.min.value_or(-none);
    const double most = limits.max.value_or(none);
    const double lowest = is_below ? -none : bound.value;
    const double highest = is_below ? bound.value : none;

    StepResult step = result_of(
        heading, limits.judges() ? StepOutcome::pass : StepOutcome::recorded,
        say("value.bound_shown", "The meter showed {}{}.", is_below ? "<" : ">", recipes::describe(bound.value, unit)));
    if (highest < least || lowest > most) {
        step.outcome = StepOutcome::fail;
        step.defect_class = heading.defect_class;
        step.message = text::sentences({step.message, limit_is(recipes::describe(limits, unit))});
    } else if (lowest < least || highest > most) {
        step.outcome = StepOutcome::review;
        step.message =
            text::sentences({step.message, say("value.bound_undecided",
                                               "That cannot decide the limit ({}). Use another range or meter.",
                                               recipes::describe(limits, unit))});
    }
    return step;
}

}  // namespace lcmqa::inspection
