#include "inspection/rules/judge_pair.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace lcmqa::inspection {
namespace {

using recipes::AfterStress;
using recipes::ReliabilityCriterion;

const StepResult* measured_step(const UnitResult& result, const std::string& name) {
    const auto step = std::ranges::find(result.steps, name, &StepResult::name);
    return step != result.steps.end() && step->measurement ? &*step : nullptr;
}

bool falls_under(AfterStress rule, const StepResult& step, const recipes::TestPlan& plan) {
    const auto planned = std::ranges::find(plan.steps, step.name, [](const auto& each) { return each.heading.name; });
    const bool is_seen = planned == plan.steps.end() || planned->check == recipes::Check::picture;
    if (rule != AfterStress::function)
        return rule == AfterStress::passes || is_seen;
    // A short fails whichever step is running, and leaves it without a value.
    return !is_seen && (!planned->unit || (step.outcome == StepOutcome::fail && !step.measurement));
}

StepResult judge_part(AfterStress rule, UnitResult after, const recipes::TestPlan& plan) {
    std::erase_if(after.steps, [&](const StepResult& step) { return !falls_under(rule, step, plan); });
    if (rule == AfterStress::function)
        after.breaches.clear();
    StepOutcome worst = StepOutcome::pass;
    for (const Breach& breach : after.breaches)
        worst = std::max(worst, breach.in_doubt ? StepOutcome::review : StepOutcome::fail);
    for (const StepResult& step : after.steps)
        if (step.outcome >= StepOutcome::skipped)
            worst = std::max(worst, step.outcome == StepOutcome::fail ? step.outcome : StepOutcome::review);
    const std::string why = text::joined(reasons(after), " ");
    return {.outcome = worst,
            .message = worst != StepOutcome::pass && why.empty() ? "The test did not get this far." : why};
}

StepResult judge_value(const ReliabilityCriterion& criterion, const UnitResult& before, const UnitResult& after) {
    const StepResult* first = measured_step(before, criterion.step);
    const StepResult* last = measured_step(after, criterion.step);
    if (!last || last->outcome == StepOutcome::error || (!first && criterion.rule == AfterStress::above_share))
        return {.outcome = StepOutcome::review, .message = fmt::format("{} was not measured.", criterion.step)};
    StepResult result{.outcome = last->outcome, .measurement = last->measurement};
    Measurement& value = *result.measurement;
    if (criterion.rule != AfterStress::within_limits) {
        const bool is_share = criterion.rule == AfterStress::above_share;
        const double least = criterion.value * (is_share ? first->measurement->value : 1);
        const double doubt =
            std::hypot(value.uncertainty, is_share ? criterion.value * first->measurement->uncertainty : 0);
        value.limits = {.min = least};
        result.outcome = value.value - doubt > least   ? StepOutcome::pass
                         : value.value + doubt > least ? StepOutcome::review
                                                       : StepOutcome::fail;
    }
    const std::string limit = criterion.rule == AfterStress::within_limits
                                  ? recipes::describe(value.limits, value.unit)
                                  : fmt::format("above {}", recipes::describe(*value.limits.min, value.unit));
    result.message = fmt::format("Before: {}. After: {}. Required: {}.",
                                 first ? describe(*first->measurement) : "not measured", describe(value), limit);
    return result;
}

}  // namespace

UnitResult judge_pair(const UnitResult& before, const UnitResult& after, const recipes::Module& module) {
    std::vector<StepResult> steps;
    for (const ReliabilityCriterion& criterion : module.reliability.criteria) {
        StepResult& step = steps.emplace_back(criterion.step.empty() ? judge_part(criterion.rule, after, module.plan)
                                                                     : judge_value(criterion, before, after));
        step.name = criterion.name;
        step.citation = criterion.citation;
        if (step.outcome == StepOutcome::fail)
            step.defect_class = recipes::DefectClass::major;
    }
    return conclude(std::move(steps), {}, {});
}

}  // namespace lcmqa::inspection
