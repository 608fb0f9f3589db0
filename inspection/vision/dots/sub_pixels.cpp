#include "inspection/vision/dots/sub_pixels.hpp"

#include "inspection/vision/maths/gaussian.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

constexpr std::size_t most_candidates = 90;
constexpr std::size_t most_sub_pixels = 9;

/// Those whose middles lie in the region.
std::vector<cv::Point> candidates_in(const Scene& scene, const Patch& patch) {
    const cv::Rect all(0, 0, 3 * scene.panel().columns, scene.panel().rows);
    std::vector<cv::Point2f> corners;
    for (const cv::Point corner :
         {patch.box.tl(), patch.box.br(), {patch.box.x, patch.box.br().y}, {patch.box.br().x, patch.box.y}}) {
        const cv::Point2d place = scene.lattice.to_place()(corner);
        corners.emplace_back(3 * place.x, place.y);
    }
    const cv::Rect near = cv::boundingRect(corners) & all;
    std::vector<cv::Point> candidates;
    for (int row = near.y; row < near.br().y; ++row)
        for (int col = near.x; col < near.br().x; ++col) {
            const cv::Point pixel(scene.lattice.to_pixel()({(col + 0.5) / 3, row + 0.5}));
            if (patch.box.contains(pixel) && patch.mask(pixel - patch.box.tl()) != 0)
                candidates.emplace_back(col, row);
        }
    return candidates;
}

/// One lit sub-pixel as the camera sees it, at each of the pixels.
cv::Mat1f picture_of(const Scene& scene, cv::Point sub_pixel, const std::vector<cv::Point>& pixels,
                     const Patch& patch) {
    const cv::Point2d middle = scene.lattice.to_pixel()({(sub_pixel.x + 0.5) / 3, sub_pixel.y + 0.5});
    const cv::Matx22d slope = scene.lattice.to_place().slope_at(middle);
    const double blur_px = scene.optics.at(middle).px;
    // In pitches.
    const double blur_across = blur_px * std::hypot(slope(0, 0), slope(0, 1));
    const double blur_down = blur_px * std::hypot(slope(1, 0), slope(1, 1));
    cv::Mat1f picture(1, static_cast<int>(pixels.size()));
    std::ranges::transform(pixels, picture[0], [&](cv::Point pixel) {
        const cv::Point2d away = slope * (patch.in_frames(pixel) - middle);
        return blurred_bar(away.x / blur_across, scene.optics.aperture.width / blur_across) *
               blurred_bar(away.y / blur_down, scene.optics.aperture.height / blur_down);
    });
    return picture;
}

}  // namespace

SubPixelFit fit_sub_pixels(const Scene& scene, const Patch& patch) {
    const std::vector<cv::Point> candidates = candidates_in(scene, patch);
    std::vector<cv::Point> pixels;
    cv::findNonZero(patch.usable & ~patch.saturated, pixels);
    if (candidates.empty() || candidates.size() > most_candidates || pixels.empty())
        return {};
    cv::Mat1f seen(1, static_cast<int>(pixels.size()));
    std::ranges::transform(pixels, seen[0],
                           [&](cv::Point pixel) { return static_cast<float>(patch.signal(pixel) / patch.noise); });
    cv::Mat1f pictures;
    for (const cv::Point candidate : candidates)
        pictures.push_back(picture_of(scene, candidate, pixels, patch));
    const cv::Mat1d overlaps = cv::Mat(pictures * pictures.t());
    const cv::Mat1d pulls = cv::Mat(pictures * seen.t());

    const double energy = seen.dot(seen);
    // The error with the best strength for each of a set, or no gain if one of them would have to be negative.
    const auto error_with = [&](const std::vector<int>& set) {
        const int count = static_cast<int>(set.size());
        cv::Mat1d normal(count, count);
        cv::Mat1d pull(count, 1);
        for (int i = 0; i < count; ++i) {
            pull(i) = pulls(set[i]);
            for (int j = 0; j < count; ++j)
                normal(i, j) = overlaps(set[i], set[j]);
        }
        cv::Mat1d strengths;
        const bool solved = cv::solve(normal, pull, strengths, cv::DECOMP_CHOLESKY);
        return solved && cv::countNonZero(strengths < 0) == 0 ? energy - strengths.dot(pull) : energy;
    };

    std::vector<int> chosen;
    SubPixelFit fit{.squared_error = energy, .energy = energy};
    while (chosen.size() < most_sub_pixels) {
        std::vector<int> best;
        double least = fit.squared_error - std::max(0.03 * energy, 25.0);
        for (int next = 0; next < static_cast<int>(candidates.size()); ++next) {
            std::vector<int> trial = chosen;
            trial.push_back(next);
            if (const double error = std::ranges::count(chosen, next) == 0 ? error_with(trial) : energy;
                error < least) {
                least = error;
                best = trial;
            }
        }
        if (best.empty())
            break;
        chosen = best;
        fit.squared_error = least;
        fit.sub_pixels.push_back(candidates[chosen.back()]);
    }
    return fit;
}

}  // namespace lcmqa::inspection
