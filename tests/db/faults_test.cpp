#include "app/station/test_unit.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/trail/audit.hpp"
#include "tests/db/made_up_records.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <functional>
#include <random>
#include <set>
#include <thread>

namespace lcmqa::testing::faults {
namespace {

using recipes::DefectClass;
using Tell = std::function<void(const std::string&)>;

/// A process that tells its parent lines, as a station shows verdicts. No database may be open when it is made.
class Child {
public:
    explicit Child(const std::function<void(const Tell&)>& work) {
        std::array<int, 2> ends{};
        BOOST_TEST_REQUIRE(pipe(ends.data()) == 0);
        id_ = fork();
        BOOST_TEST_REQUIRE(id_ >= 0);
        if (id_ == 0) {
            const Tell tell = [&](const std::string& line) {
                if (write(ends[1], (line + '\n').data(), line.size() + 1) < 0)
                    _exit(1);
            };
            try {
                work(tell);
            } catch (const std::exception& error) {
                tell(std::string("threw: ") + error.what());
            }
            _exit(0);
        }
        close(ends[1]);
        output_ = ends[0];
    }

    void await_a_line() const {
        pollfd output{output_, POLLIN, 0};
        poll(&output, 1, 60'000);
    }
    void kill_now() const { kill(id_, SIGKILL); }

    /// Waits for its end.
    std::vector<std::string> lines() const {
        std::vector<std::string> told{""};
        for (char c = 0; read(output_, &c, 1) == 1;)
            c == '\n' ? told.push_back({}) : told.back().push_back(c);
        told.pop_back();
        close(output_);
        waitpid(id_, nullptr, 0);
        return told;
    }

private:
    pid_t id_ = 0;
    int output_ = -1;
};

void open_line_lot(const std::string& file) {
    db::Database database(file, db::Database::IfMissing::create);
    open_made_up_lot(database, {.name = "L1", .size = 1'000'000, .screened = true});
}

void store_one(db::Database& database, const std::string& serial) {
    db::add_run(database, "L1", made_up_run(serial, DefectClass::minor), made_up_evidence(30'000));
}

/// Empty if the file is sound, has every serial that was told, and has only whole runs.
std::string what_is_wrong(const std::string& file, const std::vector<std::string>& told) {
    const db::Database database(file);
    if (const db::Audit audit = verify(database); !audit.is_sound())
        return audit.findings.front().words.english();
    std::set<std::string> stored;
    for (const db::Run& run : db::lot_record(database, "L1").runs) {
        const bool is_made_up = run.operator_name == "Operator 7";
        // A test that was killed before its first step has proven nothing, and none of those was told.
        const bool is_cut_short = run.aborted && std::ranges::count(told, run.serial) == 0;
        if (!stored.insert(run.serial).second || (run.result.verdict() != inspection::Verdict::fail && !is_cut_short) ||
            (is_made_up && (run.result != made_up_run("", DefectClass::minor).result ||
                            db::evidence_of(database, run.id) != made_up_evidence(30'000))))
            return run.serial + " is not whole, or is there twice";
    }
    for (const std::string& serial : told)
        if (!stored.contains(serial))
            return serial + " is lost";
    return {};
}

/// A file system of 2 MB that only this process sees. False where the system allows none.
bool mount_small_disk(const std::filesystem::path& folder) {
    const auto put = [](const char* file, const std::string& line) {
        return static_cast<bool>(std::ofstream(file) << line << std::flush);
    };
    const uid_t user = geteuid();
    const gid_t group = getegid();
    return unshare(CLONE_NEWUSER | CLONE_NEWNS) == 0 && put("/proc/self/setgroups", "deny") &&
           put("/proc/self/uid_map", fmt::format("0 {} 1", user)) &&
           put("/proc/self/gid_map", fmt::format("0 {} 1", group)) &&
           mount("none", folder.c_str(), "tmpfs", 0, "size=2m") == 0;
}

void limit_file_size(rlim_t bytes) {
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = std::min(bytes, limit.rlim_max);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &limit);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(faults, ScratchFolder)

BOOST_AUTO_TEST_CASE(after_200_kills_every_verdict_that_was_shown_is_stored_and_no_run_is_half_there) {
    open_line_lot(file("station.db"));
    std::mt19937 random(1);
    std::vector<std::string> shown;
    for (int round = 0; round < 200; ++round) {
        // Three in four do nothing but store, so that their kill falls in a transaction. The rest test a shorted unit.
        const bool tests_units = round % 4 == 0;
        const Child station([&](const Tell& tell) {
            tell("started");
            db::Database database(file("station.db"));
            station::Operator nobody;
            for (int unit = 0;; ++unit) {
                const std::string serial = fmt::format("{}-{}", round, unit);
                if (tests_units)
                    station_of(database).test_unit(
                        station::Actor(),
                        {.lot = "L1", .serial = serial, .sim_fault = fixtures::SimFault::short_circuit}, nobody, {});
                else
                    store_one(database, serial);
                tell(serial);
            }
        });
        station.await_a_line();
        std::this_thread::sleep_for(std::chrono::microseconds(random() % (tests_units ? 100'000 : 30'000)));
        station.kill_now();
        const std::vector<std::string> told = station.lines();
        shown.insert(shown.end(), told.begin() + 1, told.end());
    }
    BOOST_TEST(what_is_wrong(file("station.db"), shown) == "");
    BOOST_TEST(!shown.empty());
    BOOST_TEST_MESSAGE(shown.size() << " verdicts were shown, and "
                                    << sql_answer(file("station.db"), "SELECT count(*) FROM runs") << " stored");
}

BOOST_AUTO_TEST_CASE(a_full_disk_refuses_a_run_whole_and_work_goes_on_once_there_is_room) {
    const std::vector<std::string> told =
        Child([&](const Tell& tell) {
            const bool is_real = mount_small_disk(path());
            tell(is_real ? "a small file system" : "a limit on a file's size");
            write("ballast", std::string(500'000, 'x'));
            open_line_lot(file("station.db"));
            limit_file_size(is_real ? RLIM_INFINITY : 1'000'000);
            db::Database database(file("station.db"));
            std::vector<std::string> shown;
            try {
                for (int unit = 0; unit < 1000; ++unit) {
                    store_one(database, std::to_string(unit));
                    shown.push_back(std::to_string(unit));
                }
            } catch (const db::StorageError& error) {
                tell(error.what());
            }
            tell(std::to_string(db::lot_record(database, "L1").runs.size() - shown.size()));
            std::filesystem::remove(file("ballast"));
            limit_file_size(RLIM_INFINITY);
            store_one(database, shown.emplace_back("after"));
            tell(shown.size() > 1 ? what_is_wrong(file("station.db"), shown) : "none was stored");
            station::Operator nobody;
            if (is_real)
                tell(refusal_of([&] {
                    station_of(database).test_unit(station::Actor(), {.lot = "L1", .serial = "next"}, nobody, {});
                }));
        }).lines();
    BOOST_TEST_REQUIRE(told.size() >= 4U, text::joined(told, "\n"));
    BOOST_TEST_MESSAGE("The disk was " << told[0]);
    BOOST_TEST(contains(told[1], "Nothing was stored. Check the disk"));
    BOOST_TEST(told[2] == "0");
    BOOST_TEST(told[3] == "");
    if (told[0] == "a small file system")
        BOOST_TEST(contains(told.at(4), "Make room, then test again"));
}

BOOST_AUTO_TEST_CASE(testing_stops_before_the_disk_is_full) {
    const std::string records = write("station.db", "");
    const std::uintmax_t capacity = std::filesystem::space(path()).capacity;
    BOOST_TEST(contains(refusal_of([&] { db::require_free_space(records, capacity + 1); }), "Make room"));
    BOOST_CHECK_NO_THROW(db::require_free_space(records, 1));
}

BOOST_AUTO_TEST_CASE(two_processes_that_write_one_lot_at_once_lose_nothing_and_share_one_chain) {
    open_line_lot(file("station.db"));
    const auto writer = [&](const std::string& name) {
        return Child([&](const Tell& tell) {
            for (int unit = 0; unit < 150; ++unit) {
                db::Database database(file("station.db"));
                store_one(database, name + std::to_string(unit));
                tell(name + std::to_string(unit));
            }
        });
    };
    const std::array writers{writer("A"), writer("B")};
    std::vector<std::string> shown = writers[0].lines();
    for (const std::string& line : writers[1].lines())
        shown.push_back(line);
    BOOST_TEST(shown.size() == 300U);
    BOOST_TEST(what_is_wrong(file("station.db"), shown) == "");
    const std::string turns =
        sql_answer(file("station.db"), "SELECT count(*) FROM runs AS one JOIN runs AS next ON next.id = one.id + 1 "
                                       "WHERE substr(one.serial, 1, 1) <> substr(next.serial, 1, 1)");
    BOOST_TEST_MESSAGE("The writers changed places " << turns << " times");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::faults
