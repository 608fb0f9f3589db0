#pragma once

#include "inspection/vision/dots/dot_readings.hpp"

namespace lcmqa::inspection {

/// Dots that should all look alike, one column a dot. A difference of 0.1 is a tenth of the step from blank to full on
/// a monochrome panel, and a tenth of the light on a TFT. Higher is nearer to what the pattern asks for.
struct DotTable {
    recipes::Pattern pattern;
    cv::Mat1f values;
};

/// A TFT has one for each colour that a pattern lights. The two checkers make one of driven dots and one of undriven.
std::vector<DotTable> dot_tables(const DotReadings& dots, const recipes::Panel& panel);

}  // namespace lcmqa::inspection
