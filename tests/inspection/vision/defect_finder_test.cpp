#include "tests/inspection/vision/findings.hpp"

#include <opencv2/core.hpp>

using namespace lcmqa;
using namespace lcmqa::testing;
using inspection::Capture;
using inspection::DefectFinder;
using inspection::Frame;
using recipes::DefectKind;
using recipes::PanelType;
using recipes::Pattern;

namespace {

Setup flawed(PanelType type) {
    return {.panel = small_panel(type),
            .flaws = {{DefectKind::spot, {1.3, 4.1}, 0.26, 0.18},
                      {DefectKind::line, {4.2, 1.6}, 2.2, 0.04},
                      {DefectKind::lit_spot, {2.2, 5.9}, 0.22, 0.19}}};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(frames_as_they_come)

BOOST_AUTO_TEST_CASE(the_findings_are_those_of_the_stored_capture_whenever_the_flat_comes) {
    for (const PanelType type : {PanelType::positive, PanelType::tft}) {
        const Setup setup = flawed(type);
        Capture capture = photograph(setup);
        const inspection::Findings stored = find_defects(capture, setup.panel);
        BOOST_TEST(stored.defects.size() == 3);

        std::rotate(capture.begin(), capture.end() - 1, capture.end());
        BOOST_TEST_REQUIRE(capture.front().pattern == Pattern::flat);
        DefectFinder finder(setup.panel);
        for (const Frame& frame : capture)
            finder.add(frame);
        const inspection::Findings live = finder.finish();
        BOOST_TEST((live.defects == stored.defects), listed(live.defects));
        BOOST_TEST((live.view.viewing_corners == stored.view.viewing_corners));
    }
}

BOOST_AUTO_TEST_CASE(a_high_dark_level_misleads_nothing_that_is_done_before_the_dark_frame) {
    Setup setup = flawed(PanelType::tft);
    setup.brightness = 0.6;
    const auto raised = [&] {
        Capture capture = photograph(setup);
        for (Frame& frame : capture)
            frame.pixels += 45;
        return find_defects(capture, setup.panel).defects;
    };
    const auto defects = raised();
    BOOST_TEST(defects.size() == 3, listed(defects));
    for (const Flaw& flaw : setup.flaws)
        BOOST_TEST(std::abs(found_at(flaw, defects).size->width_mm - flaw.width_mm) < 0.02);

    setup.garble = [](Pattern, cv::Mat1f& drives) { drives = 0; };
    BOOST_TEST(listed(raised()).starts_with("no display"));
}

BOOST_AUTO_TEST_CASE(a_capture_that_breaks_off_is_incomplete_or_can_be_given_up) {
    const Setup setup;
    const Capture capture = photograph(setup);
    DefectFinder given_up(setup.panel);
    DefectFinder finished(setup.panel);
    for (const Frame& frame : std::span(capture).first(3)) {
        given_up.add(frame);
        finished.add(frame);
    }
    BOOST_CHECK_EXCEPTION(finished.finish(), inspection::CaptureError, [](const inspection::CaptureError& error) {
        return error.fault() == inspection::CaptureFault::incomplete && error.pattern() == Pattern::checker;
    });
    BOOST_CHECK_THROW(finished.add(capture.back()), std::logic_error);
}

BOOST_AUTO_TEST_SUITE_END()
