#include "db/accounts.hpp"

#include "db/trail/journal.hpp"

namespace lcmqa::db {

void add_account(Database& database, const Account& account) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    const std::string uid = new_uid(connection);
    insert_into(connection, "accounts", "uid, name, role, pin_hash, badge_hash, set_by, set_at")
        .run(uid, account.name, account.role, account.pin_hash, account.badge_hash, account.by.name, account.by.time);
    enter(connection, EntryKind::account, uid);
    transaction.commit();
}

std::vector<Account> accounts(const Database& database) {
    std::vector<Account> found;
    for (Statement row(database.connection(),
                       "SELECT name, role, pin_hash, badge_hash, set_by, set_at FROM accounts WHERE role NOT NULL "
                       "AND uid IN (SELECT max(uid) FROM accounts GROUP BY name) ORDER BY name");
         row.next_row();) {
        Account& account = found.emplace_back();
        row.read(account.name, account.role, account.pin_hash, account.badge_hash, account.by.name, account.by.time);
    }
    return found;
}

std::string salt_of(const Database& database) {
    Statement row(database.connection(), "SELECT value FROM salt");
    row.next_row();
    return row.next<std::string>();
}

void begin_guess(Database& database, const std::string& who, text::UtcTime now,
                 void (*require_patience)(Guesses, text::UtcTime)) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    {
        Statement row(connection,
                      "SELECT count(*), max(at) FROM guesses WHERE who = ?1 "
                      "AND id > (SELECT ifnull(max(id), 0) FROM guesses WHERE who = ?1 AND confirms)",
                      who);
        row.next_row();
        require_patience({row.next<int>(), row.next<std::optional<text::UtcTime>>().value_or(text::UtcTime{})}, now);
    }
    Statement(connection, "INSERT INTO guesses (who, confirms, at) VALUES (?, 0, ?)").run(who, now);
    transaction.commit();
}

void confirm_guess(Database& database, const std::string& who, text::UtcTime now) {
    Statement(database.connection(), "INSERT INTO guesses (who, confirms, at) VALUES (?, 1, ?)").run(who, now);
}

void approve_bench(Database& database, const std::string& definition, const Signature& by) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    const std::string uid = new_uid(connection);
    insert_into(connection, "bench_approvals", "uid, definition, approved_by, approved_at")
        .run(uid, definition, by.name, by.time);
    enter(connection, EntryKind::bench_approval, uid);
    transaction.commit();
}

bool knows_bench(const Database& database, const std::string& definition) {
    return Statement(database.connection(),
                     "SELECT 1 FROM bench_approvals WHERE definition = ?1 UNION ALL "
                     "SELECT 1 FROM benches WHERE definition = ?1",
                     definition)
        .next_row();
}

}  // namespace lcmqa::db
