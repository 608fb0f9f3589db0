#include "inspection/unit_result.hpp"

#include <algorithm>
#include <tuple>

namespace lcmqa::inspection {
namespace {

using recipes::DefectClass;

Message sentence(const Message& name, const recipes::Citation& citation, const Message& message) {
    return message.empty() ? with_clause(name, citation) : headed(with_clause(name, citation), message);
}

}  // namespace

UnitResult conclude(std::vector<StepResult> steps, std::vector<Defect> defects, Judgement judgement) {
    UnitResult result{{judgement.defect_class, OpenClasses::none, false},
                      std::move(steps),
                      std::move(defects),
                      std::move(judgement.breaches)};
    Facts& facts = result.facts;
    for (StepResult& step : result.steps) {
        if (step.outcome == StepOutcome::fail)
            facts.proven = std::max({facts.proven, step.defect_class, DefectClass::minor});
        facts.station_failed |= step.outcome == StepOutcome::error;
        // Whoever made the step may not know what is at stake, and then anything is.
        if (step.outcome == StepOutcome::review && !step.by_rules && step.open == OpenClasses::none)
            step.open = OpenClasses::either;
    }
    if (facts.proven == DefectClass::none)
        facts.station_failed |= std::ranges::count(result.steps, StepOutcome::skipped, &StepResult::outcome) > 0;
    for (const OpenPoint& point : open_points_of(result))
        facts.open = facts.open | point.classes;
    return result;
}

std::vector<OpenPoint> open_points_of(const UnitResult& result) {
    const auto picture = std::ranges::find(result.steps, true, &StepResult::by_rules);
    std::vector<OpenPoint> points;
    for (const Breach& breach : result.breaches)
        if (breach.in_doubt)
            points.push_back({picture == result.steps.end() ? "" : picture->id, breach.heading,
                              only(breach.heading.defect_class), true, breach.message, breach.defects});
    for (const StepResult& step : result.steps)
        if (step.open != OpenClasses::none)
            points.push_back({step.id,
                              {step.name, step.citation, worst_of(step.open), step.id},
                              step.open,
                              step.outcome == StepOutcome::review && step.measurement,
                              step.message});
    return points;
}

std::vector<Message> reasons(const UnitResult& result) {
    enum class Gravity { open, station, proven };
    struct Reason {
        std::tuple<Gravity, DefectClass> gravity;
        Message words;
    };
    std::vector<Reason> found;
    for (const Breach& breach : result.breaches)
        found.push_back({{breach.in_doubt ? Gravity::open : Gravity::proven, breach.heading.defect_class},
                         sentence(breach.heading.name, breach.heading.citation, breach.message)});
    for (const StepResult& step : result.steps) {
        if (!needs_attention(step.outcome) || !step.is_a_reason())
            continue;
        const Gravity gravity = step.outcome == StepOutcome::fail    ? Gravity::proven
                                : step.outcome == StepOutcome::error ? Gravity::station
                                                                     : Gravity::open;
        found.push_back({{gravity, step.defect_class}, sentence(step.name, step.citation, step.message)});
    }
    std::ranges::stable_sort(found, std::greater{}, &Reason::gravity);

    std::vector<Message> sentences;
    sentences.reserve(found.size());
    for (Reason& reason : found)
        sentences.push_back(std::move(reason.words));
    return sentences;
}

Message with_clause(const Message& name, const recipes::Citation& citation) {
    return citation.clause.empty() ? name : text::with_aside(name, describe(citation));
}

Message describe(Verdict verdict, DefectClass defect_class) {
    return text::listed({label_of(verdict), defect_class == DefectClass::none ? Message() : label_of(defect_class)});
}

}  // namespace lcmqa::inspection
