#pragma once

#include "recipes/toml_node.hpp"
#include "recipes/vision_settings.hpp"

namespace lcmqa::recipes {

/// A module file's `[vision]`. What it leaves out keeps its usual value.
VisionSettings read_vision(const TomlNode& file);

}  // namespace lcmqa::recipes
