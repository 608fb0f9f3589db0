#include "db/runs.hpp"
#include "tests/app/gui/station_driver.hpp"
#include "tests/db/made_up_records.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"

namespace lcmqa::testing {

BOOST_AUTO_TEST_SUITE(teaching_at_the_window, *boost::unit_test::fixture<OffscreenApplication>())

BOOST_AUTO_TEST_CASE(the_odd_sample_is_shown_and_the_released_version_takes_an_accepted_review) {
    const StoredLot lot(500);
    const Station station(lot.file);
    const auto choose_fault = [&](const char* name, fixtures::SimFault fault) {
        station.find<QComboBox>(name).setCurrentIndex(static_cast<int>(fault));
    };
    const auto work = [&](const char* button) {
        station.click(button);
        station.wait_until_idle();
    };
    station.show_page(Qt::Key_F9);
    work("photograph");
    choose_fault("teach_fault", fixtures::SimFault::spot);
    work("photograph");
    work("photograph");
    work("compare");
    BOOST_TEST(contains(station.label("notice_words"), "Too few good samples"));
    BOOST_TEST(!station.find<QPushButton>("store_taught").isEnabled());
    work("photograph");
    work("compare");
    BOOST_TEST(contains(station.rows("samples"), "2|Left out|"));
    BOOST_TEST(contains(station.label("details"), "Found spot"));
    BOOST_TEST(!station.picture().scene().layers.empty());
    BOOST_TEST(std::ranges::count(station.picture().scene().marks, reports::Finding::rejected,
                                  &gui::Scene::Mark::finding) == 1);

    station.click("store_taught");
    wait_for_focus("reason");
    enter("first");
    station.wait_until_idle();
    BOOST_TEST(contains(station.rows("versions"), "1|Not released|3|"));
    work("release_taught");
    BOOST_TEST(contains(station.label("in_force"), "use version 1"));
    BOOST_TEST(station.stored("L-1").runs.empty());

    station.show_page(Qt::Key_F1);
    choose_fault("fault", fixtures::SimFault::borderline_spot);
    station.test_clean_unit("A1");
    BOOST_TEST(station.stored("L-1").runs.at(0).vision.value().used_taught());
    BOOST_TEST(!station.find<QPushButton>("offer_sample").isVisible());
    station::Station(lot.file).settle(station::Actor(), "L-1", "A1", recipes::DefectClass::none, "seen");
    station.show_page(Qt::Key_F9);
    station.show_page(Qt::Key_F1);
    station.click("offer_sample");
    Station::wait_for_dialog();
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(contains(station.label("notice_words"), "stored as version 2"));
}

BOOST_AUTO_TEST_CASE(a_drifted_test_says_what_to_do_and_marks_what_is_unproven) {
    StoredLot lot(500);
    db::Run run = made_up_run("A1", recipes::DefectClass::minor);
    run.result.defects[0].is_unproven = true;
    run.vision = {.taught = db::TaughtIdentity{"taught", 1, "00"}, .drift = {as_is("It is darker.")}};
    db::add_run(lot.database, "L-1", run, {});
    const Station station(lot.file);
    station.click_unit(0);
    BOOST_TEST(contains(station.reasons(), "was not used. It is darker. Check the camera"));
    BOOST_TEST(contains(station.rows("defects"), "Unproven: spot"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
