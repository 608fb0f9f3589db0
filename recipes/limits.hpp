#pragma once

#include "text/enum_names.hpp"
#include "text/quantity.hpp"

#include <optional>
#include <string>

namespace lcmqa::recipes {

enum class Unit {
    volt,
    milliampere,
    microampere,
    ohm,
    millisecond,
    millimetre,
    percent,
    candela_per_square_metre,
    ratio,
    degree,
    nanometre,
    /// One of the CIE 1931 coordinates x and y.
    chromaticity
};
constexpr auto enum_names(Unit) {
    return text::names("V", "mA", "µA", "Ω", "ms", "mm", "%", "cd/m²", ":1", "°", "nm", "xy");
}

/// A row of the vendor's table. With neither a minimum nor a maximum, a value is recorded without a verdict.
struct Limits {
    std::optional<double> min;
    std::optional<double> typical;
    std::optional<double> max;

    bool judges() const { return min || max; }
    bool operator==(const Limits&) const = default;
};

/// "0.0812 mA": four significant digits.
std::string describe(double value, Unit unit);

/// "5 to 5.4 V", "at most 0.15 mA", "typically 3 V" or "no limit".
Message describe(const Limits& limits, Unit unit);

/// A reading as it was typed, converted to `unit`: "120 µA", "0,12", "<0.1". Throws InputError with the cause.
text::Quantity read_quantity(std::string_view typed, Unit unit);

}  // namespace lcmqa::recipes
