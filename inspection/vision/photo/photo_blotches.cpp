#include "inspection/vision/photo/photo_blotches.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/measure/mark.hpp"
#include "inspection/vision/search/blotches.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// A lens and a near viewpoint together can take this much light from the corners.
constexpr double most_unevenness = 0.9;

Shading shading_of(const GreyPhoto& photo, const cv::Mat1b& claimed, cv::Size cells) {
    // In the dark, one sRGB step would be a large share of the light.
    constexpr double veil = 0.004;
    cv::Mat1f grey;
    cv::resize(photo.grey, grey, cells, 0, 0, cv::INTER_AREA);
    cv::Mat1b covered;
    cv::resize(claimed, covered, cells, 0, 0, cv::INTER_AREA);
    Shading shading{.known = cv::Mat(covered == 0)};
    const int rim = cvCeil(1.0 * photo.rim_px() * cells.width / photo.grey.cols);
    if (rim > 0)
        cv::rectangle(shading.known, cv::Rect({}, cells), 0, 2 * rim);
    cv::log(linear_light(grey) + veil, shading.light);
    return shading;
}

bool reaches_edge(const Blotch& blotch, const cv::Mat1b& known) {
    return (blotch.core.box & grown(cv::boundingRect(known), -1)) != blotch.core.box;
}

/// Every backlight and every lens shades gently towards the edges, and over the whole.
bool is_gentle_shading(const Blotch& blotch, const cv::Mat1b& known, double tolerance) {
    constexpr double gentle_contrast = 0.06;
    constexpr double wide_share = 0.02;
    constexpr double whole_share = 0.1;
    return std::abs(blotch.contrast) < gentle_contrast * tolerance &&
           blotch.core.area > (reaches_edge(blotch, known) ? wide_share : whole_share) * known.size().area();
}

/// Without the gentle shading, and blurred if `blur_cells` is above 0.
cv::Mat1f flattened(const Shading& shading, double blur_cells) {
    constexpr int degree = 5;
    // `fit_surface` follows values that lie about 1.
    const cv::Mat1f light(shading.light + (1 - median(sample_of(shading.light, shading.known))));
    cv::Mat1f flat(light - fit_surface(light, shading.known, degree));
    if (blur_cells > 0) {
        cv::Mat1f weights(cv::Mat(shading.known / 255));
        cv::GaussianBlur(flat.mul(weights), flat, {0, 0}, blur_cells);
        cv::GaussianBlur(weights, weights, {0, 0}, blur_cells);
        cv::divide(flat, weights + 1e-6, flat);
    }
    return flat;
}

/// The search takes only a few patches, and none near another. So if gentle shading or a coarse texture has taken
/// those places, it is repeated without them. Moiré also raises its threshold.
std::vector<Blotch> blotches_in(const Shading& shading, const BlotchLimits& limits, bool may_have_moire) {
    constexpr std::size_t crowd = 5;
    constexpr double blur_cells = 0.6 / shading_cell_mm;
    const auto is_gentle = [&](const Blotch& each) { return is_gentle_shading(each, shading.known, limits.tolerance); };
    cv::Mat1b covered(shading.known.size(), 0);
    std::vector<Blotch> blotches = find_blotches(shading, limits, covered);
    const bool is_shaded =
        std::erase_if(blotches, is_gentle) > 0 || cv::countNonZero(covered) > covered.size().area() / 10;
    const bool is_textured = may_have_moire || blotches.size() >= crowd;
    if (!is_shaded && !is_textured)
        return blotches;
    covered = 0;
    for (const Blotch& next :
         find_blotches({flattened(shading, is_textured ? blur_cells : 0), shading.known}, limits, covered)) {
        const auto is_the_same = [&](const Blotch& found) {
            const cv::Rect both = found.core.box | next.core.box;
            return 4 * (found.core.box & next.core.box).area() > both.area();
        };
        // The surface that was taken out swings at the edges.
        if (!is_gentle(next) && !reaches_edge(next, shading.known) && std::ranges::none_of(blotches, is_the_same))
            blotches.push_back(next);
    }
    return blotches;
}

PhotoMark mark_of(const Blotch& blotch, cv::Size2d cell_px, double mm_per_px) {
    const auto in_pixels = [&](cv::Point2d cell) {
        return cv::Point2d(cell.x * cell_px.width, cell.y * cell_px.height);
    };
    std::vector<cv::Point> cells;
    cv::findNonZero(blotch.core.mask, cells);
    const Mark extents = extents_of({cells.begin(), cells.end()});
    const cv::Scalar middle = cv::mean(cells);
    const cv::Point2d centre =
        in_pixels(cv::Point2d(middle[0] + 0.5, middle[1] + 0.5) + cv::Point2d(blotch.core.box.tl())) * mm_per_px;
    const double cell_mm = cell_px.width * mm_per_px;
    const double length = (extents.length.px + 1) * cell_mm;
    const double width = (extents.width.px + 1) * cell_mm;
    const double semu = semu_index(blotch.mean_contrast, blotch.core.area * cell_mm * cell_mm);
    // A soft patch has no edge to measure.
    const auto uncertainty = [&](double extent) { return 0.3 * extent + 2 * cell_mm; };
    return {{.kind = recipes::DefectKind::mura,
             .centre = recipes::PointMm{centre.x, centre.y},
             .size = DefectSize{length, width, uncertainty(length), uncertainty(width)},
             // A lit screen counts as an even frame.
             .seen_in = recipes::Pattern::gray,
             .contrast = blotch.contrast,
             .semu = semu,
             .note = say("photo.may_be_shadow", "may be a reflection or a shadow"),
             .is_unproven = true},
            cv::Rect(in_pixels(blotch.core.box.tl()), in_pixels(blotch.core.box.br())),
            semu};
}

}  // namespace

std::vector<PhotoMark> find_photo_blotches(const GreyPhoto& photo, const cv::Mat1b& claimed, double tolerance) {
    constexpr int fewest_cells = 12;
    constexpr double most_cells = 1200;
    // A large screen is searched as from farther away.
    const double cell_px =
        std::max({shading_cell_mm / photo.mm_per_px, 1.0, std::max(photo.grey.cols, photo.grey.rows) / most_cells});
    const cv::Size cells(cvRound(photo.grey.cols / cell_px), cvRound(photo.grey.rows / cell_px));
    if (std::min(cells.width, cells.height) < fewest_cells)
        return {};
    const Shading shading = shading_of(photo, claimed, cells);
    if (cv::countNonZero(shading.known) < cells.area() / 4)
        return {};
    std::vector<PhotoMark> marks;
    for (const Blotch& blotch :
         blotches_in(shading, {.tolerance = tolerance, .most_unevenness = most_unevenness, .is_smoothed = true},
                     photo.shows_lattice()))
        marks.push_back(mark_of(blotch, {1.0 * photo.grey.cols / cells.width, 1.0 * photo.grey.rows / cells.height},
                                photo.mm_per_px));
    return marks;
}

}  // namespace lcmqa::inspection
