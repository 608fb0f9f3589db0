#include "app/station/sequence/pictures/stored_pictures.hpp"

#include "app/station/lots/lots.hpp"
#include "app/station/sequence/pictures/photo_input.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "inspection/own_steps.hpp"
#include "inspection/rules/judge.hpp"
#include "text/files.hpp"

namespace lcmqa::station {
namespace {

template <typename Find>
JudgedPictures judge_found(Find find, const recipes::Panel& panel, const recipes::Standard& standard) {
    try {
        const inspection::Findings findings = find();
        return {conclude({}, findings.defects, inspection::judge(findings.defects, panel, standard)), findings};
    } catch (const inspection::CaptureError& error) {
        return {inspection::conclude(
            {result_of(inspection::own_step::picture(), inspection::StepOutcome::error, text::message_of(error))}, {},
            {})};
    }
}

}  // namespace

JudgedPictures judge_capture(const inspection::Capture& capture, const recipes::Module& module,
                             const std::shared_ptr<const inspection::Reference>& reference) {
    return judge_found(
        [&] {
            return inspection::find_defects(capture, module.panel, {module.vision, reference});
        },
        module.panel, module.standard);
}

JudgedPictures judge_photo(const cv::Mat& photo, const inspection::PhotoRegion& region, const recipes::Module& module) {
    return judge_found([&] { return find_defects_in_photo(photo, region, module.panel, module.vision); },
                       panel_as_photographed(module.panel, region), module.standard);
}

PicturesFromDisk read_pictures(const UnitRequest& request, const recipes::Module& module, text::Warnings& warnings,
                               const TaughtReference& taught) {
    PicturesFromDisk read;
    const auto unless_spoiled = [&](const std::function<void()>& search) {
        try {
            search();
        } catch (const inspection::CaptureError& error) {
            read.given.fault = text::message_of(error);
        }
    };
    if (!request.capture.empty()) {
        read.capture = std::make_shared<inspection::Capture>(images::read_capture(request.capture, &warnings));
        read.given.are_whole_step = true;
        unless_spoiled([&] {
            read.given.marks.add_capture(*read.capture,
                                         find_defects(*read.capture, module.panel, {module.vision, taught.reference}),
                                         module, taught);
        });
    }
    if (!request.photo)
        return read;

    const std::filesystem::path& file = request.photo->file;
    read.photo_name = file.filename().string();
    read.photo_bytes = text::read_bytes(file, 512 * text::mebibyte);
    const cv::Mat photo = images::decode(read.photo_bytes, file.string(), &warnings);
    const inspection::PhotoRegion region = checked_region(photo, *request.photo, module.panel);
    unless_spoiled([&] {
        read.given.marks.add_photo(photo, region, find_defects_in_photo(photo, region, module.panel, module.vision),
                                   module);
    });

    // Every size hangs on the width, and every mark in the region counts.
    constexpr double allowance = 1.15;
    const recipes::SizeMm taken = panel_as_photographed(module.panel, region).viewing;
    const auto [short_side, long_side] = std::minmax(taken.width, taken.height);
    const auto [least, most] = std::minmax(module.panel.viewing.width, module.panel.viewing.height);
    read.region_mm = taken;
    if (long_side > allowance * most || short_side > allowance * least)
        warnings.push_back(
            say("region.too_large",
                "The photograph's region is {:.1f} × {:.1f} mm, and the viewing area is only {:g} × {:g} mm. "
                "Check the region and its width.",
                taken.width, taken.height, module.panel.viewing.width, module.panel.viewing.height));
    if (read.photo_bytes.size() > largest_attachment) {
        read.photo_bytes = images::encode(photo, images::Format::jpeg);
        read.photo_name += ".jpg";
        warnings.emplace_back(
            say("photo.kept_as_jpeg", "The photograph's file is too large to attach, so it is kept as a JPEG."));
    }
    return read;
}

}  // namespace lcmqa::station
