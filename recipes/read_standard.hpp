#pragma once

#include "recipes/read_checklist.hpp"
#include "recipes/recipe_text.hpp"
#include "recipes/standard.hpp"

#include <string_view>

namespace lcmqa::recipes {

/// The standard as the named profile has it; an empty name means the first profile.
/// Every kind of defect that the panel can have must have a table. Throws InputError.
Standard read_standard(const SourceFile& file, std::string_view profile, PanelType panel, Headings& headings);

}  // namespace lcmqa::recipes
