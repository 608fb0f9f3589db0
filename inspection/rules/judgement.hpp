#pragma once

#include "inspection/verdict.hpp"
#include "recipes/standard.hpp"

#include <string>
#include <vector>

namespace lcmqa::inspection {

/// `size`: a defect fits no row of its table. `count`: a row holds more than it allows.
enum class Rule { size, count, total, density, spacing, adjacency };
constexpr auto enum_names(Rule) {
    return text::names("size", "count", "total", "density", "spacing", "adjacency");
}
Message label_of(Rule rule);

/// One broken rule.
struct Breach {
    Rule rule = Rule::size;
    recipes::RuleHeading heading;
    /// What was found against what is allowed.
    Message message;
    /// The defects that broke it, as positions in the judged list. People see them numbered from 1.
    std::vector<std::size_t> defects;
    /// It is broken by some sizes within the uncertainty, and kept by others.
    bool in_doubt = false;

    bool operator==(const Breach&) const = default;
};

struct Judgement {
    Verdict verdict = Verdict::pass;
    /// `none` unless the verdict is `fail`.
    recipes::DefectClass defect_class = recipes::DefectClass::none;
    std::vector<Breach> breaches;
};

}  // namespace lcmqa::inspection
