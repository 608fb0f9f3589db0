#include "db/accounts.hpp"
#include "db/files/kept_captures.hpp"
#include "db/lots.hpp"
#include "db/revisions.hpp"
#include "db/rulings.hpp"
#include "db/runs.hpp"
#include "db/switching.hpp"
#include "db/trail/audit.hpp"
#include "db/trail/digest.hpp"
#include "db/trail/journal.hpp"
#include "tests/db/made_up_records.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

namespace lcmqa::testing::audit {
namespace {

namespace fs = std::filesystem;
using recipes::DefectClass;

/// Every table has a row.
struct Records {
    Records() {
        const db::Signature by = signed_by("QA 1");
        const db::Lot lot =
            open_made_up_lot(database, {.name = "L1", .size = 2, .temperature_c = 23, .humidity_percent = 55});
        db::Run spotted = made_up_run("A1", DefectClass::minor);
        spotted.vision = {2, {{"sensitivity", 1}}};
        db::add_run(database, "L1", spotted, made_up_evidence());
        db::add_run(database, "L1", made_up_run("A2"), made_up_evidence());
        for (const db::RunId run : {1, 2}) {
            fs::create_directories(db::capture_folder(file, run));
            text::write_bytes(db::capture_folder(file, run) / "unlit.png", "a frame");
            seal_capture(database, run);
        }
        remove_capture(database, 2, "budget");
        station::Station station = station_of(database);
        const station::Actor actor("QA 1");
        station.override_verdict(actor, "L1", "A1", DefectClass::major, "cracked");
        station.add_missed_defect(actor, "L1", "A1",
                                  {.centre = recipes::PointMm{9, 3}, .size = inspection::DefectSize{1, 1}});
        station.hold_lot(actor, "L1", "RoHS", "no declaration");
        station.attach(actor, "L1", "A1", folder.write("note.txt", "a note"), "seen");
        db::approve_bench(database, "format = 1", by);
        db::close_lot(database, "L1", by);
        db::add_disposition(database, "L1", {db::Fate::sort, "needed", by});
        db::add_switching_act(database, "S", "M", inspection::PlanClass::major, inspection::SwitchingAct::resume,
                              "audited", by);
        db::release_revision(database, "M", db::add_revision(database, {"M", 0, lot.recipe, "why", as_is("what"), by}),
                             by);
        const db::TeachingSample sample{.name = "1", .stored = add_sample(database, {"frames", "a sample"})};
        add_teaching_act(database, add_teaching(database, {"M", "B", as_is("why"), by, {sample}}, "a reference"),
                         {.by = by});
        db::add_account(database, {"QA 1", db::Role::qa_engineer, "hash", "", by});
    }

    /// On a copy.
    db::Audit audit_after(const std::string& sql, const std::string& seal = {}) {
        return verify(db::Database(copy_after(sql)), {seal, false});
    }
    bool lot_holds_after(const std::string& lot, const std::string& sql) {
        return verify_lot(db::Database(copy_after(sql)), lot).is_sound();
    }
    std::string copy_after(const std::string& sql) {
        std::string copy = folder.file(fmt::format("copy{}.db", ++copies));
        db::Statement(database.connection(), "VACUUM INTO ?").run(copy);
        tamper_with(copy, sql);
        return copy;
    }

    /// Lot 2 stays open, with the runs 3 and 4 and a ruling. Lot 3 is closed, with run 5.
    void add_later_lots() {
        open_made_up_lot(database, {.name = "OPEN", .size = 50, .temperature_c = 23, .humidity_percent = 55});
        db::add_run(database, "OPEN", made_up_run("B1", DefectClass::major), made_up_evidence());
        db::add_run(database, "OPEN", made_up_run("B2"), made_up_evidence());
        db::add_ruling(database, "OPEN",
                       {db::RulingKind::override, 4, DefectClass::minor, as_is("dent"), signed_by("QA 1")});
        open_made_up_lot(database, {.name = "LAST", .size = 2});
        db::add_run(database, "LAST", made_up_run("C1", DefectClass::major), made_up_evidence());
        db::close_lot(database, "LAST", signed_by("QA 1"));
    }

    /// As a sync would bring another bench's lot. Returns its name here.
    std::string receive_lot(const std::string& name, long long size) {
        db::Database other(folder.file(fmt::format("copy{}.db", ++copies)), db::Database::IfMissing::create);
        open_made_up_lot(other, {.name = name, .size = size});
        const std::string uid = journal_after(other.connection(), 0, 1).at(0).uid;
        write_entry(database.connection(), db::EntryKind::opening,
                    read_entry(other.connection(), db::EntryKind::opening, uid));
        enter(database.connection(), db::EntryKind::opening, uid, true);
        return sql_answer(file, "SELECT name FROM lots ORDER BY id DESC");
    }

    ScratchFolder folder;
    std::string file = folder.file("station.db");
    db::Database database{file, db::Database::IfMissing::create};
    int copies = 0;
};

BOOST_FIXTURE_TEST_SUITE(audit_trail, Records)

BOOST_AUTO_TEST_CASE(a_change_to_any_column_of_any_record_is_found) {
    BOOST_TEST(verify(database).is_sound());
    BOOST_TEST(audit_after("SELECT 1").is_sound());
    const std::string columns =
        sql_answer(file, "SELECT group_concat(t.name || ' ' || c.name || ' ' || c.type) FROM sqlite_schema AS t, "
                         "pragma_table_info(t.name) AS c "
                         "WHERE t.type = 'table' AND t.name NOT IN ('guesses', 'salt', 'serial_keys') "
                         "AND t.name NOT LIKE 'sync%' AND t.name NOT LIKE 'pending%' AND t.name NOT LIKE 'sqlite%'");
    int tried = 0;
    for (const std::string_view each : text::split(columns, ',')) {
        const std::vector<std::string_view> words = text::split(each, ' ');
        // Nothing refers to these numbers, and nothing is ordered by them.
        if (words[1] == "id" &&
            std::string_view(
                " ambient dispositions switching_acts releases accounts attachments bench_approvals teaching_acts ")
                    .find(words[0]) != std::string_view::npos)
            continue;
        const char* changed = words[2] == "TEXT"   ? "ifnull({0}, '') || 'x'"
                              : words[2] == "BLOB" ? "zeroblob(length({0}))"
                                                   : "ifnull({0}, 0) + 1000";
        const std::string sql =
            fmt::format("UPDATE {} SET {} = {}", words[0], words[1], fmt::format(fmt::runtime(changed), words[1]));
        const db::Database copy(copy_after(sql));
        BOOST_TEST(!verify(copy, {.with_captures = false}).is_sound(), sql);
        // The lot's own check must find it too, in whatever belongs to a lot. A moved attachment is no longer its.
        if (!contains(" switching_acts revisions releases accounts bench_approvals ", fmt::format(" {} ", words[0])) &&
            !words[0].starts_with("capture") && !words[0].starts_with("teaching") && words[0] != "taught_samples" &&
            !each.starts_with("attachments lot_id") && db::has_lot(copy, "L1"))
            BOOST_TEST(!verify_lot(copy, "L1").is_sound(), sql);
        ++tried;
    }
    BOOST_TEST_MESSAGE(tried << " columns were changed");
    BOOST_TEST(tried > 200);
}

BOOST_AUTO_TEST_CASE(a_row_that_was_taken_out_or_slipped_in_is_found) {
    for (const char* sql :
         {"DELETE FROM defects", "DELETE FROM rulings", "DELETE FROM pictures WHERE run_id = 1",
          "DELETE FROM journal WHERE id = 3",
          "DELETE FROM dispositions; DELETE FROM journal WHERE kind = 'disposition'",
          "INSERT INTO corners VALUES (1, 9, 0, 0)", "INSERT INTO corners VALUES (99, 9, 0, 0)",
          "INSERT INTO ambient VALUES (9, 'new', 1, 25, 50, 'QA 1', '2026-03-01T08:30:00.250Z', NULL)",
          "INSERT INTO ambient SELECT 9, uid, 1, 25, 50, 'QA 1', finished_at, NULL FROM runs WHERE id = 1"})
        BOOST_TEST(!audit_after(sql).is_sound(), sql);
}

BOOST_AUTO_TEST_CASE(a_row_with_a_journal_line_before_the_start_of_the_chain_is_found) {
    const std::string sql = "INSERT INTO dispositions (uid, closing_id, fate, reason, decided_by, decided_at) "
                            "SELECT 'z', closing_id, 'concession', reason, decided_by, decided_at FROM dispositions;"
                            "INSERT INTO journal (id, uid, kind, from_plant, digest, seal) "
                            "VALUES (0, 'z', 'disposition', 0, '', '')";
    BOOST_TEST(!audit_after(sql).is_sound());
    BOOST_TEST(!lot_holds_after("L1", sql));
}

BOOST_AUTO_TEST_CASE(a_lots_own_check_finds_what_was_deleted_added_or_moved) {
    add_later_lots();
    for (const char* lot : {"L1", "OPEN", "LAST"})
        BOOST_TEST(lot_holds_after(lot, "SELECT 1"), lot);
    for (const char* sql :
         {"DELETE FROM runs WHERE id = 1", "DELETE FROM rulings WHERE run_id = 1", "DELETE FROM closings WHERE id = 1",
          "DELETE FROM plans WHERE opening_id = 1", "DELETE FROM dispositions", "DELETE FROM ambient WHERE lot_id = 1",
          "DELETE FROM pictures WHERE run_id = 1", "DELETE FROM evidence WHERE run_id = 1",
          "DELETE FROM dispositions; DELETE FROM journal WHERE kind = 'disposition'",
          "UPDATE runs SET lot_id = 2 WHERE id = 1", "UPDATE runs SET lot_id = 1 WHERE id = 4",
          "UPDATE rulings SET run_id = 5 WHERE run_id = 1", "UPDATE closings SET lot_id = 3",
          "UPDATE dispositions SET closing_id = 2", "UPDATE ambient SET lot_id = 3",
          "UPDATE evidence SET run_id = 99 WHERE run_id = 1", "UPDATE openings SET lot_id = 3 WHERE id = 1"})
        BOOST_TEST(!lot_holds_after("L1", sql), sql);
    for (const char* sql :
         {"DELETE FROM runs WHERE id = 3", "UPDATE runs SET lot_id = 3 WHERE id = 3",
          "UPDATE runs SET lot_id = 2 WHERE id = 2", "DELETE FROM rulings WHERE run_id = 4",
          "UPDATE rulings SET run_id = 2 WHERE run_id = 4", "DELETE FROM evidence WHERE run_id = 4",
          "DELETE FROM journal WHERE uid = (SELECT uid FROM runs WHERE id = 3); DELETE FROM runs WHERE id = 3",
          ("INSERT INTO rulings (uid, run_id, kind, class, reason, ruled_by, ruled_at) "
           "SELECT 'z', 3, kind, 'none', reason, ruled_by, ruled_at FROM rulings LIMIT 1")})
        BOOST_TEST(!lot_holds_after("OPEN", sql), sql);
}

BOOST_AUTO_TEST_CASE(a_lots_own_check_reads_no_more_of_other_lots_than_it_must) {
    add_later_lots();
    BOOST_TEST(lot_holds_after("L1", "UPDATE steps SET value = 0 WHERE run_id > 2"));
    BOOST_TEST(lot_holds_after("OPEN", "UPDATE pictures SET image = x'00' WHERE run_id NOT IN (3, 4)"));
    BOOST_TEST(lot_holds_after("LAST", "DELETE FROM runs WHERE id < 5"));
}

BOOST_AUTO_TEST_CASE(a_journal_line_that_was_rewritten_to_fit_an_edit_is_found) {
    add_later_lots();
    const std::string copy = copy_after("UPDATE runs SET verdict = 'pass' WHERE id = 3");
    const db::Database edited(copy);
    const auto lines = journal_after(edited.connection(), 0, 1000);
    const std::string uid = sql_answer(copy, "SELECT uid FROM runs WHERE id = 3");
    db::JournalLine line = *std::ranges::find(lines, uid, &db::JournalLine::uid);
    line.digest = db::digest_of(encoded(read_entry(edited.connection(), db::EntryKind::run, uid)));
    for (const std::string& seal : {line.seal, seal_after(lines.at(line.id - 2).seal, line)}) {
        edited.connection().execute(
            fmt::format("UPDATE journal SET digest = '{}', seal = '{}' WHERE id = {}", line.digest, seal, line.id));
        BOOST_TEST(seal_of(edited).digest == seal_of(database).digest);
        BOOST_TEST(contains(verify_lot(edited, "OPEN").findings.at(0).words, "The audit trail itself was changed"));
    }
}

BOOST_AUTO_TEST_CASE(a_lots_own_check_covers_the_reference_checks_that_its_report_counts) {
    db::Run check = made_up_run("GOLD-1");
    check.reference = db::ReferenceFinding{false, as_is("It failed.")};
    open_made_up_lot(database, {.name = "Samples", .size = 2});
    db::add_run(database, "Samples", check, {});
    BOOST_TEST(lot_holds_after("L1", "SELECT 1"));
    BOOST_TEST(!lot_holds_after("L1", "UPDATE runs SET reference_hit = 1 WHERE NOT reference_hit"));
}

BOOST_AUTO_TEST_CASE(no_report_or_claim_is_written_on_an_edited_record) {
    tamper_with(file, "UPDATE steps SET value = 0.1 WHERE run_id = 1");
    for (const auto& [command, name] : {std::pair{"report", "r.pdf"},
                                        {"report", "r.xlsx"},
                                        {"report", "r.csv"},
                                        {"report", "r.json"},
                                        {"claim", "c.pdf"}}) {
        const Outcome outcome = lcmqa_with({command, "L1", "--db", file, "--out", folder.file(name)});
        BOOST_TEST(outcome.exit_code == 2);
        BOOST_TEST(contains(outcome.errors, "unit 'A1'"));
        BOOST_TEST(contains(outcome.errors, "Run `lcmqa db verify`."));
        BOOST_TEST(!fs::exists(folder.file(name)));
    }
}

BOOST_AUTO_TEST_CASE(only_the_lot_that_came_first_may_have_the_plain_name) {
    const std::string alias = receive_lot("L1", 8);
    BOOST_TEST(alias.starts_with("L1 #"));
    BOOST_TEST(verify(database).is_sound());
    BOOST_TEST(verify_lot(database, alias).is_sound());
    const std::string hide = "UPDATE lots SET name = 'L1 #' || substr(uid, 1, 6) WHERE id = 1;";
    const std::string swap = hide + "UPDATE lots SET name = 'L1' WHERE id = 2";
    BOOST_TEST(audit_after(hide).findings.size() == 1U);
    BOOST_TEST(audit_after(swap).findings.size() == 2U);
    BOOST_TEST(!lot_holds_after("L1", swap));
    const std::string renumber = "; UPDATE lots SET id = 0 WHERE id = 2; UPDATE openings SET lot_id = 0 WHERE id = 2";
    BOOST_TEST(audit_after(swap + renumber).findings.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_file_that_lacks_later_tables_and_columns_is_verified_without_migrating_it) {
    const std::string old = folder.file("old.db");
    {
        db::Database small(old, db::Database::IfMissing::create);
        open_made_up_lot(small, {.name = "L1", .size = 2});
        db::add_run(small, "L1", made_up_run("A1"), {});
    }
    tamper_with(old, "DROP TABLE releases; DROP TABLE breach_defects; ALTER TABLE runs DROP COLUMN stage;"
                     "PRAGMA user_version = 0");
    const std::string before = text::read_bytes(old, 16 * text::mebibyte);
    BOOST_TEST(lcmqa_with({"db", "verify", "--db", old}).exit_code == 0);
    BOOST_TEST(lcmqa_with({"db", "backup", "--db", old, "--out", folder.file("backup.db")}).exit_code == 0);
    BOOST_TEST((text::read_bytes(old, 16 * text::mebibyte) == before));
    tamper_with(old, "UPDATE runs SET serial = 'A2'");
    BOOST_TEST(lcmqa_with({"db", "verify", "--db", old}).exit_code == 2);
}

BOOST_AUTO_TEST_CASE(the_command_names_the_lot_and_the_unit_and_gives_exit_2) {
    BOOST_TEST(lcmqa_with({"db", "verify", "--db", file}).exit_code == 0);
    tamper_with(file, "UPDATE cutouts SET image = x'00' WHERE run_id = 2");
    const Outcome outcome = lcmqa_with({"db", "verify", "--db", file, "--json"});
    BOOST_TEST(outcome.exit_code == 2);
    BOOST_TEST(outcome.json()["findings"].size() == 1U);
    BOOST_TEST(outcome.json()["findings"][0]["lot"] == "L1");
    BOOST_TEST(outcome.json()["findings"][0]["serial"] == "A2");
    BOOST_TEST(contains(outcome.errors, "was changed after it was stored"));
}

BOOST_AUTO_TEST_CASE(only_a_seal_kept_elsewhere_shows_that_the_end_was_cut_off) {
    const std::string cut = "DELETE FROM accounts; DELETE FROM journal WHERE kind = 'account'";
    const std::string seal = seal_of(database).digest.substr(0, db::short_seal_digits);
    BOOST_TEST(audit_after(cut).is_sound());
    BOOST_TEST(contains(audit_after(cut, seal).findings.at(0).words, "does not pass through the audit hash"));
    open_made_up_lot(database, {.name = "L2", .size = 2});
    BOOST_TEST(verify(database, {seal}).is_sound());
    BOOST_TEST(contains(refusal_of([&] { verify(database, {"abc"}); }), "is no audit hash"));
}

BOOST_AUTO_TEST_CASE(a_kept_capture_that_was_changed_or_removed_by_hand_is_found) {
    BOOST_TEST(verify(database).captures == 1);
    text::write_bytes(db::capture_folder(file, 1) / "unlit.png", "a better frame");
    BOOST_TEST(verify(database).findings.at(0).words == "The capture of run 1 was changed: 'unlit.png'.");
    fs::remove_all(db::capture_folder(file, 1));
    BOOST_TEST(verify(database).findings.at(0).words == "The capture of run 1 is missing.");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::audit
