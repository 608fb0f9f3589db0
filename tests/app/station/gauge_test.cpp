#include "app/station/quality/references.hpp"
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

#include <fmt/core.h>

namespace lcmqa::testing::gauge {
namespace {

using inspection::Verdict;
using recipes::DefectClass;
using namespace std::chrono_literals;

const std::string samples_file = R"(format = 1
name = "Simulated bench"
[references]
valid_h = 8
[[references.sample]]
module = "PE12832LRF"
serial = "GOLD"
expect = "pass"
values = [{ step = "Supply current", min = 0.05, max = 0.1 }]
[[references.sample]]
module = "PE12832LRF"
serial = "BAD"
expect = "major"
fails = "Shorts"
)";

struct Gauge : StationRecords {
    Outcome check(const std::string& serial, const std::string& fault) const {
        return lcmqa({"reference", "check", "--bench", "sim", "--sim-references", samples, "--recipe", "PE12832LRF",
                      "--serial", serial, "--sim-fault", fault});
    }
    std::vector<std::string> running(const std::string& serial) const {
        return {"run",   "--lot",       "L1",   "--serial", serial, "--bench", "sim", "--sim-references",
                samples, "--sim-fault", "short"};
    }

    void add_check(const std::string& serial, bool hit, text::UtcTime time) {
        if (!db::has_lot(database, "References"))
            db::open_lot(database,
                         {.name = "References", .module = "PE12832LRF", .size = 1, .purpose = db::Purpose::references});
        db::Run run = made_up_run(serial);
        run.finished = time;
        run.reference = {hit, "as found"};
        db::add_run(database, "References", run, {});
    }

    /// Of a PV03501TYD54C, whose contrast is judged against its first value.
    void add_stage(const std::string& serial, db::Stage stage, double contrast, DefectClass other = DefectClass::none) {
        db::Run run = made_up_run(serial, other);
        run.result.steps.resize(1);
        run.result.steps.push_back(inspection::judge_measurement({"Contrast", {}, DefectClass::major},
                                                                 {contrast, 4, recipes::Unit::ratio, {.min = 300}}));
        run.result = inspection::conclude(
            run.result.steps, run.result.defects,
            {other == DefectClass::minor ? Verdict::fail : Verdict::pass, other, run.result.breaches});
        run.stage = stage;
        run.bench.simulated = false;
        db::add_run(database, "R1", run, {});
    }

    std::string samples = folder.write("samples.toml", samples_file);
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(gauge_trust, Gauge)

BOOST_AUTO_TEST_CASE(reference_samples_open_the_bench_a_miss_blocks_it_and_they_count_nowhere) {
    open_made_up_lot(database, {.name = "L1", .size = 500});
    BOOST_TEST(contains(refusal(running("1")), "Check these reference samples first: 'GOLD', 'BAD'."));
    BOOST_TEST(check("GOLD", "none").json()["blocked"] == true);
    BOOST_TEST(check("BAD", "short").exit_code == 0);
    BOOST_TEST(lcmqa(running("1")).exit_code == 1);
    BOOST_TEST(contains(refusal(running("BAD")), "never counts in a lot"));

    const Outcome missed = check("BAD", "backlight-open");
    BOOST_TEST(missed.exit_code == 4);
    BOOST_TEST(missed.json()["doubtful_since"].is_string());
    BOOST_TEST(contains(refusal(running("2")), "It should fail Shorts"));
    check("BAD", "short");
    BOOST_TEST(contains(refusal(running("2")), "first: 'GOLD'."));
    BOOST_TEST(check("OTHER", "none").exit_code == 2);

    BOOST_TEST(ask({"lot", "list"})["lots"].size() == 1U);
    BOOST_TEST(ask({"stats"})["sources"][0]["units"] == 1);
    ask({"report", "L1", "--out", folder.file("report.csv")});
    BOOST_TEST(contains(text::read_bytes(folder.file("report.csv"), text::mebibyte), "MISSED the sample BAD"));
}

BOOST_AUTO_TEST_CASE(a_backup_from_before_a_miss_does_not_open_the_bench_again) {
    const fixtures::BenchFile bench = fixtures::read_bench_file({"b.toml", samples_file});
    const auto is_blocked = [&](const db::Database& records) {
        return !station::gauge_trust(records, bench, "PE12832LRF").block.empty();
    };
    PrivatePlant server;
    const std::string plant = server.new_database();
    add_check("GOLD", true, text::utc_now() - 10min);
    add_check("BAD", true, text::utc_now() - 9min);
    db::back_up(database, folder.file("backup.db"));
    BOOST_TEST(!is_blocked(database));
    add_check("BAD", false, text::utc_now() - 5min);
    db::sync(database, {plant});

    db::restore(folder.file("backup.db"), folder.file("restored.db"));
    db::Database restored(folder.file("restored.db"));
    BOOST_TEST(is_blocked(restored));
    db::sync(restored, {plant});
    BOOST_TEST(is_blocked(restored));
}

BOOST_AUTO_TEST_CASE(a_golden_sample_that_drifts_or_is_in_doubt_is_a_miss_and_a_station_error_is_neither) {
    const fixtures::ReferenceSample gold = fixtures::read_bench_file({"b.toml", samples_file}).references.samples.at(0);
    const recipes::Module module = recipes::load_module("PE12832LRF");
    inspection::UnitResult result = made_up_run("GOLD").result;
    BOOST_TEST(station::compare_with(gold, result, module)->hit);
    result.steps[0].measurement->value = 0.11;
    BOOST_TEST(station::compare_with(gold, result, module)->words ==
               "Supply current read 0.11 mA, and should read 0.05 to 0.1 mA.");
    result.facts.open = inspection::OpenClasses::minor;
    BOOST_TEST(contains(station::compare_with(gold, result, module)->words, "Expected pass, and found review."));
    result.facts.station_failed = true;
    BOOST_TEST(!station::compare_with(gold, result, module));
    result.facts.proven = recipes::DefectClass::minor;
    BOOST_TEST(!station::compare_with(gold, result, module).value().hit,
               "Stop does not hide that a golden sample failed");
}

BOOST_AUTO_TEST_CASE(a_check_holds_until_its_shift_ends_and_only_for_its_own_bench_and_module) {
    fixtures::BenchFile bench = fixtures::read_bench_file({"b.toml", samples_file});
    std::tm local{.tm_hour = 13, .tm_mday = 15, .tm_mon = 0, .tm_year = 126, .tm_isdst = -1};
    const text::UtcTime one_o_clock{std::chrono::seconds(std::mktime(&local))};
    add_check("GOLD", true, one_o_clock);
    add_check("BAD", true, one_o_clock);
    const auto may_test = [&](std::chrono::minutes later, const char* module = "PE12832LRF") {
        return station::gauge_trust(database, bench, module, one_o_clock + later).block.empty();
    };
    BOOST_TEST((may_test(479min) && !may_test(480min) && !may_test(-1min)));
    bench.references.shift_starts = {6 * 60, 14 * 60};
    BOOST_TEST((may_test(59min) && !may_test(60min)));
    bench.name = "Another";
    BOOST_TEST((!may_test(1min) && may_test(1min, "BTG-12832BI")));
}

BOOST_AUTO_TEST_CASE(mistakes_in_samples_conditions_and_criteria_are_refused_by_line) {
    using Edit = std::array<const char*, 3>;
    for (const Edit& edit : {Edit{"valid_h = 8", "shift_starts = [\"25:00\"]", "such as \"06:00\""},
                             Edit{"expect = \"major\"", "expect = \"fail\"", "pass, minor or major"},
                             Edit{"serial = \"BAD\"", "serial = \"GOLD\"", "used twice"}}) {
        recipes::SourceFile bench{"b.toml", samples_file};
        expect_edit_refused(bench, edit[0], edit[1], edit[2], [&] { fixtures::read_bench_file(bench); });
    }
    for (const Edit& edit : {Edit{"temperature_c = [20, 30]", "temperature_c = [30, 20]", "[lowest, highest]"},
                             Edit{"step = \"Contrast\"", "step = \"Picture\"", "measures a value"},
                             Edit{"value = 0.5", "value = 50", "from 0.01 to 1"}}) {
        recipes::RecipeText recipe = recipes::load_module("PV03501TYD54C").source;
        expect_edit_refused(recipe.module, edit[0], edit[1], edit[2], [&] { recipes::read_module(recipe); });
    }
}

// By hand: each cell's two values lie 0.002 apart, which is a variance of 2e-6, and the operators agree.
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

// Tecenstar's clause 9.2 asks for more than half of the first contrast, and no defect.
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

// Its item 03 has 240 h at 80 °C, and its clause 9.2 another 24 h in the room.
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

}  // namespace lcmqa::testing::gauge
