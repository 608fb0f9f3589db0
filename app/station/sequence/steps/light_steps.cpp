#include "app/station/sequence/pictures/photographer.hpp"
#include "app/station/sequence/steps.hpp"
#include "inspection/photometry/photometer.hpp"
#include "inspection/photometry/waveform.hpp"

#include <algorithm>

namespace lcmqa::station {
namespace {

using fixtures::Duration;
using fixtures::LightReadings;
using inspection::brightest_pattern;
using inspection::darkest_pattern;
using inspection::Estimate;
using recipes::Edge;
using recipes::Pattern;

/// Why the camera cannot measure light. Empty if it can.
Message photometer_lack(const Session& session, const Step& step) {
    const inspection::Calibration* calibration = session.calibration;
    if (!session.view)
        return say("light.no_camera", "No camera has seen the module");
    if (!calibration || !calibration->flat)
        return say("light.no_flat", "The camera has no flat frame from a calibration");
    if (!session.calibration_holds)
        return say("light.calibration_expired",
                   "The camera's calibration {} does not hold today: it runs from {} to {}",
                   text::quote(calibration->name), text::to_readable(calibration->made),
                   text::to_readable(calibration->expires));
    if (step.unit == recipes::Unit::candela_per_square_metre && !calibration->flat_cd_m2)
        return say("light.no_reference", "The camera was calibrated without a reference luminance");
    return {};
}

bool has_photometer(Session& session, const Step& step) {
    return photometer_lack(session, step).empty();
}

inspection::Photometer photometer_of(const Session& session) {
    return {*session.calibration->flat, *session.view, session.module.panel, session.calibration->lens};
}

const inspection::Shot& brightest_shot(Session& session) {
    return session.photographer->shot_of(brightest_pattern(session.module.panel));
}

/// Returns the name of the pattern.
Message show_to_operator(Session& session, Pattern pattern) {
    session.unit.allow_open_lid();
    session.unit.on();
    session.unit.show(pattern);
    return text::in_words(pattern);
}

StepResult ask_for_meter(Session& session, const Step& step, const Message& how) {
    return ask_to_measure(
        session, step, say("light.with_meter", "{}. With a luminance meter, {}", photometer_lack(session, step), how));
}

StepResult check_luminance(Session& session, const Step& step) {
    const Estimate found = photometer_of(session).luminance(brightest_shot(session), *session.calibration->flat_cd_m2);
    return judge_reading(step, {found.value, found.uncertainty});
}

StepResult luminance_by_hand(Session& session, const Step& step) {
    const Message brightest = show_to_operator(session, brightest_pattern(session.module.panel));
    return ask_for_meter(session, step, say("light.ask_luminance", "measure the centre of '{}'", brightest));
}

StepResult check_uniformity(Session& session, const Step& step) {
    const inspection::Photometer photometer = photometer_of(session);
    const inspection::Shot& shot = brightest_shot(session);
    const Estimate found =
        step.formula == recipes::Evenness::min_over_max ? photometer.uniformity(shot) : photometer.spread(shot);
    return judge_reading(step, {found.value, found.uncertainty});
}

StepResult uniformity_by_hand(Session& session, const Step& step) {
    const Message brightest = show_to_operator(session, brightest_pattern(session.module.panel));
    return ask_for_meter(
        session, step,
        say("light.ask_uniformity", "measure nine points of '{}', and give {}", brightest, label_of(step.formula)));
}

StepResult check_contrast(Session& session, const Step& step) {
    const inspection::Shot& bright = brightest_shot(session);
    const Estimate found = photometer_of(session).contrast_ratio(
        bright, session.photographer->shot_of(darkest_pattern(session.module.panel)));
    return judge_reading(step, {found.value, found.uncertainty});
}

StepResult contrast_by_hand(Session& session, const Step& step) {
    const Message brightest = show_to_operator(session, brightest_pattern(session.module.panel));
    if (session.unit.driver() &&
        !ask(session, say("light.note_luminance", "{}. Note the luminance at the centre now. Is it noted?",
                          photometer_lack(session, step))))
        throw Unanswered(say("light.not_noted", "Nobody noted the brightest picture's luminance."));
    const Message darkest = show_to_operator(session, darkest_pattern(session.module.panel));
    return ask_for_meter(session, step,
                         say("light.ask_contrast", "divide the luminance of '{}' by that of '{}'", brightest, darkest));
}

/// It must follow a change that the station itself makes.
bool has_light_meter(Session& session, const Step& step) {
    return drives_module(session, step) && session.bench.find<fixtures::LightMeter>();
}

/// The module shows its full pattern, and is taken the given way with one command.
std::optional<Estimate> time_edge(Session& session, Edge edge, Duration patience) {
    const bool releases = (edge == Edge::brightening) == (session.module.panel.type == recipes::PanelType::positive);
    fixtures::LightMeter& meter = *session.bench.find<fixtures::LightMeter>();
    drivers::Driver& driver = *session.unit.driver();
    driver.release_all(!releases);
    session.unit.wait(patience / 2);
    LightReadings light = meter.read_light(inspection::readings_before);
    driver.release_all(releases);
    const auto count = std::max<std::size_t>(static_cast<std::size_t>(patience / light.interval.least), 64);
    const LightReadings after = meter.read_light(count);
    driver.release_all(false);
    session.unit.watch();

    light.volts.insert(light.volts.end(), after.volts.begin(), after.volts.end());
    const Duration gap = between(light.last, after.first).most - after.interval.least;
    auto time = inspection::transition_time(light.volts, after.interval.middle().count(), gap.count());
    if (time)
        time->uncertainty += time->value * (after.interval.doubt() / after.interval.middle());
    return time;
}

StepResult check_response(Session& session, const Step& step) {
    session.unit.on();
    session.unit.show(session.module.panel.is_tft() ? Pattern::white : Pattern::all_on);
    fixtures::Reading total;
    for (const Edge edge : {Edge::darkening, Edge::brightening}) {
        if (step.edge != edge && step.edge != Edge::both)
            continue;
        // A slow unit must be measured to its end before it can be failed.
        const Duration usual(2 * session.module.plan.settle_ms);
        std::optional<Estimate> time = time_edge(session, edge, usual);
        if (!time)
            time = time_edge(session, edge, 6 * usual);
        if (!time)
            return blame_bench(
                session,
                result_of(step.heading, StepOutcome::fail, say("light.no_step", "The photodiode saw no clear step.")),
                say("light.aim_and_shield", "Aim it at the module, check its gain, and keep other light out."));
        total = {total.value + time->value, total.uncertainty + time->uncertainty};
    }
    return judge_reading(step, total);
}

StepResult response_by_hand(Session& session, const Step& step) {
    return ask_to_measure(
        session, step,
        say("light.ask_response", "Time the light from 10% to 90% of its change, {}", describe(step.edge)));
}

StepResult check_flicker(Session& session, const Step& step) {
    constexpr std::size_t readings = 256;
    fixtures::LightMeter& meter = *session.bench.find<fixtures::LightMeter>();
    session.unit.off();
    const double dark_v = fixtures::mean_of(meter.read_light(inspection::readings_before).volts).value;
    session.unit.on();
    session.unit.show(step.pattern);
    LightReadings light = meter.read_light(readings);
    session.unit.watch();
    for (double& volts : light.volts)
        volts -= dark_v;
    constexpr double least_light_v = 0.005;
    const auto found = inspection::flicker(light.volts, light.interval.middle().count());
    if (!found || fixtures::mean_of(light.volts).value < least_light_v)
        return blame_bench(
            session, result_of(step.heading, StepOutcome::fail, say("light.none_seen", "The photodiode saw no light.")),
            say("light.aim", "Aim it at the module, and check its gain."));
    StepResult result = judge_reading(step, {found->percent.value, found->percent.uncertainty});
    if (found->percent.value > 2 * found->percent.uncertainty)
        result.message =
            text::sentences({result.message, say("light.flicker_rate", "It is strongest at {:.0f} Hz.", found->hertz)});
    return result;
}

StepResult flicker_by_hand(Session& session, const Step& step) {
    const Message shown = show_to_operator(session, step.pattern);
    return step.limits.judges()
               ? ask_to_measure(
                     session, step,
                     say("light.ask_ripple", "Give the ripple of '{}' from peak to peak, over its mean", shown))
               : ask_to_confirm(session, step,
                                say("light.ask_steady", "Is the light of '{}' steady, without flicker?", shown));
}

const Runners light_runners{{"luminance", {check_luminance, has_photometer, luminance_by_hand}},
                            {"uniformity", {check_uniformity, has_photometer, uniformity_by_hand}},
                            {"contrast", {check_contrast, has_photometer, contrast_by_hand}},
                            {"response", {check_response, has_light_meter, response_by_hand}},
                            {"flicker", {check_flicker, has_light_meter, flicker_by_hand}}};

}  // namespace
}  // namespace lcmqa::station
