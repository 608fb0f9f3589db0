#pragma once

#include "app/station/sequence/pictures/mark_sheet.hpp"
#include "app/station/sequence/powered_module.hpp"
#include "db/records.hpp"
#include "inspection/rules/judgement.hpp"

#include <functional>

// Each kind of step has a runner, which brings the module into the state that it needs, and gives the step's result.

namespace lcmqa::inspection {
struct Calibration;
struct PanelView;
}  // namespace lcmqa::inspection

namespace lcmqa::station {

class Photographer;

/// Where a finger was asked to press, and how far from there it was felt.
struct TouchTrial {
    recipes::PointMm target;
    bool at_centre = false;
    std::optional<double> error_mm;
};

struct TouchSurvey {
    bool answers = true;
    std::vector<recipes::PointMm> ghosts;
    std::optional<std::vector<TouchTrial>> trials;
    bool was_abandoned = false;
};

/// What the steps of one test share.
struct Session {
    const recipes::Module& module;
    fixtures::Bench& bench;
    Operator& person;
    PoweredModule& unit;
    /// Null without a camera.
    Photographer* photographer = nullptr;
    /// The camera's, even if it has expired. Null if it has none.
    const inspection::Calibration* calibration = nullptr;
    bool calibration_holds = false;
    TaughtReference taught;

    bool has_major_defect = false;
    bool backlight_is_dead = false;
    MarkSheet marks;
    /// A stored capture stands for the picture's step.
    bool picture_is_given = false;
    /// Why a picture that was given cannot be judged, or empty.
    Message picture_fault;
    /// Call it when something has been found in the middle of a step.
    std::function<void()> note_progress;
    /// Null until the camera has seen the module show the patterns that were sent.
    std::shared_ptr<const inspection::PanelView> view;
    std::optional<TouchSurvey> touch;
};

using inspection::StepOutcome;
using inspection::StepResult;
using recipes::Step;

/// How a kind of step is run: by the instruments if the test has those of the roles that it needs, and otherwise by the
/// operator. One that needs only a meter's reading leaves that choice to `measure`.
struct Runner {
    StepResult (*by_instrument)(Session&, const Step&) = nullptr;
    bool (*has_roles)(Session&, const Step&) = nullptr;
    StepResult (*by_hand)(Session&, const Step&) = nullptr;

    StepResult operator()(Session& session, const Step& step) const {
        return !has_roles || has_roles(session, step) ? by_instrument(session, step) : by_hand(session, step);
    }
};

/// Otherwise another tester does.
bool drives_module(Session& session, const Step& step);

/// A file in steps/ defines one of these, to say which kinds of step it runs.
struct Runners {
    Runners(std::initializer_list<std::pair<const std::string_view, Runner>> by_kind);
};

/// Throws std::logic_error if no file runs this kind.
Runner runner_of(const recipes::StepKind& kind);

/// Throws Unanswered.
bool ask(Session& session, const Message& question);
/// Passes the step on a yes, and fails it on a no. Throws Unanswered.
StepResult ask_to_confirm(Session& session, const Step& step, const Message& question);
/// Has the step's value typed in, and judges it. `how` says what to measure. Throws Unanswered.
StepResult ask_to_measure(Session& session, const Step& step, const Message& how);

/// `reading` is in the step's unit.
StepResult judge_reading(const Step& step, fixtures::Reading reading);
/// For a value that the bench sets: a wrong one is the station's error, unless a major defect may be the cause.
StepResult blame_bench(const Session& session, StepResult result, const Message& remedy);

/// "VDD at 3 V", for a question.
Message describe_supplies(const recipes::Module& module, recipes::Corner corner);

/// An empty socket looks like a dead module, and must not count against a supplier. Throws BenchError if the meters
/// show one.
void require_seated(Session& session);
/// What is wrong with the RAM test's echo, or with the status. Nothing if both are right, or the bus cannot read.
std::optional<Message> read_back_fault(Session& session);
/// What the session's marks come to.
StepResult conclude_picture(const Session& session, const Step& step);
StepResult check_picture_by_eye(Session& session, const Step& step);
StepResult check_function_by_eye(Session& session, const Step& step);

}  // namespace lcmqa::station
