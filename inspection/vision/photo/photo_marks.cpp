#include "inspection/vision/photo/photo_marks.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/measure/join_pieces.hpp"
#include "inspection/vision/measure/mark.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// In 8-bit sRGB steps, which are about even to the eye. Smears and reflections stay below the first; only a blot
/// passes the second over a wide area.
constexpr float least_contrast = 14;
constexpr float least_blot_contrast = 70;
/// A camera's own sharpening and compression leave about this, and hide the true figure.
constexpr Blur photo_blur{0.8, 0.25};

cv::Mat1b grey_of(const cv::Mat& photo) {
    cv::Mat grey = photo;
    if (photo.channels() == 3)
        cv::cvtColor(photo, grey, cv::COLOR_BGR2GRAY);
    cv::Mat1b narrow;
    grey.convertTo(narrow, CV_8U, photo.depth() == CV_8U ? 1 : 1.0 / 257);
    return narrow;
}

cv::Mat1f linear_light(const cv::Mat1f& srgb) {
    cv::Mat1f light(srgb.size());
    std::transform(srgb.begin(), srgb.end(), light.begin(), [](float code) {
        const float value = code / 255;
        return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    });
    return light;
}

/// The median of each square, which follows edges and reflections but not what is thin.
cv::Mat1f median_around(const cv::Mat1b& grey, int square_px) {
    const int shrink = 1 + square_px / 64;
    cv::Mat small;
    cv::resize(grey, small, (grey.size() + cv::Size(shrink - 1, shrink - 1)) / shrink, 0, 0, cv::INTER_AREA);
    // A mirrored border keeps a mark at the edge from filling half its own square.
    const int reach = std::max(1, square_px / shrink / 2);
    cv::copyMakeBorder(small, small, reach, reach, reach, reach, cv::BORDER_REFLECT);
    cv::medianBlur(small, small, 2 * reach + 1);
    cv::Mat1f background = small(grown({{}, small.size()}, -reach));
    cv::resize(background, background, grey.size(), 0, 0, cv::INTER_LINEAR);
    return background;
}

/// The photograph against one estimate of its background.
class PhotoView {
public:
    PhotoView(const cv::Mat1b& grey, int square_px) : grey_(grey), background_(median_around(grey, square_px)) {}

    std::vector<Region> find_regions(float least, const cv::Mat1b& claimed) {
        cv::Mat1f excess(grey_ - background_);
        noise_ = std::max(0.5F, scatter(sample_of(excess)));
        excess.setTo(0, claimed);
        cv::GaussianBlur(excess, excess, {5, 5}, 0.9);
        const float certain = std::max(7 * scatter(sample_of(excess)), least);
        Departures departures(excess.size());
        grade(excess, 0.5F * certain, certain, departures);
        return inspection::find_regions(departures, {}, 2);
    }

    Patch patch(const Region& region) const {
        const int margin = margin_for(photo_blur);
        const cv::Rect box = grown(region.box, margin) & cv::Rect({}, grey_.size());
        const cv::Mat1f expected = linear_light(background_(box));
        return {.box = box,
                .signal = cv::Mat1f((linear_light(grey_(box)) - expected) * region.sign),
                .expected = expected,
                .mask = region.mask_in(box),
                .usable = region.spread(box, margin),
                .saturated = cv::Mat(grey_(box) >= 254),
                .noise = cv::mean(linear_light(cv::Mat1f(background_(box) + noise_)) - expected)[0]};
    }

private:
    cv::Mat1f grey_;
    cv::Mat1f background_;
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

Defect measure(const PhotoView& view, const Region& region, bool fitted, double mm_per_px, recipes::PointMm origin_mm) {
    const Patch patch = view.patch(region);
    const Mark mark = fitted ? measure_mark(patch, photo_blur, nullptr) : measure_outline(patch, photo_blur);
    const cv::Point2d centre = (mark.centre + cv::Point2d(patch.box.tl()) + cv::Point2d(0.5, 0.5)) * mm_per_px;
    return {.kind = kind_of(mark.shape),
            .centre = recipes::PointMm{origin_mm.x + centre.x, origin_mm.y + centre.y},
            .size = size_in_mm(mark, cv::Matx22d::eye() * mm_per_px),
            .contrast = contrast_of(mark, patch, region.sign)};
}

}  // namespace

recipes::Panel panel_as_photographed(recipes::Panel panel, const PhotoRegion& region) {
    panel.viewing = {region.width_mm, region.width_mm * region.pixels.height / region.pixels.width};
    return panel;
}

Findings find_defects_in_photo(const cv::Mat& photo, const PhotoRegion& region, const recipes::Panel& panel) {
    const double mm_per_px = region.width_mm / region.pixels.width;
    const cv::Mat1b grey = grey_of(photo(region.pixels));
    const cv::Rect whole({}, grey.size());
    if (cv::countNonZero(grey >= 254) > whole.area() / 4)
        throw CaptureError(CaptureFault::saturated, recipes::Pattern::unlit,
                           "The region is burnt out to white. Take the photograph again with less light or glare.");

    if (cv::norm(photo, cv::NORM_INF) < (photo.depth() == CV_8U ? 1 : 257) * least_contrast)
        throw CaptureError(CaptureFault::too_dark, recipes::Pattern::unlit,
                           "The photograph is black. Take it again with more light.");

    const recipes::PointMm origin_mm = panel_as_photographed(panel, region).viewing_area().corner;
    const int shorter_side = std::min(whole.width, whole.height);
    const int fine_px = std::clamp(cvRound(2 / mm_per_px), 31, std::max(31, shorter_side / 4));
    const std::vector<cv::Point2f> corners = corners_of(region.pixels);
    Findings findings{.view = {{corners.begin(), corners.end()}, 1 / mm_per_px}};

    // Blots come first: the finer search would see only their rims.
    cv::Mat1b claimed(whole.size(), 0);
    for (const bool blots : {true, false}) {
        PhotoView view(grey, blots ? shorter_side : fine_px);
        std::vector<Region> regions = view.find_regions(blots ? least_blot_contrast : least_contrast, claimed);
        std::erase_if(regions, [&](const Region& found) { return is_edge_of_glass(found, whole.size()); });
        if (blots)
            std::erase_if(regions, [&](const Region& blot) { return blot.thickness_px() < fine_px / 3.0; });
        else
            regions = join_pieces(std::move(regions));

        std::vector<Defect> defects(regions.size());
        in_parallel(regions.size(), [&](std::size_t i) {
            defects[i] = measure(view, regions[i], i < most_fitted_marks, mm_per_px, origin_mm);
            defects[i].box = pixel_box(regions[i].box + region.pixels.tl());
        });
        findings.defects.insert(findings.defects.end(), defects.begin(), defects.end());
        for (const Region& blot : blots ? regions : std::vector<Region>())
            claimed |= blot.spread(whole, 3 * margin_for(photo_blur));
    }
    return findings;
}

}  // namespace lcmqa::inspection
