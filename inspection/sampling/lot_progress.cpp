#include "inspection/sampling/lot_progress.hpp"

#include <algorithm>
#include <tuple>

namespace lcmqa::inspection {
namespace {

using recipes::DefectClass;

bool counts_against(PlanClass plan, DefectClass defect_class) {
    if (plan == PlanClass::total)
        return defect_class != DefectClass::none;
    return defect_class == (plan == PlanClass::major ? DefectClass::major : DefectClass::minor);
}

/// A unit counts once, under its worst class, so one with a major defect can have no other.
bool could_still_count(PlanClass plan, const Facts& unit) {
    if (counts_against(plan, unit.proven) || unit.proven == DefectClass::major)
        return false;
    return std::ranges::any_of(std::array{DefectClass::minor, DefectClass::major},
                               [&](DefectClass each) { return allows(unit.open, each) && counts_against(plan, each); });
}

ClassProgress count_sample(const ClassPlan& terms, std::span<const Facts> units) {
    ClassProgress progress{terms};
    int places = 0;
    for (const Facts& unit : units) {
        if (unit.verdict() == Verdict::error)
            continue;
        if (++places > terms.plan.sample_size)
            break;
        progress.inspected += !could_still_count(terms.counts, unit);
        progress.nonconforming += counts_against(terms.counts, unit.proven);
    }
    if (progress.nonconforming >= terms.plan.reject)
        progress.decision = Decision::reject;
    else if (progress.inspected == terms.plan.sample_size)
        progress.decision = Decision::accept;
    return progress;
}

Message explain_rejection(const LotProgress& progress) {
    std::vector<Message> causes;
    for (const ClassProgress& each : progress.classes) {
        if (each.decision != Decision::reject)
            continue;
        const Message tested = units_counted(each.inspected);
        causes.push_back(
            each.terms.counts == PlanClass::total
                ? say("sample.rejects_in_total", "{} of {} tested had a defect, and the total plan rejects at {}",
                      each.nonconforming, tested, each.terms.plan.reject)
                : say("sample.rejects", "{0} of {1} tested had a {2} defect, and the {2} plan rejects at {3}",
                      each.nonconforming, tested, label_of(each.terms.counts), each.terms.plan.reject));
    }
    return text::with_full_stop(text::semicolons(causes));
}

Message explain_open(const LotProgress& progress) {
    const ClassProgress& largest = *std::ranges::max_element(progress.classes, {}, [](const ClassProgress& each) {
        return std::tuple(each.decision == Decision::open, each.terms.plan.sample_size, -each.inspected);
    });
    const Message sample = units_counted(largest.terms.plan.sample_size);
    if (progress.in_review == 0)
        return say("sample.so_far", "The sample has {} of its {}.", largest.inspected, sample);
    return say_count("sample.so_far_with_reviews",
                     "The sample has {1} of its {2}, and {0} unit waits for a person's decision.",
                     "The sample has {1} of its {2}, and {0} units wait for a person's decision.", progress.in_review,
                     largest.inspected, sample);
}

/// Within the largest sample, so that a serial too many makes up for no failure.
int count_passed(std::span<const ClassPlan> plans, std::span<const Facts> units) {
    int places = 0;
    for (const ClassPlan& each : plans)
        places = std::max(places, each.plan.sample_size);
    int passed = 0;
    for (const Facts& unit : units)
        if (unit.verdict() != Verdict::error && --places >= 0)
            passed += unit.verdict() == Verdict::pass ? 1 : 0;
    return passed;
}

/// What keeps even a complete sample from accepting the lot, a sentence each.
std::vector<Message> obstacles_of(const LotProgress& progress) {
    std::vector<Message> sentences;
    if (!progress.delivery.holds.empty())
        sentences.push_back(say("sample.on_hold", "The lot is on hold ({}). A QA engineer must clear it or reject it.",
                                text::listed(progress.delivery.holds)));
    if (progress.extra_serials > 0)
        sentences.push_back(
            say("sample.too_many_serials", "The lot has {} serials but only {}. Withdraw the wrong ones.",
                progress.delivery.size + progress.extra_serials, units_counted(progress.delivery.size)));
    return sentences;
}

Message explain_screening(const LotProgress& progress) {
    const ClassProgress& any = *std::ranges::min_element(progress.classes, {}, &ClassProgress::inspected);
    if (progress.decision == Decision::open)
        return say("sample.screening_so_far", "Every unit is to be tested, and {} of {} have a verdict.", any.inspected,
                   any.terms.plan.sample_size);
    if (progress.decision == Decision::reject)
        return say("sample.none_passed", "Every unit was tested, and none passed.");
    if (progress.passed == any.inspected)
        return say("sample.all_passed", "Every unit was tested, and passed.");
    return say("sample.some_passed", "Every unit was tested. Only those that passed are accepted: {} of {}.",
               progress.passed, any.inspected);
}

}  // namespace

std::vector<ClassPlan> plans_for_lot(const recipes::SamplingTerms& terms, long long lot_size, Severity severity) {
    return plans_for_lot(terms, lot_size, std::array{severity, severity, severity});
}

std::vector<ClassPlan> screening_plans(const recipes::SamplingTerms& terms, long long lot_size) {
    std::vector<ClassPlan> plans = plans_for_lot(terms, lot_size, Severity::normal);
    const int size = static_cast<int>(lot_size);
    for (ClassPlan& each : plans) {
        each.plan = {each.plan.code_letter, size, size, size + 1};
        each.screens = true;
    }
    return plans;
}

std::vector<ClassPlan> plans_for_lot(const recipes::SamplingTerms& terms, long long lot_size,
                                     const std::array<Severity, 3>& severities) {
    std::vector<ClassPlan> plans{{PlanClass::major, terms.major, severities[0]},
                                 {PlanClass::minor, terms.minor, severities[1]}};
    if (terms.total)
        plans.push_back({PlanClass::total, *terms.total, severities[2]});

    CodeLetter letter = code_letter_for(lot_size, terms.level);
    if (terms.common_code_letter) {
        CodeLetter of_largest_sample{};
        for (const ClassPlan& each : plans)
            of_largest_sample =
                std::max(of_largest_sample, letter_after_arrows(terms.standard, letter, each.aql, each.severity));
        letter = of_largest_sample;
    }
    for (ClassPlan& each : plans)
        each.plan = plan_for(terms.standard, lot_size, letter, each.aql, each.severity);
    return plans;
}

LotProgress decide_lot(std::span<const ClassPlan> plans, std::span<const Facts> units, Delivery delivery) {
    LotProgress progress{.in_review = static_cast<int>(std::ranges::count(units, Verdict::review, &Facts::verdict)),
                         .passed = count_passed(plans, units),
                         .delivery = std::move(delivery)};
    for (const ClassPlan& terms : plans)
        progress.classes.push_back(count_sample(terms, units));
    if (plans.empty())
        return progress;
    progress.extra_serials = std::max<long long>(std::ssize(units) - progress.delivery.size, 0);

    const auto classes_that = [&](Decision decision) {
        return std::ranges::count(progress.classes, decision, &ClassProgress::decision);
    };
    if (classes_that(Decision::reject) > 0 || progress.delivery.is_rejected)
        progress.decision = Decision::reject;
    else if (classes_that(Decision::open) == 0 && progress.in_review == 0 && obstacles_of(progress).empty())
        progress.decision = plans.front().screens && progress.passed == 0 ? Decision::reject : Decision::accept;
    return progress;
}

Message units_counted(long long count) {
    return say_count("count.unit", "{} unit", "{} units", count);
}

Message explain(const LotProgress& progress) {
    if (progress.classes.empty())
        return say("sample.lot_no_sampling", "The lot has no sampling plan.");
    if (progress.delivery.is_rejected)
        return say("sample.qa_engineer_rejected", "A QA engineer rejected the lot for a fault of the delivery.");

    std::vector<Message> sentences;
    if (progress.decision == Decision::open)
        sentences = obstacles_of(progress);
    if (progress.classes.front().terms.screens)
        sentences.push_back(explain_screening(progress));
    else if (progress.decision == Decision::accept)
        sentences.push_back(
            say("sample.every_sample_complete", "Every sample is complete, and no class reached its reject number."));
    else
        sentences.push_back(progress.decision == Decision::reject ? explain_rejection(progress)
                                                                  : explain_open(progress));
    return text::sentences(sentences);
}

}  // namespace lcmqa::inspection
