#pragma once

#include "app/station/sequence/sequence.hpp"
#include "app/station/test_unit.hpp"
#include "inspection/unit_result.hpp"
#include "inspection/vision/find_defects.hpp"
#include "inspection/vision/photo/photo_marks.hpp"
#include "recipes/module.hpp"

// Pictures that come from a file, judged without a bench.
namespace lcmqa::station {

/// Pictures that cannot be trusted give `error`, and leave the findings empty.
struct JudgedPictures {
    inspection::UnitResult result;
    inspection::Findings findings;
};

JudgedPictures judge_capture(const inspection::Capture& capture, const recipes::Module& module,
                             const std::shared_ptr<const inspection::Reference>& reference = nullptr);

JudgedPictures judge_photo(const cv::Mat& photo, const inspection::PhotoRegion& region, const recipes::Module& module);

/// A request's pictures, read and searched before the unit gets power.
struct PicturesFromDisk {
    GivenPictures given;
    /// To be kept with the run.
    std::shared_ptr<const inspection::Capture> capture;
    /// The photograph's file, to be attached as it is.
    std::string photo_name;
    std::string photo_bytes;
    /// What stands for the viewing area in it.
    recipes::SizeMm region_mm;
};

/// Throws InputError for a file that cannot be read.
PicturesFromDisk read_pictures(const UnitRequest& request, const recipes::Module& module, text::Warnings& warnings,
                               const TaughtReference& taught = {});

}  // namespace lcmqa::station
