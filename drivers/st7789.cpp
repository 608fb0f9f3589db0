#include "drivers/families.hpp"

#include <algorithm>

namespace lcmqa::drivers {
namespace {

using fixtures::Bytes;
using fixtures::Register;
using namespace std::chrono_literals;

enum Command : std::uint8_t {
    read_id = 0x04,
    read_power_mode = 0x0A,
    sleep_in = 0x10,
    sleep_out = 0x11,
    inversion_off = 0x20,
    inversion_on = 0x21,
    display_off = 0x28,
    display_on = 0x29,
    write_memory = 0x2C,
    read_memory = 0x2E,
    scan_direction = 0x36,
    pixel_format = 0x3A
};

constexpr std::uint8_t sixteen_bits = 0x05;
constexpr std::uint8_t eighteen_bits = 0x66;

/// Red's five bits and the top three of green, from a stream of three bytes a pixel.
Bytes first_bytes_of_pixels(const Bytes& stream, std::size_t first_bit, std::size_t count) {
    const auto byte_at = [&](std::size_t bit) {
        return (stream[bit / 8] << 8 | stream[bit / 8 + 1]) >> (8 - bit % 8) & 0xFF;
    };
    Bytes bytes;
    for (std::size_t bit = first_bit; bytes.size() < count; bit += 24)
        bytes.push_back(static_cast<std::uint8_t>((byte_at(bit) & 0xF8) | byte_at(bit + 8) >> 5));
    return bytes;
}

class St7789 : public Driver {
public:
    St7789(const recipes::Module& module, fixtures::Socket& socket)
        : module_(module), socket_(socket), bus_(socket.bus()) {}

    void start() override {
        const recipes::Mounting& mounting = module_.controller.mounting;
        bus_.command({sleep_out});
        socket_.wait(120ms);
        const int mirroring = (mounting.mirror_rows ? 0x80 : 0) | (mounting.mirror_columns ? 0x40 : 0);
        bus_.command(scan_direction, std::array{static_cast<std::uint8_t>(mirroring)});
        bus_.command(pixel_format, std::array{sixteen_bits});
        bus_.command({mounting.inverted ? inversion_on : inversion_off});
        for (const recipes::RegisterWrite& setting : module_.controller.registers)
            bus_.command(setting.address, setting.values);
        shown_.reset();
        show(blank_picture(module_.panel));
        bus_.command({display_on});
    }

    void show(const recipes::Picture& picture) override {
        const auto window = changed_window(shown_, picture);
        if (!window)
            return;
        Bytes bytes;
        for (int row = window->top; row <= window->bottom; ++row) {
            for (int col = window->left; col <= window->right; ++col) {
                const recipes::Rgb dot = picture.at(row, col);
                bytes.push_back((dot.red & 0xF8) | dot.green >> 5);
                bytes.push_back(static_cast<std::uint8_t>((dot.green << 3 & 0xE0) | dot.blue >> 3));
            }
        }
        go_to(*window);
        bus_.command(write_memory, bytes);
        shown_ = picture;
    }

    void release_all(bool released) override {
        bus_.command({module_.controller.mounting.inverted != released ? inversion_on : inversion_off});
    }

    void sleep() override {
        bus_.command({display_off});
        bus_.command({sleep_in});
        socket_.wait(5ms);
    }

    std::optional<Status> status() override {
        constexpr std::uint8_t boosted_awake_normal_and_on = 0x9C;
        const std::uint8_t mode = bus_.query(read_power_mode, 0, Register::command, 1).front();
        return Status{mode == boosted_awake_normal_and_on,
                      say("controller.power_mode", "The power mode reads {:#04x}, and should be {:#04x}.", mode,
                          boosted_awake_normal_and_on)};
    }

    std::optional<Bytes> identity() override { return bus_.query(read_id, 1, Register::command, 3); }

    std::vector<Bytes> echo(fixtures::ByteSpan bytes) override {
        // Each byte is the first of a pixel's two. The RAM reads back only in 18 bits, as three bytes a pixel.
        Bytes pixels;
        for (const std::uint8_t byte : bytes)
            pixels.insert(pixels.end(), {byte, 0});
        go_to({0, 0, module_.panel.columns - 1, module_.panel.rows - 1});
        bus_.command(write_memory, pixels);
        shown_.reset();
        bus_.command(pixel_format, std::array{eighteen_bits});
        const Bytes stream = bus_.query(read_memory, 0, Register::command, bytes.size() * 3 + 3);
        bus_.command(pixel_format, std::array{sixteen_bits});
        // Reports differ on how many dummy clocks come before the first pixel, and a wrong guess would fail every unit.
        for (const std::size_t dummy_bits : {1, 8, 16})
            if (const Bytes echoed = first_bytes_of_pixels(stream, dummy_bits, bytes.size());
                std::ranges::equal(echoed, bytes))
                return {echoed};
        return {first_bytes_of_pixels(stream, 9, bytes.size())};
    }

private:
    void go_to(const Window& window) {
        const recipes::Mounting& mounting = module_.controller.mounting;
        set_window(bus_, {window.left + mounting.first_column, window.top + mounting.first_row,
                          window.right + mounting.first_column, window.bottom + mounting.first_row});
    }

    const recipes::Module& module_;
    fixtures::Socket& socket_;
    fixtures::Bus& bus_;
    std::optional<recipes::Picture> shown_;
};

}  // namespace

std::unique_ptr<Driver> make_st7789(const recipes::Module& module, fixtures::Socket& socket) {
    return std::make_unique<St7789>(module, socket);
}

}  // namespace lcmqa::drivers
