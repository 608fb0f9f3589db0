#include "app/station/quality/references.hpp"
#include "app/station/quality/studies.hpp"
#include "db/files/backup.hpp"
#include "db/lots.hpp"
#include "db/plant/sync.hpp"
#include "db/runs.hpp"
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
        run.reference = {hit, as_is("as found")};
        db::add_run(database, "References", run, {});
    }

    std::string samples = folder.write("samples.toml", samples_file);
};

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
// Tecenstar's clause 9.2 asks for more than half of the first contrast, and no defect.
// Its item 03 has 240 h at 80 °C, and its clause 9.2 another 24 h in the room.
BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::gauge
