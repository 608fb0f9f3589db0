#include "drivers/data_pins.hpp"

#include <algorithm>

namespace lcmqa::drivers {
namespace {

constexpr int pins = 8;

bool bit_of(std::uint8_t byte, int pin) {
    return (byte >> pin & 1) != 0;
}

std::vector<Message> pin_faults(fixtures::ByteSpan read) {
    const auto is_stuck = [&](int pin) {
        return std::ranges::all_of(read, [&](std::uint8_t byte) { return bit_of(byte, pin) == bit_of(read[0], pin); });
    };
    std::vector<Message> faults;
    for (int pin = 0; pin < pins; ++pin) {
        if (is_stuck(pin)) {
            faults.push_back(
                bit_of(read[0], pin)
                    ? say("controller.pin_high", "D{} always reads 1: it is open, or shorted to VDD.", pin)
                    : say("controller.pin_low", "D{} always reads 0: it is open, or shorted to ground.", pin));
            continue;
        }
        for (int other = pin + 1; other < pins; ++other)
            if (std::ranges::all_of(read, [&](std::uint8_t byte) { return bit_of(byte, pin) == bit_of(byte, other); }))
                faults.push_back(say("controller.pins_joined", "D{} is shorted to D{}.", pin, other));
    }
    return faults;
}

}  // namespace

fixtures::Bytes walking_bits() {
    fixtures::Bytes bytes;
    for (const int background : {0x00, 0xFF})
        for (int pin = 0; pin < pins; ++pin)
            bytes.push_back(static_cast<std::uint8_t>(background ^ 1 << pin));
    return bytes;
}

std::optional<Message> echo_fault(fixtures::ByteSpan written, fixtures::ByteSpan read, bool parallel) {
    if (std::ranges::equal(written, read))
        return std::nullopt;
    if (std::ranges::count(read, read[0]) == std::ssize(read))
        return say("controller.echo_silent", "Every byte reads {:#04x}: the controller does not answer.", read[0]);
    if (const auto faults = pin_faults(read); parallel && !faults.empty())
        return text::sentences(faults);
    const auto [wrote, got] = std::ranges::mismatch(written, read);
    return say("controller.echo_differs", "Byte {} was written as {:#04x} and reads {:#04x}.", wrote - written.begin(),
               *wrote, *got);
}

}  // namespace lcmqa::drivers
