#include "inspection/rules/judge_measurement.hpp"
#include "inspection/unit_result.hpp"
#include "tests/support/testing.hpp"

#include <limits>

using namespace lcmqa;
using namespace lcmqa::inspection;
using recipes::DefectClass;

namespace {

StepResult step(StepOutcome outcome, DefectClass defect_class = DefectClass::none) {
    return {.name = as_is("Step"), .outcome = outcome, .defect_class = defect_class};
}

UnitResult result_of(std::vector<StepResult> steps) {
    return conclude(std::move(steps), {}, {});
}

StepResult measured(double value, double uncertainty, recipes::Limits limits = {.min = 5.0, .max = 5.5}) {
    return judge_measurement({as_is("V0"), {as_is("1.4")}, DefectClass::major},
                             {value, uncertainty, recipes::Unit::volt, limits});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(unit_results)

BOOST_AUTO_TEST_CASE(recorded_and_waived_steps_let_a_unit_pass) {
    BOOST_TEST(result_of({step(StepOutcome::pass), step(StepOutcome::recorded), step(StepOutcome::waived)}).verdict() ==
               Verdict::pass);
}

BOOST_AUTO_TEST_CASE(a_unit_takes_its_worst_verdict_and_class) {
    const auto result = result_of({step(StepOutcome::fail, DefectClass::major), step(StepOutcome::review),
                                   step(StepOutcome::fail, DefectClass::minor)});
    BOOST_TEST(result.verdict() == Verdict::fail);
    BOOST_TEST(result.defect_class() == DefectClass::major);
}

BOOST_AUTO_TEST_CASE(a_station_error_proves_nothing_and_unproves_nothing) {
    BOOST_TEST(result_of({step(StepOutcome::review), step(StepOutcome::error)}).verdict() == Verdict::error);
    const auto result = result_of({step(StepOutcome::fail, DefectClass::major), step(StepOutcome::error)});
    BOOST_TEST(result.verdict() == Verdict::fail);
    BOOST_TEST(result.defect_class() == DefectClass::major);
    BOOST_TEST(result.facts.station_failed);
}

BOOST_AUTO_TEST_CASE(a_bound_decides_only_if_every_value_within_it_would) {
    using Bound = text::Quantity::Bound;
    const auto outcome = [](Bound bound, double value, recipes::Limits limits) {
        return judge_bound({as_is("Current")}, {value, bound}, recipes::Unit::milliampere, limits).outcome;
    };
    BOOST_TEST(outcome(Bound::below, 0.15, {.max = 0.15}) == StepOutcome::pass);
    BOOST_TEST(outcome(Bound::below, 1, {.max = 0.15}) == StepOutcome::review);
    BOOST_TEST(outcome(Bound::above, 0.1, {.max = 0.15}) == StepOutcome::review);
    BOOST_TEST(outcome(Bound::above, 0.2, {.max = 0.15}) == StepOutcome::fail);
    BOOST_TEST(outcome(Bound::below, 5.2, {.min = 5, .max = 5.4}) == StepOutcome::review);
    BOOST_TEST(outcome(Bound::below, 4, {.min = 5, .max = 5.4}) == StepOutcome::fail);
    BOOST_TEST(outcome(Bound::above, 90, {.min = 70}) == StepOutcome::pass);
}

BOOST_AUTO_TEST_CASE(a_skipped_step_cannot_pass_but_leaves_a_proven_fail_standing) {
    BOOST_TEST(result_of({step(StepOutcome::pass), step(StepOutcome::skipped)}).verdict() == Verdict::error);
    BOOST_TEST(result_of({step(StepOutcome::fail, DefectClass::major), step(StepOutcome::skipped)}).verdict() ==
               Verdict::fail);
}

BOOST_AUTO_TEST_CASE(a_value_may_equal_its_limit) {
    BOOST_TEST(measured(5.5, 0).outcome == StepOutcome::pass);
    BOOST_TEST(measured(5.0, 0).outcome == StepOutcome::pass);
    BOOST_TEST(measured(5.501, 0).outcome == StepOutcome::fail);
    BOOST_TEST(measured(4.999, 0).defect_class == DefectClass::major);
}

BOOST_AUTO_TEST_CASE(a_limit_within_the_uncertainty_is_for_a_person_to_decide) {
    BOOST_TEST(measured(5.49, 0.02).outcome == StepOutcome::review);
    BOOST_TEST(measured(4.99, 0.02).outcome == StepOutcome::review);
}

BOOST_AUTO_TEST_CASE(a_value_with_only_a_typical_figure_is_recorded) {
    BOOST_TEST(measured(99, 0, {.typical = 3.0}).outcome == StepOutcome::recorded);
}

BOOST_AUTO_TEST_CASE(a_value_that_is_not_a_number_is_an_error_even_without_limits) {
    BOOST_TEST(measured(std::numeric_limits<double>::quiet_NaN(), 0, {}).outcome == StepOutcome::error);
}

BOOST_AUTO_TEST_CASE(the_gravest_reason_comes_first_with_value_limit_and_clause) {
    const auto why = reasons(result_of({measured(5.49, 0.02), measured(6.25, 0)}));
    BOOST_REQUIRE(why.size() == 2);
    BOOST_TEST(why[0] == "V0 (clause 1.4): 6.25 V is above the maximum of 5.5 V.");
}

BOOST_AUTO_TEST_SUITE_END()
