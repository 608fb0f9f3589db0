#include "recipes/read_hardware.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::recipes {
namespace {

/// What a controller can do, as far as a recipe can ask too much of it.
struct ChipFacts {
    int ram_columns;
    int ram_rows;
    bool tft;
    std::vector<BusKind> buses;
};

ChipFacts facts_of(Chip chip) {
    using enum BusKind;
    switch (chip) {
    case Chip::st7565r:
        return {132, 64, false, {i8080, m6800, spi_4}};
    case Chip::st7567a:
        return {132, 64, false, {i8080, m6800, spi_4, spi_3, i2c}};
    case Chip::sbn0064g:
        return {128, 64, false, {m6800}};
    case Chip::st7789h2:
        return {240, 320, true, {spi_4, spi_3}};
    case Chip::hx8238d:
        break;
    }
    return {320, 240, true, {spi_frames}};
}

AbsoluteMaximum read_absolute_maximum(const TomlNode& node, std::string_view unit_key) {
    node.allow_keys({unit_key, "clause", "assumed"});
    return {node[unit_key].positive(), node.citation()};
}

void require_within(const TomlNode& node, std::string_view what, double level, const AbsoluteMaximum& most, Unit unit) {
    if (level > most.value)
        node.refuse(fmt::format("{} {} is above the absolute maximum of {} ({})", what, describe(level, unit),
                                describe(most.value, unit), describe(most.citation)));
}

LogicSupply read_supply(const TomlNode& node) {
    node.allow_keys({"rail", "clause", "assumed", "min_v", "typical_v", "max_v", "limit_ma", "absolute_max"});
    LogicSupply supply{.rail = node["rail"].choice<Rail>(),
                       .min_v = node["min_v"].positive(),
                       .typical_v = node["typical_v"].positive(),
                       .max_v = node["max_v"].positive(),
                       .limit_ma = node["limit_ma"].positive(),
                       .citation = node.citation(),
                       .absolute_max_v = read_absolute_maximum(node["absolute_max"], "v")};
    for (const char* key : {"max_v", "typical_v", "min_v"})
        require_within(node[key], text::name_of(supply.rail), node[key].number(), supply.absolute_max_v, Unit::volt);
    if (supply.min_v > supply.max_v)
        node["min_v"].refuse(fmt::format("the minimum {} V is above the maximum {} V", supply.min_v, supply.max_v));
    if (supply.typical_v < supply.min_v || supply.typical_v > supply.max_v)
        node["typical_v"].refuse(
            fmt::format("the typical {} V is outside {} to {} V", supply.typical_v, supply.min_v, supply.max_v));
    return supply;
}

std::vector<LogicSupply> read_supplies(const TomlNode& list) {
    std::vector<LogicSupply> supplies;
    for (const TomlNode& node : list.items()) {
        const LogicSupply supply = read_supply(node);
        if (supplies.size() > 1 || supply.rail != (supplies.empty() ? Rail::vdd : Rail::vddio))
            node["rail"].refuse("the supplies are VDD and then, if the module has one, VDDIO");
        for (const Corner corner : text::all_of<Corner>())
            if (!supplies.empty() && supply.volts_at(corner) > supplies.front().volts_at(corner))
                node.refuse(fmt::format("VDDIO is above VDD at their '{}' values", text::name_of(corner)));
        supplies.push_back(supply);
    }
    if (supplies.empty())
        list.refuse("a module needs a VDD supply");
    return supplies;
}

Backlight read_backlight(const TomlNode& node) {
    const bool by_voltage = node.find("voltage_v").has_value();
    const std::string_view volts = by_voltage ? "voltage_v" : "limit_v";
    const std::string_view milliamps = by_voltage ? "limit_ma" : "current_ma";
    node.allow_keys({"clause", "assumed", volts, milliamps, "absolute_max"});
    Backlight backlight{.drive = by_voltage ? BacklightDrive::voltage : BacklightDrive::current,
                        .volts = node[volts].positive(),
                        .milliamps = node[milliamps].positive(),
                        .citation = node.citation(),
                        .absolute_max_ma = read_absolute_maximum(node["absolute_max"], "ma")};
    require_within(node[milliamps], "backlight current", backlight.milliamps, backlight.absolute_max_ma,
                   Unit::milliampere);
    return backlight;
}

Mounting read_mounting(const TomlNode& node, Chip chip, const Panel& panel) {
    if (chip == Chip::sbn0064g)
        node.allow_keys({"swap_halves"});
    else if (chip == Chip::st7789h2)
        node.allow_keys({"mirror_columns", "mirror_rows", "inverted", "first_column", "first_row"});
    else if (chip == Chip::hx8238d)
        node.refuse("this controller takes its mounting from 'registers'");
    else
        node.allow_keys({"mirror_columns", "mirror_rows", "inverted", "first_column"});
    const ChipFacts facts = facts_of(chip);
    const auto offset = [&](std::string_view key, int room) { return node.find(key) ? node[key].integer(0, room) : 0; };
    return {.mirror_columns = node.flag("mirror_columns"),
            .mirror_rows = node.flag("mirror_rows"),
            .inverted = node.flag("inverted"),
            .swap_halves = node.flag("swap_halves"),
            .first_column = offset("first_column", facts.ram_columns - panel.columns),
            .first_row = offset("first_row", facts.ram_rows - panel.rows)};
}

Regulator read_regulator(const TomlNode& node) {
    node.allow_keys({"ratio", "volume", "bias_select", "absolute_max"});
    const Regulator regulator{node["ratio"].number(), node["volume"].integer(0, 63), node["bias_select"].integer(0, 1),
                              read_absolute_maximum(node["absolute_max"], "v")};
    const double halves = regulator.ratio * 2;
    if (halves < 6 || halves > 13 || halves != static_cast<int>(halves))
        node["ratio"].refuse("the ratio is from 3.0 to 6.5, in steps of 0.5");
    require_within(node["volume"], "the LCD voltage", regulator.volts(), regulator.absolute_max_v, Unit::volt);
    return regulator;
}

std::vector<RegisterWrite> read_registers(const TomlNode& controller, Chip chip) {
    std::vector<RegisterWrite> writes;
    for (const TomlNode& line : controller.items("registers")) {
        const std::vector<std::uint8_t> bytes = read_bytes(line);
        if (chip == Chip::hx8238d && bytes.size() != 3)
            line.refuse("a register of this controller is [index, high byte, low byte]");
        writes.push_back({bytes.front(), {bytes.begin() + 1, bytes.end()}});
    }
    return writes;
}

RasterAxis read_axis(const TomlNode& node, int shown) {
    constexpr int longest = 2048;
    node.allow_keys({"total", "back_porch"});
    const int total = node["total"].integer(shown + 1, longest);
    return {total, node["back_porch"].integer(1, total - shown)};
}

Raster read_raster(const TomlNode& node, const Panel& panel) {
    constexpr double fastest_mhz = 50;
    node.allow_keys({"clock_mhz", "horizontal", "vertical"});
    const double clock_mhz = node["clock_mhz"].positive();
    if (clock_mhz < 1 || clock_mhz > fastest_mhz)
        node["clock_mhz"].refuse(fmt::format("the bridge makes a pixel clock of 1 to {} MHz", fastest_mhz));
    return {clock_mhz, read_axis(node["horizontal"], panel.columns), read_axis(node["vertical"], panel.rows)};
}

Controller read_controller(const TomlNode& node, const Panel& panel) {
    Controller controller{.chip = node["chip"].choice<Chip>()};
    const ChipFacts facts = facts_of(controller.chip);
    if (facts.tft != panel.is_tft() || panel.columns > facts.ram_columns || panel.rows > facts.ram_rows)
        node["chip"].refuse(fmt::format("the {} drives {} panels of at most {} × {} dots",
                                        text::name_of(controller.chip), facts.tft ? "TFT" : "monochrome",
                                        facts.ram_columns, facts.ram_rows));
    switch (controller.chip) {
    case Chip::st7565r:
    case Chip::st7567a:
        node.allow_keys({"chip", "clause", "assumed", "mounting", "regulator"});
        controller.regulator = read_regulator(node["regulator"]);
        break;
    case Chip::sbn0064g:
        node.allow_keys({"chip", "clause", "assumed", "mounting"});
        if (panel.columns != facts.ram_columns)
            node["chip"].refuse("this driver needs two chips of 64 columns each");
        break;
    case Chip::st7789h2:
        node.allow_keys({"chip", "clause", "assumed", "mounting", "registers"});
        break;
    case Chip::hx8238d:
        node.allow_keys({"chip", "clause", "assumed", "registers", "raster"});
        controller.raster = read_raster(node["raster"], panel);
        break;
    }
    if (const auto mounting = node.find("mounting"))
        controller.mounting = read_mounting(*mounting, controller.chip, panel);
    controller.registers = read_registers(node, controller.chip);
    controller.citation = node.citation();
    return controller;
}

Interface read_interface(const TomlNode& node, Chip chip) {
    const auto bus = node["bus"].choice<BusKind>();
    if (std::ranges::count(facts_of(chip).buses, bus) == 0)
        node["bus"].refuse(fmt::format("the {} has no driver for the {} bus", text::name_of(chip), text::name_of(bus)));
    Interface interface = {.bus = bus};
    if (interface.bus == BusKind::i2c) {
        node.allow_keys({"bus", "clause", "assumed", "address", "cycle_ns"});
        interface.i2c_address = read_i2c_address(node["address"]);
    } else if (is_parallel(interface.bus)) {
        node.allow_keys({"bus", "clause", "assumed", "select_high", "cycle_ns", "pulse_ns", "rest_ns", "setup_ns",
                         "hold_ns", "data_setup_ns", "access_ns", "busy_ns"});
    } else {
        node.allow_keys({"bus", "clause", "assumed", "cycle_ns", "pulse_ns", "rest_ns", "setup_ns", "hold_ns",
                         "data_setup_ns", "read_cycle_ns"});
    }
    const auto time = [](const std::optional<TomlNode>& value) {
        constexpr int slowest_ns = 100'000;
        return value ? static_cast<double>(value->integer(0, slowest_ns)) : 0.0;
    };
    interface.timing = {
        time(node["cycle_ns"]),       time(node.find("pulse_ns")),      time(node.find("rest_ns")),
        time(node.find("setup_ns")),  time(node.find("hold_ns")),       time(node.find("data_setup_ns")),
        time(node.find("access_ns")), time(node.find("read_cycle_ns")), time(node.find("busy_ns"))};
    interface.select_high = node.flag("select_high");
    interface.citation = node.citation();
    return interface;
}

std::vector<Interface> read_interfaces(const TomlNode& list, Chip chip) {
    std::vector<Interface> interfaces;
    for (const TomlNode& node : list.items()) {
        const Interface interface = read_interface(node, chip);
        if (std::ranges::count(interfaces, interface.bus, &Interface::bus) > 0)
            node["bus"].refuse("this bus is listed twice");
        interfaces.push_back(interface);
    }
    if (interfaces.empty())
        list.refuse("a module needs at least one interface");
    return interfaces;
}

Touch read_touch(const TomlNode& node) {
    constexpr int most_counts = 2048;
    node.allow_keys({"chip", "clause", "assumed", "address", "columns", "rows", "mirror_columns", "mirror_rows"});
    return {.chip = node["chip"].choice<TouchChip>(),
            .i2c_address = read_i2c_address(node["address"]),
            .columns = node["columns"].integer(2, most_counts),
            .rows = node["rows"].integer(2, most_counts),
            .mirror_columns = node.flag("mirror_columns"),
            .mirror_rows = node.flag("mirror_rows"),
            .citation = node.citation()};
}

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

}  // namespace

std::vector<std::uint8_t> read_bytes(const TomlNode& list) {
    std::vector<std::uint8_t> bytes;
    for (const TomlNode& item : list.items())
        bytes.push_back(static_cast<std::uint8_t>(item.integer(0, 0xFF)));
    if (bytes.empty())
        list.refuse("the list of bytes is empty");
    return bytes;
}

std::uint8_t read_i2c_address(const TomlNode& node) {
    return static_cast<std::uint8_t>(node.integer(0x08, 0x77));
}

void read_hardware(const TomlNode& file, Module& module) {
    module.supplies = read_supplies(file["supply"]);
    if (const auto backlight = file.find("backlight"))
        module.backlight = read_backlight(*backlight);
    module.controller = read_controller(file["controller"], module.panel);
    module.interfaces = read_interfaces(file["interface"], module.controller.chip);
    if (const auto touch = file.find("touch"))
        module.touch = read_touch(*touch);
}

SimulatedUnit read_simulated_unit(const TomlNode& file, const Module& module) {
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
    const auto node = file.find("simulation");
    if (!node)
        return unit;
    node->allow_keys({"mounting", "supply_ma", "lcd_v", "contrast", "normally_white"});
    if (const auto mounting = node->find("mounting"))
        unit.mounting = read_mounting(*mounting, module.controller.chip, module.panel);
    unit.supply_ma = node->optional_positive("supply_ma").value_or(unit.supply_ma);
    unit.lcd_v = node->optional_positive("lcd_v").value_or(unit.lcd_v);
    unit.contrast = node->optional_positive("contrast").value_or(unit.contrast);
    unit.normally_white = node->flag("normally_white");
    return unit;
}

}  // namespace lcmqa::recipes
