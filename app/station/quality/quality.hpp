#pragma once

#include "db/database.hpp"
#include "db/search.hpp"
#include "inspection/statistics/capability.hpp"
#include "inspection/statistics/control_chart.hpp"

#include <stop_token>

namespace lcmqa::station {

struct LotYield {
    std::string lot;
    text::UtcTime opened;
    inspection::Decision decision = inspection::Decision::open;
    /// Those with a verdict.
    int units = 0;
    /// They passed the first test that was no station error, without anyone's ruling.
    int first_pass = 0;
    /// By their verdicts, rulings included.
    int failed = 0;
};

struct UnitPlace {
    std::string lot;
    std::string serial;
    text::UtcTime tested;
};

/// One step's values, from the test that counts for each unit, in the order tested.
struct Characteristic {
    std::string id;
    /// The step's name in the newest lot.
    Message step;
    recipes::Unit unit = recipes::Unit::volt;
    /// Those of the newest lot.
    recipes::Limits limits;
    /// One for each point of `individuals`.
    std::vector<UnitPlace> places;
    inspection::ControlChart individuals;
    inspection::ControlChart moving_ranges;
    inspection::Capability capability;
};

/// One supplier's lots of one module.
struct SourceQuality {
    std::string module;
    std::string supplier;
    bool simulated = false;
    /// The oldest first. Each has a unit with a verdict, and a point in `failed_share`.
    std::vector<LotYield> lots;
    inspection::ControlChart failed_share;
    int units = 0;
    int first_pass = 0;
    /// From 0 to 1, with its exact 95% interval.
    double first_pass_yield = 0;
    recipes::Interval yield_interval;
    std::vector<Characteristic> characteristics;
};

/// By module and then by supplier. Studies, reference samples and resubmitted lots never enter it.
/// A stop is an InputError.
std::vector<SourceQuality> quality_of(const db::Database& database, const db::LotQuery& query,
                                      const std::stop_token& stop = {});

}  // namespace lcmqa::station
