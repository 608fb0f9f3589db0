#include "recipes/lot_conditions.hpp"
#include "recipes/reliability.hpp"

#include <fmt/core.h>

namespace lcmqa::recipes {

std::string describe(const AmbientConditions& conditions) {
    return fmt::format("{} to {} °C and {} to {}% RH", conditions.temperature_c.least, conditions.temperature_c.most,
                       conditions.humidity_percent.least, conditions.humidity_percent.most);
}

std::string describe(const ReliabilityTest& test) {
    std::vector<std::string> temperatures;
    temperatures.reserve(test.temperatures_c.size());
    for (const double temperature : test.temperatures_c)
        temperatures.push_back(fmt::format("{} °C", temperature));
    std::vector<std::string> parts;
    if (!temperatures.empty())
        parts.push_back(text::joined(temperatures, " → "));
    if (test.humidity_percent)
        parts.push_back(fmt::format("{}% RH", *test.humidity_percent));
    if (test.cycles)
        parts.push_back(text::counted(*test.cycles, "cycle"));
    if (test.hours > 0)
        parts.push_back(fmt::format("{} h", test.hours));
    if (test.recovery_h > 0)
        parts.push_back(fmt::format("{} h of recovery", test.recovery_h));
    if (test.units > 1)
        parts.push_back(fmt::format("at least {} units", test.units));
    if (!test.method.empty())
        parts.push_back(test.method);
    return text::joined(parts, "; ");
}

std::string describe(const ReliabilityCriterion& criterion) {
    switch (criterion.rule) {
    case AfterStress::passes:
        return "the unit still passes its whole test";
    case AfterStress::function:
        return "the unit still works";
    case AfterStress::appearance:
        return "no defect table and no checklist item is broken";
    case AfterStress::within_limits:
        return fmt::format("{} is within its limits", criterion.step->name);
    case AfterStress::above:
        return fmt::format("{} is above {}", criterion.step->name, criterion.value);
    case AfterStress::above_share:
        break;
    }
    return fmt::format("{} is above {:g}% of its first value", criterion.step->name, 100 * criterion.value);
}

}  // namespace lcmqa::recipes
