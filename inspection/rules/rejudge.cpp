#include "inspection/rules/rejudge.hpp"

#include "inspection/rules/judge.hpp"
#include "inspection/rules/judge_measurement.hpp"
#include "inspection/rules/stakes.hpp"

#include <algorithm>

namespace lcmqa::inspection {
namespace {

std::optional<StepResult> step_judged_again(StepResult step, const recipes::Module& module) {
    const recipes::Step* planned = find_by_id(module.plan.steps, step.id);
    const recipes::ChecklistItem* item = find_by_id(module.standard.checklist, step.id);
    if (!step.is_a_reason())
        return std::nullopt;
    if (!planned && !item)
        return step.outcome == StepOutcome::fail || step.measurement ? std::nullopt : std::optional(step);

    if (planned && !planned->is_of_bench() && step.measurement && step.measurement->unit == planned->unit) {
        step.measurement->limits = planned->limits;
        return judge_measurement(planned->heading, *step.measurement);
    }
    // A short ends whichever step is running, and keeps its own clause and class.
    const recipes::RuleHeading& heading = planned ? planned->heading : item->heading;
    step.name = heading.name;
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
        steps.push_back(result_of(own_step::picture(), StepOutcome::error, text::message_of(error)));
    }
    return conclude(std::move(steps), stored.defects, std::move(judgement));
}

}  // namespace lcmqa::inspection
