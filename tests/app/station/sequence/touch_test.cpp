#include "tests/app/station/covered.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::Duration;
using inspection::StepOutcome;

BOOST_AUTO_TEST_SUITE(touch)

namespace {

std::unique_ptr<SimulatedTest> touched(const fixtures::sim::Flaws& flaws, std::optional<bool> did_press = true) {
    auto test = std::make_unique<SimulatedTest>("YB-TG240240C02B");
    test->only({"touch_ghosts", "touch_coverage", "touch_centre", "touch_edge"}).flaws = flaws;
    test->person.agrees = did_press;
    test->run();
    return test;
}

}  // namespace

BOOST_AUTO_TEST_CASE(three_millimetres_are_too_much_at_the_centre_but_not_at_the_edge) {
    const auto test = touched({.touch_offset = {3, 0}});
    expect_covered(test->step("Touch linearity, centre"), 3, 0.6);
    BOOST_TEST(test->step("Touch linearity, edge").outcome == StepOutcome::pass);
    BOOST_TEST(test->verdict() == "fail minor");
}

BOOST_AUTO_TEST_CASE(a_dead_corner_is_named) {
    const auto test = touched({.numb_area = recipes::RectMm{{17, 0}, {7, 7}}});
    BOOST_TEST(test->step("Dead touch areas").message == "No touch was felt at x 19.9, y 3.5 mm.");
    BOOST_TEST(test->verdict() == "fail major");
}

BOOST_AUTO_TEST_CASE(a_ghost_fails_the_unit_and_does_not_spoil_the_other_steps) {
    const auto test = touched({.ghost_touch = recipes::PointMm{7.5, 7.5}});
    BOOST_TEST(contains(test->step("Ghost touches").message, "x 7.5, y 7.5 mm"));
    BOOST_TEST(test->step("Touch linearity, edge").outcome == StepOutcome::pass);
    BOOST_TEST(test->verdict() == "fail major");
}

BOOST_AUTO_TEST_CASE(a_silent_controller_fails_but_an_absent_operator_fails_nothing) {
    BOOST_TEST(touched({.dead_touch = true})->verdict() == "fail major");
    BOOST_TEST(touched({.no_finger = true}, std::nullopt)->verdict() == "review");
}

BOOST_AUTO_TEST_CASE(the_lid_may_be_open_for_the_finger) {
    BOOST_TEST(touched({.lid_open_from = Duration(2500)})->verdict() == "pass");
}

BOOST_AUTO_TEST_SUITE_END()
