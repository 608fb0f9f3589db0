#include "db/files/backup.hpp"
#include "db/files/kept_captures.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/sqlite/sqlite.hpp"
#include "db/trail/digest.hpp"
#include "tests/db/made_up_records.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <set>
#include <thread>

namespace lcmqa::testing::backups {
namespace {

namespace fs = std::filesystem;

/// Each file's digest, and an empty one for each folder.
std::map<std::string, std::string> content_of(const fs::path& folder) {
    std::map<std::string, std::string> content;
    for (const fs::directory_entry& each : fs::recursive_directory_iterator(folder))
        content[each.path().lexically_relative(folder)] =
            each.is_directory() ? "" : db::digest_of(text::read_bytes(each, 16 * text::mebibyte));
    return content;
}

std::string listing_of(const fs::path& folder) {
    std::set<std::string> names;
    for (const fs::directory_entry& each : fs::directory_iterator(folder))
        names.insert(each.path().filename());
    return text::joined(std::vector(names.begin(), names.end()), " ");
}

/// Runs `work` in a process of its own, and gives the status that it ended with.
int status_of(const std::function<int()>& work) {
    const pid_t child = fork();
    if (child == 0)
        try {
            _exit(work());
        } catch (const std::exception&) {
            _exit(99);
        }
    int status = -1;
    waitpid(child, &status, 0);
    return status;
}

void write_frames(const fs::path& folder) {
    for (const char* name : {"unlit.png", "side.png", "capture.json"})
        text::write_bytes(folder / name, "a frame");
}

/// Three runs, of which the first two have a capture. No connection stays open.
struct ThreeRuns {
    ThreeRuns() {
        db::Database database(file, db::Database::IfMissing::create);
        open_made_up_lot(database, {.name = "L1", .size = 50});
        for (const char* serial : {"A1", "A2", "A3"})
            db::add_run(database, "L1", made_up_run(serial, recipes::DefectClass::minor), made_up_evidence());
        for (const db::RunId run : {1, 2})
            add_capture(database, run, write_frames);
    }

    Outcome back_up() const { return lcmqa_with({"db", "backup", "--db", file, "--out", backup, "--json"}); }
    Outcome restore() const { return lcmqa_with({"db", "restore", backup, "--db", restored, "--json"}); }
    static Outcome verify(const std::string& which) { return lcmqa_with({"db", "verify", "--db", which, "--json"}); }

    ScratchFolder bench{"/tmp"};
    ScratchFolder shelf{"/tmp"};
    std::string file = bench.file("station.db");
    std::string backup = shelf.file("backup #1?%.db");
    std::string restored = bench.file("restored.db");
};

BOOST_FIXTURE_TEST_SUITE(backups, ThreeRuns)

BOOST_AUTO_TEST_CASE(a_damaged_capture_is_named_and_costs_nothing_else) {
    text::write_bytes(db::capture_folder(file, 1) / "unlit.png", "a fr@me");
    for (const Outcome& outcome : {back_up(), restore()}) {
        BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.errors);
        BOOST_TEST(outcome.json()["captures"] == 1);
        BOOST_TEST(outcome.json()["warnings"].size() == 1U);
        BOOST_TEST(contains(outcome.json()["warnings"][0], "The capture of run 1 was changed: 'unlit.png'."));
    }
    BOOST_TEST(listing_of(db::captures_folder(restored)) == "2");
    BOOST_TEST(verify(restored).exit_code == 0);
    BOOST_TEST(sql_answer(restored, "SELECT reason FROM capture_removals") == "It was damaged in the backup.");
}

BOOST_AUTO_TEST_CASE(a_backup_keeps_the_other_frames_of_a_capture_that_has_lost_one) {
    fs::remove(db::capture_folder(file, 1) / "side.png");
    fs::create_directory(db::capture_folder(file, 1) / "side.png");
    BOOST_TEST(contains(lcmqa_with({"db", "backup", "--db", file, "--out", backup}).out, "'side.png'"));
    BOOST_TEST(listing_of(db::capture_folder(backup, 1)) == "capture.json unlit.png");
}

BOOST_AUTO_TEST_CASE(a_damaged_picture_in_the_database_is_restored_with_a_warning) {
    tamper_with(file, "UPDATE pictures SET image = x'00' WHERE run_id = 2");
    for (const Outcome& outcome : {back_up(), restore()}) {
        BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.errors);
        BOOST_TEST(contains(outcome.json()["warnings"].at(0), "Lot 'L1', unit 'A2'"));
    }
    BOOST_TEST(verify(restored).json()["findings"].at(0)["serial"] == "A2");
}

BOOST_AUTO_TEST_CASE(an_edited_verdict_is_named_by_the_backup_and_refused_by_the_restore) {
    tamper_with(file, "UPDATE pictures SET image = x'00'; UPDATE runs SET verdict = 'pass' WHERE id = 3");
    const Outcome made = back_up();
    BOOST_TEST(made.exit_code == 2);
    BOOST_TEST(contains(made.errors, "this backup cannot be restored"));
    BOOST_TEST(contains(made.json()["warnings"].dump(), "(run) was changed"));
    BOOST_TEST(contains(restore().errors, "unit 'A3'"));
    BOOST_TEST(!fs::exists(restored));
}

BOOST_AUTO_TEST_CASE(a_stray_file_is_a_warning_and_is_neither_sealed_nor_copied) {
    const std::array litter{"Thumbs.db", "desktop.ini", ".DS_Store", "._unlit.png"};
    {
        db::Database database(file);
        add_capture(database, 3, [&](const fs::path& folder) {
            write_frames(folder);
            for (const char* name : litter)
                text::write_bytes(folder / name, "litter");
        });
    }
    text::write_bytes(db::capture_folder(file, 3) / "notes.txt", "a user's");
    const Outcome verified = verify(file);
    BOOST_TEST(verified.exit_code == 0);
    BOOST_TEST(verified.json()["warnings"].size() == litter.size() + 1);
    BOOST_TEST(back_up().json()["warnings"].empty());
    BOOST_TEST(listing_of(db::capture_folder(backup, 3)) == "capture.json side.png unlit.png");
}

BOOST_AUTO_TEST_CASE(verifying_and_restoring_leave_a_backup_as_it_was_however_it_was_made) {
    const auto check_is_untouched = [&](const char* what) {
        BOOST_TEST_CONTEXT(what) {
            const auto before = content_of(shelf.path());
            const Outcome verified = verify(backup);
            BOOST_TEST(verified.exit_code == 0, verified.errors);
            BOOST_TEST(verified.json()["seal"] == restore().json()["seal"]);
            BOOST_TEST(verified.json()["seal"] == verify(restored).json()["seal"]);
            BOOST_TEST((content_of(shelf.path()) == before));
            fs::remove(restored);
            fs::remove_all(db::captures_folder(restored));
        }
    };
    back_up();
    check_is_untouched("as it was written");
    BOOST_CHECK_NO_THROW(const db::Database opened(backup));
    check_is_untouched("after a program has opened it");
    const auto entries = verify(backup).json()["entries"].get<int>();
    status_of([&] {
        db::Database database(backup);
        db::add_run(database, "L1", made_up_run("A4"), {});
        return raise(SIGKILL);
    });
    check_is_untouched("with a log and its index");
    BOOST_TEST(verify(backup).json()["entries"] > entries);
    fs::remove(backup + "-shm");
    check_is_untouched("with only a log");
    BOOST_TEST(verify(backup).json()["entries"] > entries);
}

BOOST_AUTO_TEST_CASE(a_backup_is_verified_and_restored_by_one_who_may_not_write_to_it) {
    back_up();
    BOOST_CHECK_NO_THROW(const db::Database opened(backup));
    fs::permissions(bench.path(), fs::perms::all);
    fs::permissions(shelf.path(), fs::perms{0555});
    for (const fs::directory_entry& each : fs::recursive_directory_iterator(shelf.path()))
        fs::permissions(each, fs::perms{0555});
    BOOST_TEST(status_of([&] {
                   constexpr uid_t nobody = 65534;  // root may write anywhere
                   return geteuid() == 0 && setuid(nobody) != 0 ? 1 : verify(backup).exit_code + restore().exit_code;
               }) == 0);
    fs::permissions(shelf.path(), fs::perms::owner_all);
    for (const fs::directory_entry& each : fs::recursive_directory_iterator(shelf.path()))
        fs::permissions(each, fs::perms::owner_all);
}

BOOST_AUTO_TEST_CASE(a_database_at_work_is_verified_with_its_latest_commits) {
    const db::Database early(file, db::Database::ReadOnly{});
    db::Database database(file);
    db::add_run(database, "L1", made_up_run("A4"), {});
    BOOST_TEST(verify(file).json()["seal"] == seal_of(database).digest);
    BOOST_TEST(db::verify(early).seal.digest == seal_of(database).digest);
    BOOST_CHECK_THROW(early.connection().execute("INSERT INTO salt VALUES (x'00')"), db::StorageError);
}

BOOST_AUTO_TEST_CASE(the_next_backup_restore_or_report_clears_only_what_a_dead_program_left) {
    const db::Staging in_use(shelf.file("slow.db"));
    in_use.write("half");
    fs::create_directory(shelf.file(".lcmqa-partial-my-own"));
    shelf.write(".lcmqa-partial-my-own/notes.txt", "a user's");
    const auto staging_folders = [&] {
        return std::ranges::count_if(fs::directory_iterator(shelf.path()), [](const fs::directory_entry& each) {
            return each.path().filename().string().starts_with(".lcmqa-partial-");
        });
    };
    for (const std::vector<std::string>& next :
         {std::vector<std::string>{"db", "backup", "--db", file, "--out", backup},
          {"db", "restore", backup, "--db", shelf.file("new.db")},
          {"report", "L1", "--db", file, "--out", shelf.file("L1.csv")}}) {
        status_of([&] {
            const db::Staging killed(shelf.file("killed.db"));
            killed.write("half");
            return raise(SIGKILL);
        });
        BOOST_TEST(staging_folders() == 3);
        BOOST_TEST(lcmqa_with(next).exit_code == 0);
        BOOST_TEST(staging_folders() == 2);
    }
    BOOST_TEST(fs::exists(in_use.path()));
    BOOST_TEST(fs::exists(shelf.file(".lcmqa-partial-my-own/notes.txt")));
}

BOOST_AUTO_TEST_CASE(the_next_run_clears_a_half_written_capture) {
    const fs::path captures = db::captures_folder(file);
    status_of([&] {
        db::Database database(file);
        add_capture(database, 3, [](const fs::path& folder) {
            write_frames(folder);
            raise(SIGKILL);
        });
        return 0;
    });
    BOOST_TEST(listing_of(captures) != "1 2");
    const db::Database database(file);
    clear_unfinished_captures(database);
    BOOST_TEST(listing_of(captures) == "1 2");

    const auto left_of = [&](const std::vector<std::string>& names) {
        fs::create_directory(captures / "3");
        for (const std::string& name : names)
            text::write_bytes(captures / "3" / name, "bytes");
        clear_unfinished_captures(database);
        return fs::exists(captures / "3") ? listing_of(captures / "3") : "";
    };
    BOOST_TEST(left_of({"unlit.png", ".lcmqa-12.partial"}) == "");
    BOOST_TEST(left_of({"unlit.png", "capture.json", ".lcmqa-unsealed"}) == "");
    BOOST_TEST(left_of({"unlit.png", "mine.png"}) == "mine.png");
    BOOST_TEST(left_of({"unlit.png", "capture.json"}) == "capture.json mine.png unlit.png");
    BOOST_TEST(db::verify(database).is_sound());
}

BOOST_AUTO_TEST_CASE(a_backup_made_while_another_writes_is_whole_and_restores) {
    db::Database database(file);
    open_made_up_lot(database, {.name = "L2", .size = 100'000});
    std::atomic<int> stored = 0;
    std::jthread writer([&](const std::stop_token& stop) {
        db::Database own(file);
        for (; !stop.stop_requested(); ++stored)
            db::add_run(own, "L2", made_up_run(std::to_string(stored)), made_up_evidence());
    });
    while (stored < 20)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    const Outcome made = lcmqa_with({"db", "backup", "--db", file, "--out", shelf.file("back'up.db"), "--json"});
    writer = {};
    const Outcome again =
        lcmqa_with({"db", "restore", shelf.file("back'up.db"), "--db", shelf.file("new.db"), "--json"});
    BOOST_TEST_REQUIRE(again.exit_code == 0, made.errors + again.errors);
    BOOST_TEST(again.json()["seal"] == made.json()["seal"]);
    BOOST_TEST(db::verify(database, {made.json()["seal"]}).is_sound());
    const db::Database copy(shelf.file("new.db"));
    BOOST_TEST(db::lot_record(copy, "L2").units.size() >= 20U);
    BOOST_TEST(text::read_bytes(db::capture_folder(copy.file(), 1) / "unlit.png", 100) == "a frame");
}

BOOST_AUTO_TEST_CASE(a_restore_overwrites_nothing_and_refuses_a_changed_or_a_newer_backup) {
    db::Database database(file);
    BOOST_TEST(db::back_up(database, backup, false).captures_left_out == 2);
    BOOST_TEST(contains(refusal_of([&] { db::back_up(database, backup); }), "not overwritten"));
    BOOST_TEST(contains(refusal_of([&] { db::restore(backup, file); }), "not overwritten"));
    BOOST_TEST(db::restore(backup, shelf.file("bare.db")).captures_left_out == 2);
    BOOST_TEST(db::verify(db::Database(shelf.file("bare.db"))).is_sound());

    tamper_with(backup, "UPDATE runs SET verdict = 'pass'");
    BOOST_TEST(contains(refusal_of([&] { db::restore(backup, shelf.file("new.db")); }), "audit trail does not hold"));
    tamper_with(backup, "PRAGMA user_version = 99");
    const std::string before = text::read_bytes(backup, 16 * text::mebibyte);
    BOOST_TEST(contains(refusal_of([&] { db::restore(backup, shelf.file("new.db")); }), "newer lcmqa"));
    BOOST_TEST(lcmqa_with({"db", "verify", "--db", backup}).exit_code == 2);
    BOOST_TEST((text::read_bytes(backup, 16 * text::mebibyte) == before));
    for (const fs::directory_entry& entry : fs::directory_iterator(shelf.path()))
        BOOST_TEST((!contains(entry.path().filename(), "new.db") && !contains(entry.path().filename(), "partial")));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::backups
