#include "app/station/sequence/steps.hpp"
#include "fixtures/bench_error.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace lcmqa::station {
namespace {

using fixtures::BenchError;
using fixtures::Duration;
using fixtures::Reading;
using recipes::Corner;
using recipes::Rail;

bool is_metered(Session& session, Rail rail) {
    return session.bench.rails() && session.bench.rails()->is_metered(rail);
}

struct Current {
    Reading milliamps;
    bool is_beyond_range = false;
};

/// The sum over these rails. Nothing unless each has a meter.
std::optional<Current> current_in(Session& session, const std::vector<Rail>& rails) {
    if (!std::ranges::all_of(rails, [&](Rail rail) { return is_metered(session, rail); }))
        return std::nullopt;
    Current sum;
    for (const auto& [rail, reading] : session.bench.rails()->measure(rails)) {
        sum.milliamps = {sum.milliamps.value + reading.milliamps.value,
                         std::hypot(sum.milliamps.uncertainty, reading.milliamps.uncertainty)};
        sum.is_beyond_range |= reading.is_beyond_range();
    }
    session.unit.watch();
    return sum;
}

std::vector<Rail> logic_rails(const recipes::Module& module) {
    std::vector<Rail> rails;
    for (const recipes::LogicSupply& logic : module.supplies)
        rails.push_back(logic.rail);
    return rails;
}

StepResult judge_current(Session& session, const Step& step, const std::vector<Rail>& rails, const std::string& how) {
    const std::optional<Current> current = current_in(session, rails);
    if (!current)
        return ask_to_measure(session, step, how);
    // A dead or unpowered module reads 0, but none gives current back.
    if (current->milliamps.value < -2 * current->milliamps.uncertainty - 1e-3)
        throw BenchError(fmt::format("The current reads {:.4f} mA. Check that the meter's two shunt leads are not "
                                     "swapped, and 'socket_ua_per_v' in the bench file.",
                                     current->milliamps.value));
    const double scale = step.unit == recipes::Unit::microampere ? 1000 : 1;
    StepResult result = judge_reading(step, {current->milliamps.value * scale, current->milliamps.uncertainty * scale});
    if (current->is_beyond_range && result.outcome != StepOutcome::fail)
        throw BenchError("The current is beyond the meter's range. Fit a smaller shunt.");
    return result;
}

std::string with_typical_supplies(const Session& session) {
    return "With " + describe_supplies(session.module, Corner::typical);
}

/// An empty socket looks like an open backlight, and must not count against a supplier.
void require_module(Session& session) {
    constexpr double least_ma = 0.5e-3;
    const std::optional<Current> current = current_in(session, logic_rails(session.module));
    const bool is_there = current ? current->milliamps.value > least_ma + current->milliamps.uncertainty
                                  : ask(session, "The backlight takes no current. Is the module seated in its socket?");
    if (!is_there)
        throw BenchError("Nothing in the socket draws current. Seat the module, then test again.");
}

std::optional<std::string> backlight_fault(Session& session, const fixtures::RailState& state) {
    const recipes::Backlight& backlight = *session.module.backlight;
    const bool takes_current = state.milliamps >= 0.1 * backlight.milliamps;
    const bool has_all_the_voltage = state.volts >= 0.9 * backlight.volts;
    if (!takes_current && !has_all_the_voltage)
        throw BenchError(
            fmt::format("Only {:.2f} V reach the backlight, and no current. Check the supply's lead and the "
                        "backlight's switch.",
                        state.volts));
    if (!takes_current) {
        require_module(session);
        return fmt::format("The backlight is open: it takes no current at {:.2f} V.", state.volts);
    }
    if (state.volts < 0.25 * backlight.volts)
        return fmt::format("The backlight is shorted: it stands at {:.2f} V with {:.1f} mA.", state.volts,
                           state.milliamps);
    if (backlight.drive == recipes::BacklightDrive::voltage || !is_metered(session, Rail::backlight) ||
        std::abs(state.milliamps - backlight.milliamps) <= 0.1 * backlight.milliamps)
        return std::nullopt;
    if (state.volts < backlight.volts - 0.15)
        throw BenchError(
            fmt::format("The backlight gets {:.1f} mA where {} mA was set. Check the supply's current limit.",
                        state.milliamps, backlight.milliamps));
    return fmt::format("The backlight takes only {:.1f} mA of {} mA, even at {:.2f} V.", state.milliamps,
                       backlight.milliamps, state.volts);
}

/// A probe that has come off reads 0 V, as a dead converter does.
std::optional<StepResult> doubt_about_no_voltage(Session& session, const Step& step) {
    fixtures::Voltmeter& voltmeter = *session.bench.voltmeter();
    if (step.voltage.probe == recipes::Probe::vee && voltmeter.reaches(recipes::Probe::v0)) {
        if (voltmeter.read(recipes::Probe::v0).value < -0.5)
            throw BenchError("VEE reads 0 V, but V0, which is made from it, is there. Check the probe for VEE.");
        return std::nullopt;
    }
    return result_of(step.heading, StepOutcome::review,
                     fmt::format("{} reads 0 V. If the module shows a picture, the probe is loose.",
                                 text::name_of(step.voltage.probe)));
}

StepResult check_shorts(Session& session, const Step& step) {
    if (session.unit.probe(Duration(step.wait_ms)))
        return result_of(step.heading, StepOutcome::pass);
    const std::string question =
        fmt::format("Try the module with {}, limited to {} mA. Does the current stay below that?",
                    describe_supplies(session.module, Corner::typical), session.module.supplies.front().limit_ma);
    session.unit.on();
    try {
        if (!ask(session, question))
            throw Shorted("The operator found a supply shorted.");
    } catch (...) {
        session.unit.bar_power();
        throw;
    }
    return result_of(step.heading, StepOutcome::pass, "The operator found no short.");
}

StepResult check_timing(Session& session, const Step& step) {
    const recipes::TimedInterval& interval = step.interval;
    const std::string remedy = "Check the recipe's waits, and the adapter board's capacitor and drain resistor.";
    const auto is_seen = [&](recipes::PowerEvent event) {
        return is_measured(event) ? is_metered(session, crossing_of(event)->rail) : session.unit.driver() != nullptr;
    };
    const auto& record = interval.in_power_up ? session.unit.power_up() : session.unit.power_down();
    if (!record)
        session.unit.on();
    if (!record && !interval.in_power_up)
        session.unit.off();
    if (!is_seen(interval.from) || !is_seen(interval.to))
        return blame_bench(session,
                           ask_to_measure(session, step,
                                          fmt::format("With an oscilloscope, the time from '{}' to '{}'",
                                                      text::name_of(interval.from), text::name_of(interval.to))),
                           remedy);
    const auto time = time_between(record.value(), interval.from, interval.to);
    return blame_bench(session,
                       time ? judge_reading(step, {time->middle().count(), time->doubt().count()})
                            : result_of(step.heading, StepOutcome::fail,
                                        "The rail had not reached its level when the sequence ended."),
                       remedy);
}

StepResult check_supply_current(Session& session, const Step& step) {
    session.unit.on();
    session.unit.show(step.pattern);
    return judge_current(session, step, logic_rails(session.module),
                         fmt::format("{} and the '{}' pattern, the current of the logic supplies",
                                     with_typical_supplies(session), text::name_of(step.pattern)));
}

StepResult check_sleep_current(Session& session, const Step& step) {
    session.unit.on();
    session.unit.sleep();
    session.unit.wait(Duration(step.wait_ms));
    return judge_current(session, step, logic_rails(session.module),
                         with_typical_supplies(session) +
                             " and the controller asleep, the current of the logic supplies");
}

StepResult check_voltage(Session& session, const Step& step) {
    const recipes::ProbedVoltage& wanted = step.voltage;
    session.unit.on();
    fixtures::Voltmeter* voltmeter = session.bench.voltmeter();
    StepResult result;
    if (voltmeter && voltmeter->reaches(wanted.probe) && (!wanted.below_vdd || is_metered(session, Rail::vdd))) {
        Reading reading = voltmeter->read(wanted.probe);
        if (constexpr double none_v = 0.1; std::abs(reading.value) < none_v && !wanted.set_by_bench)
            if (auto doubt = doubt_about_no_voltage(session, step))
                return *std::move(doubt);
        if (wanted.below_vdd) {
            const Reading vdd = session.bench.rails()->measure(std::array{Rail::vdd}).at(Rail::vdd).volts;
            reading = {vdd.value - reading.value, std::hypot(vdd.uncertainty, reading.uncertainty)};
        }
        result = judge_reading(step, {reading.value * wanted.scale, reading.uncertainty * wanted.scale});
    } else {
        const std::string pin(text::name_of(wanted.probe));
        result = ask_to_measure(
            session, step,
            fmt::format("{}, {}the voltage {}", with_typical_supplies(session),
                        wanted.scale == 1 ? "" : fmt::format("{} times ", wanted.scale),
                        wanted.below_vdd ? "from " + pin + " up to VDD" : "of " + pin + " against ground"));
    }
    return wanted.set_by_bench ? blame_bench(session, result, "Set the adapter board's potentiometer, then test again.")
                               : result;
}

StepResult check_backlight(Session& session, const Step& step) {
    session.unit.on();
    // LEDs on leads of their own light even when the flex is out of its socket.
    if (is_metered(session, Rail::vdd) && session.module.supplies.size() == 1)
        require_module(session);
    StepResult result = result_of(step.heading, StepOutcome::pass);
    if (const auto& state = session.unit.backlight(); !state)
        result = ask_to_confirm(session, step, "Does the backlight light when it is driven?");
    else if (const auto fault = backlight_fault(session, *state))
        result = result_of(step.heading, StepOutcome::fail, *fault);
    session.backlight_is_dead = result.outcome == StepOutcome::fail;
    return result;
}

std::string with_backlight_driven(const Session& session) {
    const recipes::Backlight& backlight = *session.module.backlight;
    return backlight.drive == recipes::BacklightDrive::current
               ? fmt::format("With {} mA through the backlight", backlight.milliamps)
               : fmt::format("With {} V across the backlight", backlight.volts);
}

StepResult check_backlight_current(Session& session, const Step& step) {
    session.unit.on();
    return judge_current(session, step, {Rail::backlight}, with_backlight_driven(session) + ", its current");
}

StepResult check_backlight_voltage(Session& session, const Step& step) {
    session.unit.on();
    if (!is_metered(session, Rail::backlight))
        return ask_to_measure(session, step, with_backlight_driven(session) + ", its voltage");
    return judge_reading(step, session.bench.rails()->measure(std::array{Rail::backlight}).at(Rail::backlight).volts);
}

const Runners electrical_runners{{"shorts", check_shorts},
                                 {"timing", check_timing},
                                 {"supply_current", check_supply_current},
                                 {"sleep_current", check_sleep_current},
                                 {"voltage", check_voltage},
                                 {"backlight", check_backlight},
                                 {"backlight_current", check_backlight_current},
                                 {"backlight_voltage", check_backlight_voltage}};

}  // namespace

void require_seated(Session& session) {
    if (std::ranges::all_of(logic_rails(session.module), [&](Rail rail) { return is_metered(session, rail); })) {
        session.unit.on();
        require_module(session);
    }
}

}  // namespace lcmqa::station
