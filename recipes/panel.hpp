#pragma once

#include "recipes/citation.hpp"
#include "text/enum_names.hpp"

#include <optional>

namespace lcmqa::recipes {

/// From the top-left corner of the active area: x to the right, y down.
struct PointMm {
    double x = 0;
    double y = 0;
    bool operator==(const PointMm&) const = default;
};

struct SizeMm {
    double width = 0;
    double height = 0;
};

struct RectMm {
    PointMm corner;  // top left
    SizeMm size;

    PointMm centre() const { return {corner.x + size.width / 2, corner.y + size.height / 2}; }
    /// To the nearest micrometre, and with the edge inside.
    bool contains(PointMm point) const;
};

/// A driven dot is dark on a positive panel and light on a negative one.
enum class PanelType { positive, negative, tft };
constexpr auto enum_names(PanelType) {
    return text::names("positive", "negative", "tft");
}
Message label_of(PanelType type);

/// A TFT pixel's sub-pixels, from left to right.
enum class Channel { red, green, blue };
constexpr auto enum_names(Channel) {
    return text::names("R", "G", "B");
}

struct Panel {
    PanelType type = PanelType::positive;
    int columns = 0;
    int rows = 0;
    SizeMm pitch;
    /// The part of the pitch that switches. Vendors give no aperture for a TFT, so there it is the pitch.
    SizeMm dot;
    SizeMm viewing;
    Citation citation;

    bool is_tft() const { return type == PanelType::tft; }
    /// From the first dot's near edge to the last dot's far edge.
    RectMm active_area() const;
    /// Centred on the active area.
    RectMm viewing_area() const;
    /// One dot, or the third of a TFT pixel that a channel takes.
    RectMm dot_area(int row, int col, std::optional<Channel> channel = std::nullopt) const;
};

/// Vendors' limits are compared at this resolution, so that (0.4 + 0.2) / 2 is 0.30 exactly. A half rounds up.
long long micrometres(double mm);

}  // namespace lcmqa::recipes
