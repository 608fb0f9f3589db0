#include "images/reference_file.hpp"

#include "inspection/vision/reference/reference.hpp"
#include "text/input_error.hpp"

#include <fmt/core.h>
#include <libdeflate.h>

#include <bit>
#include <cstring>

// A line of text names the kind of file and its format. A gzip stream follows, which holds the fields in the order of
// the functions `transfer` below: numbers as doubles, and tables as rows of 16-bit steps.

namespace lcmqa::images {
namespace {

using namespace inspection;

static_assert(std::endian::native == std::endian::little);

constexpr int format_number = 1;
constexpr std::size_t most_bytes = std::size_t{512} << 20;
constexpr int most_cells_across = 4000;
// Well below what is looked for in each kind of table.
constexpr double light_step = 0.0005;
constexpr double peak_step = 0.02;

class Writer {
public:
    static constexpr bool reads = false;
    std::string bytes;

    void raw(const void* data, std::size_t size) { bytes.append(static_cast<const char*>(data), size); }
    void require(bool) const {}
};

class Reader {
public:
    static constexpr bool reads = true;
    std::string_view bytes;
    Message refusal;

    void raw(void* data, std::size_t size) {
        require(size <= bytes.size());
        std::memcpy(data, bytes.data(), size);
        bytes.remove_prefix(size);
    }
    void require(bool holds) const {
        if (!holds)
            throw text::InputError(refusal);
    }
};

/// Each function writes its value or reads it, so that the two ways cannot differ.
template <typename Stream>
class Archive : public Stream {
public:
    void transfer(Sample& sample) {
        transfer(sample.panel);
        transfer(sample.conditions);
        transfer(sample.shadings);
        transfer(sample.peaks);
        transfer(sample.depth);
    }

    void transfer(Reference& reference) {
        transfer(reference.panel);
        whole(reference.samples, fewest_samples, 1000);
        transfer(reference.conditions);
        transfer(reference.shadings);
        transfer(reference.peaks);
        transfer(reference.depth);
    }

private:
    void transfer(double& value) {
        this->raw(&value, sizeof value);
        this->require(std::isfinite(value));
    }

    template <typename Whole>
    void whole(Whole& value, int least, int most) {
        auto number = static_cast<double>(static_cast<int>(value));
        transfer(number);
        this->require(number >= least && number <= most);
        value = static_cast<Whole>(static_cast<int>(number));
    }

    void transfer(recipes::Pattern& pattern) {
        std::string name(text::name_of(pattern));
        int size = static_cast<int>(name.size());
        whole(size, 1, 40);
        name.resize(size);
        this->raw(name.data(), name.size());
        this->require(text::from_name<recipes::Pattern>(name).has_value());
        pattern = *text::from_name<recipes::Pattern>(name);
    }

    void transfer(View& view) {
        transfer(view.pattern);
        whole(view.zone, 0, 1);
    }

    void transfer(recipes::Panel& panel) {
        whole(panel.type, 0, 2);
        whole(panel.columns, 1, 100'000);
        whole(panel.rows, 1, 100'000);
        for (recipes::SizeMm* size : {&panel.pitch, &panel.dot, &panel.viewing})
            for (double* mm : {&size->width, &size->height}) {
                transfer(*mm);
                this->require(*mm > 0 && *mm < most_cells_across * shading_cell_mm);
            }
        grid_ = grid_size(panel);
    }

    void transfer(Conditions& conditions) {
        for (double* figure : {&conditions.pixels_per_mm, &conditions.blur_px, &conditions.turn_deg, &conditions.bands})
            transfer(*figure);
        this->require(conditions.bands >= 0);
        transfer(conditions.levels);
        transfer(conditions.grains);
    }

    void transfer(std::optional<Depth>& depth) {
        bool is_there = depth.has_value();
        whole(is_there, 0, 1);
        if (!is_there)
            return;
        depth = depth.value_or(Depth{});
        for (double* figure : {&depth->variance, &depth->doubt}) {
            transfer(*figure);
            this->require(*figure >= 0 && *figure < 1e4);
        }
    }

    void table(cv::Mat1f& values, cv::Size size, double step) {
        cv::Mat1s steps;
        if constexpr (Stream::reads) {
            this->require(static_cast<std::size_t>(size.area()) <= this->bytes.size());
            steps.create(size);
        } else {
            values.convertTo(steps, CV_16S, 1 / step);
        }
        this->raw(steps.data, steps.total() * sizeof(short));
        if constexpr (Stream::reads)
            steps.convertTo(values, CV_32F, step);
    }

    void transfer(Shading& shading) {
        cv::Mat1f known = shading.known;
        table(known, grid_, 1);
        table(shading.light, grid_, light_step);
        if constexpr (Stream::reads)
            shading.known = known != 0;
    }

    void transfer(UsualShading& usual) {
        transfer(usual.typical);
        for (cv::Size size = grid_; cv::Mat1f & spread : usual.spread) {
            table(spread, size, light_step);
            size = (size + cv::Size(1, 1)) / 2;
        }
    }

    void transfer(Peaks& peaks) {
        table(peaks.lighter, grid_, peak_step);
        table(peaks.darker, grid_, peak_step);
    }

    template <typename Key, typename Value>
    void transfer(std::map<Key, Value>& map) {
        int count = static_cast<int>(map.size());
        whole(count, 0, 200);
        for (int i = 0; i < count; ++i) {
            Key key = Stream::reads ? Key{} : std::next(map.begin(), i)->first;
            transfer(key);
            transfer(map[key]);
        }
    }

    cv::Size grid_;
};

std::string heading_of(std::string_view kind) {
    return fmt::format("lcmqa {}, format ", kind);
}

template <typename Value>
std::string encode_as(std::string_view kind, Value value) {
    Archive<Writer> archive;
    archive.transfer(value);
    const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> packer(
        libdeflate_alloc_compressor(6), libdeflate_free_compressor);
    std::string packed(libdeflate_gzip_compress_bound(packer.get(), archive.bytes.size()), '\0');
    packed.resize(libdeflate_gzip_compress(packer.get(), archive.bytes.data(), archive.bytes.size(), packed.data(),
                                           packed.size()));
    return fmt::format("{}{}\n", heading_of(kind), format_number) + packed;
}

template <typename Value>
std::shared_ptr<const Value> decode_as(std::string_view kind, const Message& noun, std::string_view bytes,
                                       const std::string& source) {
    if (!bytes.starts_with(heading_of(kind)))
        throw text::InputError(
            say("reference.not_make_one", "{}: is not a {}. Make one with 'lcmqa teach'.", source, noun));
    bytes.remove_prefix(heading_of(kind).size());
    const std::string number = fmt::format("{}\n", format_number);
    if (!bytes.starts_with(number))
        throw text::InputError(
            say("reference.format_lcmqa_cannot", "{}: has a format that this lcmqa cannot read. Teach again.", source));
    bytes.remove_prefix(number.size());

    Archive<Reader> archive;
    archive.refusal =
        say("reference.damaged", "{}: is damaged or cut short. Restore the file, or teach again.", source);
    // A gzip stream ends with its length, which is at most about a thousand times its own.
    std::uint32_t size = 0;
    archive.require(bytes.size() >= sizeof size);
    std::memcpy(&size, bytes.end() - sizeof size, sizeof size);
    archive.require(size <= std::min(most_bytes, 1100 * bytes.size()));
    std::string plain(size, '\0');
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> unpacker(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    archive.require(libdeflate_gzip_decompress(unpacker.get(), bytes.data(), bytes.size(), plain.data(), plain.size(),
                                               nullptr) == LIBDEFLATE_SUCCESS);
    archive.bytes = plain;
    const auto value = std::make_shared<Value>();
    archive.transfer(*value);
    archive.require(archive.bytes.empty());
    return value;
}

}  // namespace

std::string encode(const Reference& reference) {
    return encode_as("taught reference", reference);
}

std::shared_ptr<const Reference> decode_reference(std::string_view bytes, const std::string& source) {
    return decode_as<Reference>("taught reference", say("reference.noun", "taught reference"), bytes, source);
}

std::string encode(const Sample& sample) {
    return encode_as("teaching sample", sample);
}

std::shared_ptr<const Sample> decode_sample(std::string_view bytes, const std::string& source) {
    return decode_as<Sample>("teaching sample", say("reference.sample_noun", "teaching sample"), bytes, source);
}

}  // namespace lcmqa::images
