#pragma once

#include "inspection/vision/locate/lattice.hpp"
#include "inspection/vision/locate/optics.hpp"

namespace lcmqa::inspection {

/// A pixel at the edge of the outermost dots. It has the light of a lattice that goes on for ever, less that of the
/// dots beyond the edge.
struct BorderPixel {
    /// In the map.
    int x = 0;
    int dot_cell = 0;
    int margin_cell = 0;
    int bin = 0;
    /// Of the light that the endless lattice adds to the margin's, the share that comes from dots that exist.
    float share = 0;
    /// The share of the step from margin to dot that is in doubt, since the map is least sure at its edge.
    float slack = 0;
};

/// For each pixel, the cell of the lattice that it lies in, and where in that cell.
/// The cells go on beyond the dots, over the margin, to the edge of the viewing area.
struct CellMap {
    /// Marks a pixel close enough to the outermost dots' edge to have light from both sides.
    static constexpr ushort on_border = 0x8000;

    /// The pixels mapped.
    cv::Rect box;
    /// The cells mapped, as columns and rows of dots.
    cv::Rect cells;
    /// The cells that hold dots, in a table of all the cells.
    cv::Rect dots;
    /// A cell is divided into so many bins across and down.
    cv::Size bins;
    /// Row by row. One past the last cell means outside the viewing area.
    cv::Mat1i cell;
    /// Row by row. One past the last bin means in the margin.
    cv::Mat1w bin;
    /// For each row of pixels, from left to right. Empty for a TFT, whose margin is a black mask.
    std::vector<std::vector<BorderPixel>> border;
    /// So many cells make about 0.7 mm, which is the step of a smooth background.
    int block = 1;
};

CellMap map_cells(const Lattice& lattice, const Blur& blur, cv::Rect frame);

}  // namespace lcmqa::inspection
