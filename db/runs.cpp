#include "db/runs.hpp"

#include "db/lots.hpp"
#include "db/rows/lot_rows.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/sqlite/sqlite.hpp"

namespace lcmqa::db {
namespace {

void require_same_kind_of_bench(const Connection& connection, bool simulated) {
    if (holds_simulated_runs(connection) == !simulated)
        throw text::InputError(say("database.mixed_results",
                                   "{}: holds {} results, and takes no {} ones, so that a demonstration never "
                                   "enters a supplier's history. Use another database.",
                                   connection.file_name(),
                                   simulated ? say("sync.real", "real") : say("sync.simulated", "simulated"),
                                   simulated ? say("sync.simulated", "simulated") : say("sync.real", "real")));
}

}  // namespace

void require_takes_runs(const Database& database, const std::string& lot, bool simulated) {
    require_open(database, lot);
    require_same_kind_of_bench(database.connection(), simulated);
    require_free_space(database.file());
}

RunId add_run(Database& database, const std::string& lot, const Run& run, const Evidence& evidence) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    require_same_kind_of_bench(connection, run.bench.simulated);
    const RunId id = write_run(connection, known_lot(connection, lot), run, evidence);
    transaction.commit();
    return id;
}

Run stored_run(const Database& database, RunId id) {
    return read_run(database.connection(), id);
}

bool has_answer(const Database& database, const std::string& lot, const recipes::RuleHeading& step) {
    const Connection& connection = database.connection();
    return Statement(connection,
                     "SELECT 1 FROM runs JOIN steps ON run_id = runs.id WHERE lot_id = ? "
                     "AND ifnull(key, id_from_name(name)) = ? AND outcome IN ('pass', 'recorded')",
                     known_lot(connection, lot), step.id)
        .next_row();
}

std::vector<ReferenceCheck> reference_checks(const Database& database, const std::string& module, text::UtcTime from,
                                             text::UtcTime until, bool vouching) {
    std::vector<ReferenceCheck> checks;
    for (Statement row(
             database.connection(),
             "SELECT runs.id, benches.name, serial, reference_hit, reference_words, reference_words_code, operator, "
             "finished_at "
             "FROM runs INDEXED BY runs_of_references JOIN lots ON lots.id = lot_id "
             "JOIN benches ON benches.id = bench_id JOIN journal ON journal.uid = runs.uid "
             "WHERE reference_hit NOT NULL AND module = ? COLLATE NOCASE AND finished_at BETWEEN ? AND ? "
             "AND NOT (? AND reference_hit AND (from_plant OR journal.id <= (SELECT restored_id FROM sync_state))) "
             "ORDER BY runs.uid DESC",
             module, from, until, vouching);
         row.next_row();) {
        ReferenceCheck& each = checks.emplace_back();
        row.read(each.run, each.bench, each.serial, each.finding.hit, each.finding.words, each.by.name, each.by.time);
    }
    return checks;
}

Evidence evidence_of(const Database& database, RunId run) {
    return read_evidence(database.connection(), run);
}

}  // namespace lcmqa::db
