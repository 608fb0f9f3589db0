#include "app/station/quality/studies.hpp"
#include "db/files/backup.hpp"
#include "db/lots.hpp"
#include "db/plant/sync.hpp"
#include "db/runs.hpp"
#include "inspection/rules/judge_measurement.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"
#include "tests/app/station/records_fixture.hpp"
#include "tests/db/private_plant.hpp"
#include "tests/support/edited_file.hpp"
#include "text/files.hpp"

namespace lcmqa::testing::studies {
namespace {

using inspection::Verdict;
using recipes::DefectClass;
using namespace std::chrono_literals;

struct Studies : StationRecords {
    /// Of a PV03501TYD54C, whose contrast is judged against its first value.
    void add_stage(const std::string& serial, db::Stage stage, double contrast, DefectClass other = DefectClass::none) {
        db::Run run = made_up_run(serial, other);
        run.result.steps.resize(1);
        run.result.steps.push_back(inspection::judge_measurement({as_is("Contrast"), {}, DefectClass::major},
                                                                 {contrast, 4, recipes::Unit::ratio, {.min = 300}}));
        run.result = inspection::conclude(
            run.result.steps, run.result.defects,
            {other == DefectClass::minor ? Verdict::fail : Verdict::pass, other, run.result.breaches});
        run.stage = stage;
        run.bench.simulated = false;
        db::add_run(database, "R1", run, {});
    }
};

BOOST_FIXTURE_TEST_SUITE(studies, Studies)

BOOST_AUTO_TEST_CASE(a_gauge_study_says_what_it_lacks_and_then_rates_each_measurement) {
    ask({"gauge", "open", "G1", "--recipe", "PE12832LRF", "--size", "2"});
    for (int i = 0; i < 8; ++i) {
        if (i == 7)
            BOOST_TEST(contains(ask({"gauge", "show", "G1"})["lacks"], "'Operator 1' has not done so for '1'"));
        db::Run run = made_up_run(std::to_string(i % 2));
        run.operator_name = fmt::format("Operator {}", i / 2 % 2);
        run.result.steps[0].measurement->value = 0.05 + 0.05 * (i % 2) + (i < 4 ? 0 : 0.002);
        db::add_run(database, "G1", run, {});
    }
    const auto current = ask({"gauge", "show", "G1"})["characteristics"][0];
    BOOST_TEST(current["name"] == "Supply current");
    BOOST_TEST(current["anova"]["repeatability"]["mean_square"].get<double>() == 2e-6,
               boost::test_tools::tolerance(1e-6));
    BOOST_TEST(current["rating"] == "acceptable");
    BOOST_TEST(ask({"stats"})["sources"].empty());
    BOOST_TEST(ask({"gauge", "list"})["studies"].size() == 1U);
}

BOOST_AUTO_TEST_CASE(readings_from_a_spreadsheet_get_the_same_anova) {
    const auto analysed = [&](const std::string& rows) {
        return lcmqa_with({"gauge", "analyse", folder.write("r.csv", "Part;Operator;Value\n" + rows), "--json"});
    };
    BOOST_TEST(analysed("1;A;1,5\n1;A;3,5\n2;A;11,5\n2;A;13,5\n").json()["components"]["gauge"]["variance"] == 2.0);
    BOOST_TEST(contains(analysed("1;A;1\n1;A;many\n").errors, "r.csv:3:"));
}

BOOST_AUTO_TEST_CASE(a_stressed_unit_is_judged_against_its_own_first_test) {
    ask({"reliability", "open", "R1", "--recipe", "PV03501TYD54C", "--test", "thermal shock"});
    for (const char* serial : {"fine", "faded", "close", "spotted"})
        add_stage(serial, db::Stage::before, 400);
    add_stage("unfit", db::Stage::before, 100);
    add_stage("fine", db::Stage::after, 210);
    add_stage("close", db::Stage::after, 202);
    BOOST_TEST(ask({"reliability", "show", "R1"})["decision"] == "open");
    add_stage("faded", db::Stage::after, 190);
    add_stage("faded", db::Stage::after, 400);
    add_stage("spotted", db::Stage::after, 400, DefectClass::minor);
    const auto study = ask({"reliability", "show", "R1"});
    std::string verdicts;
    for (const auto& unit : study["units"])
        verdicts += unit["verdict"].dump();
    BOOST_TEST(verdicts == R"("pass""fail""review""fail"null)");
    BOOST_TEST(contains(study["units"][1]["criteria"][1]["message"], "Required: above 200"));
    BOOST_TEST(study["decision"] == "reject");
}

BOOST_AUTO_TEST_CASE(the_second_test_waits_for_the_stress_and_the_recovery) {
    const std::vector<std::string> open{
        "reliability", "open", "R1", "--recipe", "PV03501TYD54C", "--test", "High temperature storage"};
    auto too_few = open;
    too_few.insert(too_few.end(), {"--size", "2"});
    BOOST_TEST(contains(refusal(too_few), "at least 3 units"));
    ask(open);
    add_stage("1", db::Stage::before, 400);
    const auto refusal_at = [&](const char* serial, db::Stage stage, std::chrono::hours later) {
        return refusal_of([&] {
            station::require_stage_is_due(db::lot_record(database, "R1"), serial, stage, text::utc_now() + later);
        });
    };
    BOOST_TEST(contains(refusal_at("1", db::Stage::after, 263h), "take 264 h"));
    BOOST_TEST(contains(refusal_at("1", db::Stage::after, 264h), "nothing was refused"));
    BOOST_TEST(contains(refusal_at("2", db::Stage::after, 264h), "nothing to compare"));
    add_stage("1", db::Stage::after, 400);
    BOOST_TEST(contains(refusal_at("1", db::Stage::before, 0h), "already been tested"));
}

BOOST_AUTO_TEST_CASE(a_simulated_unit_goes_through_a_study_and_into_its_report) {
    ask({"reliability", "open", "R1", "--recipe", "PE12832LRF", "--test", "Drop"});
    const auto run = [&](const std::string& stage, const std::string& fault) {
        return lcmqa({"run", "--lot", "R1", "--serial", "1", "--bench", "sim", "--no-checklist", "--stage", stage,
                      "--sim-fault", fault})
            .exit_code;
    };
    BOOST_TEST(contains(refusal({"run", "--lot", "R1", "--serial", "1", "--bench", "sim"}), "before or after"));
    BOOST_TEST(run("after", "none") == 2);
    BOOST_TEST(run("before", "none") == 0);
    BOOST_TEST(run("after", "short") == 1);
    ask({"report", "R1", "--out", folder.file("study.csv")});
    for (const char* part : {"FAILED", "1 corner, 3 edges and 6 sides", "The vendor gives no criteria", "Shorts"})
        BOOST_TEST(contains(text::read_bytes(folder.file("study.csv"), text::mebibyte), part));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::studies
