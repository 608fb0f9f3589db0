#include "app/station/quality/quality.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "tests/app/station/records_fixture.hpp"
#include "tests/support/acting.hpp"

namespace lcmqa::testing::quality {
namespace {

using recipes::DefectClass;

}  // namespace

BOOST_FIXTURE_TEST_SUITE(quality, StationRecords)

BOOST_AUTO_TEST_CASE(first_pass_yield_takes_no_retest_no_ruling_no_station_error_and_no_resubmission) {
    open_made_up_lot(database, {.name = "L1", .size = 500});
    const auto test = [&](const std::string& serial, inspection::Verdict verdict) {
        db::Run run =
            made_up_run(serial, verdict == inspection::Verdict::fail ? DefectClass::major : DefectClass::none);
        if (!is_completed(verdict))
            run.result = inspection::conclude(
                {{as_is("Picture"), verdict == inspection::Verdict::review ? inspection::StepOutcome::review
                                                                           : inspection::StepOutcome::error}},
                {}, {});
        db::add_run(database, "L1", run, {});
    };
    for (const auto first : text::all_of<inspection::Verdict>())
        for (const auto verdict : {first, inspection::Verdict::pass})
            test(std::string(text::name_of(first)), verdict);
    test("overridden", inspection::Verdict::fail);
    station_of(database).override_verdict(station::Actor("QA 1"), "L1", "overridden", DefectClass::none, "meter");
    reject_for_major(database, "Other", {.supplier = "Rival"});
    reject_for_major(database, "Other again", {.resubmits = "Other"});

    const auto sources = ask({"stats"})["sources"];
    BOOST_TEST_REQUIRE(sources.size() == 2U);
    BOOST_TEST(sources[0]["units"] == 5);
    BOOST_TEST(sources[0]["first_pass_yield"] == 0.4);
    BOOST_TEST(sources[1]["units"] == 2);
    BOOST_TEST(ask({"stats", "--supplier", "rival"})["sources"][0] == sources[1]);
    BOOST_TEST(ask({"stats", "--before", "2001-01-01"})["sources"].empty());
    BOOST_TEST(contains(refusal({"stats", "--from", "2026-02-30"}), "is not a day"));
    BOOST_TEST(ask({"find", "overr"})["tests"][0]["lot"] == "L1");

    const std::string serial = ask({"find", "overr"})["tests"][0]["serial"];
    const ScratchFolder lists;
    const auto listed = ask(
        {"find", "--list",
         lists.write("装箱 单.csv", "Carton 7\r\nTray;Serial\r\n1; " + serial + "\r\n;\r\n1;overr\r\n2;００７\r\n")});
    BOOST_TEST(listed["tests"] == ask({"find", serial})["tests"]);
    BOOST_TEST(listed["untested"].dump() == R"(["overr","007"])");
}

BOOST_AUTO_TEST_CASE(the_control_chart_follows_stored_values_across_lots) {
    const std::array flow_rates{49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1};
    for (const char* lot : {"L0", "L1"})
        open_made_up_lot(database, {.name = lot, .size = 500});
    for (std::size_t i = 0; i < flow_rates.size(); ++i) {
        db::Run run = made_up_run(std::to_string(i));
        run.finished += std::chrono::minutes(i);
        run.result.steps[0].measurement = {.value = flow_rates[i], .limits = {.max = 55.8041}};
        db::add_run(database, i % 2 == 0 ? "L0" : "L1", run, {});
    }
    const station::Characteristic current = station::quality_of(database, {}).at(0).characteristics.at(0);
    BOOST_TEST(current.capability.cpk.value() == 1.0, boost::test_tools::tolerance(1e-4));
    BOOST_TEST(current.places.at(3).lot + " " + current.places.at(3).serial == "L1 3");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::quality
