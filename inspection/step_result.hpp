#pragma once

#include "inspection/verdict.hpp"
#include "recipes/heading.hpp"
#include "recipes/limits.hpp"

#include <optional>
#include <string>

namespace lcmqa::inspection {

enum class StepOutcome {
    pass,
    /// The vendor sets no limit, so the value is kept without a verdict.
    recorded,
    /// Left out on purpose, by someone who may. The unit can pass, and reports say what was not tested.
    waived,
    /// A fault of the delivery, which says nothing about this unit.
    holds_lot,
    /// Not reached, because of an earlier step. The unit cannot pass.
    skipped,
    review,
    fail,
    error
};
constexpr auto enum_names(StepOutcome) {
    return text::names("pass", "recorded", "waived", "holds-lot", "skipped", "review", "fail", "error");
}
Message label_of(StepOutcome outcome);

/// It did not pass, and is among the reasons for a verdict.
constexpr bool needs_attention(StepOutcome outcome) {
    return outcome == StepOutcome::review || outcome == StepOutcome::fail || outcome == StepOutcome::error;
}

struct Measurement {
    double value = 0;
    /// At about 95% confidence; 0 where it is not known.
    double uncertainty = 0;
    recipes::Unit unit = recipes::Unit::volt;
    recipes::Limits limits;
    /// The operator read it from an instrument that the station cannot reach.
    bool typed = false;

    bool operator==(const Measurement&) const = default;
};

struct StepResult {
    Message name;
    StepOutcome outcome = StepOutcome::error;
    /// `none` unless the outcome is `fail` or `holds_lot`.
    recipes::DefectClass defect_class = recipes::DefectClass::none;
    std::optional<Measurement> measurement;
    /// The clause is empty for the station's own steps.
    recipes::Citation citation;
    /// What happened and, after an error, what to do.
    Message message;
    /// The unit's defects were found in it, and the rules that they break speak for it.
    bool by_rules = false;
    /// What it could have proven and has not ruled out, apart from those rules.
    OpenClasses open = OpenClasses::none;
    /// As a heading's.
    std::string id = recipes::id_from_name(name.english());

    recipes::RuleHeading heading() const { return {name, citation, defect_class, id}; }

    /// Whether it has something to say that the broken rules do not.
    bool is_a_reason() const { return !by_rules || open != OpenClasses::none; }

    bool operator==(const StepResult&) const = default;
};

/// A failure has the heading's class.
StepResult result_of(const recipes::RuleHeading& heading, StepOutcome outcome, Message message = {});

/// "The limit is at most 2 mA."
Message limit_is(const Message& limit);

/// "0.0812 ± 0.0004 mA".
std::string describe(const Measurement& measurement);

}  // namespace lcmqa::inspection
