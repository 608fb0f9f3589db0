#pragma once

#include "inspection/sampling/lot_progress.hpp"

#include <variant>

namespace lcmqa::inspection {

/// How one class of one closed lot was decided.
struct ClassOutcome {
    std::string lot;
    ClassPlan terms;
    int nonconforming = 0;
    bool accepted = false;
};

/// What only a QA engineer decides. `restore` ends reduced inspection, as when production turns irregular.
enum class SwitchingAct { reduce, restore, resume };
constexpr auto enum_names(SwitchingAct) {
    return text::names("reduce", "restore", "resume");
}

struct SignedAct {
    SwitchingAct act = SwitchingAct::reduce;
    std::string by;
    std::string reason;
};

using SwitchingEvent = std::variant<ClassOutcome, SignedAct>;

/// Where one class of one supplier's module stands.
struct Switching {
    PlanClass counts = PlanClass::major;
    Severity severity = Severity::normal;
    /// No lot may be sampled until a QA engineer resumes.
    bool discontinued = false;
    /// The record allows reduced inspection, once a QA engineer approves.
    bool may_reduce = false;
    /// Under normal inspection: ISO's switching score, or MIL-STD-105E's run of accepted lots.
    int score = 0;
    /// How it came to this.
    Message why;
    /// How far it is from the next change.
    Message outlook;

    bool allows(SwitchingAct act) const;
};

/// Replays a class's history, the oldest first. An act that the record did not allow at its time changes nothing.
Switching switching_after(recipes::SamplingStandard standard, PlanClass counts,
                          std::span<const SwitchingEvent> history);

}  // namespace lcmqa::inspection
