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
        return fmt::format("row {}, column {}{}{}", *defect.row, *defect.col, defect.channel ? " " : "",
                           defect.channel ? text::name_of(*defect.channel) : "");
    if (defect.kind == recipes::DefectKind::missing_line && (defect.row || defect.col))
        return defect.row ? fmt::format("row {}", *defect.row) : fmt::format("column {}", *defect.col);
    return defect.centre ? fmt::format("x {:.2f}, y {:.2f} mm", defect.centre->x, defect.centre->y) : "";
}

Message describe(const Defect& defect) {
    std::string words(text::name_of(defect.kind));
    std::ranges::replace(words, '_', ' ');
    if (const std::string size = describe_size(defect); !size.empty())
        words += ", " + size;
    if (const std::string place = describe_place(defect); !place.empty())
        words += ", at " + place;
    if (!defect.note.empty())
        words += " (" + defect.note + ")";
    return words;
}

}  // namespace lcmqa::inspection
