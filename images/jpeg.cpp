#include "images/codecs.hpp"

#include <jerror.h>
#include <jpeglib.h>
#include <libexif/exif-data.h>

#include <array>
#include <cstdlib>
#include <memory>

namespace lcmqa::images {
namespace {

constexpr int quality = 90;
constexpr int exif_marker = JPEG_APP0 + 1;

struct Trouble {
    jpeg_error_mgr manager{};
    std::jmp_buf landing{};
    std::array<char, JMSG_LENGTH_MAX> message{};

    template <typename Codec>
    void watch(Codec& codec) {
        codec.err = jpeg_std_error(&manager);
        codec.client_data = this;
        manager.error_exit = give_up;
        // libjpeg only warns of lost data, and paints it grey. That would be judged as part of the module.
        manager.emit_message = [](j_common_ptr common, int level) {
            const int code = common->err->msg_code;
            if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR && code != JWRN_NOT_SEQUENTIAL)
                give_up(common);
        };
    }

    [[noreturn]] static void give_up(j_common_ptr common) {
        auto& trouble = *static_cast<Trouble*>(common->client_data);
        common->err->format_message(common, trouble.message.data());
        std::longjmp(trouble.landing, 1);
    }
};

struct Reader {
    Trouble trouble;
    jpeg_decompress_struct jpeg{};
    ~Reader() { jpeg_destroy_decompress(&jpeg); }

    template <typename Calls>
    void run(Calls calls) {
        if (!survives(trouble.landing, calls))
            throw BadImage(
                say("jpeg.damaged", "the JPEG is damaged: {}",
                    trouble.manager.msg_code == JWRN_JPEG_EOF ? cut_short() : as_is(trouble.message.data())));
    }
};

struct Writer {
    Trouble trouble;
    jpeg_compress_struct jpeg{};
    unsigned char* bytes = nullptr;
    unsigned long size = 0;
    ~Writer() {
        jpeg_destroy_compress(&jpeg);
        std::free(bytes);
    }
};

int orientation_of(const jpeg_decompress_struct& jpeg) {
    for (auto* marker = jpeg.marker_list; marker != nullptr; marker = marker->next)
        if (const std::string_view block(reinterpret_cast<const char*>(marker->data), marker->data_length);
            block.starts_with("Exif"))
            return exif_orientation(block);
    return 1;
}

}  // namespace

int exif_orientation(std::string_view block) {
    const std::unique_ptr<ExifData, decltype(&exif_data_unref)> exif(
        exif_data_new_from_data(reinterpret_cast<const unsigned char*>(block.data()), block.size()), exif_data_unref);
    const ExifEntry* entry = exif ? exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
    if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2)
        return 1;
    return exif_get_short(entry->data, exif_data_get_byte_order(exif.get()));
}

Decoded decode_jpeg(std::string_view bytes) {
    Reader reader;
    jpeg_decompress_struct& jpeg = reader.jpeg;
    reader.trouble.watch(jpeg);
    reader.run([&] {
        jpeg_create_decompress(&jpeg);
        jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
        jpeg_save_markers(&jpeg, exif_marker, 0xFFFF);
        jpeg_read_header(&jpeg, TRUE);
    });
    check_size(jpeg.image_width, jpeg.image_height);
    if (jpeg.num_components != 1 && jpeg.num_components != 3)
        throw BadImage(say("jpeg.print_colours", "the JPEG is in print colours (CMYK). Save it as RGB or grey"));

    Decoded image{
        cv::Mat(static_cast<int>(jpeg.image_height), static_cast<int>(jpeg.image_width), CV_8UC(jpeg.num_components)),
        orientation_of(jpeg)};
    reader.run([&] {
        jpeg.out_color_space = jpeg.num_components == 1 ? JCS_GRAYSCALE : JCS_EXT_BGR;
        jpeg_start_decompress(&jpeg);
        for (int y = 0; y < image.pixels.rows; ++y) {
            JSAMPROW row = image.pixels.ptr(y);
            jpeg_read_scanlines(&jpeg, &row, 1);
        }
        jpeg_finish_decompress(&jpeg);
    });
    return image;
}

std::string encode_jpeg(const cv::Mat& picture) {
    Writer writer;
    jpeg_compress_struct& jpeg = writer.jpeg;
    writer.trouble.watch(jpeg);
    const bool written = survives(writer.trouble.landing, [&] {
        jpeg_create_compress(&jpeg);
        jpeg_mem_dest(&jpeg, &writer.bytes, &writer.size);
        jpeg.image_width = picture.cols;
        jpeg.image_height = picture.rows;
        jpeg.input_components = picture.channels();
        jpeg.in_color_space = picture.channels() == 1 ? JCS_GRAYSCALE : JCS_EXT_BGR;
        jpeg_set_defaults(&jpeg);
        jpeg_set_quality(&jpeg, quality, TRUE);
        // Colour at full resolution keeps thin marks crisp.
        jpeg.comp_info[0].h_samp_factor = jpeg.comp_info[0].v_samp_factor = 1;
        jpeg_start_compress(&jpeg, TRUE);
        for (int y = 0; y < picture.rows; ++y) {
            auto* row = const_cast<JSAMPROW>(picture.ptr(y));
            jpeg_write_scanlines(&jpeg, &row, 1);
        }
        jpeg_finish_compress(&jpeg);
    });
    if (!written)
        throw text::Error(say("jpeg.not_made", "A JPEG could not be made: {}", writer.trouble.message.data()));
    return {reinterpret_cast<const char*>(writer.bytes), writer.size};
}

}  // namespace lcmqa::images
