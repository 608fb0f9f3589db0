#include "app/station/bench/calibrate.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/sequence/pictures/exposure.hpp"
#include "app/station/site/accounts.hpp"
#include "fixtures/bench_error.hpp"
#include "fixtures/sim/simulator.hpp"
#include "fixtures/usb/usb_devices.hpp"
#include "images/calibration_folder.hpp"
#include "images/image_file.hpp"
#include "recipes/catalogue.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"

#include <opencv2/core.hpp>
#include <spdlog/spdlog.h>

#include <set>

namespace lcmqa::station {
namespace {

namespace fs = std::filesystem;
using fixtures::Duration;
using inspection::Calibration;
using recipes::Pattern;
using text::InputError;

/// The first frames may be of the scene before.
void drop_buffered_frames(fixtures::Camera& camera) {
    for (int frame = 0; frame < most_retakes; ++frame)
        grab_whole(camera);
}

/// The flat divides every later frame, so its noise must be far below theirs.
cv::Mat averaged_frames(fixtures::Camera& camera) {
    constexpr int count = 16;
    drop_buffered_frames(camera);
    cv::Mat frame;
    cv::Mat sum;
    for (int i = 0; i < count; ++i) {
        frame = grab_whole(camera);
        if (sum.empty())
            sum = cv::Mat::zeros(frame.size(), CV_32F);
        cv::add(sum, frame, sum, cv::noArray(), CV_32F);
    }
    sum.convertTo(sum, frame.type(), 1.0 / count);
    return sum;
}

void have_done(Operator& person, const Message& task) {
    if (person.ask_yes_or_no(say("calibrate.ask_done", "{} Is that done?", task)) != true)
        throw InputError(
            say("calibrate.not_confirmed", "Nothing was calibrated, because this was not confirmed: {}", task));
}

inspection::Lens lens_from(const fs::path& folder, cv::Size inner_corners, std::optional<cv::Size> frame_size) {
    constexpr std::size_t most_pictures = 200;
    std::error_code error;
    std::set<fs::path> files;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error))
        if (images::has_picture_ending(entry.path()))
            files.insert(entry.path());
    if (error || files.empty() || files.size() > most_pictures)
        throw InputError(text::headed(as_is(folder.string()), error
                                                                  ? text::cause_of(error)
                                                                  : say("calibrate.picture_count",
                                                                        "holds {} pictures, and must hold from 3 to {}",
                                                                        files.size(), most_pictures)));
    std::vector<inspection::PixelPoints> views;
    for (const fs::path& file : files) {
        const cv::Mat picture = images::to_grey(images::read_image(file));
        if (picture.size() != frame_size.value_or(picture.size()))
            throw InputError(say("calibrate.other_size",
                                 "{}: has {} × {} pixels, where the camera's other frames have {} × {}", file.string(),
                                 picture.cols, picture.rows, frame_size->width, frame_size->height));
        frame_size = picture.size();
        if (const auto corners = inspection::find_chessboard(picture, inner_corners))
            views.push_back(*corners);
        else
            spdlog::warn("{} is left out: it does not show the whole chessboard.", text::quote(file.string()));
    }
    return inspection::fit_lens(views, inner_corners, *frame_size);
}

Calibration flat_from_bench(const std::string& bench, Operator& person) {
    const fixtures::BenchFile file = load_bench(bench);
    const auto& camera = file.table<fixtures::CameraSettings>();
    if (!camera)
        throw InputError(say("calibrate.no_camera", "{}: this bench has no [camera]", bench));
    if (bench != simulated_bench)
        return {.flat = take_flat(fixtures::usb::make_devices(file.plug_wait)->open_camera(*camera), person)};
    const recipes::Module module = recipes::load_module(recipes::demonstration_module_name());
    fixtures::sim::Simulator simulator(file, module, module.interfaces.front(), {});
    return calibration_of(simulator);
}

void require_whole(const CalibrationRequest& request) {
    const bool has_flat = !request.frames.empty() || !request.bench.empty();
    if (!request.frames.empty() && !request.bench.empty())
        throw InputError(say("calibrate.two_sources",
                             "The flat and dark frames come from a folder or from a bench, not from both."));
    if (!has_flat && request.chessboard.empty())
        throw InputError(
            say("calibrate.no_source",
                "There is nothing to calibrate from. Give flat and dark frames, a bench, or a chessboard."));
    if (request.flat_cd_m2 && !has_flat)
        throw InputError(
            say("calibrate.luminance_needs_flat",
                "The luminance is that of the flat target, so it needs flat and dark frames, or a bench."));
    if (request.flat_cd_m2 && !(request.flat_cd_m2->value > 0 && request.flat_cd_m2->uncertainty > 0))
        throw InputError(
            say("calibrate.luminance_not_positive", "The luminance and its uncertainty must be above zero."));
    text::require_empty_folder(request.out);
}

}  // namespace

inspection::Shot take_flat(fixtures::Camera& camera, Operator& person) {
    have_done(person,
              say("calibrate.lay_target",
                  "Lay the evenly lit target in the socket's place, so that it fills the view, and shut the lid."));
    const auto take = [&](Duration exposure) {
        set_exposure(camera, exposure);
        drop_buffered_frames(camera);
        return grab_whole(camera);
    };
    // With nothing black in view, the black level must come from the shortest exposure.
    const double black = bright_level(take(shortest_exposure));
    const double exposure_ms = well_exposed(Pattern::flat, take, black).exposure_ms;
    const inspection::Frame lit{Pattern::flat, averaged_frames(camera), exposure_ms};
    have_done(person, say("calibrate.darken", "Switch the target off, or cap the lens, and shut the lid."));
    inspection::Shot shot{lit, {Pattern::dark, averaged_frames(camera), exposure_ms}};
    check_flat(shot);
    return shot;
}

Calibration calibration_of(fixtures::sim::Simulator& simulator) {
    constexpr double meter_doubt = 0.02;
    const fixtures::sim::Simulator::Target target = simulator.photograph_target();
    const text::UtcTime now = text::utc_now();
    return {.name = "simulated",
            .made_by = "the simulator",
            .made = now,
            .expires = now + std::chrono::days(1),
            .flat = {{{Pattern::flat, target.lit.pixels, target.exposure.count()},
                      {Pattern::dark, target.dark.pixels, target.exposure.count()}}},
            .flat_cd_m2 = {{target.cd_m2, meter_doubt * target.cd_m2}},
            .simulated = true};
}

std::optional<Calibration> stored_calibration(const fixtures::BenchFile& file) {
    const auto& camera = file.table<fixtures::CameraSettings>();
    if (!camera || camera->calibration.empty())
        return std::nullopt;
    const fs::path folder = file.folder / camera->calibration;
    Calibration calibration = images::read_calibration(folder);
    if (calibration.simulated)
        throw InputError(
            say("calibrate.is_simulated", "{}: is of the simulated camera. Calibrate the real one.", folder.string()));
    return calibration;
}

Calibration calibrate(const CalibrationRequest& request, Operator& person) {
    require_whole(request);
    const fs::path folder = (fs::absolute(request.out) / "").lexically_normal().parent_path();
    const std::string name =
        text::checked_name(folder.filename().string(), say("calibrate.name", "calibration's name"));
    const Actor maker(request.operator_name);
    const text::UtcTime now = text::utc_now();

    Calibration calibration = request.bench.empty() ? Calibration{} : flat_from_bench(request.bench, person);
    if (!request.frames.empty())
        calibration.flat = images::read_flat(request.frames);
    if (request.flat_cd_m2)
        calibration.flat_cd_m2 = request.flat_cd_m2;
    if (!request.chessboard.empty())
        calibration.lens =
            lens_from(request.chessboard, request.inner_corners,
                      calibration.flat ? std::optional(calibration.flat->lit.pixels.size()) : std::nullopt);
    calibration.name = name;
    calibration.made_by = maker.name();
    calibration.made = now;
    calibration.expires = now + std::chrono::days(request.valid_days);
    images::write_calibration(request.out, calibration);
    return calibration;
}

}  // namespace lcmqa::station
