#include "app/station/sequence/steps.hpp"

#include "inspection/rules/judge_measurement.hpp"

#include <fmt/core.h>

namespace lcmqa::station {

bool ask(Session& session, const std::string& question) {
    if (const std::optional<bool> answer = session.person.ask_yes_or_no(question))
        return *answer;
    throw Unanswered("Nobody answered: " + question);
}

StepResult ask_to_confirm(Session& session, const Step& step, const std::string& question) {
    const bool yes = ask(session, question);
    return result_of(step.heading, yes ? StepOutcome::pass : StepOutcome::fail,
                     fmt::format("The operator answered {}: {}", yes ? "yes" : "no", question));
}

StepResult ask_to_measure(Session& session, const Step& step, const std::string& how) {
    const std::string question = fmt::format("{}. {}.", step.heading.name, how);
    session.unit.allow_open_lid();
    const std::optional<text::Quantity> typed = session.person.ask_value(question, plausible_reading(step));
    if (!typed)
        throw Unanswered("Nobody gave this value. " + how + ".");
    if (typed->bound != text::Quantity::Bound::exact)
        return inspection::judge_bound(step.heading, *typed, *step.unit, step.limits);
    return inspection::judge_measurement(step.heading, {typed->value, 0, *step.unit, step.limits, true});
}

StepResult judge_reading(const Step& step, fixtures::Reading reading) {
    return inspection::judge_measurement(step.heading,
                                         {reading.value, reading.uncertainty, step.unit.value(), step.limits});
}

StepResult blame_bench(const Session& session, StepResult result, const std::string& remedy) {
    if (result.outcome != StepOutcome::fail)
        return result;
    result.defect_class = recipes::DefectClass::none;
    result.outcome = session.has_major_defect ? StepOutcome::recorded : StepOutcome::error;
    result.message += " " + (session.has_major_defect ? "The unit's own defect may be the cause." : remedy);
    return result;
}

std::string describe_supplies(const recipes::Module& module, recipes::Corner corner) {
    std::vector<std::string> parts;
    for (const recipes::LogicSupply& logic : module.supplies)
        parts.push_back(fmt::format("{} at {} V", text::name_of(logic.rail), logic.volts_at(corner)));
    return text::joined(parts, " and ");
}

}  // namespace lcmqa::station
