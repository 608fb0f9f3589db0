#include "recipes/keys/tables.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

constexpr double coldest_c = -100;
constexpr double hottest_c = 200;
constexpr double most_hours = 100'000;

Fields ambient_fields(AmbientConditions& it) {
    return {field("temperature_c", it.temperature_c, say("key.temperature", "Temperature"))
                .in("°C")
                .within(coldest_c, hottest_c),
            field("humidity_percent", it.humidity_percent, label_of(Stress::humidity)).in("% RH").within(0, 100),
            citation_fields(it.citation)};
}

Fields packing_fields(Packing& it) {
    return {field("units_per_tray", it.units_per_tray, say("key.units_per_tray", "Units in a tray"))
                .within(1, most_in_a_package),
            field("trays_per_box", it.trays_per_box, say("key.trays_per_box", "Trays in a box"))
                .within(1, most_in_a_package)};
}

void check_stress(const TomlNode& node, const ReliabilityTest& test, const Reliability& before) {
    const bool in_a_chamber =
        test.stress != Stress::esd && test.stress != Stress::vibration && test.stress != Stress::drop;
    if (in_a_chamber && test.temperatures_c.size() < (test.stress == Stress::cycling ? 2U : 1U))
        node.refuse(
            say("recipe.stress_needs_temperatures", "this stress needs 'temperatures_c': one, or those of a cycle"));
    if (test.stress == Stress::humidity)
        node.require("humidity_percent");
    if (test.stress == Stress::cycling)
        node.require("cycles");
    node.require(in_a_chamber ? "hours" : "method");
    if (std::ranges::any_of(before.tests, [&](const auto& other) {
            return text::same_name(other.name.english(), test.name.english());
        }))
        node["name"].refuse(say("recipe.reliability_test_twice", "another reliability test has this name"));
    if (before.criteria.empty())
        node.refuse(say("recipe.no_criterion",
                        "a reliability test needs a [[reliability_criterion]], or any unit would pass it"));
}

Fields stress_fields(ReliabilityTest& it, const Reliability& before) {
    return {
        field("name", it.name, say("key.name", "Name")),
        field("stress", it.stress, say("key.stress", "Stress")),
        field("temperatures_c", it.temperatures_c, say("key.temperatures", "Temperatures"))
            .in("°C")
            .within(coldest_c, hottest_c)
            .optional()
            .help(say("help.temperatures", "Every stress in a chamber needs one, or those of a cycle in turn")),
        field("humidity_percent", it.humidity_percent, label_of(Stress::humidity))
            .in("% RH")
            .within(0, 100)
            .help(say("help.stress_humidity", "A humidity test needs it")),
        field("cycles", it.cycles, say("key.cycles", "Cycles"))
            .within(1, 100'000)
            .help(say("help.cycles", "Temperature cycling needs them")),
        field("hours", it.hours, say("key.stress_hours", "The whole stress"))
            .in("h")
            .within(0, most_hours)
            .optional()
            .help(say("help.stress_hours", "All cycles together. Every stress in a chamber needs it")),
        field("recovery_h", it.recovery_h, say("key.recovery", "Recovery")).in("h").within(0, most_hours).optional(),
        field("units", it.units, say("key.fewest_units", "Fewest units")).within(1, 10'000).optional(),
        field("method", it.method, say("key.method", "Method"))
            .optional()
            .help(say("help.stress_method", "ESD, vibration and drop need one")),
        citation_fields(it.citation),
        rule([&](const TomlNode& node) { check_stress(node, it, before); })};
}

Fields criterion_fields(ReliabilityCriterion& it, const TestPlan& plan) {
    using enum AfterStress;
    const auto read_step = [&](const TomlNode& node) {
        const Step* measuring = find_named(plan.steps, node.text());
        if (!measuring || !measuring->unit)
            node.refuse(say("recipe.no_measuring_step", "no step named {} measures a value", text::quote(node.text())));
        it.step = measuring->heading;
    };
    return {field("name", it.name, say("key.name", "Name")),
            field("rule", it.rule, say("key.after_stress", "After the stress")),
            parsed("step", say("key.step", "Step"), read_step)
                .naming("step")
                .when("rule", spelt(within_limits, above, above_share)),
            field("value", it.value, say("key.value", "Value")).when("rule", spelt(above)),
            field("value", it.value, say("key.share", "Share"))
                .within(0.01, 1)
                .when("rule", spelt(above_share))
                .help(say("help.share", "0.5 for half")),
            citation_fields(it.citation)};
}

Fields uncovered_fields(UncoveredClause& it) {
    return {field("name", it.name, say("key.name", "Name")), clause_field(it.clause),
            field("reason", it.reason, say("key.reason", "Reason"))};
}

}  // namespace

Fields condition_fields(Module& module) {
    Reliability& reliability = module.reliability;
    return {table("ambient", module.ambient, say("key.ambient", "The room"), ambient_fields)
                .help(say("help.ambient", "The conditions in which the vendor agreed that its modules are inspected.")),
            table("packing", module.packing, say("key.packing", "Packing"), packing_fields)
                .optional()
                .help(say("help.packing", "The pick list counts by these.")),
            table("reliability_criterion", reliability.criteria,
                  say("key.reliability_criteria", "Reliability criteria"),
                  [&](ReliabilityCriterion& it) { return criterion_fields(it, module.plan); })
                .optional()
                .help(say("help.reliability_criteria", "Every reliability test is judged by all of them.")),
            table("reliability_test", reliability.tests, say("key.reliability_tests", "Reliability tests"),
                  [&](ReliabilityTest& it) { return stress_fields(it, reliability); })
                .optional(),
            table("not_covered", module.not_covered, say("key.not_covered", "Not covered"), uncovered_fields)
                .optional()
                .help(say("help.not_covered", "What the vendor promises, and no test here checks."))};
}

}  // namespace lcmqa::recipes
