#pragma once

#include <opencv2/core/mat.hpp>

#include <complex>

namespace lcmqa::inspection {

/// A square tile of light, faded towards its edges, in which the dots' waves are measured.
class Tile {
public:
    /// `light` is the tile's pixels, an odd number across.
    explicit Tile(const cv::Mat1f& light);

    double mean() const { return mean_; }
    /// Half the amplitude, and the phase at the tile's middle, of the wave with so many cycles a pixel in x and y.
    std::complex<double> wave(cv::Vec2d frequency) const;

private:
    cv::Mat1f light_;
    std::vector<float> fade_;
    double mean_ = 0;
};

}  // namespace lcmqa::inspection
