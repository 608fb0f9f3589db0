#include "inspection/vision/maths/wave.hpp"

#include <opencv2/core.hpp>

#include <numbers>

namespace lcmqa::inspection {
namespace {

using std::numbers::pi;

/// The real and the imaginary parts of a faded wave, in two rows.
cv::Mat1f faded_wave(const std::vector<float>& fade, double frequency) {
    const int size = static_cast<int>(fade.size());
    cv::Mat1f wave(2, size);
    const std::complex<double> step = std::polar(1.0, -2 * pi * frequency);
    std::complex<double> turn = std::polar(1.0, pi * frequency * (size - 1));
    for (int i = 0; i < size; ++i, turn *= step) {
        wave(0, i) = fade[i] * static_cast<float>(turn.real());
        wave(1, i) = fade[i] * static_cast<float>(turn.imag());
    }
    return wave;
}

}  // namespace

Tile::Tile(const cv::Mat1f& light) : light_(light), fade_(light.cols) {
    // A Hann window, which sums to 1.
    for (int i = 0; i < light.cols; ++i)
        fade_[i] = static_cast<float>((1 - std::cos(2 * pi * (i + 0.5) / light.cols)) / light.cols);
    mean_ = wave({0, 0}).real();
}

std::complex<double> Tile::wave(cv::Vec2d frequency) const {
    const cv::Mat1f across = faded_wave(fade_, frequency[0]);
    const cv::Mat1f down = faded_wave(fade_, frequency[1]);
    const auto mean = static_cast<float>(mean_);
    std::vector<float> real(light_.cols);
    std::vector<float> imaginary(light_.cols);
    for (int y = 0; y < light_.rows; ++y) {
        const float* row = light_[y];
        const float cosine = down(0, y);
        const float sine = down(1, y);
        float* real_sums = real.data();
        float* imaginary_sums = imaginary.data();
        for (int x = 0; x < light_.cols; ++x) {
            real_sums[x] += (row[x] - mean) * cosine;
            imaginary_sums[x] += (row[x] - mean) * sine;
        }
    }
    std::complex<double> sum;
    for (int x = 0; x < light_.cols; ++x)
        sum += std::complex<double>(real[x], imaginary[x]) * std::complex<double>(across(0, x), across(1, x));
    return sum;
}

}  // namespace lcmqa::inspection
