#include "app/station/sequence/pictures/photo_input.hpp"

#include "images/image_file.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::station {

inspection::PhotoRegion checked_region(const cv::Mat& photo, const PhotoRequest& request, const recipes::Panel& panel) {
    const auto check_sides = [](cv::Size2d size) {
        constexpr int least_side_px = 16;
        if (size.width < least_side_px || size.height < least_side_px)
            throw text::InputError(
                say("region.too_small", "The region must be at least {0} × {0} pixels.", least_side_px));
    };
    if (request.width_mm < 0.1 || request.width_mm > 5000)
        throw text::InputError(say("region.wrong_width", "The region's width must be from 0.1 to 5000 mm."));
    if (request.corners) {
        const inspection::Corners corners = checked_corners(photo, *request.corners);
        check_sides({cv::norm(corners[1] - corners[0]), cv::norm(corners[2] - corners[1])});
        check_sides({cv::norm(corners[3] - corners[2]), cv::norm(corners[0] - corners[3])});
        return inspection::region_within(corners, request.width_mm, panel);
    }
    const cv::Rect2d box(request.region[0], request.region[1], request.region[2], request.region[3]);
    check_sides(box.size());
    if (box.x < 0 || box.y < 0 || box.br().x > photo.cols || box.br().y > photo.rows)
        throw text::InputError(say("region.outside", "The region runs out of the photograph, which is {} × {} pixels.",
                                   photo.cols, photo.rows));
    return {cv::Rect(box) & cv::Rect({}, photo.size()), request.width_mm};
}

inspection::Corners checked_corners(const cv::Mat& photo, const std::array<double, 8>& numbers) {
    inspection::Corners corners;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const cv::Point2d corner(numbers.at(2 * i), numbers.at(2 * i + 1));
        if (corner.x < 0 || corner.y < 0 || corner.x > photo.cols || corner.y > photo.rows)
            throw text::InputError(say("region.corner_outside",
                                       "The region's corner {} lies outside the photograph, which is {} × {} "
                                       "pixels.",
                                       i + 1, photo.cols, photo.rows));
        corners.at(i) = corner;
    }
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const cv::Point2f next = corners.at((i + 1) % 4);
        if ((next - corners.at(i)).cross(corners.at((i + 2) % 4) - next) <= 0)
            throw text::InputError(
                say("region.not_clockwise", "The four corners must go clockwise around the area, from its top left."));
    }
    return corners;
}

cv::Mat1b read_dark_dots(const std::filesystem::path& file, text::Warnings& warnings) {
    const cv::Mat bitmap = images::to_grey(images::read_image(file, &warnings));
    double darkest = 0;
    double lightest = 0;
    cv::minMaxLoc(bitmap, &darkest, &lightest);
    // A frame buffer is often saved as 0 and 1. So two levels are dark and light whatever their values, and all 1 is
    // all light.
    const bool has_two_levels = darkest < lightest && cv::countNonZero((bitmap > darkest) & (bitmap < lightest)) == 0;
    const double middle = has_two_levels            ? (darkest + lightest) / 2
                          : lightest <= 1           ? 0.5
                          : bitmap.depth() == CV_8U ? 128
                                                    : 32768;
    if (const int grey = cv::countNonZero((bitmap > middle / 2) & (bitmap < middle * 1.5)); grey > 0 && !has_two_levels)
        warnings.push_back(say("matrix.grey_dots",
                               "{}: the bitmap has {} in grey. Each is taken as dark or light, whichever is nearer.",
                               file.string(), say_count("count.dot", "{} dot", "{} dots", grey)));
    return bitmap < middle;
}

}  // namespace lcmqa::station
