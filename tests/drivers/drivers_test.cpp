#include "app/station/sequence/powered_module.hpp"
#include "drivers/data_pins.hpp"
#include "drivers/driver.hpp"
#include "fixtures/bench_error.hpp"
#include "fixtures/sim/board.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"

#include <random>

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::Duration;
using fixtures::Line;
using fixtures::Nanoseconds;

namespace {

/// A module that is on. The station's copy of the interface may differ from the module's own.
struct Started {
    Started(const SimulatedTest& test, const recipes::Interface& as_driven)
        : simulator(test.file, test.module, test.module.interfaces.at(test.interface), test.flaws),
          bench(test.file, simulator, as_driven), unit(test.module, bench, person, {}) {
        unit.on();
    }
    explicit Started(const SimulatedTest& test) : Started(test, test.module.interfaces.at(test.interface)) {}

    bool shows(const recipes::Picture& picture) {
        unit.show(picture);
        return simulator.board().scene().glass == picture;
    }
    std::string objections() { return simulator.board().objections().listed().english(); }

    fixtures::sim::Simulator simulator;
    fixtures::Bench bench;
    ScriptedOperator person;
    station::PoweredModule unit;
};

/// It has no symmetry, so any shift, mirror or swap of colours shows.
recipes::Picture noise_for(const recipes::Panel& panel) {
    std::minstd_rand random(7);
    const auto level = [&] { return static_cast<std::uint8_t>(random() % 2 * 255); };
    recipes::Picture picture = draw(recipes::Pattern::all_off, panel);
    for (recipes::Rgb& dot : picture.dots) {
        const std::uint8_t first = level();
        dot = panel.is_tft() ? recipes::Rgb{first, level(), level()} : recipes::Rgb{first, first, first};
    }
    return picture;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(controllers)

BOOST_AUTO_TEST_CASE(each_module_shows_and_reads_back_on_each_of_its_buses_with_the_fastest_adapter) {
    std::string tried;
    for (const std::string& name : recipes::shipped_module_names()) {
        SimulatedTest test(name);
        test.flaws.pin_write = Nanoseconds(50);
        test.file.adapter->fastest_spi_mhz = 30;
        for (test.interface = 0; test.interface < test.module.interfaces.size(); ++test.interface) {
            const recipes::BusKind bus = test.module.interfaces[test.interface].bus;
            BOOST_TEST_INFO_SCOPE(name << " over " << text::name_of(bus));
            Started started(test);
            drivers::Driver& driver = *started.unit.driver();
            const bool can_read = bus != recipes::BusKind::i2c && bus != recipes::BusKind::spi_frames;
            BOOST_TEST(driver.status().value_or(drivers::Status{}).as_expected == can_read);
            const auto echoes = driver.echo(drivers::walking_bits());
            BOOST_TEST(echoes.empty() != can_read);
            for (const fixtures::Bytes& echo : echoes)
                BOOST_TEST(echo == drivers::walking_bits());

            recipes::Picture picture = noise_for(test.module.panel);
            BOOST_TEST(started.shows(picture));
            std::fill_n(picture.dots.begin() + 5 * std::ptrdiff_t{picture.columns} + 70, 9,
                        recipes::Rgb{255, 255, 255});
            BOOST_TEST(started.shows(picture));
            started.unit.off();
            BOOST_TEST(started.objections() == "");
            tried += std::string(text::name_of(bus)) + " ";
        }
    }
    BOOST_TEST(tried == "6800 spi-4 8080 6800 spi-3 i2c 8080 6800 spi-frames spi-4 ");
}

BOOST_AUTO_TEST_CASE(a_dead_controller_gives_no_good_status) {
    for (const char* name : {"PE12832LRF", "BTG-12832BI", "ABG128064A23", "YB-TG240240C02B"}) {
        SimulatedTest test(name);
        test.flaws.dead_controller = true;
        Started started(test);
        BOOST_TEST(!started.unit.driver()->status()->as_expected, name);
        const fixtures::Bytes written = drivers::walking_bits();
        BOOST_TEST(contains(drivers::echo_fault(written, started.unit.driver()->echo(written).at(0), true).value(),
                            "does not answer"));
    }
}

BOOST_AUTO_TEST_CASE(tft_ram_reads_back_after_any_reported_number_of_dummy_clocks) {
    SimulatedTest test("YB-TG240240C02B");
    for (const int dummy_bits : {1, 8, 9, 16, 5}) {
        test.flaws.ram_read_dummy_bits = dummy_bits;
        const bool echoes = Started(test).unit.driver()->echo(drivers::walking_bits()).at(0) == drivers::walking_bits();
        BOOST_TEST(echoes == (dummy_bits != 5));
    }
}

BOOST_AUTO_TEST_CASE(mirrored_rows_move_a_square_glass_by_eighty) {
    SimulatedTest test("YB-TG240240C02B");
    test.module.simulated.mounting = {.mirror_rows = true, .inverted = true, .first_row = 80};
    test.module.controller.mounting.mirror_rows = true;
    BOOST_TEST(!Started(test).shows(noise_for(test.module.panel)));
    test.module.controller.mounting.first_row = 80;
    BOOST_TEST(Started(test).shows(noise_for(test.module.panel)));
}

BOOST_AUTO_TEST_CASE(the_rgb_panel_needs_its_own_raster_and_registers) {
    const auto shows_with = [](const std::string& from, const std::string& to) {
        SimulatedTest test("PV03501TYD54C");
        Started started(test.edit(from, to));
        return started.shows(noise_for(test.module.panel)) && started.objections().empty();
    };
    BOOST_TEST(shows_with("total = 408", "total = 420"));
    BOOST_TEST(!shows_with("back_porch = 68", "back_porch = 60"));
    BOOST_TEST(!shows_with("clock_mhz = 6.5", "clock_mhz = 11"));
    BOOST_TEST(!shows_with("0x01, 0x63", "0x01, 0x23"));
}

BOOST_AUTO_TEST_CASE(a_bridge_that_does_not_answer_is_the_benchs_fault) {
    SimulatedTest test("PV03501TYD54C");
    test.flaws.open_data_pins = 0x80;
    test.run();
    BOOST_TEST(test.verdict() == "error");
    BOOST_TEST(contains(test.story(), "The RGB bridge (SSD1963) reads"));
}

BOOST_AUTO_TEST_CASE(the_models_object_to_a_bus_that_is_too_fast) {
    const auto objections_to = [](const std::string& name, const recipes::BusTiming& timing) {
        SimulatedTest test(name);
        test.flaws.pin_write = Nanoseconds(50);
        test.file.adapter->fastest_spi_mhz = 30;
        recipes::Interface hasty = test.module.interfaces.front();
        hasty.timing = timing;
        Started started(test, hasty);
        started.unit.driver()->status();
        return started.objections();
    };
    const std::string parallel = objections_to("ABG128064A23", {});
    for (const char* rule :
         {"the strobe's pulse", "the bus cycle", "the address's set-up", "the data's set-up", "read data", "busy"})
        BOOST_TEST(contains(parallel, rule));
    BOOST_TEST(contains(objections_to("BTG-12832BI", {}), "the serial clock's high time"));
    BOOST_TEST(objections_to("YB-TG240240C02B", {.setup_ns = 60, .hold_ns = 65}) ==
               "the serial clock's period for reading was too short");
}

BOOST_AUTO_TEST_CASE(the_models_object_to_a_wrong_order_of_power_and_reset) {
    const auto objections_to = [](const std::string& name, const std::function<void(fixtures::Socket&)>& misuse) {
        const SimulatedTest test(name);
        Started started(test);
        misuse(*started.bench.socket());
        started.bench.socket()->wait({});
        return started.objections();
    };
    const std::string cut = objections_to("PE12832LRF", [](fixtures::Socket& socket) { socket.set(Line::vdd, false); });
    BOOST_TEST(cut == "pins were driven into a module without power; the power went without power save");

    const auto pulse_reset = [](fixtures::Socket& socket) {
        socket.play(
            std::array<fixtures::Cue, 2>{fixtures::SetLine{Line::reset, true}, fixtures::SetLine{Line::reset, false}});
        socket.bus().command({0x11});
    };
    BOOST_TEST(
        objections_to("YB-TG240240C02B", pulse_reset) ==
        "the reset pulse was too short; the wait after reset was too short; the wait before sleep out was too short");
    BOOST_TEST(contains(objections_to("YB-TG240240C02B",
                                      [](fixtures::Socket& socket) {
                                          socket.bus().command({0x10, 0x29});
                                      }),
                        "the wait after sleep in or out"));
    BOOST_TEST(contains(objections_to("PE12832LRF",
                                      [](fixtures::Socket& socket) {
                                          socket.set(Line::backlight, false);
                                          socket.set(Line::backlight, true);
                                      }),
                        "closed on a live channel"));
}

BOOST_AUTO_TEST_SUITE_END()
