#include "app/station/bench/simulated_unit.hpp"

#include "app/station/sequence/sequence.hpp"

#include <algorithm>
#include <random>

namespace lcmqa::station {
namespace {

/// Each simulated unit lies a little differently in the socket, and the same one always the same.
std::uint32_t seed_of(const std::string& serial) {
    return static_cast<std::uint32_t>(std::hash<std::string>{}(serial));
}

/// Good units differ by a few percent, each away from its usual limit, so that the statistics have something to show.
recipes::Module as_one_of_many(recipes::Module module, const std::string& serial) {
    std::mt19937 random(seed_of(serial));
    const auto spread = [&] { return std::clamp(std::normal_distribution(0.02, 0.006)(random), 0.0, 0.04); };
    recipes::SimulatedUnit& unit = module.simulated;
    for (double* lower : {&unit.supply_ma, &unit.sleep_ua, &unit.darkening_ms, &unit.brightening_ms})
        *lower *= 1 - spread();
    for (double* higher : {&unit.luminance_cd_m2, &unit.contrast})
        *higher *= 1 + spread();
    return module;
}

/// In a gauge study, it lies differently each time that it is put back.
std::uint32_t seed_for(const db::LotRecord& record, const std::string& serial) {
    return seed_of(record.lot.purpose == db::Purpose::gauge_study ? fmt::format("{} {}", serial, record.runs.size())
                                                                  : serial);
}

}  // namespace

fixtures::BenchFile bench_of(const UnitRequest& request) {
    if (request.bench != simulated_bench && request.sim_fault != fixtures::SimFault::none)
        throw text::InputError(say("sim.fault_on_real_bench", "A fault can be simulated only on the simulated bench."));
    fixtures::BenchFile bench = load_bench(request.bench);
    if (request.sim_references.empty())
        return bench;
    if (request.bench != simulated_bench)
        throw text::InputError(
            say("sim.references_on_real_bench", "A real bench takes its reference samples from its own file."));
    bench.references = load_bench(request.sim_references).references;
    return bench;
}

BenchChoice bench_for(const UnitRequest& request, const recipes::Module& module, const db::LotRecord& record,
                      const std::string& serial) {
    return {{request.bench, request.bus, request.trace,
             fixtures::sim::flaws_of(request.sim_fault, module, request.sim_look), seed_for(record, serial)},
            as_one_of_many(module, serial)};
}

Trial try_recipe(const recipes::Module& module, fixtures::SimFault fault, Operator& person,
                 const std::stop_token& stop) {
    BenchChoice choice({.flaws = fixtures::sim::flaws_of(fault, module)}, module);
    SequenceOutcome outcome = run_sequence(
        module, *choice.open(), {.with_checklist = false, .calibration = choice.calibration()}, person, stop);
    return {std::move(outcome.result), std::move(outcome.evidence)};
}

}  // namespace lcmqa::station
