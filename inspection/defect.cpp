#include "inspection/defect.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

std::string millimetres(double value, double uncertainty) {
    return uncertainty > 0 ? fmt::format("{:.3f} ± {:.3f} mm", value, uncertainty) : fmt::format("{:.3f} mm", value);
}

}  // namespace

std::string describe_size(const Defect& defect) {
    if (!defect.size)
        return {};
    const DefectSize& size = *defect.size;
    if (defect.kind == recipes::DefectKind::line || is_misshapen_dot(defect.kind))
        return fmt::format("L {}, W {}", millimetres(size.length_mm, size.length_uncertainty_mm),
                           millimetres(size.width_mm, size.width_uncertainty_mm));
    return "Φ " + millimetres(size.diameter_mm(), size.diameter_uncertainty_mm());
}

Message describe_place(const Defect& defect) {
    if (defect.row && defect.col && !is_sized(defect.kind))
        return defect.channel ? say("place.sub_pixel", "row {}, column {} {}", *defect.row, *defect.col,
                                    text::name_of(*defect.channel))
                              : say("place.dot", "row {}, column {}", *defect.row, *defect.col);
    if (defect.kind == recipes::DefectKind::missing_line && (defect.row || defect.col))
        return defect.row ? say("place.row", "row {}", *defect.row) : say("place.column", "column {}", *defect.col);
    return defect.centre ? say("place.point", "x {:.2f}, y {:.2f} mm", defect.centre->x, defect.centre->y) : Message();
}

Message describe(const Defect& defect) {
    std::string kind(text::name_of(defect.kind));
    std::ranges::replace(kind, '_', ' ');
    const Message place = describe_place(defect);
    const Message words = text::listed({text::spelled(label_of(defect.kind), kind), as_is(describe_size(defect)),
                                        place.empty() ? place : say("place.at", "at {}", place)});
    return defect.note.empty() ? words : text::with_aside(words, defect.note);
}

Message defects_counted(std::size_t count) {
    return say_count("count.defect", "{} defect", "{} defects", count);
}

Message found_among(std::size_t count, const Defect& example) {
    return count == 1
               ? say("defect.found", "Found {}.", describe(example))
               : say("defect.found_among", "Found {}, among them {}.", defects_counted(count), describe(example));
}

}  // namespace lcmqa::inspection
