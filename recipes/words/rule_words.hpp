#pragma once

#include "recipes/standard.hpp"

// A standard's rules in words, the same wherever people read them.

namespace lcmqa::recipes {

/// "Φ ≤ 0.2 mm", "L ≤ 3 mm and W ≤ 0.05 mm, or …", or "any size".
Message describe(const SizeBand& band);

/// The row's sizes, its kind, or both.
Message describe(const TableRow& row);

Message describe(const Density& density);
Message describe(const Spacing& spacing);

/// "a line wider than 0.075 mm counts as a spot".
Message describe(const Substitution& substitution);

/// "MIL-STD-105E, level II; AQL major 0.40, minor 1.5".
Message describe(const SamplingTerms& terms);

}  // namespace lcmqa::recipes
