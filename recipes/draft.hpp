#pragma once

#include "recipes/module.hpp"
#include "recipes/schema/document.hpp"
#include "recipes/schema/key.hpp"
#include "recipes/schema/toml_node.hpp"

#include <variant>

// A draft is one document with a recipe's two files under the keys "module" and "standard".

namespace lcmqa::recipes {

Document draft_of(const RecipeText& recipe);

/// Another module's draft, under a new name and without what only suited the first one's simulated unit.
Document draft_copied_from(const RecipeText& recipe, const std::string& name);

RecipeText text_of(const Document& draft, const std::string& profile = {});

/// The draft's two files, as tables.
std::vector<Key> draft_keys();

/// Gives `entry` the former names of `before`, and its name too if that has changed. So it keeps its id.
void note_former_name(Document& entry, const Document& before);

/// A profile that the draft no longer has stands for its default.
std::variant<Module, Mistake> read_draft(const Document& draft, const std::string& profile = {});

}  // namespace lcmqa::recipes
