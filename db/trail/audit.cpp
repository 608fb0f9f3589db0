#include "db/trail/audit.hpp"

#include "db/files/kept_captures.hpp"
#include "db/rows/lot_rows.hpp"
#include "db/schema/migrations.hpp"
#include "db/sqlite/stoppable.hpp"
#include "db/trail/digest.hpp"
#include "db/trail/journal.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace lcmqa::db {
namespace {

std::vector<std::string> first_column_of(Statement&& rows) {
    std::vector<std::string> values;
    while (rows.next_row())
        values.push_back(rows.next<std::string>());
    return values;
}

std::vector<std::string> columns_in_file(const Connection& connection, const std::string& table) {
    return first_column_of({connection, "SELECT name FROM pragma_table_info(?, 'main')", table});
}

/// Lets a file in an older format be read like a migrated one, where later tables are empty and later columns NULL.
/// The stand-ins are temporary, and go when the caller's transaction is rolled back.
void stand_in_for_later_formats(const Connection& connection) {
    if (Statement(connection, "SELECT 1 FROM pragma_user_version WHERE user_version = ?", migrations().size())
            .next_row())
        return;
    const Connection newest(Connection::InMemory{});
    define_name_keys(newest);
    for (const std::string_view step : migrations())
        newest.execute(std::string(step));
    for (const std::string& table :
         first_column_of({newest, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'"})) {
        const std::vector<std::string> present = columns_in_file(connection, table);
        std::vector<std::string> lacking;
        for (const std::string& column : columns_in_file(newest, table))
            if (std::ranges::count(present, column) == 0)
                lacking.push_back(fmt::format(R"(NULL AS "{}")", column));
        if (!lacking.empty())
            connection.execute(fmt::format("CREATE TEMP VIEW IF NOT EXISTS {} AS SELECT {} {}", table,
                                           text::joined(lacking, ", "),
                                           present.empty() ? "WHERE 0" : ", * FROM main." + table));
    }
}

/// What the audit must know of a kind of entry. It is read from the tables, so a new kind needs nothing here.
struct AuditedKind {
    EntryKind kind = EntryKind::run;
    std::string table;
    /// SQL for the uids of those that belong to the lot ?1. Empty if none belongs to a lot.
    std::string of_lot;
    bool has_pictures = false;
};

std::string entries_of_lot_sql(const Connection& connection, const std::string& table) {
    static const std::map<std::string, std::string> owners{{"lot_id", "?1"},
                                                           {"run_id", "SELECT id FROM runs WHERE lot_id = ?1"},
                                                           {"closing_id", "SELECT id FROM closings WHERE lot_id = ?1"}};
    const std::vector<std::string> columns = columns_in_file(connection, table);
    std::vector<std::string> selects;
    for (const auto& [column, ids] : owners)
        if (std::ranges::count(columns, column) > 0)
            selects.push_back(fmt::format("SELECT uid FROM {} WHERE {} IN ({})", table, column, ids));
    // What the lot's closing lists is the lot's, wherever it points now.
    const std::string reference = table.substr(0, table.size() - 1) + "_id";
    for (const auto& [list, key] :
         {std::pair<std::string, std::string>{"closings", "id"}, {"closing_" + table, "closing_id"}})
        if (std::ranges::count(columns_in_file(connection, list), reference) > 0)
            selects.push_back(fmt::format("SELECT uid FROM {} WHERE id IN (SELECT {} FROM {} WHERE {} IN ({}))", table,
                                          reference, list, key, owners.at("closing_id")));
    return text::joined(selects, " UNION ");
}

/// By their names in the journal.
std::map<std::string, AuditedKind> audited_kinds(const Connection& connection) {
    // A table without a uid is a part of the entries that it refers to.
    const std::vector<std::string> with_pictures = first_column_of({connection, R"(
        WITH blobs AS (SELECT t.name FROM main.sqlite_schema AS t, pragma_table_info(t.name, 'main') AS c
                       WHERE t.type = 'table' AND c.type = 'BLOB')
        SELECT name FROM blobs UNION SELECT k."table" FROM blobs, pragma_foreign_key_list(blobs.name, 'main') AS k
        WHERE NOT EXISTS (SELECT 1 FROM pragma_table_info(blobs.name, 'main') AS c WHERE c.name = 'uid'))"});
    std::map<std::string, AuditedKind> kinds;
    for (const EntryKind kind : text::all_of<EntryKind>()) {
        const std::string table = head_table(kind);
        kinds[std::string(text::name_of(kind))] = {kind, table, entries_of_lot_sql(connection, table),
                                                   std::ranges::count(with_pictures, table) > 0};
    }
    return kinds;
}

/// No digest covers a lot's name in this file, so it is worked out again: the lot that came first has the plain name.
/// Gives the names of those that have another, or no opening.
std::map<LotId, std::string> misnamed_lots(const Connection& connection) {
    std::map<LotId, std::string> misnamed;
    std::set<std::string> taken;
    std::set<std::string> taken_keys;
    for (Statement row(connection,
                       "SELECT lots.id, name, lots.uid, ifnull(written_name, given_name), order_key IS NULL, "
                       "min(journal.id) AS came FROM lots LEFT JOIN openings ON lot_id = lots.id "
                       "LEFT JOIN journal ON journal.uid = openings.uid GROUP BY lots.id ORDER BY came NULLS LAST");
         row.next_row();) {
        const auto id = row.next<LotId>();
        std::string name;
        std::string uid;
        std::string plain;
        row.read(name, uid, plain);
        const bool is_taken = row.next<bool>() ? taken.contains(plain) : taken_keys.contains(text::identity_of(plain));
        const std::string due = is_taken ? alias_of(plain, uid) : plain;
        if (name != due || row.next<std::int64_t>() <= 0)
            misnamed[id] = name;
        taken.insert(due);
        taken_keys.insert(text::identity_of(due));
    }
    return misnamed;
}

class Auditor {
public:
    /// The caller holds a read transaction.
    Auditor(const Database& database, std::stop_token stop)
        : database_(database), connection_(database.connection()), stop_(std::move(stop)) {
        stand_in_for_later_formats(connection_);
        kinds_ = audited_kinds(connection_);
    }

    void check_structure() {
        for (Statement row(connection_, "PRAGMA integrity_check(20)"); row.next_row();)
            if (const auto remark = row.next<std::string>(); remark != "ok")
                note({.words = say("audit.file_damaged", "The file is damaged: {}", remark)});
        for (Statement row(connection_, R"(SELECT "table", count(*) FROM pragma_foreign_key_check GROUP BY 1)");
             row.next_row();) {
            const auto table = row.next<std::string>();
            note({.words = say("audit.orphans", "The table {} has {} without the record that it belongs to.", table,
                               say_count("count.row", "{} row", "{} rows", row.next<int>()))});
        }
    }

    void check_entries(const std::string& known_seal) {
        bool met_known_seal = known_seal.empty();
        follow_chain(1, [&](const JournalLine& line) {
            check_rows(line);
            met_known_seal = met_known_seal || line.seal.starts_with(known_seal);
        });
        if (!met_known_seal)
            note({.words = say("audit.hash_not_met",
                               "The audit trail does not pass through the audit hash {}. Records up to it were "
                               "rewritten or cut off, or it is another database's.",
                               known_seal)});
    }

    void check_for_additions() {
        std::map<std::string, std::vector<std::string>> kinds_by_table;
        for (const auto& [name, kind] : kinds_)
            kinds_by_table[kind.table].push_back(fmt::format("'{}'", name));
        // The chain starts at 1, so a line with a lower number vouches for nothing.
        for (const auto& [table, kinds] : kinds_by_table)
            for (Statement row(connection_, fmt::format("SELECT uid FROM {0} WHERE NOT EXISTS (SELECT 1 FROM journal "
                                                        "WHERE journal.uid = {0}.uid AND id > 0 AND kind IN ({1}))",
                                                        table, text::joined(kinds, ", ")));
                 row.next_row();)
                note_addition(table, row.next<std::string>());
        for (const auto& lot : misnamed_lots(connection_))
            note_misnamed(lot.second);
        if (Statement(connection_, "SELECT 1 FROM benches WHERE id NOT IN (SELECT bench_id FROM runs)").next_row())
            note(
                {.words = say("audit.bench_without_tests", "A bench has none of the tests that it was entered with.")});
    }

    void check_lot(LotId lot) {
        for (const auto& [id, name] : misnamed_lots(connection_))
            if (id == lot ||
                Statement(connection_, "SELECT 1 FROM openings WHERE lot_id = ? AND resubmitted_lot_id = ?", lot, id)
                    .next_row())
                note_misnamed(name);
        const std::set<std::int64_t> own = lines_of(lot);
        Statement closings(connection_,
                           "SELECT count(*), max(from_plant) FROM closings JOIN journal USING (uid) WHERE lot_id = ?",
                           lot);
        closings.next_row();
        const LotState state{closings.next<bool>(), closings.next<bool>()};
        bool follows_run = false;
        bool follows_own = false;
        follow_chain(own.empty() ? 1 : *own.begin(), [&](const JournalLine& line) {
            const auto kind = kinds_.find(line.kind);
            const bool is_own = own.contains(line.id);
            // A run's evidence is entered right after it, which tells whose it is without reading it.
            const bool goes_with_run = follows_run && kind != kinds_.end() && kind->second.table == evidence_table_;
            if (is_own || kind == kinds_.end() || (goes_with_run && follows_own))
                check_rows(line);
            else if (!goes_with_run)
                check_is_anothers(line, kind->second, state);
            follows_run = line.kind == text::name_of(EntryKind::run);
            follows_own = is_own;
        });
    }

    void check_captures() {
        for (const auto& [run, sealed] : sealed_captures(connection_)) {
            require_going(stop_);
            const std::filesystem::path folder = capture_folder(database_.file(), run);
            const std::vector<std::string> damaged = damaged_files(folder, sealed);
            ++audit.captures;
            for (const std::filesystem::path& stray : stray_files(folder, sealed))
                if (audit.warnings.size() < most_listed)
                    audit.warnings.push_back(say("audit.stray_file",
                                                 "{}: {} is no part of the capture, and was passed over.",
                                                 folder.string(), text::quote(stray.string())));
            // A bench that is at work may have removed it since the list was read.
            if (!damaged.empty() && !was_removed(connection_, run))
                note_picture(of_run(run, describe_damage(database_.file(), run, damaged)));
        }
    }

    Audit audit;

private:
    static constexpr std::size_t most_listed = 1000;

    struct LotState {
        bool is_closed = false;
        bool was_closed_elsewhere = false;
    };

    void note_picture(AuditFinding finding) {
        if (audit.findings.size() < most_listed)
            audit.findings.push_back(std::move(finding));
    }

    void note(AuditFinding finding) {
        if (!audit.first_in_records) {
            audit.first_in_records = finding;
            // However many pictures are damaged, this one is listed.
            audit.findings.resize(std::min(audit.findings.size(), most_listed - 1));
        }
        note_picture(std::move(finding));
    }

    void note_addition(const std::string& table, const std::string& uid) {
        note(placed(table, uid,
                    say("audit.row_added", "A row was added to the table {} outside the audit trail.", table)));
    }

    void note_deletion(const JournalLine& line) {
        note({.words = say("audit.entry_deleted", "Entry {} ({}) was deleted.", line.id, line.kind)});
    }

    void note_misnamed(const std::string& lot) {
        note({lot, {}, say("audit.lot_renamed", "The lot was renamed or added outside the audit trail.")});
    }

    /// Checks each line's hash from this one to the last, and shows the line to `visit`.
    template <typename Visit>
    void follow_chain(std::int64_t first, Visit visit) {
        constexpr int batch = 1000;
        std::int64_t last = first - 1;
        audit.seal = {last, {}};
        if (Statement before(connection_, "SELECT seal FROM journal WHERE id = ? AND id > 0", last); before.next_row())
            before.read(audit.seal.digest);
        for (auto lines = journal_after(connection_, last, batch); !lines.empty();
             lines = journal_after(connection_, last, batch))
            for (const JournalLine& line : lines) {
                require_going(stop_);
                if (line.id != last + 1)
                    note({.words = say("audit.entries_taken_out", "Entries {} to {} were taken out of the audit trail.",
                                       last + 1, line.id - 1)});
                else if (line.seal != seal_after(audit.seal.digest, line))
                    note(about(line,
                               say("audit.trail_changed", "The audit trail itself was changed at entry {}.", line.id)));
                visit(line);
                audit.seal = {audit.seal.entries + 1, line.seal};
                last = line.id;
            }
    }

    void check_rows(const JournalLine& line) {
        const auto kind = kinds_.find(line.kind);
        const std::vector<PortableRow> rows =
            kind != kinds_.end() ? read_entry(connection_, kind->second.kind, line.uid) : std::vector<PortableRow>{};
        if (rows.empty())
            return note_deletion(line);
        if (digest_of(encoded(rows)) == line.digest)
            return;
        AuditFinding finding = about(
            line, say("audit.entry_changed", "Entry {} ({}) was changed after it was stored.", line.id, line.kind));
        if (kind->second.has_pictures)
            note_picture(std::move(finding));
        else
            note(std::move(finding));
    }

    /// The journal's lines for the rows that are the lot's now, and for the reference checks that its report counts.
    std::set<std::int64_t> lines_of(LotId lot) {
        std::set<std::pair<std::string, std::string>> selects{{head_table(EntryKind::run), R"(
            SELECT uid FROM runs WHERE reference_hit NOT NULL AND finished_at BETWEEN
                (SELECT strftime('%Y-%m-%dT%H:%M:%fZ', min(finished_at), '-1 day') FROM runs WHERE lot_id = ?1) AND
                (SELECT strftime('%Y-%m-%dT%H:%M:%fZ', max(finished_at), '+1 day') FROM runs WHERE lot_id = ?1))"}};
        for (const auto& each : kinds_)
            if (!each.second.of_lot.empty())
                selects.emplace(each.second.table, each.second.of_lot);
        std::set<std::int64_t> lines;
        for (const auto& [table, select] : selects)
            for (const std::string& uid : first_column_of({connection_, select, lot})) {
                Statement line(connection_, "SELECT kind, id FROM journal WHERE uid = ? AND id > 0", uid);
                const auto kind = line.next_row() ? kinds_.find(line.next<std::string>()) : kinds_.end();
                if (kind != kinds_.end() && kind->second.table == table)
                    lines.insert(line.next<std::int64_t>());
                else
                    note_addition(table, uid);
            }
        return lines;
    }

    /// Only an entry's digest shows that it was not moved here from the lot. That is skipped where it would mean
    /// reading pictures, and where the lot's closing lists what it was decided on.
    void check_is_anothers(const JournalLine& line, const AuditedKind& kind, const LotState& lot) {
        if (kind.of_lot.empty() || !goes_to_plant(kind.kind))
            return;
        const bool is_listed =
            kind.kind == EntryKind::opening || kind.kind == EntryKind::run || kind.kind == EntryKind::ruling;
        // A second closing can only come from a second bench.
        const bool would_be_second = kind.kind == EntryKind::closing && !line.from_plant && !lot.was_closed_elsewhere;
        if (!kind.has_pictures && !(lot.is_closed && (is_listed || would_be_second)))
            check_rows(line);
        else if (!Statement(connection_, "SELECT 1 FROM " + kind.table + " WHERE uid = ?", line.uid).next_row())
            note_deletion(line);
    }

    AuditFinding of_run(RunId run, Message words) const {
        AuditFinding finding{.words = std::move(words)};
        if (Statement row(connection_, "SELECT name, serial FROM runs JOIN lots ON lots.id = lot_id WHERE runs.id = ?",
                          run);
            row.next_row())
            row.read(finding.lot, finding.serial);
        return finding;
    }

    /// With the lot and the serial that this row belongs to.
    AuditFinding placed(const std::string& table, const std::string& uid, Message words) const {
        Statement row(connection_, "SELECT * FROM " + table + " WHERE uid = ?", uid);
        const int columns = row.next_row() ? row.column_count() : 0;
        for (int i = 0; i < columns; ++i) {
            const StoredValue value = row.stored(i);
            const auto* id = std::get_if<std::int64_t>(&value);
            if (id && row.column_name(i) == (table == "runs" ? "id" : "run_id"))
                return of_run(*id, std::move(words));
            if (id && row.column_name(i) == "lot_id")
                if (Statement lot(connection_, "SELECT name FROM lots WHERE id = ?", *id); lot.next_row())
                    return {lot.next<std::string>(), {}, std::move(words)};
        }
        return {.words = std::move(words)};
    }

    AuditFinding about(const JournalLine& line, Message words) const {
        const auto kind = text::from_name<EntryKind>(line.kind);
        return kind ? placed(head_table(*kind), line.uid, std::move(words)) : AuditFinding{.words = std::move(words)};
    }

    const Database& database_;
    const Connection& connection_;
    std::stop_token stop_;
    std::map<std::string, AuditedKind> kinds_;
    std::string evidence_table_ = head_table(EntryKind::evidence);
};

}  // namespace

Message describe(const AuditFinding& finding) {
    if (finding.lot.empty())
        return finding.words;
    return finding.serial.empty() ? say("audit.of_lot", "Lot {}: {}", text::quote(finding.lot), finding.words)
                                  : say("audit.of_unit", "Lot {}, unit {}: {}", text::quote(finding.lot),
                                        text::quote(finding.serial), finding.words);
}

Seal seal_of(const Database& database) {
    Seal seal;
    if (Statement last(database.connection(), "SELECT id, seal FROM journal ORDER BY id DESC LIMIT 1"); last.next_row())
        last.read(seal.entries, seal.digest);
    return seal;
}

Audit verify(const Database& database, const AuditOptions& options, const std::stop_token& stop) {
    const std::string& known = options.known_seal;
    if (!known.empty() &&
        (known.size() < short_seal_digits || known.find_first_not_of("0123456789abcdef") != std::string::npos))
        throw text::InputError(say("audit.bad_hash",
                                   "{} is no audit hash, which has at least {} of the digits 0 to 9 and a to f.",
                                   text::quote(known), short_seal_digits));
    std::optional<Transaction> snapshot(std::in_place, database.connection(), Transaction::Kind::read);
    Auditor auditor(database, stop);
    {
        const Stoppable stoppable(database.connection(), stop);
        auditor.check_structure();
        auditor.check_entries(known);
        auditor.check_for_additions();
    }
    snapshot.reset();
    if (options.with_captures)
        auditor.check_captures();
    return auditor.audit;
}

Audit verify_lot(const Database& database, const std::string& lot, const std::stop_token& stop) {
    const Transaction snapshot(database.connection(), Transaction::Kind::read);
    Auditor auditor(database, stop);
    auditor.check_lot(known_lot(database.connection(), lot));
    return auditor.audit;
}

}  // namespace lcmqa::db
