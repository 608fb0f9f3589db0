#include "db/database.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "db/schema/migrations.hpp"
#include "db/search.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/sqlite/sqlite.hpp"
#include "tests/db/lot_of_two.hpp"
#include "tests/support/defects.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <future>

namespace lcmqa::testing::small_lot {
namespace {

Run full_run() {
    inspection::Defect seen = spot(-1.5, 2.5, 0.4);
    seen.size->length_uncertainty_mm = 0.02;
    seen.size->width_uncertainty_mm = 0.01;
    seen.box = {1, 2, 3, 4};
    seen.seen_in = recipes::Pattern::unlit;
    seen.contrast = -0.5;
    seen.semu = 2.5;
    seen.note = as_is("note");
    const inspection::Defect stuck{
        .kind = recipes::DefectKind::dark_dot, .row = 0, .col = 7, .channel = recipes::Channel::blue};
    const inspection::Measurement current{0.0812, 0.0004, recipes::Unit::milliampere, {0.01, 0.1, 0.15}, true};
    return {.serial = "007'; DROP TABLE runs; --",
            .operator_name = "badge 17",
            .bench = {"Bench 2", true, "format = 1"},
            .calibration = {{"March", inspector.time, inspector.time + std::chrono::days(90)}},
            .software_version = "1.2.3",
            .started = inspector.time,
            .finished = inspector.time + std::chrono::seconds(9),
            .aborted = true,
            .checklist_left_out = true,
            .result = {{DefectClass::minor, inspection::OpenClasses::minor, false},
                       {{as_is("Current"),
                         inspection::StepOutcome::pass,
                         DefectClass::none,
                         current,
                         {as_is("1.4"), as_is("why")},
                         as_is("fine"),
                         true},
                        {as_is("Checklist"), inspection::StepOutcome::waived}},
                       {stuck, seen},
                       {{inspection::Rule::spacing,
                         {as_is("Round"), {as_is("5.1"), as_is("guess")}, DefectClass::minor},
                         as_is("close"),
                         {0, 1},
                         true}}}};
}

std::string answer_to(const std::string& file, const std::string& sql) {
    const Connection connection(file, false);
    Statement row(connection, sql);
    row.next_row();
    return row.next<std::string>();
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(records, OpenLot)

BOOST_AUTO_TEST_CASE(a_lot_and_its_run_come_back_whole_from_the_file) {
    Run run = full_run();
    const Evidence evidence{std::string("\x89PNG\0\xFF", 6),
                            {{as_is("VDD, up"), {{0, 0}, {1.5, 3}}}, {as_is("VDD, down"), {{9, 1}}}}};
    run.id = db::add_run(database, "L1", run, evidence);

    const Database reopened(file);
    BOOST_TEST((db::lot_named(reopened, "L1") == lot_of_two()));
    BOOST_TEST((db::lot_record(reopened, "L1").runs == std::vector{run}));
    BOOST_TEST((db::evidence_of(reopened, run.id) == evidence));
    BOOST_TEST(answer_to(file, "SELECT started_at FROM runs") == "2026-03-01T08:30:00.250Z");
}

BOOST_AUTO_TEST_CASE(a_run_that_cannot_be_stored_whole_leaves_nothing) {
    Run run = full_run();
    run.result.breaches[0].defects.push_back(99);  // the last rows written, and no such defect
    BOOST_CHECK_THROW(db::add_run(database, "L1", run, {}), StorageError);
    BOOST_TEST(answer_to(file, "SELECT (SELECT count(*) FROM runs) + (SELECT count(*) FROM steps)") == "0");
    add("A", Verdict::pass);
    BOOST_TEST(record().units.size() == 1);
}

BOOST_AUTO_TEST_CASE(the_log_is_written_ahead_and_fully_synced) {
    const Connection connection(file, false);
    connection.execute("PRAGMA synchronous = OFF");
    migrate(connection, migrations(), false);
    Statement settings(connection, "SELECT journal_mode, synchronous FROM pragma_journal_mode, pragma_synchronous");
    settings.next_row();
    BOOST_TEST(settings.next<std::string>() == "wal");
    BOOST_TEST(settings.next<int>() == 2);
}

BOOST_AUTO_TEST_CASE(stored_rows_cannot_be_changed_or_deleted) {
    add("A", Verdict::fail);
    const Connection connection(file, false);
    BOOST_CHECK_THROW(connection.execute("UPDATE runs SET verdict = 'pass'"), StorageError);
    BOOST_CHECK_THROW(connection.execute("DELETE FROM runs"), StorageError);
}

BOOST_AUTO_TEST_CASE(a_lot_closed_undecided_is_abandoned_and_takes_nothing_more) {
    add("A", Verdict::pass);
    db::close_lot(database, "L1", inspector);
    BOOST_TEST(record().is_abandoned());
    BOOST_TEST(contains(refusal_of([&] { db::require_takes_runs(database, "L1", true); }), "was closed by badge 17"));
    add("B", Verdict::pass);
    BOOST_TEST(record().is_abandoned());
    BOOST_TEST(record().late.runs.size() == 1U);
    BOOST_TEST(contains(refusal_of([&] { rule(RulingKind::override, DefectClass::major); }), "was closed"));
}

BOOST_AUTO_TEST_CASE(the_first_run_settles_whether_a_database_is_simulated_or_real) {
    db::require_takes_runs(database, "L1", false);
    add("A", Verdict::pass);
    Run real = run_of("B", Verdict::pass);
    real.bench.simulated = false;
    BOOST_TEST(contains(refusal_of([&] { db::add_run(database, "L1", real, {}); }), "holds simulated results"));
}

BOOST_AUTO_TEST_CASE(a_lots_name_is_its_own) {
    BOOST_TEST(contains(refusal_of([&] { db::open_lot(database, lot_of_two()); }), "already a lot 'L1'"));
    BOOST_TEST(contains(refusal_of([&] { db::lot_named(database, "L2"); }), "there is no lot 'L2'"));
}

BOOST_AUTO_TEST_CASE(writers_that_create_and_fill_one_file_at_once_lose_nothing) {
    const std::string shared = folder.file("shared.db");
    const auto fill = [&](const std::string& name) {
        Database own(shared, Database::IfMissing::create);
        db::open_lot(own, lot_of_two(name));
        for (int i = 0; i < 20; ++i)
            db::add_run(own, name, run_of(std::to_string(i), Verdict::pass), {});
    };
    auto other = std::async(std::launch::async, fill, "other");
    fill("own");
    other.get();
    BOOST_TEST(answer_to(shared, "SELECT count(*) FROM runs") == "40");
}

BOOST_AUTO_TEST_CASE(a_later_migration_keeps_the_records_and_a_failed_one_changes_nothing) {
    add("A", Verdict::pass);
    std::vector<std::string_view> steps(migrations().begin(), migrations().end());
    steps.emplace_back("ALTER TABLE runs ADD COLUMN later TEXT; not sql");
    BOOST_CHECK_THROW(migrate(Connection(file, false), steps, false), StorageError);
    steps.back() = "ALTER TABLE runs ADD COLUMN later TEXT DEFAULT 'new'";
    migrate(Connection(file, false), steps, false);
    BOOST_TEST(answer_to(file, "SELECT serial || later FROM runs") == "Anew");
    BOOST_TEST(contains(refusal_of([&] { return db::all_lots(Database(file)); }), "from a newer lcmqa"));
}

BOOST_AUTO_TEST_CASE(a_file_that_is_not_ours_is_refused_untouched) {
    const std::string foreign = folder.file("foreign.db");
    Connection(foreign, true).execute("CREATE TABLE orders (id)");
    const std::string notes = folder.write("notes.db", "These are somebody's notes, and no database at all.");
    for (const std::string& wrong : {foreign, notes}) {
        const std::string before = text::read_bytes(wrong, text::mebibyte);
        BOOST_TEST(
            contains(refusal_of([&] { return db::all_lots(Database(wrong, Database::IfMissing::create)); }), wrong));
        BOOST_TEST((text::read_bytes(wrong, text::mebibyte) == before));
    }
    const std::string missing = folder.file("missing.db");
    BOOST_TEST(contains(refusal_of([&] { return db::all_lots(Database(missing)); }), "no such database"));
    BOOST_TEST(!std::filesystem::exists(missing));
}

BOOST_AUTO_TEST_CASE(a_network_share_is_refused_with_the_remedy) {
    const std::string mounts = folder.write("mounts", "/dev/sda1 / ext4 rw 0 0\n"
                                                      "//files/qa /mnt/qa\\040share cifs rw 0 0\n"
                                                      "/dev/sdb1 /mnt/qa\\040share/usb ext4 rw 0 0\n");
    BOOST_TEST(contains(refusal_of([&] { require_local_disk("/mnt/qa share/a.db", mounts); }), "own disk"));
    BOOST_CHECK_NO_THROW(require_local_disk("/mnt/qa share/usb/a.db", mounts));
    BOOST_CHECK_NO_THROW(require_local_disk("/mnt/qa shared/a.db", mounts));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::small_lot
