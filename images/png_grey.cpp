#include "images/codecs.hpp"
#include "inspection/vision/maths/huge_pages.hpp"

#include <libdeflate.h>

#include <memory>
#include <vector>

// libpng inflates with zlib, a row at a time. libdeflate takes a whole frame at once, and is much the faster.

namespace lcmqa::images {
namespace {

constexpr std::size_t signature_size = 8;
constexpr std::size_t framing_size = 12;  // length, type and checksum

std::uint32_t big_endian(std::string_view bytes, std::size_t at) {
    std::uint32_t value = 0;
    for (const char byte : bytes.substr(at, 4))
        value = value << 8 | static_cast<std::uint8_t>(byte);
    return value;
}

struct GreyPng {
    std::uint32_t width = 0;
    std::uint32_t height = 0;
    int bytes_per_pixel = 0;
    std::vector<std::string_view> deflated;
};

std::optional<GreyPng> read_chunks(std::string_view bytes) {
    GreyPng png;
    for (std::size_t at = signature_size; at + framing_size <= bytes.size();) {
        const std::size_t size = big_endian(bytes, at);
        if (size > bytes.size() - at - framing_size ||
            libdeflate_crc32(0, &bytes[at + 4], size + 4) != big_endian(bytes, at + 8 + size))
            return std::nullopt;
        const std::string_view type = bytes.substr(at + 4, 4);
        const std::string_view data = bytes.substr(at + 8, size);
        if (type == "IHDR") {
            // After the depth come colour type, compression, filter method and interlacing, all 0 in a plain frame.
            if (size != 13 || (data[8] != 8 && data[8] != 16) || big_endian(data, 9) != 0)
                return std::nullopt;
            png = {big_endian(data, 0), big_endian(data, 4), data[8] / 8};
        } else if (png.bytes_per_pixel == 0 || type == "tRNS" || type == "eXIf") {
            return std::nullopt;
        } else if (type == "IDAT") {
            png.deflated.push_back(data);
        } else if (type == "IEND") {
            return png;
        }
        at += size + framing_size;
    }
    return std::nullopt;
}

cv::Mat1b joined(const std::vector<std::string_view>& parts) {
    std::size_t size = 0;
    for (const std::string_view part : parts)
        size += part.size();
    cv::Mat1b whole = inspection::frame_sized({static_cast<int>(size), 1}, CV_8U);
    uchar* end = whole.data;
    for (const std::string_view part : parts)
        end = std::copy_n(reinterpret_cast<const uchar*>(part.data()), part.size(), end);
    return whole;
}

int paeth(int left, int above, int corner) {
    const int from_left = std::abs(above - corner);
    const int from_above = std::abs(left - corner);
    const int from_corner = std::abs(left + above - 2 * corner);
    if (from_left <= from_above && from_left <= from_corner)
        return left;
    return from_above <= from_corner ? above : corner;
}

/// Each of a pixel's bytes is predicted from the same byte of its neighbours.
template <typename Predict>
void add_prediction(const uchar* stored, const uchar* above, uchar* row, int size, int stride, Predict predict) {
    for (int lane = 0; lane < stride; ++lane) {
        uchar left = 0;
        uchar corner = 0;
        for (int i = lane; i < size; i += stride) {
            left = static_cast<uchar>(stored[i] + predict(left, above[i], corner));
            corner = above[i];
            row[i] = left;
        }
    }
}

bool unfilter(int filter, const uchar* stored, const uchar* above, uchar* row, int size, int stride) {
    const auto with = [&](auto predict) {
        add_prediction(stored, above, row, size, stride, predict);
        return true;
    };
    switch (filter) {
    case 0:
        return with([](int, int, int) { return 0; });
    case 1:
        return with([](int left, int, int) { return left; });
    case 2:
        return with([](int, int up, int) { return up; });
    case 3:
        return with([](int left, int up, int) { return (left + up) / 2; });
    case 4:
        return with([](int left, int up, int corner) { return paeth(left, up, corner); });
    default:
        return false;
    }
}

}  // namespace

std::optional<std::string_view> png_chunk(std::string_view bytes, std::string_view type) {
    for (std::size_t at = signature_size; at + framing_size <= bytes.size() && bytes.substr(at + 4, 4) != "IDAT";
         at += framing_size + big_endian(bytes, at))
        if (bytes.substr(at + 4, 4) == type)
            return bytes.substr(at + 8, big_endian(bytes, at));
    return std::nullopt;
}

std::optional<cv::Mat> decode_plain_grey_png(std::string_view bytes) {
    const auto png = read_chunks(bytes);
    if (!png)
        return std::nullopt;
    check_size(png->width, png->height);
    const int rows = static_cast<int>(png->height);
    const int row_size = static_cast<int>(png->width) * png->bytes_per_pixel;

    // Each stored row starts with its filter's number. The rows close up as they are unfiltered, in the same memory.
    cv::Mat1b memory = inspection::frame_sized({rows * (row_size + 1), 1}, CV_8U);
    const cv::Mat1b deflated = joined(png->deflated);
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!inflater || libdeflate_zlib_decompress(inflater.get(), deflated.data, deflated.total(), memory.data,
                                                memory.total(), nullptr) != LIBDEFLATE_SUCCESS)
        return std::nullopt;

    const cv::Mat1b packed = memory.colRange(0, rows * row_size).reshape(1, rows);
    const std::vector<uchar> blank(row_size);
    std::vector<uchar> stored(row_size + 1);
    for (int y = 0; y < rows; ++y) {
        std::copy_n(memory.data + stored.size() * y, stored.size(), stored.begin());
        uchar* row = packed.data + blank.size() * y;
        if (!unfilter(stored[0], &stored[1], y == 0 ? blank.data() : row - row_size, row, row_size,
                      png->bytes_per_pixel))
            return std::nullopt;
    }
    if (png->bytes_per_pixel == 1)
        return packed;

    cv::Mat1w wide = inspection::frame_sized({row_size / 2, rows}, CV_16U);
    auto* values = wide.ptr<ushort>();
    for (std::size_t i = 0, count = wide.total(); i < count; ++i)
        values[i] = static_cast<ushort>(packed.data[2 * i] << 8 | packed.data[2 * i + 1]);
    return wide;
}

}  // namespace lcmqa::images
