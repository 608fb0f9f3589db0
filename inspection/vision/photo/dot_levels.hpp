#pragma once

#include <opencv2/core/mat.hpp>

// What a light and a dark dot look like at each place of a photographed matrix. Each table has one cell a dot, and
// the colours are sRGB, from 0 to 255.

namespace lcmqa::inspection {

inline const cv::Vec3f luma_weights(0.114F, 0.587F, 0.299F);

/// How neighbours differ where the bitmap has one light and the other dark. Uneven light does not part them.
struct DotStep {
    /// The way in colour from dark to light. A blue display's dots differ more in hue than in light.
    cv::Vec3f axis;
    double size = 0;
    /// 1 if every pair differs the same way, and about 0 if the picture has nothing to do with the bitmap.
    double agreement = 0;
    /// How many of the pairs show the step, from 0 to 1.
    double share = 0;
};
DotStep step_between(const cv::Mat3f& colours, const cv::Mat1b& light);

/// How far each dot lies from what the bitmap says, where the step to the other kind of dot is 1.
struct DotErrors {
    /// Towards the other kind.
    cv::Mat1f along;
    /// In a colour that neither kind has.
    cv::Mat1f aside;
};

/// Learns the levels from the dots that are right, starting where the bitmap's edges show, and spreading as far as
/// the light changes smoothly. So it follows an uneven backlight, and stops at a block of wrong dots.
DotErrors compare_dots(const cv::Mat3f& colours, const cv::Mat1b& light, const DotStep& step);

/// The same for another place within each dot, with the right dots known from the errors at their middles.
DotErrors compare_dots(const cv::Mat3f& colours, const cv::Mat1b& light, const DotErrors& at_middles);

/// For a picture in which all dots are of one kind. The other kind's level is a guess.
DotErrors compare_like_dots(const cv::Mat3f& colours, bool are_light);

}  // namespace lcmqa::inspection
