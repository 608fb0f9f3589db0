#include "db/lots.hpp"
#include "db/pending_run.hpp"
#include "db/plant/postgres.hpp"
#include "db/plant/sync.hpp"
#include "db/rulings.hpp"
#include "db/runs.hpp"
#include "db/teachings.hpp"
#include "db/trail/audit.hpp"
#include "tests/db/made_up_records.hpp"
#include "tests/db/private_plant.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/testing.hpp"
#include "text/message_code.hpp"

namespace lcmqa::testing::stored_messages {
namespace {

/// One message stands in every place where a record has one.
struct Worded {
    Worded() {
        lot.plans[0].why = words;
        db::open_lot(here, lot);
        run.result.steps[0] = result_of(heading, inspection::StepOutcome::pass, words);
        run.result.breaches[0].heading = heading;
        run.result.breaches[0].message = run.result.defects[0].note = evidence.traces[0].name = words;
        run.reference = {true, words};
        run.vision = {.drift = {words, words}};
    }

    void check(const Message& stored) const {
        BOOST_TEST(stored.english() == "第 2 (0.5) of 'Line'");
        BOOST_TEST(text::code_of(stored) == R"(["test.words",2,0.5,"Line"])");
    }
    void check(const recipes::RuleHeading& stored) const {
        BOOST_TEST(stored.id == "kept");
        for (const Message& each : {stored.name, stored.citation.clause, stored.citation.assumed})
            check(each);
    }
    void check_run(const db::Database& database) const {
        const db::Run stored = db::lot_record(database, "L").runs.at(0);
        check(stored.result.steps.at(0).heading());
        check(stored.result.breaches.at(0).heading);
        for (const Message& each :
             {stored.result.steps[0].message, stored.result.breaches[0].message, stored.result.defects.at(0).note,
              stored.reference.value().words, stored.vision.value().drift.at(1),
              db::evidence_of(database, stored.id).traces.at(0).name})
            check(each);
    }

    Message words{"test.words", {std::int64_t{2}, 0.5, text::detail::argument("Line")}, "第 2 (0.5) of 'Line'"};
    recipes::RuleHeading heading{words, {words, words}, recipes::DefectClass::minor, "kept"};
    ScratchFolder folder;
    db::Database here{folder.file("here.db"), db::Database::IfMissing::create};
    db::Lot lot = station::plan_lot({.name = "L", .recipe = "PE12832LRF", .size = 50});
    db::Run run = made_up_run("1", recipes::DefectClass::minor);
    db::Evidence evidence = made_up_evidence();
};

BOOST_FIXTURE_TEST_SUITE(stored_messages, Worded)

BOOST_AUTO_TEST_CASE(ids_and_arguments_reach_another_bench_and_its_audit_holds) {
    const db::Signature by = signed_by("QA 1");
    const db::RunId id = db::add_run(here, "L", run, evidence);
    db::add_ruling(
        here, "L",
        {.run = id, .reason = words, .by = by, .points = {{heading, true, db::PointDecision::rejected, 0.3125}}});
    db::add_lot_act(here, "L", {.fault = heading, .by = by});
    add_teaching(here, {"M", "B", words, by, {{.why = words}}}, "a reference");

    PrivatePlant server;
    const std::string address = server.new_database();
    db::Database there(folder.file("there.db"), db::Database::IfMissing::create);
    db::sync(here, {address});
    db::sync(there, {address});
    BOOST_TEST(verify(there).is_sound());
    check_run(there);
    const db::LotRecord record = db::lot_record(there, "L");
    check(record.lot.plans.at(0).why);
    check(record.rulings.at(0).reason);
    check(record.rulings[0].points.at(0).heading);
    BOOST_TEST(record.rulings[0].points[0].ruler_mm.value() == 0.3125);
    check(record.acts.at(0).fault);
    check(teachings(there).at(0).reason);
    check(teachings(there).at(0).samples.at(0).why);
    for (const std::string view : {"broken_rules", "decided_points", "holds"})
        BOOST_TEST(PrivatePlant::answer(address, "SELECT requirement_id FROM lcmqa." + view) == "kept");

    // The plant gives a row of format 1 the id that a bench does.
    for (const std::string name : {"Supply current", "vop", "VEE", "V_LCD, from VG", "a ~_ b", "电流 x", "Éa", "A"})
        BOOST_TEST(PrivatePlant::answer(address, "SELECT lcmqa_store.id_of(NULL, '" + name + "')") ==
                   recipes::id_from_name(name));
}

BOOST_AUTO_TEST_CASE(so_they_do_from_a_test_that_broke_off) {
    { const db::PendingRun broken_off(here, "L", run, evidence); }
    check_run(db::Database(here.file()));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::stored_messages
