#include "inspection/photometry/lens.hpp"

#include "text/input_error.hpp"

#include <fmt/core.h>
#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

double smallest_square_px(const PixelPoints& corners, int columns) {
    double smallest = HUGE_VAL;
    for (std::size_t i = 1; i < corners.size(); ++i) {
        if (i % columns != 0)
            smallest = std::min(smallest, cv::norm(corners[i] - corners[i - 1]));
        if (i >= static_cast<std::size_t>(columns))
            smallest = std::min(smallest, cv::norm(corners[i] - corners[i - columns]));
    }
    return smallest;
}

/// The largest angle between the board's normals in any two views.
double widest_tilt_between(const std::vector<cv::Mat>& turns) {
    std::vector<cv::Vec3d> normals;
    double widest = 0;
    for (const cv::Mat& turn : turns) {
        cv::Matx33d rotation;
        cv::Rodrigues(turn, rotation);
        const cv::Vec3d normal = rotation * cv::Vec3d(0, 0, 1);
        for (const cv::Vec3d& other : normals)
            widest = std::max(widest, std::acos(std::min(std::abs(normal.dot(other)), 1.0)));
        normals.push_back(normal);
    }
    return widest;
}

cv::Matx33d camera_matrix(const Lens& lens) {
    return {lens.focal_px, 0, lens.centre_px.x, 0, lens.focal_px, lens.centre_px.y, 0, 0, 1};
}

std::vector<double> distortion_terms(const Lens& lens) {
    return {lens.k1, lens.k2, lens.p1, lens.p2, lens.k3};
}

}  // namespace

PixelPoints straightened(const PixelPoints& seen, const Lens& lens) {
    PixelPoints ideal;
    cv::undistortPoints(seen, ideal, camera_matrix(lens), distortion_terms(lens), cv::noArray(), camera_matrix(lens));
    return ideal;
}

PixelPoints distorted(const PixelPoints& ideal, const Lens& lens) {
    std::vector<cv::Point3f> rays;
    for (const cv::Point2f& point : ideal)
        rays.emplace_back((point.x - lens.centre_px.x) / lens.focal_px, (point.y - lens.centre_px.y) / lens.focal_px,
                          1);
    PixelPoints seen;
    cv::projectPoints(rays, cv::Vec3d(), cv::Vec3d(), camera_matrix(lens), distortion_terms(lens), seen);
    return seen;
}

std::optional<PixelPoints> find_chessboard(const cv::Mat& picture, cv::Size inner_corners) {
    cv::Mat grey;
    cv::normalize(picture, grey, 0, 255, cv::NORM_MINMAX, CV_8U);
    // The search is slow and unsure on a large picture, so only the refinement sees every pixel.
    constexpr double largest_side_px = 1600;
    const double shrink = std::min(1.0, largest_side_px / std::max(grey.cols, grey.rows));
    cv::Mat small;
    cv::resize(grey, small, {}, shrink, shrink, cv::INTER_AREA);
    PixelPoints corners;
    if (!cv::findChessboardCorners(small, inner_corners, corners,
                                   cv::CALIB_CB_ADAPTIVE_THRESH | cv::CALIB_CB_NORMALIZE_IMAGE |
                                       cv::CALIB_CB_FAST_CHECK))
        return std::nullopt;
    for (cv::Point2f& corner : corners)
        corner = (corner + cv::Point2f(0.5F, 0.5F)) / shrink - cv::Point2f(0.5F, 0.5F);

    // A window that reached the next corner would be pulled towards it.
    const int reach = std::max(2, static_cast<int>(smallest_square_px(corners, inner_corners.width) / 3));
    cv::cornerSubPix(grey, corners, {reach, reach}, {-1, -1},
                     {cv::TermCriteria::COUNT | cv::TermCriteria::EPS, 50, 1e-3});
    return corners;
}

Lens fit_lens(const std::vector<PixelPoints>& views, cv::Size inner_corners, cv::Size picture_size) {
    constexpr std::size_t fewest_views = 3;
    if (views.size() < fewest_views)
        throw text::InputError(say("lens.chessboard_inner_corners",
                                   "A chessboard of {} × {} inner corners was found in {} pictures, and {} are "
                                   "needed. Check the count of corners, and that the whole board is in view.",
                                   inner_corners.width, inner_corners.height, views.size(), fewest_views));
    // The squares' true size would scale only the board's distance, which is not kept.
    std::vector<cv::Point3f> board;
    for (int row = 0; row < inner_corners.height; ++row)
        for (int col = 0; col < inner_corners.width; ++col)
            board.emplace_back(col, row, 0);

    cv::Mat_<double> camera = cv::Mat_<double>::eye(3, 3);
    cv::Mat_<double> distortion;
    std::vector<cv::Mat> turns;
    const double rms = cv::calibrateCamera(std::vector(views.size(), board), views, picture_size, camera, distortion,
                                           turns, cv::noArray(), cv::CALIB_FIX_ASPECT_RATIO);
    constexpr double largest_rms_px = 1;
    if (!(rms <= largest_rms_px))
        throw text::InputError(say("lens.chessboard_corners_miss",
                                   "The chessboard's corners miss the fitted lens by {:.2f} px, and {} is "
                                   "allowed. Use a flat board, in focus, and keep the lens as it is.",
                                   rms, largest_rms_px));
    constexpr double least_tilt = 10 * CV_PI / 180;
    if (!(widest_tilt_between(turns) > least_tilt))
        throw text::InputError(
            say("lens.pictures_not_fix",
                "The pictures do not fix the focal length. Tilt the chessboard differently in each."));
    return {.focal_px = camera(1, 1),
            .centre_px = {camera(0, 2), camera(1, 2)},
            .k1 = distortion(0),
            .k2 = distortion(1),
            .k3 = distortion(4),
            .p1 = distortion(2),
            .p2 = distortion(3),
            .rms_px = rms,
            .views = static_cast<int>(views.size())};
}

}  // namespace lcmqa::inspection
