#pragma once

#include "recipes/recipe_text.hpp"

#include <toml++/toml.h>

namespace lcmqa::recipes {

/// Throws InputError with the file, the line and the cause.
toml::table parse_toml(const SourceFile& file);

}  // namespace lcmqa::recipes
