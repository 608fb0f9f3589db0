#include "app/gui/exit_guard.hpp"
#include "app/gui/station_window.hpp"
#include "app/gui/widgets/look.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/site/user_folders.hpp"

#include <fmt/core.h>
#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/spdlog.h>

#include <QApplication>
#include <QCommandLineParser>
#include <QFile>
#include <QScreen>

namespace {

using namespace lcmqa;

constexpr int exit_bad_input = 2;
constexpr int exit_station_error = 4;
constexpr const char* usage = R"(Usage: lcmqa-station [--bench sim|FILE] [--db FILE]

  --bench sim|FILE  The simulated bench, or a bench file. The default is the one chosen last in the window.
  --db FILE         The records. The default is lcmqa/station.db under $XDG_DATA_HOME,
                    or lcmqa/simulated.db for the simulated bench.
)";

/// A station that cannot keep a log can still test.
void start_log() {
    constexpr std::size_t file_bytes = 2'000'000;
    constexpr std::size_t older_files = 3;
    try {
        spdlog::set_default_logger(
            spdlog::rotating_logger_mt("station", station::log_file().string(), file_bytes, older_files));
        spdlog::flush_on(spdlog::level::info);
    } catch (const spdlog::spdlog_ex& error) {
        fmt::print(stderr, "{}\n", error.what());
    }
    spdlog::info("lcmqa-station {} starts.", LCMQA_VERSION);
}

int run(int argc, char** argv) {
    // Read before there is an application, so that help and mistakes need no display.
    QStringList words;
    for (const char* word : std::span(argv, argc))
        words << QFile::decodeName(word);
    QCommandLineParser parser;
    parser.addOptions({{"bench", {}, "FILE"}, {"db", {}, "FILE"}, {{"h", "help"}, {}}});
    if (!parser.parse(words))
        throw text::InputError(as_is(parser.errorText().toStdString() + "\n" + usage));
    if (!parser.positionalArguments().isEmpty())
        throw text::InputError(as_is(fmt::format("{} is not an option.\n{}",
                                                 text::quote(parser.positionalArguments()[0].toStdString()), usage)));
    if (parser.isSet("help")) {
        fmt::print("{}", usage);
        return 0;
    }

    const gui::StationSetup setup{parser.value("bench").toStdString(), parser.value("db").toStdString(),
                                  station::settings_file()};
    if (parser.isSet("bench"))
        station::load_bench(setup.bench);  // to refuse a bad one now, and not at the first unit
    if (parser.isSet("db") && setup.database.empty())
        throw text::InputError(as_is("The database's file name is empty."));
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        throw text::InputError(
            as_is("There is no display for the window. The lcmqa command does the same work without one."));
    const QApplication application(argc, argv);
    QGuiApplication::setDesktopFileName("lcmqa");
    start_log();
    gui::apply_look();
    gui::StationWindow window(setup);
    const gui::ExitGuard guard(window);
    window.setGeometry(window.screen()->availableGeometry());
    window.showMaximized();
    window.activateWindow();
    return QApplication::exec();
}

}  // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}\n", error.what());
        return dynamic_cast<const text::InputError*>(&error) ? exit_bad_input : exit_station_error;
    }
}
