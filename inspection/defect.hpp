#pragma once

#include "recipes/defect_kind.hpp"
#include "recipes/pattern.hpp"

#include <optional>
#include <string>

namespace lcmqa::inspection {

/// The length is the longest extent, or the distance along a line. The width is the extent across it.
/// A misshapen dot's length is along the dot's edge.
struct DefectSize {
    double length_mm = 0;
    double width_mm = 0;
    /// The true size lies within this of the measured one, at about 95% confidence. 0 for a size taken as exact.
    double length_uncertainty_mm = 0;
    double width_uncertainty_mm = 0;

    /// The vendors' Φ.
    double diameter_mm() const { return (length_mm + width_mm) / 2; }
    double diameter_uncertainty_mm() const { return (length_uncertainty_mm + width_uncertainty_mm) / 2; }
    bool operator==(const DefectSize&) const = default;
};

/// In the pixels of the whole frame or photograph.
struct PixelBox {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
    bool operator==(const PixelBox&) const = default;
};

struct Defect {
    recipes::DefectKind kind = recipes::DefectKind::spot;
    std::optional<recipes::PointMm> centre;
    std::optional<DefectSize> size;
    /// Counted from 0. A dot defect has both, and a missing line has one.
    std::optional<int> row;
    std::optional<int> col;
    std::optional<recipes::Channel> channel;

    // What a camera adds.
    std::optional<PixelBox> box;
    /// The frame that shows it best.
    std::optional<recipes::Pattern> seen_in;
    /// Its light against its surroundings': -0.3 is 30% darker.
    std::optional<double> contrast;
    /// Of mura: its mean contrast over the least that people notice in a patch of its area.
    std::optional<double> semu;
    /// For people: the likely cause of a wrong image, say.
    Message note;
    /// It may be the bench's doing, or the module's design. It can give `review`, and never `fail`.
    bool is_unproven = false;

    bool operator==(const Defect&) const = default;
};

/// "Φ 0.253 ± 0.012 mm", "L 2.10 mm, W 0.043 mm", or nothing for a defect without a size.
std::string describe_size(const Defect& defect);

/// "x 3.50, y 2.50 mm", "row 3, column 17 G", or nothing for a defect of the whole picture.
Message describe_place(const Defect& defect);

/// "spot, Φ 0.253 mm, at x 3.50, y 2.50 mm".
Message describe(const Defect& defect);

/// "2 defects".
Message defects_counted(std::size_t count);

/// "Found spot, Φ 0.253 mm.", or "Found 2 defects, among them spot, Φ 0.253 mm."
Message found_among(std::size_t count, const Defect& example);

}  // namespace lcmqa::inspection
