#pragma once

#include "inspection/vision/dots/dot_tables.hpp"
#include "inspection/vision/search/scene.hpp"

#include <functional>

namespace lcmqa::inspection {

/// Dots that differ from their neighbours in any one pattern, although nothing found so far lies on them.
/// Those that touch are one defect.
std::vector<Defect> find_odd_dots(const Scene& scene, const std::vector<DotTable>& tables, const cv::Mat1b& left_out,
                                  const std::function<bool(cv::Point dot)>& is_in_view);

}  // namespace lcmqa::inspection
