#include "app/station/sequence/stored_pictures.hpp"

#include "app/station/lots.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "inspection/rules/judge.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

namespace lcmqa::station {
namespace {

template <typename Find>
JudgedPictures judge_found(Find find, const recipes::Panel& panel, const recipes::Standard& standard) {
    try {
        const inspection::Findings findings = find();
        return {conclude({}, findings.defects, inspection::judge(findings.defects, panel, standard)), findings};
    } catch (const inspection::CaptureError& error) {
        return {inspection::conclude(
            {{.name = "Picture", .outcome = inspection::StepOutcome::error, .message = error.what()}}, {}, {})};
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

inspection::PhotoRegion checked_region(const cv::Mat& photo, cv::Rect2d region, double width_mm) {
    constexpr int least_side_px = 16;
    if (region.width < least_side_px || region.height < least_side_px)
        throw text::InputError(fmt::format("The region must be at least {0} × {0} pixels.", least_side_px));
    if (region.x < 0 || region.y < 0 || region.br().x > photo.cols || region.br().y > photo.rows)
        throw text::InputError(
            fmt::format("The region runs out of the photograph, which is {} × {} pixels.", photo.cols, photo.rows));
    if (width_mm < 0.1 || width_mm > 5000)
        throw text::InputError("The region's width must be from 0.1 to 5000 mm.");
    return {cv::Rect(region) & cv::Rect({}, photo.size()), width_mm};
}

JudgedPictures judge_photo(const cv::Mat& photo, cv::Rect2d region, double width_mm, const recipes::Module& module) {
    const inspection::PhotoRegion whole = checked_region(photo, region, width_mm);
    return judge_found([&] { return find_defects_in_photo(photo, whole, module.panel); },
                       panel_as_photographed(module.panel, whole), module.standard);
}

PicturesFromDisk read_pictures(const UnitRequest& request, const recipes::Module& module, text::Warnings& warnings,
                               const TaughtReference& taught) {
    PicturesFromDisk read;
    const auto unless_spoiled = [&](const std::function<void()>& search) {
        try {
            search();
        } catch (const inspection::CaptureError& error) {
            read.given.fault = error.what();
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

    const auto& [file, box, width_mm] = *request.photo;
    read.photo_name = file.filename().string();
    read.photo_bytes = text::read_bytes(file, 512 * text::mebibyte);
    const cv::Mat photo = images::decode(read.photo_bytes, file.string(), &warnings);
    const inspection::PhotoRegion region = checked_region(photo, {box[0], box[1], box[2], box[3]}, width_mm);
    unless_spoiled(
        [&] { read.given.marks.add_photo(photo, region, find_defects_in_photo(photo, region, module.panel), module); });

    // Every size hangs on the width, and every mark in the region counts.
    constexpr double allowance = 1.15;
    const recipes::SizeMm taken = panel_as_photographed(module.panel, region).viewing;
    const auto [short_side, long_side] = std::minmax(taken.width, taken.height);
    const auto [least, most] = std::minmax(module.panel.viewing.width, module.panel.viewing.height);
    if (long_side > allowance * most || short_side > allowance * least)
        warnings.push_back(
            fmt::format("The photograph's region is {:.1f} × {:.1f} mm, and the viewing area is only {:g} × {:g} mm. "
                        "Check the region and its width.",
                        taken.width, taken.height, module.panel.viewing.width, module.panel.viewing.height));
    if (read.photo_bytes.size() > largest_attachment) {
        read.photo_bytes = images::encode(photo, images::Format::jpeg);
        read.photo_name += ".jpg";
        warnings.emplace_back("The photograph's file is too large to attach, so it is kept as a JPEG.");
    }
    return read;
}

}  // namespace lcmqa::station
