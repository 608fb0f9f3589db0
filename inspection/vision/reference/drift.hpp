#pragma once

#include "inspection/vision/reference/reference.hpp"

namespace lcmqa::inspection {

/// How the bench differs from the one that was taught, a sentence for each.
std::vector<Message> drift_of(const Conditions& now, const Conditions& taught);

/// A module that is dimmer, brighter, paler or rougher as a whole than the good units were.
std::optional<Defect> find_level_change(const Conditions& now, const Conditions& taught, const recipes::Panel& panel,
                                        const recipes::VisionSettings& settings);

}  // namespace lcmqa::inspection
