#pragma once

#include "inspection/defect.hpp"
#include "inspection/vision/frames/frame_feed.hpp"

#include <future>
#include <vector>

namespace lcmqa::inspection {

/// Where the panel lies in the frames.
struct PanelView {
    /// The viewing area's corners in pixels, clockwise from the panel's top left. Empty if it could not be found.
    std::vector<cv::Point2d> viewing_corners;
    double pixels_per_mm = 0;
};

struct Findings {
    /// Every defect seen, each once, the allowed ones too.
    std::vector<Defect> defects;
    PanelView view;
};

/// Needs the panel's inspection patterns and `unlit`; uses `side`, `dark` and `flat` where they are there.
/// Scale, pose, blur and noise are measured from the frames. Throws CaptureError.
Findings find_defects(const Capture& capture, const recipes::Panel& panel);

/// `find_defects` for a capture that is still being taken: it works on another thread as the frames come.
class DefectFinder {
public:
    explicit DefectFinder(const recipes::Panel& panel);
    /// Gives an unfinished capture up.
    ~DefectFinder();
    DefectFinder(const DefectFinder&) = delete;
    DefectFinder& operator=(const DefectFinder&) = delete;

    /// In the order taken. It does not wait, and shares the pixels, which must not change afterwards.
    void add(Frame frame) { feed_.add(std::move(frame)); }
    /// Once, after the last frame: what `find_defects` gives, or throws, for the frames that were added.
    Findings finish();

private:
    FrameFeed feed_;
    std::future<Findings> findings_;
};

}  // namespace lcmqa::inspection
