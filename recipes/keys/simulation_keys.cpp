#include "recipes/keys/tables.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

/// What a good unit reads in the first step of this kind, in mA where it is a current.
std::optional<double> usual_value(const Module& module, std::string_view kind, Edge edge = Edge::both) {
    const auto step =
        std::ranges::find_if(module.plan.steps, [&](const Step& each) { return each.is(kind) && each.edge == edge; });
    if (step == module.plan.steps.end())
        return std::nullopt;
    const Limits& limits = step->limits;
    const double scale = step->unit == Unit::microampere ? 1e-3 : 1;
    if (limits.typical)
        return *limits.typical * scale;
    if (limits.max)
        return (limits.min.value_or(*limits.max * 0.6) + *limits.max) / 2 * scale;
    return limits.min ? std::optional(*limits.min * 1.3 * scale) : std::nullopt;
}

double usual_response_ms(const Module& module, Edge edge) {
    const double there_and_back = usual_value(module, "response").value_or(module.plan.settle_ms / 2);
    return usual_value(module, "response", edge).value_or(there_and_back / 2);
}

SimulatedUnit usual_unit(const Module& module) {
    const Regulator& regulator = module.controller.regulator;
    SimulatedUnit unit{.mounting = module.controller.mounting,
                       .supply_ma =
                           usual_value(module, "supply_current").value_or(module.supplies.front().limit_ma / 6),
                       .sleep_ua = usual_value(module, "sleep_current").value_or(0.004) * 1000,
                       .lcd_v = regulator.ratio > 0 ? regulator.volts() : 8.0,
                       .contrast = usual_value(module, "contrast").value_or(module.panel.is_tft() ? 400.0 : 5.0),
                       .luminance_cd_m2 = usual_value(module, "luminance").value_or(100),
                       .darkening_ms = usual_response_ms(module, Edge::darkening),
                       .brightening_ms = usual_response_ms(module, Edge::brightening)};
    if (const auto& light = module.backlight) {
        const bool by_current = light->drive == BacklightDrive::current;
        unit.backlight_v =
            by_current ? usual_value(module, "backlight_voltage").value_or(light->volts * 0.8) : light->volts;
        unit.backlight_ma =
            by_current ? light->milliamps : usual_value(module, "backlight_current").value_or(light->milliamps * 0.7);
    }
    return unit;
}

}  // namespace

Fields simulation_fields(Module& module) {
    SimulatedUnit& it = module.simulated;
    return {rule([&](const TomlNode& file) {
                it = usual_unit(module);
                if (file.find_around("simulation.mounting"))
                    it.mounting = {};
            }),
            table("simulation", say("key.simulation", "Simulated unit"),
                  {field("supply_ma", it.supply_ma, say("key.supply_current", "Supply current"))
                       .in("mA")
                       .positive()
                       .optional(),
                   field("lcd_v", it.lcd_v, say("key.lcd_voltage", "LCD voltage")).in("V").positive().optional(),
                   field("contrast", it.contrast, say("key.contrast", "Contrast")).in(":1").positive().optional(),
                   field("normally_white", it.normally_white, say("key.normally_white", "White when it is not driven")),
                   mounting_field(it.mounting, module)})
                .optional()
                .help(say("help.simulation",
                          "The good unit that the simulated bench plays. What is left empty follows the recipe."))};
}

}  // namespace lcmqa::recipes
