#include "images/codecs.hpp"

#include <png.h>

#include <bit>
#include <cstring>

namespace lcmqa::images {
namespace {

constexpr const char* ran_out = "no more bytes";

struct Trouble {
    std::jmp_buf landing{};
    Message message;
};

[[noreturn]] void on_error(png_structp png, png_const_charp message) {
    auto& trouble = *static_cast<Trouble*>(png_get_error_ptr(png));
    trouble.message = std::string_view(message) == ran_out ? cut_short() : as_is(message);
    std::longjmp(trouble.landing, 1);
}

// Warnings concern colour profiles and text, never pixels.
void on_warning(png_structp, png_const_charp) {}

void take_bytes(png_structp png, png_bytep into, std::size_t count) {
    auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
    if (count > rest.size())
        png_error(png, ran_out);
    std::memcpy(into, rest.data(), count);
    rest.remove_prefix(count);
}

void append_bytes(png_structp png, png_bytep bytes, std::size_t count) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<const char*>(bytes), count);
}

struct Reader {
    Trouble trouble;
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &trouble, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    ~Reader() { png_destroy_read_struct(&png, &info, nullptr); }

    template <typename Calls>
    void run(Calls calls) {
        if (!survives(trouble.landing, calls))
            throw BadImage(say("png.damaged", "the PNG is damaged: {}", trouble.message));
    }
};

struct Writer {
    Trouble trouble;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, &trouble, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    ~Writer() { png_destroy_write_struct(&png, &info); }
};

void use_opencv_order(png_structp png) {
    png_set_bgr(png);
    if constexpr (std::endian::native == std::endian::little)
        png_set_swap(png);
}

int orientation_of(const Reader& reader) {
    png_uint_32 size = 0;
    png_bytep exif = nullptr;
    if (png_get_eXIf_1(reader.png, reader.info, &size, &exif) == 0)
        return 1;
    return exif_orientation(std::string("Exif\0\0", 6).append(reinterpret_cast<const char*>(exif), size));
}

Decoded png_pixels(std::string_view bytes) {
    if (auto frame = decode_plain_grey_png(bytes))
        return {*frame};

    Reader reader;
    png_structp png = reader.png;
    png_infop info = reader.info;
    reader.run([&] {
        png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        png_set_read_fn(png, &bytes, take_bytes);
        png_read_info(png, info);
    });
    const png_uint_32 width = png_get_image_width(png, info);
    const png_uint_32 height = png_get_image_height(png, info);
    check_size(width, height);

    int passes = 1;
    reader.run([&] {
        png_set_expand(png);
        if ((png_get_color_type(png, info) & PNG_COLOR_MASK_ALPHA) != 0 || png_get_valid(png, info, PNG_INFO_tRNS) != 0)
            png_set_gray_to_rgb(png);
        use_opencv_order(png);
        passes = png_set_interlace_handling(png);
        png_read_update_info(png, info);
    });
    cv::Mat pixels(static_cast<int>(height), static_cast<int>(width),
                   CV_MAKETYPE(png_get_bit_depth(png, info) == 16 ? CV_16U : CV_8U, png_get_channels(png, info)));
    reader.run([&] {
        for (int pass = 0; pass < passes; ++pass)
            for (int y = 0; y < pixels.rows; ++y)
                png_read_row(png, pixels.ptr(y), nullptr);
        png_read_end(png, info);
    });
    return {pixels, orientation_of(reader)};
}

}  // namespace

Decoded decode_png(std::string_view bytes) {
    Decoded image = png_pixels(bytes);
    if (const auto bits = png_chunk(bytes, "sBIT"); bits && !bits->empty())
        image.stated_bits = std::min<int>(16, static_cast<uchar>(bits->front()));
    if (png_chunk(bytes, "acTL"))
        image.doubt = more_pictures();
    return image;
}

std::string encode_png(const cv::Mat& picture) {
    std::string bytes;
    Writer writer;
    const bool written = survives(writer.trouble.landing, [&] {
        png_set_write_fn(writer.png, &bytes, append_bytes, [](png_structp) {});
        png_set_IHDR(writer.png, writer.info, picture.cols, picture.rows, picture.depth() == CV_16U ? 16 : 8,
                     picture.channels() == 1 ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        // So that a dark frame is never taken for one of fewer bits.
        png_color_8 all_bits{16, 16, 16, 16, 0};
        if (picture.depth() == CV_16U)
            png_set_sBIT(writer.png, writer.info, &all_bits);
        // Sensor noise does not compress, so a longer search only costs time.
        png_set_compression_level(writer.png, 1);
        png_set_filter(writer.png, 0, PNG_FILTER_UP);
        png_write_info(writer.png, writer.info);
        use_opencv_order(writer.png);
        for (int y = 0; y < picture.rows; ++y)
            png_write_row(writer.png, picture.ptr(y));
        png_write_end(writer.png, nullptr);
    });
    if (!written)
        throw text::Error(say("png.not_made", "A PNG could not be made: {}", writer.trouble.message));
    return bytes;
}

}  // namespace lcmqa::images
