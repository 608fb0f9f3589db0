#include "recipes/step_kinds.hpp"

#include "recipes/module.hpp"

#include <fmt/format.h>

#include <limits>

namespace lcmqa::recipes {
namespace {

Ceiling logic_ceiling(const Module& module) {
    return {module.supplies.front().limit_ma, Unit::milliampere};
}

Message showing_pattern(const Step& step, const Message& limits) {
    return say("step.requires.showing", "{}, showing '{}'", limits, text::in_words(step.pattern));
}

Message timed_between(const Step& step, const Message& limits) {
    return say("step.requires.timing", "from '{}' to '{}': {}", text::in_words(step.interval.from),
               text::in_words(step.interval.to), limits);
}

Message timed_edge(const Step& step, const Message& limits) {
    return say("step.requires.response", "from 10% to 90%, {}: {}", describe(step.edge), limits);
}

constexpr auto any_unit = text::all_of<Unit>();

// clang-format off
const std::vector<StepKind>& kinds_table() { // NOLINT(readability-function-size): a table
    using enum StepNeed;
    static const std::vector<StepKind> rows{
        {.name = "shorts", .label = say("step.kind.shorts", "Shorts"),
         .keys = {"wait_ms"}, .place = StepPlace::first,
         .requirement = [](auto&, auto&) { return say("step.requires.shorts", "no supply reaches its current limit"); }},
        {.name = "timing", .label = say("step.kind.timing", "Power timing"),
         .keys = {"from", "to"}, .units = {Unit::millisecond}, .is_of_bench = true, .requirement = timed_between},
        {.name = "status", .label = say("step.kind.status", "Controller status"), .needs = {contact},
         .requirement = [](auto&, auto&) {
             return say("step.requires.status", "the status follows the display's commands"); }},
        {.name = "identity", .label = say("step.kind.identity", "Controller ID"), .keys = {"bytes"}, .needs = {contact},
         .requirement = [](auto& step, auto&) {
             return say("step.requires.identity", "reads {}", fmt::format("{:02X}", fmt::join(step.identity, " "))); }},
        {.name = "memory", .label = say("step.kind.memory", "RAM and data pins"), .needs = {contact},
         .requirement = [](auto&, auto&) { return say("step.requires.memory", "walking bits read back as written"); }},
        {.name = "supply_current", .label = say("step.kind.supply_current", "Supply current"),
         .keys = {"pattern"}, .units = {Unit::milliampere, Unit::microampere},
         .plausible = {.least = std::numeric_limits<double>::min(), .if_too_small = say("step.too_small.supply_current",
                       "Check the meter's fuse and its range. If it is too coarse, give a bound such as <0.01.")},
         .ceiling = logic_ceiling, .requirement = showing_pattern},
        {.name = "sleep_current", .label = say("step.kind.sleep_current", "Sleep current"),
         .keys = {"wait_ms"}, .units = {Unit::milliampere, Unit::microampere}, .ceiling = logic_ceiling},
        {.name = "voltage", .label = say("step.kind.voltage", "LCD voltage"),
         .keys = {"probe", "below_vdd", "scale", "set_by_bench"}, .units = {Unit::volt}, .needs = {contact}},
        {.name = "backlight", .label = say("step.kind.backlight", "Backlight lights"), .needs = {backlight},
         .requirement = [](auto&, auto&) { return say("step.requires.backlight", "neither open nor shorted"); }},
        {.name = "backlight_voltage", .label = say("step.kind.backlight_voltage", "Backlight voltage"),
         .units = {Unit::volt}, .needs = {backlight, light},
         .ceiling = [](auto& module) { return Ceiling{module.backlight->volts, Unit::volt}; }},
        {.name = "backlight_current", .label = say("step.kind.backlight_current", "Backlight current"),
         .units = {Unit::milliampere, Unit::microampere}, .needs = {backlight, light},
         .ceiling = [](auto& module) { return Ceiling{module.backlight->milliamps, Unit::milliampere}; }},
        {.name = "picture", .label = say("step.kind.picture", "Picture"),
         .needs = {light, camera}, .place = StepPlace::picture,
         .requirement = [](auto&, auto&) { return say("step.requires.picture", "as the defect tables allow"); }},
        {.name = "function", .label = say("step.kind.function", "Function at a supply's limit"),
         .keys = {"corner"}, .needs = {light, camera, contact}, .place = StepPlace::after_picture,
         .requirement = [](auto&, auto&) {
             return say("step.requires.function", "works as it does at the typical supply"); }},
        {.name = "luminance", .label = say("step.kind.luminance", "Luminance"),
         .units = {Unit::candela_per_square_metre}, .needs = {backlight, light, true_picture, camera},
         .place = StepPlace::after_picture},
        {.name = "uniformity", .label = say("step.kind.uniformity", "Uniformity"),
         .keys = {"formula"}, .units = {Unit::percent}, .needs = {backlight, light, true_picture, camera},
         .place = StepPlace::after_picture,
         .plausible = {.least = 1,
                       .if_too_small = say("step.too_small.uniformity", "Give it in percent, not as a fraction.")},
         .requirement = [](auto& step, auto& limits) {
             return say("step.requires.uniformity", "{} of nine fields: {}", label_of(step.formula), limits); }},
        {.name = "contrast", .label = say("step.kind.contrast", "Contrast"),
         .units = {Unit::ratio}, .needs = {backlight, light, true_picture, camera}, .place = StepPlace::after_picture},
        {.name = "response", .label = say("step.kind.response", "Response time"),
         .keys = {"edge"}, .units = {Unit::millisecond}, .needs = {backlight, light, true_picture, photodiode},
         .plausible = {.least = 0.5, .if_too_small = say("step.too_small.response",
                       "No liquid crystal is that fast. If it is in seconds, type s after it.")},
         .requirement = timed_edge},
        {.name = "flicker", .label = say("step.kind.flicker", "Flicker"),
         .keys = {"pattern"}, .units = {Unit::percent}, .needs = {backlight, light, true_picture, photodiode},
         .plausible = {.most = most_percent_of_mean}, .requirement = showing_pattern},
        {.name = "touch_ghosts", .label = say("step.kind.touch_ghosts", "Ghost touches"),
         .needs = {touch, light, contact}, .place = StepPlace::lid_open,
         .requirement = [](auto&, auto&) { return say("step.requires.touch_ghosts", "no touch without a finger"); }},
        {.name = "touch_coverage", .label = say("step.kind.touch_coverage", "Dead touch areas"),
         .needs = {touch, light, contact}, .place = StepPlace::lid_open,
         .requirement = [](auto&, auto&) { return say("step.requires.touch_coverage", "all of 9 targets are felt"); }},
        {.name = "touch_centre", .label = say("step.kind.touch_centre", "Touch linearity, centre"),
         .units = {Unit::millimetre}, .needs = {touch, light, contact}, .place = StepPlace::lid_open},
        {.name = "touch_edge", .label = say("step.kind.touch_edge", "Touch linearity, edge"),
         .units = {Unit::millimetre}, .needs = {touch, light, contact}, .place = StepPlace::lid_open},
        {.name = "qualification", .label = say("step.kind.qualification", "Qualification, with a typed value"),
         .keys = {"method"}, .units = {any_unit.begin(), any_unit.end()}, .place = StepPlace::qualification,
         .requirement = [](auto& step, auto& limits) {
             return say("step.requires.qualification", "{}. {}", limits, step.method); }},
    };
    return rows;
}
// clang-format on

}  // namespace

std::span<const StepKind> step_kinds() {
    return kinds_table();
}

const StepKind& step_kind(std::string_view name) {
    const auto kind = std::ranges::find(kinds_table(), name, &StepKind::name);
    if (kind == kinds_table().end())
        throw std::logic_error(fmt::format("There is no kind of step '{}'.", name));
    return *kind;
}

}  // namespace lcmqa::recipes
