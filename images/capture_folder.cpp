#include "images/capture_folder.hpp"

#include "images/bit_depth.hpp"
#include "images/codecs.hpp"
#include "images/image_file.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "text/files.hpp"
#include "text/json_file.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>
#include <opencv2/core.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace lcmqa::images {
namespace {

namespace fs = std::filesystem;
using inspection::Capture;
using nlohmann::json;
using text::InputError;

constexpr const char* index_name = "capture.json";
constexpr int format_number = 1;

json read_index(const fs::path& file) {
    json index = text::parse_json(text::read_text(file, text::mebibyte), file.string());
    if (!index.is_object() || index["format"] != format_number)
        throw InputError(
            say("capture.format_must_number", "{}: \"format\" must be the number {}", file.string(), format_number));
    if (!index["frames"].is_array() || index["frames"].empty())
        throw InputError(
            say("capture.frames_must_list", "{}: \"frames\" must list the capture's frames", file.string()));
    return index;
}

std::string words_of(const json& entry, const char* key, const Message& where) {
    if (!entry.contains(key) || !entry[key].is_string())
        throw InputError(say("capture.missing_not_text", "{}: \"{}\" is missing, or is not text", where, key));
    return entry[key];
}

double exposure_of(const json& entry, const Message& where) {
    const json exposure = entry.value("exposure_ms", json());
    if (!exposure.is_number() || exposure < 1e-4 || exposure > 1e6)
        throw InputError(say("capture.exposure_ms_must",
                             "{}: \"exposure_ms\" must be a number of milliseconds above 0, without quotes", where));
    return exposure;
}

/// Captures travel between plants and suppliers, so one must not reach other files, by name or by link.
fs::path file_within(const fs::path& folder, const std::string& name, const Message& where) {
    std::error_code unreadable;  // reading the file reports it
    const fs::path inner =
        fs::weakly_canonical(folder / name, unreadable).lexically_relative(fs::weakly_canonical(folder, unreadable));
    if (fs::path(name).is_absolute() || (!inner.empty() && *inner.begin() == ".."))
        throw InputError(
            say("capture.lies_outside_capture", "{}: {} lies outside the capture's folder", where, text::quote(name)));
    return folder / name;
}

void note_unknown_keys(const json& object, std::initializer_list<std::string_view> known,
                       std::set<std::string>& unknown) {
    for (const auto& member : object.items())
        if (std::ranges::count(known, member.key()) == 0)
            unknown.insert(text::quote(member.key()));
}

/// The frames that an index lists, still without their pixels.
struct Listing {
    Capture capture;
    std::vector<fs::path> files;
};

void warn_of_unlisted_pictures(const fs::path& folder, const std::set<fs::path>& listed, text::Warnings* warnings) {
    text::Warnings unlisted;
    std::error_code unreadable;
    for (fs::directory_iterator each(folder, unreadable); each != fs::directory_iterator(); each.increment(unreadable))
        if (const fs::path& file = each->path(); has_picture_ending(file) &&
                                                 !file.filename().string().starts_with('.') &&
                                                 !listed.contains(file.lexically_normal()))
            unlisted.push_back(
                say("capture.not_listed_not", "{}: is not listed in {}, and is not used.", file.string(), index_name));
    std::ranges::sort(unlisted);
    text::warn_of_many(warnings, unlisted);
}

Listing list_frames(const fs::path& folder, const json& index, text::Warnings* warnings) {
    const std::string index_file = (folder / index_name).string();
    Listing listing;
    std::set<fs::path> listed;
    std::set<std::string> unknown_keys;
    note_unknown_keys(index, {"format", "frames", "bits", "gamma"}, unknown_keys);
    int number = 0;
    for (const json& entry : index["frames"]) {
        const Message where = say("capture.frame", "{}, frame {}", index_file, ++number);
        const std::string name = words_of(entry, "pattern", where);
        note_unknown_keys(entry, {"pattern", "file", "exposure_ms"}, unknown_keys);
        if (warnings && !text::from_name<recipes::Pattern>(name)) {
            warnings->push_back(say("capture.pattern_not_known",
                                    "{}: the pattern {} is not known, so its frame is not used.", where,
                                    text::quote(name)));
            listed.insert((folder / words_of(entry, "file", where)).lexically_normal());
            continue;
        }
        const auto pattern = text::parse_name<recipes::Pattern>(name, where);
        if (inspection::find_frame(listing.capture, pattern) != nullptr)
            throw InputError(say("capture.pattern_listed_twice", "{}: the pattern {} is listed twice", where,
                                 text::name_of(pattern)));
        const fs::path& file = listing.files.emplace_back(file_within(folder, words_of(entry, "file", where), where));
        if (!listed.insert(file.lexically_normal()).second)
            text::warn(warnings, say("capture.also_file_another", "{}: {} is also the file of another pattern.", where,
                                     text::quote(file.filename().string())));
        listing.capture.push_back({.pattern = pattern, .exposure_ms = exposure_of(entry, where)});
    }
    if (listing.files.empty())
        throw InputError(say("capture.no_frame_pattern", "{}: no frame's pattern is one of {}", index_file,
                             text::choices_of<recipes::Pattern>()));
    if (!unknown_keys.empty())
        text::warn(warnings, say("capture.keys_not_used", "{}: these keys are not used: {}.", index_file,
                                 text::joined(std::vector(unknown_keys.begin(), unknown_keys.end()), ", ")));
    warn_of_unlisted_pictures(folder, listed, warnings);
    return listing;
}

void require_alike(const std::vector<cv::Mat>& frames, const std::vector<fs::path>& files) {
    const cv::Mat& first = frames.front();
    for (std::size_t i = 1; i < files.size(); ++i)
        if (const cv::Mat& pixels = frames[i]; pixels.size() != first.size() || pixels.depth() != first.depth())
            throw InputError(say("capture.pixels_bits_but", "{}: {} × {} pixels of {} bits, but {} has {} × {} of {}",
                                 files[i].string(), pixels.cols, pixels.rows, 8 * pixels.elemSize1(),
                                 files[0].filename().string(), first.cols, first.rows, 8 * first.elemSize1()));
}

std::optional<double> setting_of(const json& index, const char* key, double least, double most,
                                 const fs::path& folder) {
    if (!index.contains(key))
        return std::nullopt;
    if (!index[key].is_number() || index[key] < least || index[key] > most)
        throw InputError(say("capture.must_number_without", "{}: \"{}\" must be a number from {} to {}, without quotes",
                             (folder / index_name).string(), key, least, most));
    return index[key].get<double>();
}

/// In 16 bits, since 8 would lose the dark levels. Colours add up only as light, so they are mixed last.
void make_linear_grey(std::vector<cv::Mat>& frames, double gamma) {
    std::vector<ushort> linear(frames.front().depth() == CV_8U ? 256 : 65536);
    for (std::size_t level = 0; level < linear.size(); ++level)
        linear[level] = cv::saturate_cast<ushort>(65535 * std::pow(double(level) / double(linear.size() - 1), gamma));
    inspection::in_parallel(frames.size(), [&](std::size_t i) {
        frames[i].convertTo(frames[i], CV_16U);
        for (ushort& value : std::span(frames[i].ptr<ushort>(), frames[i].total() * frames[i].channels()))
            value = linear[value];
        frames[i] = to_grey(frames[i]);
    });
}

/// `usual_bits` holds if no file states a depth. With 0, the pixels must tell.
Capture read_frames(const fs::path& folder, int usual_bits, text::Warnings* warnings) {
    const json index = read_index(folder / index_name);
    const double gamma = setting_of(index, "gamma", 1, 4, folder).value_or(1);
    const auto listed_bits = setting_of(index, "bits", 8, 16, folder);
    Listing listing = list_frames(folder, index, warnings);
    const std::vector<fs::path>& files = listing.files;
    std::vector<Decoded> decoded(files.size());
    std::vector<cv::Mat> frames(files.size());
    inspection::in_parallel(files.size(), [&](std::size_t i) {
        decoded[i] = read_as_stored(files[i]);
        frames[i] = std::exchange(decoded[i].pixels, {});
        if (gamma == 1)
            frames[i] = to_grey(frames[i]);
    });
    require_alike(frames, files);
    for (std::size_t i = 0; i < files.size(); ++i)
        if (!decoded[i].doubt.empty())
            text::warn(warnings, headed(files[i].string(), decoded[i].doubt));
    const int stated_bits =
        listed_bits ? static_cast<int>(*listed_bits) : std::ranges::max(decoded, {}, &Decoded::stated_bits).stated_bits;
    fill_sixteen_bits(frames, stated_bits > 0 ? stated_bits : usual_bits, folder.string(), warnings);
    if (gamma != 1)
        make_linear_grey(frames, gamma);
    for (std::size_t i = 0; i < files.size(); ++i)
        listing.capture[i].pixels = frames[i];
    return listing.capture;
}

}  // namespace

Capture read_capture(const fs::path& folder, text::Warnings* warnings) {
    return read_frames(folder, 0, warnings);
}

Capture read_capture_as_stated(const fs::path& folder) {
    return read_frames(folder, 16, nullptr);
}

void write_capture(const fs::path& folder, const Capture& capture) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error)
        throw InputError(say("capture.cannot_create_folder", "{}: cannot create the folder: {}", folder.string(),
                             text::cause_of(error)));

    const auto name_of_file = [](const inspection::Frame& frame) {
        return fmt::format("{}.png", text::name_of(frame.pattern));
    };
    inspection::in_parallel(capture.size(),
                            [&](std::size_t i) { write_image(folder / name_of_file(capture[i]), capture[i].pixels); });
    json frames = json::array();
    for (const inspection::Frame& frame : capture)
        frames.push_back({{"pattern", text::name_of(frame.pattern)},
                          {"file", name_of_file(frame)},
                          {"exposure_ms", frame.exposure_ms}});
    // Last, so that a folder with an index is whole.
    text::write_bytes(folder / index_name, json{{"format", format_number}, {"frames", frames}}.dump(2) + "\n");
}

}  // namespace lcmqa::images
