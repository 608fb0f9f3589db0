#include "inspection/sampling/lot_progress.hpp"
#include "tests/support/testing.hpp"

#include <fmt/core.h>

using namespace lcmqa;
using namespace lcmqa::inspection;
using recipes::DefectClass;
using Level = recipes::InspectionLevel;
using Units = std::vector<Facts>;

namespace {

constexpr auto iso = recipes::SamplingStandard::iso_2859_1;
constexpr auto mil = recipes::SamplingStandard::mil_std_105e;

recipes::Aql aql(double percent) {
    return recipes::aql_of(percent).value();
}

std::string in_short(const Plan& plan) {
    return fmt::format("{} {} {}/{}", text::name_of(plan.code_letter), plan.sample_size, plan.accept, plan.reject);
}

std::string cell(const char* letter, double percent, Severity severity = Severity::normal,
                 recipes::SamplingStandard standard = iso, long long lot_size = largest_lot) {
    return in_short(plan_for(standard, lot_size, text::from_name<CodeLetter>(letter).value(), aql(percent), severity));
}

/// Major 4 with Ac 0, minor 3 with Ac 1, total 3 with Ac 1.
LotProgress progress_of(const Units& units) {
    const std::vector<ClassPlan> plans{{.counts = PlanClass::major, .plan = {{}, 4, 0, 1}},
                                       {.counts = PlanClass::minor, .plan = {{}, 3, 1, 2}},
                                       {.counts = PlanClass::total, .plan = {{}, 3, 1, 2}}};
    return decide_lot(plans, units);
}

constexpr Facts good{DefectClass::none, OpenClasses::none, false};
constexpr Facts minor_fail{DefectClass::minor, OpenClasses::none, false};
constexpr Facts major_fail{DefectClass::major, OpenClasses::none, false};
constexpr Facts doubtful{DefectClass::none, OpenClasses::either, false};
constexpr Facts untested{};

}  // namespace

BOOST_AUTO_TEST_SUITE(sampling)

BOOST_AUTO_TEST_CASE(the_code_letter_changes_just_after_a_bands_last_size) {
    const auto letter = [](long long size, Level level) { return text::name_of(code_letter_for(size, level)); };
    BOOST_TEST(letter(1, Level::general_2) == "A");
    BOOST_TEST(letter(1200, Level::general_2) == "J");
    BOOST_TEST(letter(1201, Level::general_2) == "K");
    BOOST_TEST(letter(280, Level::general_1) == "E");
    BOOST_TEST(letter(500'001, Level::general_3) == "R");
    BOOST_TEST(letter(35'001, Level::s1) == "D");
    BOOST_TEST(letter(151, Level::s2) == "C");
    BOOST_TEST(letter(3201, Level::s3) == "F");
    BOOST_TEST(letter(10'001, Level::s4) == "H");
}

BOOST_AUTO_TEST_CASE(normal_plans_are_those_of_the_master_table) {
    BOOST_TEST(cell("K", 0.65) == "K 125 2/3");
    BOOST_TEST(cell("K", 2.5) == "K 125 7/8");
    BOOST_TEST(cell("L", 1.5) == "L 200 7/8");
    BOOST_TEST(cell("M", 4.0) == "M 315 21/22");
    BOOST_TEST(cell("G", 0.4) == "G 32 0/1");
}

BOOST_AUTO_TEST_CASE(an_arrow_changes_the_sample_too_and_the_letter_stays) {
    BOOST_TEST(cell("C", 0.4) == "C 32 0/1");
    BOOST_TEST(cell("H", 0.4) == "H 32 0/1");
    BOOST_TEST(cell("J", 0.4) == "J 125 1/2");
    BOOST_TEST(cell("R", 10) == "R 125 21/22");
}

BOOST_AUTO_TEST_CASE(an_arrow_at_the_tables_edge_points_back_into_it) {
    BOOST_TEST(cell("A", 10) == "A 5 1/2");
    BOOST_TEST(cell("R", 0.015) == "R 800 0/1");
    BOOST_TEST(cell("Q", 0.025, Severity::reduced) == "Q 200 0/1");
}

BOOST_AUTO_TEST_CASE(tightened_plans_accept_fewer_and_reach_row_s) {
    BOOST_TEST(cell("K", 2.5, Severity::tightened) == "K 125 5/6");
    BOOST_TEST(cell("K", 10, Severity::tightened) == "K 125 18/19");
    BOOST_TEST(cell("R", 0.025, Severity::tightened) == "R 3150 1/2");
}

BOOST_AUTO_TEST_CASE(the_standards_differ_under_reduced_inspection) {
    BOOST_TEST(cell("K", 2.5, Severity::reduced, mil) == "K 50 3/6");
    BOOST_TEST(cell("K", 2.5, Severity::reduced, iso) == "K 50 5/6");
    BOOST_TEST(cell("K", 0.4, Severity::reduced, mil) == "K 50 0/2");
    BOOST_TEST(cell("K", 0.4, Severity::reduced, iso) == "K 80 1/2");
}

BOOST_AUTO_TEST_CASE(a_sample_is_never_larger_than_its_lot) {
    BOOST_TEST(cell("B", 0.4, Severity::normal, iso, 12) == "B 12 0/1");
}

BOOST_AUTO_TEST_CASE(a_recipe_may_give_all_classes_the_letter_of_the_largest_sample) {
    recipes::SamplingTerms terms{.standard = mil, .major = aql(0.4), .minor = aql(1.5)};
    BOOST_TEST(in_short(plans_for_lot(terms, 1000, Severity::normal).at(1).plan) == "J 80 3/4");
    terms.common_code_letter = true;
    const auto plans = plans_for_lot(terms, 1000, Severity::normal);
    BOOST_REQUIRE(plans.size() == 2);
    BOOST_TEST(in_short(plans[0].plan) == "K 125 1/2");
    BOOST_TEST(in_short(plans[1].plan) == "K 125 5/6");
}

BOOST_AUTO_TEST_CASE(a_lot_is_accepted_only_when_every_sample_is_complete) {
    BOOST_TEST(progress_of({}).decision == Decision::open);
    BOOST_TEST(progress_of({good, minor_fail, good}).decision == Decision::open);
    BOOST_TEST(progress_of({good, minor_fail, good, good}).decision == Decision::accept);
}

BOOST_AUTO_TEST_CASE(a_lot_is_rejected_as_soon_as_a_class_reaches_its_number) {
    BOOST_TEST(progress_of({minor_fail, minor_fail}).decision == Decision::reject);
    BOOST_TEST(explain(progress_of({good, major_fail})) ==
               "1 of 2 units tested had a major defect, and the major plan rejects at 1.");
}

BOOST_AUTO_TEST_CASE(a_unit_counts_under_its_worst_class_and_in_the_total) {
    const LotProgress progress = progress_of({major_fail, minor_fail});
    BOOST_TEST(progress.classes.at(0).nonconforming == 1);
    BOOST_TEST(progress.classes.at(1).nonconforming == 1);
    BOOST_TEST(progress.classes.at(2).nonconforming == 2);
}

BOOST_AUTO_TEST_CASE(each_plan_counts_only_its_own_first_units) {
    BOOST_TEST(progress_of({minor_fail, good, good, minor_fail, major_fail}).decision == Decision::accept);
}

BOOST_AUTO_TEST_CASE(a_station_error_takes_no_place_in_a_sample) {
    BOOST_TEST(progress_of({untested, good, good, good}).decision == Decision::open);
    BOOST_TEST(progress_of({untested, good, good, good, major_fail}).decision == Decision::reject);
}

BOOST_AUTO_TEST_CASE(a_review_keeps_the_lot_open_unless_it_is_rejected_anyway) {
    BOOST_TEST(progress_of({doubtful, good, good, good, good}).decision == Decision::open);
    BOOST_TEST(progress_of({good, good, good, good, doubtful}).decision == Decision::open);
    BOOST_TEST(progress_of({doubtful, major_fail}).decision == Decision::reject);
}

BOOST_AUTO_TEST_CASE(a_count_between_the_numbers_of_a_reduced_plan_accepts) {
    const std::vector<ClassPlan> plans{{.counts = PlanClass::minor, .plan = {{}, 2, 0, 2}}};
    BOOST_TEST(decide_lot(plans, Units{minor_fail, good}).decision == Decision::accept);
}

BOOST_AUTO_TEST_SUITE_END()
