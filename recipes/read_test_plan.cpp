#include "recipes/read_test_plan.hpp"

#include "recipes/read_checklist.hpp"
#include "recipes/read_hardware.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::recipes {
namespace {

constexpr double longest_wait_ms = 10'000;

double read_wait(const TomlNode& node) {
    if (node.positive() > longest_wait_ms)
        node.refuse(fmt::format("a wait is at most {} ms", longest_wait_ms));
    return node.number();
}

PowerAction read_action(const TomlNode& node) {
    const std::string words = node.text();
    if (!words.starts_with("wait")) {
        const auto event = node.choice<PowerEvent>();
        if (is_measured(event) || event == PowerEvent::wait)
            node.refuse(text::quote(words) + " is not something that the bench can do");
        return {event};
    }
    const std::vector<std::string_view> parts = text::split(words, ' ');
    const auto wait_ms = parts.size() == 3 && parts[2] == "ms" ? text::parse_number(parts[1]) : std::nullopt;
    if (!wait_ms || *wait_ms <= 0 || *wait_ms > longest_wait_ms)
        node.refuse(fmt::format("a wait is written \"wait 5 ms\", and is at most {} ms", longest_wait_ms));
    return {PowerEvent::wait, *wait_ms};
}

std::optional<std::size_t> position_of(PowerEvent event, const PowerSequence& sequence) {
    const auto action = std::ranges::find(sequence.actions, event, &PowerAction::event);
    return action == sequence.actions.end() ? std::nullopt
                                            : std::optional<std::size_t>(action - sequence.actions.begin());
}

/// Each chain's events must all be there, in that order. `optional` ones may stand anywhere; no others may.
PowerSequence read_sequence(const TomlNode& node, const std::vector<std::vector<PowerEvent>>& chains,
                            std::vector<PowerEvent> optional) {
    node.allow_keys({"clause", "assumed", "actions"});
    std::vector<PowerEvent> allowed = std::move(optional);
    for (const auto& chain : chains)
        allowed.insert(allowed.end(), chain.begin(), chain.end());

    PowerSequence sequence{.citation = node.citation()};
    for (const TomlNode& item : node["actions"].items()) {
        const PowerAction action = read_action(item);
        if (std::ranges::count(allowed, action.event) == 0)
            item.refuse(fmt::format("'{}' has no place in this sequence of this module", text::name_of(action.event)));
        if (action.event != PowerEvent::wait && position_of(action.event, sequence))
            item.refuse(fmt::format("'{}' stands twice in this sequence", text::name_of(action.event)));
        sequence.actions.push_back(action);
    }
    for (const auto& chain : chains) {
        for (std::size_t i = 0; i < chain.size(); ++i) {
            if (!position_of(chain[i], sequence))
                node["actions"].refuse(fmt::format("the sequence lacks '{}'", text::name_of(chain[i])));
            if (i > 0 && position_of(chain[i], sequence) < position_of(chain[i - 1], sequence))
                node["actions"].refuse(
                    fmt::format("'{}' must come before '{}'", text::name_of(chain[i - 1]), text::name_of(chain[i])));
        }
    }
    return sequence;
}

/// The order that keeps any module safe: no pin is driven without power, and VDDIO is never on alone.
void read_power_sequences(const TomlNode& file, const Module& module, TestPlan& plan) {
    using enum PowerEvent;
    std::vector<std::vector<PowerEvent>> up{{vdd_on, signals_on, reset_high, start}, {reset_low, reset_high}};
    std::vector<std::vector<PowerEvent>> down{{sleep, signals_off, vdd_off}};
    if (module.supplies.size() > 1) {
        up.push_back({vdd_on, vddio_on, signals_on});
        down.push_back({signals_off, vddio_off, vdd_off});
    }
    if (module.backlight) {
        up.push_back({backlight_on});
        down.push_back({backlight_off});
    }
    plan.power_up = read_sequence(file["power_up"], up, {wait});
    plan.power_down = read_sequence(file["power_down"], down, {wait, reset_low});
}

void read_limits(const TomlNode& node, const Module& module, Step& step) {
    const StepKind& kind = *step.kind;
    step.unit = node["unit"].choice<Unit>();
    if (std::ranges::count(kind.units, *step.unit) == 0)
        node["unit"].refuse(fmt::format("this check measures in {}", text::name_of(kind.units.front())));
    step.limits = {node.optional_number("min"), node.optional_number("typical"), node.optional_number("max")};
    const Limits& limits = step.limits;
    if (limits.min && limits.max && *limits.min > *limits.max)
        node["min"].refuse(fmt::format("the minimum {} is above the maximum {}", describe(*limits.min, *step.unit),
                                       describe(*limits.max, *step.unit)));
    if (limits.typical && (*limits.typical < limits.min.value_or(*limits.typical) ||
                           *limits.typical > limits.max.value_or(*limits.typical)))
        node["typical"].refuse("the typical value is not " + describe(limits, *step.unit));
    if (!kind.ceiling || !limits.max)
        return;
    const Ceiling ceiling = kind.ceiling(module);
    if (*limits.max / (step.unit == Unit::microampere ? 1000 : 1) >= ceiling.value)
        node["max"].refuse(fmt::format("the supply is limited to {} {}, so this step could never fail", ceiling.value,
                                       text::name_of(ceiling.unit)));
}

TimedInterval read_interval(const TomlNode& node, const TestPlan& plan) {
    const auto from = node["from"].choice<PowerEvent>();
    const auto to = node["to"].choice<PowerEvent>();
    const auto holds_both = [&](const PowerSequence& sequence) {
        return from != PowerEvent::wait && to != PowerEvent::wait && position_of(cause_of(from), sequence) &&
               position_of(cause_of(to), sequence);
    };
    if (!holds_both(plan.power_up) && !holds_both(plan.power_down))
        node["to"].refuse(
            fmt::format("no power sequence has both '{}' and '{}'", text::name_of(from), text::name_of(to)));
    return {from, to, holds_both(plan.power_up)};
}

Pattern read_pattern(const TomlNode& node, const Panel& panel) {
    if (!can_show(panel, node.choice<Pattern>()))
        node.refuse("this panel cannot show that pattern");
    return node.choice<Pattern>();
}

void read_details(const TomlNode& node, const Module& module, const TestPlan& plan, Step& step) {
    const StepKind& kind = *step.kind;
    std::vector<std::string_view> keys{"id", "name", "former_names", "check", "clause", "assumed", "class"};
    if (!kind.units.empty())
        keys.insert(keys.end(), {"unit", "min", "typical", "max"});
    keys.insert(keys.end(), kind.keys.begin(), kind.keys.end());
    node.allow_keys(keys);

    if (!kind.units.empty())
        read_limits(node, module, step);
    if (kind.takes("wait_ms"))
        step.wait_ms = read_wait(node["wait_ms"]);
    if (kind.takes("from"))
        step.interval = read_interval(node, plan);
    if (kind.takes("bytes"))
        step.identity = read_bytes(node["bytes"]);
    if (kind.takes("pattern"))
        step.pattern = read_pattern(node["pattern"], module.panel);
    if (kind.takes("probe"))
        step.voltage = {node["probe"].choice<Probe>(), node.flag("below_vdd"),
                        node.optional_positive("scale").value_or(1), node.flag("set_by_bench")};
    if (kind.takes("corner"))
        step.corner = node["corner"].choice<Corner>();
    if (kind.takes("formula"))
        step.formula = node["formula"].choice<Evenness>();
    if (kind.takes("edge"))
        step.edge = node["edge"].choice<Edge>();
    if (kind.takes("method"))
        step.method = node["method"].text();
}

void require_fitting_place(const TomlNode& node, const StepKind& kind, const Module& module,
                           const std::vector<Step>& before) {
    const auto follows = [&](StepPlace place) {
        return std::ranges::any_of(before, [&](const Step& step) { return step.kind->place == place; });
    };
    if (kind.has(StepNeed::backlight) && !module.backlight)
        node.refuse("this check needs a [backlight] table");
    if (kind.has(StepNeed::touch) && !module.touch)
        node.refuse("this check needs a [touch] table");
    if (before.empty() != (kind.place == StepPlace::first))
        node.refuse("the first step, and no other, checks for 'shorts'");
    if (kind.place == StepPlace::picture && follows(StepPlace::picture))
        node.refuse("there is already a 'picture' step");
    if (kind.place == StepPlace::after_picture && !follows(StepPlace::picture))
        node.refuse(fmt::format("'{}' uses the frames that 'picture' takes, so it comes after 'picture'", kind.name));
    if (follows(StepPlace::lid_open) && kind.place != StepPlace::lid_open && kind.place != StepPlace::qualification)
        node.refuse("the lid is open for the touch steps, so only qualification steps may follow them");
}

Step read_step(const TomlNode& node, const Module& module, const TestPlan& plan, Headings& headings) {
    Step step{.kind = &read_step_kind(node["check"])};
    require_fitting_place(node["check"], *step.kind, module, plan.steps);
    read_details(node, module, plan, step);
    const auto defect_class = node.find("class");
    step.heading =
        read_heading(node, defect_class ? defect_class->choice<DefectClass>() : DefectClass::major, headings);
    if (step.heading.defect_class == DefectClass::none)
        defect_class->refuse("a step's class is minor or major");
    if (std::ranges::any_of(plan.steps, [&](const Step& other) { return other.heading.name == step.heading.name; }))
        node["name"].refuse("there is already a step named " + text::quote(step.heading.name));
    return step;
}

}  // namespace

TestPlan read_test_plan(const TomlNode& file, const Module& module, Headings& headings) {
    const TomlNode response = file["response"];
    response.allow_keys({"clause", "assumed", "settle_ms"});
    TestPlan plan{.settle_ms = read_wait(response["settle_ms"]), .settle_citation = response.citation()};
    read_power_sequences(file, module, plan);
    for (const TomlNode& node : file.items("step"))
        plan.steps.push_back(read_step(node, module, plan, headings));
    if (plan.steps.empty())
        file.refuse("the recipe has no steps, so it would pass any unit; add [[step]] tables");
    if (std::ranges::none_of(plan.steps, &Step::is_picture))
        file["step"].refuse("no step checks the 'picture', so a dead module would pass");
    return plan;
}

}  // namespace lcmqa::recipes
