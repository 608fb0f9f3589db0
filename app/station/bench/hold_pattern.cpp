#include "app/station/bench/hold_pattern.hpp"

#include "app/station/sequence/pictures/exposure.hpp"
#include "app/station/sequence/pictures/photographer.hpp"
#include "images/image_file.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::station {
namespace {

using recipes::Pattern;

std::vector<Message> take_readings(const recipes::Module& module, fixtures::Bench& bench) {
    std::vector<Message> readings;
    std::vector<std::vector<recipes::Rail>> groups(2);
    for (const recipes::LogicSupply& logic : module.supplies)
        groups[0].push_back(logic.rail);
    if (module.backlight)
        groups[1].push_back(recipes::Rail::backlight);
    for (auto& rails : groups) {
        std::erase_if(rails, [&](recipes::Rail rail) { return !bench.rails()->is_metered(rail); });
        if (rails.empty())
            continue;
        for (const auto& [rail, reading] : bench.rails()->measure(rails))
            readings.push_back(say("hold.rail", "{}: {:.3f} V, {:.4f} mA", fixtures::in_words(rail),
                                   reading.volts.value, reading.milliamps.value));
    }
    std::set<recipes::Probe> probes;
    for (const recipes::Step& step : module.plan.steps)
        if (step.is("voltage"))
            probes.insert(step.voltage.probe);
    for (const recipes::Probe probe : probes)
        if (fixtures::VoltageProbe* meter = bench.wired(fixtures::Voltage{probe}))
            readings.push_back(say("hold.probe", "{}: {:.3f} V", text::name_of(probe), meter->read({probe}).value));
    return readings;
}

std::optional<fixtures::Lamp> lamp_of(Pattern pattern) {
    if (pattern != Pattern::unlit && pattern != Pattern::side)
        return std::nullopt;
    return pattern == Pattern::side ? fixtures::Lamp::side : fixtures::Lamp::front;
}

}  // namespace

void require_can_hold(const recipes::Module& module, const fixtures::BenchFile& bench, Pattern pattern) {
    const std::optional<fixtures::Lamp> lamp = lamp_of(pattern);
    if (!lamp && !can_show(module.panel, pattern))
        throw text::InputError(
            say("hold.cannot_show", "{} cannot show the '{}' pattern.", module.name, text::in_words(pattern)));
    if (!lamp && !bench.adapter)
        throw text::InputError(say("hold.no_adapter", "The bench {} has no adapter.", text::quote(bench.name)));
}

HeldPattern hold_pattern(const recipes::Module& module, fixtures::Bench& bench, Pattern pattern,
                         std::optional<fixtures::Duration> time, Operator& person, const std::stop_token& stop) {
    const std::optional<fixtures::Lamp> lamp = lamp_of(pattern);
    fixtures::Lamps* lamps = lamp ? bench.find<fixtures::Lamps>(*lamp) : nullptr;
    if (lamp && !lamps)
        throw text::InputError(say("hold.no_lamp", "The bench {} has no such lamp.", text::quote(bench.file().name)));
    PoweredModule unit(module, bench, person, stop);
    unit.allow_open_lid();
    HeldPattern held;
    try {
        if (lamp) {
            lamps->light(lamp);
        } else {
            unit.probe(fixtures::Duration(module.plan.steps.front().wait_ms));
            unit.on();
            unit.show(pattern);
            held.readings = take_readings(module, bench);
        }
        if (bench.find<fixtures::Camera>())
            held.picture =
                images::encode(Photographer(module.panel, bench, unit).snapshot(pattern).pixels, images::Format::png);
        for (const Message& reading : held.readings)
            person.instruct(reading);
        if (!time)
            person.instruct(as_is("The pattern is held. Press Ctrl-C to shut the module down."));
        unit.wait(time.value_or(fixtures::Duration::max()));
    } catch (const Stopped&) {
        // That is how holding ends.
    }
    unit.off();
    if (lamp)
        lamps->light(std::nullopt);
    return held;
}

double sharpness_of(const inspection::Frame& frame) {
    const cv::Mat& pixels = frame.pixels;
    cv::Mat middle;
    pixels({pixels.cols / 3, pixels.rows / 3, pixels.cols / 3, pixels.rows / 3}).convertTo(middle, CV_32F);
    cv::Mat across;
    cv::Mat down;
    cv::Sobel(middle, across, CV_32F, 1, 0, 3, 1.0 / 8);
    cv::Sobel(middle, down, CV_32F, 0, 1, 3, 1.0 / 8);
    return 100 * std::sqrt(cv::mean(across.mul(across) + down.mul(down))[0]) / std::max(cv::mean(middle)[0], 1.0);
}

void hold_for_focusing(const recipes::Module& module, fixtures::Bench& bench, Operator& person,
                       const std::stop_token& stop) {
    if (!bench.find<fixtures::Camera>())
        throw text::InputError(say("bench.no_camera", "The bench {} has no camera.", text::quote(bench.file().name)));
    const Pattern pattern = module.panel.is_tft() ? Pattern::green : Pattern::checker;
    PoweredModule unit(module, bench, person, stop);
    unit.allow_open_lid();
    try {
        unit.probe(fixtures::Duration(module.plan.steps.front().wait_ms));
        unit.on();
        unit.show(pattern);
        for (inspection::Frame frame = Photographer(module.panel, bench, unit).snapshot(pattern);;) {
            person.saw(frame);
            unit.watch();
            frame.pixels = grab_whole(*bench.find<fixtures::Camera>());
        }
    } catch (const Stopped&) {
        unit.off();
    }
}

}  // namespace lcmqa::station
