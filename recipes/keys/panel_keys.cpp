#include "recipes/keys/tables.hpp"

#include <cmath>

namespace lcmqa::recipes {
namespace {

bool fits_inside(SizeMm inner, SizeMm outer) {
    return micrometres(inner.width) <= micrometres(outer.width) &&
           micrometres(inner.height) <= micrometres(outer.height);
}

/// The camera's scale comes from the pitch, so a mistake in it would missize every defect.
void check_geometry(const TomlNode& node, const Panel& panel) {
    constexpr double drawing_tolerance_mm = 0.05;
    if (!fits_inside(panel.dot, panel.pitch))
        node["dot_mm"].refuse(say("recipe.dot_above_pitch", "the dot is larger than the pitch"));
    const SizeMm derived = panel.active_area().size;
    const SizeMm stated = node.find("active_mm") ? read_size(node["active_mm"]) : derived;
    if (std::abs(stated.width - derived.width) > drawing_tolerance_mm ||
        std::abs(stated.height - derived.height) > drawing_tolerance_mm)
        node["active_mm"].refuse(
            say("recipe.active_area_differs",
                "the active area is {} × {} mm, but the dots and their pitch make it {:.2f} × {:.2f} mm", stated.width,
                stated.height, derived.width, derived.height));
    if (!fits_inside(derived, panel.viewing))
        node["viewing_mm"].refuse(say("recipe.viewing_area_small", "the viewing area is smaller than the active area"));
}

Fields geometry_fields(Panel& it) {
    return {field("type", it.type, say("key.panel_type", "Type")),
            field("columns", it.columns, say("key.columns", "Columns")).within(8, 4096),
            field("rows", it.rows, say("key.rows", "Rows")).within(8, 4096),
            field("pitch_mm", it.pitch, say("key.pitch", "Dot pitch")).in("mm").then([&](auto&) { it.dot = it.pitch; }),
            field("dot_mm", it.dot, say("key.dot_size", "Dot size"))
                .in("mm")
                .when("type", spelt(PanelType::positive, PanelType::negative)),
            parsed("active_mm", say("key.active_area", "Active area, as a cross-check"), read_size)
                .as(Key::Type::size)
                .in("mm")
                .optional(),
            field("viewing_mm", it.viewing, say("key.viewing_area", "Viewing area")).in("mm"),
            citation_fields(it.citation),
            rule([&](const TomlNode& node) { check_geometry(node, it); })};
}

Fields glass_fields(Glass& it) {
    return {field("size_mm", it.size, say("key.size", "Size")).in("mm"),
            field("thickness_mm", it.thickness_mm, say("key.plate_thickness", "Thickness of one plate, t"))
                .in("mm")
                .positive(),
            field("seal_mm", it.seal_mm, say("key.seal", "Seal, k"))
                .in("mm")
                .positive()
                .help(say("help.seal", "Its width")),
            field("ledge_mm", it.ledge_mm, say("key.ledge", "Ledge, L"))
                .in("mm")
                .positive()
                .help(say("help.ledge", "How far the plate with the contacts stands out")),
            field("margin_mm", it.margin_mm, say("key.margin", "Edge to viewing area, m")).in("mm").positive(),
            citation_fields(it.citation)};
}

}  // namespace

Fields panel_fields(Module& module) {
    return {table("panel", module.panel, say("key.panel", "Geometry"), geometry_fields)
                .help(say("help.panel", "The camera's scale comes from the pitch. Sizes are width × height.")),
            table("glass", module.glass, say("key.glass", "Glass"), glass_fields)
                .optional()
                .help(say("help.glass",
                          "The sizes by which the vendor limits a chip. A checklist that measures chips needs them."))};
}

}  // namespace lcmqa::recipes
