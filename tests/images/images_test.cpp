#include "images/calibration_folder.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <opencv2/core.hpp>
#include <png.h>
#include <tiffio.h>

using namespace lcmqa;
using namespace lcmqa::images;
using namespace lcmqa::testing;
using namespace std::string_literals;

namespace {

cv::Mat noise(int type) {
    cv::Mat picture(37, 53, type);
    cv::RNG().fill(picture, cv::RNG::UNIFORM, 0, picture.depth() == CV_8U ? 256 : 65536);
    return picture;
}

bool same(const cv::Mat& a, const cv::Mat& b) {
    return a.size() == b.size() && a.type() == b.type() && cv::norm(a, b, cv::NORM_INF) == 0;
}

/// A PNG as another program might write it. The rows are given as the file has them.
std::string foreign_png(cv::Mat rows, int width, int bits, int colour_type, int filters,
                        int interlace = PNG_INTERLACE_NONE) {
    std::string bytes;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(
        png, &bytes,
        [](png_structp from, png_bytep data, std::size_t size) {
            static_cast<std::string*>(png_get_io_ptr(from))->append(data, data + size);
        },
        [](png_structp) {});
    png_set_IHDR(png, info, width, rows.rows, bits, colour_type, interlace, 0, 0);
    png_set_filter(png, 0, filters);
    std::vector<png_bytep> starts;
    for (int y = 0; y < rows.rows; ++y)
        starts.push_back(rows.ptr(y));
    png_set_rows(png, info, starts.data());
    png_write_png(png, info, PNG_TRANSFORM_SWAP_ENDIAN, nullptr);
    png_destroy_write_struct(&png, &info);
    return bytes;
}

std::string refusal_of_bytes(const std::string& bytes) {
    return refusal_of([&] { decode(bytes, "unit.img"); });
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(image_files, ScratchFolder)

BOOST_AUTO_TEST_CASE(lossless_formats_keep_every_value) {
    for (const int type : {CV_8UC1, CV_8UC3, CV_16UC1, CV_16UC3})
        for (const Format format : {Format::png, Format::tiff})
            BOOST_TEST(same(decode(encode(noise(type), format), ""), noise(type)));
    BOOST_TEST(same(decode(encode(noise(CV_8UC3), Format::bmp), ""), noise(CV_8UC3)));
}

BOOST_AUTO_TEST_CASE(a_grey_png_is_read_whichever_filter_it_was_written_with) {
    for (const int type : {CV_8UC1, CV_16UC1}) {
        const int bits = type == CV_8UC1 ? 8 : 16;
        for (const int filter :
             {PNG_FILTER_NONE, PNG_FILTER_SUB, PNG_FILTER_UP, PNG_FILTER_AVG, PNG_FILTER_PAETH, PNG_ALL_FILTERS})
            BOOST_TEST(same(decode(foreign_png(noise(type), 53, bits, PNG_COLOR_TYPE_GRAY, filter), ""), noise(type)));
        BOOST_TEST(same(
            decode(foreign_png(noise(type), 53, bits, PNG_COLOR_TYPE_GRAY, PNG_ALL_FILTERS, PNG_INTERLACE_ADAM7), ""),
            noise(type)));
    }
}

BOOST_AUTO_TEST_CASE(colours_come_as_blue_green_red_and_what_is_transparent_is_white) {
    const cv::Mat1b red_then_clear({1, 8}, {200, 0, 0, 255, 0, 0, 0, 0});
    const cv::Mat3b picture = decode(foreign_png(red_then_clear, 2, 8, PNG_COLOR_TYPE_RGBA, PNG_FILTER_NONE), "");
    BOOST_TEST(picture(0) == cv::Vec3b(0, 0, 200));
    BOOST_TEST(picture(1) == cv::Vec3b(255, 255, 255));
}

BOOST_AUTO_TEST_CASE(one_bit_bitmaps_are_read) {
    const cv::Mat1b expected({1, 3}, {255, 0, 255});
    BOOST_TEST(same(decode(foreign_png(cv::Mat1b(1, 1, 0b1010'0000), 3, 1, PNG_COLOR_TYPE_GRAY, PNG_FILTER_NONE), ""),
                    expected));
    const std::string bmp = "BM\x42\0\0\0\0\0\0\0\x3E\0\0\0\x28\0\0\0\3\0\0\0\1\0\0\0\1\0\1\0"s +
                            std::string(24, '\0') + "\0\0\0\0\xFF\xFF\xFF\0\xA0\0\0\0"s;
    BOOST_TEST(same(to_grey(decode(bmp, "")), expected));
}

BOOST_AUTO_TEST_CASE(a_tiled_big_endian_tiff_is_read) {
    cv::Mat padded;
    cv::copyMakeBorder(noise(CV_16UC1), padded, 0, 64 - 37, 0, 64 - 53, cv::BORDER_CONSTANT);
    TIFF* tiff = TIFFOpen(file("tiles.tif").c_str(), "wb");
    for (const auto& [tag, value] : {std::pair{TIFFTAG_IMAGEWIDTH, 53},
                                     {TIFFTAG_IMAGELENGTH, 37},
                                     {TIFFTAG_BITSPERSAMPLE, 16},
                                     {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK},
                                     {TIFFTAG_TILEWIDTH, 32},
                                     {TIFFTAG_TILELENGTH, 32}})
        TIFFSetField(tiff, tag, value);
    for (const cv::Point corner : {cv::Point(0, 0), {32, 0}, {0, 32}, {32, 32}})
        TIFFWriteTile(tiff, padded({corner, cv::Size(32, 32)}).clone().data, corner.x, corner.y, 0, 0);
    TIFFClose(tiff);
    BOOST_TEST(same(read_image(file("tiles.tif")), noise(CV_16UC1)));
}

BOOST_AUTO_TEST_CASE(a_cameras_packed_twelve_bit_tiff_is_read_at_full_scale) {
    TIFF* tiff = TIFFOpen(file("packed.tif").c_str(), "w");
    for (const auto& [tag, value] : {std::pair(TIFFTAG_IMAGEWIDTH, 3),
                                     {TIFFTAG_IMAGELENGTH, 2},
                                     {TIFFTAG_BITSPERSAMPLE, 12},
                                     {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK}})
        TIFFSetField(tiff, tag, value);
    std::array<uchar, 10> rows{0x12, 0x34, 0x56, 0xFF, 0xF0, 0x00, 0x1A, 0xBC, 0x80, 0x00};
    TIFFWriteEncodedStrip(tiff, 0, rows.data(), rows.size());
    TIFFClose(tiff);
    BOOST_TEST(
        same(read_image(file("packed.tif")), cv::Mat1w({2, 3}, {0x1230, 0x4560, 0xFFF0, 0x0010, 0xABC0, 0x8000})));
}

BOOST_AUTO_TEST_CASE(a_photograph_is_turned_upright_as_its_camera_noted) {
    cv::Mat1b stored(16, 32, uchar{0});
    stored(cv::Rect(0, 0, 8, 8)) = 255;
    // For orientations 1 to 8, by the EXIF standard: where the stored top left belongs, as (right, bottom).
    const std::array<cv::Point, 8> corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    for (char orientation = 1; orientation <= 8; ++orientation) {
        const std::string exif = "\xFF\xE1\0\x22"
                                 "Exif\0\0MM\0*\0\0\0\x08\0\1\x01\x12\0\3\0\0\0\1\0"s +
                                 orientation + "\0\0\0\0\0\0"s;
        const cv::Mat1b upright = decode(encode(stored, Format::jpeg).insert(2, exif), "");
        BOOST_TEST(upright.cols == (orientation <= 4 ? 32 : 16));
        const cv::Point corner = corners.at(orientation - 1);
        BOOST_TEST(upright(corner.y * (upright.rows - 1), corner.x * (upright.cols - 1)) > 200);
    }
}

BOOST_AUTO_TEST_CASE(a_file_cut_short_anywhere_is_refused_by_name) {
    for (const Format format : {Format::png, Format::jpeg, Format::tiff, Format::bmp}) {
        const std::string whole = encode(noise(CV_8UC1), format);
        BOOST_TEST(contains(refusal_of_bytes(whole.substr(0, whole.size() / 2)), "cut short"));
        for (std::size_t size = 0; size + 8 < whole.size(); size += 13)
            BOOST_TEST(contains(refusal_of_bytes(whole.substr(0, size)), "unit.img: "));
    }
    BOOST_TEST(refusal_of_bytes("") == "unit.img: the file is empty");
    BOOST_TEST(contains(refusal_of_bytes("plain words"), "not a PNG, JPEG, TIFF, BMP"));
}

BOOST_AUTO_TEST_CASE(a_flipped_bit_in_a_frame_is_noticed) {
    std::string bytes = encode(noise(CV_8UC1), Format::png);
    bytes[bytes.size() / 2] ^= 4;
    BOOST_TEST(contains(refusal_of_bytes(bytes), "damaged"));
}

BOOST_AUTO_TEST_CASE(an_absurd_size_is_refused_from_the_header) {
    std::string jpeg = encode(noise(CV_8UC1), Format::jpeg);
    jpeg.replace(jpeg.find("\xFF\xC0") + 5, 4, "\xEA\x60\xEA\x60");
    BOOST_TEST(contains(refusal_of_bytes(jpeg), "60000 × 60000 pixels is too large"));
    BOOST_TEST(
        contains(refusal_of_bytes(encode(noise(CV_8UC1), Format::bmp).replace(18, 4, "\0\0\0\x70"s)), "too large"));
    BOOST_TEST(contains(refusal_of_bytes(encode(cv::Mat1b(1, 70'000, uchar{0}), Format::png)), "too large"));
}

BOOST_AUTO_TEST_CASE(a_capture_comes_back_from_its_folder_in_order) {
    write_capture(path() / "unit", {{recipes::Pattern::white, noise(CV_16UC1), 12.5},
                                    {recipes::Pattern::black, noise(CV_16UC1) / 2, 80}});
    const inspection::Capture capture = read_capture(path() / "unit");
    BOOST_TEST_REQUIRE(capture.size() == 2);
    BOOST_TEST(capture[0].pattern == recipes::Pattern::white);
    BOOST_TEST(capture[0].exposure_ms == 12.5);
    BOOST_TEST(same(capture[1].pixels, noise(CV_16UC1) / 2));
}

BOOST_AUTO_TEST_CASE(a_bad_capture_index_is_refused_with_its_cause) {
    std::filesystem::create_directory(path() / "unit");
    write_image(file("outside.png"), noise(CV_8UC1));
    write_image(file("unit/a.png"), noise(CV_8UC1));
    write_image(file("unit/small.png"), noise(CV_8UC1).rowRange(0, 9));
    std::filesystem::create_symlink(file("outside.png"), file("unit/link.png"));
    const auto refusal = [&](const std::string& second_frame) {
        write("unit/capture.json",
              R"({"format": 1, "frames": [{"pattern": "locate", "file": "a.png", "exposure_ms": 5}, )" + second_frame +
                  "]}");
        return refusal_of([&] { read_capture(path() / "unit"); });
    };
    const auto named = [&](const std::string& name) {
        return refusal(R"({"pattern": "dark", "exposure_ms": 5, "file": ")" + name + "\"}");
    };
    for (const std::string& name : {"../outside.png"s, file("outside.png"), "link.png"s})
        BOOST_TEST(contains(named(name), "lies outside the capture's folder"));
    BOOST_TEST(contains(named("gone.png"), "gone.png"));
    BOOST_TEST(contains(named("small.png"), "53 × 9 pixels"));
    BOOST_TEST(contains(refusal(R"({"pattern": "plaid"})"), "frame 2: 'plaid' is not one of"));
    BOOST_TEST(contains(refusal(R"({"pattern": "locate"})"), "listed twice"));
    BOOST_TEST(contains(refusal(R"({"pattern": "dark", "file": "a.png", "exposure_ms": 0})"), "exposure_ms"));
    BOOST_TEST(contains(refusal("7"), "\"pattern\" is missing"));
    BOOST_TEST(contains(refusal("{"), "not valid JSON"));
    BOOST_TEST(contains(refusal(R"({"exposure_ms": 5, "exposure_ms": 50})"), "'exposure_ms' is given twice"));
}

BOOST_AUTO_TEST_CASE(fewer_bits_at_the_low_end_of_sixteen_are_moved_up_with_a_warning) {
    const auto read_back = [](const cv::Mat1w& levels, text::Warnings* warnings = nullptr) {
        return decode(foreign_png(levels, levels.cols, 16, PNG_COLOR_TYPE_GRAY, PNG_FILTER_NONE), "a.png", warnings);
    };
    text::Warnings warnings;
    BOOST_TEST(same(read_back(cv::Mat1w({1, 2}, {0x001, 0xABC}), &warnings), cv::Mat1w({1, 2}, {0x0010, 0xABC0})));
    BOOST_TEST(contains(warnings.at(0), "a.png: no pixel is above 4095, so it is read as 12 bits"));
    BOOST_TEST(same(read_back(cv::Mat1w({1, 2}, {0x001, 0x3FF})), cv::Mat1w({1, 2}, {0x0040, 0xFFC0})));
    BOOST_TEST(same(read_back(cv::Mat1w({1, 2}, {0x001, 0x2AAA})), cv::Mat1w({1, 2}, {0x0004, 0xAAA8})));
    BOOST_TEST(same(read_back(cv::Mat1w({1, 2}, {0x010, 0xAB0})), cv::Mat1w({1, 2}, {0x0100, 0xAB00})));
    // Dim, with 12 bits at the high end; dim, and stretched from 8 bits; black.
    for (const cv::Mat1w& whole :
         {cv::Mat1w({1, 2}, {0x0010, 0x2AB0}), cv::Mat1w({1, 2}, {0x0101, 0x0F0F}), cv::Mat1w({1, 2}, {3, 90})})
        BOOST_TEST(same(read_back(whole), whole));
}

BOOST_AUTO_TEST_CASE(a_dark_frame_that_we_wrote_stays_dark) {
    const cv::Mat1w dark({1, 2}, {301, 1000});
    for (const Format format : {Format::png, Format::tiff})
        BOOST_TEST(same(decode(encode(dark, format), ""), dark));
}

BOOST_AUTO_TEST_CASE(a_tiff_may_state_its_depth_and_its_further_page_is_named) {
    TIFF* tiff = TIFFOpen(file("pages.tif").c_str(), "w");
    for (int page = 0; page < 2; ++page) {
        for (const auto& [tag, value] : {std::pair(TIFFTAG_IMAGEWIDTH, 2),
                                         {TIFFTAG_IMAGELENGTH, 1},
                                         {TIFFTAG_BITSPERSAMPLE, 16},
                                         {TIFFTAG_MAXSAMPLEVALUE, 4095},
                                         {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK}})
            TIFFSetField(tiff, tag, value);
        std::array<ushort, 2> row{0x001, 0x123};
        TIFFWriteEncodedStrip(tiff, 0, row.data(), sizeof row);
        TIFFWriteDirectory(tiff);
    }
    TIFFClose(tiff);
    text::Warnings warnings;
    BOOST_TEST(same(read_image(file("pages.tif"), &warnings), cv::Mat1w({1, 2}, {0x0010, 0x1230})));
    BOOST_TEST_REQUIRE(warnings.size() == 1);
    BOOST_TEST(contains(warnings[0], "more than one page"));
}

BOOST_AUTO_TEST_CASE(every_form_of_a_bitmap_gives_the_same_dots) {
    const cv::Mat1b dots({2, 3}, {0, 255, 255, 255, 0, 0});
    for (
        const std::string& bytes :
        {"P1\n# a screen\n3 2\n1 0 0\n011\n"s, "P4 3 2\n\x80\x60"s, "P2\r\n3 2\r\n1\r\n0 1 1 1 0 0\r\n"s,
         "P5\n3 2\n255\n\0\xFF\xFF\xFF\0\0"s, "P3 3 2 9 0 0 0 9 9 9 9 9 9 9 9 9 0 0 0 0 0 0"s,
         "/* {logo} */\n#define a_width 3\n#define a_height 2\nstatic const uint8_t a_bits[] PROGMEM = {\n 0x01, 0x06, };"s,
         "#define im_width 3\n#define im_height 2\nstatic char im_bits[] = {\n0x06,0x01\n};\n"s})
        BOOST_TEST(same(to_grey(decode(bytes, "")), dots), text::quote(bytes));
    BOOST_TEST(same(decode("P6 1 1 255 \1\2\3", ""), cv::Mat(1, 1, CV_8UC3, cv::Scalar(3, 2, 1))));
    BOOST_TEST(same(decode("P5 1 1 4095 \x0F\xFF", ""), cv::Mat1w(1, 1, 65535)));
    BOOST_TEST(contains(refusal_of_bytes("P5 9000 9000 255 abc"), "cut short"));
    BOOST_TEST(contains(refusal_of_bytes("#define a_width 9\n#define a_height 2\n{1, 2}"), "does not fit"));
}

BOOST_AUTO_TEST_CASE(what_a_phone_saves_is_refused_by_its_name_and_with_the_remedy) {
    BOOST_TEST(contains(refusal_of_bytes("\0\0\0\x18"s + "ftypheic"), "HEIC picture, which cannot be read. Export it"));
    BOOST_TEST(contains(refusal_of_bytes("RIFF1234WEBPVP8 "), "WebP"));
    BOOST_TEST(contains(refusal_of_bytes("%PDF-1.7"), "PDF"));
}

BOOST_AUTO_TEST_CASE(a_capture_has_one_scale_and_names_what_it_passes_over) {
    const auto frame = [&](const std::string& name, ushort level) {
        write(name, foreign_png(cv::Mat1w(1, 1, level), 1, 16, PNG_COLOR_TYPE_GRAY, PNG_FILTER_NONE));
    };
    frame("lit.png", 0xABC);
    frame("dark.png", 0x0C1);
    frame("plaid.png", 0xFFFF);
    frame("spare.png", 0xFFFF);
    write("capture.json",
          R"({"format": 1, "frames": [{"pattern": "white", "file": "lit.png", "exposure_ms": 5, "gain": 2},
        {"pattern": "dark", "file": "./dark.png", "exposure_ms": 5}, {"pattern": "plaid", "file": "plaid.png"}]})");
    text::Warnings warnings;
    const inspection::Capture capture = read_capture(path(), &warnings);
    BOOST_TEST(capture.at(0).pixels.at<ushort>(0) == 0xABC0);
    BOOST_TEST(capture.at(1).pixels.at<ushort>(0) == 0x0C10);
    BOOST_TEST(warnings.size() == 4);
    for (const char* named : {"'plaid' is not known", "'gain'", "spare.png: is not listed", "12 bits"})
        BOOST_TEST(contains(text::lines(warnings), named));
}

BOOST_AUTO_TEST_CASE(a_capture_with_a_gamma_is_made_linear) {
    write_image(file("a.png"), cv::Mat1b(1, 1, 51));
    write("capture.json",
          R"({"format": 1, "gamma": 2, "frames": [{"pattern": "white", "file": "a.png", "exposure_ms": 5}]})");
    BOOST_TEST(read_capture(path()).at(0).pixels.at<ushort>(0) == 65535 / 25);
}

BOOST_AUTO_TEST_CASE(a_colour_capture_is_made_linear_before_its_colours_are_mixed) {
    write_image(file("red.png"), cv::Mat3b(2, 2, cv::Vec3b(0, 0, 255)));
    write("capture.json",
          R"({"format": 1, "gamma": 2, "frames": [{"pattern": "red", "file": "red.png", "exposure_ms": 5}]})");
    const cv::Mat pixels = read_capture(path()).at(0).pixels;
    BOOST_TEST_REQUIRE(pixels.type() == CV_16UC1);
    // Mixed first, it would be 0.299².
    BOOST_TEST(pixels.at<ushort>(1, 1) / 65535.0 == 0.299, boost::test_tools::tolerance(0.001));
}

BOOST_AUTO_TEST_CASE(a_damaged_calibration_is_refused_with_the_field_at_fault) {
    write_calibration(path() / "May", {.name = "May", .flat_cd_m2 = {{412, 16}}});
    const std::string whole = text::read_text(file("May/calibration.json"), text::mebibyte);
    const auto refusal = [&](const std::string& from, const std::string& to) {
        write("May/calibration.json", std::string(whole).replace(whole.find(from), from.size(), to));
        return refusal_of([&] { read_calibration(path() / "May"); });
    };
    BOOST_TEST(contains(refusal("412.0", R"("N/A")"), "'luminance/cd_m2' must be a number"));
    BOOST_TEST(contains(refusal(R"("May")", "null"), "'name' must be text"));
    BOOST_TEST(contains(refusal("made_by", "author"), "'made_by' is missing"));
    BOOST_TEST(contains(refusal("Z", "+08:00"), "'made' must be a time in UTC, such as"));
}

BOOST_AUTO_TEST_SUITE_END()
