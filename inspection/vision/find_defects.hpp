#pragma once

#include "inspection/vision/findings.hpp"
#include "inspection/vision/frames/frame_feed.hpp"
#include "recipes/vision_settings.hpp"

#include <future>
#include <memory>
#include <vector>

namespace lcmqa::inspection {

struct Reference;

/// What the inspection is told beyond the panel's shape.
struct Guidance {
    recipes::VisionSettings settings;
    /// Null if nothing has been taught. It must be for this panel.
    std::shared_ptr<const Reference> reference;
};

/// Needs the panel's inspection patterns and `unlit`; uses `side`, `dark` and `flat` where they are there.
/// Scale, pose, blur and noise are measured from the frames. Throws CaptureError.
Findings find_defects(const Capture& capture, const recipes::Panel& panel, const Guidance& guidance = {});

/// `find_defects` for a capture that is still being taken: it works on another thread as the frames come.
class DefectFinder {
public:
    explicit DefectFinder(const recipes::Panel& panel, const Guidance& guidance = {});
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
