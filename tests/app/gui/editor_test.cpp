#include "app/gui/editor/table_chart.hpp"
#include "app/station/lots/rulings.hpp"
#include "app/station/site/accounts.hpp"
#include "db/accounts.hpp"
#include "db/revisions.hpp"
#include "recipes/read_module.hpp"
#include "tests/app/gui/station_driver.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"
#include "text/message_code.hpp"

namespace lcmqa::testing {
namespace {

void save_revision_as(const Station& station, const std::string& reason) {
    station.open_dialog(Qt::Key_S);
    enter(reason);
    station.wait_until_idle();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(recipe_editor, *boost::unit_test::fixture<OffscreenApplication>())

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

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
