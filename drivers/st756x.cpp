#include "drivers/families.hpp"

namespace lcmqa::drivers {
namespace {

using fixtures::Bytes;
using fixtures::Register;
using namespace std::chrono_literals;

/// A setting goes into a command's lowest bits.
enum Command : std::uint8_t {
    column_low = 0x00,
    column_high = 0x10,
    regulator_ratio = 0x20,
    power_control = 0x28,
    start_line = 0x40,
    volume = 0x81,
    segment_direction = 0xA0,
    bias = 0xA2,
    all_points_normal = 0xA4,
    all_points_on = 0xA5,
    inverse = 0xA6,
    display_off = 0xAE,
    display_on = 0xAF,
    page_address = 0xB0,
    common_direction = 0xC0,
    serial_read_status = 0xFC,
    serial_read_ram = 0xFD
};

constexpr std::uint8_t with(Command command, int setting) {
    return static_cast<std::uint8_t>(command | setting);
}

class St756x : public Driver {
public:
    St756x(const recipes::Module& module, recipes::BusKind bus, fixtures::Socket& socket)
        : module_(module), socket_(socket), bus_(socket.bus()), is_parallel_(recipes::is_parallel(bus)),
          can_read_(bus_.can_read() && (is_parallel_ || module.controller.chip == recipes::Chip::st7567a)) {}

    void start() override {
        const recipes::Mounting& mounting = module_.controller.mounting;
        const recipes::Regulator& regulator = module_.controller.regulator;
        bus_.command({with(bias, regulator.bias_select), with(segment_direction, mounting.mirror_columns),
                      with(common_direction, mounting.mirror_rows ? 0x08 : 0), with(inverse, mounting.inverted),
                      all_points_normal, start_line, with(regulator_ratio, static_cast<int>(regulator.ratio * 2) - 6),
                      volume, static_cast<std::uint8_t>(regulator.volume)});
        // The booster, then the regulator, then the followers: each needs the one before it to have risen.
        for (const int circuits : {0b100, 0b110, 0b111}) {
            bus_.command({with(power_control, circuits)});
            socket_.wait(20ms);
        }
        show(blank_picture(module_.panel));
        bus_.command({display_on});
    }

    void show(const recipes::Picture& picture) override {
        for (int page = 0; page * 8 < picture.rows; ++page) {
            go_to(page, module_.controller.mounting.first_column);
            bus_.write(Register::data, page_of(picture, page));
        }
    }

    void release_all(bool released) override {
        bus_.command({with(inverse, module_.controller.mounting.inverted != released)});
    }

    void sleep() override {
        // Together these are power save, which drains the booster. Cutting VDD first leaves DC across the glass.
        bus_.command({display_off, all_points_on});
    }

    std::optional<Status> status() override {
        constexpr std::uint8_t off_flag = 0x20;
        constexpr std::uint8_t busy_or_in_reset = 0x90;
        if (!can_read_)
            return std::nullopt;
        // A bus that is stuck reads the same both times.
        bus_.command({display_off});
        const std::uint8_t off = read_status();
        bus_.command({display_on});
        const std::uint8_t on = read_status();
        return Status{((on ^ off) & off_flag) != 0 && ((on | off) & busy_or_in_reset) == 0,
                      say("controller.status", "The status reads {:#04x} with the display on, and {:#04x} with it off.",
                          on, off)};
    }

    std::vector<Bytes> echo(fixtures::ByteSpan bytes) override {
        if (!can_read_)
            return {};
        if (!is_parallel_) {
            go_to(0, 0);
            bus_.write(Register::data, bytes);
            go_to(0, 0);
            return {bus_.query(serial_read_ram, 0, Register::data, bytes.size())};
        }
        // A bad data pin would garble an address command too. A reset rewinds the address, and keeps the RAM.
        reset();
        bus_.write(Register::data, bytes);
        reset();
        Bytes read = bus_.read(Register::data, bytes.size() + 1);
        read.erase(read.begin());  // the first read only fills the bus holder
        start();
        return {read};
    }

private:
    void go_to(int page, int column) {
        bus_.command({with(page_address, page), with(column_high, column >> 4), with(column_low, column & 0x0F)});
    }

    std::uint8_t read_status() {
        return (is_parallel_ ? bus_.read(Register::command, 1)
                             : bus_.query(serial_read_status, 0, Register::command, 1))
            .front();
    }

    void reset() {
        using fixtures::Line;
        socket_.play(std::array<fixtures::Cue, 4>{fixtures::SetLine{Line::reset, true}, fixtures::Pause{100us},
                                                  fixtures::SetLine{Line::reset, false}, fixtures::Pause{100us}});
    }

    const recipes::Module& module_;
    fixtures::Socket& socket_;
    fixtures::Bus& bus_;
    bool is_parallel_;
    bool can_read_;
};

}  // namespace

std::unique_ptr<Driver> make_st756x(const recipes::Module& module, recipes::BusKind bus, fixtures::Socket& socket) {
    return std::make_unique<St756x>(module, bus, socket);
}

}  // namespace lcmqa::drivers
