#include "inspection/vision/locate/survey.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/locate/footprint.hpp"
#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/locate/register_dots.hpp"

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

Capture checked_frames(const FrameFeed& feed, const std::vector<Pattern>& patterns) {
    Capture capture = feed.wait_for(patterns);
    check_complete(capture, patterns);
    return capture;
}

std::optional<Survey> survey(const FrameFeed& feed, const recipes::Panel& panel) {
    std::vector<Pattern> patterns = panel.is_tft()
                                        ? std::vector{Pattern::locate, Pattern::black, Pattern::white, Pattern::green}
                                        : recipes::inspection_patterns(panel);
    const Capture first = checked_frames(feed, patterns);
    const Frames lit(first);
    std::vector<cv::Point2f> footprint = find_footprint(lit, panel);
    const std::optional<Warp> to_place = footprint.empty() ? std::nullopt : register_dots(lit, panel, footprint);
    if (!to_place)
        return std::nullopt;

    patterns.push_back(Pattern::unlit);
    const Capture second = checked_frames(feed, patterns);
    const Frames frames(second);
    const Lattice lattice = locate(frames, panel, footprint, to_place);
    const Blur blur = measure_optics(frames, lattice).blur;
    return Survey{std::move(footprint), lattice, blur, map_cells(lattice, blur, frames.bounds())};
}

}  // namespace

std::optional<Survey> survey_early(const FrameFeed& feed, const recipes::Panel& panel) {
    try {
        return survey(feed, panel);
    } catch (const CaptureError&) {
        return std::nullopt;
    }
}

}  // namespace lcmqa::inspection
