#pragma once

#include "recipes/panel.hpp"

#include <vector>

namespace lcmqa::recipes {

/// The sizes by which vendors limit a chip in the glass.
struct Glass {
    SizeMm size;
    /// Of one plate.
    double thickness_mm = 0;
    double seal_mm = 0;
    /// How far the plate with the contacts stands out beyond the other.
    double ledge_mm = 0;
    /// From the edge to the viewing area.
    double margin_mm = 0;
    Citation citation;
};

/// `side` is the length of the edge that the chip lies on.
enum class GlassMeasure { millimetre, side, thickness, seal, ledge, margin };
constexpr auto enum_names(GlassMeasure) {
    return text::names("mm", "a", "t", "k", "L", "m");
}

/// "a / 8", "2 L / 3" or "0.5 mm".
struct ChipBound {
    double times = 1;
    GlassMeasure measure = GlassMeasure::millimetre;
    double divided_by = 1;
};

/// x runs along the edge, y in from it, and z through the glass. A chip fits if it is within each bound that is given.
struct ChipCase {
    std::optional<ChipBound> x;
    std::optional<ChipBound> y;
    std::optional<ChipBound> z;
    /// Without it, any number.
    std::optional<int> allowed;
};

enum class ChipPlace { face, corner, pads, ledge, protrusion };
constexpr auto enum_names(ChipPlace) {
    return text::names("face", "corner", "pads", "ledge", "protrusion");
}
Message label_of(ChipPlace place);

/// A chip takes the first case that it fits.
struct ChipRule {
    ChipPlace place = ChipPlace::face;
    std::vector<ChipCase> cases;
    /// Chips on sides of one length are held to their bound on x together.
    bool adds_lengths = false;
};

double millimetres(const ChipBound& bound, const Glass& glass, bool on_long_side);

/// "x ≤ a / 8 (4.38 mm), z ≤ t (0.55 mm)".
Message describe(const ChipCase& fit, const Glass& glass, bool on_long_side);

}  // namespace lcmqa::recipes
