#pragma once

#include "recipes/module.hpp"

namespace lcmqa::recipes {

/// Reads and checks a recipe, the profiles that it does not use included. Throws InputError.
Module read_module(const RecipeText& source);

struct Key;
std::vector<Key> module_keys();
std::vector<Key> standard_keys();

}  // namespace lcmqa::recipes
