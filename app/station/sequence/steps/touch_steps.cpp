#include "app/station/sequence/steps.hpp"
#include "drivers/touch_panel.hpp"

#include <algorithm>
#include <cmath>

namespace lcmqa::station {
namespace {

using fixtures::Duration;
using recipes::PointMm;

constexpr Duration poll_period{20};
/// How far a careful finger lands from the middle of its target.
constexpr double aim_mm = 0.6;

double distance_mm(PointMm a, PointMm b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

Message describe(PointMm point) {
    return say("touch.place", "x {:.1f}, y {:.1f} mm", point.x, point.y);
}

class Surveyor {
public:
    explicit Surveyor(Session& session)
        : session_(session), panel_(drivers::make_touch_panel(session.module, *session.bench.socket())) {}

    /// Listens while nobody touches the panel.
    TouchSurvey listen() {
        constexpr int polls = 25;
        session_.unit.on();
        session_.unit.show(recipes::Pattern::all_off);
        panel_->start();
        TouchSurvey survey{.answers = false};
        for (int poll = 0; poll < polls; ++poll) {
            const auto points = panel_->points();
            survey.answers |= points.has_value();
            for (const PointMm point : points.value_or(std::vector<PointMm>{}))
                if (!is_ghost(point, survey))
                    survey.ghosts.push_back(point);
            session_.unit.wait(poll_period);
        }
        return survey;
    }

    std::vector<TouchTrial> press_targets() {
        constexpr std::array shares{0.15, 0.5, 0.85};
        session_.unit.allow_open_lid();
        session_.person.instruct(
            say("touch.press", "Open the lid. Press the middle of each square that appears, until it goes."));
        const recipes::SizeMm active = session_.module.panel.active_area().size;
        std::vector<TouchTrial> trials;
        for (const double down : shares) {
            for (const double across : shares) {
                TouchTrial trial{{across * active.width, down * active.height}, across == 0.5 && down == 0.5};
                trial.error_mm = measure(trial.target);
                // A slip of the finger is not the panel's error, so a poor try gets a second one.
                if (trial.error_mm > 2 * aim_mm)
                    trial.error_mm = std::min(*trial.error_mm, press(trial.target).value_or(*trial.error_mm));
                trials.push_back(trial);
            }
        }
        return trials;
    }

private:
    static bool is_ghost(PointMm point, const TouchSurvey& survey) {
        return std::ranges::any_of(survey.ghosts, [&](PointMm ghost) { return distance_mm(ghost, point) < 1; });
    }

    std::optional<PointMm> finger() {
        session_.unit.wait(poll_period);
        for (const PointMm point : panel_->points().value_or(std::vector<PointMm>{}))
            if (!is_ghost(point, *session_.touch))
                return point;
        return std::nullopt;
    }

    /// Only the operator can tell a dead area from a target that nobody pressed.
    std::optional<double> measure(PointMm target) {
        constexpr int most_tries = 3;
        for (int attempt = 0; attempt < most_tries; ++attempt) {
            if (const auto error_mm = press(target))
                return error_mm;
            if (ask(session_, say("touch.ask_pressed", "No touch was felt. Did you press the square?")))
                return std::nullopt;
        }
        throw Unanswered(say("touch.not_pressed", "Nobody pressed the targets."));
    }

    std::optional<double> press(PointMm target) {
        constexpr Duration patience{10'000};
        constexpr int steady_polls = 3;
        const recipes::Panel& panel = session_.module.panel;
        recipes::Picture picture = draw(recipes::Pattern::all_off, panel);
        session_.unit.driver()->show(with_square(picture, target));

        std::optional<PointMm> felt;
        int polls = 0;
        for (Duration waited{}; polls < steady_polls && waited < patience; waited += poll_period) {
            felt = finger();
            polls = felt ? polls + 1 : 0;
        }
        session_.unit.driver()->show(picture);
        for (Duration waited{}; finger(); waited += poll_period)
            if (waited > patience)
                throw Unanswered(say("touch.finger_stays", "The finger never left the panel."));
        return polls < steady_polls ? std::nullopt : std::optional(distance_mm(*felt, target));
    }

    recipes::Picture with_square(recipes::Picture picture, PointMm centre) const {
        constexpr double half_side_mm = 1.5;
        for (int row = 0; row < picture.rows; ++row) {
            for (int col = 0; col < picture.columns; ++col) {
                const PointMm dot = session_.module.panel.dot_area(row, col).centre();
                if (std::max(std::abs(dot.x - centre.x), std::abs(dot.y - centre.y)) <= half_side_mm)
                    picture.dots[row * picture.columns + col] = {255, 255, 255};
            }
        }
        return picture;
    }

    Session& session_;
    std::unique_ptr<drivers::TouchPanel> panel_;
};

const TouchSurvey& listened(Session& session) {
    if (!session.touch)
        session.touch = Surveyor(session).listen();
    return *session.touch;
}

/// The targets are pressed once, for all the steps that need them.
const std::vector<TouchTrial>& trials_of(Session& session) {
    TouchSurvey& survey = *session.touch;
    if (survey.was_abandoned)
        throw Unanswered(say("touch.not_pressed", "Nobody pressed the targets."));
    if (!survey.trials) {
        survey.was_abandoned = true;
        survey.trials = Surveyor(session).press_targets();
        survey.was_abandoned = false;
    }
    return *survey.trials;
}

StepResult silent(const Session& session, const Step& step) {
    return result_of(step.heading, StepOutcome::fail,
                     say("touch.silent_at", "The touch controller does not answer at I²C address {:#04x}.",
                         session.module.touch->i2c_address));
}

Message named(std::span<const PointMm> places) {
    constexpr std::size_t most_named = 9;
    std::vector<Message> words;
    for (const PointMm place : places.first(std::min(places.size(), most_named)))
        words.push_back(describe(place));
    return text::semicolons(words);
}

StepResult check_touch_ghosts(Session& session, const Step& step) {
    const TouchSurvey& survey = listened(session);
    if (!survey.answers)
        return silent(session, step);
    return survey.ghosts.empty()
               ? result_of(step.heading, StepOutcome::pass)
               : result_of(step.heading, StepOutcome::fail,
                           say("touch.ghost_at", "With no finger on the panel, a touch was reported at {}.",
                               named(survey.ghosts)));
}

StepResult check_touch_coverage(Session& session, const Step& step) {
    if (!listened(session).answers)
        return silent(session, step);
    std::vector<PointMm> dead;
    for (const TouchTrial& trial : trials_of(session))
        if (!trial.error_mm)
            dead.push_back(trial.target);
    return dead.empty() ? result_of(step.heading, StepOutcome::pass)
                        : result_of(step.heading, StepOutcome::fail,
                                    say("touch.dead_at", "No touch was felt at {}.", named(dead)));
}

template <bool at_centre>
StepResult check_touch_linearity(Session& session, const Step& step) {
    if (!listened(session).answers)
        return result_of(step.heading, StepOutcome::skipped,
                         say("touch.silent", "The touch controller does not answer."));
    std::optional<double> worst_mm;
    for (const TouchTrial& trial : trials_of(session))
        if (trial.at_centre == at_centre)
            worst_mm = std::max(worst_mm, trial.error_mm);
    return worst_mm ? judge_reading(step, {*worst_mm, aim_mm})
                    : result_of(step.heading, StepOutcome::skipped, say("touch.none_felt", "No touch was felt there."));
}

StepResult ghosts_by_hand(Session& session, const Step& step) {
    return ask_to_confirm(
        session, step,
        say("touch.ask_ghosts", "With no finger near the panel, does your tester stay free of touches?"));
}

StepResult coverage_by_hand(Session& session, const Step& step) {
    return ask_to_confirm(
        session, step,
        say("touch.ask_coverage", "Does your tester report a touch at the middle, and at each corner and side?"));
}

template <bool at_centre>
StepResult linearity_by_hand(Session& session, const Step& step) {
    return ask_to_measure(
        session, step,
        at_centre ? say("touch.ask_centre", "The largest distance between a touch at the middle and its report")
                  : say("touch.ask_edge", "The largest distance between a touch near the edge and its report"));
}

const Runners touch_runners{{"touch_ghosts", {check_touch_ghosts, drives_module, ghosts_by_hand}},
                            {"touch_coverage", {check_touch_coverage, drives_module, coverage_by_hand}},
                            {"touch_centre", {check_touch_linearity<true>, drives_module, linearity_by_hand<true>}},
                            {"touch_edge", {check_touch_linearity<false>, drives_module, linearity_by_hand<false>}}};

}  // namespace
}  // namespace lcmqa::station
