#pragma once

#include "inspection/vision/dots/dot_readings.hpp"
#include "inspection/vision/measure/depth.hpp"
#include "inspection/vision/search/frame_search.hpp"
#include "recipes/vision_settings.hpp"

namespace lcmqa::inspection {

struct Reference;

/// What the stages that look for defects share. Each claims the pixels of what it finds, and the later ones pass
/// over those, so that a defect that shows in many frames is counted once.
struct Scene {
    const Frames& frames;
    const Lattice& lattice;
    const DotReadings& dots;
    const Optics& optics;
    const recipes::VisionSettings& settings;
    /// Null if nothing is taught, or if the bench has drifted.
    const Reference* reference = nullptr;
    /// The size of a frame.
    cv::Mat1b claimed;
    /// What is proven to be a mark. The last net passes over these alone.
    std::vector<Region> explained;

    const recipes::Panel& panel() const { return lattice.panel(); }

    void claim(const Region& region, uchar claim = 255);
    void claim(const Region& region, const Defect& defect);
    void claim(const recipes::RectMm& area, const Defect& defect);
    bool is_claimed(cv::Point2d place) const;
    int claimed_dots(cv::Rect some) const;

    /// Null if the good units have no marks in common in this frame.
    const Peaks* usual_peaks(recipes::Pattern pattern) const;
    bool is_usual_at(recipes::PointMm point) const;
    std::vector<Region> regions_in(const FrameSearch& frame) const;

    /// A defect of this kind, with the mark's place, size and contrast.
    Defect defect_of(recipes::DefectKind kind, const Mark& mark, const Patch& patch, const Region& region,
                     recipes::Pattern seen_in) const;
    Defect dot_defect(recipes::DefectKind kind, int row, int col, std::optional<recipes::Channel> channel,
                      recipes::Pattern seen_in) const;
    Defect unexplained(const recipes::RectMm& area, recipes::Pattern seen_in, Message note) const;
};

recipes::RectMm area_of_dots(cv::Rect dots, const recipes::Panel& panel);

inline cv::Point2d middle_of(cv::Rect box) {
    return cv::Point2d(box.tl() + box.br()) / 2;
}

}  // namespace lcmqa::inspection
