#include "db/database.hpp"

#include "db/pending_run.hpp"
#include "db/rows/lot_rows.hpp"
#include "db/rows/ruling_rows.hpp"
#include "db/schema/migrations.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/sqlite/storage_error.hpp"
#include "db/trail/journal.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace lcmqa::db {
namespace {

using text::InputError;

void require_same_kind_of_bench(const Connection& connection, bool simulated) {
    if (holds_simulated_runs(connection) == !simulated)
        throw InputError(fmt::format("{}: holds {} results, and takes no {} ones, so that a demonstration never "
                                     "enters a supplier's history. Use another database.",
                                     connection.file_name(), simulated ? "real" : "simulated",
                                     simulated ? "simulated" : "real"));
}

}  // namespace

Database::Database(const std::filesystem::path& file, IfMissing if_missing) : file_(file) {
    if (file.empty())
        throw InputError("The database's file name is empty.");
    const bool create = if_missing == IfMissing::create;
    if (std::error_code unreachable; !create && !std::filesystem::exists(file, unreachable) && !unreachable)
        throw InputError(file.string() + ": there is no such database. `lcmqa lot open` creates one.");
    require_local_disk(file);
    connection_ = std::make_unique<Connection>(file, create);
    migrate(*connection_, migrations(), create);
    try {
        store_interrupted_runs(*this);
    } catch (const StorageError&) {
        // A full disk can still be read. No test starts and no lot closes before they are stored.
    }
}

Database::Database(const std::filesystem::path& file, ReadOnly) : file_(file) {
    if (file.empty())
        throw InputError("The database's file name is empty.");
    if (std::error_code unreachable; !std::filesystem::exists(file, unreachable) && !unreachable)
        throw InputError(file.string() + ": there is no such database. `lcmqa lot open` creates one.");
    connection_ = std::make_unique<Connection>(file, Connection::ReadOnly{});
    require_known_format(*connection_);
}

Database::~Database() = default;

void Database::atomically(const std::function<void()>& work) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    work();
    transaction.commit();
}

void Database::open_lot(const Lot& lot) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    if (find_lot(*connection_, lot.name))
        throw InputError(fmt::format("{}: there is already a lot {}. Give this one another name.",
                                     connection_->file_name(), text::quote(lot.name)));
    write_lot(*connection_, lot);
    transaction.commit();
}

void Database::close_lot(const std::string& name, const Signature& by) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    write_closing(*connection_, unclosed_lot(*connection_, name), by);
    transaction.commit();
}

void Database::add_ambient(const std::string& lot, const AmbientReading& reading) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    write_ambient(*connection_, unclosed_lot(*connection_, lot), reading);
    transaction.commit();
}

void Database::add_disposition(const std::string& lot, const Disposition& disposition) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    const std::optional<Closing> closing = read_closing(*connection_, known_lot(*connection_, lot));
    if (!closing)
        throw InputError(
            fmt::format("Lot {} is still open. Close it first, so that its decision is final.", text::quote(lot)));
    const std::string uid = new_uid(*connection_);
    Statement(*connection_,
              "INSERT INTO dispositions (uid, closing_id, fate, reason, decided_by, decided_at, signed_in) "
              "VALUES (?, ?, ?, ?, ?, ?, ?)")
        .run(uid, closing->id, disposition.fate, disposition.reason, disposition.by.name, disposition.by.time,
             disposition.by.signed_in);
    enter(*connection_, EntryKind::disposition, uid);
    transaction.commit();
}

void Database::require_open(const std::string& lot) const {
    unclosed_lot(*connection_, lot);
}

void Database::require_takes_runs(const std::string& lot, bool simulated) const {
    require_open(lot);
    require_same_kind_of_bench(*connection_, simulated);
    require_free_space(file_);
}

RunId Database::add_run(const std::string& lot, const Run& run, const Evidence& evidence) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    require_same_kind_of_bench(*connection_, run.bench.simulated);
    const RunId id = write_run(*connection_, known_lot(*connection_, lot), run, evidence);
    transaction.commit();
    return id;
}

void Database::add_ruling(const std::string& lot, const Ruling& ruling) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    unclosed_lot(*connection_, lot);
    write_ruling(*connection_, ruling);
    transaction.commit();
}

void Database::add_lot_act(const std::string& lot, const LotAct& act) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    write_lot_act(*connection_, unclosed_lot(*connection_, lot), act);
    transaction.commit();
}

std::vector<Lot> Database::lots(Purpose purpose) const {
    const Transaction snapshot(*connection_, Transaction::Kind::read);
    std::vector<Lot> found;
    for (Statement row(*connection_,
                       "SELECT lot_id FROM openings JOIN lots ON lots.id = lot_id WHERE purpose = ? GROUP BY lot_id "
                       "ORDER BY min(openings.uid) DESC",
                       purpose);
         row.next_row();)
        found.push_back(read_lot(*connection_, row.next<LotId>()));
    return found;
}

std::vector<std::string> Database::lot_names(const LotQuery& query) const {
    std::vector<std::string> names;
    for (Statement row(*connection_,
                       "SELECT name FROM openings JOIN lots ON lots.id = lot_id WHERE purpose = 'inspection' "
                       "AND (?1 = '' OR module = ?1 COLLATE NOCASE) AND (?2 = '' OR name_key(supplier) = name_key(?2)) "
                       "AND (?3 IS NULL OR opened_at >= ?3) AND (?4 IS NULL OR opened_at < ?4) "
                       "GROUP BY lot_id ORDER BY min(openings.uid) DESC LIMIT ?5",
                       query.module, query.supplier, query.from, query.until, query.most);
         row.next_row();)
        names.push_back(row.next<std::string>());
    return names;
}

std::vector<std::string> Database::newest_lot_of_each_source() const {
    std::vector<std::string> names;
    for (Statement row(*connection_, "SELECT name, max(openings.uid) FROM openings JOIN lots ON lots.id = lot_id "
                                     "WHERE purpose = 'inspection' GROUP BY module COLLATE NOCASE, name_key(supplier) "
                                     "ORDER BY module COLLATE NOCASE, name_key(supplier)");
         row.next_row();)
        names.push_back(row.next<std::string>());
    return names;
}

std::vector<std::string> Database::suppliers() const {
    std::vector<std::string> names;
    for (Statement row(*connection_,
                       fmt::format("SELECT {}, min(id) FROM lots GROUP BY name_key(supplier)", written_supplier_sql));
         row.next_row();)
        names.push_back(row.next<std::string>());
    return names;
}

bool Database::has_lot(const std::string& name) const {
    return find_lot(*connection_, name).has_value();
}

Lot Database::lot(const std::string& name) const {
    const Transaction snapshot(*connection_, Transaction::Kind::read);
    return read_lot(*connection_, known_lot(*connection_, name));
}

LotRecord Database::lot_record(const std::string& name) const {
    const Transaction snapshot(*connection_, Transaction::Kind::read);
    return read_record(*connection_, known_lot(*connection_, name));
}

Run Database::run(RunId id) const {
    return read_run(*connection_, id);
}

bool Database::has_answer(const std::string& lot, const std::string& step) const {
    return Statement(*connection_,
                     "SELECT 1 FROM runs JOIN steps ON run_id = runs.id WHERE lot_id = ? "
                     "AND name = ? AND outcome IN ('pass', 'recorded')",
                     known_lot(*connection_, lot), step)
        .next_row();
}

std::vector<FoundRun> Database::find_runs(const RunQuery& query) const {
    // Only the conditions that are asked for may stand in the query, or SQLite would not use its indexes.
    std::string sql =
        fmt::format("SELECT runs.id, lots.name, {}, module, serial, operator, finished_at, verdict, class "
                    "FROM runs JOIN lots ON lots.id = lot_id WHERE ",
                    written_supplier_sql);
    sql += query.lot.empty() ? "purpose = 'inspection'" : "lot_id = ?1";
    if (!query.serial.empty())
        sql += query.whole_serial
                   ? " AND runs.id IN (SELECT run FROM serial_keys WHERE key = ?2)"
                   : " AND runs.id IN (SELECT run FROM serial_keys WHERE key >= ?2 AND key < ?2 || char(0x10FFFF))";
    sql += query.supplier.empty() ? "" : " AND lot_id IN (SELECT id FROM lots WHERE name_key(supplier) = name_key(?3))";
    sql += query.from ? " AND finished_at >= ?4" : "";
    sql += query.until ? " AND finished_at < ?5" : "";
    // The plus keeps it from walking all runs in order, to save sorting the few that match.
    sql += query.serial.empty() && query.lot.empty() ? " ORDER BY finished_at DESC" : " ORDER BY +finished_at DESC";

    std::vector<FoundRun> found;
    for (Statement row(*connection_, sql + ", runs.id DESC LIMIT ?6",
                       query.lot.empty() ? std::nullopt : find_lot(*connection_, query.lot),
                       text::identity_of(query.serial), query.supplier, query.from, query.until, query.most);
         row.next_row();) {
        FoundRun& run = found.emplace_back();
        row.read(run.id, run.lot, run.supplier, run.module, run.serial, run.operator_name, run.finished, run.verdict,
                 run.defect_class);
    }
    return found;
}

std::vector<FoundRun> Database::with_units(std::vector<FoundRun> runs) const {
    std::map<std::string, std::map<RunId, FoundRun*>> by_lot;
    for (FoundRun& run : runs)
        by_lot[run.lot][run.id] = &run;
    for (const auto& [lot, wanted] : by_lot) {
        const LotRecord record = lot_record(lot);
        for (const Unit& unit : record.units)
            for (const std::size_t run : unit.runs)
                if (const auto found = wanted.find(record.runs[run].id); found != wanted.end())
                    found->second->unit = unit.facts;
    }
    return runs;
}

std::vector<ReferenceCheck> Database::reference_checks(const std::string& module, text::UtcTime from,
                                                       text::UtcTime until, bool vouching) const {
    std::vector<ReferenceCheck> checks;
    for (Statement row(
             *connection_,
             "SELECT runs.id, benches.name, serial, reference_hit, reference_words, operator, finished_at "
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

Evidence Database::evidence(RunId run) const {
    return read_evidence(*connection_, run);
}

}  // namespace lcmqa::db
