#include "app/station/site/plant.hpp"
#include "app/station/site/revisions.hpp"
#include "db/accounts.hpp"
#include "db/attachments.hpp"
#include "db/files/backup.hpp"
#include "db/lots.hpp"
#include "db/plant/postgres.hpp"
#include "db/runs.hpp"
#include "db/search.hpp"
#include "recipes/catalogue.hpp"
#include "reports/lot_report.hpp"
#include "tests/db/made_up_records.hpp"
#include "tests/db/private_plant.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <future>
#include <random>

namespace lcmqa::testing::plant {
namespace {

using inspection::Decision;
using recipes::DefectClass;

PrivatePlant& server() {
    static PrivatePlant one;
    return one;
}

struct TwoBenches {
    db::Synced sync(db::Database& bench) const { return db::sync(bench, {address}); }
    void sync_both() {
        sync(a);
        sync(b);
        sync(a);
    }
    std::string ask(const std::string& sql) const { return PrivatePlant::answer(address, sql); }

    /// Without what is each database's own: its numbers for runs, its seal and the time.
    nlohmann::json report_from(const db::Database& bench, const std::string& lot) const {
        reports::write_lot_report(bench.file(), lot, folder.file("report.json"));
        auto report = nlohmann::json::parse(text::read_bytes(folder.file("report.json"), 16 * text::mebibyte));
        report.erase("seal");
        report.erase("written");
        for (const char* list : {"units", "runs", "late_runs"})
            for (auto& each : report[list])
                each.erase("run");
        return report;
    }

    ScratchFolder folder;
    std::string address = server().new_database();
    db::Database a{folder.file("a.db"), db::Database::IfMissing::create};
    db::Database b{folder.file("b.db"), db::Database::IfMissing::create};
};

BOOST_FIXTURE_TEST_SUITE(plant, TwoBenches)

BOOST_AUTO_TEST_CASE(a_run_reaches_another_bench_whole_and_only_once) {
    open_made_up_lot(a, {.name = "批次 '7'", .size = 500, .temperature_c = 23, .humidity_percent = 55});
    db::Run spotted = made_up_run("007'; DROP TABLE runs; --\\", DefectClass::minor);
    spotted.result.steps[1].message = as_is(std::string("broken \xFF\0 \"text\"", 16));
    spotted.id = db::add_run(a, "批次 '7'", spotted, made_up_evidence());
    db::add_run(a, "批次 '7'", made_up_run("good"), made_up_evidence());
    BOOST_TEST(sync(a).sent == 6);
    BOOST_TEST(sync(b).received == 5);
    BOOST_TEST((db::lot_named(b, "批次 '7'") == db::lot_named(a, "批次 '7'")));
    BOOST_TEST((db::stored_run(b, 1) == spotted));
    BOOST_TEST((db::evidence_of(b, 1) == made_up_evidence()));
    BOOST_TEST(db::evidence_of(b, 2).is_elsewhere);
    BOOST_TEST(db::sync(b, {.all_evidence = true}).received == 1);
    BOOST_TEST((db::evidence_of(b, 2) == made_up_evidence()));
    for (db::Database* bench : {&a, &b}) {
        const db::Synced again = db::sync(*bench, {.recheck = true});
        BOOST_TEST(again.sent + again.received + plant_link(*bench).unsent == 0);
        BOOST_TEST(verify(*bench).is_sound());
    }
    BOOST_TEST(ask("SELECT serial, lot FROM lcmqa.tests WHERE verdict = 'fail'") == spotted.serial + " | 批次 '7'");
}

BOOST_AUTO_TEST_CASE(lots_rejected_at_two_benches_tighten_the_whole_plant) {
    reject_for_major(a, "L1");
    reject_for_major(b, "L2");
    BOOST_TEST(open_made_up_lot(a, {.name = "Offline", .size = 1728}).plans.at(0).severity ==
               inspection::Severity::normal);
    sync_both();
    const Outcome joined = lcmqa_with({"sync", "--db", folder.file("c.db"), "--plant", address});
    BOOST_TEST(joined.exit_code == 0, joined.errors);
    const auto plans = lcmqa_with({"lot", "open", "L3", "--db", folder.file("c.db"), "--recipe", "PE12832LRF", "--size",
                                   "1728", "--json"})
                           .json()["plans"];
    BOOST_TEST(plans["major"]["severity"] == "tightened");
    BOOST_TEST(plans["minor"]["severity"] == "normal");
}

BOOST_AUTO_TEST_CASE(a_released_recipe_comes_back_and_accounts_stay_home) {
    recipes::RecipeText recipe = recipes::load_module("PE12832LRF").source;
    recipe.module.content.replace(recipe.module.content.find("max = 0.15"), 10, "max = 0.12");
    station_of(a).save_revision(station::Actor("QA 1"), recipe, "agreed");
    sync_both();
    BOOST_TEST(open_made_up_lot(b, {.name = "Before", .size = 5}).revision == 0);
    station_of(a).release_revision(station::Actor("QA 1"), "PE12832LRF", 1);
    db::add_account(a, {"QA 1", db::Role::qa_engineer, "hash", "", signed_by("QA 1")});
    sync_both();
    BOOST_TEST(contains(open_made_up_lot(b, {.name = "After", .size = 5}).recipe.module.content, "max = 0.12"));
    BOOST_TEST(db::accounts(b).empty());
    BOOST_TEST(ask("SELECT count(*)::text FROM lcmqa_store.entries WHERE kind = 'account'") == "0");
    BOOST_TEST(contains(refusal_of([&] { station_of(a).leave_plant(station::Actor("QA 1")); }), "needs a QA engineer"));
}

BOOST_AUTO_TEST_CASE(a_lot_that_two_benches_opened_offline_gets_one_decision_and_one_report) {
    for (db::Database* bench : {&a, &b})
        open_made_up_lot(*bench, {.name = "L1", .size = 6});
    for (int i = 0; i < 6; ++i)
        db::add_run((i % 2 == 0 ? a : b), "L1", made_up_run(std::to_string(i)), {});
    BOOST_TEST(db::lot_record(a, "L1").progress.decision == Decision::open);
    sync(b);
    sync(a);
    BOOST_TEST(station_of(b).close_lot(station::Actor("QA 1"), "L1").state == station::SyncState::done);
    sync(a);
    BOOST_TEST(db::all_lots(a).size() == 1U);
    BOOST_TEST(report_from(a, "L1")["decision"] == "accept");
    BOOST_TEST(report_from(a, "L1") == report_from(b, "L1"));
    BOOST_TEST(ask("SELECT lot, decision, (SELECT count(*) FROM lcmqa.units)::text FROM lcmqa.lots") ==
               "L1 | accept | 6");
}

BOOST_AUTO_TEST_CASE(of_two_closings_the_rejection_stands_in_any_order_and_after_the_plant_is_restored) {
    open_made_up_lot(a, {.name = "L1", .size = 2});
    sync_both();
    db::add_run(b, "L1", made_up_run("1", DefectClass::major), {});
    db::close_lot(b, "L1", signed_by("QA 2"));
    db::add_disposition(b, "L1", {db::Fate::return_to_supplier, "dead", signed_by("QA 2")});
    db::add_run(a, "L1", made_up_run("1"), {});
    db::add_run(a, "L1", made_up_run("2"), {});
    db::close_lot(a, "L1", signed_by("QA 1"));
    db::add_disposition(a, "L1", {db::Fate::accept, "to stock", signed_by("QA 1")});
    sync(b);
    BOOST_TEST(contains(text::sentences(sync(a).notes), "closed at two benches"));
    db::Postgres(address, {}).execute("DROP SCHEMA lcmqa, lcmqa_store CASCADE");
    sync_both();
    const db::LotRecord record = db::lot_record(a, "L1");
    BOOST_TEST(record.progress.decision == Decision::reject);
    BOOST_TEST(record.dispositions.at(0).reason == "dead");
    BOOST_TEST(record.late.dispositions.at(0).reason == "to stock");
    BOOST_TEST(record.late.closings.at(0).by.name == "QA 1");
    BOOST_TEST(report_from(a, "L1") == report_from(b, "L1"));
    BOOST_TEST(ask("SELECT decision, closed_by, disposition FROM lcmqa.lots") == "reject | QA 2 | return");
}

BOOST_AUTO_TEST_CASE(an_override_at_the_second_bench_belongs_to_the_unit) {
    open_made_up_lot(a, {.name = "L1", .size = 1});
    sync_both();
    db::add_run(a, "L1", made_up_run("sn1"), {});
    db::add_run(b, "L1", made_up_run("SN1"), {});
    station_of(b).override_verdict(station::Actor("QA 1"), "L1", "SN1", DefectClass::major, "cracked");
    sync_both();
    BOOST_TEST(db::lot_record(a, "L1").units.size() == 1U);
    db::close_lot(a, "L1", signed_by("QA 1"));
    sync_both();
    BOOST_TEST(db::lot_record(b, "L1").progress.decision == Decision::reject);
    BOOST_TEST(ask("SELECT verdict, final_verdict FROM lcmqa.tests") == "pass | fail\npass | fail");
}

BOOST_AUTO_TEST_CASE(a_defect_that_comes_after_the_acceptance_is_told_and_keeps_the_lot_from_stock) {
    open_made_up_lot(a, {.name = "L1", .size = 1});
    sync_both();
    db::add_run(b, "L1", made_up_run("1", DefectClass::major), {});
    db::add_run(a, "L1", made_up_run("1"), {});
    db::close_lot(a, "L1", signed_by("QA 1"));
    sync(b);
    BOOST_TEST(contains(sync(a).notes.at(0), "would not accept it"));
    BOOST_TEST(report_from(a, "L1")["decision"] == "accept");
    BOOST_TEST(report_from(a, "L1")["contested"] == true);
    add_engineer(a, {"QA 1", "1234"});
    BOOST_CHECK_THROW(station_of(a).dispose_of_lot(station::Actor(), "L1", db::Fate::accept, "to stock"),
                      station::NeedsEngineer);
}

BOOST_AUTO_TEST_CASE(another_order_is_another_lot_and_another_spelling_is_not) {
    open_made_up_lot(a, {.name = "L1", .size = 5, .purchase_order = "PO-1"});
    open_made_up_lot(b, {.name = "L1", .size = 5, .purchase_order = "PO-2"});
    open_made_up_lot(a, {.name = "lot 2", .size = 5, .supplier = "Broker"});
    open_made_up_lot(b, {.name = "LOT 2", .size = 5, .supplier = "BROKER"});
    db::add_run(b, "lot 2", made_up_run("1"), {});
    sync_both();
    for (const db::Database* bench : {&a, &b}) {
        BOOST_TEST(db::all_lots(*bench).size() == 3U);
        BOOST_TEST(db::lot_record(*bench, "Lot 2").units.size() == 1U);
        BOOST_TEST(db::lot_named(*bench, "Lot 2").supplier == "Broker");
        BOOST_TEST(verify(*bench).is_sound());
    }
    BOOST_TEST(ask("SELECT lot, supplier FROM lcmqa.tests") == "lot 2 | Broker");
}

BOOST_AUTO_TEST_CASE(a_clock_that_was_a_year_ahead_reorders_no_later_test) {
    open_made_up_lot(a, {.name = "L1", .size = 500});
    const text::UtcTime morning = text::utc_now() - std::chrono::hours(5);
    const auto test = [&](db::Database& bench, const std::string& serial, std::chrono::minutes later) {
        db::Run run = made_up_run(serial);
        run.finished = morning + later;
        db::add_run(bench, "L1", run, {});
    };
    sync_both();
    test(a, "1", std::chrono::years(1) / std::chrono::minutes(1) * std::chrono::minutes(1));
    test(a, "2", std::chrono::minutes(2));
    test(b, "4", std::chrono::minutes(4));
    test(a, "3", std::chrono::minutes(3));
    test(a, "5", std::chrono::minutes(5));
    BOOST_TEST(contains((sync(a), sync(b)).notes.at(0), "dated in the future"));
    sync(a);
    // It comes after all that its bench knew, whatever its clock says.
    test(b, "6", std::chrono::minutes(4));
    sync(b);
    sync(a);
    for (const db::Database* bench : {&a, &b}) {
        std::string order;
        for (const db::LotRecord record = db::lot_record(*bench, "L1"); const db::Unit& unit : record.units)
            order += unit.serial;
        BOOST_TEST(order.substr(0, 3) + order.back() == "1236");
    }
}

BOOST_AUTO_TEST_CASE(an_attachment_and_a_hold_reach_the_other_bench) {
    open_made_up_lot(a, {.name = "L1", .size = 1});
    db::add_run(a, "L1", made_up_run("1"), {});
    station_of(a).attach(station::Actor("QA 1"), "L1", "", folder.write("note.pdf", "%PDF"), "delivery note");
    station_of(a).hold_lot(station::Actor("QA 1"), "L1", "rohs", "no declaration");
    sync_both();
    const db::LotRecord record = db::lot_record(b, "L1");
    BOOST_TEST(db::content_of(b, record.attachments.at(0)) == "%PDF");
    BOOST_TEST(record.progress.decision == Decision::open);
    BOOST_TEST(ask("SELECT name, requirement, clause FROM lcmqa.attachments, lcmqa.holds") == "note.pdf | RoHS | 1.1");
}

BOOST_AUTO_TEST_CASE(different_lots_with_one_name_are_kept_apart) {
    open_made_up_lot(a, {.name = "L1", .size = 500});
    open_made_up_lot(b, {.name = "L1", .size = 500, .supplier = "Another"});
    db::add_run(b, "L1", made_up_run("1"), {});
    sync(b);
    BOOST_TEST(contains(sync(a).notes.at(0), "'L1 #"));
    BOOST_TEST(db::lot_record(a, "L1").units.empty());
    BOOST_TEST(db::lot_record(a, db::lot_names(a, {.supplier = "Another"}).at(0)).units.size() == 1U);
    BOOST_TEST(verify(a).is_sound());
}

BOOST_AUTO_TEST_CASE(the_views_give_lots_plans_units_values_defects_and_rulings) {
    open_made_up_lot(
        a, {.name = "L1", .size = 1728, .purchase_order = "PO-1", .temperature_c = 23.5, .humidity_percent = 55});
    db::add_run(a, "L1", made_up_run("A", DefectClass::minor), {});
    db::add_run(a, "L1", made_up_run("B", DefectClass::major), {});
    station_of(a).override_verdict(station::Actor("QA 1"), "L1", "A", DefectClass::major, "cracked");
    db::close_lot(a, "L1", signed_by("QA 1"));
    db::add_disposition(a, "L1", {db::Fate::return_to_supplier, "two dead", signed_by("QA 1")});
    db::open_lot(a, {.name = "References", .module = "PE12832LRF", .size = 1, .purpose = db::Purpose::references});
    db::Run golden = made_up_run("GOLD");
    golden.reference = {true, as_is("as expected")};
    db::add_run(a, "References", golden, {});
    sync(a);
    BOOST_TEST(ask("SELECT supplier, purchase_order, decision, disposition FROM lcmqa.lots") ==
               "Powertip | PO-1 | reject | return");
    BOOST_TEST(
        ask("SELECT concat_ws(' ', aql, sample_size, accept, nonconforming) FROM lcmqa.plans WHERE class = 'major'") ==
        "0.40 125 1 2");
    BOOST_TEST(ask("SELECT serial, class FROM lcmqa.units ORDER BY 1") == "A | major\nB | major");
    BOOST_TEST(ask("SELECT serial, value::text, unit FROM lcmqa.measurements ORDER BY 1") ==
               "A | 0.08 | mA\nB | 0.3 | mA");
    BOOST_TEST(ask("SELECT kind, length_mm::text, clause FROM lcmqa.defects JOIN lcmqa.broken_rules USING (test_id)") ==
               "spot | 0.5 | 3.2 item 5.1.2");
    BOOST_TEST(ask("SELECT serial, reason FROM lcmqa.rulings") == "A | cracked");
    BOOST_TEST(ask("SELECT serial, hit::text FROM lcmqa.reference_checks") == "GOLD | true");
    BOOST_TEST(
        lcmqa_with({"lot", "list", "--db", a.file(), "--supplier", "powertip", "--json"}).json()["lots"].size() == 1U);
    BOOST_TEST(lcmqa_with({"lot", "list", "--db", a.file(), "--supplier", "Rival", "--json"}).json()["lots"].empty());
    BOOST_TEST(ask("SELECT temperature_c::text FROM lcmqa.ambient") == "23.5");
}

BOOST_AUTO_TEST_CASE(a_server_that_is_killed_in_mid_sync_loses_and_doubles_nothing) {
    constexpr int runs = 600;
    open_made_up_lot(a, {.name = "L1", .size = runs, .screened = true});
    sync_both();
    for (int i = 0; i < runs; ++i)
        db::add_run(a, "L1", made_up_run(std::to_string(i), DefectClass::minor), made_up_evidence());
    std::mt19937 random(1);
    int cut_off = 0;
    for (int round = 0; round < 10; ++round) {
        // It dies some way into the second batch: while sending at first, and then while receiving.
        std::future<void> killer;
        const auto delay = std::chrono::microseconds(random() % 40'000);
        const auto kill_soon = [&](const db::Synced& so_far) {
            if (!killer.valid() && so_far.sent + so_far.received > 0)
                killer = std::async(std::launch::async, [delay] {
                    std::this_thread::sleep_for(delay);
                    server().crash();
                });
        };
        if (round == 5)
            sync(a);
        try {
            db::sync(round < 5 ? a : b, {.progress = kill_soon});
        } catch (const db::PlantError&) {
            ++cut_off;
        }
        if (killer.valid()) {
            killer.get();
            server().start();
        }
    }
    BOOST_TEST_MESSAGE(cut_off << " of 10 syncs were cut off");
    BOOST_TEST(cut_off >= 2);
    sync_both();
    BOOST_TEST(ask("SELECT count(*)::text, count(DISTINCT serial)::text FROM lcmqa.tests") == "600 | 600");
    BOOST_TEST(ask("SELECT count(*)::text FROM lcmqa_store.steps") == "12000");
    BOOST_TEST(ask("SELECT count(*)::text, max(position)::text FROM lcmqa_store.entries") == "1201 | 1201");
    BOOST_TEST((db::lot_record(b, "L1").runs == db::lot_record(a, "L1").runs));
    BOOST_TEST(verify(b).is_sound());
}

BOOST_AUTO_TEST_CASE(a_bench_goes_on_while_the_server_is_down) {
    BOOST_TEST(station::try_sync(a.file()).state == station::SyncState::alone);
    sync(a);
    server().crash();
    const Outcome opened =
        lcmqa_with({"lot", "open", "L1", "--db", a.file(), "--recipe", "PE12832LRF", "--size", "1", "--json"});
    db::add_run(a, "L1", made_up_run("1"), {});
    const station::SyncAttempt closed = station_of(a).close_lot(station::Actor("QA 1"), "L1");
    const int exit_code = lcmqa_with({"sync", "--db", a.file()}).exit_code;
    server().start();
    BOOST_TEST(opened.json()["sync"]["state"] == "offline");
    BOOST_TEST(closed.link.unsent == 4);
    BOOST_TEST(exit_code == 4);
    BOOST_TEST(station::try_sync(a.file()).synced.sent == 4);
}

BOOST_AUTO_TEST_CASE(a_stop_ends_a_sync_that_waits_for_another_bench) {
    open_made_up_lot(a, {.name = "L1", .size = 1});
    sync(b);
    db::Postgres other(address, {});
    other.execute("BEGIN; LOCK lcmqa_store.entries");
    std::stop_source stop;
    auto waiting = std::async(std::launch::async, [&] { db::sync(a, {address}, stop.get_token()); });
    BOOST_TEST((waiting.wait_for(std::chrono::milliseconds(200)) == std::future_status::timeout));
    stop.request_stop();
    BOOST_CHECK_THROW(waiting.get(), db::PlantError);
}

BOOST_AUTO_TEST_CASE(a_bench_restored_from_an_old_backup_gets_its_records_back_and_sends_none_twice) {
    open_made_up_lot(a, {.name = "L1", .size = 500});
    db::add_run(a, "L1", made_up_run("1"), {});
    back_up(a, folder.file("backup.db"));
    db::add_run(a, "L1", made_up_run("2"), {});
    sync(a);
    db::restore(folder.file("backup.db"), folder.file("restored.db"));
    db::Database restored(folder.file("restored.db"));
    db::add_run(restored, "L1", made_up_run("3"), {});
    BOOST_TEST(sync(restored).sent == 2);
    BOOST_TEST(db::lot_record(restored, "L1").units.size() == 3U);
    BOOST_TEST(ask("SELECT string_agg(serial, ' ' ORDER BY serial) FROM lcmqa.tests") == "1 2 3");
}

BOOST_AUTO_TEST_CASE(a_plant_that_lost_its_records_is_filled_again_by_the_benches) {
    reject_for_major(a, "L1");
    sync_both();
    db::Postgres(address, {}).execute("DROP SCHEMA lcmqa, lcmqa_store CASCADE");
    BOOST_TEST(contains(sync(b).notes.at(0), "compared again"));
    BOOST_TEST(ask("SELECT decision FROM lcmqa.lots") == "reject");
    BOOST_TEST(sync(a).sent == 0);
}

BOOST_AUTO_TEST_CASE(a_changed_record_is_not_sent_and_the_plants_copy_exposes_a_rewritten_one) {
    reject_for_major(a, "L1");
    sync_both();
    db::add_run(a, open_made_up_lot(a, {.name = "L2", .size = 5}).name, made_up_run("X", DefectClass::major), {});
    tamper_with(a.file(), "UPDATE runs SET verdict = 'pass' WHERE serial = 'X'");
    BOOST_TEST(contains(station::try_sync(a.file()).problem, "was changed after it was stored"));
    BOOST_TEST(ask("SELECT count(*)::text FROM lcmqa.tests WHERE serial = 'X'") == "0");
    tamper_with(b.file(), "UPDATE journal SET digest = 'rewritten' WHERE id = 2");
    BOOST_TEST(contains(refusal_of([&] { db::sync(b, {.recheck = true}); }), "not the same here as in the plant"));
}

BOOST_AUTO_TEST_CASE(a_demonstration_never_enters_a_real_plant_and_a_newer_plant_is_left_alone) {
    db::Run real = made_up_run("1");
    real.bench.simulated = false;
    db::add_run(a, open_made_up_lot(a, {.name = "Real", .size = 5}).name, real, {});
    sync(a);
    reject_for_major(b, "Demonstration");
    BOOST_TEST(contains(refusal_of([&] { sync(b); }), "never mixed"));
    BOOST_TEST(plant_link(b).address.empty());
    BOOST_TEST(ask("SELECT lot FROM lcmqa.lots") == "Real");
    ask("UPDATE lcmqa_store.format SET version = 3");
    BOOST_TEST(contains(refusal_of([&] { sync(a); }), "newer lcmqa"));
}

BOOST_AUTO_TEST_CASE(a_password_is_never_an_argument_and_never_shown_or_stored) {
    sync(b);
    db::Postgres(address, {})
        .execute("CREATE ROLE bench LOGIN PASSWORD 'hunter2'; GRANT USAGE ON SCHEMA lcmqa_store TO bench; "
                 "GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA lcmqa_store TO bench");
    const std::string as_bench = address + " user=bench";
    const auto exit_code_of = [&](const std::string& given) {
        const Outcome outcome = lcmqa_with({"sync", "--db", a.file(), "--plant", given, "--json"});
        BOOST_TEST(!contains(outcome.out + outcome.errors, "hunter"));
        return outcome.exit_code;
    };
    reject_for_major(a, "L1");
    BOOST_TEST(exit_code_of(as_bench + " password=hunter2") == 2);
    BOOST_TEST(exit_code_of(as_bench + " hunter2") == 2);
    BOOST_TEST(contains(refusal_of([] { db::require_plant_address("postgresql://bench:hunter2@server/plant"); }),
                        "holds a password"));
    BOOST_TEST(contains(refusal_of([] { db::require_plant_address("postgresql://bench:hunter/2@server/plant"); }),
                        "out of place"));
    BOOST_TEST(contains(refusal_of([] { db::require_plant_address("dbname=plant"); }), "must name a host"));
    setenv("PGPASSWORD", "hunter3", 1);
    BOOST_TEST(exit_code_of(as_bench) == 4);
    setenv("PGPASSWORD", "hunter2", 1);
    BOOST_TEST(exit_code_of(as_bench) == 0);
    unsetenv("PGPASSWORD");
    BOOST_TEST(plant_link(a).address == as_bench);
    BOOST_TEST(ask("SELECT DISTINCT sent_by FROM lcmqa_store.entries") == "bench");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::plant
