#include "images/codecs.hpp"
#include "inspection/vision/maths/huge_pages.hpp"

#include <opencv2/imgproc.hpp>
#include <tiffio.h>

#include <array>
#include <bit>
#include <cstdio>
#include <memory>
#include <vector>

namespace lcmqa::images {
namespace {

/// A TIFF in memory, open for reading or for writing.
class MemoryTiff {
public:
    explicit MemoryTiff(std::string_view source) : bytes_(source) { open("rm"); }
    MemoryTiff() { open("w"); }
    MemoryTiff(const MemoryTiff&) = delete;
    MemoryTiff& operator=(const MemoryTiff&) = delete;

    TIFF* get() const { return tiff_.get(); }
    const std::string& written() const { return written_; }

    void require(bool succeeded) const {
        if (!succeeded)
            throw BadImage(
                say("tiff.damaged", "the TIFF is damaged: {}", ran_out_ ? cut_short() : as_is(first_error_)));
    }

    template <typename Value = std::uint16_t>
    Value tag(std::uint32_t id, Value fallback = 0) const {
        TIFFGetFieldDefaulted(get(), id, &fallback);
        return fallback;
    }

private:
    static MemoryTiff& self(thandle_t handle) { return *static_cast<MemoryTiff*>(handle); }

    static tmsize_t read(thandle_t handle, void* into, tmsize_t count) {
        MemoryTiff& file = self(handle);
        const std::size_t got =
            file.bytes_.copy(static_cast<char*>(into), count, std::min(file.position_, file.bytes_.size()));
        file.position_ += got;
        file.ran_out_ |= static_cast<tmsize_t>(got) < count;
        return static_cast<tmsize_t>(got);
    }

    static tmsize_t write(thandle_t handle, void* from, tmsize_t count) {
        MemoryTiff& file = self(handle);
        file.written_.resize(std::max(file.written_.size(), file.position_ + count));
        file.written_.replace(file.position_, count, static_cast<const char*>(from), count);
        file.position_ += count;
        file.bytes_ = file.written_;
        return count;
    }

    static toff_t seek(thandle_t handle, toff_t offset, int whence) {
        MemoryTiff& file = self(handle);
        return file.position_ = offset + (whence == SEEK_CUR   ? file.position_
                                          : whence == SEEK_END ? file.bytes_.size()
                                                               : 0);
    }

    static int note_error(TIFF*, void* handle, const char*, const char* format, va_list values) {
        std::array<char, 200> words{};
        std::vsnprintf(words.data(), words.size(), format, values);
        if (self(handle).first_error_.empty())
            self(handle).first_error_ = words.data();
        return 1;
    }

    void open(const char* mode) {
        constexpr tmsize_t largest_buffer = tmsize_t{1} << 30;
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                       TIFFOpenOptionsFree);
        TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), largest_buffer);
        TIFFOpenOptionsSetErrorHandlerExtR(options.get(), note_error, this);
        TIFFOpenOptionsSetWarningHandlerExtR(
            options.get(), [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
        tiff_.reset(TIFFClientOpenExt(
            "picture", mode, this, read, write, seek, [](thandle_t) { return 0; },
            [](thandle_t handle) -> toff_t { return self(handle).bytes_.size(); }, nullptr, nullptr, options.get()));
        require(tiff_ != nullptr);
    }

    std::string_view bytes_;
    std::string written_;
    std::size_t position_ = 0;
    bool ran_out_ = false;
    std::string first_error_;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff_{nullptr, TIFFClose};
};

void read_strips(const MemoryTiff& file, cv::Mat& pixels) {
    const int strip_rows =
        static_cast<int>(std::clamp<std::uint32_t>(file.tag<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), 1, pixels.rows));
    for (int y = 0; y < pixels.rows; y += strip_rows) {
        const auto size = static_cast<tmsize_t>(pixels.step[0]) * std::min(strip_rows, pixels.rows - y);
        file.require(TIFFReadEncodedStrip(file.get(), y / strip_rows, pixels.ptr(y), size) == size);
    }
}

void read_tiles(const MemoryTiff& file, cv::Mat& pixels) {
    const auto width = file.tag<std::uint32_t>(TIFFTAG_TILEWIDTH);
    const auto height = file.tag<std::uint32_t>(TIFFTAG_TILELENGTH);
    check_size(width, height);
    cv::Mat tile(static_cast<int>(height), static_cast<int>(width), pixels.type());
    const auto size = static_cast<tmsize_t>(tile.total() * tile.elemSize());
    for (int y = 0; y < pixels.rows; y += tile.rows)
        for (int x = 0; x < pixels.cols; x += tile.cols) {
            file.require(TIFFReadEncodedTile(file.get(), TIFFComputeTile(file.get(), x, y, 0, 0), tile.data, size) ==
                         size);
            const cv::Rect part = cv::Rect({x, y}, tile.size()) & cv::Rect({}, pixels.size());
            tile({{}, part.size()}).copyTo(pixels(part));
        }
}

/// Cameras' own programs pack 10, 12 or 14 bits with no gaps, the highest bit first.
cv::Mat read_packed(const MemoryTiff& file, cv::Size size, int bits) {
    cv::Mat1w pixels = inspection::frame_sized(size, CV_16U);
    std::vector<uchar> row(std::max<tmsize_t>(TIFFScanlineSize(file.get()), (size.width * bits + 7) / 8));
    for (int y = 0; y < size.height; ++y) {
        file.require(TIFFReadScanline(file.get(), row.data(), y) == 1);
        auto byte = row.begin();
        std::uint32_t held = 0;
        for (int x = 0, held_bits = 0; x < size.width; ++x) {
            for (; held_bits < bits; held_bits += 8)
                held = held << 8 | *byte++;
            held_bits -= bits;
            pixels(y, x) = static_cast<ushort>(held >> held_bits << (16 - bits));
        }
    }
    return pixels;
}

/// Palettes, single bits, YCbCr and separate planes: libtiff converts these to 8-bit colour.
cv::Mat read_converted(const MemoryTiff& file, cv::Size size) {
    cv::Mat rgba(size, CV_8UC4);
    file.require(TIFFReadRGBAImageOriented(file.get(), size.width, size.height, rgba.ptr<std::uint32_t>(),
                                           file.tag(TIFFTAG_ORIENTATION), 1) != 0);
    cv::cvtColor(rgba, rgba, cv::COLOR_RGBA2BGRA);
    return rgba;
}

/// Some programs put the brightest pixel's value in this tag, which says nothing about the depth.
int stated_bits(const MemoryTiff& file) {
    std::uint16_t largest = 0;
    const bool is_stated = TIFFGetField(file.get(), TIFFTAG_MAXSAMPLEVALUE, &largest) == 1;
    return is_stated && largest > 255 && std::has_single_bit(largest + 1U) ? std::popcount(largest) : 0;
}

/// A thumbnail is no page. This leaves the first page.
bool has_further_page(const MemoryTiff& file) {
    while (TIFFLastDirectory(file.get()) == 0)
        if (TIFFReadDirectory(file.get()) == 0 ||
            (file.tag<std::uint32_t>(TIFFTAG_SUBFILETYPE) & FILETYPE_REDUCEDIMAGE) == 0)
            return true;
    return false;
}

Decoded read_page(const MemoryTiff& file) {
    const auto width = file.tag<std::uint32_t>(TIFFTAG_IMAGEWIDTH);
    const auto height = file.tag<std::uint32_t>(TIFFTAG_IMAGELENGTH);
    check_size(width, height);
    const cv::Size size(static_cast<int>(width), static_cast<int>(height));
    const int bits = file.tag(TIFFTAG_BITSPERSAMPLE);
    const int channels = file.tag(TIFFTAG_SAMPLESPERPIXEL);
    const int colours = file.tag(TIFFTAG_PHOTOMETRIC, std::uint16_t{PHOTOMETRIC_MINISBLACK});
    const int orientation = file.tag(TIFFTAG_ORIENTATION);
    if (bits > 16 || file.tag(TIFFTAG_SAMPLEFORMAT) != SAMPLEFORMAT_UINT)
        throw BadImage(say("tiff.not_whole_numbers",
                           "the TIFF's pixels are not whole numbers of up to 16 bits. Save it with 8 or 16 bits"));

    const bool grey = channels == 1 && (colours == PHOTOMETRIC_MINISBLACK || colours == PHOTOMETRIC_MINISWHITE);
    const bool rgb = (channels == 3 || channels == 4) && colours == PHOTOMETRIC_RGB &&
                     file.tag(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_CONTIG;
    if (bits > 8 && bits < 16) {
        if (channels != 1 || colours != PHOTOMETRIC_MINISBLACK || TIFFIsTiled(file.get()) != 0)
            throw BadImage(
                say("tiff.odd_depth", "a TIFF of 9 to 15 bits must be grey and in strips. Save it with 16 bits"));
        return {read_packed(file, size, bits), orientation, 16};
    }
    if ((bits != 8 && bits != 16) || !(grey || rgb))
        return {read_converted(file, size), orientation};

    cv::Mat pixels = inspection::frame_sized(size, CV_MAKETYPE(bits == 8 ? CV_8U : CV_16U, channels));
    (TIFFIsTiled(file.get()) != 0 ? read_tiles : read_strips)(file, pixels);
    if (rgb)
        cv::cvtColor(pixels, pixels, channels == 3 ? cv::COLOR_RGB2BGR : cv::COLOR_RGBA2BGRA);
    if (colours == PHOTOMETRIC_MINISWHITE)
        cv::bitwise_not(pixels, pixels);
    return {pixels, orientation, stated_bits(file)};
}

}  // namespace

Decoded decode_tiff(std::string_view bytes) {
    const MemoryTiff file(bytes);
    // Its first page is only a small preview.
    if (const std::uint8_t* version = nullptr; TIFFGetField(file.get(), TIFFTAG_DNGVERSION, &version) == 1)
        throw BadImage(say("tiff.camera_raw_dng",
                           "it is a camera's raw DNG file, which cannot be read. Export it as TIFF or PNG."));
    Decoded image = read_page(file);
    if (has_further_page(file))
        image.doubt = more_pictures();
    return image;
}

std::string encode_tiff(const cv::Mat& picture) {
    cv::Mat pixels = picture.clone();
    if (pixels.channels() == 3)
        cv::cvtColor(pixels, pixels, cv::COLOR_BGR2RGB);
    MemoryTiff file;
    TIFF* tiff = file.get();
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, pixels.cols);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, pixels.rows);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, pixels.depth() == CV_8U ? 8 : 16);
    TIFFSetField(tiff, TIFFTAG_MAXSAMPLEVALUE, pixels.depth() == CV_8U ? 255 : 65535);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, pixels.channels());
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, pixels.channels() == 1 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, TIFFDefaultStripSize(tiff, 0));
    for (int y = 0; y < pixels.rows; ++y)
        file.require(TIFFWriteScanline(tiff, pixels.ptr(y), y, 0) == 1);
    file.require(TIFFFlush(tiff) == 1);
    return file.written();
}

}  // namespace lcmqa::images
