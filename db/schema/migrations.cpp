#include "db/schema/migrations.hpp"

#include "db/sqlite/sqlite.hpp"
#include "recipes/heading.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>
#include <sqlite3.h>

#include <thread>
#include <vector>

namespace lcmqa::db {
namespace {

constexpr int application_id = 0x4C434D51;  // "LCMQ"

std::size_t checked_version(const Connection& connection, std::size_t newest, bool may_create) {
    Statement header(connection, "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) "
                                 "FROM pragma_application_id, pragma_user_version");
    header.next_row();
    const int owner = header.next<int>();
    const auto version = header.next<std::size_t>();
    const bool is_empty = owner == 0 && version == 0 && header.next<int>() == 0;
    if (is_empty && !may_create)
        throw text::InputError(
            say("database.empty", "{}: holds no records. `lcmqa lot open` starts them.", connection.file_name()));
    if (!is_empty && owner != application_id)
        throw text::InputError(say("database.foreign", "{}: is another program's database.", connection.file_name()));
    if (version > newest)
        throw text::InputError(say("database.newer",
                                   "{}: is from a newer lcmqa (format {}; this one reads up to {}). "
                                   "Upgrade this station.",
                                   connection.file_name(), version, newest));
    return version;
}

/// SQLite does not wait for this one lock by itself, and two programs may create the file at once.
void use_write_ahead_log(const Connection& connection) {
    using namespace std::chrono_literals;
    for (int attempt = 0; !connection.try_execute("PRAGMA journal_mode = WAL"); ++attempt) {
        if (attempt == 100)
            connection.fail();
        std::this_thread::sleep_for(20ms);
    }
}

template <std::string (*Convert)(std::string_view)>
void define_text_function(const Connection& connection, const char* sql_name) {
    const auto call = [](sqlite3_context* context, int, sqlite3_value** values) {
        const auto* name = reinterpret_cast<const char*>(sqlite3_value_text(*values));
        const std::string key = Convert({name ? name : "", static_cast<std::size_t>(sqlite3_value_bytes(*values))});
        sqlite3_result_text64(context, key.c_str(), key.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
    };
    if (sqlite3_create_function(connection.handle(), sql_name, 1, SQLITE_UTF8 | SQLITE_DETERMINISTIC, nullptr, call,
                                nullptr, nullptr) != SQLITE_OK)
        connection.fail();
}

/// Guards against a slip in our own code or in someone's query. It does not stop a person who drops the triggers.
void forbid_changes(const Connection& connection) {
    std::vector<std::string> tables;
    for (Statement list(connection, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' "
                                    "AND name NOT LIKE 'sync%' AND name NOT LIKE 'pending%'");
         list.next_row();)
        tables.push_back(list.next<std::string>());
    for (const std::string& table : tables)
        for (const std::string_view change : {"update", "delete"})
            connection.execute(fmt::format(R"(CREATE TRIGGER IF NOT EXISTS "{0}_no_{1}" BEFORE {1} ON "{0}" )"
                                           "BEGIN SELECT RAISE(ABORT, 'records are only added to'); END",
                                           table, change));
}

}  // namespace

void define_name_keys(const Connection& connection) {
    define_text_function<text::identity_of>(connection, "name_key");
    define_text_function<recipes::id_from_name>(connection, "id_from_name");
}

void require_known_format(const Connection& connection) {
    checked_version(connection, migrations().size(), false);
}

void migrate(const Connection& connection, std::span<const std::string_view> steps, bool may_create) {
    const bool up_to_date = checked_version(connection, steps.size(), may_create) == steps.size();
    define_name_keys(connection);
    use_write_ahead_log(connection);
    connection.execute("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
    if (up_to_date)
        return;

    Transaction transaction(connection, Transaction::Kind::write);
    // Another program may have got there first.
    for (const std::string_view step : steps.subspan(checked_version(connection, steps.size(), may_create)))
        connection.execute(std::string(step));
    forbid_changes(connection);
    connection.execute(
        fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", application_id, steps.size()));
    transaction.commit();
}

}  // namespace lcmqa::db
