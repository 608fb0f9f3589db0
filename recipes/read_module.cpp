#include "recipes/read_module.hpp"

#include "recipes/read_checklist.hpp"
#include "recipes/read_conditions.hpp"
#include "recipes/read_hardware.hpp"
#include "recipes/read_standard.hpp"
#include "recipes/read_test_plan.hpp"
#include "recipes/read_vision.hpp"
#include "recipes/toml_node.hpp"
#include "text/pattern.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace lcmqa::recipes {
namespace {

SizeMm read_size(const TomlNode& node) {
    const std::vector<TomlNode> sides = node.items();
    if (sides.size() != 2)
        node.refuse("a size is [width, height]");
    return {sides[0].positive(), sides[1].positive()};
}

bool fits_inside(SizeMm inner, SizeMm outer) {
    return micrometres(inner.width) <= micrometres(outer.width) &&
           micrometres(inner.height) <= micrometres(outer.height);
}

/// The camera's scale comes from the pitch, so a slip in it would missize every defect.
void cross_check_active_area(const TomlNode& node, const Panel& panel) {
    constexpr double drawing_tolerance_mm = 0.05;
    const SizeMm stated = read_size(node);
    const SizeMm derived = panel.active_area().size;
    if (std::abs(stated.width - derived.width) > drawing_tolerance_mm ||
        std::abs(stated.height - derived.height) > drawing_tolerance_mm)
        node.refuse(
            fmt::format("the active area is {} × {} mm, but the dots and their pitch make it {:.2f} × {:.2f} mm",
                        stated.width, stated.height, derived.width, derived.height));
}

Panel read_panel(const TomlNode& node) {
    node.allow_keys({"clause", "assumed", "type", "columns", "rows", "pitch_mm", "dot_mm", "active_mm", "viewing_mm"});
    constexpr int fewest_dots = 8;
    constexpr int most_dots = 4096;
    Panel panel{.type = node["type"].choice<PanelType>(),
                .columns = node["columns"].integer(fewest_dots, most_dots),
                .rows = node["rows"].integer(fewest_dots, most_dots),
                .pitch = read_size(node["pitch_mm"]),
                .viewing = read_size(node["viewing_mm"]),
                .citation = node.citation()};
    if (panel.is_tft() && node.find("dot_mm"))
        node["dot_mm"].refuse("a TFT panel takes no 'dot_mm': its pixels fill the pitch");
    panel.dot = panel.is_tft() ? panel.pitch : read_size(node["dot_mm"]);
    if (!fits_inside(panel.dot, panel.pitch))
        node["dot_mm"].refuse("the dot is larger than the pitch");
    if (const auto active = node.find("active_mm"))
        cross_check_active_area(*active, panel);
    if (!fits_inside(panel.active_area().size, panel.viewing))
        node["viewing_mm"].refuse("the viewing area is smaller than the active area");
    return panel;
}

std::string read_serial_pattern(const TomlNode& file) {
    std::string pattern = file.optional_text("serial_pattern");
    try {
        text::matches({}, pattern);
    } catch (const text::InputError& error) {
        file["serial_pattern"].refuse(error.what());
    }
    return pattern;
}

Glass read_glass(const TomlNode& node) {
    node.allow_keys({"clause", "assumed", "size_mm", "thickness_mm", "seal_mm", "ledge_mm", "margin_mm"});
    return {read_size(node["size_mm"]),  node["thickness_mm"].positive(), node["seal_mm"].positive(),
            node["ledge_mm"].positive(), node["margin_mm"].positive(),    node.citation()};
}

void read_workmanship(const TomlNode& file, Module& module, Headings& headings) {
    std::vector<ChecklistItem>& checklist = module.standard.checklist;
    const std::ptrdiff_t of_vendor = std::ssize(checklist);
    for (const TomlNode& node : file.items("checklist")) {
        if (const auto profiles = node.find("profiles"))
            profiles->refuse("a module's own items hold in every profile");
        read_checklist_item(node, checklist, headings);
    }
    std::rotate(checklist.begin(), checklist.begin() + of_vendor, checklist.end());
    if (file.find("glass") || std::ranges::any_of(checklist, [](const auto& item) { return item.chip.has_value(); }))
        module.glass = read_glass(file["glass"]);
}

}  // namespace

Module read_module(const RecipeText& source) {
    const TomlNode file = TomlNode::parse(source.module);
    require_format(file, 1);
    file.allow_keys(
        {"format",      "name",      "vendor",     "description", "specification",    "standard",
         "panel",       "response",  "supply",     "backlight",   "controller",       "interface",
         "touch",       "power_up",  "power_down", "step",        "simulation",       "serial_pattern",
         "glass",       "checklist", "ambient",    "packing",     "reliability_test", "reliability_criterion",
         "not_covered", "vision"});

    Module module{.name = file["name"].text(),
                  .vendor = file["vendor"].text(),
                  .description = file["description"].text(),
                  .specification = file["specification"].text(),
                  .serial_pattern = read_serial_pattern(file),
                  .panel = read_panel(file["panel"]),
                  .vision = read_vision(file),
                  .source = source};
    read_hardware(file, module);
    Headings of_steps;
    module.plan = read_test_plan(file, module, of_steps);
    Headings headings = of_steps;
    module.simulated = read_simulated_unit(file, module);
    module.standard = read_standard(source.standard, source.profile, module.panel.type, headings);
    read_workmanship(file, module, headings);
    read_conditions(file, module);
    for (const TomlNode& node : file.items("not_covered")) {
        node.allow_keys({"name", "clause", "reason"});
        module.not_covered.push_back({node["name"].text(), node["clause"].text(), node["reason"].text()});
    }
    module.source.profile = module.standard.profile;
    for (const Profile& other : module.standard.profiles)
        if (other.name != module.standard.profile)
            read_standard(source.standard, other.name, module.panel.type, headings = of_steps);
    return module;
}

}  // namespace lcmqa::recipes
