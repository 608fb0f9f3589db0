#include "tests/db/lot_of_two.hpp"

namespace lcmqa::testing::small_lot {

BOOST_FIXTURE_TEST_SUITE(tally_of_units, OpenLot)

BOOST_AUTO_TEST_CASE(testing_a_unit_until_it_passes_changes_nothing) {
    add("A", Verdict::fail);
    add("A", Verdict::pass);
    BOOST_REQUIRE(record().units.size() == 1);
    BOOST_TEST(record().units[0].verdict() == Verdict::fail);
    BOOST_TEST(record().units[0].runs.size() == 2U);
    BOOST_TEST(record().progress.decision == Decision::reject);
}

BOOST_AUTO_TEST_CASE(a_unit_takes_its_place_with_its_first_test_that_is_no_error) {
    add("A", Verdict::error);
    add("B", Verdict::review);
    add("C", Verdict::pass);
    add("A", Verdict::pass);
    add("B", Verdict::error);
    BOOST_TEST(record().units.at(0).verdict() == Verdict::review);
    add("B", Verdict::pass);
    std::string order;
    for (const Unit& unit : record().units)
        order += unit.serial;
    BOOST_TEST(order == "BCA");
    BOOST_TEST(record().progress.classes.at(0).decision == Decision::accept);
    BOOST_TEST(record().progress.extra_serials == 1);
}

BOOST_AUTO_TEST_CASE(a_settled_review_counts_and_a_later_test_does_not_undo_it) {
    add("A", Verdict::review);
    BOOST_TEST(contains(refusal_of([&] { rule(RulingKind::override, DefectClass::none); }), "Settle its review"));
    rule(RulingKind::settlement, DefectClass::major);
    add("A", Verdict::pass);
    BOOST_TEST(record().units.at(0).verdict() == Verdict::fail);
    BOOST_TEST(record().runs.at(0).result.verdict() == Verdict::review);
    BOOST_TEST(record().rulings.at(0).by.name == inspector.name);
}

BOOST_AUTO_TEST_CASE(only_an_override_with_a_reason_changes_a_verdict) {
    add("A", Verdict::fail);
    BOOST_TEST(contains(refusal_of([&] { rule(RulingKind::settlement, DefectClass::none); }), "not in review"));
    BOOST_TEST(contains(refusal_of([&] { rule(RulingKind::override, DefectClass::none, " "); }), "reason is blank"));
    rule(RulingKind::override, DefectClass::none);
    BOOST_TEST(record().units.at(0).verdict() == Verdict::pass);
    BOOST_TEST(record().progress.decision == Decision::open);
}

BOOST_AUTO_TEST_CASE(nobody_can_pass_a_unit_that_was_never_tested) {
    add("A", Verdict::error);
    BOOST_TEST(contains(refusal_of([&] { rule(RulingKind::override, DefectClass::none); }), "Test it again"));
}

BOOST_AUTO_TEST_CASE(a_unit_that_cannot_be_tested_can_be_failed_by_a_person_but_never_passed) {
    add("torn", Verdict::error);
    const auto rule = [&](DefectClass defect_class) {
        station_of(database).override_verdict(station::Actor(), "L1", "torn", defect_class, "The flex is torn.");
    };
    BOOST_TEST(contains(refusal_of([&] { rule(DefectClass::none); }), "station error"));
    rule(DefectClass::major);
    BOOST_TEST(db::lot_record(database, "L1").progress.decision == Decision::reject);
}

BOOST_AUTO_TEST_CASE(the_worst_defect_that_any_test_of_a_serial_proved_counts) {
    Run minor = run_of("a", Verdict::fail);
    minor.result.facts.proven = minor.result.steps[0].defect_class = DefectClass::minor;
    add("A", Verdict::pass);
    db::add_run(database, "L1", minor, {});
    BOOST_TEST(record().units.at(0).defect_class() == DefectClass::minor);
    add("A", Verdict::fail);
    add("A", Verdict::pass);
    BOOST_TEST(record().units.size() == 1U);
    BOOST_TEST(record().units.at(0).defect_class() == DefectClass::major);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::small_lot
