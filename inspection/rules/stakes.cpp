#include "inspection/rules/stakes.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace lcmqa::inspection {
namespace {

/// None for the station's own steps, such as the power-down.
OpenClasses classes_at_stake(const std::string& step, const recipes::Module& module) {
    OpenClasses classes = OpenClasses::none;
    if (const recipes::Step* planned = find_by_id(module.plan.steps, step)) {
        classes = only(planned->heading.defect_class);
        if (planned->is_picture())
            classes = OpenClasses::either;
    } else if (step == own_step::checklist().id) {
        for (const recipes::ChecklistItem& item : module.standard.checklist)
            classes = item.once_a_lot ? classes : classes | only(item.heading.defect_class);
    }
    return classes;
}

}  // namespace

StepResult with_stakes(StepResult step, const recipes::Module& module) {
    const bool is_undecided = step.outcome == StepOutcome::skipped || step.outcome == StepOutcome::error ||
                              (step.outcome == StepOutcome::review && !step.by_rules);
    if (is_undecided)
        step.open = classes_at_stake(step.id, module);
    return step;
}

void withdraw_spoiled_readings(std::vector<StepResult>& steps, const recipes::Module& module) {
    const auto wrong = std::ranges::find_if(steps, [&](const StepResult& step) {
        const recipes::Step* planned = find_by_id(module.plan.steps, step.id);
        return step.outcome == StepOutcome::error && step.measurement && planned && planned->voltage.set_by_bench;
    });
    if (wrong == steps.end())
        return;
    for (StepResult& step : std::span(steps.begin(), wrong)) {
        if (step.outcome != StepOutcome::fail || !step.measurement)
            continue;
        step.outcome = StepOutcome::error;
        step.open = only(std::exchange(step.defect_class, recipes::DefectClass::none));
        step.message = text::sentences(
            {step.message, say("value.bench_set_wrongly", "The bench was set wrongly, so this proves nothing.")});
    }
}

UnitResult from_first_format(UnitResult stored, const recipes::Module& module) {
    for (StepResult& step : stored.steps) {
        step = with_stakes(std::move(step), module);
        const bool is_of_delivery = std::ranges::any_of(
            module.standard.checklist, [&](const auto& item) { return item.once_a_lot && item.heading.id == step.id; });
        if (is_of_delivery && step.outcome == StepOutcome::fail && !find_by_id(module.plan.steps, step.id))
            step.outcome = StepOutcome::holds_lot;
    }
    withdraw_spoiled_readings(stored.steps, module);
    // The picture's step has the class of the rules that were broken.
    return conclude(std::move(stored.steps), std::move(stored.defects), {.breaches = std::move(stored.breaches)});
}

}  // namespace lcmqa::inspection
