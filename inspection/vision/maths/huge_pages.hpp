#pragma once

#include <opencv2/core/mat.hpp>

namespace lcmqa::inspection {

/// An unfilled table of about a frame's size. It asks for 2 MB pages: taking a capture's memory from the system in
/// the usual 4 kB pages is a quarter of all the work.
cv::Mat frame_sized(cv::Size size, int type);

}  // namespace lcmqa::inspection
