#pragma once

#include "app/station/test_unit.hpp"
#include "inspection/vision/photo/photo_region.hpp"

// What a person says about a photograph, checked. Each function throws InputError.
namespace lcmqa::station {

/// The region must lie within the photograph, and be large enough to search.
inspection::PhotoRegion checked_region(const cv::Mat& photo, const PhotoRequest& request, const recipes::Panel& panel);

/// Four corners must lie within the photograph, and go clockwise.
inspection::Corners checked_corners(const cv::Mat& photo, const std::array<double, 8>& numbers);

/// Reads a bitmap with one pixel a dot. The result is not 0 where the dot is dark.
cv::Mat1b read_dark_dots(const std::filesystem::path& file, text::Warnings& warnings);

}  // namespace lcmqa::station
