#include "inspection/photometry/calibration.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"

#include <cmath>

using namespace lcmqa;
using namespace lcmqa::testing;
using inspection::Calibration;
using inspection::StepOutcome;

namespace {

void expect_value(const SimulatedTest& test, const std::string& name, double truth, StepOutcome outcome) {
    BOOST_TEST_INFO_SCOPE(test.module.name << " " << name << " " << test.story());
    const inspection::Measurement& found = test.step(name).measurement.value();
    BOOST_TEST(std::abs(found.value - truth) <= found.uncertainty, describe(found) << " for " << truth);
    BOOST_TEST(found.uncertainty <= 0.15 * truth);
    BOOST_TEST(test.step(name).outcome == outcome);
}

struct WithPhotometer : SimulatedTest {
    explicit WithPhotometer(const std::string& name = "PE12832LRF") : SimulatedTest(name) {
        only({"picture", "luminance", "uniformity", "contrast"});
    }
};

BOOST_AUTO_TEST_SUITE(light)

BOOST_FIXTURE_TEST_CASE(a_dim_or_washed_out_unit_fails_with_its_true_figures, WithPhotometer) {
    flaws = {.luminance_factor = 0.25, .contrast_factor = 0.65};
    // It would lower the true contrast further.
    flaws.effects.crosstalk = 0;
    run();
    expect_value(*this, "Luminance", 2.5, StepOutcome::fail);
    expect_value(*this, "Contrast", 1.3, StepOutcome::fail);
    // The lens's vignetting is no fault of the unit.
    expect_value(*this, "Uniformity", 100, StepOutcome::pass);
    BOOST_TEST(outcome.calibration.value().name == "simulated");
}

BOOST_AUTO_TEST_CASE(uniformity_follows_each_vendors_formula) {
    // The outer fields lie at 1/6 and 5/6 of the width.
    WithPhotometer by_ratio;
    by_ratio.flaws.falloff = 0.48;
    by_ratio.run();
    expect_value(by_ratio, "Uniformity", 100 * 0.60 / 0.92, StepOutcome::fail);

    WithPhotometer by_range("ABG128064A23");
    by_range.flaws.falloff = 0.48;
    by_range.run();
    expect_value(by_range, "Evenness", 100 * (0.92 - 0.60) / 0.76, StepOutcome::pass);
    // Multiplexing lights the undriven dots by a sixtieth of the swing.
    expect_value(by_range, "Contrast", 6 / (1 + 5.0 / 60), StepOutcome::recorded);
}

BOOST_AUTO_TEST_CASE(a_tfts_black_is_measured_in_a_long_frame_even_by_a_camera_that_lags) {
    WithPhotometer test("YB-TG240240C02B");
    test.flaws = {.contrast_factor = 0.6, .stale_frames = 1};
    test.run();
    expect_value(test, "Luminance", 320, StepOutcome::pass);
    expect_value(test, "Contrast", 480, StepOutcome::fail);
}

BOOST_FIXTURE_TEST_CASE(a_camera_without_a_reference_luminance_reports_only_ratios, WithPhotometer) {
    recalibrate = [](Calibration& calibration) { calibration.flat_cd_m2.reset(); };
    run();
    BOOST_TEST(verdict() == "review");
    BOOST_TEST(!step("Luminance").measurement);
    BOOST_TEST(contains(step("Luminance").message, "without a reference luminance"));
    BOOST_TEST(step("Contrast").outcome == StepOutcome::pass);
}

BOOST_FIXTURE_TEST_CASE(an_expired_calibration_is_an_absent_instrument, WithPhotometer) {
    recalibrate = [](Calibration& calibration) { calibration.expires = calibration.made; };
    person.agrees = true;
    person.values = {{"Luminance", 8}, {"Uniformity", 85}, {"Contrast", 1.9}};
    run();
    BOOST_TEST(verdict() == "pass", story());
    BOOST_TEST(step("Luminance").measurement->typed);
    BOOST_TEST(contains(person.questions.at(0), "does not hold today"));
    BOOST_TEST(!outcome.calibration);
}

BOOST_FIXTURE_TEST_CASE(another_cameras_calibration_is_the_stations_error, WithPhotometer) {
    recalibrate = [](Calibration& calibration) {
        calibration.flat->lit.pixels = calibration.flat->lit.pixels.colRange(0, 640);
    };
    run();
    BOOST_TEST(verdict() == "error");
    BOOST_TEST(contains(story(), "Calibrate again"));
}

BOOST_FIXTURE_TEST_CASE(a_module_without_a_picture_has_no_light_figures, WithPhotometer) {
    flaws.dead_controller = true;
    run();
    BOOST_TEST(verdict() == "fail major");
    BOOST_TEST(step("Contrast").outcome == StepOutcome::skipped);
}

BOOST_AUTO_TEST_CASE(each_modules_response_is_timed_by_the_photodiode) {
    const std::map<std::string, std::map<std::string, double>> typical_ms{
        {"PE12832LRF", {{"Rise time", 80}, {"Fall time", 180}}},
        {"BTG-12832BI", {{"Rise time", 150}, {"Fall time", 200}}},
        {"PV03501TYD54C", {{"Turn-on time", 15}, {"Turn-off time", 35}}},
        {"YB-TG240240C02B", {{"Response time", 35}}},
        {"ABG128064A23", {{"Rise time", 150}, {"Fall time", 110}}}};
    for (const auto& [name, times] : typical_ms) {
        // The slowest is still changing when the usual time to look has passed.
        for (const double slowness : {1.0, 5.0}) {
            SimulatedTest test(name);
            test.only({"response"}).flaws.response_factor = slowness;
            test.run();
            for (const auto& [step, time_ms] : times)
                expect_value(test, step, time_ms * slowness,
                             name == "ABG128064A23" ? StepOutcome::recorded
                             : slowness > 1         ? StepOutcome::fail
                                                    : StepOutcome::pass);
            BOOST_TEST(test.ended_safely(), test.story());
        }
    }
}

BOOST_AUTO_TEST_CASE(flicker_is_measured_against_the_photodiodes_dark_level) {
    SimulatedTest test("PE12832LRF");
    test.only({"flicker"}).flaws.flicker_percent = 12;
    test.run();
    expect_value(test, "Flicker", 12, StepOutcome::recorded);
    BOOST_TEST(contains(test.step("Flicker").message, "30 Hz"));
}

BOOST_AUTO_TEST_CASE(a_blind_or_dazzled_photodiode_fails_no_unit) {
    for (const char* check : {"flicker", "response"}) {
        for (const double mv_per_cd_m2 : {0.0, 500.0}) {
            SimulatedTest test("PE12832LRF");
            test.only({check}).flaws.photodiode_mv_per_cd_m2 = mv_per_cd_m2;
            test.run();
            BOOST_TEST(test.verdict() == "error", test.story());
            BOOST_TEST(contains(test.story(), "gain"));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_lid_that_was_opened_to_look_must_be_shut_before_light_is_measured) {
    SimulatedTest test("PE12832LRF");
    test.only({"picture", "response"}).file.table<fixtures::CameraSettings>().reset();
    test.flaws.lid_open_from = fixtures::Duration(1000);
    test.person.agrees = true;
    test.person.denies = "Shut the lid";
    test.run();
    BOOST_TEST(test.step("Picture").outcome == StepOutcome::pass);
    BOOST_TEST(test.step("Rise time").outcome == StepOutcome::review);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
