#include "app/station/lots/lots.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "db/sqlite/sqlite.hpp"
#include "tests/app/gui/station_driver.hpp"
#include "tests/db/private_plant.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"
#include "text/files.hpp"

#include <QChartView>
#include <QTabWidget>
#include <QValueAxis>

namespace lcmqa::testing {

BOOST_AUTO_TEST_SUITE(lots_at_the_window, *boost::unit_test::fixture<OffscreenApplication>())

BOOST_AUTO_TEST_CASE(after_two_lots_rejected_for_a_major_defect_the_next_is_tightened_and_says_why) {
    StoredLot lot(1728);
    for (const char* next : {"L-2", ""}) {
        lot.add(lot.run("1", 0.9));
        lot.add(lot.run("2", 0.9));
        db::close_lot(lot.database, lot.name, signed_by("QA 1"));
        if (!(lot.name = next).empty())
            db::open_lot(lot.database,
                         station::plan_lot({.name = next, .recipe = "PE12832LRF", .size = 1728}, &lot.database));
    }
    const Station station(lot.file);
    enter("L-3");
    station.wait_for_dialog();
    station.fill("order", "PO 4471");
    station.fill("room_1", "35");
    station.fill("room_2", "50");
    press(Qt::Key_U, Qt::AltModifier);
    enter("1728");
    station.wait_until_idle();
    BOOST_TEST(station.label("plan_major") == "Major, AQL 0.40, tightened: 0 of 200 tested\n0 defective, of 1 allowed");
    BOOST_TEST(station.label("plan_minor") == "Minor, AQL 1.5: 0 of 125 tested\n0 defective, of 5 allowed");
    BOOST_TEST(contains(station.label("notice_words"), "L-2"));

    station.show_page(Qt::Key_F3);
    BOOST_TEST(station.label("fact Purchase order") == "PO 4471");
    BOOST_TEST(station.find<QTreeWidget>("table Picks").topLevelItemCount() == 200);
    BOOST_TEST(station.stored("L-3").lot.ambient.at(0).temperature_c == 35);

    station.show_page(Qt::Key_F4);
    station.wait_until_idle();
    BOOST_TEST(contains(station.label("yield"), "0.0%: 0 of 4 units"));
    press(Qt::Key_N, Qt::AltModifier);
    BOOST_TEST(contains(station.label("switching"), "Major: tightened"));
    BOOST_TEST(!station.find<QPushButton>("reduce").isEnabled());
}

BOOST_AUTO_TEST_CASE(a_rejected_lot_is_returned_with_a_claim) {
    StoredLot lot(50);
    lot.add(lot.run("hungry", 0.9));
    db::close_lot(lot.database, lot.name, signed_by("QA 1"));
    const Station station(lot.file);
    station.show_page(Qt::Key_F3);
    station.open_dialog(Qt::Key_D);
    station.choose("fate", "Accept it");
    station.fill("reason", "Too much current");
    press(Qt::Key_Return);
    BOOST_TEST(!station.label("problem").empty());
    station.choose("fate", "Return it to the supplier");
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(station.stored("L-1").dispositions.at(0).fate == db::Fate::return_to_supplier);

    press(Qt::Key_C, Qt::AltModifier);
    station.give_file(lot.folder.file("claim"));
    station.wait_until_idle();
    BOOST_TEST(contains(output_of("pdftotext '" + lot.folder.file("claim.pdf") + "' -"), "hungry"));
}

BOOST_AUTO_TEST_CASE(a_drifting_value_is_charted_with_its_signal) {
    StoredLot lot(1728);
    for (int unit = 1; unit <= 12; ++unit)
        lot.add(lot.run(std::to_string(unit), unit < 12 ? 0.2 + 0.01 * (unit % 2) : 0.45));
    const Station station(lot.file);
    station.show_page(Qt::Key_F4);
    station.wait_until_idle();
    station.find<QTreeWidget>("characteristics").setFocus();
    press(Qt::Key_Down);
    BOOST_TEST(contains(station.find<QChartView>("first_chart").chart()->title().toStdString(), "Supply current"));
    BOOST_TEST(contains(station.label("signals"), "L-1 / 12"));
}

BOOST_AUTO_TEST_CASE(a_steady_value_fills_its_chart) {
    StoredLot lot(1728);
    for (int unit = 1; unit <= 6; ++unit)
        lot.add(lot.run(std::to_string(unit), 0.2 + 0.001 * (unit % 2)));
    const Station station(lot.file);
    station.show_page(Qt::Key_F4);
    station.wait_until_idle();
    station.find<QTreeWidget>("characteristics").setFocus();
    press(Qt::Key_Down);
    const QChart& chart = *station.find<QChartView>("first_chart").chart();
    const auto* axis = qobject_cast<QValueAxis*>(chart.axes(Qt::Vertical).first());
    BOOST_TEST((axis->min() > 0.19 && axis->max() < 0.21));
}

BOOST_AUTO_TEST_CASE(studies_are_opened_tested_and_read_and_enter_no_lot) {
    const StoredLot lot(50);
    const Station station(lot.file);
    const auto open_study = [&](const char* kind, const char* name, const char* stress) {
        station.show_page(Qt::Key_F3);
        station.choose("lot_kind", kind);
        station.open_dialog(Qt::Key_N);
        type(name);
        station.choose("module", "PE12832LRF");
        if (stress)
            station.choose("stress", stress);
        press(Qt::Key_U, Qt::AltModifier);
        enter(stress ? "1" : "2");
        station.wait_until_idle();
        station.click("test_lot");
    };
    open_study("Gauge R&R studies", "G-1", nullptr);
    for (const char* part : {"1", "2", "1", "2"})
        station.test_clean_unit(part);
    station.show_page(Qt::Key_F3);
    BOOST_TEST(contains(station.rows("table Results"), "Supply current|"));

    open_study("Reliability studies", "R-1", "Drop");
    station.test_clean_unit("1");
    station.choose("stage", "after the stress");
    station.choose("fault", "A missing line");
    press(Qt::Key_Return);
    station.test_clean_unit("1");
    BOOST_TEST(contains(station.label("notice_words"), "reliability criteria: Fail"));
    station.show_page(Qt::Key_F3);
    BOOST_TEST(station.label("decision") == "R-1: FAILED");
    BOOST_TEST(db::find_runs(lot.database, {}).empty());
}

BOOST_AUTO_TEST_CASE(a_reference_sample_is_scanned_like_a_unit_and_a_miss_blocks_the_bench) {
    const StoredLot lot(50);
    text::write_bytes(
        lot.folder.file("bench.toml"),
        "format = 1\nname = 'B'\n[[references.sample]]\nmodule = 'PE12832LRF'\nserial = 'BAD'\nexpect = 'minor'\n");
    const Station station(lot.file, lot.folder.file("bench.toml"));
    BOOST_TEST(station.label("verdict_word") == "CHECK");
    station.test_by_hand("BAD", false);
    BOOST_TEST(station.label("verdict_word") == "MISSED");
    station.test_by_hand("A1", false);
    BOOST_TEST(contains(station.label("notice_words"), "missed the reference sample"));
    station.test_by_hand("BAD", true);
    BOOST_TEST(station.label("verdict_word") == "BENCH OK");
    station.test_by_hand("A1", false);
    BOOST_TEST(station.stored("L-1").runs.size() == 1U);
}

BOOST_AUTO_TEST_CASE(records_are_backed_up_and_restored_and_an_edited_row_is_found) {
    StoredLot lot(50);
    lot.add(lot.run("hungry", 0.9));
    const Station station(lot.file);
    station.show_page(Qt::Key_F8);
    station.click("verify");
    station.wait_until_idle();
    BOOST_TEST(station.label("notice_words") == "Every record is as it was stored.");
    station.click("back_up");
    station.give_file(lot.folder.file("copy"));
    station.wait_until_idle();

    lot.database.connection().execute("DROP TRIGGER runs_no_update; UPDATE runs SET verdict = 'pass'");
    station.click("verify");
    station.wait_until_idle();
    BOOST_TEST(station.rows("findings").starts_with("L-1|hungry|"));
    station.click("restore_backup");
    station.give_file(lot.folder.file("copy.db"));
    station.give_file(lot.folder.file("restored"));
    station.wait_until_idle();
    BOOST_TEST(db::lot_record(db::Database(lot.folder.file("restored.db")), "L-1").units.at(0).verdict() ==
               inspection::Verdict::fail);
}

BOOST_AUTO_TEST_CASE(a_bench_joins_a_plant_syncs_in_the_background_and_works_on_while_it_is_down) {
    PrivatePlant plant;
    const std::string address = plant.new_database();
    const StoredLot lot(50);
    const Station station(lot.file);
    station.show_page(Qt::Key_F8);
    station.open_dialog(Qt::Key_J);
    enter(address);
    wait_until([&] { return station.label("plant_state") == "Plant: in step"; });

    const auto sync_until = [&](const char* state) {
        station.show_page(Qt::Key_F8);
        wait_until([&] {
            station.click("sync_now");
            return station.label("plant_state") == state;
        });
        station.show_page(Qt::Key_F1);
    };
    plant.crash();
    sync_until("Plant: offline");
    station.test_clean_unit("A1");
    plant.start();
    sync_until("Plant: in step");
    db::Database other(lot.folder.file("other.db"), db::Database::IfMissing::create);
    db::sync(other, {address});
    BOOST_TEST(db::lot_record(other, "L-1").units.at(0).serial == "A1");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
