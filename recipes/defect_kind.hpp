#pragma once

#include "recipes/panel.hpp"

namespace lcmqa::recipes {

enum class DefectKind {
    spot,
    line,
    bubble,
    lit_spot,
    pinhole,
    bite,
    bulge,
    bridge,
    missing_dot,
    bright_dot,
    dark_dot,
    missing_line,
    mura,
    dust,
    wrong_image,
    no_display,
    /// Something visible that no detector could name.
    unexplained
};
constexpr auto enum_names(DefectKind) {
    return text::names("spot", "line", "bubble", "lit_spot", "pinhole", "bite", "bulge", "bridge", "missing_dot",
                       "bright_dot", "dark_dot", "missing_line", "mura", "dust", "wrong_image", "no_display",
                       "unexplained");
}
Message label_of(DefectKind kind);

/// In rising order of gravity.
enum class DefectClass { none, minor, major };
constexpr auto enum_names(DefectClass) {
    return text::names("none", "minor", "major");
}
Message label_of(DefectClass defect_class);

/// A flaw in the edge of a monochrome dot. Its length is along the edge, and its width, which may be more, across it.
constexpr bool is_misshapen_dot(DefectKind kind) {
    using enum DefectKind;
    return kind == bite || kind == bulge || kind == bridge;
}

/// A mark, which is judged by its position and size.
constexpr bool is_sized(DefectKind kind) {
    using enum DefectKind;
    return kind == spot || kind == line || kind == bubble || kind == lit_spot || kind == pinhole ||
           is_misshapen_dot(kind);
}

/// A whole dot or sub-pixel, which is known by its row and column.
constexpr bool is_dot(DefectKind kind) {
    using enum DefectKind;
    return kind == missing_dot || kind == bright_dot || kind == dark_dot;
}

/// No vendor gives a figure for these, so a standard may leave them out.
constexpr bool needs_no_table(DefectKind kind) {
    using enum DefectKind;
    return kind == dust || kind == mura || kind == unexplained;
}

constexpr bool can_occur(DefectKind kind, PanelType type) {
    if (kind == DefectKind::bright_dot || kind == DefectKind::dark_dot)
        return type == PanelType::tft;
    return type != PanelType::tft || (kind != DefectKind::pinhole && !is_misshapen_dot(kind));
}

}  // namespace lcmqa::recipes
