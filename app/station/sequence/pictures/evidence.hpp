#pragma once

#include "db/database.hpp"
#include "fixtures/bench_file.hpp"
#include "inspection/vision/find_defects.hpp"
#include "inspection/vision/photo/photo_marks.hpp"

#include <filesystem>
#include <span>

namespace lcmqa::station {

/// The marked picture, the whole view, and a crop of each defect from the frame that shows it best.
db::Evidence evidence_of(const inspection::Capture& capture, const inspection::Findings& findings,
                         std::span<const inspection::Breach> breaches);

/// The same for a photograph. Its corners are those of the panel's own viewing area, around the middle of the region.
db::Evidence evidence_of(const cv::Mat& photo, const inspection::PhotoRegion& region,
                         const inspection::Findings& findings, std::span<const inspection::Breach> breaches,
                         const recipes::Panel& panel);

/// A frame in eight bits as the eye would have it: stretched, and no longer linear.
cv::Mat for_the_eye(const cv::Mat& frame);

/// Where a run's whole capture lies, if it is still kept.
std::filesystem::path capture_folder(const std::filesystem::path& database, db::RunId run);

/// Nothing if it is not kept here. One that is not as it was stored is an InputError.
std::optional<inspection::Capture> kept_capture(const db::Database& database, db::RunId run);

/// Keeps it if the bench's rule says so, and removes the oldest ones that are beyond the budget. Both enter the audit
/// trail. Throws InputError.
void keep_capture(db::Database& database, const db::Run& run, const inspection::Capture& capture,
                  const fixtures::CaptureSettings& settings);

}  // namespace lcmqa::station
