#include "app/station/sequence/pictures/evidence.hpp"

#include "app/station/sequence/pictures/exposure.hpp"
#include "db/files/kept_captures.hpp"
#include "db/sqlite/local_disk.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "inspection/photometry/calibration.hpp"
#include "inspection/vision/annotate.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace lcmqa::station {
namespace {

namespace fs = std::filesystem;

/// `white` is the share of the full scale that becomes white.
cv::Mat developed(const cv::Mat& frame, double white) {
    cv::Mat1b curve(1, 256);
    for (int level = 0; level < curve.cols; ++level)
        curve(level) = cv::saturate_cast<std::uint8_t>(255 * std::pow(level / 255.0, 1 / 1.8));
    cv::Mat picture;
    frame.convertTo(picture, CV_8U, 255 / (white * inspection::full_scale(frame)));
    cv::LUT(picture, curve, picture);
    return picture;
}

/// A dark frame stays dark, or its noise would look like a picture.
double white_of(const cv::Mat& frame) {
    return std::max(1.1 * bright_level(frame), 0.4);
}

template <typename Develop>
db::Cutout overview_of(const cv::Mat& picture, Develop develop) {
    constexpr double widest_px = 1400;
    const double scale = std::min(1.0, widest_px / std::max(picture.cols, picture.rows));
    cv::Mat small;
    cv::resize(picture, small, {}, scale, scale, cv::INTER_AREA);
    return {std::nullopt, {0, 0, picture.cols, picture.rows}, images::encode(develop(small), images::Format::jpeg)};
}

/// `crop` gives a defect's part of the picture that shows it best, or an empty one.
template <typename Crop>
void add_crops(db::Evidence& evidence, cv::Size whole, const inspection::Findings& findings,
               std::span<const inspection::Breach> breaches, Crop crop) {
    // A ruined panel can have thousands. Those that broke a rule come first.
    constexpr std::size_t most_crops = 200;
    constexpr int margin_px = 40;
    constexpr int largest_lossless_px = 300'000;

    std::vector<bool> broke_a_rule(findings.defects.size());
    for (const inspection::Breach& breach : breaches)
        for (const std::size_t defect : breach.defects)
            broke_a_rule.at(defect) = true;
    std::vector<std::size_t> order(findings.defects.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(), [&](std::size_t defect) { return broke_a_rule[defect]; });
    order.resize(std::min(order.size(), most_crops));

    for (const std::size_t i : order) {
        const inspection::Defect& defect = findings.defects[i];
        if (!defect.box)
            continue;
        const cv::Rect place = cv::Rect(defect.box->x - margin_px, defect.box->y - margin_px,
                                        defect.box->width + 2 * margin_px, defect.box->height + 2 * margin_px) &
                               cv::Rect({}, whole);
        if (const cv::Mat part = place.empty() ? cv::Mat() : crop(defect, place); !part.empty())
            evidence.cutouts.push_back(
                {i,
                 {place.x, place.y, place.width, place.height},
                 images::encode(part,
                                place.area() > largest_lossless_px ? images::Format::jpeg : images::Format::png)});
    }
}

std::uintmax_t bytes_in(const fs::path& folder) {
    std::uintmax_t bytes = 0;
    std::error_code gone;
    for (const fs::directory_entry& file : fs::directory_iterator(folder, gone))
        if (const std::uintmax_t size = file.file_size(gone); !gone)
            bytes += size;
    return bytes;
}

}  // namespace

cv::Mat for_the_eye(const cv::Mat& frame) {
    return developed(frame, white_of(frame));
}

db::Evidence evidence_of(const inspection::Capture& capture, const inspection::Findings& findings,
                         std::span<const inspection::Breach> breaches) {
    const inspection::Frame* locate = find_frame(capture, recipes::Pattern::locate);
    const cv::Mat& overall = (locate ? *locate : capture.front()).pixels;
    db::Evidence evidence{.picture =
                              images::encode(inspection::annotate(capture, findings, breaches), images::Format::jpeg),
                          .cutouts = {overview_of(overall, for_the_eye)}};
    for (const cv::Point2d& corner : findings.view.viewing_corners)
        evidence.corners.push_back({corner.x, corner.y});
    std::map<recipes::Pattern, double> whites;
    add_crops(evidence, overall.size(), findings, breaches, [&](const inspection::Defect& defect, cv::Rect place) {
        const inspection::Frame* frame = defect.seen_in ? find_frame(capture, *defect.seen_in) : nullptr;
        if (!frame)
            return cv::Mat();
        if (!whites.contains(frame->pattern))
            whites[frame->pattern] = white_of(frame->pixels);
        return developed(frame->pixels(place), whites[frame->pattern]);
    });
    return evidence;
}

db::Evidence evidence_of(const cv::Mat& photo, const inspection::PhotoRegion& region,
                         const inspection::Findings& findings, std::span<const inspection::Breach> breaches,
                         const recipes::Panel& panel) {
    db::Evidence evidence{.picture = images::encode(annotate_photo(photo, findings, breaches), images::Format::jpeg),
                          .cutouts = {overview_of(photo, std::identity{})}};
    const cv::Size2d viewing = cv::Size2d(panel.viewing.width, panel.viewing.height) / region.mm_per_px();
    const cv::Point2d corner = cv::Point2d(cv::Size2d(region.pixels.size()) - viewing) / 2;
    // The evidence counts from the middle of the first pixel.
    for (const cv::Point2f place : region.in_photo({corner, viewing}))
        evidence.corners.push_back({place.x - 0.5, place.y - 0.5});
    add_crops(evidence, photo.size(), findings, breaches,
              [&](const inspection::Defect&, cv::Rect place) { return photo(place).clone(); });
    return evidence;
}

fs::path capture_folder(const fs::path& database, db::RunId run) {
    return db::capture_folder(database, run);
}

std::optional<inspection::Capture> kept_capture(const db::Database& database, db::RunId run) {
    const std::map<db::RunId, db::FileDigests> sealed = db::sealed_captures(database.connection());
    if (!sealed.contains(run))
        return std::nullopt;
    const fs::path folder = capture_folder(database.file(), run);
    if (const std::vector<std::string> damaged = db::damaged_files(folder, sealed.at(run)); !damaged.empty())
        throw text::InputError(db::describe_damage(database.file(), run, damaged));
    return images::read_capture(folder);
}

void keep_capture(db::Database& database, const db::Run& run, const inspection::Capture& capture,
                  const fixtures::CaptureSettings& settings) {
    // Captures give way well before the records would have to stop.
    constexpr std::uintmax_t least_free_bytes = 2'000'000'000;
    clear_unfinished_captures(database);
    if (capture.empty() || settings.keep == fixtures::Keep::none ||
        (settings.keep == fixtures::Keep::not_passed && run.result.verdict() == inspection::Verdict::pass))
        return;
    db::require_free_space(database.file(), least_free_bytes);
    add_capture(database, run.id, [&](const fs::path& folder) { images::write_capture(folder, capture); });

    std::error_code gone;
    std::map<db::RunId, fs::path, std::greater<>> newest_first;
    for (const fs::directory_entry& entry : fs::directory_iterator(db::captures_folder(database.file()), gone))
        if (const auto id = text::parse_integer(entry.path().filename().string()); id && *id <= run.id)
            newest_first[*id] = entry.path();
    double used_gb = 0;
    for (const auto& [id, kept] : newest_first)
        if ((used_gb += static_cast<double>(bytes_in(kept)) / 1e9) > settings.budget_gb)
            remove_capture(database, id, "The captures were over their budget.");
}

}  // namespace lcmqa::station
