#include "db/database.hpp"

#include "db/journal.hpp"
#include "db/local_disk.hpp"
#include "db/lot_rows.hpp"
#include "db/migrations.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::db {
namespace {

using inspection::Verdict;
using text::InputError;

void require_same_kind_of_bench(const Connection& connection, bool simulated) {
    if (holds_simulated_runs(connection) == !simulated)
        throw InputError(fmt::format("{}: holds {} results, and takes no {} ones, so that a demonstration never "
                                     "enters a supplier's history. Use another database.",
                                     connection.file_name(), simulated ? "real" : "simulated",
                                     simulated ? "simulated" : "real"));
}

void require_open_to_ruling(const Unit& unit, RulingKind kind, recipes::DefectClass defect_class) {
    const std::string serial = text::quote(unit.serial);
    // A torn flex looks like an empty socket, so a person may fail what the station cannot test, but never pass it.
    if (unit.verdict == Verdict::error && (kind != RulingKind::override || defect_class == recipes::DefectClass::none))
        throw InputError(fmt::format("Every test of {} ended in a station error. Test it again. If the unit itself is "
                                     "the cause, an override can fail it.",
                                     serial));
    if (kind == RulingKind::addition && defect_class != recipes::DefectClass::none && defect_class < unit.defect_class)
        throw InputError(fmt::format("An added defect cannot make {} better.", serial));
    if ((kind == RulingKind::settlement || kind == RulingKind::retake) && unit.verdict != Verdict::review)
        throw InputError(fmt::format("{} is not in review: its verdict is {}. Only an override changes that.", serial,
                                     text::name_of(unit.verdict)));
    if (kind == RulingKind::override && unit.verdict == Verdict::review)
        throw InputError(fmt::format("{} has no verdict to override. Settle its review.", serial));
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
    const LotId id = unclosed_lot(*connection_, name);
    if (read_lot(*connection_, id).purpose == Purpose::references)
        throw InputError(fmt::format("{} holds the checks of reference samples, and stays open.", text::quote(name)));
    write_closing(*connection_, id, by);
    transaction.commit();
}

void Database::add_ambient(const std::string& lot, const AmbientReading& reading) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    write_ambient(*connection_, unclosed_lot(*connection_, lot), reading);
    transaction.commit();
}

void Database::add_disposition(const std::string& lot, const Disposition& disposition) {
    const std::string reason = text::checked_reason(disposition.reason, "A disposition");
    Transaction transaction(*connection_, Transaction::Kind::write);
    const LotId id = known_lot(*connection_, lot);
    if (read_lot(*connection_, id).purpose != Purpose::inspection)
        throw InputError(fmt::format("{} is a study, and takes no disposition.", text::quote(lot)));
    const std::optional<Closing> closing = read_closing(*connection_, id);
    if (!closing)
        throw InputError(
            fmt::format("Lot {} is still open. Close it first, so that its decision is final.", text::quote(lot)));
    const bool is_accepted = closing->decision == inspection::Decision::accept;
    if (disposition.fate == Fate::accept && !is_accepted)
        throw InputError(
            fmt::format("Lot {} was not accepted. Only a concession lets it be used as it is.", text::quote(lot)));
    if (disposition.fate == Fate::concession && is_accepted)
        throw InputError(fmt::format("Lot {} was accepted, and needs no concession.", text::quote(lot)));
    const std::string uid = new_uid(*connection_);
    Statement(
        *connection_,
        "INSERT INTO dispositions (uid, closing_id, fate, reason, decided_by, decided_at) VALUES (?, ?, ?, ?, ?, ?)")
        .run(uid, closing->id, disposition.fate, reason, disposition.by.name, disposition.by.time);
    enter(*connection_, EntryKind::disposition, uid);
    transaction.commit();
}

void Database::require_takes_runs(const std::string& lot, bool simulated) const {
    unclosed_lot(*connection_, lot);
    require_same_kind_of_bench(*connection_, simulated);
    require_free_space(file_);
}

RunId Database::add_run(const std::string& lot, const Run& run, const Evidence& evidence) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    require_same_kind_of_bench(*connection_, run.bench.simulated);
    const LotId lot_id = known_lot(*connection_, lot);
    const std::optional<Closing> closed = read_closing(*connection_, lot_id);
    const RunId id = write_run(*connection_, lot_id, run, evidence);
    transaction.commit();
    if (closed)
        throw InputError(fmt::format("Lot {} was closed by {} during this test. The test is kept, but does not count.",
                                     text::quote(lot), closed->by.name));
    return id;
}

void Database::add_ruling(const std::string& lot, const std::string& serial, RulingKind kind,
                          recipes::DefectClass defect_class, const std::string& reason, const Signature& by,
                          const std::optional<inspection::Defect>& added) {
    const std::string why = text::checked_reason(reason, "A person's decision");
    Transaction transaction(*connection_, Transaction::Kind::write);
    const LotRecord record = read_record(*connection_, unclosed_lot(*connection_, lot));
    if (record.lot.purpose != Purpose::inspection)
        throw InputError(fmt::format(
            "{} is a study of what the station finds, and takes no rulings. Test the unit again.", text::quote(lot)));
    const auto unit = std::ranges::find(record.units, text::trimmed(serial), &Unit::serial);
    if (unit == record.units.end())
        throw InputError(fmt::format("Lot {} has no unit {}.", text::quote(lot), text::quote(serial)));
    require_open_to_ruling(*unit, kind, defect_class);
    write_ruling(*connection_, {kind, record.runs[unit->run].id, defect_class, why, by, added});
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
                       "AND (?1 = '' OR module = ?1 COLLATE NOCASE) AND (?2 = '' OR supplier = ?2 COLLATE NOCASE) "
                       "AND (?3 IS NULL OR opened_at >= ?3) AND (?4 IS NULL OR opened_at < ?4) "
                       "GROUP BY lot_id ORDER BY min(openings.uid) DESC LIMIT ?5",
                       query.module, query.supplier, query.from, query.until, query.most);
         row.next_row();)
        names.push_back(row.next<std::string>());
    return names;
}

std::vector<std::string> Database::newest_lot_of_each_source() const {
    std::vector<std::string> names;
    for (Statement row(*connection_,
                       "SELECT name, max(openings.uid) FROM openings JOIN lots ON lots.id = lot_id "
                       "WHERE purpose = 'inspection' GROUP BY module COLLATE NOCASE, supplier COLLATE NOCASE "
                       "ORDER BY module COLLATE NOCASE, supplier COLLATE NOCASE");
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
    Statement row(*connection_, "SELECT lot_id FROM runs WHERE id = ?", id);
    if (!row.next_row())
        throw InputError(fmt::format("{}: there is no run {}.", connection_->file_name(), id));
    return read_runs(*connection_, row.next<LotId>(), id, id).at(0);
}

bool Database::has_answer(const std::string& lot, const std::string& step) const {
    return Statement(*connection_,
                     "SELECT 1 FROM runs JOIN steps ON run_id = runs.id WHERE lot_id = ? AND verdict <> 'error' "
                     "AND name = ? AND outcome IN ('pass', 'recorded')",
                     known_lot(*connection_, lot), step)
        .next_row();
}

std::vector<FoundRun> Database::find_runs(const RunQuery& query) const {
    // Only the conditions that are asked for may stand in the query, or SQLite would not use its indexes.
    std::string sql = "SELECT runs.id, lots.name, supplier, module, serial, operator, finished_at, verdict, class "
                      "FROM runs JOIN lots ON lots.id = lot_id WHERE 1";
    sql += query.lot.empty() ? " AND purpose = 'inspection'" : " AND lots.name = ?1";
    if (!query.serial.empty())
        sql += query.whole_serial ? " AND serial = ?2" : " AND serial >= ?2 AND serial < ?2 || char(0x10FFFF)";
    sql += query.supplier.empty() ? "" : " AND supplier = ?3 COLLATE NOCASE";
    sql += query.from ? " AND finished_at >= ?4" : "";
    sql += query.until ? " AND finished_at < ?5" : "";
    // The plus keeps it from walking all runs in order, to save sorting the few that match.
    sql += query.serial.empty() && query.lot.empty() ? " ORDER BY runs.uid DESC" : " ORDER BY +runs.uid DESC";
    std::vector<FoundRun> found;
    for (Statement row(*connection_, sql + " LIMIT ?6", query.lot, query.serial, query.supplier, query.from,
                       query.until, query.most);
         row.next_row();) {
        FoundRun& run = found.emplace_back();
        row.read(run.id, run.lot, run.supplier, run.module, run.serial, run.operator_name, run.finished, run.verdict,
                 run.defect_class);
    }
    return found;
}

std::vector<ReferenceCheck> Database::reference_checks(const std::string& module, text::UtcTime from,
                                                       text::UtcTime until, bool own) const {
    std::vector<ReferenceCheck> checks;
    for (Statement row(*connection_,
                       "SELECT runs.id, benches.name, serial, reference_hit, reference_words, operator, finished_at "
                       "FROM runs INDEXED BY runs_of_references JOIN lots ON lots.id = lot_id "
                       "JOIN benches ON benches.id = bench_id JOIN journal ON journal.uid = runs.uid "
                       "WHERE reference_hit NOT NULL AND module = ? COLLATE NOCASE AND finished_at BETWEEN ? AND ? "
                       "AND NOT (? AND from_plant) ORDER BY runs.uid DESC",
                       module, from, until, own);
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
