#include "images/calibration_folder.hpp"

#include "images/capture_folder.hpp"
#include "text/files.hpp"
#include "text/json_file.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace lcmqa::images {
namespace {

namespace fs = std::filesystem;
using inspection::Calibration;
using inspection::Lens;
using nlohmann::json;
using text::InputError;

constexpr int format = 1;
constexpr const char* file_name = "calibration.json";

constexpr std::array<std::pair<const char*, double Lens::*>, 7> lens_terms{{{"focal_px", &Lens::focal_px},
                                                                            {"k1", &Lens::k1},
                                                                            {"k2", &Lens::k2},
                                                                            {"k3", &Lens::k3},
                                                                            {"p1", &Lens::p1},
                                                                            {"p2", &Lens::p2},
                                                                            {"rms_px", &Lens::rms_px}}};

/// A stored calibration's values, by paths such as "lens/k1". A refusal names the one at fault.
class StoredFields {
public:
    explicit StoredFields(const fs::path& file)
        : file_(file.string()), stored_(text::parse_json(text::read_text(file, text::mebibyte), file_)) {}

    template <typename Value>
    Value get(const std::string& path) const {
        try {
            return stored_.at(json::json_pointer("/" + path)).get<Value>();
        } catch (const json::out_of_range&) {
            refuse(path, say("calibration.missing", "is missing"));
        } catch (const json::exception&) {
            refuse(path, std::is_same_v<Value, bool> ? say("calibration.must_true_false", "must be true or false")
                         : std::is_arithmetic_v<Value>
                             ? say("calibration.must_number_without", "must be a number, without quotes")
                             : say("calibration.must_text", "must be text"));
        }
    }

    auto time(const std::string& path) const {
        const auto parsed = text::from_iso(get<std::string>(path));
        if (!parsed)
            refuse(path, say("calibration.must_time_utc", "must be a time in UTC, such as 2026-05-04T08:30:00Z"));
        return *parsed;
    }

    bool is_null(const std::string& path) const { return get<json>(path).is_null(); }

    [[noreturn]] void refuse(const std::string& path, const Message& cause) const {
        throw InputError(say("calibration.restore_file_calibrate", "{}: '{}' {}. Restore the file, or calibrate again.",
                             file_, path, cause));
    }

private:
    std::string file_;
    json stored_;
};

Lens lens_from(const StoredFields& stored) {
    Lens lens{.centre_px = {stored.get<double>("lens/centre_px/0"), stored.get<double>("lens/centre_px/1")},
              .views = stored.get<int>("lens/views")};
    for (const auto& [key, term] : lens_terms)
        lens.*term = stored.get<double>(fmt::format("lens/{}", key));
    return lens;
}

}  // namespace

nlohmann::ordered_json to_json(const Calibration& calibration) {
    nlohmann::ordered_json stored{{"format", format},
                                  {"name", calibration.name},
                                  {"made_by", calibration.made_by},
                                  {"made", text::to_iso(calibration.made)},
                                  {"expires", text::to_iso(calibration.expires)},
                                  {"simulated", calibration.simulated},
                                  {"has_flat", calibration.flat.has_value()},
                                  {"luminance", nullptr},
                                  {"lens", nullptr}};
    if (const auto& luminance = calibration.flat_cd_m2)
        stored["luminance"] = {{"cd_m2", luminance->value}, {"uncertainty_cd_m2", luminance->uncertainty}};
    if (const auto& lens = calibration.lens) {
        stored["lens"] = {{"views", lens->views}, {"centre_px", {lens->centre_px.x, lens->centre_px.y}}};
        for (const auto& [key, term] : lens_terms)
            stored["lens"][key] = (*lens).*term;
    }
    return stored;
}

void write_calibration(const fs::path& folder, const Calibration& calibration) {
    text::make_empty_folder(folder);
    if (calibration.flat)
        write_capture(folder, {calibration.flat->dark, calibration.flat->lit});
    text::write_bytes(folder / file_name, to_json(calibration).dump(2) + "\n");
}

Calibration read_calibration(const fs::path& folder) {
    const StoredFields stored(folder / file_name);
    if (const int found = stored.get<int>("format"); found != format)
        stored.refuse("format", say("calibration.lcmqa_reads", "is {}, and this lcmqa reads {}", found, format));
    Calibration calibration{stored.get<std::string>("name"), stored.get<std::string>("made_by"), stored.time("made"),
                            stored.time("expires")};
    calibration.simulated = stored.get<bool>("simulated");
    if (stored.get<bool>("has_flat"))
        calibration.flat = read_flat(folder);
    if (!stored.is_null("luminance")) {
        calibration.flat_cd_m2 = {stored.get<double>("luminance/cd_m2"),
                                  stored.get<double>("luminance/uncertainty_cd_m2")};
        if (!(calibration.flat_cd_m2->value > 0))
            stored.refuse("luminance/cd_m2", say("calibration.must_above_zero", "must be above zero"));
    }
    if (!stored.is_null("lens"))
        calibration.lens = lens_from(stored);
    return calibration;
}

inspection::Shot read_flat(const fs::path& capture_folder) {
    const inspection::Capture capture = read_capture_as_stated(capture_folder);
    const inspection::Frame* flat = find_frame(capture, recipes::Pattern::flat);
    const inspection::Frame* dark = find_frame(capture, recipes::Pattern::dark);
    if (!flat || !dark || !(flat->exposure_ms > 0))
        throw InputError(say("calibration.capture_needs_dark",
                             "{}: the capture needs a `dark` frame, and a `flat` one with its exposure",
                             capture_folder.string()));
    inspection::Shot shot{*flat, *dark};
    check_flat(shot);
    return shot;
}

}  // namespace lcmqa::images
