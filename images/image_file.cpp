#include "images/image_file.hpp"

#include "images/bit_depth.hpp"
#include "images/codecs.hpp"
#include "text/files.hpp"
#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>
#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <array>

namespace lcmqa::images {
namespace {

using namespace std::string_view_literals;

constexpr std::int64_t most_pixels = 160'000'000;
constexpr std::int64_t longest_side = 65'000;
constexpr std::size_t largest_file = 512 * text::mebibyte;

/// What phones, scanners and chat programs make of a picture.
void refuse_known_format(std::string_view bytes) {
    const auto has = [&](std::size_t at, std::string_view mark) {
        return bytes.size() >= at && bytes.substr(at).starts_with(mark);
    };
    const auto refuse = [](const Message& format,
                           const Message& remedy = say("image.export_jpeg_png", "Export it as JPEG or PNG.")) {
        throw BadImage(say("image.cannot_read", "it is {}, which cannot be read. {}", format, remedy));
    };
    if (has(4, "ftyphe") || has(4, "ftypmif1") || has(4, "ftypmsf1"))
        refuse(say("image.heic_picture", "a HEIC picture"),
               say("image.export_jpeg_set",
                   "Export it as JPEG, or set the phone's camera to save JPEG ('Most Compatible')."));
    if (has(4, "ftypavi"))
        refuse(say("image.avif_picture", "an AVIF picture"));
    if (has(4, "ftyp"))
        refuse(say("image.video", "a video"),
               say("image.take_still_photograph", "Take a still photograph, and save it as JPEG or PNG."));
    if (has(0, "RIFF") && has(8, "WEBP"))
        refuse(say("image.webp_picture", "a WebP picture"));
    if (has(0, "%PDF"))
        refuse(say("image.pdf_document", "a PDF document"),
               say("image.use_original_photograph", "Use the original photograph, or export the page as PNG."));
    if (has(0, "GIF8"))
        refuse(say("image.gif_picture", "a GIF picture"));
    if (has(0, "\xFF\x0A") || has(4, "JXL "))
        refuse(say("image.jpeg_xl_picture", "a JPEG XL picture"));
}

Decoded decode_by_signature(std::string_view bytes) {
    if (bytes.empty())
        throw BadImage(say("image.file_empty", "the file is empty"));
    if (bytes.starts_with("\x89PNG"))
        return decode_png(bytes);
    if (bytes.starts_with("\xFF\xD8"))
        return decode_jpeg(bytes);
    for (const std::string_view signature : {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv})
        if (bytes.starts_with(signature))
            return decode_tiff(bytes);
    if (bytes.starts_with("BM"))
        return decode_bmp(bytes);
    if (bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6')
        return decode_netpbm(bytes);
    refuse_known_format(bytes);
    if (is_xbm(bytes))
        return decode_xbm(bytes);
    throw BadImage(say("image.not_png_jpeg", "it is not a PNG, JPEG, TIFF, BMP, PBM, PGM, PPM or XBM picture"));
}

cv::Mat over_white(const cv::Mat& bgra) {
    const double white = bgra.depth() == CV_8U ? 255 : 65535;
    cv::Mat colour;
    cv::Mat alpha;
    cv::cvtColor(bgra, colour, cv::COLOR_BGRA2BGR);
    cv::extractChannel(bgra, alpha, 3);
    cv::cvtColor(alpha, alpha, cv::COLOR_GRAY2BGR);
    cv::Mat ink;
    cv::multiply(cv::Scalar::all(white) - colour, alpha, ink, 1 / white);
    return cv::Scalar::all(white) - ink;
}

cv::Mat upright(cv::Mat pixels, int orientation) {
    if (orientation < 2 || orientation > 8)
        return pixels;
    // Orientations 5 to 8 are 1 to 4 with rows and columns exchanged.
    if (orientation > 4)
        pixels = pixels.t();
    const int flips = (orientation - 1) % 4;
    if (flips != 0)
        cv::flip(pixels, pixels, flips == 1 ? 1 : flips == 2 ? -1 : 0);
    return pixels;
}

cv::Mat eight_bits(const cv::Mat& picture) {
    if (picture.depth() == CV_8U)
        return picture;
    cv::Mat narrow;
    picture.convertTo(narrow, CV_8U, 1.0 / 257);
    return narrow;
}

std::optional<Format> named_format(const std::filesystem::path& file) {
    constexpr std::pair<std::string_view, Format> endings[] = {{".png", Format::png},   {".jpg", Format::jpeg},
                                                               {".jpeg", Format::jpeg}, {".tif", Format::tiff},
                                                               {".tiff", Format::tiff}, {".bmp", Format::bmp}};
    for (const auto& [ending, format] : endings)
        if (text::same_name(file.extension().string(), ending))
            return format;
    return std::nullopt;
}

Decoded decode_as_stored(std::string_view bytes, const std::string& name) {
    try {
        Decoded image = decode_by_signature(bytes);
        image.pixels =
            upright(image.pixels.channels() == 4 ? over_white(image.pixels) : image.pixels, image.orientation);
        return image;
    } catch (const BadImage& error) {
        throw text::InputError(headed(name, text::message_of(error)));
    }
}

}  // namespace

void check_size(std::int64_t width, std::int64_t height) {
    if (width < 1 || height < 1)
        throw BadImage(say("image.picture_no_pixels", "the picture has no pixels"));
    if (width > longest_side || height > longest_side || width * height > most_pixels)
        throw BadImage(say("image.pixels_too_large",
                           "{} × {} pixels is too large (at most {} megapixels, and {} a side)", width, height,
                           most_pixels / 1'000'000, longest_side));
}

Decoded read_as_stored(const std::filesystem::path& file) {
    return decode_as_stored(text::read_bytes(file, largest_file), file.string());
}

cv::Mat decode(std::string_view bytes, const std::string& name, text::Warnings* warnings) {
    Decoded image = decode_as_stored(bytes, name);
    if (!image.doubt.empty())
        text::warn(warnings, headed(name, image.doubt));
    fill_sixteen_bits({&image.pixels, 1}, image.stated_bits, name, warnings);
    return image.pixels;
}

cv::Mat read_image(const std::filesystem::path& file, text::Warnings* warnings) {
    return decode(text::read_bytes(file, largest_file), file.string(), warnings);
}

std::string encode(const cv::Mat& picture, Format format) {
    if (picture.empty() || (picture.channels() != 1 && picture.channels() != 3) ||
        (picture.depth() != CV_8U && picture.depth() != CV_16U))
        throw std::invalid_argument("Only a grey or BGR picture of 8 or 16 bits can be encoded");
    if (format == Format::png)
        return encode_png(picture);
    if (format == Format::tiff)
        return encode_tiff(picture);
    return format == Format::jpeg ? encode_jpeg(eight_bits(picture)) : encode_bmp(eight_bits(picture));
}

bool has_picture_ending(const std::filesystem::path& file) {
    const auto is_it = [&](std::string_view ending) { return text::same_name(file.extension().string(), ending); };
    return named_format(file) || std::ranges::any_of(std::array{".pbm", ".pgm", ".ppm", ".pnm", ".xbm"}, is_it);
}

Format format_of(const std::filesystem::path& file) {
    if (const auto format = named_format(file))
        return *format;
    throw text::InputError(
        say("image.picture_name_must", "{}: a picture's name must end in .png, .jpg, .tif or .bmp", file.string()));
}

void write_image(const std::filesystem::path& file, const cv::Mat& picture) {
    text::write_bytes(file, encode(picture, format_of(file)));
}

cv::Mat to_grey(const cv::Mat& picture) {
    if (picture.channels() == 1)
        return picture;
    cv::Mat grey;
    cv::cvtColor(picture, grey, cv::COLOR_BGR2GRAY);
    return grey;
}

}  // namespace lcmqa::images
