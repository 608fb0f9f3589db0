#include "app/station/bench/check_bench.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/sequence/pictures/exposure.hpp"
#include "fixtures/bench_error.hpp"
#include "fixtures/mpsse/adapter.hpp"
#include "fixtures/sim/simulator.hpp"
#include "fixtures/usb/usb_devices.hpp"
#include "recipes/catalogue.hpp"

#include <fmt/core.h>

#include <cmath>
#include <functional>

namespace lcmqa::station {
namespace {

using namespace fixtures;
using namespace std::chrono_literals;
using inspection::StepOutcome;
using recipes::Rail;

/// Harmless to a module that was left in the socket.
constexpr RailState trial{1.8, 5};

class BenchCheck {
public:
    BenchCheck(const BenchFile& file, Devices& devices, std::stop_token stop)
        : file_(file), devices_(devices), stop_(std::move(stop)) {}

    std::vector<inspection::StepResult> run() {
        const bool has_adapter = part("Adapter", true, [&] { return open_adapter(); });
        const bool has_supply = file_.supply && part("Supply", true, [&] { return open_supply(); });
        if (wiring()[Line::lid_open].bit != 0)
            part("Lid switch", has_adapter, [&] { return check_lid(); });
        for (const auto& entry : file_.meters) {
            const Rail rail = entry.first;
            const Ina228 meter(rail, entry.second);
            const std::string name(text::name_of(rail));
            const bool has_meter = part(name + " meter", has_adapter, [&] { return check_meter(meter, rail); });
            if (file_.supply && file_.supply->channels.contains(rail))
                part(name + " rail", has_meter && has_supply, [&] { return check_rail(meter, rail); });
        }
        const bool has_voltmeter = file_.voltmeter && part("Voltmeter", has_adapter, [&] { return check_voltmeter(); });
        if (file_.lamps)
            part("Lamps", has_adapter, [&] { return check_lamps(); });
        if (file_.voltmeter && file_.voltmeter->photodiode_input)
            part("Photodiode", has_voltmeter, [&] { return check_photodiode(); });
        if (file_.camera)
            part("Camera", true, [&] { return check_camera(); });
        return results_;
    }

private:
    bool part(const std::string& name, bool can_be_tried, const std::function<std::string()>& check) {
        results_.push_back({.name = name, .outcome = StepOutcome::skipped});
        inspection::StepResult& result = results_.back();
        if (!can_be_tried || stop_.stop_requested()) {
            result.message = can_be_tried ? "The check was stopped." : "It needs a part that failed.";
            return false;
        }
        try {
            result.message = check();
            result.outcome = StepOutcome::pass;
        } catch (const BenchError& error) {
            result.message = error.what();
            result.outcome = StepOutcome::error;
            if (adapter_)
                adapter_->cut();
            if (supply_)
                supply_->all_off();
        }
        return result.outcome == StepOutcome::pass;
    }

    const Wiring& wiring() const { return file_.adapter->wiring; }
    std::string wire(Line line) const { return pin_name(side_of(line), wiring()[line].bit); }
    CueResult play(Cue cue) { return adapter_->play(std::array{std::move(cue)}).front(); }

    std::string open_adapter() {
        link_a_ = devices_.open_adapter(*file_.adapter, Side::a);
        link_b_ = devices_.open_adapter(*file_.adapter, Side::b);
        adapter_.emplace(*link_a_, *link_b_, devices_.clock(), *file_.adapter, recipes::Interface{});
        const Nanoseconds pin_write = adapter_->time_pin_write();
        if (pin_write < file_.adapter->pin_write)
            throw BenchError(fmt::format("A pin write takes {:.0f} ns, so every pulse would be too short. Lower "
                                         "'pin_write_ns' in the bench file.",
                                         pin_write.count()));
        return fmt::format("Both channels answer. A pin write takes {:.0f} ns, USB included.", pin_write.count());
    }

    std::string open_supply() {
        supply_link_ = devices_.open_supply(*file_.supply);
        supply_.emplace(*supply_link_, *file_.supply);
        for (const auto& [rail, channel] : file_.supply->channels)
            supply_->set(rail, trial);
        return text::quote(supply_->identity()) + " takes its settings.";
    }

    std::string check_lid() {
        if (play(SenseLine{Line::lid_open}).yes)
            throw BenchError(
                fmt::format("The lid reads open. If it is shut, check its switch and {}.", wire(Line::lid_open)));
        return "The lid reads shut.";
    }

    std::string check_meter(const Ina228& meter, Rail rail) {
        meter.start(*adapter_);
        if (rail == Rail::backlight || wiring()[Line::alert].bit == 0)
            return "It answers.";
        // With a limit below zero, even no current at all is too much.
        const auto results = adapter_->play(std::array<Cue, 9>{
            meter.set_mode(Ina228::Mode::both), SenseLine{Line::alert}, meter.set_alert(-1), Pause{10ms},
            SenseLine{Line::alert}, meter.set_alert(std::nullopt), Pause{10ms}, meter.read_alert(), Pause{1ms}});
        if (results[1].yes || !results[4].yes)
            throw BenchError(fmt::format("Its alert {}. Check the wire from its ALERT pin to {}, and the pull-up.",
                                         results[1].yes ? "is always on" : "does not arrive", wire(Line::alert)));
        return "It answers, and its alert arrives.";
    }

    double volts_after(const Ina228& meter, Duration time) {
        play(meter.set_mode(Ina228::Mode::both));
        adapter_->wait(time);
        return meter.volts(play(meter.read_volts()));
    }

    std::string check_rail(const Ina228& meter, Rail rail) {
        const Line line = switch_of(rail);
        const int channel = supply_->channel_of(rail);
        adapter_->set(line, true);
        supply_->enable(rail, true);
        const double closed_v = volts_after(meter, 500ms);
        const RailState output = supply_->output(rail);
        if (output.milliamps > trial.milliamps / 2)
            throw BenchError(
                "It draws current with the socket empty. Take the module out, or look for a short to ground.");
        if (std::abs(closed_v - trial.volts) > 0.05)
            throw BenchError(
                fmt::format("The supply's channel {} gives {:.2f} V, and the meter sees {:.2f} V. Check that "
                            "channel's leads, the switch on {}, and the meter's VBUS wire.",
                            channel, output.volts, closed_v, wire(line)));
        const std::string socket = check_socket_current(meter, closed_v);
        adapter_->set(line, false);
        const double open_v = volts_after(meter, 500ms);
        supply_->enable(rail, false);
        if (open_v > trial.volts / 2)
            throw BenchError(fmt::format("{:.2f} V remain with the switch open. Check the switch on {}, and the rail's "
                                         "drain resistor.",
                                         open_v, wire(line)));
        return fmt::format("Channel {} reaches it, and its switch works.{}", channel, socket);
    }

    std::string check_socket_current(const Ina228& meter, double volts) {
        if (!meter.settings().fine_shunt_ohm || wiring()[Line::fine_shunt].bit == 0)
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
        const double stated = meter.settings().socket_ua_per_v;
        if (std::abs(ua_per_v - stated) > 0.05 + 0.1 * stated)
            throw BenchError(fmt::format("The empty socket draws {:.2f} µA a volt, where the bench file has {}. If the "
                                         "socket is empty and the range switch on {} works, correct 'socket_ua_per_v'.",
                                         ua_per_v, stated, wire(Line::fine_shunt)));
        constexpr double coarse_noise_ma = 0.02;
        if (coarse_ma > mean_of(milliamps).value + coarse_noise_ma)
            throw BenchError(
                fmt::format("The fine shunt stays in the rail. Check the range switch on {}.", wire(Line::fine_shunt)));
        return fmt::format(" The empty socket draws {:.2f} µA a volt.", ua_per_v);
    }

    std::string check_voltmeter() {
        Voltmeter voltmeter(*adapter_, *file_.voltmeter);
        for (const auto& [probe, divider] : file_.voltmeter->probes)
            if (const Reading zero = voltmeter.read(probe); std::abs(zero.value) > 2 * zero.uncertainty)
                throw BenchError(fmt::format(
                    "{} reads {:.3f} V with the socket empty. Check the divider on input {}, or "
                    "correct its 'bias_v' to {:.4f}.",
                    text::name_of(probe), zero.value, divider.input, divider.bias_v + zero.value * divider.gain));
        return "Each probe reads 0 V.";
    }

    std::string check_lamps() {
        Lamps lamps(*adapter_, *file_.lamps);
        std::vector<std::string> names;
        for (const auto& [lamp, pin] : file_.lamps->pins) {
            lamps.light(lamp);
            adapter_->wait(400ms);
            names.emplace_back(text::name_of(lamp));
        }
        lamps.light(std::nullopt);
        return "Their pins follow. They should have lit in this order: " + text::joined(names, ", ") + ".";
    }

    std::string check_photodiode() {
        const LightReadings light = Voltmeter(*adapter_, *file_.voltmeter).read_light(16);
        return fmt::format("It gives {:.3f} V in the dark.", mean_of(light.volts).value);
    }

    std::string check_camera() {
        Camera& camera = devices_.open_camera(*file_.camera);
        set_exposure(camera, 10ms);
        const cv::Mat frame = grab_whole(camera);
        return fmt::format("It gives whole frames of {} × {} pixels.", frame.cols, frame.rows);
    }

    const BenchFile& file_;
    Devices& devices_;
    std::stop_token stop_;
    std::unique_ptr<Link> supply_link_;
    std::optional<Supply> supply_;
    std::unique_ptr<Link> link_a_;
    std::unique_ptr<Link> link_b_;
    std::optional<mpsse::Adapter> adapter_;
    std::vector<inspection::StepResult> results_;
};

}  // namespace

std::vector<inspection::StepResult> check_bench(const BenchFile& file, Devices& devices, const std::stop_token& stop) {
    if (!file.adapter)
        return {{.name = "Instruments",
                 .outcome = StepOutcome::recorded,
                 .message = "There are none, so every step is a question to the operator."}};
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
