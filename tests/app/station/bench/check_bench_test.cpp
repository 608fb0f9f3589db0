#include "app/station/bench/check_bench.hpp"
#include "fixtures/sim/board.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::Line;
using inspection::StepOutcome;
using recipes::Rail;

namespace {

/// The message of each part that fails, after its name.
std::string faults_of(const fixtures::sim::Flaws& flaws,
                      const fixtures::BenchFile& built_as = fixtures::reference_bench()) {
    const SimulatedTest test("PE12832LRF");
    fixtures::sim::Simulator simulator(built_as, test.module, test.module.interfaces.front(), flaws);
    std::string faults;
    for (const inspection::StepResult& part : station::check_bench(test.file, simulator, {}))
        if (part.outcome == StepOutcome::error)
            faults += part.name.english() + ": " + part.message.english() + "\n";
    BOOST_TEST(!simulator.board().is_live());
    return faults;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bench_check)

BOOST_AUTO_TEST_CASE(the_bench_check_says_which_wire_to_look_at) {
    BOOST_TEST(faults_of({.empty_socket = true}) == "");
    BOOST_TEST(contains(faults_of({}), "VDD rail: The empty socket draws 2.3"));
    BOOST_TEST(
        contains(faults_of({.empty_socket = true, .lid_open_from = fixtures::Duration{}}), "its switch and BC7"));
    BOOST_TEST(contains(faults_of({.empty_socket = true, .loose_leads = {Rail::vddio}}),
                        "VDDIO rail: The supply's channel 3 gives 1.80 V, and the meter sees 0.00 V"));
    const std::string silent = faults_of({.empty_socket = true, .silent_addresses = {0x41, 0x20}});
    BOOST_TEST(contains(silent, "VDDIO meter: The VDDIO meter (INA228) does not answer at I²C address 0x41"));
    BOOST_TEST(contains(silent, "Lamps: The lamps' expander (TCA9555) does not answer"));
    BOOST_TEST(std::ranges::count(silent, '\n') == 2);

    const auto faults_if = [](const std::function<void(fixtures::BenchFile&)>& miswire) {
        fixtures::BenchFile built_as = fixtures::reference_bench();
        miswire(built_as);
        return faults_of({.empty_socket = true}, built_as);
    };
    BOOST_TEST(contains(faults_if([](fixtures::BenchFile& bench) {
                            std::swap(bench.adapter->wiring[Line::vdd], bench.adapter->wiring[Line::vddio]);
                        }),
                        "the switch on BC2"));
    BOOST_TEST(contains(faults_if([](fixtures::BenchFile& bench) { bench.adapter->wiring[Line::alert] = {}; }),
                        "ALERT pin to BC4"));
    BOOST_TEST(contains(faults_if([](fixtures::BenchFile& bench) { bench.adapter->wiring[Line::fine_shunt] = {}; }),
                        "range switch on BC0"));
    BOOST_TEST(contains(faults_if([](fixtures::BenchFile& bench) {
                            bench.table<fixtures::Meters>().value()[Rail::vdd].shunts.coarse_ohm = 100;
                        }),
                        "fine shunt stays in"));
    BOOST_TEST(contains(faults_if([](fixtures::BenchFile& bench) {
                            bench.table<fixtures::VoltmeterSettings>()->probes[recipes::Probe::vee].bias_v = 1.6;
                        }),
                        "'bias_v' to 1.6"));
}

BOOST_AUTO_TEST_SUITE_END()
