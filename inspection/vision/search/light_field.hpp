#pragma once

#include <opencv2/core/mat.hpp>

namespace lcmqa::inspection {

/// A block is so many squares across.
constexpr int block_squares = 3;

/// The light over a surface, in squares of about a tenth of a millimetre.
struct LightField {
    cv::Mat1f squares;
    cv::Mat1b known;
    /// The known squares that hold no mark.
    cv::Mat1b plain;
    /// By block. It follows whatever is soft, however strong: the backlight, a reflection, a shutter's bands.
    /// It passes under whatever has a sharp edge, however large.
    cv::Mat1f smooth;
};

/// A step of less than `least` is no mark. The tables must hold whole blocks.
LightField follow_light(const cv::Mat1f& squares, const cv::Mat1b& known, float least);

}  // namespace lcmqa::inspection
