#include "inspection/vision/photo/sharp_marks.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/measure/join_pieces.hpp"
#include "inspection/vision/measure/mark.hpp"
#include "inspection/vision/search/blotches.hpp"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace lcmqa::inspection {
namespace {

/// In sRGB steps. Smears and soft reflections stay below this over a wide area.
constexpr double least_blot_contrast = 70;
/// The sharpest that a camera's own sharpening and compression leave.
constexpr double least_blur_px = 0.8;
constexpr double largest_dust_mm = 0.5;
/// With its blur, and for a short fibre.
constexpr double largest_speck_mm = 1.2;

/// The median of each square, which follows edges and reflections but not what is thin.
cv::Mat1f median_around(const cv::Mat1f& grey, int square_px) {
    const int shrink = 1 + square_px / 64;
    cv::Mat small;
    cv::resize(grey, small, (grey.size() + cv::Size(shrink - 1, shrink - 1)) / shrink, 0, 0, cv::INTER_AREA);
    small.convertTo(small, CV_8U);
    // A mirrored border keeps a mark at the edge from filling half its own square.
    const int reach = std::max(1, square_px / shrink / 2);
    cv::copyMakeBorder(small, small, reach, reach, reach, reach, cv::BORDER_REFLECT);
    cv::medianBlur(small, small, 2 * reach + 1);
    cv::Mat1f background = small(grown({{}, small.size()}, -reach));
    cv::resize(background, background, grey.size(), 0, 0, cv::INTER_LINEAR);
    return background;
}

/// How a region looks, in sRGB steps.
struct Look {
    double peak = 0;
    double mean = 0;
    double surroundings = 0;
    /// The blur that would give its edges their slope. A photograph's own is not known, so this stands for it.
    double edge_px = 0;
};

/// The photograph against one estimate of its background.
class PhotoView {
public:
    PhotoView(const GreyPhoto& photo, int square_px)
        : photo_(photo), background_(median_around(photo.grey, square_px)), excess_(photo.grey - background_) {
        noise_ = std::max(0.5F, scatter(sample_of(excess_)));
        if (!photo.shows_lattice())
            cv::GaussianBlur(excess_, excess_, {5, 5}, plain_smoothing_px);
    }

    std::vector<Region> find_regions(double certain, const cv::Mat1b& claimed) const {
        Departures departures(excess_.size());
        grade(excess_, static_cast<float>(certain / 2), static_cast<float>(certain), departures);
        departures.setTo(0, claimed);
        return inspection::find_regions(departures, {}, 2);
    }

    Look look_of(const Region& region) const {
        const cv::Mat1f height(excess_(region.box) * region.sign);
        cv::Mat1f across;
        cv::Mat1f down;
        const cv::Rect around = grown(region.box, 2) & cv::Rect({}, excess_.size());
        cv::Sobel(excess_(around), across, CV_32F, 1, 0, 1, 0.5);
        cv::Sobel(excess_(around), down, CV_32F, 0, 1, 1, 0.5);
        cv::magnitude(across, down, across);
        const double peak = cv::norm(height, cv::NORM_INF, region.mask);
        const double slope = cv::norm(across, cv::NORM_INF, region.spread(around, 1));
        const double edge_px = peak / (std::sqrt(2 * std::numbers::pi) * slope + 1e-3);
        const double added_px = photo_.shows_lattice() ? 0 : plain_smoothing_px;
        return {peak, cv::mean(height, region.mask)[0], cv::mean(background_(region.box), region.mask)[0],
                std::sqrt(std::max(edge_px * edge_px - added_px * added_px, 0.0))};
    }

    Patch patch(const Region& region, const Blur& blur) const {
        const int margin = margin_for(blur);
        const cv::Rect box = grown(region.box, margin) & cv::Rect({}, excess_.size());
        const cv::Mat1f expected = linear_light(background_(box));
        return {.box = box,
                .signal = cv::Mat1f((linear_light(photo_.grey(box)) - expected) * region.sign),
                .expected = expected,
                .mask = region.mask_in(box),
                .usable = region.spread(box, margin),
                .saturated = cv::Mat(photo_.grey(box) >= 254),
                .noise = cv::mean(linear_light(cv::Mat1f(background_(box) + noise_)) - expected)[0]};
    }

private:
    const GreyPhoto& photo_;
    cv::Mat1f background_;
    /// Smoothed for the search.
    cv::Mat1f excess_;
    float noise_ = 1;
};

/// The bezel, or the glint on a rounded edge, where the region takes in a sliver of it: a shallow strip that runs
/// out of the region along much of its length.
bool is_edge_of_glass(const Region& region, cv::Size size) {
    const int deepest_px = std::max(6, std::min(size.width, size.height) / 30);
    const auto pixels_within = [&](int inset) {
        const cv::Rect part = grown({{}, size}, -inset) & region.box;
        return part.empty() ? 0 : cv::countNonZero(region.mask(part - region.box.tl()));
    };
    const int length = std::max(region.box.width, region.box.height);
    const int outermost = region.area - pixels_within(1);
    return pixels_within(deepest_px) == 0 && length * length > 5 * region.area && outermost > length / 4;
}

/// Sharpening leaves a rim around any speck, and a clipped glint has a flat top. A bubble's middle is plainly clear.
bool is_hollow(const Mark& mark, const Patch& patch, const Blur& blur) {
    constexpr double least_width_in_blurs = 12;
    if (mark.width.px < least_width_in_blurs * blur.px)
        return false;
    cv::Mat1b middle(patch.box.size(), 0);
    cv::circle(middle, mark.centre, cvRound(mark.width.px / 6), 255, cv::FILLED);
    return cv::mean(patch.signal, middle)[0] < 0.5 * quantile(sample_of(patch.signal, patch.mask), 0.9);
}

/// Why a mark need not be a defect, or nothing.
Message doubt_about(const Defect& defect, const Region& region, const Look& look, const GreyPhoto& photo,
                    const MarkLimits& limits) {
    constexpr double softest_edge_mm = 0.15;
    constexpr double smallest_reflection_mm = 3;
    constexpr double fewest_pixels = 4;
    const bool shines = region.sign > 0;
    if ((grown(region.box, 1) & cv::Rect({}, photo.grey.size())) != grown(region.box, 1))
        return say("photo.leaves_region", "runs out of the region, and may be the bezel or a reflection");
    if (defect.size->length_mm < fewest_pixels * photo.mm_per_px ||
        (shines && defect.size->length_mm < largest_dust_mm))
        return say("photo.may_be_dust", "may be dust");
    if (look.peak < std::max(limits.sure, 1.5 * limits.least))
        return say("photo.may_be_smear", "faint, and may be a smear or a reflection");
    if (look.edge_px > std::max(2.5, softest_edge_mm / photo.mm_per_px) + photo.lattice_blur_px ||
        (shines && defect.size->width_mm > smallest_reflection_mm))
        return say("photo.may_be_shadow", "may be a reflection or a shadow");
    return {};
}

/// A mark of about one cell of the lattice may be a pixel that is dead, which no size in a table allows.
bool is_like_a_pixel(const Mark& mark, const GreyPhoto& photo) {
    // The blur that takes a lattice away is about 0.45 of its pitch.
    constexpr double two_cells_in_blurs = 4.5;
    return mark.length.px < two_cells_in_blurs * photo.lattice_blur_px;
}

PhotoMark measure(const PhotoView& view, const Region& region, bool fitted, const GreyPhoto& photo,
                  const MarkLimits& limits) {
    constexpr double widest_blur_px = 4;
    // The region's width is typed, and its edges are picked by eye.
    constexpr double scale_uncertainty = 0.02;
    // The eye notices less in the dark than a ratio would say.
    constexpr double veil = 40;
    const Look look = view.look_of(region);
    const double blur_px = std::max(std::clamp(look.edge_px, least_blur_px, widest_blur_px), photo.lattice_blur_px);
    const Blur blur{blur_px, 0.3 * blur_px};
    const Patch patch = view.patch(region, blur);
    Mark mark = fitted && blur_px <= widest_blur_px ? measure_mark(patch, blur, nullptr) : measure_outline(patch, blur);
    if (mark.shape == Shape::ring && !is_hollow(mark, patch, blur))
        mark.shape = Shape::blob;
    // A faint mark fades into the texture, so its ends are uncertain.
    const double fading_share = 0.2 * std::min(1.0, std::pow(limits.least / look.peak, 2));
    for (Extent* extent : {&mark.length, &mark.width}) {
        // What is hardly wider than its edges may be any smaller, under more blur.
        const double unresolved_px = extent->px < 4 * blur_px ? 0.35 * extent->px : 0;
        extent->doubt_px =
            std::hypot(std::max({extent->doubt_px, 0.4 * blur_px, unresolved_px, fading_share * extent->px}),
                       scale_uncertainty / 2 * extent->px);
    }

    const cv::Point2d centre = (mark.centre + cv::Point2d(patch.box.tl()) + cv::Point2d(0.5, 0.5)) * photo.mm_per_px;
    Defect defect{.kind = kind_of(mark.shape),
                  .centre = recipes::PointMm{centre.x, centre.y},
                  .size = size_in_mm(mark, cv::Matx22d::eye() * photo.mm_per_px),
                  .contrast = contrast_of(mark, patch, region.sign)};
    defect.note = doubt_about(defect, region, look, photo, limits);
    defect.is_unproven = !defect.note.empty();
    if (is_like_a_pixel(mark, photo)) {
        defect.kind = recipes::DefectKind::unexplained;
        defect.note = region.sign > 0 ? say("photo.bright_pixel", "a bright pixel, or dust")
                                      : say("photo.dark_pixel", "a dark pixel, or dust");
        defect.is_unproven = true;
    }
    return {defect, region.box,
            semu_index(2.2 * look.mean / (look.surroundings + veil), region.area * std::pow(photo.mm_per_px, 2)),
            defect.is_unproven && defect.kind != recipes::DefectKind::unexplained &&
                std::max(region.box.width, region.box.height) * photo.mm_per_px < largest_speck_mm};
}

}  // namespace

std::vector<PhotoMark> find_sharp_marks(const GreyPhoto& photo, const MarkLimits& limits, cv::Mat1b& claimed) {
    const cv::Rect whole({}, photo.grey.size());
    const int shorter_side = std::min(whole.width, whole.height);
    const int fine_px = std::clamp(cvRound(2 / photo.mm_per_px), 31, std::max(31, shorter_side / 4));
    // On a dim screen even a black blot has little contrast.
    const double level = median(sample_of(photo.grey));
    const double blot_contrast =
        std::max(limits.least, photo.is_lit ? std::min(least_blot_contrast, 0.6 * level) : least_blot_contrast);

    // Blots come first: the finer search would see only their rims.
    std::vector<PhotoMark> marks;
    for (const bool blots : {true, false}) {
        const PhotoView view(photo, blots ? shorter_side : fine_px);
        std::vector<Region> regions = view.find_regions(blots ? blot_contrast : limits.least, claimed);
        const int halo_px = (blots ? 12 : 3) + cvCeil(2 * photo.lattice_blur_px);
        if (blots)
            std::erase_if(regions, [&](const Region& blot) { return blot.thickness_px() < fine_px / 3.0; });
        for (const Region& region : regions) {
            const cv::Rect around = grown(region.box, halo_px) & whole;
            claimed(around) |= region.spread(around, halo_px);
        }
        std::erase_if(regions, [&](const Region& found) { return is_edge_of_glass(found, whole.size()); });
        if (!blots)
            regions = join_pieces(std::move(regions));

        const std::size_t first = marks.size();
        marks.resize(first + regions.size());
        in_parallel(regions.size(), [&](std::size_t i) {
            marks[first + i] = measure(view, regions[i], i < most_fitted_marks, photo, limits);
        });
    }
    return marks;
}

}  // namespace lcmqa::inspection
