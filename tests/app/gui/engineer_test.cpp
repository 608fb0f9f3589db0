#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/simulate_capture.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/site/accounts.hpp"
#include "db/accounts.hpp"
#include "db/revisions.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/gui/station_driver.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"
#include "text/files.hpp"

#include <opencv2/core.hpp>

#include <QChartView>

namespace lcmqa::testing {
BOOST_AUTO_TEST_SUITE(engineer_at_the_window, *boost::unit_test::fixture<OffscreenApplication>())

BOOST_AUTO_TEST_CASE(records_are_found_traced_overridden_and_exported) {
    StoredLot lot(50, "L-1", "A trader");
    lot.add(lot.run("007", 0.9));
    const Station station(lot.file);
    station.test_clean_unit("A1");
    station.show_page(Qt::Key_F2);
    BOOST_TEST(station.label("found_count") == "Tests found: 2");
    BOOST_TEST(station.find<QChartView>("power_down").chart()->series().size() == 1);

    const auto found_by = [&](const char* field, const std::string& words) {
        station.fill(field, words);
        press(Qt::Key_Return);
        return station.label("found_count").back();
    };
    BOOST_TEST(found_by("find_supplier", "another") == '0');
    BOOST_TEST(found_by("find_supplier", "a trader") == '2');
    BOOST_TEST(found_by("find_until", "2026-3-2") == '1');
    found_by("find_until", "2/3/2026");
    BOOST_TEST(contains(station.label("notice_words"), "is no date"));
    found_by("find_until", "");
    BOOST_TEST(found_by("find_serial", "00") == '1');

    station.open_dialog(Qt::Key_V);
    press(Qt::Key_Down);
    press(Qt::Key_Tab);
    enter("The meter was wrong");
    station.wait_until_idle();
    BOOST_TEST(station.label("verdict_word") == "PASS");
    BOOST_TEST(contains(station.rows("history"), "Tested: Fail, major"));
    BOOST_TEST(contains(station.rows("history"), "The meter was wrong"));

    press(Qt::Key_E, Qt::AltModifier);
    station.give_file(lot.folder.file("found"));
    station.wait_until_idle();
    BOOST_TEST(contains(text::read_text(lot.folder.file("found.csv"), text::mebibyte), "\"'007\",\"fail\""));
}

BOOST_AUTO_TEST_CASE(a_capture_and_a_photograph_are_opened_from_disk_and_a_broken_one_is_refused) {
    const StoredLot lot(50);
    const inspection::Defect spot{.centre = recipes::PointMm{10, 3}, .size = inspection::DefectSize{0.6, 0.6}};
    images::write_capture(lot.folder.file("unit"),
                          station::simulate_capture(recipes::load_module("PE12832LRF"), {spot}, 1));
    cv::Mat1b photo(300, 1000, 200);
    cv::randn(photo, 200, 2);
    photo({500, 140, 24, 24}) = 60;
    images::write_image(lot.folder.file("photo.png"), photo);
    text::write_bytes(lot.folder.file("broken.png"), "no picture");

    const Station station(lot.file);
    station.show_page(Qt::Key_F2);
    for (const auto& [key, file] : {std::pair{Qt::Key_C, "unit/capture.json"}, {Qt::Key_H, "photo.png"}}) {
        press(key, Qt::AltModifier);
        station.give_file(lot.folder.file(file));
        wait_for_focus("module");
        station.choose("module", "PE12832LRF");
        press(Qt::Key_Return);
        station.wait_until_idle();
        BOOST_TEST(station.label("verdict_word") == "FAIL");
        BOOST_TEST(contains(station.label("verdict_unit"), "not stored"));
        BOOST_TEST(contains(station.rows("defects"), "|Rejected|3.2 item 5.1.2"));
    }
    press(Qt::Key_H, Qt::AltModifier);
    station.give_file(lot.folder.file("broken.png"));
    station.wait_until_idle();
    BOOST_TEST(contains(station.label("notice_words"), "broken.png"));
    BOOST_TEST(station.stored("L-1").runs.empty());
}

BOOST_AUTO_TEST_CASE(the_simulated_bench_is_checked_focused_and_calibrated_step_by_step) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.show_page(Qt::Key_F6);
    press(Qt::Key_3, Qt::AltModifier);
    station.click("check_bench");
    station.wait_until_idle();
    BOOST_TEST(station.label("notice_words") == "Every part that was tried works.");

    press(Qt::Key_4, Qt::AltModifier);
    station.click("start_focus");
    wait_until([&] { return !station.label("best_focus").empty(); });
    BOOST_TEST(std::stod(station.label("figure")) > 1);
    press(Qt::Key_Escape);
    station.wait_until_idle();

    press(Qt::Key_5, Qt::AltModifier);
    station.click("calibrate");
    station.wait_until_idle();
    BOOST_TEST(
        contains(station.label("notice_words"), "The calibration is stored in " + lot.folder.file("calibrations")));
}

BOOST_AUTO_TEST_CASE(a_bench_is_set_up_at_the_first_start_and_is_there_at_the_next) {
    const ScratchFolder folder;
    {
        const Station station(folder.file("new.db"), "", "confirm");
        press(Qt::Key_S, Qt::AltModifier);
        station.wait_until_idle();
        station.click("new_by_hand");
        station.give_file(folder.file("line 2"));
        wait_until([&] { return station.label("bench_name") == "line 2.toml"; });
        station.wait_until_idle();
        station.open_section("Barcode scanner");
        station.click("add_item");
        station.fill("scanner.prefix", "SN");
        station.click("save_bench");
    }
    BOOST_TEST(station::load_bench(folder.file("line 2.toml")).scanner_prefix == "SN");
    const Station station(folder.file("new.db"), "");
    BOOST_TEST(station.label("bench_name") == "line 2.toml");
    BOOST_TEST(station.label("verdict_word") == "NO LOT");
}

BOOST_AUTO_TEST_CASE(with_accounts_only_an_engineer_puts_another_bench_file_in_use) {
    StoredLot lot(50);
    add_engineer(lot.database, {"QA 1", "", "B-1111"});
    const Station station(lot.file);
    station.show_page(Qt::Key_F6);
    station.click("new_by_hand");
    station.give_file(lot.folder.file("other"));
    wait_for_focus("badge");
    enter("B-2222");
    BOOST_TEST(station.label("bench_name") == "SIMULATED BENCH");
    enter("B-1111");
    wait_until([&] { return station.label("bench_name") == "other.toml"; });
}

BOOST_AUTO_TEST_CASE(the_first_account_makes_everyone_sign_in) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.show_page(Qt::Key_F7);
    station.open_dialog(Qt::Key_A);
    type("QA 1");
    station.fill("new_pin", "1234");
    station.fill("new_pin_again", "1243");
    press(Qt::Key_Return);
    BOOST_TEST(contains(station.label("problem"), "differ"));
    station.fill("new_pin_again", "1234");
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(station.rows("accounts").starts_with("QA 1|QA engineer|yes|no|"));

    station.show_page(Qt::Key_F1);
    enter("A1");
    station.wait_for_dialog();
    station.fill("who", "QA 1");
    station.fill("pin", "1234");
    press(Qt::Key_Return);
    station.wait_until_idle();
    station.test_clean_unit("");
    BOOST_TEST(station.stored("L-1").runs.at(0).operator_name == "QA 1");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
