#include "app/station/sequence/steps.hpp"

#include "app/station/sequence/measure.hpp"
#include "inspection/rules/judge_measurement.hpp"

namespace lcmqa::station {

bool drives_module(Session& session, const Step&) {
    return session.unit.driver() != nullptr;
}

bool ask(Session& session, const Message& question) {
    if (const std::optional<bool> answer = session.person.ask_yes_or_no(question))
        return *answer;
    throw Unanswered(say("question.unanswered", "Nobody answered: {}", question));
}

StepResult ask_to_confirm(Session& session, const Step& step, const Message& question) {
    const bool yes = ask(session, question);
    return result_of(step.heading, yes ? StepOutcome::pass : StepOutcome::fail,
                     say("question.answered", "The operator answered {}: {}",
                         yes ? say("cell.yes", "yes") : say("cell.no", "no"), question));
}

StepResult ask_to_measure(Session& session, const Step& step, const Message& how) {
    return judge_reading(step, typed_reading(session, step, how));
}

StepResult judge_reading(const Step& step, fixtures::Reading reading) {
    if (reading.typed && reading.typed != text::Quantity::Bound::exact)
        return inspection::judge_bound(step.heading, {reading.value, *reading.typed}, *step.unit, step.limits);
    return inspection::judge_measurement(
        step.heading, {reading.value, reading.uncertainty, step.unit.value(), step.limits, reading.typed.has_value()});
}

StepResult blame_bench(const Session& session, StepResult result, const Message& remedy) {
    if (result.outcome != StepOutcome::fail)
        return result;
    result.defect_class = recipes::DefectClass::none;
    result.outcome = session.has_major_defect ? StepOutcome::recorded : StepOutcome::error;
    result.message =
        text::sentences({result.message, session.has_major_defect ? say("sequence.defect_may_be_cause",
                                                                        "The unit's own defect may be the cause.")
                                                                  : remedy});
    return result;
}

Message describe_supplies(const recipes::Module& module, recipes::Corner corner) {
    std::vector<Message> parts;
    for (const recipes::LogicSupply& logic : module.supplies)
        parts.push_back(say("power.rail_at", "{} at {} V", text::name_of(logic.rail), logic.volts_at(corner)));
    return text::joined(parts, say("power.and", " and "));
}

}  // namespace lcmqa::station
