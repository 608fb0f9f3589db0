#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

/// A QA engineer may do all that an operator may.
enum class Role { bench_operator, qa_engineer };
constexpr auto enum_names(Role) {
    return text::names("operator", "qa-engineer");
}

/// The latest entry under a name stands.
struct Account {
    std::string name;
    /// Without one, the account is removed.
    std::optional<Role> role;
    /// Either may be empty.
    std::string pin_hash;
    std::string badge_hash;
    Signature by;
};

/// The wrong guesses since the last right one.
struct Guesses {
    int count = 0;
    text::UtcTime latest;
};

void approve_bench(Database& database, const std::string& definition, const Signature& by);
/// Whether this bench file, letter for letter, was approved or has made a test.
bool knows_bench(const Database& database, const std::string& definition);
void add_account(Database& database, const Account& account);
/// Those that stand, by name.
std::vector<Account> accounts(const Database& database);
/// Random, and the same for as long as the file lives.
std::string salt_of(const Database& database);
/// A guess is stored as wrong before it is tried, so that ending the program does not take it back.
/// `require_patience` may refuse it by throwing.
void begin_guess(Database& database, const std::string& who, text::UtcTime now,
                 void (*require_patience)(Guesses, text::UtcTime));
void confirm_guess(Database& database, const std::string& who, text::UtcTime now);

}  // namespace lcmqa::db
