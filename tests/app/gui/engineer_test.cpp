#include "app/gui/editor/table_chart.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/simulate_capture.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/site/accounts.hpp"
#include "db/accounts.hpp"
#include "db/revisions.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/draft.hpp"
#include "recipes/read_module.hpp"
#include "tests/app/gui/station_driver.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"
#include "text/files.hpp"
#include "text/message_code.hpp"

#include <opencv2/core.hpp>

#include <QChartView>

namespace lcmqa::testing {
namespace {

void save_revision_as(const Station& station, const std::string& reason) {
    station.open_dialog(Qt::Key_S);
    enter(reason);
    station.wait_until_idle();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(engineer_at_the_window, *boost::unit_test::fixture<OffscreenApplication>())

BOOST_AUTO_TEST_CASE(a_renamed_table_keeps_its_id_and_takes_its_new_chinese) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.show_page(Qt::Key_F5);
    station.open_section("Polarizer bubble");
    station.fill("standard.table.3.id", "");
    station.fill("standard.table.3.name", "Bubble under the film");
    station.find<QLineEdit>("standard.table.3.name_zh").clear();
    station.fill("standard.table.3.name_zh", "qipao");
    save_revision_as(station, "A plainer name");
    const recipes::RuleHeading heading =
        recipes::read_module(db::revisions(lot.database, "PE12832LRF").at(0).recipe).standard.tables.at(3).heading;
    BOOST_TEST(heading.id == "polarizer_bubble");
    BOOST_TEST(heading.former_names == std::vector<std::string>{"Polarizer bubble"}, boost::test_tools::per_element());
    BOOST_TEST(text::code_of(heading.name) == text::code_of(text::with_chinese("Bubble under the film", "qipao")));
}

BOOST_AUTO_TEST_CASE(another_check_takes_away_the_keys_that_it_has_no_use_for) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.show_page(Qt::Key_F5);
    station.open_section("Supply current");
    station.choose("module.step.5.check", "Sleep current");
    BOOST_TEST(contains(station.label("editor_status"), "Wait first: this must be filled in."));
    station.fill("module.step.5.wait_ms", "100");
    BOOST_TEST(contains(station.label("editor_status"), "There is no mistake."));
}

BOOST_AUTO_TEST_CASE(a_sixth_module_is_copied_edited_tried_released_and_tested_in_a_lot) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.show_page(Qt::Key_F5);
    station.open_dialog(Qt::Key_N);
    enter("XY9664");
    station.wait_until_idle();
    station.fill("module.vendor", "Another vendor");
    station.open_section("Geometry");
    station.fill("module.panel.columns", "96");
    station.fill("module.panel.rows", "64");
    BOOST_TEST(contains(station.label("problem"), "the viewing area is smaller than the active area"));
    BOOST_TEST(station.find<QLineEdit>("module.panel.viewing_mm.1").property("wrong").toBool());
    station.fill("module.panel.viewing_mm.0", "23");
    station.fill("module.panel.viewing_mm.1", "17");
    station.open_section("Supply current");
    station.fill("module.step.5.max", "0.3");

    press(Qt::Key_T, Qt::AltModifier);
    wait_until([&] { return !station.label("verdict_word").empty() && station.is_idle(); });
    BOOST_TEST(station.label("verdict_word") == "PASS", station.reasons());
    BOOST_TEST(contains(station.rows("steps"), "at most 0.3 mA"));
    save_revision_as(station, "A new part");
    station.open_dialog(Qt::Key_R);
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(contains(station.rows("revisions"), "A new part|In force"));

    station.show_page(Qt::Key_F1);
    enter("LOT:X1");
    station.wait_for_dialog();
    station.choose("module", "XY9664");
    press(Qt::Key_U, Qt::AltModifier);
    enter("1");
    station.wait_until_idle();
    station.test_clean_unit("1");
    BOOST_TEST(station.label("decision") == "Lot accepted");
    BOOST_TEST(station.stored("X1").lot.supplier == "Another vendor");
    BOOST_TEST(recipes::read_module(station.stored("X1").lot.recipe).panel.columns == 96);
}

BOOST_AUTO_TEST_CASE(a_mistake_shows_at_its_field_blocks_saving_and_can_be_undone) {
    const StoredLot lot(50);
    Station station(lot.file);
    station.show_page(Qt::Key_F5);
    station.open_section("Backlight");
    station.fill("module.backlight.current_ma", "25");
    BOOST_TEST(contains(station.label("problem"), "25 mA is above the absolute maximum of 20 mA"));
    station.open_section("Geometry");
    station.click("save_revision");
    BOOST_TEST(focus() == "module.backlight.current_ma");
    BOOST_TEST(!QApplication::activeModalWidget());
    station.fill("module.backlight.current_ma", "1,500");
    BOOST_TEST(contains(station.label("problem"), "with a point"));
    for (const char* undone : {"25", "10"}) {
        press(Qt::Key_Z, Qt::ControlModifier);
        wait_until([&] { return station.find<QLineEdit>("module.backlight.current_ma").text() == undone; });
    }
    BOOST_TEST(!station.find<QPushButton>("save_revision").isEnabled());
    station.click("redo");

    station.open_section("Sampling and AQLs");
    station.click("add_item");
    BOOST_TEST(focus() == "standard.profile.1.name");
    BOOST_TEST(!station.window.close());
    BOOST_TEST(contains(station.label("title"), "not saved"));
}

BOOST_AUTO_TEST_CASE(a_changed_table_is_charted_and_its_release_lists_the_verdicts_that_would_change) {
    StoredLot lot(50);
    lot.add(lot.run("small", 0.1, {{0.15, 0.15}}));
    lot.add(lot.run("large", 0.1));
    station_of(lot.database)
        .add_missed_defect(station::Actor("Operator 7"), "L-1", "large",
                           {.centre = recipes::PointMm{5, 3}, .size = inspection::DefectSize{0.35, 0.35}});
    add_engineer(lot.database, {"QA 1", "1234"});
    station_of(lot.database)
        .set_account(signed_in(lot.database, {"QA 1", "1234"}), {"Operator 7", "", "B-7777"}, db::Role::bench_operator);
    const Station station(lot.file);
    enter("A1");
    station.wait_for_dialog();
    enter("B-7777");
    station.wait_until_idle();

    station.show_page(Qt::Key_F5);
    station.open_section("Round, display off");
    const auto legend = [&] {
        return dynamic_cast<gui::TableChart&>(station.find<QWidget>("table_chart")).legend().join('|').toStdString();
    };
    BOOST_TEST(legend() == "Not counted|3 allowed: Φ ≤ 0.2 mm|2 allowed: Φ ≤ 0.3 mm|Rejected");
    QTest::mouseClick(&station.find<QWidget>("standard.table.1.rows:add"), Qt::LeftButton);
    BOOST_TEST(focus() == "standard.table.1.rows.2.diameter_mm");
    type("0.4");
    station.fill("standard.table.1.rows.2.allowed", "1");
    BOOST_TEST(contains(legend(), "|1 allowed: Φ ≤ 0.4 mm|Rejected"));
    save_revision_as(station, "Agreed with the vendor");
    BOOST_TEST(contains(station.find<QPlainTextEdit>("difference").toPlainText().toStdString(),
                        "diameter_mm = 0.4, allowed = 1"));

    station.open_dialog(Qt::Key_R);
    BOOST_TEST(contains(station.label("replayed"), "1 of 2"));
    BOOST_TEST(station.rows("replay").starts_with("L-1|large|Fail, minor|Pass|"));
    enter("B-7777");
    BOOST_TEST(contains(station.label("problem"), "needs a QA engineer"));
    station.fill("who", "QA 1");
    station.fill("pin", "1234");
    press(Qt::Key_Return);
    station.wait_until_idle();
    const db::Revision released = db::released_revision(lot.database, "PE12832LRF").value();
    BOOST_TEST(released.saved.name == "Operator 7");
    BOOST_TEST(released.released->name == "QA 1");
    BOOST_TEST(station.stored("L-1").lot.revision == 0);
    BOOST_TEST(station.stored("L-1").units.at(1).verdict() == inspection::Verdict::fail);
}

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
