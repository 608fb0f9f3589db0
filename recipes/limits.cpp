#include "recipes/limits.hpp"

#include <fmt/core.h>

#include <cmath>

namespace lcmqa::recipes {
namespace {

std::string four_digits(double value) {
    // The general format turns to exponents outside this range, and operators do not read those.
    if (std::abs(value) >= 1000)
        return fmt::format("{:.0f}", value);
    return std::abs(value) < 1e-4 ? "0" : fmt::format("{:.4g}", value);
}

}  // namespace

std::string describe(double value, Unit unit) {
    return fmt::format("{}{}{}", four_digits(value), unit == Unit::ratio || unit == Unit::degree ? "" : " ",
                       text::name_of(unit));
}

Message describe(const Limits& limits, Unit unit) {
    if (limits.min && limits.max)
        return say("limits.between", "{} to {}", four_digits(*limits.min), describe(*limits.max, unit));
    if (limits.max)
        return say("limits.at_most", "at most {}", describe(*limits.max, unit));
    if (limits.min)
        return say("limits.at_least", "at least {}", describe(*limits.min, unit));
    return limits.typical ? say("limits.typically", "typically {}", describe(*limits.typical, unit))
                          : say("limits.none", "no limit");
}

text::Quantity read_quantity(std::string_view typed, Unit unit) {
    return text::read_quantity(typed, text::name_of(unit));
}

}  // namespace lcmqa::recipes
