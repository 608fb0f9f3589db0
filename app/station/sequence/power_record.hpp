#pragma once

#include "fixtures/rails.hpp"
#include "inspection/rail_trace.hpp"

namespace lcmqa::station {

/// One run of a power sequence: when the bench acted, and what its meters saw.
struct PowerRecord {
    std::map<recipes::PowerEvent, fixtures::Moment> actions;
    std::map<recipes::Rail, std::vector<fixtures::RailSample>> samples;
    /// What each rail was set to.
    std::map<recipes::Rail, double> full_v;
};

/// The true time lies within the bounds. Nothing if a rail never crossed its level while it was watched.
std::optional<fixtures::TimeBounds> time_between(const PowerRecord& record, recipes::PowerEvent from,
                                                 recipes::PowerEvent to);

/// `occasion` goes into each name: "power-up".
std::vector<inspection::RailTrace> traces_of(const PowerRecord& record, const Message& occasion);

}  // namespace lcmqa::station
