#pragma once

#include "app/gui/station_window.hpp"
#include "app/gui/unit/picture_view.hpp"
#include "db/lots.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <map>

// Works the window with key and mouse events, and reads what it shows.

namespace lcmqa::testing {

struct OffscreenApplication {
    OffscreenApplication() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("LC_ALL", "C.UTF-8");
        qputenv("QT_LOGGING_RULES", "default.warning=false");
        application.emplace(count, arguments.data());
        gui::apply_look();
    }

    std::string name = "window_tests";
    std::array<char*, 2> arguments{name.data()};
    int count = 1;
    std::optional<QApplication> application;
};

template <typename Condition>
void wait_until(Condition holds) {
    constexpr int hung_after_ms = 60'000;
    BOOST_TEST_REQUIRE(QTest::qWaitFor(holds, hung_after_ms));
}

/// Keys go where a keyboard's would: to whichever window has the focus.
inline void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    QApplication::processEvents();
    BOOST_TEST_REQUIRE(QApplication::focusWindow());
    QTest::keyEvent(QTest::Press, QApplication::focusWindow(), key, modifiers);
    QApplication::processEvents();
}

inline void type(const std::string& words) {
    QApplication::processEvents();
    for (const char c : words)
        QTest::keyClick(QApplication::focusWindow(), c);
}

inline void enter(const std::string& words) {
    type(words);
    press(Qt::Key_Return);
}

inline std::string focus() {
    return QApplication::focusWidget() ? QApplication::focusWidget()->objectName().toStdString() : "(none)";
}

inline void wait_for_focus(const std::string& name) {
    wait_until([&] { return focus() == name; });
}

/// The window, by default on the simulated bench, as its user finds it.
struct Station {
    explicit Station(const std::string& database, const std::string& bench = "sim",
                     const std::string& first_focus = "serial")
        : file(database), window({bench, database, database + ".ini"}) {
        window.resize(1366, 730);
        window.show();
        window.activateWindow();
        wait_for_focus(first_focus);
    }

    /// One that is in sight, if there is one.
    template <typename Widget>
    Widget& find(const char* name) const {
        QApplication::processEvents();
        const QList<Widget*> found = window.findChildren<Widget*>(name);
        BOOST_TEST_REQUIRE(!found.isEmpty(), "there is a " << name);
        const auto visible =
            std::find_if(found.rbegin(), found.rend(), [](const Widget* each) { return each->isVisible(); });
        return visible != found.rend() ? **visible : *found.last();
    }

    gui::PictureView& picture() const { return dynamic_cast<gui::PictureView&>(find<QWidget>("picture")); }

    void drag(QPointF from_scene, QPointF to_scene) const {
        gui::PictureView& view = picture();
        QWindow* handle = view.window()->windowHandle();
        const auto place = [&](QPointF point) { return view.mapTo(view.window(), view.to_widget(point).toPoint()); };
        QTest::mousePress(handle, Qt::LeftButton, {}, place(from_scene));
        QTest::mouseMove(handle, place(to_scene));
        QTest::mouseRelease(handle, Qt::LeftButton, {}, place(to_scene));
    }

    /// Replaces a field's text.
    void fill(const char* name, const std::string& words) const {
        QLineEdit& field = find<QLineEdit>(name);
        BOOST_TEST_REQUIRE(field.isVisible(), name << " is in sight");
        field.setFocus();
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_Delete);
        type(words);
    }

    /// Goes down a list of choices with the arrow key.
    void choose(const char* name, const std::string& words) const {
        find<QComboBox>(name).setFocus();
        BOOST_TEST_REQUIRE(find<QComboBox>(name).findText(words.c_str()) >= 0, name << " offers " << words);
        while (find<QComboBox>(name).currentText().toStdString() != words)
            press(find<QComboBox>(name).findText(words.c_str()) > find<QComboBox>(name).currentIndex() ? Qt::Key_Down
                                                                                                       : Qt::Key_Up);
    }

    /// Clicks the first entry of an editor's outline that starts so.
    void open_section(const std::string& words) const {
        QTreeWidget& outline = find<QTreeWidget>("outline");
        QTreeWidgetItem* entry = outline.findItems(words.c_str(), Qt::MatchStartsWith | Qt::MatchRecursive).value(0);
        BOOST_TEST_REQUIRE(entry, "the outline has " << words);
        outline.scrollToItem(entry);
        QTest::mouseClick(outline.viewport(), Qt::LeftButton, {}, outline.visualItemRect(entry).center());
    }

    /// Empty if it is hidden.
    std::string label(const char* name) const {
        const QLabel& found = find<QLabel>(name);
        return found.isVisible() ? found.text().toStdString() : "";
    }

    std::string reasons() const { return find<QPlainTextEdit>("verdict_reasons").toPlainText().toStdString(); }

    std::string rows(const char* name) const {
        const QTreeWidget& table = find<QTreeWidget>(name);
        std::string all;
        for (int row = 0; row < table.topLevelItemCount(); ++row)
            for (int column = 0; column < table.columnCount(); ++column)
                all += table.topLevelItem(row)->text(column).toStdString() +
                       (column + 1 < table.columnCount() ? "|" : "\n");
        return all;
    }

    void click(const char* name) const { QTest::mouseClick(&find<QPushButton>(name), Qt::LeftButton); }

    void click_unit(int row) const {
        const QTreeWidget& units = find<QTreeWidget>("units");
        const QPoint place = units.viewport()->mapTo(&window, units.visualItemRect(units.topLevelItem(row)).center());
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {}, place);
    }

    static void wait_for_dialog() {
        wait_until(
            [] { return QApplication::activeModalWidget() && QApplication::activeModalWidget()->isActiveWindow(); });
    }

    /// Presses Alt and a letter, and waits for the dialog that it opens.
    static void open_dialog(Qt::Key letter) {
        press(letter, Qt::AltModifier);
        wait_for_dialog();
    }

    void show_page(Qt::Key function_key) const {
        press(function_key);
        wait_until([&] {
            return find<QPushButton>(("page_" + std::to_string(function_key - Qt::Key_F1 + 1)).c_str()).isChecked();
        });
    }

    bool is_idle() const { return find<QPushButton>("page_1").isEnabled(); }

    void wait_until_idle() const {
        wait_until([&] { return is_idle() && !QApplication::activeModalWidget() && window.isActiveWindow(); });
    }

    void test_until_checklist(const std::string& serial) const {
        enter(serial);
        wait_until([&] { return focus() == "checklist" || is_idle(); });
        BOOST_TEST_REQUIRE(focus() == "checklist", label("notice_words") << reasons());
        look();
    }

    /// The checklist takes no answer that comes sooner than a person could give it.
    static void look() { QTest::qWait(270); }

    /// However slow the machine, the test is still running afterwards: it cannot get past its checklist.
    void test_until_powered(const std::string& serial) const {
        enter(serial);
        wait_until([&] { return static_cast<bool>(contains(rows("steps"), "Backlight voltage")); });
    }

    void test_clean_unit(const std::string& serial) const {
        test_until_checklist(serial);
        press(Qt::Key_Return);
        wait_until_idle();
        BOOST_TEST(focus() == "serial");
    }

    /// Answers as for a good PE12832LRF, or for one with a spot of 0.45 mm.
    void test_by_hand(const std::string& serial, bool has_spot) const {
        const std::map<std::string, std::string> readings{{"Supply current", "0.08"},   {"Vop (V0)", "5.2"},
                                                          {"Backlight voltage", "2.8"}, {"Luminance", "10"},
                                                          {"Uniformity", "90"},         {"Contrast", "2"}};
        enter(serial);
        for (;;) {
            wait_until(
                [&] { return is_idle() || (QApplication::activeWindow() && QApplication::activeWindow() != &window); });
            const QTreeWidget& steps = find<QTreeWidget>("steps");
            if (is_idle())
                break;
            const std::string step = steps.topLevelItem(steps.topLevelItemCount() - 1)->text(0).toStdString();
            const QPointer<QWidget> question = QApplication::activeWindow();
            if (focus() == "value") {
                enter(readings.contains(step) ? readings.at(step) : "1");
            } else if (focus() == "kind") {
                for (const char* mm : {"3", "2", "0.5", "0.4"}) {
                    press(Qt::Key_Tab);
                    type(mm);
                }
                press(Qt::Key_Return);
                press(Qt::Key_Return);
            } else if (focus() == "checklist") {
                look();
                press(Qt::Key_Return);
            } else {
                const bool sees_one =
                    label("question").starts_with("With the module off") && std::exchange(has_spot, false);
                press(sees_one ? Qt::Key_N : Qt::Key_Y, Qt::AltModifier);
            }
            wait_until([&] { return !question || !question->isVisible(); });
        }
    }

    static void give_file(const std::string& name) {
        wait_for_dialog();
        press(Qt::Key_A, Qt::ControlModifier);
        enter(name);
    }

    db::LotRecord stored(const std::string& lot) const { return db::lot_record(db::Database(file), lot); }

    void require_stopped_run() const {
        const db::LotRecord record = stored("L-1");
        BOOST_TEST_REQUIRE(record.runs.size() == 1U);
        BOOST_TEST(record.runs[0].aborted);
        BOOST_TEST(record.runs[0].result.verdict() == inspection::Verdict::error);
        BOOST_TEST(contains(rows("steps"), "Power-down|||Pass"));
    }

    std::string file;
    gui::StationWindow window;
};

}  // namespace lcmqa::testing
