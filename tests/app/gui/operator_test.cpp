#include "app/gui/exit_guard.hpp"
#include "db/lots.hpp"
#include "tests/app/gui/station_driver.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"
#include "text/files.hpp"

#include <sys/resource.h>

#include <QLineEdit>
#include <QRegularExpression>
#include <QTableWidget>
#include <csignal>

namespace lcmqa::testing {

BOOST_AUTO_TEST_SUITE(operator_at_the_window, *boost::unit_test::fixture<OffscreenApplication>())

BOOST_AUTO_TEST_CASE(a_newcomer_gets_a_marked_defect_its_clause_and_a_pdf_with_hardly_a_step) {
    const ScratchFolder folder;
    const Station station(folder.file("new.db"), "", "confirm");
    BOOST_TEST(contains(station.label("question"), "No bench is set up"));
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(contains(station.label("bench_name"), "SIMULATED"));
    BOOST_TEST(contains(station.label("about_lot"), "PE12832LRF"));

    station.test_clean_unit("");
    BOOST_TEST(station.label("verdict_word") == "FAIL");
    BOOST_TEST(contains(station.label("verdict_unit"), "minor defect  ·  simulated"));
    BOOST_TEST(contains(station.reasons(), "3.2 item 5.1.2"));
    BOOST_TEST(station.picture().scene().marks.size() == 1U);
    BOOST_TEST(contains(station.rows("defects"), "|Rejected|3.2 item 5.1.2"));
    BOOST_TEST(contains(station.rows("steps"), "mA|at most"));
    // MIL-STD-105E for a lot of 150 at AQL 1.5: 32 units, Ac 1.
    BOOST_TEST(contains(station.label("plan_minor"), "1 of 32 tested\n1 defective, of 1 allowed"));

    station.open_dialog(Qt::Key_E);
    press(Qt::Key_A, Qt::ControlModifier);
    enter(folder.file("lot"));
    station.wait_until_idle();
    BOOST_TEST(contains(station.label("notice_words"), folder.file("lot.pdf")));
    BOOST_TEST(contains(output_of("pdftotext '" + folder.file("lot.pdf") + "' -"), "Unit SIM-001: fail, minor"));
}

BOOST_AUTO_TEST_CASE(a_lot_goes_from_opening_to_closing_by_keyboard_alone) {
    const StoredLot earlier(2);
    const Station station(earlier.file);
    station.open_dialog(Qt::Key_O);
    enter("Operator 9");
    station.wait_until_idle();
    enter("lot:<b>L-2");
    station.wait_for_dialog();
    press(Qt::Key_U, Qt::AltModifier);
    type("2");
    press(Qt::Key_Tab);
    enter("A trader");
    station.wait_until_idle();

    station.test_clean_unit("007");
    BOOST_TEST(station.label("verdict_word") == "PASS");
    BOOST_TEST(station.label("decision") == "Lot not decided");
    station.test_clean_unit("=1+1");
    BOOST_TEST(station.label("decision") == "Lot accepted");
    BOOST_TEST(station.rows("units") == "2|=1+1|Pass\n1|007|Pass\n");

    station.open_dialog(Qt::Key_C);
    BOOST_TEST(station.find<QLabel>("title").textFormat() == Qt::PlainText);
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(station.label("verdict_word") == "CLOSED");
    BOOST_TEST(!station.find<QPushButton>("test").isEnabled());
    enter("L-1");
    BOOST_TEST(station.label("verdict_word") == "READY");

    const db::LotRecord record = station.stored("<b>L-2");
    BOOST_TEST(record.lot.supplier == "A trader");
    BOOST_TEST(record.lot.closed.value().name == "Operator 9");
    BOOST_TEST(record.runs.at(0).operator_name == "Operator 9");
}

BOOST_AUTO_TEST_CASE(a_scan_does_not_answer_the_checklist_and_a_ticked_fault_outlives_leaving_the_rest_for_review) {
    const StoredLot lot(2);
    const Station station(lot.file);
    station.test_until_checklist("A1");
    enter("NEXT 1");
    BOOST_TEST_REQUIRE(focus() == "checklist");

    while (station.find<QTableWidget>("checklist").currentItem()->text() != "Right part")
        press(Qt::Key_Down);
    type(" ");
    press(Qt::Key_R, Qt::AltModifier);
    station.wait_until_idle();
    BOOST_TEST(station.label("verdict_word") == "FAIL");
    BOOST_TEST(contains(station.reasons(), "Right part (clause"));
    BOOST_TEST(contains(station.reasons(), "Not all of the workmanship questions"));
    BOOST_TEST(!station.stored("L-1").is_on_hold());
}

BOOST_AUTO_TEST_CASE(an_unanswered_question_is_a_review_which_is_settled_with_a_reason) {
    const StoredLot lot(1);
    const Station station(lot.file);
    station.test_until_checklist("A1");
    press(Qt::Key_R, Qt::AltModifier);
    station.wait_until_idle();
    BOOST_TEST(station.label("verdict_word") == "REVIEW");

    station.open_dialog(Qt::Key_R);
    enter("Looked it over afterwards");
    BOOST_TEST(station.stored("L-1").rulings.empty());
    press(Qt::Key_A, Qt::AltModifier);
    station.wait_until_idle();

    BOOST_TEST(station.label("verdict_word") == "PASS");
    BOOST_TEST(station.label("decision") == "Lot accepted");
    BOOST_TEST(!station.find<QPushButton>("settle").isVisible());
    BOOST_TEST(station.stored("L-1").rulings.at(0).reason == "Checklist was accepted. Looked it over afterwards");
}

BOOST_AUTO_TEST_CASE(stop_ends_the_test_and_keeps_the_serial_for_another_try) {
    for (const bool by_mouse : {true, false}) {
        const StoredLot lot(2);
        const Station station(lot.file);
        if (by_mouse)
            station.test_until_powered("A1");
        else
            station.test_until_checklist("A1");
        BOOST_TEST(station.label("verdict_word") == "TESTING");
        if (by_mouse)
            station.click("stop");
        else
            press(Qt::Key_Escape);
        station.wait_until_idle();
        BOOST_TEST(station.label("verdict_word") == "ERROR");
        BOOST_TEST(station.find<QLineEdit>("serial").selectedText().toStdString() == "A1");
        station.require_stopped_run();
    }
}

BOOST_AUTO_TEST_CASE(closing_or_a_signal_in_mid_test_closes_the_window_only_after_power_down_and_storing) {
    for (const int signal : {0, SIGINT, SIGTERM}) {
        const StoredLot lot(2);
        Station station(lot.file);
        const gui::ExitGuard guard(station.window);
        station.test_until_powered("A1");
        if (signal == 0)
            BOOST_TEST(!station.window.close());
        else
            std::raise(signal);
        wait_until([&] { return !station.window.isVisible(); });
        station.require_stopped_run();
    }
}

BOOST_AUTO_TEST_CASE(errors_are_shown_in_place_and_the_work_goes_on) {
    StoredLot lot(2);
    const Station station(lot.file);
    enter(" ");
    BOOST_TEST(contains(station.label("notice_words"), "serial is blank"));

    station.open_dialog(Qt::Key_N);
    type("L-1");
    press(Qt::Key_U, Qt::AltModifier);
    enter("5");
    BOOST_TEST(contains(station.label("problem"), "'L-1'"));
    press(Qt::Key_Escape);
    station.wait_until_idle();

    station.open_dialog(Qt::Key_E);
    press(Qt::Key_A, Qt::ControlModifier);
    enter(lot.folder.file("report.doc"));
    station.wait_until_idle();
    BOOST_TEST(contains(station.label("notice_words"), "must end in .pdf"));

    press(Qt::Key_F, Qt::AltModifier);
    enter("The");
    BOOST_TEST(focus() == "serial");
    enter("A1");
    station.wait_until_idle();
    BOOST_TEST(station.label("verdict_word") == "ERROR");
    BOOST_TEST(contains(station.label("plan_major"), "0 of 2 tested"));

    db::close_lot(lot.database, lot.name, signed_by("another program"));
    enter("A2");
    station.wait_until_idle();
    BOOST_TEST(contains(station.label("notice_words"), "closed"));
    BOOST_TEST(station.label("verdict_word") == "CLOSED");
}

BOOST_AUTO_TEST_CASE(enter_alone_does_not_abandon_a_lot) {
    const StoredLot lot(2);
    const Station station(lot.file);
    station.open_dialog(Qt::Key_C);
    press(Qt::Key_Return);
    station.wait_until_idle();
    BOOST_TEST(!station.stored("L-1").lot.closed);

    station.open_dialog(Qt::Key_C);
    press(Qt::Key_A, Qt::AltModifier);
    station.wait_until_idle();
    BOOST_TEST(station.label("decision") == "Lot abandoned");
}

BOOST_AUTO_TEST_CASE(a_unit_is_seen_again_and_a_retest_shows_pass_only_if_both_tests_passed) {
    StoredLot lot(1728);
    lot.add(lot.run("hungry", 0.9));
    lot.add(lot.run("good"));
    const Station station(lot.file);
    station.click_unit(1);
    BOOST_TEST(station.label("verdict_word") == "FAIL");
    BOOST_TEST(station.rows("steps") == "Supply current|0.9 mA|at most 0.5 mA|Fail\n");
    BOOST_TEST(focus() == "serial");

    press(Qt::Key_U, Qt::AltModifier);
    press(Qt::Key_Up);
    BOOST_TEST(station.label("verdict_word") == "PASS");
    press(Qt::Key_Return);

    enter("hungry");
    BOOST_TEST(station.label("verdict_word") == "REPEAT");
    BOOST_TEST(station.is_idle());
    station.test_clean_unit("");
    BOOST_TEST(station.label("verdict_word") == "FAIL");
    BOOST_TEST(contains(station.reasons(), "This test gave “Pass”"));
    BOOST_TEST(contains(station.reasons(), "0.9 mA is above the maximum"));

    press(Qt::Key_F, Qt::AltModifier);
    press(Qt::Key_Down);
    press(Qt::Key_Return);
    enter("good");
    station.test_clean_unit("");
    BOOST_TEST(station.label("verdict_word") == "FAIL");
    BOOST_TEST(station.rows("units") == "2|good|Fail, minor\n1|hungry|Fail, major\n");
    station.click_unit(1);
    station.click_unit(0);
    BOOST_TEST(station.label("verdict_word") == "FAIL");
}

BOOST_AUTO_TEST_CASE(the_longest_names_leave_the_window_within_1366_by_768) {
    const std::string longest(200, 'W');
    StoredLot lot(1728, longest, longest);
    lot.add(lot.run(longest, 0.25, {{0.3, 0.3, 0.02, 0.02}}));
    const Station station(lot.file);
    station.click_unit(0);
    BOOST_TEST(station.find<QPushButton>("settle").isVisible());
    BOOST_TEST(station.window.minimumSizeHint().width() <= 1366);
    enter(longest + "W");
    BOOST_TEST(station.label("verdict_word") == "NOT TESTED");
    BOOST_TEST(contains(station.label("notice_words"), "longer than"));
    BOOST_TEST(station.window.minimumSizeHint().width() <= 1366);
    BOOST_TEST(station.window.minimumSizeHint().height() <= 730);
}

BOOST_AUTO_TEST_CASE(only_a_pass_clears_itself_and_the_foot_switch_starts_and_confirms) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.show_page(Qt::Key_F6);
    press(Qt::Key_W, Qt::AltModifier);
    wait_until([&] { return station.find<QAbstractButton>("foot_switch").isChecked(); });
    station.show_page(Qt::Key_F1);
    const auto test_by_foot = [&](const std::string& serial) {
        enter(serial);
        BOOST_TEST(contains(station.reasons(), "foot switch"));
        BOOST_TEST(station.is_idle());
        press(Qt::Key_F12);
        wait_for_focus("checklist");
        station.look();
        press(Qt::Key_F12);
        station.wait_until_idle();
    };
    test_by_foot("A1");
    BOOST_TEST(station.label("verdict_word") == "PASS");
    wait_until([&] { return station.label("verdict_word") == "READY"; });

    station.choose("fault", "A missing line");
    press(Qt::Key_Return);
    test_by_foot("A2");
    QTest::qWait(4500);
    BOOST_TEST(station.label("verdict_word") == "FAIL");
}

BOOST_AUTO_TEST_CASE(a_doubtful_spot_is_measured_with_the_ruler_and_each_choice_is_recorded) {
    const StoredLot lot(50);
    const Station station(lot.file);
    const auto test_and_review = [&](const std::string& serial) {
        station.choose("fault", "A spot at the limit");
        press(Qt::Key_Return);
        station.test_clean_unit(serial);
        BOOST_TEST_REQUIRE(station.label("verdict_word") == "REVIEW");
        station.open_dialog(Qt::Key_R);
    };
    test_and_review("A1");
    BOOST_TEST(contains(station.rows("doubted"), " ± "));
    BOOST_TEST(contains(station.label("question"), "The limit is Φ ≤ 0.3 mm"));
    press(Qt::Key_T, Qt::AltModifier);
    station.wait_until_idle();
    BOOST_TEST(station.find<QLineEdit>("serial").text().toStdString() == "A1");

    test_and_review("");
    const QRectF box = station.picture().scene().marks.at(0).box;
    const QTransform from_mm = station.picture().scene().from_mm.value();
    const QPointF centre_mm = from_mm.inverted().map(box.center());
    const recipes::PointMm found = station.stored("L-1").runs.back().result.defects.at(0).centre.value();
    BOOST_TEST(QLineF(centre_mm, {found.x, found.y}).length() < 0.1);
    station.drag(from_mm.map(centre_mm - QPointF(0.16, 0)), from_mm.map(centre_mm + QPointF(0.16, 0)));
    BOOST_TEST(std::abs(station.picture().ruler_mm().value() - 0.32) < 0.01);
    press(Qt::Key_J, Qt::AltModifier);
    station.wait_until_idle();

    BOOST_TEST(station.rows("units") == "1|A1|Fail, minor\n");
    const std::vector<db::Ruling> rulings = station.stored("L-1").rulings;
    BOOST_TEST_REQUIRE(rulings.size() == 2U);
    BOOST_TEST(rulings[0].kind == db::RulingKind::retake);
    BOOST_TEST(contains(rulings[1].reason, "was rejected. The ruler read 0.3"));
}

BOOST_AUTO_TEST_CASE(the_picture_zooms_offers_each_frame_and_takes_a_missed_defect) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.test_clean_unit("A1");
    gui::PictureView& picture = station.picture();
    const double fitted = picture.zoom();
    picture.setFocus();
    press(Qt::Key_Plus);
    BOOST_TEST(picture.zoom() > fitted);
    const QImage overview = picture.scene().layers.at(0).image;
    station.choose("frame", "All on");
    BOOST_TEST((picture.scene().layers.at(0).image != overview));
    station.click("fit");
    BOOST_TEST(picture.zoom() == fitted);

    station.click("add_defect");
    const QTransform from_mm = picture.scene().from_mm.value();
    station.drag(from_mm.map(QPointF(9.6, 2.6)), from_mm.map(QPointF(10.4, 3.4)));
    station.wait_for_dialog();
    press(Qt::Key_Return);
    BOOST_TEST(station.stored("L-1").rulings.empty());
    press(Qt::Key_A, Qt::AltModifier);
    station.wait_until_idle();
    BOOST_TEST(station.label("verdict_word") == "FAIL");
    BOOST_TEST(contains(station.rows("defects"), "|Rejected|3.2 item 5.1.2"));
    const inspection::Defect added = station.stored("L-1").rulings.at(0).added.value();
    BOOST_TEST(std::abs(added.centre->x - 10) < 0.1);
    BOOST_TEST(std::abs(added.size->diameter_mm() - 0.8) < 0.15);
}

BOOST_AUTO_TEST_CASE(a_chip_is_judged_by_the_formula_and_the_lots_items_are_asked_once) {
    const StoredLot lot(50);
    const Station station(lot.file);
    const auto asked = [&](const char* item) {
        return !station.find<QTableWidget>("checklist").findItems(item, Qt::MatchExactly).isEmpty();
    };
    // At a corner of glass 35 mm long, Powertip allows x up to a / 5.
    for (const auto& [x_mm, verdict] : {std::pair{"7", "PASS"}, {"7.1", "FAIL"}}) {
        station.test_until_checklist(x_mm);
        BOOST_TEST(asked("Quantity") == station.stored("L-1").runs.empty());
        const QTableWidget& list = station.find<QTableWidget>("checklist");
        while (list.item(list.currentRow(), 0)->text() != "Chip at a corner")
            press(Qt::Key_Down);
        BOOST_TEST(contains(station.label("chip_limits"), "(7\u00A0mm)"));
        type(std::string(" ") + x_mm);
        press(Qt::Key_Tab);
        enter("0.5");
        BOOST_TEST(contains(station.label("problem"), "z: type the number"));
        press(Qt::Key_Tab);
        enter("0.2");
        press(Qt::Key_Return);
        station.wait_until_idle();
        BOOST_TEST(station.label("verdict_word") == verdict);
    }
    BOOST_TEST(contains(station.reasons(), "Found x 7.1 mm"));
}

BOOST_AUTO_TEST_CASE(a_bench_by_hand_asks_for_every_value_and_judges_the_marks_that_are_typed) {
    StoredLot lot(50);
    const Station station(lot.file, LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml");
    BOOST_TEST(station.label("bench_name") == "by-hand.toml");
    station.test_by_hand("A1", true);
    BOOST_TEST(station.rows("units") == "1|A1|Fail, minor\n");
    BOOST_TEST(contains(station.reasons(), "Φ 0.450 mm"));
    BOOST_TEST(station.picture().scene().marks.size() == 1U);
    BOOST_TEST(!station.stored("L-1").is_simulated());
}

BOOST_AUTO_TEST_CASE(records_that_cannot_be_written_give_no_verdict_and_the_next_test_works) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.test_until_checklist("A1");
    {
        // No file may grow, as on a full disk.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit none{0, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &none);
        press(Qt::Key_Return);
        station.wait_until_idle();
        setrlimit(RLIMIT_FSIZE, &usual);
    }
    BOOST_TEST(contains(station.label("notice_words"), "Check the disk and its free space"));
    BOOST_TEST(station.label("verdict_word") == "NOT TESTED");
    station.test_clean_unit("");
    BOOST_TEST(station.rows("units") == "1|A1|Pass\n");
}

BOOST_AUTO_TEST_CASE(a_scan_that_straddles_the_end_of_a_test_is_dropped_whole) {
    const StoredLot lot(50);
    const Station station(lot.file);
    station.test_until_checklist("A1");
    QTest::keyClick(&station.find<QLineEdit>("serial"), 'A');
    press(Qt::Key_Return);
    wait_until([&] {
        QTest::keyClick(&station.find<QLineEdit>("serial"), '2');
        return station.is_idle() && focus() == "serial";
    });
    enter("34");
    BOOST_TEST(station.is_idle());
    BOOST_TEST(contains(station.label("notice_words"), "scan again"));
}

BOOST_AUTO_TEST_CASE(a_held_key_answers_once_and_a_lots_label_loses_the_scanners_prefix) {
    const StoredLot lot(50);
    text::write_bytes(lot.folder.file("bench.toml"), "format = 1\nname = 'B'\n[scanner]\nprefix = ']C1'\n");
    const Station station(lot.file, lot.folder.file("bench.toml"));
    enter("]C1LOT:H2");
    BOOST_TEST(station.find<QLineEdit>("lot_name").text().toStdString() == "H2");
    press(Qt::Key_Escape);
    station.wait_until_idle();
    enter("]C1A1");
    wait_for_focus("question_dialog");
    const QPointer<QWidget> question = QApplication::focusWidget();
    QKeyEvent held(QEvent::ShortcutOverride, Qt::Key_Y, Qt::AltModifier, "y", true);
    held.ignore();
    QApplication::sendEvent(question, &held);
    BOOST_TEST(held.isAccepted());
    press(Qt::Key_Escape);
    station.wait_until_idle();
    BOOST_TEST(station.stored("L-1").runs.at(0).serial == "A1");
}

BOOST_AUTO_TEST_CASE(in_chinese_the_verdict_stays_and_its_steps_and_reasons_are_translated) {
    StoredLot lot(50);
    const Station station(lot.file);
    station.choose("fault", "A spot");
    press(Qt::Key_Return);
    station.test_clean_unit("Shorts");
    press(Qt::Key_F10);
    wait_until([&] { return station.find<QPushButton>("language").text() == "English"; });
    const auto has_english = [](const std::string& words) {
        return QString::fromStdString(words).contains(QRegularExpression("[a-z]{4}|FAIL"));
    };
    BOOST_TEST(!has_english(station.label("verdict_word") + station.reasons() + station.rows("steps") +
                            station.rows("defects") + station.label("why")),
               station.reasons() << station.rows("steps") << station.rows("defects") << station.label("why"));
    BOOST_TEST(contains(station.reasons(), "0.3 mm"));
    BOOST_TEST(station.label("verdict_unit").starts_with("Shorts"));
    BOOST_TEST(station.window.minimumSizeHint().width() <= 1366);
}

BOOST_AUTO_TEST_CASE(a_typed_value_must_be_a_number_and_enter_is_neither_yes_nor_no) {
    gui::use_language(translations::Language::english);
    QWidget window;
    window.show();
    gui::TestDesk desk(&window);
    std::optional<double> volts;
    std::optional<int> squares;
    std::optional<bool> lit;
    gui::Job job;
    job.start(
        [&](const std::stop_token& stop) {
            gui::OperatorAtWindow person(desk, stop);
            volts = person.ask_value(as_is("What is V0?"), {recipes::Unit::volt}).value().value;
            squares = person.ask_count(as_is("How many squares?"));
            lit = person.ask_yes_or_no(as_is("Is the backlight on?"));
            return [] {};
        },
        [](const gui::Job::Sequel&) {});

    wait_for_focus("value");
    enter("5,200");
    enter("nan");
    enter("20260012");
    BOOST_TEST_REQUIRE(focus() == "value");
    enter("5,2");
    wait_for_focus("count");
    enter("2.5");
    enter("3");
    wait_for_focus("question_dialog");
    press(Qt::Key_Return);
    press(Qt::Key_N, Qt::AltModifier);
    wait_until([&] { return !job.is_running(); });
    BOOST_TEST(volts.value() == 5.2);
    BOOST_TEST(squares.value() == 3);
    BOOST_TEST(!lit.value());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
