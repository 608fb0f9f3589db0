#include "images/codecs.hpp"

#include <opencv2/imgproc.hpp>

#include <array>

namespace lcmqa::images {
namespace {

constexpr std::size_t file_header_size = 14;
constexpr std::size_t info_header_size = 40;

std::string_view part(std::string_view bytes, std::size_t at, std::size_t size) {
    if (at > bytes.size() || size > bytes.size() - at)
        throw BadImage(say("bmp.cut_short", "the BMP is damaged: the file is cut short"));
    return bytes.substr(at, size);
}

std::uint32_t field(std::string_view bytes, std::size_t at, std::size_t size = 4) {
    std::uint32_t value = 0;
    int shift = 0;
    for (const char byte : part(bytes, at, size)) {
        value |= std::uint32_t{static_cast<std::uint8_t>(byte)} << shift;
        shift += 8;
    }
    return value;
}

std::size_t padded_row_size(std::size_t width, std::size_t bits) {
    return (width * bits + 31) / 32 * 4;
}

bool has_plain_layout(std::string_view bytes, std::uint32_t bits) {
    constexpr std::uint32_t uncompressed = 0;
    constexpr std::uint32_t masked = 3;
    const std::uint32_t compression = field(bytes, 30);
    if (compression == masked)
        return bits == 32 && field(bytes, 54) == 0xFF0000 && field(bytes, 58) == 0xFF00 && field(bytes, 62) == 0xFF;
    return compression == uncompressed && (bits == 1 || bits == 4 || bits == 8 || bits == 24 || bits == 32);
}

}  // namespace

Decoded decode_bmp(std::string_view bytes) {
    const std::size_t header_size = field(bytes, file_header_size);
    const std::uint32_t bits = field(bytes, 28, 2);
    if (header_size < info_header_size || !has_plain_layout(bytes, bits))
        throw BadImage(say("bmp.only_uncompressed_bmp",
                           "only an uncompressed BMP of 1, 4, 8, 24 or 32 bits can be read. Save it as PNG"));
    const std::int64_t width = static_cast<std::int32_t>(field(bytes, 18));
    const std::int64_t signed_height = static_cast<std::int32_t>(field(bytes, 22));
    const std::int64_t height = std::abs(signed_height);
    check_size(width, height);
    const std::size_t row_size = padded_row_size(width, bits);
    const std::string_view rows = part(bytes, field(bytes, 10), row_size * height);

    std::array<cv::Vec3b, 256> palette{};
    if (bits <= 8) {
        const std::size_t listed = field(bytes, 46);
        for (std::size_t i = 0; i < std::min(listed == 0 ? palette.size() : listed, std::size_t{1} << bits); ++i)
            std::copy_n(part(bytes, file_header_size + header_size + 4 * i, 4).data(), 3, palette.at(i).val);
    }

    cv::Mat3b pixels(static_cast<int>(height), static_cast<int>(width));
    for (int y = 0; y < pixels.rows; ++y) {
        // Rows run from the bottom up, unless the height is negative.
        const auto* row = reinterpret_cast<const uchar*>(&rows[row_size * (signed_height < 0 ? y : height - 1 - y)]);
        for (int x = 0; x < pixels.cols; ++x) {
            const std::size_t bit = std::size_t{bits} * x;
            const uchar* at = row + bit / 8;
            pixels(y, x) = bits > 8 ? cv::Vec3b(at) : palette[*at >> (8 - bits - bit % 8) & ((1U << bits) - 1)];
        }
    }
    return {pixels};
}

std::string encode_bmp(const cv::Mat& picture) {
    cv::Mat colour = picture;
    if (picture.channels() == 1)
        cv::cvtColor(picture, colour, cv::COLOR_GRAY2BGR);
    constexpr std::size_t start = file_header_size + info_header_size;
    const std::size_t row_size = padded_row_size(colour.cols, 24);
    std::string bytes = "BM";
    bytes.resize(start + row_size * colour.rows);
    const auto put = [&](std::size_t at, std::size_t value) {
        for (; value != 0; value >>= 8)
            bytes[at++] = static_cast<char>(value & 0xFF);
    };
    put(2, bytes.size());
    put(10, start);
    put(14, info_header_size);
    put(18, colour.cols);
    put(22, colour.rows);
    put(26, 1);   // planes
    put(28, 24);  // bits a pixel
    for (int y = 0; y < colour.rows; ++y)
        std::copy_n(colour.ptr<char>(y), 3 * colour.cols, &bytes[start + row_size * (colour.rows - 1 - y)]);
    return bytes;
}

}  // namespace lcmqa::images
