#pragma once

#include "recipes/schema/document.hpp"

namespace lcmqa::recipes {

/// What was added, removed and changed, a line each: "step 'Supply current': max: 0.15 → 0.2".
std::vector<Message> differences(const Document& before, const Document& after);

}  // namespace lcmqa::recipes
