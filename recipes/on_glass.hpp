#pragma once

#include "recipes/module.hpp"

namespace lcmqa::recipes {

/// Whether a point can lie on the module's glass. A recipe does not say on which side the ledge is, so each side
/// is given all the spare glass. With no glass in the recipe, that is 10 mm around the viewing area.
bool is_on_glass(const Module& module, PointMm point);

}  // namespace lcmqa::recipes
