#include "inspection/step_result.hpp"

#include <fmt/core.h>

namespace lcmqa::inspection {

StepResult result_of(const recipes::RuleHeading& heading, StepOutcome outcome, Message message) {
    return {.name = heading.name,
            .outcome = outcome,
            .defect_class = outcome == StepOutcome::fail ? heading.defect_class : recipes::DefectClass::none,
            .citation = heading.citation,
            .message = std::move(message),
            .id = heading.id};
}

Message limit_is(const Message& limit) {
    return say("rule.limit_is", "The limit is {}.", limit);
}

std::string describe(const Measurement& measurement) {
    if (measurement.uncertainty <= 0)
        return recipes::describe(measurement.value, measurement.unit);
    const double uncertainty = text::parse_number(fmt::format("{:.2g}", measurement.uncertainty)).value_or(0);
    return fmt::format("{:.4g} ± {}", measurement.value, recipes::describe(uncertainty, measurement.unit));
}

}  // namespace lcmqa::inspection
