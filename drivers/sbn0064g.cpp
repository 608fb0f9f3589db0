#include "drivers/families.hpp"

namespace lcmqa::drivers {
namespace {

using fixtures::Bytes;
using fixtures::ChipSelect;
using fixtures::Register;

enum Command : std::uint8_t {
    display_off = 0x3E,
    display_on = 0x3F,
    first_column = 0x40,
    first_page = 0xB8,
    first_line = 0xC0
};

constexpr std::size_t chip_columns = 64;
constexpr std::array chips{ChipSelect::first, ChipSelect::second};

/// Two chips side by side. The bus leaves each its busy time, so the busy flag is never polled.
class Sbn0064g : public Driver {
public:
    Sbn0064g(const recipes::Module& module, fixtures::Socket& socket) : module_(module), bus_(socket.bus()) {}

    void start() override {
        show(blank_picture(module_.panel));
        tell_both({first_line, display_on});
    }

    void show(const recipes::Picture& picture) override {
        for (const ChipSelect chip : chips) {
            const bool right_half = (chip == ChipSelect::second) != module_.controller.mounting.swap_halves;
            bus_.select(chip);
            for (int page = 0; page * 8 < picture.rows; ++page) {
                const Bytes bytes = page_of(picture, page);
                bus_.command({static_cast<std::uint8_t>(first_page + page), first_column});
                bus_.write(Register::data,
                           fixtures::ByteSpan(bytes).subspan(right_half ? chip_columns : 0, chip_columns));
            }
        }
    }

    void release_all(bool released) override { tell_both({released ? display_off : display_on}); }
    void sleep() override { tell_both({display_off}); }

    std::optional<Status> status() override {
        constexpr std::uint8_t is_off = 0x20;
        Status status{true};
        for (const ChipSelect chip : chips) {
            bus_.select(chip);
            bus_.command({display_off});
            const std::uint8_t off = bus_.read(Register::command, 1).front();
            bus_.command({display_on});
            const std::uint8_t on = bus_.read(Register::command, 1).front();
            status.as_expected &= off == is_off && on == 0;
            status.words = text::sentences(
                {status.words,
                 say("controller.chip_status", "Chip {} reads {:#04x} with the display on, and {:#04x} with it off.",
                     chip == ChipSelect::first ? 1 : 2, on, off)});
        }
        return status;
    }

    std::vector<Bytes> echo(fixtures::ByteSpan bytes) override {
        // A bad data pin would garble an address command too. After a whole row the column is back where it was.
        Bytes row(bytes.begin(), bytes.end());
        row.resize(chip_columns);
        std::vector<Bytes> echoes;
        for (const ChipSelect chip : chips) {
            bus_.select(chip);
            bus_.write(Register::data, row);
            const Bytes read = bus_.read(Register::data, bytes.size() + 1);
            echoes.emplace_back(read.begin() + 1, read.end());  // the first read only fills the output register
        }
        return echoes;
    }

private:
    void tell_both(std::initializer_list<std::uint8_t> commands) {
        for (const ChipSelect chip : chips) {
            bus_.select(chip);
            bus_.command(commands);
        }
    }

    const recipes::Module& module_;
    fixtures::Bus& bus_;
};

}  // namespace

std::unique_ptr<Driver> make_sbn0064g(const recipes::Module& module, fixtures::Socket& socket) {
    return std::make_unique<Sbn0064g>(module, socket);
}

}  // namespace lcmqa::drivers
