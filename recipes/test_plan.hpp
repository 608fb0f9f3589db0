#pragma once

#include "recipes/limits.hpp"
#include "recipes/pattern.hpp"
#include "recipes/standard.hpp"
#include "recipes/supplies.hpp"

#include <cstdint>
#include <vector>

namespace lcmqa::recipes {

/// What happens in a power sequence: first what the bench does, then what its meters see.
enum class PowerEvent {
    vdd_on,
    vdd_off,
    vddio_on,
    vddio_off,
    /// The level translators: while they are off, no pin is driven.
    signals_on,
    signals_off,
    reset_low,
    reset_high,
    backlight_on,
    backlight_off,
    /// The driver's start-up commands.
    start,
    /// The driver's commands that stop the LCD drive.
    sleep,
    wait,
    // Up through 90% of the rail's voltage, down through 90%, and down through 10%.
    vdd_risen,
    vdd_falling,
    vdd_fallen,
    vddio_risen,
    vddio_falling,
    vddio_fallen
};
constexpr auto enum_names(PowerEvent) {
    return text::names("vdd on", "vdd off", "vddio on", "vddio off", "signals on", "signals off", "reset low",
                       "reset high", "backlight on", "backlight off", "start", "sleep", "wait", "vdd risen",
                       "vdd falling", "vdd fallen", "vddio risen", "vddio falling", "vddio fallen");
}
Message label_of(PowerEvent event);

constexpr bool is_measured(PowerEvent event) {
    return event > PowerEvent::wait;
}

/// The action that a measured event follows from. Any other event is its own cause.
constexpr PowerEvent cause_of(PowerEvent event) {
    using enum PowerEvent;
    if (event == vdd_risen || event == vddio_risen)
        return event == vdd_risen ? vdd_on : vddio_on;
    if (event == vdd_falling || event == vdd_fallen)
        return vdd_off;
    return is_measured(event) ? vddio_off : event;
}

struct PowerAction {
    PowerEvent event = PowerEvent::wait;
    double wait_ms = 0;
};

struct PowerSequence {
    std::vector<PowerAction> actions;
    Citation citation;
};

enum class Check {
    shorts,
    timing,
    status,
    identity,
    memory,
    supply_current,
    sleep_current,
    voltage,
    backlight,
    backlight_voltage,
    backlight_current,
    picture,
    function,
    luminance,
    uniformity,
    contrast,
    response,
    flicker,
    touch_ghosts,
    touch_coverage,
    touch_centre,
    touch_edge,
    /// Beyond any of the bench's instruments: a person measures it when a module is qualified.
    qualification
};
constexpr auto enum_names(Check) {
    return text::names("shorts", "timing", "status", "identity", "memory", "supply_current", "sleep_current", "voltage",
                       "backlight", "backlight_voltage", "backlight_current", "picture", "function", "luminance",
                       "uniformity", "contrast", "response", "flicker", "touch_ghosts", "touch_coverage",
                       "touch_centre", "touch_edge", "qualification");
}

constexpr bool is_touch(Check check) {
    return check >= Check::touch_ghosts && check <= Check::touch_edge;
}

/// These read the frames that the `picture` step took.
constexpr bool uses_capture(Check check) {
    return check >= Check::function && check <= Check::contrast;
}

/// How a vendor sums up the luminance of nine points.
enum class Evenness { min_over_max, range_over_mean };
constexpr auto enum_names(Evenness) {
    return text::names("min / max", "(max - min) / mean");
}

/// Which way the light goes while a response is timed. `both` is the sum of the two times.
enum class Edge { darkening, brightening, both };
constexpr auto enum_names(Edge) {
    return text::names("darkening", "brightening", "both");
}
Message label_of(Edge edge);

/// The module's pins that the bench's voltmeter reaches.
enum class Probe { v0, vee };
constexpr auto enum_names(Probe) {
    return text::names("V0", "VEE");
}

struct ProbedVoltage {
    Probe probe = Probe::v0;
    /// The value is VDD less the probe's voltage.
    bool below_vdd = false;
    double scale = 1;
    /// The adapter board sets it, so a wrong value is the bench's fault.
    bool set_by_bench = false;
};

struct TimedInterval {
    PowerEvent from = PowerEvent::wait;
    PowerEvent to = PowerEvent::wait;
    bool in_power_up = true;
};

/// One line of the test. Each check uses only some of the fields.
struct Step {
    RuleHeading heading;
    Check check = Check::shorts;
    std::optional<Unit> unit;
    Limits limits;
    Pattern pattern = Pattern::locate;
    Corner corner = Corner::typical;
    ProbedVoltage voltage;
    TimedInterval interval;
    Evenness formula = Evenness::min_over_max;
    Edge edge = Edge::both;
    std::vector<std::uint8_t> identity;
    /// Before the reading is taken.
    double wait_ms = 0;
    /// How a qualification value is measured.
    std::string method;
};

struct TestPlan {
    /// From a change of pattern until the liquid crystal has followed it.
    double settle_ms = 0;
    Citation settle_citation;
    PowerSequence power_up;
    PowerSequence power_down;
    std::vector<Step> steps;
};

}  // namespace lcmqa::recipes
