#pragma once

#include "recipes/module.hpp"
#include "recipes/read_checklist.hpp"
#include "recipes/toml_node.hpp"

namespace lcmqa::recipes {

/// The power sequences and the steps of a module whose panel and hardware are known.
TestPlan read_test_plan(const TomlNode& file, const Module& module, Headings& headings);

}  // namespace lcmqa::recipes
