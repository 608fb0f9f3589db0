// The records at a plant's size. All of them are made up. The exit code is 1 if a target is missed.

#include "app/station/site/plant.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/search.hpp"
#include "db/sqlite/sqlite.hpp"
#include "db/trail/audit.hpp"
#include "tests/db/made_up_records.hpp"
#include "tests/db/private_plant.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <functional>
#include <future>
#include <random>

namespace {

using namespace lcmqa;
using recipes::DefectClass;
using Clock = std::chrono::steady_clock;

bool all_hold = true;

constexpr long long runs_in_a_lot = 125;

/// Spread over the index, as many suppliers' serials would be.
constexpr long long scatter = 2'654'435'761;
std::string serial_of(long long run) {
    return fmt::format("{:010}", run * scatter % (1LL << 32));
}

/// Stores one run as the station does, then copies its rows in SQL, since a million synced commits would take an hour.
/// The copies have every row and index entry of a run but its pictures, and their digests are not true.
void fill(const std::string& file, long long runs) {
    db::Database database(file, db::Database::IfMissing::create);
    testing::open_made_up_lot(database, {.name = "Pattern", .size = 1728});
    db::add_run(database, "Pattern", testing::made_up_run("pattern", DefectClass::minor), {});
    database.connection().execute(fmt::format(R"sql(
        PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA foreign_keys = OFF; PRAGMA cache_size = -500000; BEGIN;
        CREATE TEMP TABLE n AS WITH RECURSIVE c(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM c WHERE i <= {0}) SELECT i FROM c;
        INSERT INTO lots SELECT i, hex(randomblob(16)), 'L' || i, 'L' || i, supplier, module, size, module_toml,
            standard_toml, profile, purpose, screened, reliability_test FROM n CROSS JOIN lots WHERE i <= {0} / {1} + 1;
        INSERT INTO openings SELECT i, printf('%028x', i), i, module_file, standard_file, 0, '', '', NULL, 0, 0, 0, opened_by,
            opened_at FROM n CROSS JOIN openings WHERE i <= {0} / {1} + 1;
        INSERT INTO plans SELECT i, position, class, aql, severity, code_letter, sample_size, accept, reject, why
            FROM n CROSS JOIN plans WHERE i <= {0} / {1} + 1;
        INSERT INTO runs SELECT i, printf('%028x', 2 * i), (i - 2) / {1} + 2, bench_id, printf('%010d', i * {2} % 4294967296),
            operator, software_version, started_at, finished_at, 0, 0, verdict, class, NULL, NULL, NULL, NULL, NULL, NULL
            FROM n CROSS JOIN runs;
        INSERT INTO steps SELECT i, position, name, outcome, class, clause, assumed, message, by_rules, unit, value,
            uncertainty, minimum, typical, maximum, typed FROM n CROSS JOIN steps;
        INSERT INTO defects (run_id, position, kind, note, x_mm, y_mm, length_mm, width_mm)
            SELECT i, position, kind, note, x_mm, y_mm, length_mm, width_mm FROM n CROSS JOIN defects;
        INSERT INTO breaches SELECT i, position, rule, name, class, clause, assumed, message, 0 FROM n CROSS JOIN breaches;
        INSERT INTO breach_defects SELECT i, 0, 0 FROM n;
        INSERT INTO evidence SELECT i, printf('%028x', 2 * i + 1) FROM n;
        INSERT INTO journal SELECT NULL, printf('%028x', 2 * i + id - 2), kind, 0, digest, seal
            FROM n CROSS JOIN journal WHERE id > 1;
        COMMIT; PRAGMA journal_mode = WAL)sql",
                                              runs, runs_in_a_lot, scatter));
}

using Work = std::function<bool(db::Database&, long long run)>;

/// The two sizes take turns, so that a busy machine slows both. Each try is on a lot or a serial chosen at random.
void compare(benchmark::State& state, const std::string& name, const std::array<db::Database*, 2>& databases,
             const std::array<long long, 2>& sizes, const Work& work) {
    constexpr int tries = 301;
    constexpr double most_ratio = 1.5;
    std::mt19937 random(1);
    std::array<std::vector<double>, 2> times;
    for (int i = 0; i < 2 * tries; ++i) {
        const auto start = Clock::now();
        all_hold &= work(*databases.at(i % 2), static_cast<long long>(2 + random() % sizes.at(i % 2)));
        times.at(i % 2).push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
    }
    for (std::vector<double>& each : times)
        std::ranges::sort(each);
    const double ratio = times[1][tries / 2] / times[0][tries / 2];
    state.counters[name + "_100k_ms"] = times[0][tries / 2];
    state.counters[name + "_1M_ms"] = times[1][tries / 2];
    state.counters[name + "_ratio"] = ratio;
    all_hold &= ratio <= most_ratio;
}

void scale(benchmark::State& state) {
    constexpr std::array sizes{100'000LL, 1'000'000LL};
    const testing::ScratchFolder folder;
    for ([[maybe_unused]] const auto iteration : state) {
        fill(folder.file("small.db"), sizes[0]);
        fill(folder.file("large.db"), sizes[1]);
        ::sync();
        db::Database small(folder.file("small.db"));
        db::Database large(folder.file("large.db"));
        const auto lot_of = [](long long run) { return fmt::format("L{}", (run - 2) / runs_in_a_lot + 2); };
        compare(state, "show", {&small, &large}, sizes, [&](db::Database& database, long long run) {
            return db::lot_record(database, lot_of(run)).units.size() == runs_in_a_lot;
        });
        compare(state, "find", {&small, &large}, sizes, [](db::Database& database, long long run) {
            return db::find_runs(database, {.serial = serial_of(run)}).size() == 1;
        });
        compare(state, "store", {&small, &large}, sizes, [&](db::Database& database, long long run) {
            db::require_takes_runs(database, lot_of(run), true);
            return db::add_run(database, lot_of(run), testing::made_up_run(serial_of(run), DefectClass::minor),
                               testing::made_up_evidence(100'000)) > 0;
        });
        state.counters["large_GB"] = static_cast<double>(std::filesystem::file_size(large.file())) / 1e9;
    }
}

/// Each bench opens the same lot, and syncs after every tenth unit. Halfway through, the server crashes.
void twenty_benches(benchmark::State& state) {
    constexpr int benches = 20;
    constexpr int units = 100;
    const testing::ScratchFolder folder;
    testing::PrivatePlant server;
    const std::string address = server.new_database();
    const auto file_of = [&](int bench) { return folder.file(fmt::format("{}.db", bench)); };
    std::atomic<int> tested = 0;
    std::atomic<int> cut_off = 0;
    const auto work = [&](int bench) {
        db::Database database(file_of(bench), db::Database::IfMissing::create);
        testing::open_made_up_lot(database, {.name = "L1", .size = benches * units, .screened = true});
        for (int unit = 1; unit <= units; ++unit, ++tested) {
            db::add_run(database, "L1",
                        testing::made_up_run(fmt::format("{}-{}", bench, unit),
                                             unit % 25 == 0 ? DefectClass::minor : DefectClass::none),
                        testing::made_up_evidence(20'000));
            try {
                if (unit % 10 == 0)
                    db::sync(database, {address});
            } catch (const db::PlantError&) {
                ++cut_off;
            }
        }
    };
    const auto on_every_bench = [](const std::function<void(int)>& job) {
        std::vector<std::future<void>> jobs(benches);
        for (int bench = 0; bench < benches; ++bench)
            jobs[bench] = std::async(std::launch::async, job, bench);
        return jobs;
    };
    for ([[maybe_unused]] const auto iteration : state) {
        auto testing_jobs = on_every_bench(work);
        while (tested < benches * units / 2 &&
               testing_jobs[0].wait_for(std::chrono::milliseconds(10)) == std::future_status::timeout) {
        }
        server.crash();
        server.start();
        std::ranges::for_each(testing_jobs, &std::future<void>::get);
        for (int round = 0; round < 2; ++round)
            std::ranges::for_each(on_every_bench([&](int bench) {
                                      db::Database database(file_of(bench));
                                      db::sync(database, {address});
                                  }),
                                  &std::future<void>::get);
    }

    int agreeing = 0;
    const std::string order = testing::PrivatePlant::answer(
        address, R"(SELECT string_agg(serial, ' ' ORDER BY test_id COLLATE "C") FROM lcmqa.tests)");
    for (int bench = 0; bench < benches; ++bench) {
        const db::LotRecord record = db::lot_record(db::Database(file_of(bench)), "L1");
        std::vector<std::string> serials;
        for (const db::Run& run : record.runs)
            serials.push_back(run.serial);
        agreeing +=
            text::joined(serials, " ") == order && record.progress.decision == inspection::Decision::accept ? 1 : 0;
    }
    const auto count = [&](const char* what) {
        return std::stoi(
            testing::PrivatePlant::answer(address, fmt::format("SELECT count({})::text FROM lcmqa.tests", what)));
    };
    const int distinct = count("DISTINCT serial");
    state.counters = {{"runs", tested.load()},
                      {"lost", tested - distinct},
                      {"doubled", count("*") - distinct},
                      {"benches_that_agree", agreeing},
                      {"syncs_cut_off", cut_off.load()}};
    all_hold &= distinct == benches * units && count("*") == distinct && agreeing == benches &&
                verify(db::Database(file_of(0))).is_sound();
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::RegisterBenchmark("scale", scale)->Iterations(1)->Unit(benchmark::kSecond);
    benchmark::RegisterBenchmark("twenty_benches", twenty_benches)->Iterations(1)->Unit(benchmark::kSecond);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return all_hold ? 0 : 1;
}
