#pragma once

#include "text/message.hpp"

#include <vector>

namespace lcmqa::inspection {

struct TracePoint {
    /// From the start of the test.
    double time_ms = 0;
    double volts = 0;
    bool operator==(const TracePoint&) const = default;
};

/// A supply's voltage as the meter saw it rise or fall.
struct RailTrace {
    /// "VDD, power-down".
    Message name;
    std::vector<TracePoint> points;

    /// Whether it is of a power-up. Records have only the name's English to say so.
    bool rises() const { return name.english().ends_with("power-up"); }
    bool operator==(const RailTrace&) const = default;
};

}  // namespace lcmqa::inspection
