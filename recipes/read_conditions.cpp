#include "recipes/read_conditions.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::recipes {
namespace {

constexpr Interval any_temperature_c{-100, 200};
constexpr Interval any_humidity_percent{0, 100};
constexpr Interval any_hours{0, 100'000};

double number_in(const TomlNode& node, Interval allowed) {
    const double value = node.number();
    if (!allowed.contains(value))
        node.refuse(fmt::format("{} is not from {} to {}", value, allowed.least, allowed.most));
    return value;
}

Interval read_range(const TomlNode& node, Interval allowed) {
    const std::vector<TomlNode> ends = node.items();
    if (ends.size() != 2 || ends[0].number() > ends[1].number())
        node.refuse("a range is [lowest, highest]");
    return {number_in(ends[0], allowed), number_in(ends[1], allowed)};
}

ReliabilityTest read_reliability_test(const TomlNode& node) {
    node.allow_keys({"name", "clause", "assumed", "stress", "temperatures_c", "humidity_percent", "cycles", "hours",
                     "recovery_h", "units", "method"});
    ReliabilityTest test{.name = node["name"].text(),
                         .stress = node["stress"].choice<Stress>(),
                         .method = node.optional_text("method"),
                         .citation = node.citation()};
    const bool in_a_chamber =
        test.stress != Stress::esd && test.stress != Stress::vibration && test.stress != Stress::drop;
    for (const TomlNode& temperature : node.items("temperatures_c"))
        test.temperatures_c.push_back(number_in(temperature, any_temperature_c));
    if (in_a_chamber && test.temperatures_c.size() < (test.stress == Stress::cycling ? 2U : 1U))
        node.refuse("this stress needs 'temperatures_c': one, or those of a cycle");
    if (!in_a_chamber && test.method.empty())
        node.refuse("this stress needs a 'method'");
    if (test.stress == Stress::humidity || node.find("humidity_percent"))
        test.humidity_percent = number_in(node["humidity_percent"], any_humidity_percent);
    if (test.stress == Stress::cycling || node.find("cycles"))
        test.cycles = node["cycles"].integer(1, 100'000);
    if (in_a_chamber || node.find("hours"))
        test.hours = number_in(node["hours"], any_hours);
    if (const auto recovery = node.find("recovery_h"))
        test.recovery_h = number_in(*recovery, any_hours);
    if (const auto units = node.find("units"))
        test.units = units->integer(1, 10'000);
    return test;
}

ReliabilityCriterion read_criterion(const TomlNode& node, const TestPlan& plan) {
    node.allow_keys({"name", "clause", "assumed", "rule", "step", "value"});
    ReliabilityCriterion criterion{
        .name = node["name"].text(), .rule = node["rule"].choice<AfterStress>(), .citation = node.citation()};
    const bool has_value = criterion.rule == AfterStress::above || criterion.rule == AfterStress::above_share;
    if (has_value || criterion.rule == AfterStress::within_limits) {
        const Step* measuring = find_named(plan.steps, node["step"].text());
        if (!measuring || !measuring->unit)
            node["step"].refuse(fmt::format("no step named {} measures a value", text::quote(node["step"].text())));
        criterion.step = measuring->heading;
    } else if (const auto step = node.find("step")) {
        step->refuse("this rule takes no 'step'");
    }
    if (has_value)
        criterion.value =
            criterion.rule == AfterStress::above ? node["value"].number() : number_in(node["value"], {0.01, 1});
    else if (const auto value = node.find("value"))
        value->refuse("this rule takes no 'value'");
    return criterion;
}

}  // namespace

void read_conditions(const TomlNode& file, Module& module) {
    if (const auto node = file.find("ambient")) {
        node->allow_keys({"clause", "assumed", "temperature_c", "humidity_percent"});
        module.ambient = {read_range((*node)["temperature_c"], any_temperature_c),
                          read_range((*node)["humidity_percent"], any_humidity_percent), node->citation()};
    }
    if (const auto node = file.find("packing")) {
        node->allow_keys({"units_per_tray", "trays_per_box"});
        module.packing = {(*node)["units_per_tray"].integer(1, most_in_a_package),
                          (*node)["trays_per_box"].integer(1, most_in_a_package)};
    }
    Reliability& reliability = module.reliability;
    for (const TomlNode& node : file.items("reliability_criterion"))
        reliability.criteria.push_back(read_criterion(node, module.plan));
    for (const TomlNode& node : file.items("reliability_test")) {
        ReliabilityTest test = read_reliability_test(node);
        if (std::ranges::any_of(reliability.tests,
                                [&](const auto& other) { return text::same_name(other.name, test.name); }))
            node["name"].refuse("another reliability test has this name");
        if (reliability.criteria.empty())
            node.refuse("a reliability test needs a [[reliability_criterion]], or any unit would pass it");
        reliability.tests.push_back(std::move(test));
    }
}

}  // namespace lcmqa::recipes
