#pragma once

#include "recipes/citation.hpp"
#include "text/enum_names.hpp"

namespace lcmqa::recipes {

enum class Rail { vdd, vddio, backlight };
constexpr auto enum_names(Rail) {
    return text::names("VDD", "VDDIO", "backlight");
}

/// Where in their working range the logic supplies stand.
enum class Corner { min, typical, max };
constexpr auto enum_names(Corner) {
    return text::names("min", "typical", "max");
}
Message label_of(Corner corner);

/// A level above which the module may be damaged.
struct AbsoluteMaximum {
    double value = 0;
    Citation citation;
};

struct LogicSupply {
    Rail rail = Rail::vdd;
    double min_v = 0;
    double typical_v = 0;
    double max_v = 0;
    /// The bench supply's current limit. A module that reaches it is shorted.
    double limit_ma = 0;
    Citation citation;
    AbsoluteMaximum absolute_max_v;

    double volts_at(Corner corner) const {
        if (corner == Corner::typical)
            return typical_v;
        return corner == Corner::min ? min_v : max_v;
    }
};

/// Bare LEDs are driven by a current; a backlight with its own resistor, by a voltage.
enum class BacklightDrive { current, voltage };

/// Of the voltage and the current, one is the drive and the other its limit.
struct Backlight {
    BacklightDrive drive = BacklightDrive::current;
    double volts = 0;
    double milliamps = 0;
    Citation citation;
    AbsoluteMaximum absolute_max_ma;
};

}  // namespace lcmqa::recipes
