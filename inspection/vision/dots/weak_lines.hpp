#pragma once

#include "inspection/vision/dots/dot_tables.hpp"
#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// Rows or columns, side by side, whose light differs from that of the others.
struct WeakLines {
    bool are_columns = false;
    cv::Rect dots;
    recipes::Pattern pattern = recipes::Pattern::locate;
    /// In the units of a `DotTable`.
    double contrast = 0;
    bool may_be_a_band = false;
};

/// A fault of the drive changes from one line to the next, and runs to an edge of the panel. No backlight, shutter or
/// reflection does both. Those within `left_out` are passed over, and those found are added to it.
std::vector<WeakLines> find_weak_lines(const Scene& scene, const std::vector<DotTable>& tables, cv::Mat1b& left_out);

/// Nothing if they lie under marks found so far.
std::optional<Defect> name_weak_lines(const Scene& scene, const WeakLines& lines);

}  // namespace lcmqa::inspection
