#pragma once

#include "app/station/operator.hpp"
#include "app/station/sequence/pictures/mark_sheet.hpp"
#include "db/records.hpp"
#include "recipes/module.hpp"

#include <functional>
#include <memory>
#include <stop_token>

namespace lcmqa::fixtures {
class Bench;
}

namespace lcmqa::inspection {
struct Calibration;
struct Frame;
}  // namespace lcmqa::inspection

namespace lcmqa::station {

/// What pictures from disk bring to a test.
struct GivenPictures {
    MarkSheet marks;
    /// A capture stands for the picture's step, and a photograph only adds to it.
    bool are_whole_step = false;
    /// Why one of them cannot be judged, or empty.
    Message fault;
};

struct SequenceOutcome;

struct SequenceOptions {
    bool with_checklist = true;
    bool with_qualification = false;
    /// The camera's, or null. One that has expired is not used.
    const inspection::Calibration* calibration = nullptr;
    bool with_lot_checklist = false;
    GivenPictures given;
    TaughtReference taught;
    /// After each step it gets what the test would come to if it ended there.
    std::function<void(const SequenceOutcome&)> note_progress;
};

struct SequenceOutcome {
    inspection::UnitResult result;
    db::Evidence evidence;
    bool aborted = false;
    /// The one that was used.
    std::optional<db::CalibrationIdentity> calibration;
    /// Null without a camera.
    std::shared_ptr<const std::vector<inspection::Frame>> capture;
    std::vector<FurtherPicture> further_pictures;
    std::optional<db::VisionUse> vision;
};

/// Runs the recipe's steps, shuts the module down and asks the checklist. Whatever goes wrong ends up in a step.
SequenceOutcome run_sequence(const recipes::Module& module, fixtures::Bench& bench, const SequenceOptions& options,
                             Operator& person, const std::stop_token& stop);

/// The outcome of a test that ended before its first step.
SequenceOutcome without_steps(const SequenceOptions& options, const recipes::RuleHeading& heading,
                              const Message& cause);
/// The same for a program that ended there.
SequenceOutcome interrupted_at_start(const SequenceOptions& options);

}  // namespace lcmqa::station
