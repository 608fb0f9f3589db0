#include "inspection/vision/photo/texture.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// In sRGB steps, in the strongest channel.
constexpr double least_lit_level = 50;
/// This takes away a pitch of 0.8 mm. Anything coarser is a picture, and not a lattice.
constexpr double widest_blur_mm = 0.36;
constexpr double blur_ratio = 1.25;

/// A screen of one colour is searched in that colour.
cv::Mat1f grey_of(const cv::Mat& picture, const cv::Scalar& mean) {
    cv::Mat grey = picture;
    if (picture.channels() == 3) {
        const cv::Vec3d weights(0.114 * (mean[0] * mean[0] + 1), 0.587 * (mean[1] * mean[1] + 1),
                                0.299 * (mean[2] * mean[2] + 1));
        cv::transform(picture, grey, (weights / cv::sum(weights)[0]).t());
    }
    cv::Mat1f steps;
    grey.convertTo(steps, CV_32F, picture.depth() == CV_8U ? 1 : 1.0 / 257);
    return steps;
}

/// What is left of the texture after a blur. It is the median of nine tiles, so that marks and edges do not count.
double roughness_of(const cv::Mat1f& grey, double blur_px) {
    const int side = std::max(128, cvRound(24 * blur_px));
    const cv::Size size(std::min(side, grey.cols), std::min(side, grey.rows));
    const int around_px = 2 * std::max(12, cvRound(6 * blur_px)) + 1;
    std::vector<float> scatters;
    for (const int down : {1, 3, 5})
        for (const int across : {1, 3, 5}) {
            const cv::Point corner((grey.cols - size.width) * across / 6, (grey.rows - size.height) * down / 6);
            cv::Mat1f tile;
            cv::GaussianBlur(grey({corner, size}), tile, {0, 0}, std::max(blur_px, 0.1));
            cv::Mat1f around;
            cv::blur(tile, around, {around_px, around_px});
            scatters.push_back(scatter(sample_of(cv::Mat1f(tile - around))));
        }
    return median(scatters);
}

/// The blur that best shows a small mark in a lattice, or 0 without one. As the blur widens, noise and a garbled
/// picture fade in proportion at most, and a lattice all at once.
double blur_for_lattice(const cv::Mat1f& grey, double mm_per_px, double least_contrast) {
    constexpr double faintest_lattice = 3;
    // White noise falls to 0.31 under the first blur.
    constexpr double first_fall = 0.22;
    constexpr double later_fall = 0.66;
    const double sharp = roughness_of(grey, 0);
    if (sharp < faintest_lattice)
        return 0;
    const double widest_px = std::min(std::max(2.0, widest_blur_mm / mm_per_px), std::min(grey.cols, grey.rows) / 20.0);
    double best_px = 0;
    double least_cost = std::numeric_limits<double>::infinity();
    double before = sharp;
    bool has_fallen = false;
    for (int step = 0; plain_smoothing_px * std::pow(blur_ratio, step) < widest_px; ++step) {
        const double blur_px = plain_smoothing_px * std::pow(blur_ratio, step);
        const double left = roughness_of(grey, blur_px);
        has_fallen = has_fallen || left < before * (step == 0 ? first_fall : later_fall);
        // A blur spreads a small mark over its square.
        if (const double cost = std::max(texture_margin * left, least_contrast) * blur_px * blur_px;
            has_fallen && cost < least_cost) {
            least_cost = cost;
            best_px = blur_px;
        }
        if (texture_margin * left < least_contrast)
            break;
        before = left;
    }
    return best_px;
}

}  // namespace

GreyPhoto without_lattice(const cv::Mat& picture, double mm_per_px, double least_contrast) {
    const cv::Scalar mean = cv::mean(picture) / (picture.depth() == CV_8U ? 1 : 257);
    GreyPhoto photo{.grey = grey_of(picture, mean), .mm_per_px = mm_per_px};
    photo.lattice_blur_px = blur_for_lattice(photo.grey, mm_per_px, least_contrast);
    photo.roughness = roughness_of(photo.grey, std::max(photo.lattice_blur_px, plain_smoothing_px));
    photo.is_lit = photo.shows_lattice() || std::max({mean[0], mean[1], mean[2]}) > least_lit_level;
    if (photo.shows_lattice()) {
        cv::Mat1f smooth;
        cv::GaussianBlur(photo.grey, smooth, {0, 0}, photo.lattice_blur_px);
        const int rim = photo.rim_px();
        cv::copyMakeBorder(smooth(grown({{}, smooth.size()}, -rim)), photo.grey, rim, rim, rim, rim,
                           cv::BORDER_REFLECT | cv::BORDER_ISOLATED);
    }
    return photo;
}

cv::Mat1f linear_light(const cv::Mat1f& srgb) {
    cv::Mat1f light(srgb.size());
    std::transform(srgb.begin(), srgb.end(), light.begin(), [](float code) {
        const float value = code / 255;
        return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    });
    return light;
}

}  // namespace lcmqa::inspection
