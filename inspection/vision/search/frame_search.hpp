#pragma once

#include "inspection/vision/search/background.hpp"
#include "inspection/vision/search/panel_grid.hpp"

namespace lcmqa::inspection {

/// All that stands out from one frame's background. The search of the whole frame needs no other frame, so it is done
/// as soon as that one has come. It refers to the background and the lattice.
class FrameSearch {
public:
    /// A mark must also stand out by `noise_margin` standard deviations.
    FrameSearch(const Background& background, const Lattice& lattice, double noise_margin);

    const Background& background() const { return background_; }
    float threshold() const { return threshold_; }

    /// Without the pixels that are `claimed`, and without what is no stronger than `usual`, which may be null.
    /// The largest come first.
    std::vector<Region> regions(const cv::Mat1b& claimed, const Peaks* usual) const;

    /// For teaching. It includes what is a little too faint to be found, since the next unit's may not be.
    Peaks peaks() const;

private:
    std::vector<Region> search(cv::Rect box, float threshold, const cv::Mat1b& claimed, const Peaks* usual) const;
    /// Scales the excess down where noise is stronger than over the dots, and takes out what is usual.
    void discount(cv::Mat1f& excess, cv::Point origin, const Peaks* usual) const;
    cv::Point cell_of(cv::Point pixel) const;

    const Background& background_;
    const Lattice& lattice_;
    float noise_margin_;
    float threshold_;
    std::vector<Region> regions_;
};

}  // namespace lcmqa::inspection
