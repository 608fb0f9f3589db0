#pragma once

#include "text/warnings.hpp"

#include <opencv2/core/mat.hpp>

#include <span>
#include <string>

namespace lcmqa::images {

/// Cameras often save 10, 12 or 14 bits at the low end of a 16-bit file. This moves them to the high end, by one
/// factor for all the pictures, so that a dark one among them stays dark.
/// `stated_bits` is what the files say, or 0. With 0, the depth is taken from the brightest pixel, with a warning.
void fill_sixteen_bits(std::span<cv::Mat> pictures, int stated_bits, const std::string& name, text::Warnings* warnings);

}  // namespace lcmqa::images
