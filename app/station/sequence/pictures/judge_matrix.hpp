#pragma once

#include "app/station/sequence/pictures/stored_pictures.hpp"

namespace lcmqa::station {

/// Compares a photographed dot matrix with a bitmap that is not 0 where the dot should be dark. A wrong dot is major.
/// A doubtful one, which is unproven, gives `review`. Throws InputError if the corners leave the dots too small.
JudgedPictures judge_matrix(const cv::Mat& photo, const cv::Mat1b& dark, const inspection::Corners& corners,
                            const recipes::VisionSettings& settings, text::Warnings& warnings);

}  // namespace lcmqa::station
