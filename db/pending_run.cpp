#include "db/pending_run.hpp"

#include "db/rows/lot_rows.hpp"
#include "db/runs.hpp"
#include "db/sqlite/sqlite.hpp"
#include "db/sqlite/storage_error.hpp"
#include "db/trail/entry.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lcmqa::db {
namespace {

/// Whoever may use the records may use this too.
int open_lock_file(const std::filesystem::path& database, bool create) {
    std::error_code unknown;
    const std::string file = std::filesystem::weakly_canonical(database, unknown).string() + "-lock";
    const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC | (create ? O_CREAT : 0), 0644);
    if (descriptor >= 0 && create)
        fchmod(descriptor, 0644);
    if (descriptor < 0 && (create || errno != ENOENT))
        throw StorageError(
            say("database.no_lock_file", "{}: cannot be opened: {}", file, std::generic_category().message(errno)));
    return descriptor;
}

/// Each test has one byte. The lock belongs to the open file, so another thread sees it too.
struct flock byte_of(std::int64_t id, short type) {
    return {.l_type = type, .l_whence = SEEK_SET, .l_start = id, .l_len = 1};
}

bool is_under_way(const std::filesystem::path& database, std::int64_t id) {
    const int descriptor = open_lock_file(database, false);
    struct flock wanted = byte_of(id, F_WRLCK);
    const bool is_held = descriptor >= 0 && fcntl(descriptor, F_OFD_GETLK, &wanted) == 0 && wanted.l_type != F_UNLCK;
    if (descriptor >= 0)
        close(descriptor);
    return is_held;
}

/// What is written while it lives is taken back. A run passes through its own tables on its way to bytes and back, so
/// that its columns are listed in one place.
class Scratch {
public:
    explicit Scratch(const Connection& connection) : connection_(connection) {
        connection.execute("SAVEPOINT scratch");
    }
    ~Scratch() {
        try {
            connection_.execute("ROLLBACK TO scratch; RELEASE scratch");
        } catch (const std::exception&) {
            // A full disk has already ended the whole transaction.
        }
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

private:
    const Connection& connection_;
};

struct NotedBytes {
    std::string run;
    std::string evidence;
};

NotedBytes bytes_of(const Connection& connection, LotId lot, const Run& run, const Evidence& evidence) {
    const Scratch scratch(connection);
    const RunEntries entries = insert_run(connection, lot, run, evidence, "");
    return {encoded(read_entry(connection, EntryKind::run, entries.run_uid)),
            encoded(read_entry(connection, EntryKind::evidence, entries.evidence_uid))};
}

std::pair<Run, Evidence> run_from(const Connection& connection, const NotedBytes& bytes) {
    const Scratch scratch(connection);
    write_entry(connection, EntryKind::run, decoded(bytes.run));
    Statement newest(connection, "SELECT uid, id FROM runs ORDER BY id DESC LIMIT 1");
    newest.next_row();
    const auto uid = newest.next<std::string>();
    const auto id = newest.next<RunId>();
    std::vector<PortableRow> rows = decoded(bytes.evidence);
    rows.at(0).fields["run_id"] = uid;
    write_entry(connection, EntryKind::evidence, rows);
    return {read_run(connection, id), read_evidence(connection, id)};
}

}  // namespace

PendingRun::PendingRun(Database& database, const std::string& lot, const Run& so_far, const Evidence& evidence)
    : database_(database), lot_(lot), lock_file_(open_lock_file(database.file(), true)) {
    try {
        const Connection& connection = database.connection();
        Transaction transaction(connection, Transaction::Kind::write);
        Statement(connection, "INSERT INTO pending_runs (lot_id, serial, is_failing, run) VALUES (?, ?, 0, x'')")
            .run(known_lot(connection, lot), so_far.serial);
        id_ = connection.last_inserted_id();
        const NotedBytes empty = bytes_of(connection, known_lot(connection, lot), so_far, {});
        insert_into(connection, "pending_evidence", "id, evidence").run(id_, Blob{empty.evidence});
        if (struct flock mine = byte_of(id_, F_RDLCK); fcntl(lock_file_, F_OFD_SETLK, &mine) != 0)
            throw StorageError(say("database.cannot_lock", "{}: its disk cannot lock files. Keep it on a local disk.",
                                   connection.file_name()));
        note(so_far, evidence);
        transaction.commit();
    } catch (...) {
        close(lock_file_);
        throw;
    }
}

PendingRun::~PendingRun() {
    close(lock_file_);
}

void PendingRun::note(const Run& so_far, const Evidence& evidence) {
    const Connection& connection = database_.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    const bool has_new_pictures = evidence.picture.size() != noted_picture_bytes_;
    const NotedBytes bytes =
        bytes_of(connection, known_lot(connection, lot_), so_far, has_new_pictures ? evidence : Evidence{});
    Statement(connection, "UPDATE pending_runs SET is_failing = ?, run = ? WHERE id = ?")
        .run(so_far.result.verdict() == inspection::Verdict::fail ||
                 std::ranges::count(so_far.result.steps, inspection::StepOutcome::holds_lot,
                                    &inspection::StepResult::outcome) > 0,
             Blob{bytes.run}, id_);
    if (has_new_pictures)
        Statement(connection, "UPDATE pending_evidence SET evidence = ? WHERE id = ?").run(Blob{bytes.evidence}, id_);
    transaction.commit();
    noted_picture_bytes_ = evidence.picture.size();
}

RunId PendingRun::finish(const Run& run, const Evidence& evidence) {
    const Connection& connection = database_.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    Statement(connection, "DELETE FROM pending_runs WHERE id = ?").run(id_);
    const RunId id = add_run(database_, lot_, run, evidence);
    transaction.commit();
    return id;
}

void store_interrupted_runs(Database& database) {
    const Connection& connection = database.connection();
    const auto interrupted = [&] {
        std::vector<std::int64_t> ids;
        for (Statement row(connection, "SELECT id FROM pending_runs ORDER BY id"); row.next_row();)
            if (const auto id = row.next<std::int64_t>(); !is_under_way(database.file(), id))
                ids.push_back(id);
        return ids;
    };
    if (interrupted().empty())
        return;

    // Another program may have got there first.
    Transaction transaction(connection, Transaction::Kind::write);
    for (const std::int64_t id : interrupted()) {
        LotId lot = 0;
        NotedBytes bytes;
        if (Statement row(connection,
                          "SELECT lot_id, run, evidence FROM pending_runs JOIN pending_evidence USING (id) "
                          "WHERE id = ?",
                          id);
            row.next_row())
            row.read(lot, bytes.run, bytes.evidence);
        const auto [run, evidence] = run_from(connection, bytes);
        if (holds_simulated_runs(connection) != !run.bench.simulated)
            write_run(connection, lot, run, evidence);
        Statement(connection, "DELETE FROM pending_runs WHERE id = ?").run(id);
    }
    transaction.commit();
}

std::vector<std::string> failing_under_test(const Database& database, const std::string& lot) {
    std::vector<std::string> serials;
    for (Statement row(database.connection(), "SELECT serial FROM pending_runs WHERE lot_id = ? AND is_failing",
                       known_lot(database.connection(), lot));
         row.next_row();)
        serials.push_back(row.next<std::string>());
    return serials;
}

}  // namespace lcmqa::db
