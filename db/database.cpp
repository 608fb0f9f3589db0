#include "db/database.hpp"

#include "db/pending_run.hpp"
#include "db/schema/migrations.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/sqlite/sqlite.hpp"

namespace lcmqa::db {

Database::Database(const std::filesystem::path& file, IfMissing if_missing) : file_(file) {
    if (file.empty())
        throw text::InputError(say("database.no_name", "The database's file name is empty."));
    const bool create = if_missing == IfMissing::create;
    if (std::error_code unreachable; !create && !std::filesystem::exists(file, unreachable) && !unreachable)
        throw text::InputError(
            say("database.missing", "{}: there is no such database. `lcmqa lot open` creates one.", file.string()));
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
        throw text::InputError(say("database.no_name", "The database's file name is empty."));
    if (std::error_code unreachable; !std::filesystem::exists(file, unreachable) && !unreachable)
        throw text::InputError(
            say("database.missing", "{}: there is no such database. `lcmqa lot open` creates one.", file.string()));
    connection_ = std::make_unique<Connection>(file, Connection::ReadOnly{});
    require_known_format(*connection_);
}

Database::~Database() = default;

void Database::atomically(const std::function<void()>& work) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    work();
    transaction.commit();
}

}  // namespace lcmqa::db
