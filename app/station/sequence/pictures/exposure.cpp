#include "app/station/sequence/pictures/exposure.hpp"

#include "fixtures/bench_error.hpp"
#include "inspection/photometry/calibration.hpp"

#include <algorithm>
#include <cmath>

namespace lcmqa::station {

using fixtures::BenchError;
using fixtures::Duration;

double level_below(const cv::Mat& frame, double share) {
    constexpr int stride = 7;
    std::vector<std::uint16_t> levels;
    for (int row = 0; row < frame.rows; row += stride)
        for (int col = row % stride + row / stride % stride; col < frame.cols; col += stride)
            levels.push_back(frame.depth() == CV_8U ? frame.at<std::uint8_t>(row, col)
                                                    : frame.at<std::uint16_t>(row, col));
    const auto nth = levels.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(levels.size() - 1));
    std::ranges::nth_element(levels, nth);
    return *nth / inspection::full_scale(frame);
}

double bright_level(const cv::Mat& frame) {
    return level_below(frame, 0.998);
}

cv::Mat grab_whole(fixtures::Camera& camera) {
    for (int attempt = 0; attempt <= most_retakes; ++attempt)
        if (const fixtures::CameraFrame frame = camera.grab(); frame.complete && !frame.pixels.empty())
            return frame.pixels;
    throw BenchError(say("camera.torn_frames",
                         "The camera loses parts of its frames. Check its cable, and give it a port of its own."));
}

void set_exposure(fixtures::Camera& camera, Duration exposure) {
    // No camera has steps as fine as a share of the shortest exposure.
    if (const Duration set = camera.set_exposure(exposure);
        std::abs(set / exposure - 1) > 0.03 && exposure > shortest_exposure)
        throw BenchError(say("camera.exposure_not_taken",
                             "The camera was set to {:.2f} ms, and took {:.2f} ms. Change its aperture, so that "
                             "an exposure within its range will do.",
                             exposure.count(), set.count()));
}

inspection::Frame well_exposed(recipes::Pattern pattern, const std::function<cv::Mat(Duration)>& take,
                               std::optional<double> black) {
    constexpr Duration first_guess{10};
    constexpr Duration longest_exposure{250};
    constexpr double wanted_level = 0.72;
    constexpr double dark_level = 0.04;
    Duration exposure = first_guess;
    cv::Mat frame = take(exposure);
    while (bright_level(frame) > saturated_level && exposure / 4 >= shortest_exposure)
        frame = take(exposure /= 4);
    if (bright_level(frame) < 2 * dark_level)
        frame = take(exposure *= 8);
    if (!black)
        black = level_below(frame, 0.002);
    const double level = bright_level(frame) - *black;
    if (level < dark_level)
        return {pattern, frame, exposure.count()};

    const Duration best = std::clamp(exposure * (wanted_level / level), shortest_exposure, longest_exposure);
    const auto take_and_check = [&](Duration other) {
        frame = take(other);
        const double expected = level * (other / exposure);
        if (const double found = bright_level(frame) - *black; std::abs(found / expected - 1) > 0.15)
            throw BenchError(
                say("camera.exposure_not_followed",
                    "The camera does not follow its exposure setting: the picture's level is {:.0f}% where "
                    "{:.0f}% was due. Turn off its automatic exposure, gain and gamma.",
                    100 * found, 100 * expected));
    };
    if (std::abs(best / exposure - 1) < 0.3)
        take_and_check(best / 2);  // too small a change would prove nothing
    take_and_check(best);
    return {pattern, frame, best.count()};
}

}  // namespace lcmqa::station
