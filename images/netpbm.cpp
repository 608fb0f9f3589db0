#include "images/codecs.hpp"

#include <opencv2/imgproc.hpp>

#include <charconv>

// PBM, PGM and PPM: P1 to P3 hold their pixels as text, and P4 to P6 as bytes.

namespace lcmqa::images {
namespace {

class NetpbmReader {
public:
    explicit NetpbmReader(std::string_view bytes) : rest_(bytes) {}

    std::size_t left() const { return rest_.size(); }

    int number(std::size_t most_digits = 9) {
        skip_gap();
        require(1);
        unsigned value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + std::min(most_digits, left()), value);
        if (error != std::errc{})
            throw BadImage(say("netpbm.number_missing", "the PBM, PGM or PPM is damaged: a number is missing"));
        rest_.remove_prefix(end - rest_.data());
        return static_cast<int>(value);
    }

    int byte() {
        require(1);
        const int value = static_cast<uchar>(rest_.front());
        rest_.remove_prefix(1);
        return value;
    }

    /// One white-space character ends the header. A program on Windows may have made two of it.
    void end_header(std::size_t pixel_bytes) {
        if (rest_.starts_with("\r\n") && left() == pixel_bytes + 2)
            byte();
        byte();
    }

    void require(std::size_t bytes) const {
        if (left() < bytes)
            throw BadImage(say("netpbm.cut_short", "the PBM, PGM or PPM is damaged: the file is cut short"));
    }

    void skip_gap() {
        while (!rest_.empty() && std::string_view(" \t\r\n\v\f#").find(rest_.front()) != std::string_view::npos)
            rest_.remove_prefix(rest_.front() == '#' ? std::min(rest_.find_first_of("\r\n"), left()) : 1);
    }

private:
    std::string_view rest_;
};

/// A set bit is black.
cv::Mat read_bits(NetpbmReader& reader, cv::Size size, bool is_text) {
    const std::size_t bytes = std::size_t(is_text ? size.width : (size.width + 7) / 8) * size.height;
    if (!is_text)
        reader.end_header(bytes);
    reader.require(bytes);
    cv::Mat1b pixels(size);
    for (int y = 0; y < size.height; ++y)
        for (int x = 0, byte = 0; x < size.width; ++x) {
            if (!is_text && x % 8 == 0)
                byte = reader.byte();
            pixels(y, x) = (is_text ? reader.number(1) : byte >> (7 - x % 8) & 1) != 0 ? 0 : 255;
        }
    return pixels;
}

Decoded read_levels(NetpbmReader& reader, cv::Size size, int channels, bool is_text) {
    const int white = reader.number();
    if (white < 1 || white > 65535)
        throw BadImage(say("netpbm.bad_largest_value",
                           "the PBM, PGM or PPM is damaged: its largest value must be from 1 to 65535"));
    const bool is_wide = white > 255;
    const std::size_t bytes = std::size_t(size.area()) * channels * (is_wide && !is_text ? 2 : 1);
    if (!is_text)
        reader.end_header(bytes);
    reader.require(bytes);
    cv::Mat1w samples(size.height, size.width * channels);
    for (ushort& sample : samples) {
        int value = is_text ? reader.number() : reader.byte();
        if (is_wide && !is_text)
            value = value << 8 | reader.byte();
        if (value > white)
            throw BadImage(
                say("netpbm.pixel_too_large",
                    "the PBM, PGM or PPM is damaged: a pixel is above the largest value that its header gives"));
        sample = static_cast<ushort>(value);
    }
    cv::Mat pixels;
    cv::Mat(samples).reshape(channels).convertTo(pixels, is_wide ? CV_16U : CV_8U, (is_wide ? 65535.0 : 255.0) / white);
    if (channels == 3)
        cv::cvtColor(pixels, pixels, cv::COLOR_RGB2BGR);
    // Libraries write 65535 for any 16-bit array, so that value says nothing.
    return {.pixels = pixels, .stated_bits = white == 65535 ? 0 : 16};
}

}  // namespace

Decoded decode_netpbm(std::string_view bytes) {
    const int kind = (bytes[1] - '1') % 3;
    const bool is_text = bytes[1] <= '3';
    NetpbmReader reader(bytes.substr(2));
    const int width = reader.number();
    const int height = reader.number();
    check_size(width, height);
    Decoded image = kind == 0 ? Decoded{read_bits(reader, {width, height}, is_text)}
                              : read_levels(reader, {width, height}, kind == 1 ? 1 : 3, is_text);
    reader.skip_gap();
    if (reader.left() > 0)
        image.doubt = say("netpbm.more_pixels",
                          "the file holds more than one picture, or more pixels than its header says. Only the first "
                          "picture is used.");
    return image;
}

}  // namespace lcmqa::images
