#pragma once

#include "inspection/vision/frames/frame_feed.hpp"
#include "inspection/vision/locate/cell_map.hpp"

// Where the dots lie comes from differences between frames, in which the camera's own signature hardly shows.
// So it is worked out without `dark` and `flat`, while the later frames are still being taken.

namespace lcmqa::inspection {

struct Survey {
    std::vector<cv::Point2f> footprint;
    Lattice lattice;
    /// The blur that the map allows for.
    Blur blur;
    CellMap map;
};

/// Starts each stage as soon as its frames have come. There is none if anything is amiss: only the whole, corrected
/// capture may say what is wrong.
std::optional<Survey> survey_early(const FrameFeed& feed, const recipes::Panel& panel);

}  // namespace lcmqa::inspection
