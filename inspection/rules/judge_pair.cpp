#include "inspection/rules/judge_pair.hpp"

#include <algorithm>
#include <cmath>

namespace lcmqa::inspection {
namespace {

using recipes::AfterStress;
using recipes::ReliabilityCriterion;

const StepResult* measured_step(const UnitResult& result, const std::string& id) {
    const auto step = std::ranges::find(result.steps, id, &StepResult::id);
    return step != result.steps.end() && step->measurement ? &*step : nullptr;
}

bool falls_under(AfterStress rule, const StepResult& step, const recipes::TestPlan& plan) {
    const recipes::Step* planned = find_by_id(plan.steps, step.id);
    const bool is_seen = !planned || planned->is_picture();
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
        if (step.outcome == StepOutcome::skipped || needs_attention(step.outcome))
            worst = std::max(worst, step.outcome == StepOutcome::fail ? step.outcome : StepOutcome::review);
    const Message why = text::sentences(reasons(after));
    return {.outcome = worst,
            .message = worst != StepOutcome::pass && why.empty()
                           ? say("pair.not_reached", "The test did not get this far.")
                           : why};
}

StepResult judge_value(const ReliabilityCriterion& criterion, const UnitResult& before, const UnitResult& after) {
    const StepResult* first = measured_step(before, criterion.step->id);
    const StepResult* last = measured_step(after, criterion.step->id);
    if (!last || last->outcome == StepOutcome::error || (!first && criterion.rule == AfterStress::above_share))
        return {.outcome = StepOutcome::review,
                .message = say("pair.step_not_measured", "{} was not measured.", criterion.step->name)};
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
    const Message limit = criterion.rule == AfterStress::within_limits
                              ? recipes::describe(value.limits, value.unit)
                              : say("pair.above", "above {}", recipes::describe(*value.limits.min, value.unit));
    result.message = say("pair.before_and_after", "Before: {}. After: {}. Required: {}.",
                         first ? as_is(describe(*first->measurement)) : say("pair.not_measured", "not measured"),
                         describe(value), limit);
    return result;
}

}  // namespace

UnitResult judge_pair(const UnitResult& before, const UnitResult& after, const recipes::Module& module) {
    std::vector<StepResult> steps;
    for (const ReliabilityCriterion& criterion : module.reliability.criteria) {
        StepResult& step = steps.emplace_back(!criterion.step ? judge_part(criterion.rule, after, module.plan)
                                                              : judge_value(criterion, before, after));
        step.name = criterion.name;
        step.id = recipes::id_from_name(step.name.english());
        step.citation = criterion.citation;
        if (step.outcome == StepOutcome::fail)
            step.defect_class = recipes::DefectClass::major;
    }
    return conclude(std::move(steps), {}, {});
}

}  // namespace lcmqa::inspection
