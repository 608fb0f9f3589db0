#pragma once

#include "recipes/schema/key.hpp"

namespace lcmqa::recipes {

/// The reference of keys, in Markdown. Each file is a table whose label is its heading.
std::string reference_page(const std::vector<Key>& files);

}  // namespace lcmqa::recipes
