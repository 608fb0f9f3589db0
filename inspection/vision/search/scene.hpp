#pragma once

#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/measure/mark.hpp"
#include "inspection/vision/search/background.hpp"

namespace lcmqa::inspection {

/// What the stages that look for defects share. Each claims the pixels of what it finds, and the later ones pass
/// over those, so that a defect that shows in many frames is counted once.
struct Scene {
    const Frames& frames;
    const Lattice& lattice;
    const DotReadings& dots;
    const Optics& optics;
    const CellMap& map;
    /// The size of a frame.
    cv::Mat1b claimed;

    const recipes::Panel& panel() const { return lattice.panel(); }
    void claim(const Region& region, uchar claim = 255);
    bool is_claimed(cv::Point2d place) const;

    /// A defect of this kind, with the mark's place, size and contrast.
    Defect defect_of(recipes::DefectKind kind, const Mark& mark, const Patch& patch, const Region& region,
                     recipes::Pattern seen_in) const;
    Defect dot_defect(recipes::DefectKind kind, int row, int col, std::optional<recipes::Channel> channel,
                      recipes::Pattern seen_in) const;
};

}  // namespace lcmqa::inspection
