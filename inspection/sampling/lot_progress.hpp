#pragma once

#include "inspection/sampling/plan.hpp"
#include "inspection/verdict.hpp"
#include "recipes/defect_kind.hpp"

#include <span>
#include <string>
#include <vector>

namespace lcmqa::inspection {

/// What a plan counts. A unit counts once, under its worst class; `total` counts units of either class.
enum class PlanClass { major, minor, total };
constexpr auto enum_names(PlanClass) {
    return text::names("major", "minor", "total");
}
Message label_of(PlanClass counts);

struct ClassPlan {
    PlanClass counts = PlanClass::major;
    recipes::Aql aql{};
    Severity severity = Severity::normal;
    Plan plan;
    /// Why it has this severity, as of the lot's opening.
    Message why;
    /// 100% inspection: each unit stands for itself, so no count rejects the others.
    bool screens = false;
    bool operator==(const ClassPlan&) const = default;
};

/// Major, minor, and total if the vendor gives one.
std::vector<ClassPlan> plans_for_lot(const recipes::SamplingTerms& terms, long long lot_size, Severity severity);

/// The same with a severity for each class, in the order of PlanClass.
std::vector<ClassPlan> plans_for_lot(const recipes::SamplingTerms& terms, long long lot_size,
                                     const std::array<Severity, 3>& severities);

std::vector<ClassPlan> screening_plans(const recipes::SamplingTerms& terms, long long lot_size);

enum class Decision { open, accept, reject };
constexpr auto enum_names(Decision) {
    return text::names("open", "accept", "reject");
}
Message label_of(Decision decision);

/// What is known of a lot as a whole, apart from its sample.
struct Delivery {
    /// The units in it.
    long long size = largest_lot;
    /// The faults of the delivery that nobody has cleared, by name.
    std::vector<Message> holds;
    /// A QA engineer rejected it for one of them.
    bool is_rejected = false;
};

struct ClassProgress {
    ClassPlan terms;
    /// The units of this plan's sample that have such a defect, or can no longer turn out to have one.
    int inspected = 0;
    int nonconforming = 0;
    Decision decision = Decision::open;
};

struct LotProgress {
    Decision decision = Decision::open;
    std::vector<ClassProgress> classes;
    /// Units that wait for a person's decision.
    int in_review = 0;
    int passed = 0;
    Delivery delivery;
    /// How many more serials than units the lot has.
    long long extra_serials = 0;
};

/// Each plan counts the first n of `units`, which are in the order tested. An `error` takes no place in a sample.
/// A `review` holds its place. It, a hold or an extra serial keeps the lot open, unless that is rejected anyway.
LotProgress decide_lot(std::span<const ClassPlan> plans, std::span<const Facts> units, Delivery delivery = {});

/// Why the decision is what it is, in a sentence.
Message explain(const LotProgress& progress);

/// "1 unit", "2 units".
Message units_counted(long long count);

}  // namespace lcmqa::inspection
