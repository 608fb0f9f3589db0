#pragma once

#include "inspection/defect.hpp"
#include "inspection/rules/judgement.hpp"
#include "inspection/step_result.hpp"

namespace lcmqa::inspection {

/// All that is known of one unit after a test, or after a look at its pictures.
struct UnitResult {
    Facts facts;
    std::vector<StepResult> steps;
    /// Every defect seen, the allowed ones too.
    std::vector<Defect> defects;
    std::vector<Breach> breaches;

    Verdict verdict() const { return facts.verdict(); }
    /// `none` unless the verdict is `fail`.
    recipes::DefectClass defect_class() const { return facts.proven; }

    bool operator==(const UnitResult&) const = default;
};

/// Gathers the facts from the steps and the judgement. A step that was skipped for no defect is the station's failure.
UnitResult conclude(std::vector<StepResult> steps, std::vector<Defect> defects, Judgement judgement);

/// Why the unit did not pass, a sentence for each step or rule, with its clause. The gravest comes first.
std::vector<Message> reasons(const UnitResult& result);

/// One thing that a test left undecided.
struct OpenPoint {
    /// Its id.
    std::string step;
    /// The step's, or the rule's. Its class is the worst of `classes`.
    recipes::RuleHeading heading;
    OpenClasses classes = OpenClasses::either;
    /// Something was measured, too close to its limit to decide. Otherwise nobody has looked.
    bool is_measured = false;
    Message words;
    /// Positions in the test's defects.
    std::vector<std::size_t> defects;

    bool operator==(const OpenPoint&) const = default;
};

std::vector<OpenPoint> open_points_of(const UnitResult& result);

/// "Spot (clause 5.1)", or the name alone.
Message with_clause(const Message& name, const recipes::Citation& citation);

/// "pass", "fail, minor".
Message describe(Verdict verdict, recipes::DefectClass defect_class);

}  // namespace lcmqa::inspection
