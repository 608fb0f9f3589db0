#include "app/station/bench/bench_choice.hpp"
#include "app/station/sequence/pictures/frame_changes.hpp"
#include "app/station/sequence/pictures/photographer.hpp"
#include "fixtures/bench_error.hpp"
#include "fixtures/sim/picture/framing.hpp"
#include "images/capture_folder.hpp"
#include "inspection/photometry/photometer.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::testing {
namespace {

using fixtures::SimFault;
using fixtures::SimLook;
using fixtures::sim::Flaws;
using recipes::Pattern;

Flaws on_steady_bench(Flaws flaws = {}) {
    flaws.effects = fixtures::sim::effects_of(SimLook::steady);
    return flaws;
}

/// A photographer at the simulated bench, without any inspection.
struct Sitting {
    Sitting(const std::string& name, const Flaws& flaws, std::uint32_t seed = 1)
        : module(recipes::load_module(name)), choice({.flaws = flaws, .seed = seed}, module) {}

    const cv::Mat& frame(Pattern pattern) const { return find_frame(photographer.frames(), pattern)->pixels; }
    bool differ(Pattern a, Pattern b) const { return station::differ(frame(a), frame(b), 0.08); }

    /// It takes the module to lie in the middle, which is near enough for an even backlight.
    inspection::Photometer photometer() const {
        std::minstd_rand random;
        const fixtures::sim::Framing framing(module.panel, 1, true, random);
        const cv::Point2d middle = cv::Point2d(framing.sensor.width, framing.sensor.height) / 2;
        const cv::Point2d half =
            cv::Point2d(module.panel.viewing.width, module.panel.viewing.height) / 2 / framing.mm_per_pixel;
        const cv::Point2d other(half.x, -half.y);
        return {*choice.calibration()->flat,
                {{middle - half, middle + other, middle + half, middle - other}, 1 / framing.mm_per_pixel},
                module.panel};
    }

    recipes::Module module;
    station::BenchChoice choice;
    std::unique_ptr<fixtures::Bench> bench = choice.open();
    station::Operator nobody;
    station::PoweredModule unit{module, *bench, nobody, {}};
    station::Photographer photographer{module.panel, *bench, unit, &*choice.calibration()->flat};
};

void expect_covered(inspection::Estimate found, double truth, double widest_share) {
    BOOST_TEST(std::abs(found.value - truth) <= found.uncertainty,
               found.value << " ± " << found.uncertainty << " for " << truth);
    BOOST_TEST(found.uncertainty <= widest_share * truth);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(photographer)

BOOST_AUTO_TEST_CASE(dark_and_flat_come_first_and_dark_has_the_lit_frames_exposure) {
    Sitting sitting("PE12832LRF", on_steady_bench());
    std::vector<std::string> heard;
    const inspection::Capture& capture = sitting.photographer.capture(
        [&](const inspection::Frame& frame) { heard.emplace_back(text::name_of(frame.pattern)); });
    BOOST_TEST(text::joined(heard, " ") == "dark flat locate all_off all_on checker checker_inv unlit side");
    BOOST_TEST_REQUIRE(capture.size() == heard.size());
    BOOST_TEST(capture[0].exposure_ms == capture[2].exposure_ms);
    BOOST_TEST(capture[0].exposure_ms == capture[6].exposure_ms);
    BOOST_TEST(cv::norm(capture[0].pixels, cv::NORM_INF) < 10);
}

BOOST_AUTO_TEST_CASE(a_dark_frame_that_still_shows_the_module_is_the_benchs_fault) {
    Sitting sitting("PE12832LRF", on_steady_bench({.stale_frames = 4}));
    BOOST_CHECK_EXCEPTION(sitting.photographer.capture(), fixtures::BenchError,
                          [](const auto& error) { return contains(error.what(), "with the module off"); });
}

BOOST_AUTO_TEST_CASE(trembling_bands_and_drift_hide_no_stale_frame) {
    for (const std::string name : {"BTG-12832BI", "YB-TG240240C02B"}) {
        Sitting prompt(name, on_steady_bench());
        Sitting lagging(name, on_steady_bench({.stale_frames = 3}));
        lagging.photographer.capture();
        // Each stale frame lets the afterimage fade a little more.
        for (const inspection::Frame& frame : prompt.photographer.capture())
            BOOST_TEST(!station::differ(frame.pixels, lagging.frame(frame.pattern), 0.1),
                       name << " " << text::name_of(frame.pattern));
    }
}

BOOST_AUTO_TEST_CASE(each_module_repeats_its_capture_on_a_steady_bench) {
    for (const std::string& name : recipes::shipped_module_names()) {
        Sitting sitting(name, on_steady_bench(), 5);
        sitting.photographer.capture();
        sitting.unit.on();
        for (int again = 0; again < 2; ++again)
            BOOST_TEST(sitting.photographer.repeats_capture(), name);
    }
}

BOOST_AUTO_TEST_CASE(one_lost_column_is_a_changed_picture_even_at_a_low_contrast) {
    Sitting good("PE12832LRF", on_steady_bench());
    Sitting bad("PE12832LRF", fixtures::sim::flaws_of(SimFault::missing_line, good.module, SimLook::steady));
    good.photographer.capture();
    bad.photographer.capture();
    BOOST_TEST(station::differ(good.frame(Pattern::checker), bad.frame(Pattern::checker), 0.14));
}

BOOST_AUTO_TEST_CASE(the_pattern_before_lingers_in_a_capture_and_not_in_the_photometers_shot) {
    const auto all_on_levels = [](double afterimage) {
        Sitting sitting("BTG-12832BI", {.effects = {.afterimage = afterimage}});
        sitting.photographer.capture();
        return std::pair(cv::mean(sitting.frame(Pattern::all_on))[0],
                         cv::mean(sitting.photographer.shot_of(Pattern::all_on).lit.pixels)[0]);
    };
    const auto [quick_frame, quick_shot] = all_on_levels(0);
    const auto [slow_frame, slow_shot] = all_on_levels(0.3);
    BOOST_TEST(slow_frame > 1.02 * quick_frame);
    BOOST_TEST(slow_shot == quick_shot, boost::test_tools::tolerance(0.002));
}

BOOST_AUTO_TEST_CASE(light_is_measured_within_its_uncertainty_on_a_steady_bench) {
    // The rated contrasts, less the voltage that multiplexing leaves across the dots that are off.
    const std::map<std::string, double> contrasts{{"PE12832LRF", 2 - 0.03},
                                                  {"BTG-12832BI", 12 - 11.0 / 120},
                                                  {"ABG128064A23", 6 / (1 + 5.0 / 60)},
                                                  {"PV03501TYD54C", 300},
                                                  {"YB-TG240240C02B", 800}};
    for (const auto& [name, contrast] : contrasts) {
        BOOST_TEST_INFO_SCOPE(name);
        Sitting sitting(name, on_steady_bench());
        sitting.photographer.capture();
        const inspection::Photometer meter = sitting.photometer();
        const inspection::Shot& brightest =
            sitting.photographer.shot_of(inspection::brightest_pattern(sitting.module.panel));
        const inspection::Shot& darkest =
            sitting.photographer.shot_of(inspection::darkest_pattern(sitting.module.panel));
        expect_covered(meter.luminance(brightest, *sitting.choice.calibration()->flat_cd_m2),
                       sitting.module.simulated.luminance_cd_m2, 0.05);
        expect_covered(meter.uniformity(brightest), 100, 0.06);
        expect_covered(meter.contrast_ratio(brightest, darkest), contrast, 0.15);
    }
}

BOOST_AUTO_TEST_CASE(a_frozen_controller_keeps_its_pattern_while_the_lamps_still_change_the_picture) {
    for (const std::string name : {"PE12832LRF", "YB-TG240240C02B"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const recipes::Module module = recipes::load_module(name);
        Sitting sitting(name, fixtures::sim::flaws_of(SimFault::frozen, module, SimLook::steady));
        sitting.photographer.capture();
        const Pattern full = module.panel.is_tft() ? Pattern::white : Pattern::all_on;
        BOOST_TEST(sitting.differ(Pattern::locate, full));
        BOOST_TEST(!sitting.differ(full, inspection_patterns(module.panel).back()));
        BOOST_TEST(sitting.differ(full, Pattern::unlit));
        sitting.unit.on();
        sitting.unit.show(Pattern::locate);
        BOOST_TEST(station::differ(sitting.photographer.snapshot(Pattern::locate).pixels, sitting.frame(full), 0.08));
    }
}

BOOST_FIXTURE_TEST_CASE(the_look_and_the_fault_are_chosen_on_the_command_line, ScratchFolder) {
    const auto simulated = [&](const std::string& look, const std::string& fault) {
        return lcmqa_with({"simulate", "--recipe", "PE12832LRF", "--out", file(look + fault), "--sim-look", look,
                           "--sim-fault", fault});
    };
    const auto left_over_right = [&](const std::string& look, const std::string& fault) {
        BOOST_TEST_REQUIRE(simulated(look, fault).exit_code == 0);
        const cv::Mat lit = find_frame(images::read_capture(file(look + fault)), Pattern::all_off)->pixels;
        return cv::mean(lit(cv::Rect(200, 400, 60, 60)))[0] / cv::mean(lit(cv::Rect(lit.cols - 260, 400, 60, 60)))[0];
    };
    BOOST_TEST(left_over_right("steady", "none") == 1, boost::test_tools::tolerance(0.02));
    BOOST_TEST(left_over_right("ordinary", "none") > 1.15);
    BOOST_TEST(left_over_right("ideal", "dead-led") < 0.6);
    BOOST_TEST(contains(simulated("shiny", "none").errors, "'shiny' is not one of"));
    BOOST_TEST(contains(simulated("ideal", "short").errors, "not one of the picture"));
    lcmqa_with({"lot", "open", "L", "--db", file("a.db"), "--recipe", "PE12832LRF", "--size", "5"});
    const std::string by_hand = LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml";
    BOOST_TEST(contains(lcmqa_with({"run", "--db", file("a.db"), "--lot", "L", "--serial", "1", "--bench", by_hand,
                                    "--sim-look", "steady"})
                            .errors,
                        "only on the simulated bench"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
