#include "db/database.hpp"
#include "db/trail/journal.hpp"

namespace lcmqa::db {

void Database::add_account(const Account& account) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    const std::string uid = new_uid(*connection_);
    Statement(
        *connection_,
        "INSERT INTO accounts (uid, name, role, pin_hash, badge_hash, set_by, set_at) VALUES (?, ?, ?, ?, ?, ?, ?)")
        .run(uid, account.name, account.role, account.pin_hash, account.badge_hash, account.by.name, account.by.time);
    enter(*connection_, EntryKind::account, uid);
    transaction.commit();
}

std::vector<Account> Database::accounts() const {
    std::vector<Account> found;
    for (Statement row(*connection_,
                       "SELECT name, role, pin_hash, badge_hash, set_by, set_at FROM accounts WHERE role NOT NULL "
                       "AND uid IN (SELECT max(uid) FROM accounts GROUP BY name) ORDER BY name");
         row.next_row();) {
        Account& account = found.emplace_back();
        row.read(account.name, account.role, account.pin_hash, account.badge_hash, account.by.name, account.by.time);
    }
    return found;
}

std::string Database::salt() const {
    Statement row(*connection_, "SELECT value FROM salt");
    row.next_row();
    return row.next<std::string>();
}

void Database::begin_guess(const std::string& who, text::UtcTime now,
                           void (*require_patience)(Guesses, text::UtcTime)) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    {
        Statement row(*connection_,
                      "SELECT count(*), max(at) FROM guesses WHERE who = ?1 "
                      "AND id > (SELECT ifnull(max(id), 0) FROM guesses WHERE who = ?1 AND confirms)",
                      who);
        row.next_row();
        require_patience({row.next<int>(), row.next<std::optional<text::UtcTime>>().value_or(text::UtcTime{})}, now);
    }
    Statement(*connection_, "INSERT INTO guesses (who, confirms, at) VALUES (?, 0, ?)").run(who, now);
    transaction.commit();
}

void Database::confirm_guess(const std::string& who, text::UtcTime now) {
    Statement(*connection_, "INSERT INTO guesses (who, confirms, at) VALUES (?, 1, ?)").run(who, now);
}

void Database::approve_bench(const std::string& definition, const Signature& by) {
    Transaction transaction(*connection_, Transaction::Kind::write);
    const std::string uid = new_uid(*connection_);
    Statement(*connection_,
              "INSERT INTO bench_approvals (uid, definition, approved_by, approved_at) VALUES (?, ?, ?, ?)")
        .run(uid, definition, by.name, by.time);
    enter(*connection_, EntryKind::bench_approval, uid);
    transaction.commit();
}

bool Database::knows_bench(const std::string& definition) const {
    return Statement(*connection_,
                     "SELECT 1 FROM bench_approvals WHERE definition = ?1 UNION ALL "
                     "SELECT 1 FROM benches WHERE definition = ?1",
                     definition)
        .next_row();
}

}  // namespace lcmqa::db
