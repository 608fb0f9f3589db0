#include "app/station/bench/check_bench.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/sequence/pictures/exposure.hpp"
#include "fixtures/instrument.hpp"
#include "fixtures/mpsse/adapter.hpp"
#include "fixtures/sim/simulator.hpp"
#include "fixtures/usb/usb_devices.hpp"
#include "recipes/catalogue.hpp"

#include <cmath>
#include <functional>
#include <set>

namespace lcmqa::station {
namespace {

using namespace fixtures;
using namespace std::chrono_literals;
using inspection::StepOutcome;
using recipes::Rail;

class BenchCheck {
public:
    BenchCheck(const BenchFile& file, Devices& devices, std::stop_token stop)
        : bench_(file, devices), stop_(std::move(stop)) {}

    std::vector<inspection::StepResult> run() {
        const bool has_adapter =
            bench_.file().adapter && attempt(say("check.adapter", "Adapter"), true, [&] { return open_adapter(); });
        if (bench_.file().adapter && wiring()[Line::lid_open].bit != 0)
            attempt(say("check.lid_switch", "Lid switch"), has_adapter, [&] { return check_lid(); });
        std::set<const RailMonitor*> sound;
        for (const Part& part : parts_of(bench_.file()))
            attempt(part.name, has_adapter || !part.connection.i2c_address, [&] {
                Instrument& instrument = bench_.open(part);
                const Message seen = instrument.check();
                if (auto* camera = dynamic_cast<Camera*>(&instrument))
                    return check_camera(*camera);
                const auto* meter = dynamic_cast<RailMonitor*>(&instrument);
                if (!meter)
                    return seen;
                const bool has_alert = !meter->serves(Rail::backlight) && wiring()[Line::alert].bit != 0;
                const Message with_alert = has_alert ? check_alert(*meter) : seen;
                sound.insert(meter);
                return with_alert;
            });
        for (const Rail rail : text::all_of<Rail>()) {
            const RailMonitor* meter = bench_.find<RailMonitor>(rail);
            Supply* supply = bench_.find<Supply>(rail);
            if (meter && supply)
                attempt(say("check.rail", "{} rail", in_words(rail)), sound.contains(meter),
                        [&] { return check_rail(*supply, *meter, rail); });
        }
        return results_;
    }

private:
    bool attempt(const Message& name, bool can_be_tried, const std::function<Message()>& check) {
        results_.push_back({.name = name, .outcome = StepOutcome::skipped});
        inspection::StepResult& result = results_.back();
        if (!can_be_tried || stop_.stop_requested()) {
            result.message = can_be_tried ? say("check.stopped", "The check was stopped.")
                                          : say("check.needs_failed_part", "It needs a part that failed.");
            return false;
        }
        try {
            result.message = check();
            result.outcome = StepOutcome::pass;
        } catch (const BenchError& error) {
            result.message = error.message();
            result.outcome = StepOutcome::error;
            bench_.cut();
        }
        return result.outcome == StepOutcome::pass;
    }

    const Wiring& wiring() const { return bench_.file().adapter->wiring; }
    std::string wire(Line line) const { return pin_name(side_of(line), wiring()[line].bit); }
    CueResult play(Cue cue) { return adapter_->play(std::array{std::move(cue)}).front(); }

    Message open_adapter() {
        adapter_ = &bench_.open_adapter();
        const Nanoseconds pin_write = adapter_->time_pin_write();
        if (pin_write < bench_.file().adapter->pin_write)
            throw BenchError(say("check.pin_write_short",
                                 "A pin write takes {:.0f} ns, so every pulse would be too short. Lower "
                                 "'pin_write_ns' in the bench file.",
                                 pin_write.count()));
        return say("check.adapter_works", "Both channels answer. A pin write takes {:.0f} ns, USB included.",
                   pin_write.count());
    }

    Message check_lid() {
        if (play(SenseLine{Line::lid_open}).yes)
            throw BenchError(say("check.lid_open", "The lid reads open. If it is shut, check its switch and {}.",
                                 wire(Line::lid_open)));
        return say("check.lid_shut", "The lid reads shut.");
    }

    Message check_alert(const RailMonitor& meter) {
        // With a limit below zero, even no current at all is too much.
        const auto results = adapter_->play(std::array<Cue, 9>{
            meter.set_mode(RailMonitor::Mode::both), SenseLine{Line::alert}, meter.set_alert(-1), Pause{10ms},
            SenseLine{Line::alert}, meter.set_alert(std::nullopt), Pause{10ms}, meter.read_alert(), Pause{1ms}});
        if (results[1].yes || !results[4].yes)
            throw BenchError(say("check.alert_wire", "{} Check the wire from its ALERT pin to {}, and the pull-up.",
                                 results[1].yes ? say("check.alert_always_on", "Its alert is always on.")
                                                : say("check.alert_missing", "Its alert does not arrive."),
                                 wire(Line::alert)));
        return say("check.alert_works", "It answers, and its alert arrives.");
    }

    double volts_after(const RailMonitor& meter, Duration time) {
        play(meter.set_mode(RailMonitor::Mode::both));
        adapter_->wait(time);
        return meter.volts(play(meter.read_volts()));
    }

    Message check_rail(Supply& supply, const RailMonitor& meter, Rail rail) {
        const Line line = switch_of(rail);
        const int channel = supply.channel_of(rail);
        supply.set(rail, Supply::trial);
        adapter_->set(line, true);
        supply.enable(rail, true);
        const double closed_v = volts_after(meter, 500ms);
        const RailState output = supply.output(rail);
        if (output.milliamps > Supply::trial.milliamps / 2)
            throw BenchError(
                say("check.rail_loaded",
                    "It draws current with the socket empty. Take the module out, or look for a short to ground."));
        if (std::abs(closed_v - Supply::trial.volts) > 0.05)
            throw BenchError(say("check.rail_not_reached",
                                 "The supply's channel {} gives {:.2f} V, and the meter sees {:.2f} V. Check that "
                                 "channel's leads, the switch on {}, and the meter's VBUS wire.",
                                 channel, output.volts, closed_v, wire(line)));
        const Message socket = check_socket_current(meter, closed_v);
        adapter_->set(line, false);
        const double open_v = volts_after(meter, 500ms);
        supply.enable(rail, false);
        if (open_v > Supply::trial.volts / 2)
            throw BenchError(say("check.switch_stays_closed",
                                 "{:.2f} V remain with the switch open. Check the switch on {}, and the rail's "
                                 "drain resistor.",
                                 open_v, wire(line)));
        return text::sentences(
            {say("check.rail_works", "Channel {} reaches it, and its switch works.", channel), socket});
    }

    Message check_socket_current(const RailMonitor& meter, double volts) {
        if (!meter.shunts().fine_ohm || wiring()[Line::fine_shunt].bit == 0)
            return {};
        const double coarse_ma = meter.milliamps(play(meter.read_current()), false);
        adapter_->set(Line::fine_shunt, true);
        std::vector<double> milliamps;
        for (int sample = 0; sample < 16; ++sample) {
            adapter_->wait(5ms);
            milliamps.push_back(meter.milliamps(play(meter.read_current()), true));
        }
        adapter_->set(Line::fine_shunt, false);
        const double ua_per_v = mean_of(milliamps).value * 1000 / volts;
        const double stated = meter.shunts().socket_ua_per_v;
        if (std::abs(ua_per_v - stated) > 0.05 + 0.1 * stated)
            throw BenchError(say("check.socket_current_differs",
                                 "The empty socket draws {:.2f} µA a volt, where the bench file has {}. If the "
                                 "socket is empty and the range switch on {} works, correct 'socket_ua_per_v'.",
                                 ua_per_v, stated, wire(Line::fine_shunt)));
        constexpr double coarse_noise_ma = 0.02;
        if (coarse_ma > mean_of(milliamps).value + coarse_noise_ma)
            throw BenchError(say("check.fine_shunt_stays",
                                 "The fine shunt stays in the rail. Check the range switch on {}.",
                                 wire(Line::fine_shunt)));
        return say("check.socket_current", "The empty socket draws {:.2f} µA a volt.", ua_per_v);
    }

    static Message check_camera(Camera& camera) {
        set_exposure(camera, 10ms);
        const cv::Mat frame = grab_whole(camera);
        return say("check.camera_works", "It gives whole frames of {} × {} pixels.", frame.cols, frame.rows);
    }

    Bench bench_;
    std::stop_token stop_;
    mpsse::Adapter* adapter_ = nullptr;
    std::vector<inspection::StepResult> results_;
};

}  // namespace

std::vector<inspection::StepResult> check_bench(const BenchFile& file, Devices& devices, const std::stop_token& stop) {
    if (!file.adapter && parts_of(file).empty())
        return {
            {.name = say("check.instruments", "Instruments"),
             .outcome = StepOutcome::recorded,
             .message = say("check.no_instruments", "There are none, so every step is a question to the operator.")}};
    return BenchCheck(file, devices, stop).run();
}

std::vector<inspection::StepResult> check_bench(const std::string& sim_or_file, const std::stop_token& stop) {
    const fixtures::BenchFile file = load_bench(sim_or_file);
    if (sim_or_file != simulated_bench)
        return check_bench(file, *fixtures::usb::make_devices(file.plug_wait), stop);
    // The socket is empty, so any module's will do.
    const recipes::Module module = recipes::load_module(recipes::demonstration_module_name());
    fixtures::sim::Simulator simulator(file, module, module.interfaces.front(), {.empty_socket = true});
    return check_bench(file, simulator, stop);
}

}  // namespace lcmqa::station
