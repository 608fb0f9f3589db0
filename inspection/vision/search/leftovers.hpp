#pragma once

#include "inspection/vision/reference/reference.hpp"

// The last net: what is still visible when every detector has had its turn.

namespace lcmqa::inspection {

/// Soft patches in every frame, each once: mura where it is faint and on the lit dots, and otherwise unexplained.
/// `reference` may be null, and so may `lattice`, which gives the defects their boxes.
std::vector<Defect> find_leftovers(const Shadings& shadings, const recipes::Panel& panel, const Lattice* lattice,
                                   const Reference* reference, const recipes::VisionSettings& settings);

}  // namespace lcmqa::inspection
