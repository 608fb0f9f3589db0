#include "db/accounts.hpp"
#include "images/image_file.hpp"
#include "tests/app/gui/station_driver.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::testing {

BOOST_AUTO_TEST_SUITE(verdicts_at_the_window, *boost::unit_test::fixture<OffscreenApplication>())

BOOST_AUTO_TEST_CASE(the_corners_of_a_photographs_region_are_dragged_to_leave_out_the_bezel) {
    const StoredLot lot(2);
    cv::Mat glass(400, 1300, CV_8U, cv::Scalar(170));
    // Within the box, but beyond the glass's slanting top.
    glass(cv::Rect(170, 50, 30, 30)) = 40;
    glass(cv::Rect(300, 200, 30, 30)) = 40;
    images::write_image(lot.folder.file("slant.png"), glass);
    const Station station(lot.file, LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml");
    station.click("pictures");
    Station::give_file(lot.folder.file("slant.png"));
    wait_for_focus("width_mm");
    auto& view = dynamic_cast<gui::PictureView&>(*QApplication::activeWindow()->findChild<QWidget*>("picture"));
    for (const QLineF& drag : {QLineF(40, 30, 1260, 370), QLineF(40, 30, 60, 130)}) {
        const auto place = [&](QPointF point) { return view.mapTo(view.window(), view.to_widget(point).toPoint()); };
        QTest::mousePress(view.window()->windowHandle(), Qt::LeftButton, {}, place(drag.p1()));
        QTest::mouseMove(view.window()->windowHandle(), place(drag.p2()));
        QTest::mouseRelease(view.window()->windowHandle(), Qt::LeftButton, {}, place(drag.p2()));
    }
    BOOST_TEST(QLineF(view.region().at(0), {60, 130}).length() < 3);
    press(Qt::Key_Return);
    station.wait_until_idle();
    station.test_by_hand("A1", false);
    const std::vector<inspection::Defect> defects = station.stored("L-1").runs.at(0).result.defects;
    BOOST_TEST_REQUIRE(defects.size() == 1U);
    BOOST_TEST(std::abs(defects[0].box.value().x - 300) < 6);
}

BOOST_AUTO_TEST_CASE(a_photograph_goes_through_the_test_into_the_claim) {
    StoredLot lot(2);
    cv::Mat glass(350, 1280, CV_8U, cv::Scalar(170));
    glass(cv::Rect(300, 150, 500, 4)) = 60;
    images::write_image(lot.folder.file("scratch.png"), glass);
    const Station station(lot.file, LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml");
    station.click("pictures");
    Station::give_file(lot.folder.file("scratch.png"));
    wait_for_focus("width_mm");
    enter("32 mm");
    station.wait_until_idle();
    BOOST_TEST(contains(station.reasons(), "The next test takes scratch.png"));
    station.test_by_hand("A1", false);
    BOOST_TEST(station.label("verdict_word") == "FAIL");
    BOOST_TEST(contains(station.rows("defects"), "line"));
    BOOST_TEST(station.label("decision") == "Lot rejected");
    BOOST_TEST(!station.picture().scene().layers.empty());
    station.wait_until_idle();
    station.test_by_hand("A2", false);
    BOOST_TEST(station.stored("L-1").runs.at(1).result.defects.empty(), "a photograph is for one test only");

    station.wait_until_idle();
    station.show_page(Qt::Key_F3);
    station.click("export_claim");
    Station::give_file(lot.folder.file("claim.pdf"));
    station.wait_until_idle();
    BOOST_TEST(contains(output_of("pdftotext '" + lot.folder.file("claim.pdf") + "' -"), "Defect 1: line"));
}

BOOST_AUTO_TEST_CASE(tab_ends_a_scan_and_a_fault_that_was_ticked_survives_escape) {
    const StoredLot lot(500);
    const Station station(lot.file);
    type("A1");
    press(Qt::Key_Tab);
    wait_for_focus("checklist");
    Station::look();
    press(Qt::Key_Space);
    press(Qt::Key_Escape);
    station.wait_until_idle();
    BOOST_TEST(station.stored("L-1").units.at(0).serial == "A1");
    BOOST_TEST(station.stored("L-1").runs.at(0).aborted);
    // The first row is about the delivery.
    BOOST_TEST(station.label("decision") == "Lot on hold");
    BOOST_TEST(contains(station.label("notice_words"), "on hold"));

    station.show_page(Qt::Key_F3);
    station.click("hold");
    Station::wait_for_dialog();
    station.choose("answer", "Reject the lot");
    station.fill("reason", "Mixed with another type");
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(station.stored("L-1").progress.decision == inspection::Decision::reject);
}

BOOST_AUTO_TEST_CASE(an_operator_who_passes_an_unmeasured_step_is_asked_for_an_engineer) {
    StoredLot lot(500);
    db::Run run = lot.run("A1");
    run.result = inspection::conclude({{as_is("Supply current"), inspection::StepOutcome::review}}, {}, {});
    lot.add(run);
    add_engineer(lot.database, {"QA 1", "", "B-1111"});
    station_of(lot.database)
        .set_account(signed_in(lot.database, {.badge = "B-1111"}), {"Operator 7", "", "B-7777"},
                     db::Role::bench_operator);
    const Station station(lot.file);
    Station::open_dialog(Qt::Key_O);
    enter("B-7777");
    station.wait_until_idle();
    station.click_unit(0);
    station.click("settle");
    Station::wait_for_dialog();
    station.click("accept");
    wait_for_focus("badge");
    enter("B-7777");
    BOOST_TEST(contains(station.label("problem"), "is an operator"));
    BOOST_TEST(station.stored("L-1").rulings.empty());
    enter("B-1111");
    station.wait_until_idle();
    BOOST_TEST(station.stored("L-1").rulings.at(0).by.name == "QA 1");
    BOOST_TEST(station.label("verdict_word") == "PASS");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
