#include "inspection/vision/measure/join_pieces.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/measure/mark.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

constexpr double longest_gap_px = 30;
/// A bent line's direction is taken over so much of its end.
constexpr double end_stretch_px = 40;

struct End {
    cv::Point2d tip;
    /// A unit vector that points on from the line.
    cv::Point2d onward;
};

std::vector<cv::Point2f> pixels_of(const Region& region) {
    std::vector<cv::Point> found;
    cv::findNonZero(region.mask, found);
    std::vector<cv::Point2f> pixels;
    for (const cv::Point pixel : found)
        pixels.emplace_back(pixel + region.box.tl());
    return pixels;
}

struct Course {
    std::vector<End> ends;
    double length_px = 0;
};

/// A region that is not slender has no ends.
Course course_of(const Region& region) {
    const std::vector<cv::Point2f> pixels = pixels_of(region);
    const Mark extents = extents_of(pixels);
    if (extents.length.px < 12 || extents.length.px * extents.length.px < 3.0 * region.area)
        return {};
    Course course{.length_px = extents.length.px};
    for (const int sense : {-1, 1}) {
        const cv::Point2f tip =
            std::ranges::max(pixels, {}, [&](cv::Point2f pixel) { return sense * extents.axis.dot(pixel); });
        std::vector<cv::Point2f> near;
        std::ranges::copy_if(pixels, std::back_inserter(near),
                             [&](cv::Point2f pixel) { return cv::norm(pixel - tip) < end_stretch_px; });
        cv::Vec4f line;
        cv::fitLine(near, line, cv::DIST_L2, 0, 0.01, 0.01);
        const cv::Point2d middle(line[2], line[3]);
        const cv::Point2d direction(line[0], line[1]);
        const double reach = direction.dot(cv::Point2d(tip) - middle);
        course.ends.push_back({middle + direction * reach, reach < 0 ? -direction : direction});
    }
    return course;
}

bool continues(const Region& piece, const End& end, double gap_px) {
    if (!grown(piece.box, cvCeil(gap_px)).contains(end.tip))
        return false;
    const std::vector<cv::Point2f> pixels = pixels_of(piece);
    double nearest = gap_px;
    int in_line = 0;
    int near = 0;
    for (const cv::Point2f pixel : pixels) {
        const cv::Point2d offset = cv::Point2d(pixel) - end.tip;
        nearest = std::min(nearest, cv::norm(offset));
        if (cv::norm(offset) < gap_px + end_stretch_px / 2) {
            ++near;
            in_line += std::abs(end.onward.cross(offset)) < 3 + 0.2 * end.onward.dot(offset) ? 1 : 0;
        }
    }
    return nearest < gap_px && in_line > 0.75 * near;
}

}  // namespace

std::vector<Region> join_pieces(std::vector<Region> regions) {
    for (std::size_t i = 0; i < std::min(regions.size(), most_fitted_marks); ++i) {
        Course course = course_of(regions[i]);
        for (std::size_t k = i + 1; k < regions.size() && !course.ends.empty(); ++k) {
            const double gap_px = std::min(longest_gap_px, course.length_px / 2);
            if (regions[k].sign != regions[i].sign ||
                std::ranges::none_of(course.ends, [&](const End& end) { return continues(regions[k], end, gap_px); }))
                continue;
            const cv::Rect box = regions[i].box | regions[k].box;
            regions[i] = {box, cv::Mat(regions[i].mask_in(box) | regions[k].mask_in(box)), regions[i].sign,
                          regions[i].area + regions[k].area};
            regions.erase(regions.begin() + static_cast<std::ptrdiff_t>(k));
            course = course_of(regions[i]);
            k = i;
        }
    }
    std::ranges::stable_sort(regions, std::greater{}, &Region::area);
    return regions;
}

std::vector<Region> restore_lines(std::vector<Region> pieces, const std::vector<Region>& uncut) {
    for (const Region& whole : uncut) {
        const auto is_part = [&](const Region& piece) { return piece.overlaps(whole); };
        const auto largest = std::ranges::find_if(pieces, is_part);
        if (largest == pieces.end())
            continue;
        const double length_px = course_of(whole).length_px;
        // With a usual track or ring that crosses it, the whole would have more pixels for its length.
        if (course_of(*largest).length_px > length_px / 5 && whole.area < 1.1 * length_px * whole.thickness_px()) {
            std::erase_if(pieces, is_part);
            pieces.push_back(whole);
        }
    }
    std::ranges::stable_sort(pieces, std::greater{}, &Region::area);
    return join_pieces(std::move(pieces));
}

}  // namespace lcmqa::inspection
