#pragma once

#include "inspection/rules/judgement.hpp"
#include "inspection/vision/find_defects.hpp"

#include <span>

namespace lcmqa::inspection {

/// An 8-bit BGR picture of the module for people, with each defect marked and numbered from 1.
/// A mark's colour and shape tell whether its defect broke a rule, is in doubt, or is allowed.
/// In the list that was judged, `first` defects from elsewhere come before these.
cv::Mat annotate(const Capture& capture, const Findings& findings, std::span<const Breach> breaches,
                 std::size_t first = 0);

/// The same marks on an ordinary photograph, grey or BGR.
cv::Mat annotate_photo(const cv::Mat& photo, const Findings& findings, std::span<const Breach> breaches,
                       std::size_t first = 0);

}  // namespace lcmqa::inspection
