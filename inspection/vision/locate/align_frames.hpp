#pragma once

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/locate/lattice.hpp"

namespace lcmqa::inspection {

/// Sets each pattern's shift from the phase of its own dots. A frame that hardly shows them lies as its neighbour does.
/// Returns how far the bench trembles: the root mean square of the shifts from row to row, in pitches.
double align_patterns(Frames& frames, const Lattice& lattice);

}  // namespace lcmqa::inspection
