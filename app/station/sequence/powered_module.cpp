#include "app/station/sequence/powered_module.hpp"

#include "fixtures/bench_error.hpp"

#include <spdlog/spdlog.h>

namespace lcmqa::station {
namespace {

using fixtures::BenchError;
using fixtures::Cue;
using fixtures::Duration;
using fixtures::Line;
using recipes::PowerEvent;
using recipes::Rail;
using recipes::Unit;

/// What the adapter can do on its own, and so with its own clock's timing.
std::optional<Cue> cue_for(const recipes::PowerAction& action) {
    using fixtures::SetLine;
    using enum PowerEvent;
    switch (const PowerEvent event = action.event) {
    case vdd_on:
    case vdd_off:
        return SetLine{Line::vdd, event == vdd_on};
    case vddio_on:
    case vddio_off:
        return SetLine{Line::vddio, event == vddio_on};
    case signals_on:
    case signals_off:
        return SetLine{Line::translators, event == signals_on};
    case reset_low:
    case reset_high:
        return SetLine{Line::reset, event == reset_low};
    case wait:
        return fixtures::Pause{Duration(action.wait_ms)};
    default:
        return std::nullopt;
    }
}

/// Each run of actions that the adapter can do in one go, and each other action alone.
std::vector<std::span<const recipes::PowerAction>> parts_of(const recipes::PowerSequence& sequence) {
    std::vector<std::span<const recipes::PowerAction>> parts;
    for (const recipes::PowerAction& action : sequence.actions) {
        if (!parts.empty() && cue_for(parts.back().back()) && cue_for(action))
            parts.back() = {parts.back().data(), parts.back().size() + 1};
        else
            parts.emplace_back(&action, 1);
    }
    return parts;
}

}  // namespace

PoweredModule::PoweredModule(const recipes::Module& module, fixtures::Bench& bench, Operator& person,
                             std::stop_token stop)
    : module_(module), bench_(bench), person_(person), stop_(std::move(stop)),
      driver_(bench.socket() ? drivers::make_driver(module, bench.interface().bus, *bench.socket()) : nullptr) {}

PoweredModule::~PoweredModule() {
    try {
        off();
    } catch (const std::exception& error) {
        spdlog::warn("The power was cut without its sequence: {}", error.what());
    }
}

void PoweredModule::have_done(const Message& task, const Message& question) {
    if (declined_.contains(task.english()) || person_.ask_yes_or_no(text::sentences({task, question})) != true) {
        declined_.insert(task.english());
        throw Unanswered(say("power.not_done", "Nobody did this: {}", task));
    }
}

void PoweredModule::have_set_by_hand(Rail rail, double volts, double milliamps) {
    if (bench_.rails()->is_supplied(rail) || set_by_hand_v_[rail] == volts)
        return;
    // A supply that is on when the LEDs' switch closes empties its capacitor into them.
    have_done(say("power.set_supply", "Set the supply for {} to {}, limited to {}.", fixtures::in_words(rail),
                  describe(volts, Unit::volt), describe(milliamps, Unit::milliampere)),
              rail == Rail::backlight ? say("power.ask_set_and_off", "Is it set, with its output off?")
                                      : say("power.ask_set_and_on", "Is it set, and on?"));
    set_by_hand_v_[rail] = volts;
}

void PoweredModule::prepare_supplies(recipes::Corner corner) {
    // Keeps VDDIO below VDD whatever the supply's tolerance and the shunts' drops are.
    constexpr double headroom_v = 0.08;
    for (const recipes::LogicSupply& logic : module_.supplies) {
        double volts = logic.volts_at(corner);
        if (logic.rail == Rail::vddio)
            volts = std::min(volts, full_v_.at(Rail::vdd) - headroom_v);
        bench_.rails()->prepare(logic, volts);
        have_set_by_hand(logic.rail, volts, logic.limit_ma);
        full_v_[logic.rail] = volts;
    }
}

void PoweredModule::require_sound(const recipes::LogicSupply& logic, fixtures::RailState state) {
    const double full_v = full_v_.at(logic.rail);
    const std::string_view name = text::name_of(logic.rail);
    const bool sags = state.volts < 0.9 * full_v;
    if (state.milliamps >= 0.9 * logic.limit_ma || (sags && state.milliamps >= 0.3 * logic.limit_ma)) {
        cut();
        throw Shorted(say("power.shorted",
                          "{} is shorted: it drew {:.1f} mA, and stood at {:.2f} V of {:.2f} V. The rails were cut.",
                          name, state.milliamps, state.volts, full_v));
    }
    if (sags || state.volts > std::min(1.05 * full_v, logic.absolute_max_v.value + 0.01)) {
        cut();
        throw BenchError(say("power.wrong_level",
                             "{} stood at {:.2f} V where {:.2f} V was set, and was cut. Check the supply, its "
                             "lead, and the rail's switch.",
                             name, state.volts, full_v));
    }
}

bool PoweredModule::probe(Duration time) {
    if (!driver_)
        return false;
    off();
    prepare_supplies(recipes::Corner::typical);
    watch();
    bool sees_all = true;
    // VDDIO is never on without a sound VDD.
    for (std::size_t count = 1; count <= module_.supplies.size(); ++count) {
        const auto supplies = std::span(module_.supplies).first(count);
        const auto states = bench_.rails()->probe(supplies, time);
        for (const recipes::LogicSupply& logic : supplies) {
            if (const auto& state = states.at(logic.rail))
                require_sound(logic, *state);
            else
                sees_all = false;
        }
    }
    return sees_all;
}

void PoweredModule::act_from_host(PowerEvent event) {
    if (event == PowerEvent::start)
        driver_->start();
    else if (event == PowerEvent::sleep)
        driver_->sleep();
    else if (event == PowerEvent::backlight_on)
        backlight_ = bench_.rails()->light(*module_.backlight, [this] {
            set_by_hand_v_.erase(Rail::backlight);
            have_done(say("power.turn_backlight_on", "Turn the backlight's supply on."),
                      say("power.ask_on", "Is it on?"));
        });
    else
        bench_.rails()->darken();
    bench_.socket()->wait({});
}

void PoweredModule::run_part(std::span<const recipes::PowerAction> part, PowerRecord& record) {
    if (!cue_for(part.front())) {
        act_from_host(part.front().event);
        record.actions[part.front().event] = moment_on(bench_.clock());
        return;
    }
    std::vector<Cue> cues;
    for (const recipes::PowerAction& action : part)
        cues.push_back(*cue_for(action));
    const fixtures::Recording recording = bench_.rails()->record(cues, module_.supplies);
    for (std::size_t i = 0; i < part.size(); ++i)
        record.actions[part[i].event] = recording.moments[i];
    for (const auto& [rail, samples] : recording.samples)
        record.samples[rail].insert(record.samples[rail].end(), samples.begin(), samples.end());
}

void PoweredModule::on(recipes::Corner corner) {
    if (!driver_ || corner_ == corner)
        return;
    if (is_barred_)
        throw Unanswered(say("power.barred", "Nobody confirmed that the module has no short, so it stays off."));
    off();
    prepare_supplies(corner);
    if (module_.backlight)
        have_set_by_hand(Rail::backlight, module_.backlight->volts, module_.backlight->milliamps);
    watch();

    is_live_ = true;
    PowerRecord record{.full_v = full_v_};
    for (const auto part : parts_of(module_.plan.power_up))
        run_part(part, record);
    for (const recipes::LogicSupply& logic : module_.supplies)
        if (const auto state = bench_.rails()->glance(logic.rail))
            require_sound(logic, *state);
    // A failure just outside the vendor's range would be no fault of the unit.
    if (corner != recipes::Corner::typical)
        for (const recipes::LogicSupply& logic : module_.supplies)
            bench_.rails()->trim(logic);
    bench_.rails()->arm_alert(module_.supplies);
    if (!power_up_)
        power_up_ = record;
    corner_ = corner;
}

void PoweredModule::off() {
    if (!is_live_)
        return;
    // A supply or a meter that has gone must not keep the module from the rest of its sequence.
    PowerRecord record{.full_v = full_v_};
    std::exception_ptr failure;
    for (const auto part : parts_of(module_.plan.power_down)) {
        try {
            run_part(part, record);
        } catch (...) {
            failure = failure ? failure : std::current_exception();
            // The glass needs its time to discharge, even if the adapter can no longer count it.
            for (const recipes::PowerAction& action : part) {
                if (action.event == PowerEvent::vdd_off || action.event == PowerEvent::vddio_off)
                    break;
                bench_.clock().wait(Duration(action.wait_ms));
            }
        }
    }
    if (failure) {
        cut();
        std::rethrow_exception(failure);
    }
    if (!power_down_)
        power_down_ = record;
    is_live_ = false;
    corner_.reset();
}

void PoweredModule::cut() {
    bench_.cut();
    was_cut_ = true;
    is_live_ = false;
    corner_.reset();
}

void PoweredModule::bar_power() {
    is_barred_ = true;
    if (is_live_)
        cut();
}

std::vector<fixtures::Bytes> PoweredModule::echo(fixtures::ByteSpan bytes) {
    // A driver may restart the booster for this, and its inrush is no short.
    bench_.rails()->mask_alert();
    std::vector<fixtures::Bytes> echoes = driver_->echo(bytes);
    bench_.rails()->arm_alert(module_.supplies);
    return echoes;
}

void PoweredModule::sleep() {
    if (driver_)
        driver_->sleep();
    corner_.reset();
}

void PoweredModule::show(recipes::Pattern pattern) {
    show(draw(pattern, module_.panel));
}

void PoweredModule::show(const recipes::Picture& picture) {
    if (!driver_)
        return;
    driver_->show(picture);
    wait(Duration(module_.plan.settle_ms));
}

void PoweredModule::show_until_still(recipes::Pattern pattern) {
    show(pattern);
    wait(Duration(2 * module_.plan.settle_ms));
}

void PoweredModule::watch() {
    if (stop_.stop_requested())
        throw Stopped();
    if (!driver_)
        return;
    const auto lines = bench_.socket()->play(
        std::array<Cue, 2>{fixtures::SenseLine{Line::alert}, fixtures::SenseLine{Line::lid_open}});
    if (lines[0].yes && is_live_) {
        const std::optional<Rail> rail = bench_.rails()->alerted_rail();
        cut();
        if (!rail)
            throw BenchError(say("power.stray_alert",
                                 "The alert line is on, but no meter raised it. Check that wire and its pull-up."));
        throw Shorted(say("power.over_current", "{} rose to its current limit during the test. The rails were cut.",
                          text::name_of(*rail)));
    }
    if (lines[1].yes && !lid_may_open_)
        throw BenchError(say("lid.is_open", "The lid is open. Close it, then test again."));
}

bool PoweredModule::is_lid_open() {
    return driver_ && bench_.socket()->play(std::array<Cue, 1>{fixtures::SenseLine{Line::lid_open}}).front().yes;
}

void PoweredModule::wait_for_lid() {
    // Longer than a switch bounces.
    constexpr Duration between_looks{150};
    if (is_lid_open())
        person_.instruct(say("lid.shut_to_start", "Put the unit in, and shut the lid to start."));
    for (int shut = 0; shut < 2; shut = is_lid_open() ? 0 : shut + 1) {
        if (stop_.stop_requested())
            throw Stopped();
        bench_.clock().wait(between_looks);
    }
}

void PoweredModule::have_lid_shut() {
    if (!lid_may_open_)
        return;
    while (is_lid_open())
        if (person_.ask_yes_or_no(say("lid.ask_shut", "Shut the lid. Is it shut?")) != true)
            throw Unanswered(say("lid.left_open", "The lid was left open."));
    lid_may_open_ = false;
}

void PoweredModule::wait(Duration time) {
    constexpr Duration between_looks{25};
    if (!driver_)
        return;
    bench_.socket()->wait({});
    const Duration end = bench_.clock().now() + time;
    do {
        watch();
        bench_.clock().wait(std::min(between_looks, end - bench_.clock().now()));
    } while (bench_.clock().now() < end - Duration(1e-6));
}

}  // namespace lcmqa::station
