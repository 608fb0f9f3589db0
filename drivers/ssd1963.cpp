#include "drivers/ssd1963.hpp"

#include "drivers/families.hpp"
#include "fixtures/bench_error.hpp"

#include <fmt/format.h>

#include <cmath>

namespace lcmqa::drivers {
namespace {

using fixtures::Bytes;
using fixtures::Line;
using fixtures::Register;
using namespace std::chrono_literals;

enum Command : std::uint8_t {
    soft_reset = 0x01,
    inversion_off = 0x20,
    inversion_on = 0x21,
    display_on = 0x29,
    write_memory = 0x2C,
    read_descriptor = 0xA1,
    lcd_mode = 0xB0,
    horizontal_period = 0xB4,
    vertical_period = 0xB6,
    pll_control = 0xE0,
    pll_factors = 0xE2,
    pixel_clock = 0xE6,
    pixel_interface = 0xF0
};

/// From the board's 10 MHz crystal, times 30 and divided by 3.
constexpr double pll_mhz = 100;

}  // namespace

Ssd1963::Ssd1963(const recipes::Module& module, fixtures::Socket& socket)
    : module_(module), socket_(socket), bus_(socket.bridge_bus()) {}

void Ssd1963::start() {
    constexpr std::uint8_t eight_bit_bus = 0x00;
    socket_.play(std::array<fixtures::Cue, 4>{fixtures::SetLine{Line::bridge_reset, true}, fixtures::Pause{1ms},
                                              fixtures::SetLine{Line::bridge_reset, false}, fixtures::Pause{5ms}});
    start_pll();
    require_answers();
    set_raster();
    bus_.command(pixel_interface, std::array{eight_bit_bus});
    shown_.reset();
    show(blank_picture(module_.panel));
    bus_.command({display_on});
}

void Ssd1963::start_pll() {
    // Until the PLL takes over, the port runs from the crystal, and is too slow for bytes back to back.
    const auto send_slowly = [&](Command command, std::initializer_list<std::uint8_t> parameters) {
        bus_.command({command});
        for (const std::uint8_t parameter : parameters) {
            socket_.wait(10us);
            bus_.write(Register::data, std::array{parameter});
        }
        socket_.wait(1ms);
    };
    send_slowly(pll_factors, {29, 2, 0x04});
    send_slowly(pll_control, {0x01});
    send_slowly(pll_control, {0x03});
    bus_.command({soft_reset});
    socket_.wait(5ms);
}

void Ssd1963::require_answers() {
    // Between them these bytes put every data line high, and every one low.
    const Bytes expected{0x01, 0x57, 0x61, 0x01, 0xFF};
    bus_.command({read_descriptor});
    if (const Bytes descriptor = bus_.read(Register::data, expected.size()); descriptor != expected)
        throw fixtures::BenchError(
            say("bridge.wrong_id",
                "The RGB bridge (SSD1963) reads {} where it should read {}. Check its supply, its reset, CS1, A0, "
                "WR, RD and D0 to D7 on the adapter board.",
                fmt::format("{:02X}", fmt::join(descriptor, " ")), fmt::format("{:02X}", fmt::join(expected, " "))));
}

void Ssd1963::set_raster() {
    constexpr int tft_of_24_bits = 0x2000;
    constexpr std::uint8_t sync_width = 1;
    const recipes::Raster& raster = module_.controller.raster;
    const long step = std::lround(raster.clock_mhz / pll_mhz * (1 << 20)) - 1;
    bus_.command(pixel_clock, std::array{static_cast<std::uint8_t>(step >> 16), static_cast<std::uint8_t>(step >> 8),
                                         static_cast<std::uint8_t>(step)});

    Bytes mode = words_of({tft_of_24_bits, module_.panel.columns - 1, module_.panel.rows - 1});
    mode.push_back(0);
    bus_.command(lcd_mode, mode);

    Bytes line = words_of({raster.horizontal.total - 1, raster.horizontal.back_porch});
    line.insert(line.end(), {sync_width, 0, 0, 0});
    bus_.command(horizontal_period, line);

    Bytes frame = words_of({raster.vertical.total - 1, raster.vertical.back_porch});
    frame.insert(frame.end(), {sync_width, 0, 0});
    bus_.command(vertical_period, frame);
}

void Ssd1963::show(const recipes::Picture& picture) {
    const auto window = changed_window(shown_, picture);
    if (!window)
        return;
    Bytes bytes;
    for (int row = window->top; row <= window->bottom; ++row) {
        for (int col = window->left; col <= window->right; ++col) {
            const recipes::Rgb dot = picture.at(row, col);
            bytes.insert(bytes.end(), {dot.red, dot.green, dot.blue});
        }
    }
    set_window(bus_, *window);
    bus_.command(write_memory, bytes);
    shown_ = picture;
}

void Ssd1963::invert(bool inverted) {
    bus_.command({inverted ? inversion_on : inversion_off});
}

void Ssd1963::stop() {
    socket_.set(Line::bridge_reset, true);
}

}  // namespace lcmqa::drivers
