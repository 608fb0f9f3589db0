#pragma once

#include "recipes/citation.hpp"
#include "recipes/heading.hpp"
#include "text/enum_names.hpp"

#include <optional>
#include <vector>

namespace lcmqa::recipes {

enum class Stress { storage, operation, humidity, cycling, esd, vibration, drop };
constexpr auto enum_names(Stress) {
    return text::names("storage", "operation", "humidity", "cycling", "esd", "vibration", "drop");
}
Message label_of(Stress stress);

/// What is done to the units, away from the bench, between their two tests.
struct ReliabilityTest {
    Message name;
    Stress stress = Stress::storage;
    /// One, or those of a cycle in turn.
    std::vector<double> temperatures_c;
    std::optional<double> humidity_percent;
    std::optional<int> cycles;
    /// Of the whole stress. 0 for one that takes no set time.
    double hours = 0;
    /// In the room, before the second test.
    double recovery_h = 0;
    /// The fewest that the vendor takes.
    int units = 1;
    /// What the figures do not say.
    Message method;
    Citation citation;
};

/// "60 °C; 90% RH; 96 h; 4 h of recovery; at least 5 units".
Message describe(const ReliabilityTest& test);

enum class AfterStress {
    /// The whole test, by the limits of a new unit.
    passes,
    /// Every step that measures nothing.
    function,
    /// The defect tables and the checklist.
    appearance,
    /// One step's own limits.
    within_limits,
    above,
    /// Above this share of the unit's value before the stress.
    above_share
};
constexpr auto enum_names(AfterStress) {
    return text::names("passes", "function", "appearance", "within_limits", "above", "above_share");
}
Message label_of(AfterStress rule);

struct ReliabilityCriterion {
    Message name;
    AfterStress rule = AfterStress::passes;
    /// For the last three rules.
    std::optional<RuleHeading> step;
    /// For the last two.
    double value = 0;
    Citation citation;
};

Message describe(const ReliabilityCriterion& criterion);

struct Reliability {
    std::vector<ReliabilityTest> tests;
    /// Every test is judged by all of them.
    std::vector<ReliabilityCriterion> criteria;
};

}  // namespace lcmqa::recipes
