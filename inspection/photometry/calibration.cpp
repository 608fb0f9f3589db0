#include "inspection/photometry/calibration.hpp"

#include <fmt/core.h>
#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

struct Levels {
    double lowest = 0;
    double highest = 0;
};

/// In shares of the full scale, over patches that are too large for dust or a hot pixel to matter.
Levels levels_of(const cv::Mat& frame) {
    cv::Mat patches;
    cv::resize(frame, patches, {16, 12}, 0, 0, cv::INTER_AREA);
    Levels levels;
    cv::minMaxLoc(patches, &levels.lowest, &levels.highest);
    return {levels.lowest / full_scale(frame), levels.highest / full_scale(frame)};
}

}  // namespace

double full_scale(const cv::Mat& frame) {
    return frame.depth() == CV_8U ? 255 : 65535;
}

void check_flat(const Shot& flat) {
    if (flat.lit.pixels.size() != flat.dark.pixels.size() || flat.lit.pixels.type() != flat.dark.pixels.type())
        throw text::InputError(
            say("calibration.dark_flat_frame",
                "The dark and the flat frame differ in size or depth. Take both with the same camera."));
    const Levels dark = levels_of(flat.dark.pixels);
    const Levels lit = levels_of(flat.lit.pixels);
    if (dark.highest > 0.15 || dark.highest - dark.lowest > 0.02)
        throw text::InputError(
            say("calibration.dark_frame_shows", "The dark frame shows light. Cover the lens, and take it again."));
    if (lit.highest < 0.3 || lit.highest > 0.92)
        throw text::InputError(say("calibration.flat_frame_reaches",
                                   "The flat frame reaches {:.0f}% of the full scale, and should reach 30% to 92%. "
                                   "Change its exposure.",
                                   100 * lit.highest));
    // No usable lens loses more than this in its corners.
    if (lit.lowest - dark.lowest < 0.4 * (lit.highest - dark.lowest))
        throw text::InputError(
            say("calibration.part_flat_frame",
                "Part of the flat frame is dark. The target must be evenly lit, and fill the view."));
}

}  // namespace lcmqa::inspection
