// An operator's shift in the window: how long it ever stops answering, and whether its memory grows.
// window_benchmark [UNITS]

#include "app/gui/station_window.hpp"
#include "app/station/lots/lots.hpp"
#include "db/lots.hpp"
#include "fixtures/sim/fault.hpp"
#include "recipes/catalogue.hpp"

#include <fmt/core.h>
#include <malloc.h>
#include <unistd.h>

#include <QApplication>
#include <QComboBox>
#include <QElapsedTimer>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <fstream>
#include <span>

namespace {

using namespace lcmqa;

constexpr double most_stall_share = 0.2;
constexpr double most_growth = 1.15;

double resident_mb() {
    // What the allocator merely keeps at hand is not growth.
    malloc_trim(0);
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

double at_share(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.at(static_cast<std::size_t>(share * static_cast<double>(values.size() - 1)));
}

/// Presses Enter whenever the window waits for it, from a timer that would tick each millisecond if it could.
struct Shift {
    void tick() {
        const double since_ms = static_cast<double>(clock.nsecsElapsed()) / 1e6;
        clock.start();
        if (!units.empty()) {
            units.back() += since_ms;
            stalls.back() = std::max(stalls.back(), since_ms);
        }
        const QString focus = QApplication::focusWidget() ? QApplication::focusWidget()->objectName() : "";
        const bool is_idle = focus == "serial" && test->isEnabled();
        if (is_idle) {
            memory.push_back(resident_mb());
            if (units.size() == count)
                return QApplication::exit();
            fault->setCurrentIndex(
                static_cast<int>(units.size() % 10 == 5 ? fixtures::SimFault::spot : fixtures::SimFault::none));
            units.push_back(0);
            stalls.push_back(0);
            clock.start();
        }
        if (is_idle || focus == "checklist")
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    }

    std::size_t count;
    QPushButton* test;
    QComboBox* fault;
    QElapsedTimer clock;
    /// For each unit: its time and its longest stall in ms, and the MB before it.
    std::vector<double> units;
    std::vector<double> stalls;
    std::vector<double> memory;
};

}  // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");  // that platform warns of every dialog
    const QApplication application(argc, argv);
    const auto count =
        static_cast<std::size_t>(std::max(20LL, argc > 1 ? text::parse_integer(argv[1]).value_or(0) : 500));
    const QTemporaryDir folder;
    const std::string file = folder.filePath("shift.db").toStdString();
    db::Database database(file, db::Database::IfMissing::create);
    db::open_lot(database,
                 station::plan_lot({.name = "SHIFT", .recipe = recipes::demonstration_module_name(), .size = 100'000}));

    gui::apply_look();
    gui::StationWindow window({"sim", file, file + ".ini"});
    window.resize(1366, 730);
    window.show();
    window.activateWindow();
    Shift shift{count, window.findChild<QPushButton*>("test"), window.findChild<QComboBox*>("fault")};
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [&] { shift.tick(); });
    shift.clock.start();
    timer.start(1);
    QApplication::exec();

    const double unit_ms = at_share(shift.units, 0.5);
    const double stall_ms = at_share(shift.stalls, 0.99);
    // A thread's heap keeps one capture's room after some units and not after others, so single readings mislead.
    const double early_mb = std::ranges::max(std::span(shift.memory).first(count / 10));
    const double late_mb = std::ranges::max(std::span(shift.memory).last(count / 10));
    const double growth = late_mb / early_mb;
    fmt::print("{} units, {:.0f} ms each\n", count, unit_ms);
    fmt::print("A unit's longest stall: median {:.0f} ms, 99% within {:.0f} ms ({:.2f} of a unit, at most {}), worst "
               "{:.0f} ms\n",
               at_share(shift.stalls, 0.5), stall_ms, stall_ms / unit_ms, most_stall_share, at_share(shift.stalls, 1));
    fmt::print(
        "Memory between units: up to {:.0f} MB in the first tenth, {:.0f} MB in the last ({:.2f} times, at most {})\n",
        early_mb, late_mb, growth, most_growth);
    return stall_ms / unit_ms <= most_stall_share && growth <= most_growth ? 0 : 1;
}
