#pragma once

#include "recipes/document.hpp"
#include "recipes/module.hpp"
#include "recipes/toml_node.hpp"

#include <variant>

// A draft is one document with a recipe's two files under the keys "module" and "standard".

namespace lcmqa::recipes {

Document draft_of(const RecipeText& recipe);

/// Another module's draft, under a new name and without what only suited the first one's simulated unit.
Document draft_copied_from(const RecipeText& recipe, const std::string& name);

RecipeText text_of(const Document& draft, const std::string& profile = {});

/// Where a reader's message about `file`, which was written so, points.
Mistake locate_mistake(const std::string& message, const std::string& file, const WrittenDocument& written);

/// A profile that the draft no longer has stands for its default.
std::variant<Module, Mistake> read_draft(const Document& draft, const std::string& profile = {});

}  // namespace lcmqa::recipes
