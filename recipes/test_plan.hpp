#pragma once

#include "recipes/limits.hpp"
#include "recipes/pattern.hpp"
#include "recipes/standard.hpp"
#include "recipes/step_kinds.hpp"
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

/// What a meter sees of a rail: it crosses a share of its voltage.
struct RailCrossing {
    PowerEvent event;
    /// The action that it follows from.
    PowerEvent cause;
    Rail rail;
    double share;
    bool rises;
};

/// Nothing for what the bench does.
constexpr std::optional<RailCrossing> crossing_of(PowerEvent event) {
    using enum PowerEvent;
    constexpr std::array<RailCrossing, 6> crossings{{{vdd_risen, vdd_on, Rail::vdd, 0.9, true},
                                                     {vdd_falling, vdd_off, Rail::vdd, 0.9, false},
                                                     {vdd_fallen, vdd_off, Rail::vdd, 0.1, false},
                                                     {vddio_risen, vddio_on, Rail::vddio, 0.9, true},
                                                     {vddio_falling, vddio_off, Rail::vddio, 0.9, false},
                                                     {vddio_fallen, vddio_off, Rail::vddio, 0.1, false}}};
    for (const RailCrossing& crossing : crossings)
        if (crossing.event == event)
            return crossing;
    return std::nullopt;
}

constexpr bool is_measured(PowerEvent event) {
    return crossing_of(event).has_value();
}

/// An action is its own cause.
constexpr PowerEvent cause_of(PowerEvent event) {
    return is_measured(event) ? crossing_of(event)->cause : event;
}

struct PowerAction {
    PowerEvent event = PowerEvent::wait;
    double wait_ms = 0;
};

struct PowerSequence {
    std::vector<PowerAction> actions;
    Citation citation;
};

/// A range over a mean can be above 100%.
constexpr double most_percent_of_mean = 300;

/// How a vendor sums up the luminance of nine points.
enum class Evenness { min_over_max, range_over_mean };
constexpr auto enum_names(Evenness) {
    return text::names("min / max", "(max - min) / mean");
}
Message label_of(Evenness formula);

/// Which way the light goes while a response is timed. `both` is the sum of the two times.
enum class Edge { darkening, brightening, both };
constexpr auto enum_names(Edge) {
    return text::names("darkening", "brightening", "both");
}
Message label_of(Edge edge);

inline Message describe(Edge edge) {
    return edge == Edge::both        ? say("edge.both", "there and back")
           : edge == Edge::darkening ? say("edge.darkening", "darkening")
                                     : say("edge.brightening", "brightening");
}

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

/// One line of the test. Its kind's keys say which of the fields it uses.
struct Step {
    RuleHeading heading;
    const StepKind* kind = &step_kinds().front();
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
    Message method;

    bool is(std::string_view kind_name) const { return kind == &step_kind(kind_name); }
    bool is_picture() const { return kind->place == StepPlace::picture; }
    bool is_of_qualification() const { return kind->place == StepPlace::qualification; }
    /// A wrong value is the bench's fault.
    bool is_of_bench() const { return kind->is_of_bench || voltage.set_by_bench; }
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
