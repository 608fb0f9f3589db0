#pragma once

#include "recipes/test_plan.hpp"
#include "text/quantity.hpp"

#include <limits>

namespace lcmqa::station {

/// What a typed reading can be at all, on a good unit or a bad one. Anything else is a mistake, and no measurement.
struct PlausibleReading {
    recipes::Unit unit = recipes::Unit::volt;
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    /// What to do about a reading of 0 or just above it, where that cannot be true.
    Message if_too_small;

    /// Throws InputError, which says what to check.
    text::Quantity read(std::string_view typed) const;
};

PlausibleReading plausible_reading(const recipes::Step& step);

}  // namespace lcmqa::station
