#pragma once

#include "inspection/vision/measure/mark.hpp"

namespace lcmqa::inspection {

/// A region may hold more than the one line that was fitted to it: a second scratch across it, or a particle on it.
struct Tangle {
    /// The line's own pixels, which say nothing of the others.
    Region line;
    std::vector<Region> others;

    /// Takes the line out of a patch around one of the others.
    void leave_out_line(Patch& patch) const;
    /// Takes the others, and the stretches of the line under them, out of the line's patch.
    void leave_out_others(Patch& patch, const Blur& blur) const;
};

Tangle untangle(const Patch& patch, int sign, const Mark& line, const Blur& blur);

}  // namespace lcmqa::inspection
