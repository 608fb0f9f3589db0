#include "fixtures/sim/board.hpp"
#include "tests/app/station/covered.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"

#include <cmath>

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::Duration;
using inspection::StepOutcome;
using recipes::Rail;

BOOST_AUTO_TEST_SUITE(electrical_checks)

BOOST_AUTO_TEST_CASE(a_short_is_found_before_any_pin_is_driven_and_nothing_else_is_tried) {
    SimulatedTest test("YB-TG240240C02B");
    test.flaws.shorted_from = Duration{};
    test.run();
    BOOST_TEST(test.verdict() == "fail major");
    BOOST_TEST(contains(test.step("Shorts").message, "VDD is shorted: it drew 50.0 mA"));
    BOOST_TEST(test.step("Picture").outcome == StepOutcome::skipped);
    BOOST_TEST(test.simulator->board().controller().bus_bytes() == 0U);
    BOOST_TEST(test.ended_safely(), test.story());
}

BOOST_AUTO_TEST_CASE(a_short_that_comes_in_mid_test_cuts_the_rails_within_30_ms) {
    SimulatedTest test("PE12832LRF");
    test.only({"supply_current"}).flaws.shorted_from = Duration(500);
    Duration cut_by{};
    test.person.on_step = [&](const std::string& step) {
        if (step == "Power-down" && !test.simulator->board().is_live())
            cut_by = test.simulator->board().now();
    };
    test.run();
    BOOST_TEST(test.verdict() == "fail major");
    BOOST_TEST(test.step("Supply current").citation.clause == "3.2 item 9.2");
    // Turning the supply's channels off, after the switches, takes the last 12 ms.
    BOOST_TEST((cut_by > Duration(500) && cut_by < Duration(542)), cut_by.count());
}

BOOST_AUTO_TEST_CASE(supply_current_is_ranged_and_is_less_the_empty_sockets) {
    // Each load is a resistance, so the shunt's drop lowers its current a little.
    for (const double milliamps : {0.02, 0.08, 0.9, 3.0}) {
        SimulatedTest test("PE12832LRF");
        test.only({"supply_current"}).flaws.supply_ma = milliamps;
        test.run();
        const double shunt_ohm = milliamps < 1 ? 100 : 2;
        expect_covered(test.step("Supply current"), milliamps / (1 + shunt_ohm * milliamps / 3000),
                       0.0004 + milliamps / 150);
        BOOST_TEST(test.verdict() == (milliamps < 0.15 ? "pass" : "fail major"));
    }
}

BOOST_AUTO_TEST_CASE(a_current_on_its_limit_is_for_review) {
    SimulatedTest test("PE12832LRF");
    test.only({"supply_current"}).flaws.supply_ma = 0.1507;
    test.run();
    BOOST_TEST(test.verdict() == "review");
}

BOOST_AUTO_TEST_CASE(sleep_current_is_both_rails_together_against_40_microamperes) {
    for (const double microamps : {38.0, 42.0}) {
        SimulatedTest test("YB-TG240240C02B");
        test.only({"sleep_current"}).flaws.sleep_ua = microamps;
        test.run();
        expect_covered(test.step("Sleep current"), microamps, 0.6);
        BOOST_TEST(test.verdict() == (microamps < 40 ? "pass" : "fail major"));
    }
}

BOOST_AUTO_TEST_CASE(lcd_voltages_follow_the_data_sheets_formula) {
    SimulatedTest powertip("PE12832LRF");
    powertip.only({"voltage"}).run();
    expect_covered(powertip.step("Vop (V0)"), 3.0 * (1 - 28.0 / 162) * 2.1, 0.03);
    powertip.flaws.lcd_voltage_factor = 1.05;
    powertip.run();
    BOOST_TEST(powertip.verdict() == "fail major");

    // 8% puts V_LCD beyond its 7.8 V, but only VG reaches a pin, and only VG is judged.
    SimulatedTest yeebo("BTG-12832BI");
    yeebo.only({"voltage"}).flaws.lcd_voltage_factor = 1.08;
    yeebo.run();
    expect_covered(yeebo.step("V_LCD, from VG"), 1.08 * 4.0 * (1 - 15.0 / 162) * 2.1, 0.06);
    BOOST_TEST(yeebo.step("V_LCD, from VG").outcome == StepOutcome::recorded);
    BOOST_TEST(yeebo.verdict() == "pass");
}

BOOST_AUTO_TEST_CASE(a_wrong_potentiometer_is_the_benchs_fault_and_a_dead_converter_the_units) {
    SimulatedTest test("ABG128064A23");
    test.only({"voltage"}).flaws.potentiometer = 0.9;
    test.run();
    BOOST_TEST(test.verdict() == "error");
    BOOST_TEST(contains(test.story(), "potentiometer"));

    test.flaws = {.lcd_voltage_factor = 0.1};
    test.run();
    BOOST_TEST(test.verdict() == "fail major");
    BOOST_TEST(test.step("VEE").outcome == StepOutcome::fail);
}

BOOST_AUTO_TEST_CASE(a_minor_defect_does_not_excuse_a_wrong_potentiometer) {
    SimulatedTest test("ABG128064A23");
    test.only({"supply_current", "voltage"}).flaws = {.supply_ma = 12, .potentiometer = 0.4};
    test.run();
    BOOST_TEST(test.verdict() == "error");
}

BOOST_AUTO_TEST_CASE(a_probe_that_has_come_off_fails_no_unit) {
    for (const auto& [name, probe, verdict] : {std::tuple{"PE12832LRF", recipes::Probe::v0, "review"},
                                               std::tuple{"ABG128064A23", recipes::Probe::vee, "error"}}) {
        SimulatedTest test(name);
        test.only({"voltage"}).built_as.emplace(test.file).table<fixtures::VoltmeterSettings>()->probes[probe].gain = 0;
        test.run();
        BOOST_TEST(test.verdict() == verdict, test.story());
    }
}

BOOST_AUTO_TEST_CASE(the_least_supply_is_trimmed_to_the_vendors_figure) {
    SimulatedTest test("PE12832LRF");
    test.only({"picture", "function"}).flaws.supply_error_v = -0.025;
    double least_v = 0;
    test.person.on_step = [&](const std::string& step) {
        if (step == "Function at 3.3 V")
            least_v = test.simulator->board().levels(Rail::vdd).volts;
    };
    test.run();
    BOOST_TEST(least_v == 2.7, boost::test_tools::tolerance(0.002));
}

BOOST_AUTO_TEST_CASE(a_recipe_that_is_too_fast_for_its_chip_is_objected_to) {
    SimulatedTest test("ABG128064A23");
    test.module.interfaces[0].timing = {.cycle_ns = 100, .pulse_ns = 50, .busy_ns = 12000};
    test.only({"status"}).run();
    BOOST_TEST(contains(test.story(), "the strobe's pulse"));
}

BOOST_AUTO_TEST_CASE(a_backlight_fails_open_shorted_or_out_of_range) {
    const auto story_of = [](const fixtures::sim::Flaws& flaws) {
        SimulatedTest test("PE12832LRF");
        test.only({"backlight", "backlight_voltage"}).flaws = flaws;
        test.run();
        BOOST_TEST(test.verdict() == "fail major");
        return test.story();
    };
    BOOST_TEST(contains(story_of({.backlight_open = true}), "is open"));
    BOOST_TEST(contains(story_of({.backlight_shorted = true}), "is shorted"));
    BOOST_TEST(contains(story_of({.backlight_voltage_factor = 1.1}), "above the maximum of 3 V"));
    BOOST_TEST(contains(story_of({.backlight_voltage_factor = 1.5}), "takes only"));
}

BOOST_AUTO_TEST_CASE(a_backlight_driven_by_voltage_gets_it_beyond_the_shunt) {
    // 52 mA at 5 V, from a knee at 3 V. With 0.88 of the voltage that is 76 mA, less what the limit of 75 takes.
    SimulatedTest test("ABG128064A23");
    test.only({"backlight_current"}).run();
    expect_covered(test.step("Backlight current"), 52, 0.3);
    test.flaws.backlight_voltage_factor = 0.88;
    test.run();
    BOOST_TEST(test.verdict() == "fail minor");
    BOOST_TEST(test.ended_safely(), test.story());
}

BOOST_AUTO_TEST_CASE(a_supply_that_is_coarse_in_current_is_trimmed_by_the_meter) {
    SimulatedTest test("PE12832LRF");
    test.only({"backlight", "backlight_voltage"}).flaws.supply_error_ma = 4;
    test.run();
    expect_covered(test.step("Backlight voltage"), 2.8, 0.004);
}

BOOST_AUTO_TEST_CASE(an_empty_socket_or_a_loose_lead_never_fails_a_unit) {
    const auto story_of = [](const fixtures::sim::Flaws& flaws) {
        SimulatedTest test("BTG-12832BI");
        test.flaws = flaws;
        test.run();
        BOOST_TEST(test.verdict() == "error");
        return test.story();
    };
    BOOST_TEST(contains(story_of({.empty_socket = true}), "Seat the module"));
    BOOST_TEST(contains(story_of({.loose_leads = {Rail::vdd}}), "VDD stood at 0.00 V"));
    BOOST_TEST(contains(story_of({.loose_leads = {Rail::backlight}}), "the supply's lead"));
    BOOST_TEST(contains(story_of({.silent_addresses = {0x48}}), "ADS1115"));
}

BOOST_AUTO_TEST_CASE(a_miswired_meter_neither_passes_a_bad_unit_nor_fails_a_good_one) {
    SimulatedTest hungry("PE12832LRF");
    hungry.only({"supply_current"}).flaws.supply_ma = 0.3;
    hungry.built_as.emplace(hungry.file).adapter->wiring[fixtures::Line::fine_shunt] = {};
    hungry.run();
    BOOST_TEST(hungry.verdict() == "error");
    BOOST_TEST(contains(hungry.story(), "Check the range switch"));

    SimulatedTest good("ABG128064A23");
    good.only({"backlight"});
    good.built_as.emplace(good.file).table<fixtures::Meters>().value()[Rail::backlight].shunts.coarse_ohm = 0.015;
    good.run();
    BOOST_TEST(good.verdict() == "error");
    BOOST_TEST(contains(good.story(), "Check the meter's wires"));
    BOOST_TEST(good.ended_safely(), good.story());
}

BOOST_AUTO_TEST_CASE(the_bench_keeps_to_the_absolute_maxima_whatever_the_recipe_says) {
    const auto expect_refused = [](SimulatedTest& test, const std::string& cause) {
        test.only({"backlight"}).run();
        BOOST_TEST(test.verdict() == "error");
        BOOST_TEST(contains(test.story(), cause));
        BOOST_TEST(test.ended_safely(), test.story());
    };
    SimulatedTest logic("PE12832LRF");
    logic.module.supplies[0].typical_v = 3.7;
    expect_refused(logic, "VDD at 3.7 V would be above the absolute maximum (clause 1.3) of 3.6 V");

    SimulatedTest light("PV03501TYD54C");
    light.module.backlight->milliamps = 40;
    expect_refused(light, "backlight at 40 mA would be above the absolute maximum (clause 5) of 30 mA");

    SimulatedTest translators("ABG128064A23");
    translators.module.supplies[0].typical_v = 6;
    expect_refused(translators, "above the bench's maximum of 5.5 V");

    SimulatedTest supply("PE12832LRF");
    supply.flaws.supply_error_v = 1;
    expect_refused(supply, "gives 4.000 V where VDD needs 3.000 V");

    SimulatedTest clipped("PV03501TYD54C");
    clipped.file.table<fixtures::SupplySettings>()->channels = {{Rail::vdd, 1}, {Rail::backlight, 3}};
    expect_refused(clipped, "but took 5.000 V");
}

BOOST_AUTO_TEST_CASE(a_module_that_needs_more_than_its_least_supply_fails_only_there) {
    SimulatedTest by_read_back("PE12832LRF");
    by_read_back.only({"picture", "function"}).flaws.works_from_v = 2.85;
    by_read_back.run();
    BOOST_TEST(by_read_back.step("Picture").outcome == StepOutcome::pass);
    BOOST_TEST(by_read_back.step("Function at 2.7 V").outcome == StepOutcome::fail);
    BOOST_TEST(by_read_back.step("Function at 3.3 V").outcome == StepOutcome::pass);

    SimulatedTest by_camera("PV03501TYD54C");
    by_camera.only({"picture", "function"}).flaws.works_from_v = 3.15;
    by_camera.run();
    BOOST_TEST(by_camera.step("Function at 3.0 V").message == "The picture is not as at the typical supply.");
    BOOST_TEST(by_camera.step("Function at 3.6 V").outcome == StepOutcome::pass);
    BOOST_TEST(by_camera.verdict() == "fail major");
}

BOOST_AUTO_TEST_CASE(the_ram_test_names_each_open_pin_and_each_joined_pair) {
    for (const char* name : {"PE12832LRF", "ABG128064A23"}) {
        SimulatedTest test(name);
        test.only({"memory"});
        for (int pin = 0; pin < 8; ++pin) {
            test.flaws = {.open_data_pins = static_cast<std::uint8_t>(1 << pin)};
            test.run();
            BOOST_TEST(test.verdict() == "fail major", test.story());
            BOOST_TEST(contains(test.step("RAM and data pins").message, "D" + std::to_string(pin) + " always reads 0"));
        }
        for (int pin = 0; pin < 7; ++pin) {
            test.flaws = {.joined_data_pins = static_cast<std::uint8_t>(3 << pin)};
            test.run();
            BOOST_TEST(contains(test.step("RAM and data pins").message,
                                "D" + std::to_string(pin) + " is shorted to D" + std::to_string(pin + 1) + "."));
        }
    }
}

BOOST_AUTO_TEST_CASE(an_id_that_the_vendor_never_gave_rejects_nothing) {
    SimulatedTest test("YB-TG240240C02B");
    test.only({"identity"}).flaws.identity = {0x85, 0x85, 0x53};
    test.run();
    BOOST_TEST(test.verdict() == "review");
    test.module.plan.steps[1].heading.citation.assumed = {};
    test.run();
    BOOST_TEST(test.verdict() == "fail major");
}

BOOST_AUTO_TEST_SUITE_END()
