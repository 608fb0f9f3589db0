#pragma once

#include "text/warnings.hpp"

#include <opencv2/core/mat.hpp>

#include <filesystem>
#include <string>
#include <string_view>

// A picture has one channel (grey) or three (blue, green, red), of 8 or 16 bits.
// Each function throws InputError with the file's name and the cause.

namespace lcmqa::images {

enum class Format { png, jpeg, tiff, bmp };

/// PNG, JPEG, TIFF, BMP, PBM, PGM, PPM or XBM, whatever the file is called. The picture is turned upright as its camera
/// noted, and what is transparent becomes white. Fewer bits at the low end of 16 are moved up: see bit_depth.hpp.
cv::Mat read_image(const std::filesystem::path& file, text::Warnings* warnings = nullptr);

/// The same from memory. `name` stands for the picture in messages.
cv::Mat decode(std::string_view bytes, const std::string& name, text::Warnings* warnings = nullptr);

/// JPEG and BMP keep only the upper 8 of 16 bits.
std::string encode(const cv::Mat& picture, Format format);

bool has_picture_ending(const std::filesystem::path& file);
/// The format that a file's ending names.
Format format_of(const std::filesystem::path& file);

void write_image(const std::filesystem::path& file, const cv::Mat& picture);

cv::Mat to_grey(const cv::Mat& picture);

}  // namespace lcmqa::images
