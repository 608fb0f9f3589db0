#include "recipes/catalogue.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>
#include <cmath>

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::SimFault;
using recipes::DefectKind;

namespace {

std::string verdict_with(const std::string& module, SimFault fault) {
    SimulatedTest test(module);
    test.flaws = fixtures::sim::flaws_of(fault, test.module);
    if (fault == SimFault::over_current)
        test.only({"timing", "supply_current"});
    else if (module != "PE12832LRF")
        test.only({"backlight", "picture"});
    test.run();
    BOOST_TEST_MESSAGE(test.story());
    return test.verdict();
}

std::string story_of_picture(const fixtures::sim::Flaws& flaws, const std::string& verdict) {
    SimulatedTest test("PE12832LRF");
    test.only({"picture"}).flaws = flaws;
    test.run();
    BOOST_TEST(test.verdict() == verdict, test.story());
    return test.story();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(simulated_units)

BOOST_AUTO_TEST_CASE(a_good_unit_of_each_module_passes_every_step) {
    for (const std::string& name : recipes::shipped_module_names()) {
        SimulatedTest test(name);
        const inspection::UnitResult& result = test.run();
        BOOST_TEST(test.verdict() == "pass", test.story());
        BOOST_TEST(result.defects.empty(), name);
        BOOST_TEST(
            std::ranges::count(result.steps, inspection::StepOutcome::waived, &inspection::StepResult::outcome) == 1);
        BOOST_TEST(test.outcome.evidence.picture.starts_with("\xFF\xD8"));
        BOOST_TEST(test.person.questions.empty());
        BOOST_TEST(test.ended_safely(), test.story());
    }
}

BOOST_AUTO_TEST_CASE(each_simulated_fault_gives_its_verdict_on_each_module) {
    for (const std::string& name : recipes::shipped_module_names()) {
        BOOST_TEST_INFO_SCOPE(name);
        BOOST_TEST(verdict_with(name, SimFault::spot) == "fail minor");
        for (const SimFault fault :
             {SimFault::missing_line, SimFault::no_display, SimFault::short_circuit, SimFault::backlight_open})
            BOOST_TEST(verdict_with(name, fault) == "fail major", text::name_of(fault));
        BOOST_TEST(verdict_with(name, SimFault::usb_unplug) == "error");
        BOOST_TEST(verdict_with(name, SimFault::over_current) == (name == "ABG128064A23"    ? "fail minor"
                                                                  : name == "PV03501TYD54C" ? "pass"
                                                                                            : "fail major"));
    }
}

BOOST_AUTO_TEST_CASE(a_spot_is_found_where_it_was_put_and_as_large) {
    SimulatedTest test("PE12832LRF");
    test.only({"picture"}).flaws.blemishes = {{DefectKind::spot, {9.3, 2.1}, 0.16, 0.16}};
    const inspection::UnitResult& result = test.run();
    BOOST_TEST(test.verdict() == "pass");
    BOOST_REQUIRE(result.defects.size() == 1U);
    BOOST_TEST(std::hypot(result.defects[0].centre->x - 9.3, result.defects[0].centre->y - 2.1) < 0.03);
    BOOST_TEST(std::abs(result.defects[0].size->diameter_mm() - 0.16) < 0.02);
}

BOOST_AUTO_TEST_CASE(each_kind_of_blemish_that_the_simulator_draws_is_named) {
    const auto kinds_seen = [](const std::string& module, std::vector<fixtures::sim::Blemish> blemishes) {
        SimulatedTest test(module);
        test.only({"picture"}).flaws.blemishes = std::move(blemishes);
        std::vector<std::string> kinds;
        for (const inspection::Defect& defect : test.run().defects)
            kinds.emplace_back(text::name_of(defect.kind));
        std::ranges::sort(kinds);
        return text::joined(kinds, " ");
    };
    BOOST_TEST(kinds_seen("BTG-12832BI", {{DefectKind::line, {6, 6}, 2.0, 0.05, 30},
                                          {DefectKind::bubble, {12, 4}, 0.6, 0.6},
                                          {DefectKind::dust, {17, 9}, 0.15, 0.12},
                                          {DefectKind::lit_spot, {22, 3}, 0.25, 0.22},
                                          {DefectKind::pinhole, {27.36, 4.3}, 0.14, 0.14},
                                          {DefectKind::mura, {35, 6.5}, 5, 4},
                                          {.kind = DefectKind::missing_dot, .row = 28, .col = 70}}) ==
               "bubble dust line lit_spot missing_dot mura pinhole");
    BOOST_TEST(kinds_seen("YB-TG240240C02B",
                          {{.kind = DefectKind::bright_dot, .row = 100, .col = 30, .channel = recipes::Channel::red},
                           {.kind = DefectKind::dark_dot, .row = 200, .col = 150, .channel = recipes::Channel::green},
                           {.kind = DefectKind::missing_line, .row = 130}}) == "bright_dot dark_dot missing_line");
}

BOOST_AUTO_TEST_CASE(a_simulated_misshapen_dot_is_named_and_measured_across_its_edge) {
    // The dots are 0.48 mm square, at a pitch of 0.52 mm.
    const std::vector<fixtures::sim::Blemish> drawn{{DefectKind::bite, {5.26, 5.44}, 0.2, 0.12},
                                                    {DefectKind::bite, {15.84, 10.84}, 0.25, 0.08},
                                                    {DefectKind::bulge, {21.29, 5.44}, 0.3, 0.02},
                                                    {DefectKind::bulge, {26.24, -0.05}, 0.2, 0.1},
                                                    {DefectKind::bridge, {31.44, 16.1}, 0.15, 0.04}};
    SimulatedTest test("ABG128064A23");
    test.only({"picture"}).flaws.blemishes = drawn;
    const std::vector<inspection::Defect>& defects = test.run().defects;
    BOOST_TEST(defects.size() == drawn.size());
    for (const fixtures::sim::Blemish& blemish : drawn) {
        const auto found = std::ranges::find_if(defects, [&](const inspection::Defect& defect) {
            return std::hypot(defect.centre->x - blemish.centre.x, defect.centre->y - blemish.centre.y) < 0.05;
        });
        BOOST_TEST_REQUIRE((found != defects.end()), "nothing at x " << blemish.centre.x);
        BOOST_TEST((found->kind == blemish.kind), describe(*found));
        BOOST_TEST(std::abs(found->size->width_mm - blemish.width_mm) < found->size->width_uncertainty_mm,
                   describe(*found));
        BOOST_TEST(std::abs(found->size->length_mm - blemish.length_mm) < 0.03, describe(*found));
    }
}

BOOST_AUTO_TEST_CASE(a_wrong_mounting_setting_gives_a_wrong_image_that_names_it) {
    const auto note_of = [](const std::string& module, const std::string& from, const std::string& to) {
        SimulatedTest test(module);
        const inspection::UnitResult& result = test.edit(from, to).only({"picture"}).run();
        BOOST_TEST(contains(test.story(), "'mounting'"));
        const bool is_wrong_image = result.defects.size() == 1 && result.defects[0].kind == DefectKind::wrong_image;
        return is_wrong_image ? result.defects[0].note.english() : test.story();
    };
    BOOST_TEST(contains(note_of("BTG-12832BI", "first_column = 4", "first_column = 0"), "column offset"));
    BOOST_TEST(contains(note_of("PE12832LRF", "mirror_rows = true", "mirror_rows = false"), "mirrored"));
    BOOST_TEST(contains(note_of("ABG128064A23", "swap_halves = false", "swap_halves = true"), "halves are swapped"));
    BOOST_TEST(contains(note_of("YB-TG240240C02B", "inverted = true", "inverted = false"), "inverted"));
    BOOST_TEST(contains(note_of("YB-TG240240C02B", "first_row = 0", "first_row = 80"), "row offset"));
}

BOOST_AUTO_TEST_CASE(buffered_frames_of_the_previous_pattern_are_retaken) {
    BOOST_TEST(verdict_with("PE12832LRF", SimFault::stale_frame) == "pass");
    BOOST_TEST(verdict_with("YB-TG240240C02B", SimFault::stale_frame) == "pass");
    story_of_picture({.stale_frames = 3}, "pass");
    for (const int deeper_than_the_retakes : {4, 5, 9})
        story_of_picture({.stale_frames = deeper_than_the_retakes}, "error");
}

BOOST_AUTO_TEST_CASE(a_torn_frame_is_retaken_and_then_an_error) {
    story_of_picture({.torn_frames = 2}, "pass");
    BOOST_TEST(contains(story_of_picture({.torn_frames = 1000}, "error"), "loses parts of its frames"));
}

BOOST_AUTO_TEST_CASE(a_camera_that_ignores_its_exposure_is_caught_by_the_frames_level) {
    BOOST_TEST(contains(story_of_picture({.ignores_exposure = true}, "error"), "does not follow its exposure"));
}

BOOST_AUTO_TEST_CASE(the_exposure_follows_the_light) {
    story_of_picture({.brightness = 0.12}, "pass");
    story_of_picture({.brightness = 15}, "pass");
}

BOOST_AUTO_TEST_CASE(a_blurred_or_blind_camera_fails_no_unit) {
    story_of_picture({.blur_px = 5}, "error");
    story_of_picture({.brightness = 0}, "error");
}

BOOST_AUTO_TEST_SUITE_END()
