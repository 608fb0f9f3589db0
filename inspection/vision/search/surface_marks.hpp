#pragma once

#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

/// What shows with the module off: spots, lines, bubbles and dust. It refers to the scene and the frames.
class SurfaceMarks {
public:
    /// Finds and measures what the front lamp shows. `backlit` is a frame in which light shines through the glass.
    SurfaceMarks(Scene& scene, const FrameSearch& unlit, const Background& backlit);

    /// Adds what only the side lamp shows, and tells dust from the rest. `side` may be null. It claims them all.
    std::vector<Defect> name(const FrameSearch* side);

    /// As this unit's own marks show it.
    const std::optional<Depth>& own_depth() const { return own_depth_; }

private:
    struct Measured {
        const Background* frame = nullptr;
        Region region;
        Patch patch;
        Mark mark;
        /// The share of the backlight that it holds back.
        double opacity = 0;
    };
    /// A region in the frame that shows it, and with light shining through it.
    struct Views {
        Patch own;
        Patch through;
    };

    void learn_depth(const Background& frame, const std::vector<Region>& regions);
    Blur blur_at(const Region& region) const;
    Views views_of(const Background& frame, const Region& region) const;
    std::vector<Measured> measure(const Background& frame, const Region& region, bool fitted) const;
    std::vector<Measured> measure_all(const Background& frame, const std::vector<Region>& regions) const;
    bool shines(const Measured& measured, const Background& side) const;
    std::optional<Defect> defect_of(const Measured& measured, const Background* side) const;

    Scene& scene_;
    const Background& backlit_;
    std::optional<Depth> own_depth_;
    std::optional<Depth> depth_;
    std::vector<Measured> under_front_lamp_;
};

}  // namespace lcmqa::inspection
