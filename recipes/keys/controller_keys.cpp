#include "recipes/keys/tables.hpp"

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

void check_chip(const TomlNode& node, Chip chip, const Panel& panel) {
    const ChipFacts facts = facts_of(chip);
    if (facts.tft != panel.is_tft() || panel.columns > facts.ram_columns || panel.rows > facts.ram_rows)
        node.refuse(say("recipe.chip_does_not_fit", "the {} drives {} panels of at most {} × {} dots",
                        text::name_of(chip), facts.tft ? as_is("TFT") : say("recipe.monochrome", "monochrome"),
                        facts.ram_columns, facts.ram_rows));
    if (chip == Chip::sbn0064g && panel.columns != facts.ram_columns)
        node.refuse(say("recipe.needs_two_chips", "this driver needs two chips of 64 columns each"));
}

Fields mirror_fields(bool& columns, bool& rows) {
    return {field("mirror_columns", columns, say("key.mirror_columns", "Mirror the columns")),
            field("mirror_rows", rows, say("key.mirror_rows", "Mirror the rows"))};
}

Fields regulator_fields(Regulator& it) {
    return {field("ratio", it.ratio, say("key.regulator_ratio", "Regulator ratio"))
                .within(3, 6.5)
                .help(say("help.regulator_ratio", "In steps of 0.5")),
            field("volume", it.volume, say("key.electronic_volume", "Electronic volume")).within(0, 63),
            field("bias_select", it.bias_select, say("key.bias_bit", "Bias bit")).within(0, 1),
            absolute_maximum_field(it.absolute_max_v, Unit::volt), rule([&](const TomlNode& node) {
                if (const double halves = it.ratio * 2; halves != static_cast<int>(halves))
                    node["ratio"].refuse(say("recipe.ratio_steps", "the ratio is from 3.0 to 6.5, in steps of 0.5"));
                require_within(node["volume"], say("recipe.lcd_voltage", "the LCD voltage"), it.volts(),
                               it.absolute_max_v, Unit::volt);
            })};
}

Fields axis_fields(RasterAxis& it, const int& shown) {
    constexpr int longest = 2048;
    return {
        field("total", it.total, say("key.raster_total", "Total")).within(1, longest).then([&](const TomlNode& node) {
            node.integer(shown + 1, longest);
        }),
        field("back_porch", it.back_porch, say("key.back_porch", "Before the first pixel"))
            .within(1, longest)
            .then([&](const TomlNode& node) { node.integer(1, it.total - shown); })};
}

Fields raster_fields(Raster& it, const Panel& panel) {
    return {field("clock_mhz", it.clock_mhz, say("key.pixel_clock", "Pixel clock")).in("MHz").within(1, 50),
            table("horizontal", say("key.raster_line", "Clocks in a line"), axis_fields(it.horizontal, panel.columns))
                .shown(Key::Layout::side_by_side),
            table("vertical", say("key.raster_frame", "Lines in a frame"), axis_fields(it.vertical, panel.rows))
                .shown(Key::Layout::side_by_side)};
}

RegisterWrite read_register(const TomlNode& line, Chip chip) {
    const std::vector<std::uint8_t> bytes = line.bytes();
    if (chip == Chip::hx8238d && bytes.size() != 3)
        line.refuse(say("recipe.register_of_three", "a register of this controller is [index, high byte, low byte]"));
    return {bytes.front(), {bytes.begin() + 1, bytes.end()}};
}

Fields chip_fields(Controller& it, const Module& module) {
    using enum Chip;
    return {field("chip", it.chip, say("key.chip", "Chip")).then([&](const TomlNode& node) {
                check_chip(node, it.chip, module.panel);
            }),
            citation_fields(it.citation),
            mounting_field(it.mounting, module),
            table("regulator", it.regulator, say("key.regulator", "Regulator"), regulator_fields)
                .when("chip", spelt(st7565r, st7567a)),
            table("raster", say("key.raster", "Video raster"), raster_fields(it.raster, module.panel))
                .when("chip", spelt(hx8238d)),
            parsed("registers", say("key.registers", "Start-up listing"),
                   [&](const TomlNode& line) { it.registers.push_back(read_register(line, it.chip)); })
                .as(Key::Type::bytes)
                .list()
                .optional()
                .when("chip", spelt(st7789h2, hx8238d))
                .help(say("help.registers", "Each is a register, then its values"))};
}

Field time_field(std::string name, double& member, Message label) {
    return field(std::move(name), member, std::move(label)).as(Key::Type::whole).in("ns").within(0, 100'000);
}

Fields interface_fields(Interface& it, const Module& module) {
    using enum BusKind;
    BusTiming& time = it.timing;
    const auto check_bus = [&](const TomlNode& node) {
        const Chip chip = module.controller.chip;
        if (std::ranges::count(facts_of(chip).buses, it.bus) == 0)
            node.refuse(say("recipe.no_driver_for_bus", "the {} has no driver for the {} bus", text::name_of(chip),
                            text::name_of(it.bus)));
        if (std::ranges::count(module.interfaces, it.bus, &Interface::bus) > 0)
            node.refuse(say("recipe.bus_twice", "this bus is listed twice"));
    };
    return {field("bus", it.bus, say("key.bus", "Bus")).then(check_bus),
            citation_fields(it.citation),
            i2c_address_field(it.i2c_address).when("bus", spelt(i2c)),
            time_field("cycle_ns", time.cycle_ns, say("key.bus_cycle", "Shortest cycle")),
            Fields{time_field("pulse_ns", time.pulse_ns, say("key.bus_pulse", "Pulse"))
                       .optional()
                       .help(say("help.bus_pulse", "The strobe's active part, or a serial clock's high part")),
                   time_field("rest_ns", time.rest_ns, say("key.bus_rest", "Rest between pulses")).optional(),
                   time_field("setup_ns", time.setup_ns, say("key.address_setup", "Address set-up"))
                       .optional()
                       .help(say("help.address_lines", "Of the select and address lines")),
                   time_field("hold_ns", time.hold_ns, say("key.address_hold", "Address hold"))
                       .optional()
                       .help(say("help.address_lines", "Of the select and address lines")),
                   time_field("data_setup_ns", time.data_setup_ns, say("key.data_setup", "Data set-up"))
                       .optional()
                       .help(say("help.data_setup", "Before the data are latched"))}
                .when("bus", spelt(i8080, m6800, spi_4, spi_3, spi_frames)),
            Fields{time_field("access_ns", time.access_ns, say("key.read_access", "Read access"))
                       .optional()
                       .help(say("help.read_access", "Until the data are valid")),
                   time_field("busy_ns", time.busy_ns, say("key.bus_busy", "Busy after each byte")).optional(),
                   field("select_high", it.select_high, say("key.select_high", "Chip select is active high"))}
                .when("bus", spelt(i8080, m6800)),
            time_field("read_cycle_ns", time.read_cycle_ns, say("key.read_cycle", "Shortest read cycle"))
                .optional()
                .when("bus", spelt(spi_4, spi_3, spi_frames))};
}

Fields touch_fields(Touch& it) {
    return {field("chip", it.chip, say("key.chip", "Chip"))
                .suggested(Document::of_text(std::string(text::name_of(it.chip)))),
            i2c_address_field(it.i2c_address),
            field("columns", it.columns, say("key.counts_across", "Counts across")).within(2, 2048),
            field("rows", it.rows, say("key.counts_down", "Counts down")).within(2, 2048),
            mirror_fields(it.mirror_columns, it.mirror_rows),
            citation_fields(it.citation)};
}

}  // namespace

Field mounting_field(Mounting& mounting, const Module& module) {
    using enum Chip;
    const auto fields_of = [&](Mounting& it) -> Fields {
        const ChipFacts facts = facts_of(module.controller.chip);
        const auto at_most = [](int room) { return [room](const TomlNode& node) { node.integer(0, room); }; };
        return {Fields{mirror_fields(it.mirror_columns, it.mirror_rows),
                       field("inverted", it.inverted, say("key.inverted", "Invert the picture")),
                       field("first_column", it.first_column, say("key.first_column", "First column in RAM"))
                           .optional()
                           .then(at_most(facts.ram_columns - module.panel.columns))}
                    .when("controller.chip", spelt(st7565r, st7567a, st7789h2)),
                field("first_row", it.first_row, say("key.first_row", "First row in RAM"))
                    .optional()
                    .then(at_most(facts.ram_rows - module.panel.rows))
                    .when("controller.chip", spelt(st7789h2)),
                field("swap_halves", it.swap_halves, say("key.swap_halves", "Swap the halves"))
                    .when("controller.chip", spelt(sbn0064g))};
    };
    return table("mounting", mounting, say("key.mounting", "Mounting"), fields_of)
        .optional()
        .when("controller.chip", spelt(st7565r, st7567a, sbn0064g, st7789h2));
}

Fields controller_fields(Module& module) {
    return {
        table("controller", say("key.controller", "Controller"), chip_fields(module.controller, module))
            .help(say("help.controller", "A wrong mounting gives a mirrored or shifted picture on every unit.")),
        table("interface", module.interfaces, say("key.interfaces", "Interfaces"),
              [&](Interface& it) { return interface_fields(it, module); })
            .help(say("help.interfaces",
                      "The first is used, unless the bench file chooses another. Times are the vendor's least ones.")),
        table("touch", module.touch, say("key.touch", "Touch"), touch_fields)
            .help(say("help.touch", "The counts are those that span the active area."))};
}

}  // namespace lcmqa::recipes
