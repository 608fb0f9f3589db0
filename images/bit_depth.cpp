#include "images/bit_depth.hpp"

#include <fmt/core.h>
#include <opencv2/core.hpp>

#include <bit>

namespace lcmqa::images {
namespace {

struct BitsInUse {
    /// Every bit that any pixel has.
    unsigned any = 0;
    /// Whether each pixel's two bytes are equal, as when 8 bits were stretched to 16.
    bool is_stretched = true;
};

/// Stops early at a pixel that needs all 16 bits.
BitsInUse bits_in_use(std::span<const cv::Mat> pictures) {
    constexpr unsigned above_fourteen_bits = 1U << 14;
    unsigned any = 0;
    unsigned unequal = 0;
    for (const cv::Mat& picture : pictures)
        for (int y = 0; y < picture.rows && any < above_fourteen_bits; ++y)
            for (const unsigned value :
                 std::span(picture.ptr<ushort>(y), std::size_t(picture.cols) * picture.channels())) {
                any |= value;
                unequal |= (value ^ value >> 8) & 0xFF;
            }
    return {any, unequal == 0};
}

int likely_bits(BitsInUse used) {
    const int highest = static_cast<int>(std::bit_width(used.any));
    // Below 128, the picture is dark at any depth.
    if (highest < 8 || highest > 14 || used.is_stretched)
        return 16;
    // Low bits that are never set show that the values were moved up already: from 8 bits to this depth, or from
    // the sensor's to 16.
    const int unused = std::countr_zero(used.any) / 2 * 2;
    if (highest <= unused + 8)
        return std::min(16, unused + 8);
    return unused > 0 && highest > 12 ? 16 : highest + highest % 2;
}

}  // namespace

void fill_sixteen_bits(std::span<cv::Mat> pictures, int stated_bits, const std::string& name,
                       text::Warnings* warnings) {
    if (pictures.front().depth() != CV_16U || stated_bits == 16)
        return;
    const BitsInUse used = bits_in_use(pictures);
    const int bits = stated_bits > 0 ? stated_bits : likely_bits(used);
    // A file that states 12 bits may well hold them at the high end.
    if (bits == 16 || used.any >> bits != 0)
        return;
    for (cv::Mat& picture : pictures)
        picture *= 1 << (16 - bits);
    if (stated_bits == 0)
        text::warn(warnings, say("bit_depth.no_pixel_above",
                                 "{}: no pixel is above {}, so it is read as {} bits in a 16-bit file. If the "
                                 "camera gives 16 bits, take the picture again with more light.",
                                 name, (1 << bits) - 1, bits));
}

}  // namespace lcmqa::images
