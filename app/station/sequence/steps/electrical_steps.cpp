#include "app/station/sequence/measure.hpp"
#include "fixtures/bench_error.hpp"

#include <algorithm>
#include <cmath>

namespace lcmqa::station {
namespace {

using fixtures::BenchError;
using fixtures::Current;
using fixtures::Duration;
using fixtures::Reading;
using fixtures::Voltage;
using recipes::Corner;
using recipes::Rail;

bool is_metered(Session& session, Rail rail) {
    return session.bench.find<fixtures::RailMonitor>(rail) != nullptr;
}

Current logic_current(const recipes::Module& module) {
    Current current;
    for (const recipes::LogicSupply& logic : module.supplies)
        current.rails.push_back(logic.rail);
    return current;
}

StepResult judge_current(Session& session, const Step& step, const Current& wanted, const Message& how,
                         const std::function<void()>& prepare = {}) {
    const double scale = step.unit == recipes::Unit::microampere ? 1000 : 1;
    const Reading current = measure(session, step, wanted, how, scale, prepare);
    // A dead or unpowered module reads 0, but none gives current back.
    if (current.value < -2 * current.uncertainty - 1e-3 * scale)
        throw BenchError(say("electrical.negative_current",
                             "The current reads {:.4f} mA. Check that the meter's two shunt leads are not "
                             "swapped, and 'socket_ua_per_v' in the bench file.",
                             current.value / scale));
    StepResult result = judge_reading(step, current);
    if (current.is_beyond_range && result.outcome != StepOutcome::fail)
        throw BenchError(
            say("electrical.beyond_range", "The current is beyond the meter's range. Fit a smaller shunt."));
    return result;
}

Message with_typical_supplies(const Session& session) {
    return say("electrical.with_supplies", "With {}", describe_supplies(session.module, Corner::typical));
}

bool is_seated(Session& session) {
    const Current wanted = logic_current(session.module);
    fixtures::CurrentMeter* meter = session.bench.wired(wanted);
    if (!meter)
        return ask(session,
                   say("electrical.ask_seated", "The backlight takes no current. Is the module seated in its socket?"));
    const Reading current = meter->read(wanted);
    session.unit.watch();
    return current.value > Current::nothing + current.uncertainty;
}

/// An empty socket looks like an open backlight, and must not count against a supplier.
void require_module(Session& session) {
    if (!is_seated(session))
        throw BenchError(
            say("electrical.empty_socket", "Nothing in the socket draws current. Seat the module, then test again."));
}

std::optional<Message> backlight_fault(Session& session, const fixtures::RailState& state) {
    const recipes::Backlight& backlight = *session.module.backlight;
    const bool takes_current = state.milliamps >= 0.1 * backlight.milliamps;
    const bool has_all_the_voltage = state.volts >= 0.9 * backlight.volts;
    if (!takes_current && !has_all_the_voltage)
        throw BenchError(say("backlight.not_reached",
                             "Only {:.2f} V reach the backlight, and no current. Check the supply's lead and the "
                             "backlight's switch.",
                             state.volts));
    if (!takes_current) {
        require_module(session);
        return say("backlight.open", "The backlight is open: it takes no current at {:.2f} V.", state.volts);
    }
    if (state.volts < 0.25 * backlight.volts)
        return say("backlight.shorted", "The backlight is shorted: it stands at {:.2f} V with {:.1f} mA.", state.volts,
                   state.milliamps);
    if (backlight.drive == recipes::BacklightDrive::voltage || !is_metered(session, Rail::backlight) ||
        std::abs(state.milliamps - backlight.milliamps) <= 0.1 * backlight.milliamps)
        return std::nullopt;
    if (state.volts < backlight.volts - 0.15)
        throw BenchError(say("backlight.wrong_limit",
                             "The backlight gets {:.1f} mA where {} mA was set. Check the supply's current limit.",
                             state.milliamps, backlight.milliamps));
    return say("backlight.takes_too_little", "The backlight takes only {:.1f} mA of {} mA, even at {:.2f} V.",
               state.milliamps, backlight.milliamps, state.volts);
}

/// A probe that has come off reads 0 V, as a dead converter does.
std::optional<StepResult> doubt_about_no_voltage(Session& session, const Step& step, const Reading& reading) {
    const recipes::ProbedVoltage& wanted = step.voltage;
    fixtures::VoltageProbe* probe = session.bench.wired(Voltage{wanted.probe});
    if (!probe || reading.typed ||
        std::abs(wanted.below_vdd ? probe->read({wanted.probe}).value : reading.value / wanted.scale) >=
            Voltage::nothing)
        return std::nullopt;
    if (auto* other = session.bench.wired(Voltage{recipes::Probe::v0}); other && wanted.probe == recipes::Probe::vee) {
        if (other->read({recipes::Probe::v0}).value < -0.5)
            throw BenchError(say("electrical.vee_probe_off",
                                 "VEE reads 0 V, but V0, which is made from it, is there. Check the probe for VEE."));
        return std::nullopt;
    }
    return result_of(step.heading, StepOutcome::review,
                     say("electrical.no_voltage", "{} reads 0 V. If the module shows a picture, the probe is loose.",
                         text::name_of(wanted.probe)));
}

StepResult check_shorts(Session& session, const Step& step) {
    if (session.unit.probe(Duration(step.wait_ms)))
        return result_of(step.heading, StepOutcome::pass);
    const Message question =
        say("shorts.ask", "Try the module with {}, limited to {} mA. Does the current stay below that?",
            describe_supplies(session.module, Corner::typical), session.module.supplies.front().limit_ma);
    session.unit.on();
    try {
        if (!ask(session, question))
            throw Shorted(say("shorts.found", "The operator found a supply shorted."));
    } catch (...) {
        session.unit.bar_power();
        throw;
    }
    return result_of(step.heading, StepOutcome::pass, say("shorts.none_found", "The operator found no short."));
}

bool sees_interval(Session& session, const Step& step) {
    const auto is_seen = [&](recipes::PowerEvent event) {
        return !is_measured(event) || is_metered(session, crossing_of(event)->rail);
    };
    return drives_module(session, step) && is_seen(step.interval.from) && is_seen(step.interval.to);
}

/// Runs the sequence that holds the step's interval, unless it has been run.
const std::optional<PowerRecord>& record_for(Session& session, const Step& step) {
    const auto& record = step.interval.in_power_up ? session.unit.power_up() : session.unit.power_down();
    if (!record)
        session.unit.on();
    if (!record && !step.interval.in_power_up)
        session.unit.off();
    return record;
}

StepResult blame_sequence(const Session& session, StepResult result) {
    return blame_bench(session, std::move(result),
                       say("electrical.check_waits",
                           "Check the recipe's waits, and the adapter board's capacitor and drain resistor."));
}

StepResult check_timing(Session& session, const Step& step) {
    const auto time = time_between(record_for(session, step).value(), step.interval.from, step.interval.to);
    return blame_sequence(session, time
                                       ? judge_reading(step, {time->middle().count(), time->doubt().count()})
                                       : result_of(step.heading, StepOutcome::fail,
                                                   say("electrical.level_not_reached",
                                                       "The rail had not reached its level when the sequence ended.")));
}

StepResult timing_by_hand(Session& session, const Step& step) {
    record_for(session, step);
    return blame_sequence(session,
                          ask_to_measure(session, step,
                                         say("electrical.ask_time", "With an oscilloscope, the time from '{}' to '{}'",
                                             text::in_words(step.interval.from), text::in_words(step.interval.to))));
}

StepResult check_supply_current(Session& session, const Step& step) {
    return judge_current(session, step, logic_current(session.module),
                         say("electrical.ask_supply_current",
                             "{} and the '{}' pattern, the current of the logic supplies",
                             with_typical_supplies(session), text::in_words(step.pattern)),
                         [&] { session.unit.show(step.pattern); });
}

StepResult check_sleep_current(Session& session, const Step& step) {
    const auto fall_asleep = [&] {
        session.unit.sleep();
        session.unit.wait(Duration(step.wait_ms));
    };
    return judge_current(session, step, logic_current(session.module),
                         say("electrical.ask_sleep_current",
                             "{} and the controller asleep, the current of the logic supplies",
                             with_typical_supplies(session)),
                         fall_asleep);
}

StepResult check_voltage(Session& session, const Step& step) {
    const recipes::ProbedVoltage& wanted = step.voltage;
    const std::string_view pin = text::name_of(wanted.probe);
    Message what = wanted.below_vdd ? say("electrical.below_vdd", "the voltage from {} up to VDD", pin)
                                    : say("electrical.against_ground", "the voltage of {} against ground", pin);
    if (wanted.scale != 1)
        what = say("electrical.times", "{} times {}", wanted.scale, what);
    const Reading reading =
        measure(session, step, Voltage{wanted.probe, wanted.below_vdd},
                say("electrical.ask_voltage", "{}, {}", with_typical_supplies(session), what), wanted.scale);
    if (wanted.set_by_bench)
        return blame_bench(
            session, judge_reading(step, reading),
            say("electrical.set_potentiometer", "Set the adapter board's potentiometer, then test again."));
    return doubt_about_no_voltage(session, step, reading).value_or(judge_reading(step, reading));
}

StepResult check_backlight(Session& session, const Step& step) {
    session.unit.on();
    // LEDs on leads of their own light even when the flex is out of its socket.
    if (is_metered(session, Rail::vdd) && session.module.supplies.size() == 1)
        require_module(session);
    StepResult result = result_of(step.heading, StepOutcome::pass);
    if (const auto& state = session.unit.backlight(); !state)
        result = ask_to_confirm(session, step, say("backlight.ask", "Does the backlight light when it is driven?"));
    else if (const auto fault = backlight_fault(session, *state))
        result = result_of(step.heading, StepOutcome::fail, *fault);
    session.backlight_is_dead = result.outcome == StepOutcome::fail;
    return result;
}

Message with_backlight_driven(const Session& session) {
    const recipes::Backlight& backlight = *session.module.backlight;
    return backlight.drive == recipes::BacklightDrive::current
               ? say("electrical.with_backlight_ma", "With {} mA through the backlight", backlight.milliamps)
               : say("electrical.with_backlight_v", "With {} V across the backlight", backlight.volts);
}

StepResult check_backlight_current(Session& session, const Step& step) {
    return judge_current(session, step, {{Rail::backlight}},
                         say("electrical.its_current", "{}, its current", with_backlight_driven(session)));
}

StepResult check_backlight_voltage(Session& session, const Step& step) {
    return judge_reading(step,
                         measure(session, step, Voltage{Rail::backlight},
                                 say("electrical.its_voltage", "{}, its voltage", with_backlight_driven(session))));
}

const Runners electrical_runners{{"shorts", {check_shorts}},
                                 {"timing", {check_timing, sees_interval, timing_by_hand}},
                                 {"supply_current", {check_supply_current}},
                                 {"sleep_current", {check_sleep_current}},
                                 {"voltage", {check_voltage}},
                                 {"backlight", {check_backlight}},
                                 {"backlight_current", {check_backlight_current}},
                                 {"backlight_voltage", {check_backlight_voltage}}};

}  // namespace

void require_seated(Session& session) {
    if (session.bench.wired(logic_current(session.module))) {
        session.unit.on();
        require_module(session);
    }
}

}  // namespace lcmqa::station
