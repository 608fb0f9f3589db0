#pragma once

#include "recipes/controller.hpp"
#include "recipes/lot_conditions.hpp"
#include "recipes/panel.hpp"
#include "recipes/recipe_text.hpp"
#include "recipes/reliability.hpp"
#include "recipes/simulated_unit.hpp"
#include "recipes/standard.hpp"
#include "recipes/supplies.hpp"
#include "recipes/test_plan.hpp"
#include "recipes/vision_settings.hpp"

#include <string>

namespace lcmqa::recipes {

/// Something that the vendor promises, and no test here checks.
struct UncoveredClause {
    Message name;
    Message clause;
    Message reason;
};

/// A whole recipe: one module, and the standard that its vendor sells it under.
struct Module {
    std::string name;
    std::string vendor;
    Message description;
    /// The document and edition that the clauses refer to.
    Message specification;
    /// A POSIX extended regular expression that each whole serial must match, or empty.
    std::string serial_pattern;
    Panel panel;
    Glass glass;
    Standard standard;
    VisionSettings vision;
    RecipeText source;

    /// VDD, then VDDIO if the module has one.
    std::vector<LogicSupply> supplies;
    std::optional<Backlight> backlight;
    Controller controller;
    /// The first is used unless the bench chooses another.
    std::vector<Interface> interfaces;
    std::optional<Touch> touch;
    TestPlan plan;
    SimulatedUnit simulated;

    std::optional<AmbientConditions> ambient;
    Packing packing;
    Reliability reliability;
    std::vector<UncoveredClause> not_covered;
};

}  // namespace lcmqa::recipes
