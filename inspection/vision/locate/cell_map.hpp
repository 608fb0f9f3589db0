#pragma once

#include "inspection/vision/locate/lattice.hpp"
#include "inspection/vision/locate/optics.hpp"

namespace lcmqa::inspection {

/// A pixel at the edge of the outermost dots. It has the light of a lattice that goes on for ever, less that of the
/// dots beyond the edge.
struct BorderPixel {
    /// In the map.
    int x = 0;

    int bin = 0;
    /// Of the light that the endless lattice adds to the margin's, the share that comes from dots that exist.
    float share = 0;
    /// The share of the step from margin to dot that is in doubt, since the map is least sure at its edge.
    float slack = 0;
};

/// For each pixel of the viewing area, where it lies within a cell of the lattice.
struct CellMap {
    /// Marks a pixel close enough to the outermost dots' edge to have light from both sides.
    static constexpr ushort on_border = 0x8000;

    /// The pixels mapped.
    cv::Rect box;
    /// A cell is divided into so many bins across and down.
    cv::Size bins;
    /// Row by row. One past the last bin means in the margin.
    cv::Mat1w bin;
    /// For each row of pixels, from left to right. Empty for a TFT, whose margin is a black mask.
    std::vector<std::vector<BorderPixel>> border;
    double pitch_px = 0;
    double pixels_per_mm = 0;
};

/// How far from an edge its light still shows.
double spill_px(const Optics& optics, const Lattice& lattice);

CellMap map_cells(const Lattice& lattice, const Optics& optics, cv::Rect frame);

}  // namespace lcmqa::inspection
