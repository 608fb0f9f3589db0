#pragma once

#include "recipes/citation.hpp"

namespace lcmqa::recipes {

struct Interval {
    double least = 0;
    double most = 0;

    bool contains(double value) const { return value >= least && value <= most; }
};

/// The room in which the vendor agreed that its modules are inspected.
struct AmbientConditions {
    Interval temperature_c;
    Interval humidity_percent;
    Citation citation;
};

/// "20 to 30 °C and 50 to 70% RH".
Message describe(const AmbientConditions& conditions);

/// 0 where it is not known.
struct Packing {
    int units_per_tray = 0;
    int trays_per_box = 0;
    bool operator==(const Packing&) const = default;
};

constexpr int most_in_a_package = 100'000;

}  // namespace lcmqa::recipes
