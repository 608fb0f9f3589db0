#pragma once

#include "recipes/limits.hpp"
#include "text/message.hpp"

#include <algorithm>
#include <span>
#include <vector>

namespace lcmqa::recipes {

struct Module;
struct Step;

/// Where a step may stand in a recipe.
enum class StepPlace {
    /// The first step, and no other.
    first,
    anywhere,
    /// Exactly once. It takes the frames, and the defect tables judge them.
    picture,
    /// It reads those frames.
    after_picture,
    /// A person's hand is in the box from here on.
    lid_open,
    /// Beyond the bench's instruments: it runs only when a module is qualified.
    qualification
};

enum class StepNeed {
    // These tables of the recipe.
    backlight,
    touch,
    /// It is skipped once the backlight is found dead.
    light,
    /// It is skipped once the module is found to show no picture, or a wrong one.
    true_picture,
    /// A module that has slipped out of its socket would fail it.
    contact,
    // If the bench has this, it looks at the module, and the lid must be shut.
    camera,
    photodiode
};

/// Narrows what a typed reading can be in its unit.
struct Plausible {
    std::optional<double> least;
    std::optional<double> most;
    /// What to do about a reading of 0 or just above it.
    Message if_too_small;
};

/// The most that the bench lets a value be.
struct Ceiling {
    double value = 0;
    Unit unit = Unit::volt;
};

/// One kind of step. To add one, add its row in step_kinds.cpp, and a file with its `Runners` in
/// app/station/sequence/steps.
struct StepKind {
    /// The value of a step's `check`.
    std::string_view name;
    Message label;
    /// Those beyond a heading's, and beyond the unit and the limits.
    std::vector<std::string_view> keys;
    /// Empty if it measures nothing.
    std::vector<Unit> units;
    std::vector<StepNeed> needs;
    StepPlace place = StepPlace::anywhere;
    Plausible plausible;
    /// A maximum that is not below it could never fail.
    Ceiling (*ceiling)(const Module&) = nullptr;
    /// A wrong value is the bench's fault, and never the unit's.
    bool is_of_bench = false;
    /// What it requires, given its limits in words. Null where those say it all.
    Message (*requirement)(const Step&, const Message& limits) = nullptr;

    bool takes(std::string_view key) const { return std::ranges::count(keys, key) > 0; }
    bool has(StepNeed need) const { return std::ranges::count(needs, need) > 0; }
};

std::span<const StepKind> step_kinds();

/// For a name in the program's own code. Throws std::logic_error if there is no such kind.
const StepKind& step_kind(std::string_view name);

}  // namespace lcmqa::recipes
