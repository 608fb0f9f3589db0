#include "db/sqlite/sqlite.hpp"

#include "db/sqlite/local_disk.hpp"
#include "db/sqlite/storage_error.hpp"
#include "text/message_code.hpp"

#include <fmt/core.h>
#include <sqlite3.h>
#include <unistd.h>

namespace lcmqa::db {
namespace {

std::string sqlite_uri(const std::filesystem::path& file, std::string_view parameters) {
    std::string uri = "file:";
    for (const unsigned char c : file.native())
        uri += fmt::format("%{:02X}", c);
    return fmt::format("{}?{}", uri, parameters);
}

bool can_be_worked_in(const std::filesystem::path& file) {
    try {
        require_local_disk(file);
    } catch (const text::InputError&) {
        return false;
    }
    return access(file.c_str(), W_OK) == 0 && access(file.parent_path().c_str(), W_OK) == 0;
}

int deny_changes(void*, int action, const char* table, const char*, const char* database, const char*) {
    // SQLite also asks about its own schema table when it only sets up a pragma's table.
    const bool changes = (action == SQLITE_INSERT || action == SQLITE_UPDATE || action == SQLITE_DELETE) &&
                         std::string_view(database) == "main" && !std::string_view(table).starts_with("sqlite_");
    return changes ? SQLITE_DENY : SQLITE_OK;
}

}  // namespace

Connection::Connection(const std::filesystem::path& file, bool create)
    : file_name_(file.string()), handle_(nullptr, sqlite3_close_v2) {
    // An absolute path is never taken for one of SQLite's special names, such as ":memory:".
    open(std::filesystem::absolute(file), SQLITE_OPEN_READWRITE | (create ? SQLITE_OPEN_CREATE : 0));
}

Connection::Connection(const std::filesystem::path& file, ReadOnly)
    : file_name_(file.string()), handle_(nullptr, sqlite3_close_v2) {
    constexpr int reading = SQLITE_OPEN_READONLY | SQLITE_OPEN_URI;
    std::error_code unknown;
    const std::filesystem::path path = std::filesystem::weakly_canonical(std::filesystem::absolute(file), unknown);
    const bool has_log = std::filesystem::exists(path.string() + "-wal", unknown);
    if (has_log && std::filesystem::exists(path.string() + "-shm", unknown)) {
        open(sqlite_uri(path, "readonly_shm=1"), reading);
        // Its last user may have closed it just now, and taken the log away.
        if (sqlite3_exec(handle(), "PRAGMA schema_version", nullptr, nullptr, nullptr) != SQLITE_OK)
            open(path, SQLITE_OPEN_READWRITE);
    } else if (has_log) {
        // A copy, which nobody has open. Without locks, SQLite keeps the log's index in memory.
        open(sqlite_uri(path, "vfs=unix-none"), reading);
        sqlite3_db_config(handle(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
        execute("PRAGMA locking_mode = EXCLUSIVE");
    } else if (can_be_worked_in(path)) {
        // A bench may start meanwhile, so locks are needed. Only a writer removes the empty log that they take.
        open(path, SQLITE_OPEN_READWRITE);
    } else {
        open(sqlite_uri(path, "immutable=1"), reading);
    }
    sqlite3_set_authorizer(handle(), deny_changes, nullptr);
}

Connection::Connection(InMemory) : file_name_(":memory:"), handle_(nullptr, sqlite3_close_v2) {
    open(file_name_, SQLITE_OPEN_READWRITE);
}

void Connection::open(const std::string& name, int flags) {
    constexpr int patience_ms = 30'000;
    handle_.reset();
    sqlite3* opened = nullptr;
    const int status = sqlite3_open_v2(name.c_str(), &opened, flags, nullptr);
    handle_.reset(opened);
    if (status != SQLITE_OK)
        fail();
    sqlite3_busy_timeout(opened, patience_ms);
}

void Connection::execute(const std::string& sql) const {
    if (!try_execute(sql))
        fail();
}

bool Connection::try_execute(const std::string& sql) const {
    const int status = sqlite3_exec(handle(), sql.c_str(), nullptr, nullptr, nullptr);
    if (status != SQLITE_OK && status != SQLITE_BUSY)
        fail();
    return status == SQLITE_OK;
}

std::int64_t Connection::last_inserted_id() const {
    return sqlite3_last_insert_rowid(handle());
}

void Connection::fail() const {
    const auto message = [&](const Message& remedy) {
        return say("database.failed", "{}: {}. {}", file_name_, sqlite3_errmsg(handle()), remedy);
    };
    switch (sqlite3_errcode(handle())) {
    case SQLITE_CANTOPEN:
    case SQLITE_PERM:
    case SQLITE_READONLY:
        throw text::InputError(
            message(say("database.check_folder", "Its folder must exist, and you must be allowed to write to both.")));
    case SQLITE_NOTADB:
        throw text::InputError(
            message(say("database.give_another", "Give a database that lcmqa made, or a new name.")));
    case SQLITE_CORRUPT:
        throw text::InputError(message(say("database.use_backup", "Keep this file, and work from a backup.")));
    case SQLITE_INTERRUPT:
        throw text::InputError(say("database.stopped", "It was stopped, and nothing was changed."));
    case SQLITE_BUSY:
        throw StorageError(
            message(say("database.busy", "Another program is holding it. Close that one, then try again.")));
    case SQLITE_FULL:
    case SQLITE_IOERR:
        throw StorageError(message(
            say("database.check_disk", "Nothing was stored. Check the disk and its free space, then try again.")));
    default:
        throw StorageError(message(say("database.nothing_stored", "Nothing was stored.")));
    }
}

Statement::Handle Statement::prepare(const Connection& connection, const std::string& sql) {
    if (const auto idle = connection.idle_.find(sql); idle != connection.idle_.end() && idle->second)
        return std::move(idle->second);
    sqlite3_stmt* prepared = nullptr;
    if (sqlite3_prepare_v2(connection.handle(), sql.c_str(), -1, &prepared, nullptr) != SQLITE_OK)
        connection.fail();
    return {prepared, sqlite3_finalize};
}

Statement::~Statement() {
    sqlite3_reset(handle_.get());
    sqlite3_clear_bindings(handle_.get());
    const std::string sql = sqlite3_sql(handle_.get());
    connection_.idle_.insert_or_assign(sql, std::move(handle_));
}

void Statement::bind_stored(const StoredValue& value) {
    if (const auto* whole = std::get_if<std::int64_t>(&value))
        bind_integer(*whole);
    else if (const auto* real = std::get_if<double>(&value))
        bind(*real);
    else if (const auto* words = std::get_if<std::string>(&value))
        bind_text(*words);
    else if (const auto* blob = std::get_if<Bytes>(&value))
        bind(Blob{blob->bytes});
    else
        bind_null();
}

int Statement::column_count() const {
    return sqlite3_column_count(handle_.get());
}

std::string Statement::column_name(int column) const {
    return sqlite3_column_name(handle_.get(), column);
}

StoredValue Statement::stored(int column) const {
    const int type = sqlite3_column_type(handle_.get(), column);
    if (type == SQLITE_NULL)
        return {};
    if (type == SQLITE_INTEGER)
        return std::int64_t{sqlite3_column_int64(handle_.get(), column)};
    if (type == SQLITE_FLOAT)
        return sqlite3_column_double(handle_.get(), column);
    const auto* start = static_cast<const char*>(sqlite3_column_blob(handle_.get(), column));
    std::string bytes(start ? start : "", sqlite3_column_bytes(handle_.get(), column));
    return type == SQLITE_TEXT ? StoredValue(std::move(bytes)) : Bytes{std::move(bytes)};
}

void Statement::require(int status) const {
    if (status != SQLITE_OK)
        connection_.fail();
}

bool Statement::next_row() {
    column_ = 0;
    const int status = sqlite3_step(handle_.get());
    if (status != SQLITE_ROW && status != SQLITE_DONE)
        connection_.fail();
    return status == SQLITE_ROW;
}

void Statement::reset() {
    parameter_ = 0;
    require(sqlite3_reset(handle_.get()));
}

void Statement::bind(double value) {
    require(sqlite3_bind_double(handle_.get(), ++parameter_, value));
}

void Statement::bind(const Message& value) {
    bind_text(value.english());
    const std::string code = text::code_of(value);
    bind(code.empty() ? std::nullopt : std::optional(code));
}

void Statement::bind(Blob value) {
    require(sqlite3_bind_blob64(handle_.get(), ++parameter_, value.bytes.data(), value.bytes.size(), SQLITE_TRANSIENT));
}

void Statement::bind_integer(std::int64_t value) {
    require(sqlite3_bind_int64(handle_.get(), ++parameter_, value));
}

void Statement::bind_text(std::string_view value) {
    // A null pointer would store NULL for an empty text.
    require(sqlite3_bind_text64(handle_.get(), ++parameter_, value.empty() ? "" : value.data(), value.size(),
                                SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind_null() {
    require(sqlite3_bind_null(handle_.get(), ++parameter_));
}

void Statement::fetch(double& value) {
    value = sqlite3_column_double(handle_.get(), column_++);
}

void Statement::fetch(std::string& value) {
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(handle_.get(), column_));
    value.assign(bytes ? bytes : "", sqlite3_column_bytes(handle_.get(), column_));
    ++column_;
}

void Statement::fetch(Message& value) {
    constexpr std::size_t most_kept = 4096;
    auto english = next<std::string>();
    const auto code = next<std::string>();
    if (english.empty()) {
        value = {};
        return;
    }
    auto& decoded = connection_.decoded_;
    if (decoded.size() >= most_kept)
        decoded.clear();
    Message& known = decoded[code + '\n' + english];
    if (known.empty())
        known = text::from_code(std::move(english), code);
    value = known;
}

void Statement::fetch(text::UtcTime& value) {
    const auto stored = next<std::string>();
    const auto time = text::from_iso(stored);
    if (!time)
        throw text::InputError(
            say("database.bad_time", "{}: {} is not a time", connection_.file_name(), text::quote(stored)));
    value = *time;
}

std::int64_t Statement::fetch_integer() {
    return sqlite3_column_int64(handle_.get(), column_++);
}

bool Statement::skip_null() {
    const bool is_null = sqlite3_column_type(handle_.get(), column_) == SQLITE_NULL;
    column_ += is_null;
    return is_null;
}

Statement insert_into(const Connection& connection, const std::string& table, const std::string& columns) {
    const std::vector<std::string> marks(text::split(columns, ',').size(), "?");
    return {connection, "INSERT INTO " + table + " (" + columns + ") VALUES (" + text::joined(marks, ", ") + ")"};
}

Transaction::Transaction(const Connection& connection, Kind kind)
    : connection_(connection), is_outermost_(sqlite3_get_autocommit(connection.handle()) != 0) {
    if (is_outermost_)
        connection.execute(kind == Kind::write ? "BEGIN IMMEDIATE" : "BEGIN");
}

void Transaction::commit() {
    if (is_outermost_)
        connection_.execute("COMMIT");
}

Transaction::~Transaction() {
    if (is_outermost_ && !sqlite3_get_autocommit(connection_.handle()))
        sqlite3_exec(connection_.handle(), "ROLLBACK", nullptr, nullptr, nullptr);
}

}  // namespace lcmqa::db
