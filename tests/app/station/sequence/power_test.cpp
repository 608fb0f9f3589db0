#include "fixtures/sim/board.hpp"
#include "tests/app/station/covered.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>
#include <cmath>

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::Duration;
using inspection::StepOutcome;

BOOST_AUTO_TEST_SUITE(power_sequences)

BOOST_AUTO_TEST_CASE(the_times_are_measured_whatever_a_pin_write_takes) {
    for (const double pin_write_ns : {50, 150, 500}) {
        SimulatedTest test("BTG-12832BI");
        test.only({"timing"}).flaws.pin_write = fixtures::Nanoseconds(pin_write_ns);
        test.run();
        BOOST_TEST(test.verdict() == "pass", test.story());
        // 4.7 µF drains through 10 kΩ, the meter's 1 MΩ and the module's 825 kΩ; 90% to 10% is ln 9 time constants.
        expect_covered(test.step("Fall of VDD"), 4.7e-3 / (1 / 10e3 + 1 / 1e6 + 1 / 825e3) * std::log(9), 6);
        BOOST_TEST(test.value("Power save to power-off") > 255);
    }
}

BOOST_AUTO_TEST_CASE(a_broken_sequence_is_the_stations_error) {
    const auto story_of = [](SimulatedTest& test) {
        test.only({"timing"}).run();
        BOOST_TEST(test.verdict() == "error");
        return test.story();
    };
    SimulatedTest late("BTG-12832BI");
    BOOST_TEST(contains(story_of(late.edit("wait 8 ms", "wait 40 ms")), "above the maximum of 30 ms"));
    BOOST_TEST(contains(late.story(), "reset did not end 1 to 30 ms after power came"));

    SimulatedTest hasty("BTG-12832BI");
    BOOST_TEST(contains(story_of(hasty.edit("wait 255 ms", "wait 200 ms")), "below the minimum of 250 ms"));
    BOOST_TEST(contains(hasty.story(), "the discharge after power save was too short"));

    SimulatedTest abrupt("BTG-12832BI");
    abrupt.flaws.rail_capacitor_uf = 0.47;
    BOOST_TEST(contains(story_of(abrupt), "below the minimum of 20 ms"));

    SimulatedTest slow("BTG-12832BI");
    slow.flaws.rail_capacitor_uf = 15;
    BOOST_TEST(contains(story_of(slow), "had not reached its level"));

    SimulatedTest early("YB-TG240240C02B");
    BOOST_TEST(contains(story_of(early.edit("wait 125 ms", "wait 90 ms")), "below the minimum of 120 ms"));
    BOOST_TEST(contains(early.story(), "the power went within 120 ms of being awake"));

    SimulatedTest sleepy("YB-TG240240C02B");
    BOOST_TEST(contains(story_of(sleepy.edit("wait 120 ms\", \"start", "wait 20 ms\", \"start")),
                        "the wait before sleep out"));
}

BOOST_AUTO_TEST_CASE(each_rails_rise_and_fall_are_kept_for_plotting) {
    SimulatedTest test("YB-TG240240C02B");
    test.only({"timing"}).run();
    const auto& traces = test.outcome.evidence.traces;
    BOOST_REQUIRE(traces.size() == 4U);
    BOOST_TEST(traces[1].name == "VDDIO, power-up");
    BOOST_TEST(std::abs(traces[1].points.back().volts - 1.8) < 0.01);
    BOOST_TEST(traces[2].name == "VDD, power-down");
    BOOST_TEST(std::abs(traces[2].points.front().volts - 2.8) < 0.01);
    BOOST_TEST(traces[2].points.back().volts < 0.28);
    BOOST_TEST(std::ranges::is_sorted(traces[2].points, {}, &inspection::TracePoint::time_ms));
}

BOOST_AUTO_TEST_CASE(the_vendors_power_down_follows_a_stop_an_open_lid_and_an_exception) {
    for (const char* name : {"BTG-12832BI", "YB-TG240240C02B"}) {
        SimulatedTest stopped(name);
        stopped.person.on_step = [&](const std::string& step) {
            step == "Supply current" && stopped.stop.request_stop();
        };
        stopped.run();
        BOOST_TEST(stopped.outcome.aborted);

        SimulatedTest opened(name);
        opened.flaws.lid_open_from = Duration(850);
        opened.run();
        BOOST_TEST(contains(opened.story(), "The lid is open"));

        for (const SimulatedTest* test : {&stopped, &opened}) {
            BOOST_TEST(test->verdict() == "error");
            BOOST_TEST(test->step("Power-down").outcome == StepOutcome::pass);
            BOOST_TEST(test->ended_safely(), test->story());
        }

        SimulatedTest thrown(name);
        thrown.person.on_step = [](const std::string& step) {
            if (step == "Supply current")
                throw std::bad_alloc();
        };
        BOOST_CHECK_THROW(thrown.run(), std::bad_alloc);
        BOOST_TEST(thrown.simulator->board().controller().bus_bytes() > 0U);
        BOOST_TEST(thrown.ended_safely(), thrown.story());
    }
}

BOOST_AUTO_TEST_CASE(an_unplugged_adapter_leaves_the_rails_off_at_any_moment) {
    for (const double moment_ms : {30, 100, 200, 400, 700, 1000, 1200}) {
        SimulatedTest test("BTG-12832BI");
        test.only({"timing", "memory", "supply_current"}).flaws.unplugged_from = Duration(moment_ms);
        test.run();
        BOOST_TEST(test.verdict() == "error", moment_ms << " ms");
        BOOST_TEST(!test.simulator->board().is_live());
        BOOST_TEST(!test.simulator->board().supply().channel(1).on);
    }
}

BOOST_AUTO_TEST_SUITE_END()
