#include "app/station/lots/rulings.hpp"
#include "app/station/lots/switching.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/switching.hpp"
#include "tests/app/station/records_fixture.hpp"
#include "tests/support/acting.hpp"

namespace lcmqa::testing::lots {
namespace {

using inspection::Severity;
using recipes::DefectClass;

std::vector<std::string> opening(const std::string& name, const std::string& size,
                                 const std::vector<std::string>& more = {}) {
    std::vector<std::string> words{"lot", "open", name, "--recipe", "PE12832LRF", "--size", size};
    words.insert(words.end(), more.begin(), more.end());
    return words;
}

std::string plan_in_words(const nlohmann::json& plan) {
    return plan["severity"].get<std::string>() + " " + plan["sample_size"].dump() + " " + plan["accept"].dump();
}

void accept_lot_of_one(db::Database& database, const std::string& name) {
    open_made_up_lot(database, {.name = name, .size = 1});
    db::add_run(database, name, made_up_run("1"), {});
    db::close_lot(database, name, signed_by("QA 1"));
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(lots, StationRecords)

BOOST_AUTO_TEST_CASE(two_lots_rejected_for_a_major_defect_tighten_that_class_alone) {
    reject_for_major(database, "L1");
    reject_for_major(database, "L2", {.supplier = "POWERTIP"});
    const auto plans = ask(opening("L3", "1728"))["plans"];
    BOOST_TEST(plan_in_words(plans["major"]) == "tightened 200 1");
    BOOST_TEST(plan_in_words(plans["minor"]) == "normal 125 5");
    BOOST_TEST(contains(plans["major"]["why"], "lots L1 and L2 were rejected"));
    BOOST_TEST(plan_in_words(ask(opening("L4", "1728", {"--supplier", "A broker"}))["plans"]["major"]) ==
               "normal 125 1");
    BOOST_TEST(ask({"switching", "show"})["sources"][1]["classes"]["major"]["severity"] == "tightened");
}

BOOST_AUTO_TEST_CASE(open_resubmitted_and_screened_lots_and_undecided_classes_are_no_history) {
    reject_for_major(database, "L1", {.purchase_order = "PO-1"});
    reject_for_major(database, "L1 again", {.resubmits = "L1"});
    BOOST_TEST(db::lot_named(database, "L1 again").purchase_order == "PO-1");
    for (const bool screened : {false, true}) {
        const db::Lot lot =
            open_made_up_lot(database, {.name = screened ? "Screened" : "Open", .size = 1, .screened = screened});
        db::add_run(database, lot.name, made_up_run("1", DefectClass::major), {});
    }
    db::close_lot(database, "Screened", signed_by("QA 1"));
    BOOST_TEST(db::switching_history(database, "Powertip", "PE12832LRF", inspection::PlanClass::major).size() == 1U);
    BOOST_TEST(db::switching_history(database, "Powertip", "PE12832LRF", inspection::PlanClass::minor).empty());
    BOOST_TEST(contains(refusal(opening("X", "5", {"--resubmits", "Open"})), "rejected and closed"));
    BOOST_TEST(contains(refusal(opening("X", "5", {"--resubmits", "L1", "--supplier", "Another"})),
                        "its resubmission must be too"));
}

BOOST_AUTO_TEST_CASE(a_discontinued_supplier_is_refused_until_an_engineer_resumes) {
    const std::vector<std::string> resume{"switching",  "resume",   "--module", "PE12832LRF",
                                          "--supplier", "Powertip", "--reason", "8D accepted"};
    for (int lot = 1; lot <= 7; ++lot) {
        reject_for_major(database, "L" + std::to_string(lot));
        if (lot == 6)
            BOOST_TEST(contains(refusal(resume), "does not allow that"));
    }
    BOOST_TEST(contains(refusal(opening("L8", "1728")), "Discontinued, since 5 lots were rejected"));
    BOOST_TEST(ask(opening("Sorting", "1728", {"--every-unit"}))["screened"] == true);
    ask(resume);
    BOOST_TEST(contains(ask(opening("L8", "1728"))["plans"]["major"]["why"], "resumed inspection: 8D accepted"));
}

// MIL-STD-105E's reduced plan for letter K takes 50 units.
BOOST_AUTO_TEST_CASE(only_an_engineer_approves_reduced_inspection_and_no_resubmission_gets_it) {
    reject_for_major(database, "Bad");
    for (int lot = 0; lot < 10; ++lot)
        accept_lot_of_one(database, "L" + std::to_string(lot));
    BOOST_TEST(open_made_up_lot(database, {.name = "Not yet", .size = 1728}).plans.at(0).severity == Severity::normal);
    add_engineer(database, {"QA 1", "1234"});
    station::SwitchingRequest request{"Powertip", "PE12832LRF", inspection::SwitchingAct::reduce,
                                      inspection::PlanClass::major, "steady"};
    BOOST_TEST(contains(refusal_of([&] { station_of(database).decide_switching(station::Actor("QA 1"), request); }),
                        "needs a QA engineer"));
    station_of(database).decide_switching(signed_in(database, {"QA 1", "1234"}), request);
    const auto plans = ask(opening("Reduced", "1728"))["plans"];
    BOOST_TEST(plan_in_words(plans["major"]) == "reduced 50 0");
    BOOST_TEST(plan_in_words(plans["minor"]) == "normal 125 5");
    BOOST_TEST(plan_in_words(ask(opening("Again", "1728", {"--resubmits", "Bad"}))["plans"]["major"]) ==
               "normal 125 1");
}

// Powertip's clause 1.5 has 25 ± 5 °C and 60 ± 20% RH.
BOOST_AUTO_TEST_CASE(a_lot_keeps_its_order_its_date_code_and_its_room_against_the_vendors) {
    ask(opening("L1", "500", {"--order", "PO-007", "--date-code", "2611", "--temperature", "30", "--humidity", "40"}));
    const auto lot = ask({"lot", "ambient", "L1", "--temperature", "25", "--humidity", "39"});
    BOOST_TEST(lot["purchase_order"] == "PO-007");
    BOOST_TEST(lot["date_code"] == "2611");
    BOOST_TEST(lot["ambient"][0]["within_conditions"] == true);
    BOOST_TEST(lot["ambient"][1]["within_conditions"] == false);
    BOOST_TEST(contains(refusal(opening("L2", "500", {"--temperature", "25"})), "together"));
    BOOST_TEST(contains(refusal({"lot", "ambient", "L1", "--temperature", "25", "--humidity", "140"}), "0 to 100%"));
}

// Powertip packs 36 units to a tray and 8 trays to a box, so a carton of 1728 has 6 boxes.
BOOST_AUTO_TEST_CASE(the_pick_list_is_the_lots_own_and_stays_the_same) {
    ask(opening("L1", "1728"));
    ask(opening("L2", "1728"));
    const auto picks = ask({"lot", "picks", "L1"})["picks"];
    BOOST_TEST(picks.size() == 125U);
    BOOST_TEST(picks.back()["box"] == 6);
    BOOST_TEST(picks == ask({"lot", "picks", "L1", "--out", folder.file("picks.csv")})["picks"]);
    BOOST_TEST(picks != ask({"lot", "picks", "L2"})["picks"]);
}

BOOST_AUTO_TEST_CASE(under_full_inspection_each_unit_stands_for_itself) {
    ask(opening("Line", "3", {"--every-unit"}));
    db::add_run(database, "Line", made_up_run("1", DefectClass::major), {});
    db::add_run(database, "Line", made_up_run("2", DefectClass::major), {});
    BOOST_TEST(ask({"lot", "show", "Line"})["decision"] == "open");
    db::add_run(database, "Line", made_up_run("3"), {});
    db::add_run(database, "Line", made_up_run("one too many"), {});
    BOOST_TEST(ask({"lot", "show", "Line"})["decision"] == "open");
    ask({"lot", "withdraw", "Line", "--serial", "one too many", "--reason", "scanned twice"});
    BOOST_TEST(contains(ask({"lot", "show", "Line"})["why"], "Only those that passed are accepted: 1 of 3."));
    station_of(database).override_verdict(station::Actor("QA 1"), "Line", "3", DefectClass::minor, "chipped");
    BOOST_TEST(ask({"lot", "show", "Line"})["decision"] == "reject");
    BOOST_TEST(contains(refusal({"lot", "picks", "Line"}), "nothing to pick"));
}

BOOST_AUTO_TEST_CASE(a_rejected_lot_is_used_only_under_an_engineers_concession) {
    reject_for_major(database, "Bad");
    accept_lot_of_one(database, "Good");
    ask(opening("Open", "5"));
    BOOST_TEST(contains(refusal({"lot", "dispose", "Open", "--as", "return", "--reason", "r"}), "Close it first"));
    BOOST_TEST(contains(refusal({"lot", "dispose", "Bad", "--as", "accept", "--reason", "r"}), "Only a concession"));
    BOOST_TEST(contains(refusal({"lot", "dispose", "Bad", "--as", "sort", "--reason", " "}), "reason is blank"));
    add_engineer(database, {"QA 1", "1234"});
    BOOST_TEST(contains(refusal_of([&] {
                            station_of(database).dispose_of_lot(station::Actor("QA 1"), "Bad", db::Fate::concession,
                                                                "line down");
                        }),
                        "needs a QA engineer"));
    station_of(database).dispose_of_lot(signed_in(database, {"QA 1", "1234"}), "Bad", db::Fate::concession,
                                        "line down");
    const auto lot = ask({"lot", "show", "Bad"});
    BOOST_TEST(lot["decision"] == "reject");
    BOOST_TEST(lot["disposition"]["as"] == "concession");
    BOOST_TEST(lot["disposition"]["by"] == "QA 1");
    BOOST_TEST(ask({"lot", "dispose", "Good", "--as", "accept", "--reason", "passed"})["disposition"]["reason"] ==
               "passed");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::lots
