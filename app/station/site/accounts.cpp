#include "app/station/site/accounts.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/station.hpp"
#include "db/accounts.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>
#include <pwd.h>
#include <sodium.h>
#include <unistd.h>

#include <algorithm>

namespace lcmqa::station {
namespace {

using db::Account;
using db::Role;
using text::InputError;

constexpr auto hash_passes = crypto_pwhash_OPSLIMIT_INTERACTIVE;
constexpr auto hash_bytes = crypto_pwhash_MEMLIMIT_INTERACTIVE;

void require_hashed(bool succeeded) {
    if (!succeeded)
        throw text::Error(say("account.no_memory", "There is not enough memory to check a PIN or a badge."));
}

/// An input method must not lock anyone out.
std::string as_typed(const std::string& secret) {
    require_hashed(sodium_init() >= 0);
    return text::half_width(text::trimmed(secret));
}

std::string hash_of_pin(const std::string& typed) {
    const std::string pin = as_typed(typed);
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    require_hashed(crypto_pwhash_str(hash.data(), pin.data(), pin.size(), hash_passes, hash_bytes) == 0);
    return hash.data();
}

/// A badge names its own account, so all of a database's badges share one salt.
std::string hash_of_badge(const std::string& typed, const db::Database& database) {
    const std::string badge = as_typed(typed);
    std::array<unsigned char, crypto_pwhash_SALTBYTES> salt{};
    const std::string stored = db::salt_of(database);
    std::copy_n(stored.begin(), std::min(stored.size(), salt.size()), salt.begin());
    std::array<unsigned char, 32> hash{};
    require_hashed(crypto_pwhash(hash.data(), hash.size(), badge.data(), badge.size(), salt.data(), hash_passes,
                                 hash_bytes, crypto_pwhash_ALG_ARGON2ID13) == 0);
    std::array<char, 65> hex{};
    return sodium_bin2hex(hex.data(), hex.size(), hash.data(), hash.size());
}

void require_patience(db::Guesses wrong, text::UtcTime now) {
    constexpr int free_guesses = 3;
    constexpr int most_doublings = 8;
    if (wrong.count < free_guesses)
        return;
    const std::chrono::seconds pause(4 << std::min(wrong.count - free_guesses, most_doublings));
    // A clock that was set back must not lengthen the wait.
    if (now >= wrong.latest && now < wrong.latest + pause)
        throw InputError(say("account.must_wait", "There were too many wrong tries. Wait {} s.",
                             std::chrono::ceil<std::chrono::seconds>(wrong.latest + pause - now).count()));
}

std::string logged_in_user() {
    const passwd* entry = getpwuid(getuid());
    return entry ? entry->pw_name : fmt::format("user {}", getuid());
}

/// However the name is written. Record format 1 allowed two accounts that differ only in letter case.
std::optional<Account> account_named(const db::Database& database, const std::string& name) {
    const std::vector<Account> accounts = db::accounts(database);
    auto found = std::ranges::find(accounts, name, &Account::name);
    if (found == accounts.end())
        found = std::ranges::find(accounts, text::identity_of(name),
                                  [](const Account& each) { return text::identity_of(each.name); });
    return found == accounts.end() ? std::nullopt : std::optional(*found);
}

void require_another_engineer(const db::Database& database, const std::string& name) {
    if (std::ranges::none_of(db::accounts(database),
                             [&](const Account& each) { return each.role == Role::qa_engineer && each.name != name; }))
        throw InputError(
            say("account.last_engineer", "There must be a QA engineer, or nobody could manage the accounts."));
}

}  // namespace

Actor::Actor(const std::string& name)
    : name_(name.empty() ? logged_in_user()
                         : text::checked_name(name, say("name_of.operator_name", "operator's name"))) {}

Actor Station::sign_in(const Credentials& who, text::UtcTime now) {
    const std::vector<Account> accounts = db::accounts(database_);
    if (accounts.empty())
        return Actor(who.name);

    const bool by_badge = !text::trimmed(who.badge).empty();
    if (!by_badge && (text::trimmed(who.name).empty() || who.pin.empty()))
        throw InputError(say("account.needs_sign_in", "This needs a badge, or a name with its PIN."));
    const std::optional<Account> named =
        by_badge ? std::nullopt : account_named(database_, text::checked_name(who.name, say("name_of.name", "name")));
    const std::string guesser = named ? named->name : by_badge ? "" : text::identity_of(who.name);
    db::begin_guess(database_, guesser, now, require_patience);
    const std::string secret = by_badge ? hash_of_badge(who.badge, database_) : as_typed(who.pin);
    const auto account = std::ranges::find_if(accounts, [&](const Account& each) {
        if (by_badge)
            return each.badge_hash == secret;
        return each.name == guesser && !each.pin_hash.empty() &&
               crypto_pwhash_str_verify(each.pin_hash.c_str(), secret.data(), secret.size()) == 0;
    });
    if (account == accounts.end())
        throw InputError(by_badge ? say("account.unknown_badge", "This badge is not known.")
                                  : say("account.wrong_pin", "The name or the PIN is wrong."));
    db::confirm_guess(database_, guesser, now);

    Actor actor;
    actor.name_ = account->name;
    actor.is_signed_in_ = true;
    return actor;
}

bool Station::lacks_sign_in(const Actor& actor) const {
    return signature_of(actor).signed_in == false;
}

db::Signature Station::signature_of(const Actor& actor) const {
    if (db::accounts(database_).empty())
        return {actor.name(), text::utc_now()};
    const std::optional<Account> account = account_named(database_, actor.name());
    return {account ? account->name : actor.name(), text::utc_now(), account && actor.is_signed_in_};
}

void Station::require_engineer(const Actor& actor, const Message& why) const {
    if (lacks_sign_in(actor))
        throw NeedsEngineer(why);
    if (const auto account = account_named(database_, actor.name()); account && account->role != Role::qa_engineer)
        throw NeedsEngineer(say("account.is_operator", "{} {} is an operator.", why, text::quote(account->name)));
}

db::Signature Station::engineers_signature(const Actor& actor) const {
    require_engineer(actor);
    return signature_of(actor);
}

void Station::set_account(const Actor& actor, const Credentials& account, Role role) {
    constexpr std::size_t shortest = 4;
    std::string name = text::checked_name(account.name, say("name_of.name", "name"));
    if (const auto existing = account_named(database_, name))
        name = existing->name;
    const std::size_t pin_length = as_typed(account.pin).size();
    const std::size_t badge_length = as_typed(account.badge).size();
    if (pin_length + badge_length == 0 || (pin_length > 0 && pin_length < shortest) ||
        (badge_length > 0 && badge_length < shortest))
        throw InputError(
            say("account.weak_secret", "An account needs a PIN or a badge, each of at least {} characters.", shortest));
    const db::Signature signature = engineers_signature(actor);
    if (role != Role::qa_engineer)
        require_another_engineer(database_, name);
    const Account entry{name, role, pin_length > 0 ? hash_of_pin(account.pin) : "",
                        badge_length > 0 ? hash_of_badge(account.badge, database_) : "", signature};
    for (const Account& other : db::accounts(database_))
        if (badge_length > 0 && other.badge_hash == entry.badge_hash && other.name != name)
            throw InputError(say("account.badge_taken", "That badge is someone else's."));
    db::add_account(database_, entry);
}

void Station::remove_account(const Actor& actor, const std::string& name) {
    const std::optional<Account> account = account_named(database_, name);
    if (!account)
        throw InputError(say("account.unknown", "There is no account {}.", text::quote(name)));
    const db::Signature signature = engineers_signature(actor);
    require_another_engineer(database_, account->name);
    db::add_account(database_, {.name = account->name, .by = signature});
}

void Station::approve_bench(const Actor& actor, const std::string& bench_file) {
    const std::string definition = load_bench(bench_file).definition;
    db::approve_bench(database_, definition, engineers_signature(actor));
}

}  // namespace lcmqa::station
