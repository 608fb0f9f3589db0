#include "recipes/keys/tables.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

void check_place(const TomlNode& node, const StepKind& kind, const Module& module) {
    const std::vector<Step>& before = module.plan.steps;
    const auto follows = [&](StepPlace place) {
        return std::ranges::any_of(before, [&](const Step& step) { return step.kind->place == place; });
    };
    if (kind.has(StepNeed::backlight) && !module.backlight)
        node.refuse(say("recipe.check_needs_table", "this check needs a [{}] table", "backlight"));
    if (kind.has(StepNeed::touch) && !module.touch)
        node.refuse(say("recipe.check_needs_table", "this check needs a [{}] table", "touch"));
    if (before.empty() != (kind.place == StepPlace::first))
        node.refuse(say("recipe.shorts_first", "the first step, and no other, checks for 'shorts'"));
    if (kind.place == StepPlace::picture && follows(StepPlace::picture))
        node.refuse(say("recipe.picture_twice", "there is already a 'picture' step"));
    if (kind.place == StepPlace::after_picture && !follows(StepPlace::picture))
        node.refuse(say("recipe.before_picture",
                        "'{}' uses the frames that 'picture' takes, so it comes after 'picture'", kind.name));
    if (follows(StepPlace::lid_open) && kind.place != StepPlace::lid_open && kind.place != StepPlace::qualification)
        node.refuse(say("recipe.after_touch",
                        "the lid is open for the touch steps, so only qualification steps may follow them"));
}

void check_limits(const TomlNode& node, const Step& step, const Module& module) {
    const StepKind& kind = *step.kind;
    const Limits& limits = step.limits;
    if (std::ranges::count(kind.units, *step.unit) == 0)
        node["unit"].refuse(say("recipe.wrong_unit", "this check measures in {}", text::name_of(kind.units.front())));
    if (limits.min && limits.max && *limits.min > *limits.max)
        node["min"].refuse(say("recipe.min_above_max", "the minimum {} is above the maximum {}",
                               describe(*limits.min, *step.unit), describe(*limits.max, *step.unit)));
    if (limits.typical && (*limits.typical < limits.min.value_or(*limits.typical) ||
                           *limits.typical > limits.max.value_or(*limits.typical)))
        node["typical"].refuse(
            say("recipe.typical_outside", "the typical value is not {}", describe(limits, *step.unit)));
    if (!kind.ceiling || !limits.max)
        return;
    const Ceiling ceiling = kind.ceiling(module);
    if (*limits.max / (step.unit == Unit::microampere ? 1000 : 1) >= ceiling.value)
        node["max"].refuse(say("recipe.could_never_fail",
                               "the supply is limited to {} {}, so this step could never fail", ceiling.value,
                               text::name_of(ceiling.unit)));
}

void place_interval(const TomlNode& node, TimedInterval& interval, const TestPlan& plan) {
    const auto holds_both = [&](const PowerSequence& sequence) {
        return interval.from != PowerEvent::wait && interval.to != PowerEvent::wait &&
               has_event(sequence, interval.from) && has_event(sequence, interval.to);
    };
    interval.in_power_up = holds_both(plan.power_up);
    if (!interval.in_power_up && !holds_both(plan.power_down))
        node.refuse(say("recipe.events_apart", "no power sequence has both '{}' and '{}'",
                        text::in_words(interval.from), text::in_words(interval.to)));
}

std::vector<Choice> shown_patterns() {
    std::vector<Pattern> patterns;
    std::ranges::copy_if(text::all_of<Pattern>(), std::back_inserter(patterns), [](Pattern pattern) {
        return can_show({.type = PanelType::positive}, pattern) || can_show({.type = PanelType::tft}, pattern);
    });
    return choices_among(patterns);
}

template <typename Test>
std::vector<std::string> kinds_that(Test test) {
    std::vector<std::string> names;
    for (const StepKind& kind : step_kinds())
        if (test(kind))
            names.emplace_back(kind.name);
    return names;
}

Fields limit_fields(Step& it, const Module& module) {
    return Fields{field("unit", it.unit, say("key.unit", "Unit")).required(),
                  field("min", it.limits.min, label_of(Corner::min)),
                  field("typical", it.limits.typical, label_of(Corner::typical)),
                  field("max", it.limits.max, label_of(Corner::max)),
                  rule([&](const TomlNode& node) { check_limits(node, it, module); })}
        .when("check", kinds_that([](const StepKind& kind) { return !kind.units.empty(); }));
}

/// A row applies to the kinds of step that list its key, unless it has a `when` of its own.
Fields detail_fields(Step& it, const Module& module) {
    const auto check_pattern = [&](const TomlNode& node) {
        if (!can_show(module.panel, it.pattern))
            node.refuse(say("recipe.cannot_show_pattern", "this panel cannot show that pattern"));
    };
    Fields fields{
        field("probe", it.voltage.probe, say("key.probe", "Pin")),
        field("below_vdd", it.voltage.below_vdd, say("key.below_vdd", "The value is VDD less the pin's voltage")),
        field("scale", it.voltage.scale, say("key.scale", "Multiplied by")).positive().optional(),
        field("set_by_bench", it.voltage.set_by_bench, say("key.set_by_bench", "The adapter board sets it")),
        field("wait_ms", it.wait_ms, say("key.wait_first", "Wait first")).in("ms").positive(longest_wait_ms),
        field("from", it.interval.from, say("key.timed_from", "Timed from")),
        field("to", it.interval.to, say("key.timed_to", "Timed to")).then([&](const TomlNode& node) {
            place_interval(node, it.interval, module.plan);
        }),
        field("bytes", it.identity, say("key.identity", "The controller's ID")),
        field("pattern", it.pattern, say("key.pattern", "Pattern")).offering(shown_patterns).then(check_pattern),
        field("corner", it.corner, say("key.corner", "Supplies at")),
        field("formula", it.formula, say("key.formula", "Formula")),
        field("edge", it.edge, say("key.edge", "Direction")),
        field("method", it.method, say("key.method", "Method"))};
    for (const auto& row : fields.rows)
        if (row->key().conditions.empty())
            row->when("check", kinds_that([&](const StepKind& kind) { return kind.takes(row->key().name); }));
    return fields;
}

Fields one_step_fields(Step& it, const Module& module, Headings& headings) {
    return {step_kind_field(it.kind).then([&](const TomlNode& node) { check_place(node, *it.kind, module); }),
            heading_fields(it.heading, headings, DefectClass::major), limit_fields(it, module),
            detail_fields(it, module), rule([&](const TomlNode& node) {
                if (std::ranges::any_of(module.plan.steps,
                                        [&](const Step& other) { return other.heading.name == it.heading.name; }))
                    node["name"].refuse(say("recipe.step_twice", "there is already a step named {}",
                                            text::quote(it.heading.name.english())));
            })};
}

}  // namespace

Field step_kind_field(const StepKind*& kind) {
    const auto read = [&](const TomlNode& node) {
        std::vector<std::string_view> names;
        std::ranges::transform(step_kinds(), std::back_inserter(names), &StepKind::name);
        kind = &step_kinds()[node.choice_among(names)];
    };
    return parsed("check", say("key.check", "Check"), read).offering([] {
        std::vector<Choice> choices;
        for (const StepKind& each : step_kinds())
            choices.push_back({each.label, Document::of_text(std::string(each.name))});
        return choices;
    });
}

Fields step_fields(Module& module, Headings& headings) {
    return {rule([](const TomlNode& file) {
                if (file.items("step").empty())
                    file.refuse(say("recipe.no_steps",
                                    "the recipe has no steps, so it would pass any unit; add [[step]] tables"));
            }),
            table("step", module.plan.steps, say("key.steps", "Steps"),
                  [&](Step& it) { return one_step_fields(it, module, headings); })
                .help(say("help.steps",
                          "They run in this order. A value without a minimum or a maximum is only recorded.")),
            rule([&](const TomlNode& file) {
                if (std::ranges::none_of(module.plan.steps, &Step::is_picture))
                    file["step"].refuse(
                        say("recipe.no_picture_step", "no step checks the 'picture', so a dead module would pass"));
            })};
}

}  // namespace lcmqa::recipes
