#include "inspection/sampling/pick_list.hpp"
#include "inspection/sampling/switching.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>
#include <set>

namespace lcmqa::testing::switching {
namespace {

using namespace inspection;
using recipes::SamplingStandard;

/// Lots of 1728 at level II, each inspected as the history before it says.
struct History {
    SamplingStandard standard = SamplingStandard::iso_2859_1;
    double aql = 1.5;
    std::vector<SwitchingEvent> events;

    Switching now() const { return switching_after(standard, PlanClass::minor, events); }

    void lot_with(int nonconforming, std::optional<Severity> opened_on = {}) {
        ClassPlan terms{PlanClass::minor, recipes::aql_of(aql).value(), opened_on.value_or(now().severity)};
        terms.plan = plan_for(standard, 1728, code_letter_for(1728, recipes::InspectionLevel::general_2), terms.aql,
                              terms.severity);
        events.emplace_back(ClassOutcome{"L" + std::to_string(events.size() + 1), terms, nonconforming,
                                         nonconforming < terms.plan.reject});
    }
    /// A for a clean lot, and R for a rejected one.
    Severity after(std::string_view lots) {
        for (const char each : lots)
            lot_with(each == 'A' ? 0 : 30);
        return now().severity;
    }
    void sign(SwitchingAct act) { events.emplace_back(SignedAct{act, "QA 1", "steady"}); }
};

BOOST_FIXTURE_TEST_SUITE(switching_rules, History)

BOOST_AUTO_TEST_CASE(two_rejections_in_five_lots_tighten_and_two_in_six_do_not) {
    BOOST_TEST(History{}.after("RAAAAR") == Severity::normal);
    BOOST_TEST(after("ARAAA") == Severity::normal);
    BOOST_TEST(contains(now().outlook, "Another rejection within 1 lot tightens"));
    BOOST_TEST(after("R") == Severity::tightened);
    BOOST_TEST(now().why == "Tightened, since lots L2 and L6 were rejected within 5 consecutive lots.");
}

BOOST_AUTO_TEST_CASE(five_accepted_in_a_row_end_tightened_inspection_and_wipe_the_slate) {
    BOOST_TEST(after("RRAAAARAAAA") == Severity::tightened);
    BOOST_TEST(after("A") == Severity::normal);
    BOOST_TEST(after("R") == Severity::normal);
}

BOOST_AUTO_TEST_CASE(five_rejections_while_tightened_discontinue_until_an_engineer_resumes) {
    after("RRRARARAAR");
    BOOST_TEST(!now().discontinued);
    after("ARAAAAA");
    BOOST_TEST(now().discontinued);
    sign(SwitchingAct::resume);
    BOOST_TEST(after("RRRR") == Severity::tightened);
    BOOST_TEST(!now().discontinued);
}

// Letter K takes 125 units: Ac 5 at AQL 1.5, Ac 3 at 1.0, and Ac 1 at 0.40.
BOOST_AUTO_TEST_CASE(the_iso_score_gains_three_for_a_lot_that_would_pass_the_next_tighter_aql) {
    lot_with(3);
    BOOST_TEST(now().score == 3);
    lot_with(4);
    BOOST_TEST(now().score == 0);
    aql = 0.4;
    lot_with(1);
    BOOST_TEST(now().score == 2);
    lot_with(2);
    BOOST_TEST(now().score == 0);
}

BOOST_AUTO_TEST_CASE(reduced_inspection_needs_both_the_score_and_an_approval) {
    after("AAAAAAAAA");
    sign(SwitchingAct::reduce);
    BOOST_TEST(after("A") == Severity::normal);
    BOOST_TEST(now().score == 30);
    sign(SwitchingAct::reduce);
    BOOST_TEST(after("A") == Severity::reduced);
    BOOST_TEST(after("R") == Severity::normal);
    BOOST_TEST(!now().may_reduce);
}

// Its reduced plan at letter K and AQL 1.5 has Ac 2 and Re 5.
BOOST_AUTO_TEST_CASE(mil_std_105e_reduces_after_ten_lots_and_returns_on_a_count_between_its_numbers) {
    standard = SamplingStandard::mil_std_105e;
    for (int lot = 0; lot < 10; ++lot) {
        BOOST_TEST(!now().may_reduce);
        lot_with(5);
    }
    BOOST_TEST(contains(now().outlook, "Table VIII"));
    sign(SwitchingAct::reduce);
    lot_with(2);
    BOOST_TEST(now().severity == Severity::reduced);
    lot_with(3);
    BOOST_TEST(now().severity == Severity::normal);
}

BOOST_AUTO_TEST_CASE(a_lot_that_was_opened_on_normal_does_not_help_to_end_tightened) {
    after("RR");
    lot_with(0, Severity::normal);
    BOOST_TEST(after("AAAA") == Severity::tightened);
    BOOST_TEST(after("A") == Severity::normal);
}

BOOST_AUTO_TEST_CASE(a_pick_list_names_each_unit_once_by_its_box_tray_and_place) {
    const std::vector<ClassPlan> plans{{.plan = {{}, 200}}, {.plan = {{}, 125}}};
    const std::vector<Pick> picks = draw_sample(plans, 1728, {36, 8}, 7);
    std::set<long long> units;
    for (const Pick& pick : picks) {
        units.insert(pick.unit);
        BOOST_TEST_REQUIRE(
            (pick.box <= 6 && pick.tray <= 8 && pick.place <= 36 && pick.box * pick.tray * pick.place > 0));
        BOOST_TEST_REQUIRE(pick.unit == (pick.box - 1) * 288 + (pick.tray - 1) * 36 + pick.place);
    }
    BOOST_TEST(units.size() == 200U);
    BOOST_TEST((picks.at(124).round == 1 && picks.at(125).round == 2));
    BOOST_TEST((picks == draw_sample(plans, 1728, {36, 8}, 7)));
    BOOST_TEST((picks != draw_sample(plans, 1728, {36, 8}, 8)));
}

BOOST_AUTO_TEST_CASE(every_unit_is_as_likely_to_be_in_the_smaller_sample) {
    const std::vector<ClassPlan> plans{{.plan = {{}, 5}}, {.plan = {{}, 13}}};
    std::array<int, 20> hits{};
    for (std::uint32_t seed = 0; seed < 2000; ++seed)
        for (const Pick& pick : draw_sample(plans, 20, {}, seed))
            hits.at(pick.unit - 1) += pick.round == 1 ? 1 : 0;
    // 500 each, with a standard deviation of 19.4.
    BOOST_TEST(std::ranges::min(hits) > 420);
    BOOST_TEST(std::ranges::max(hits) < 580);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::switching
