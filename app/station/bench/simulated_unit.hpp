#pragma once

#include "app/station/bench/bench_choice.hpp"
#include "app/station/test_unit.hpp"

// What a test on the simulated bench has beyond one on a real bench.

namespace lcmqa::station {

/// The request's bench file, with the reference samples that the simulated bench borrows. Throws InputError if a real
/// bench is asked for what only the simulated one can do.
fixtures::BenchFile bench_of(const UnitRequest& request);

/// The request's bench. The simulated one has this serial in its socket, with the fault that was asked for.
BenchChoice bench_for(const UnitRequest& request, const recipes::Module& module, const db::LotRecord& record,
                      const std::string& serial);

/// A look at a unit that is in no lot, and is not stored.
struct Trial {
    inspection::UnitResult result;
    db::Evidence evidence;
};

/// On the simulated bench, without the checklist.
Trial try_recipe(const recipes::Module& module, fixtures::SimFault fault, Operator& person,
                 const std::stop_token& stop);

/// What the demonstration's units have, in the order tested.
inline constexpr std::array demonstration_carton{
    fixtures::SimFault::spot, fixtures::SimFault::none, fixtures::SimFault::borderline_spot,
    fixtures::SimFault::none, fixtures::SimFault::none, fixtures::SimFault::missing_line};

}  // namespace lcmqa::station
