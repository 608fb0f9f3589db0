#pragma once

#include "recipes/module.hpp"

#include <optional>
#include <vector>

namespace lcmqa::recipes {

/// How a clause that a unit could break is tested. The first three are for a bench with every instrument.
enum class Coverage { measured, asked, qualification, not_covered };
constexpr auto enum_names(Coverage) {
    return text::names("measured", "asked", "qualification", "not_covered");
}

/// One thing that a recipe lays down, in words.
struct Requirement {
    /// Requirements with the same topic stand together: "Panel", "Defects".
    Message topic;
    Message name;
    Message words;
    /// What a unit that breaks it is; `none` for a mere fact.
    DefectClass defect_class = DefectClass::none;
    Citation citation;
    /// Nothing for what only tells the bench how to work.
    std::optional<Coverage> coverage;
};

/// What only a reliability study uses.
Message reliability_topic();

/// Everything in the recipe that has a clause, and so every assumed value too.
std::vector<Requirement> requirements(const Module& module);

}  // namespace lcmqa::recipes
