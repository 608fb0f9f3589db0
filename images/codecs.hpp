#pragma once

#include <opencv2/core/mat.hpp>

#include <csetjmp>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

// The formats behind image_file.hpp, which adds the file's name to their errors.

#include "text/message.hpp"

namespace lcmqa::images {

class BadImage : public text::Error {
public:
    using Error::Error;
};

struct Decoded {
    /// Grey, BGR or BGRA.
    cv::Mat pixels;
    /// The Orientation tag of TIFF and EXIF: 1 is upright.
    int orientation = 1;
    /// How many of 16 bits the file says are used, or 0.
    int stated_bits = 0;
    /// A warning, without the file's name.
    Message doubt;
};

inline Message more_pictures() {
    return say("image.more_pictures", "the file holds more than one page or picture. Only the first is used.");
}

inline Message cut_short() {
    return say("image.cut_short", "the file is cut short");
}

/// Upright and without transparency, but with its levels as they were stored. Throws InputError.
Decoded read_as_stored(const std::filesystem::path& file);

/// Refuses a size that no camera gives, before any memory is taken for it.
void check_size(std::int64_t width, std::int64_t height);

/// Runs calls into a C library that reports errors by longjmp. `calls` must own nothing with a destructor.
template <typename Calls>
bool survives(std::jmp_buf& landing, Calls calls) {
    if (setjmp(landing) != 0)
        return false;
    calls();
    return true;
}

Decoded decode_png(std::string_view bytes);
Decoded decode_jpeg(std::string_view bytes);
Decoded decode_tiff(std::string_view bytes);
Decoded decode_bmp(std::string_view bytes);
Decoded decode_netpbm(std::string_view bytes);
bool is_xbm(std::string_view bytes);
Decoded decode_xbm(std::string_view bytes);

/// A fast path for camera frames. It gives nothing for any other PNG, or a damaged one.
std::optional<cv::Mat> decode_plain_grey_png(std::string_view bytes);

/// The data of a PNG's chunk that comes before its pixels.
std::optional<std::string_view> png_chunk(std::string_view bytes, std::string_view type);

/// The orientation in an EXIF block that starts with "Exif\0\0".
int exif_orientation(std::string_view block);

std::string encode_png(const cv::Mat& picture);
std::string encode_jpeg(const cv::Mat& picture);
std::string encode_tiff(const cv::Mat& picture);
std::string encode_bmp(const cv::Mat& picture);

}  // namespace lcmqa::images
