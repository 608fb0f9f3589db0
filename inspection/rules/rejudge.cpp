#include "inspection/rules/rejudge.hpp"

#include "inspection/rules/judge.hpp"
#include "inspection/rules/judge_measurement.hpp"
#include "inspection/rules/stakes.hpp"

#include <algorithm>

namespace lcmqa::inspection {
namespace {

std::optional<StepResult> step_judged_again(StepResult step, const recipes::Module& module) {
    const auto is_named = [&](const auto& each) { return each.heading.name == step.name; };
    const auto planned = std::ranges::find_if(module.plan.steps, is_named);
    const auto item = std::ranges::find_if(module.standard.checklist, is_named);
    if (!step.is_a_reason())
        return std::nullopt;
    if (planned == module.plan.steps.end() && item == module.standard.checklist.end())
        return step.outcome == StepOutcome::fail || step.measurement ? std::nullopt : std::optional(step);

    const bool is_planned = planned != module.plan.steps.end();
    const bool is_the_benchs =
        is_planned && (planned->check == recipes::Check::timing || planned->voltage.set_by_bench);
    if (is_planned && !is_the_benchs && step.measurement && step.measurement->unit == planned->unit) {
        step.measurement->limits = planned->limits;
        return judge_measurement(planned->heading, *step.measurement);
    }
    // A short ends whichever step is running, and keeps its own clause and class.
    const recipes::RuleHeading& heading = is_planned ? planned->heading : item->heading;
    const bool is_a_short = step.citation == module.plan.steps.front().heading.citation;
    if (step.outcome == StepOutcome::fail && !is_a_short)
        step.defect_class = heading.defect_class;
    return step;
}

}  // namespace

UnitResult rejudge(const UnitResult& stored, const recipes::Module& module) {
    std::vector<StepResult> steps;
    for (const StepResult& step : stored.steps)
        if (auto again = step_judged_again(step, module))
            steps.push_back(with_stakes(*std::move(again), module));
    Judgement judgement;
    try {
        judgement = judge(stored.defects, module.panel, module.standard);
    } catch (const std::invalid_argument& error) {
        steps.push_back({.name = "Picture", .outcome = StepOutcome::error, .message = error.what()});
    }
    return conclude(std::move(steps), stored.defects, std::move(judgement));
}

}  // namespace lcmqa::inspection
