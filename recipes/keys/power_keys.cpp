#include "recipes/keys/tables.hpp"

namespace lcmqa::recipes {
namespace {

void check_supply(const TomlNode& node, const LogicSupply& supply, const std::vector<LogicSupply>& before) {
    for (const char* key : {"max_v", "typical_v", "min_v"})
        require_within(node[key], as_is(text::name_of(supply.rail)), node[key].number(), supply.absolute_max_v,
                       Unit::volt);
    if (supply.min_v > supply.max_v)
        node["min_v"].refuse(say("recipe.supply_min_above_max", "the minimum {} V is above the maximum {} V",
                                 supply.min_v, supply.max_v));
    if (supply.typical_v < supply.min_v || supply.typical_v > supply.max_v)
        node["typical_v"].refuse(say("recipe.supply_typical_outside", "the typical {} V is outside {} to {} V",
                                     supply.typical_v, supply.min_v, supply.max_v));
    if (before.size() > 1 || supply.rail != (before.empty() ? Rail::vdd : Rail::vddio))
        node["rail"].refuse(say("recipe.supply_order", "the supplies are VDD and then, if the module has one, VDDIO"));
    for (const Corner corner : text::all_of<Corner>())
        if (!before.empty() && supply.volts_at(corner) > before.front().volts_at(corner))
            node.refuse(
                say("recipe.vddio_above_vdd", "VDDIO is above VDD at their '{}' values", text::in_words(corner)));
}

Fields supply_fields(LogicSupply& it, const std::vector<LogicSupply>& before) {
    return {field("rail", it.rail, say("key.rail", "Rail"))
                .among<Rail>({Rail::vdd, Rail::vddio})
                .suggested(Document::of_text("VDDIO")),
            field("min_v", it.min_v, label_of(Corner::min)).in("V").positive(),
            field("typical_v", it.typical_v, label_of(Corner::typical)).in("V").positive(),
            field("max_v", it.max_v, label_of(Corner::max)).in("V").positive(),
            field("limit_ma", it.limit_ma, say("key.current_limit", "The bench's current limit")).in("mA").positive(),
            citation_fields(it.citation),
            absolute_maximum_field(it.absolute_max_v, Unit::volt),
            rule([&](const TomlNode& node) { check_supply(node, it, before); })};
}

void settle_drive(const TomlNode& node, Backlight& backlight) {
    const bool by_voltage = node.find("voltage_v").has_value();
    backlight.drive = by_voltage ? BacklightDrive::voltage : BacklightDrive::current;
    for (const char* key : by_voltage ? std::vector{"current_ma", "limit_v"} : std::vector{"limit_ma"})
        if (node.find(key))
            node[key].refuse(say("recipe.backlight_two_drives",
                                 "a backlight has 'current_ma' and 'limit_v', or else 'voltage_v' and 'limit_ma'"));
    require_within(node[by_voltage ? "limit_ma" : "current_ma"], say("recipe.backlight_current", "backlight current"),
                   backlight.milliamps, backlight.absolute_max_ma, Unit::milliampere);
    node.require(by_voltage ? "voltage_v" : "limit_v");
}

Fields backlight_fields(Backlight& it) {
    return {field("current_ma", it.milliamps, say("key.drive_current", "Driven by a current of"))
                .in("mA")
                .positive()
                .optional(),
            field("limit_v", it.volts, say("key.drive_voltage_limit", "With a voltage limit of"))
                .in("V")
                .positive()
                .optional(),
            field("voltage_v", it.volts, say("key.drive_voltage", "Or by a voltage of")).in("V").positive().optional(),
            field("limit_ma", it.milliamps, say("key.drive_current_limit", "With a current limit of"))
                .in("mA")
                .positive()
                .optional(),
            citation_fields(it.citation),
            absolute_maximum_field(it.absolute_max_ma, Unit::milliampere),
            rule([&](const TomlNode& node) { settle_drive(node, it); })};
}

}  // namespace

Field absolute_maximum_field(AbsoluteMaximum& most, Unit unit) {
    const std::string symbol(text::name_of(unit));
    return table("absolute_max", say("key.absolute_maximum", "Absolute maximum"),
                 {field(text::plain_name(symbol), most.value, say("key.value", "Value")).in(symbol).positive(),
                  citation_fields(most.citation)});
}

void require_within(const TomlNode& node, const Message& what, double level, const AbsoluteMaximum& most, Unit unit) {
    if (level > most.value)
        node.refuse(say("recipe.above_absolute_maximum", "{} {} is above the absolute maximum of {} ({})", what,
                        describe(level, unit), describe(most.value, unit), describe(most.citation)));
}

Fields power_fields(Module& module) {
    return {table("supply", module.supplies, say("key.supplies", "Supplies"),
                  [&](LogicSupply& it) { return supply_fields(it, module.supplies); })
                .help(say("help.supplies",
                          "VDD, then VDDIO if the module has it. A module that reaches the current limit is shorted.")),
            table("backlight", module.backlight, say("key.backlight", "Backlight"), backlight_fields)
                .help(say("help.backlight", "Bare LEDs are driven by a current. A backlight with its own resistor is "
                                            "driven by a voltage. Give one of the two, with its limit."))};
}

}  // namespace lcmqa::recipes
