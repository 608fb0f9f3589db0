#include "recipes/lot_conditions.hpp"
#include "recipes/reliability.hpp"

#include <fmt/core.h>

namespace lcmqa::recipes {

Message describe(const AmbientConditions& conditions) {
    return say("conditions.ambient", "{} to {} °C and {} to {}% RH", conditions.temperature_c.least,
               conditions.temperature_c.most, conditions.humidity_percent.least, conditions.humidity_percent.most);
}

Message describe(const ReliabilityTest& test) {
    std::vector<std::string> temperatures;
    temperatures.reserve(test.temperatures_c.size());
    for (const double temperature : test.temperatures_c)
        temperatures.push_back(fmt::format("{} °C", temperature));
    std::vector<Message> parts{as_is(text::joined(temperatures, " → "))};
    if (test.humidity_percent)
        parts.push_back(as_is(fmt::format("{}% RH", *test.humidity_percent)));
    if (test.cycles)
        parts.push_back(say_count("conditions.cycles", "{} cycle", "{} cycles", *test.cycles));
    if (test.hours > 0)
        parts.push_back(as_is(fmt::format("{} h", test.hours)));
    if (test.recovery_h > 0)
        parts.push_back(say("conditions.recovery", "{} h of recovery", test.recovery_h));
    if (test.units > 1)
        parts.push_back(say("conditions.fewest_units", "at least {} units", test.units));
    parts.push_back(test.method);
    return text::semicolons(parts);
}

Message describe(const ReliabilityCriterion& criterion) {
    switch (criterion.rule) {
    case AfterStress::passes:
        return say("criterion.passes", "the unit still passes its whole test");
    case AfterStress::function:
        return say("criterion.function", "the unit still works");
    case AfterStress::appearance:
        return say("criterion.appearance", "no defect table and no checklist item is broken");
    case AfterStress::within_limits:
        return say("criterion.within_limits", "{} is within its limits", criterion.step->name);
    case AfterStress::above:
        return say("criterion.above", "{} is above {}", criterion.step->name, criterion.value);
    case AfterStress::above_share:
        break;
    }
    return say("criterion.above_share", "{} is above {:g}% of its first value", criterion.step->name,
               100 * criterion.value);
}

}  // namespace lcmqa::recipes
