#pragma once

#include "inspection/vision/photo/sharp_marks.hpp"

namespace lcmqa::inspection {

/// Broad, faint patches outside the `claimed` pixels, as unproven mura: in one photograph, a patch may as well be a
/// reflection. A `tolerance` of 1 finds what people only just notice.
std::vector<PhotoMark> find_photo_blotches(const GreyPhoto& photo, const cv::Mat1b& claimed, double tolerance);

}  // namespace lcmqa::inspection
