#include "app/station/sequence/pictures/photographer.hpp"
#include "app/station/sequence/steps.hpp"
#include "inspection/photometry/photometer.hpp"
#include "inspection/photometry/waveform.hpp"

#include <fmt/core.h>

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

bool shows_no_true_picture(const Session& session) {
    return std::ranges::any_of(session.marks.defects(), [](const inspection::Defect& defect) {
        return defect.kind == recipes::DefectKind::no_display || defect.kind == recipes::DefectKind::wrong_image;
    });
}

StepResult skipped_for_its_picture(const Step& step) {
    return result_of(step.heading, StepOutcome::skipped, "The module does not show the picture that is sent.");
}

/// Why the camera cannot measure this. Nothing if it can.
std::optional<std::string> photometer_lack(const Session& session) {
    const inspection::Calibration* calibration = session.calibration;
    if (!session.view)
        return "No camera has seen the module";
    if (!calibration || !calibration->flat)
        return "The camera has no flat frame from a calibration";
    if (!session.calibration_holds)
        return fmt::format("The camera's calibration {} does not hold today: it runs from {} to {}",
                           text::quote(calibration->name), text::to_readable(calibration->made),
                           text::to_readable(calibration->expires));

    return std::nullopt;
}

/// Returns the name of the pattern.
std::string_view show_brightest_to_meter(Session& session) {
    const Pattern brightest = brightest_pattern(session.module.panel);
    session.unit.on();
    session.unit.show(brightest);
    session.unit.allow_open_lid();
    return text::name_of(brightest);
}

StepResult ask_for_meter(Session& session, const Step& step, const std::string& lack, const std::string& how) {
    return ask_to_measure(session, step, fmt::format("{}. With a luminance meter, {}", lack, how));
}

inspection::Photometer photometer_of(const Session& session) {
    return {*session.calibration->flat, *session.view, session.module.panel, session.calibration->lens};
}

const inspection::Shot& brightest_shot(Session& session) {
    return session.photographer->shot_of(brightest_pattern(session.module.panel));
}

fixtures::Voltmeter* photodiode_of(Session& session) {
    fixtures::Voltmeter* voltmeter = session.bench.voltmeter();
    return voltmeter && voltmeter->has_photodiode() ? voltmeter : nullptr;
}

/// The module shows its full pattern, and is taken the given way with one command.
std::optional<Estimate> time_edge(Session& session, Edge edge, Duration patience) {
    const bool releases = (edge == Edge::brightening) == (session.module.panel.type == recipes::PanelType::positive);
    fixtures::Voltmeter& photodiode = *photodiode_of(session);
    drivers::Driver& driver = *session.unit.driver();
    driver.release_all(!releases);
    session.unit.wait(patience / 2);
    LightReadings light = photodiode.read_light(inspection::readings_before);
    driver.release_all(releases);
    const auto count = std::max<std::size_t>(static_cast<std::size_t>(patience / light.interval.least), 64);
    const LightReadings after = photodiode.read_light(count);
    driver.release_all(false);
    session.unit.watch();

    light.volts.insert(light.volts.end(), after.volts.begin(), after.volts.end());
    const Duration gap = between(light.last, after.first).most - after.interval.least;
    auto time = inspection::transition_time(light.volts, after.interval.middle().count(), gap.count());
    if (time)
        time->uncertainty += time->value * (after.interval.doubt() / after.interval.middle());
    return time;
}

StepResult check_luminance(Session& session, const Step& step) {
    if (shows_no_true_picture(session))
        return skipped_for_its_picture(step);
    auto lack = photometer_lack(session);
    if (!lack && !session.calibration->flat_cd_m2)
        lack = "The camera was calibrated without a reference luminance";
    if (lack)
        return ask_for_meter(session, step, *lack,
                             fmt::format("measure the centre of '{}'", show_brightest_to_meter(session)));
    const Estimate found = photometer_of(session).luminance(brightest_shot(session), *session.calibration->flat_cd_m2);
    return judge_reading(step, {found.value, found.uncertainty});
}

StepResult check_uniformity(Session& session, const Step& step) {
    if (shows_no_true_picture(session))
        return skipped_for_its_picture(step);
    if (const auto lack = photometer_lack(session))
        return ask_for_meter(session, step, *lack,
                             fmt::format("measure nine points of '{}', and give {}", show_brightest_to_meter(session),
                                         text::name_of(step.formula)));
    const inspection::Photometer photometer = photometer_of(session);
    const inspection::Shot& shot = brightest_shot(session);
    const Estimate found =
        step.formula == recipes::Evenness::min_over_max ? photometer.uniformity(shot) : photometer.spread(shot);
    return judge_reading(step, {found.value, found.uncertainty});
}

StepResult check_contrast(Session& session, const Step& step) {
    if (shows_no_true_picture(session))
        return skipped_for_its_picture(step);
    const Pattern darkest = darkest_pattern(session.module.panel);
    if (const auto lack = photometer_lack(session)) {
        const std::string_view brightest = show_brightest_to_meter(session);
        if (session.unit.driver() &&
            !ask(session, fmt::format("{}. Note the luminance at the centre now. Is it noted?", *lack)))
            throw Unanswered("Nobody noted the brightest picture's luminance.");
        session.unit.show(darkest);
        return ask_for_meter(
            session, step, *lack,
            fmt::format("divide the luminance of '{}' by that of '{}'", brightest, text::name_of(darkest)));
    }
    const inspection::Shot& bright = brightest_shot(session);
    const Estimate found = photometer_of(session).contrast_ratio(bright, session.photographer->shot_of(darkest));
    return judge_reading(step, {found.value, found.uncertainty});
}

StepResult check_response(Session& session, const Step& step) {
    if (shows_no_true_picture(session))
        return skipped_for_its_picture(step);
    if (!photodiode_of(session))
        return ask_to_measure(session, step,
                              fmt::format("Time the light from 10% to 90% of its change, {}", describe(step.edge)));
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
            return blame_bench(session, result_of(step.heading, StepOutcome::fail, "The photodiode saw no clear step."),
                               "Aim it at the module, check its gain, and keep other light out.");
        total = {total.value + time->value, total.uncertainty + time->uncertainty};
    }
    return judge_reading(step, total);
}

StepResult check_flicker(Session& session, const Step& step) {
    constexpr std::size_t readings = 256;
    if (shows_no_true_picture(session))
        return skipped_for_its_picture(step);
    fixtures::Voltmeter* photodiode = photodiode_of(session);
    double dark_v = 0;
    if (photodiode) {
        session.unit.off();
        dark_v = fixtures::mean_of(photodiode->read_light(inspection::readings_before).volts).value;
    } else {
        session.unit.allow_open_lid();
    }
    session.unit.on();
    session.unit.show(step.pattern);
    if (!photodiode && step.limits.judges())
        return ask_to_measure(
            session, step,
            fmt::format("Give the ripple of '{}' from peak to peak, over its mean", text::name_of(step.pattern)));
    if (!photodiode)
        return ask_to_confirm(
            session, step, fmt::format("Is the light of '{}' steady, without flicker?", text::name_of(step.pattern)));

    LightReadings light = photodiode->read_light(readings);
    session.unit.watch();
    for (double& volts : light.volts)
        volts -= dark_v;
    constexpr double least_light_v = 0.005;
    const auto found = inspection::flicker(light.volts, light.interval.middle().count());
    if (!found || fixtures::mean_of(light.volts).value < least_light_v)
        return blame_bench(session, result_of(step.heading, StepOutcome::fail, "The photodiode saw no light."),
                           "Aim it at the module, and check its gain.");
    StepResult result = judge_reading(step, {found->percent.value, found->percent.uncertainty});
    if (found->percent.value > 2 * found->percent.uncertainty)
        result.message +=
            fmt::format("{}It is strongest at {:.0f} Hz.", result.message.empty() ? "" : " ", found->hertz);
    return result;
}

const Runners light_runners{{"luminance", check_luminance},
                            {"uniformity", check_uniformity},
                            {"contrast", check_contrast},
                            {"response", check_response},
                            {"flicker", check_flicker}};

}  // namespace
}  // namespace lcmqa::station
