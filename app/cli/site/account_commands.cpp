#include "app/cli/site/account_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "db/accounts.hpp"

#include <cstdlib>

namespace lcmqa::cli {
namespace {

Answer accounts_in(const db::Database& database) {
    Answer answer{{{"accounts", nlohmann::ordered_json::array()}}};
    Rows rows{{"Name", "Role", "PIN", "Badge", "Set by"}};
    for (const db::Account& account : db::accounts(database)) {
        const std::string role(text::name_of(*account.role));
        answer.json["accounts"].push_back({{"name", account.name},
                                           {"role", role},
                                           {"has_pin", !account.pin_hash.empty()},
                                           {"has_badge", !account.badge_hash.empty()}});
        rows.push_back({account.name, role, account.pin_hash.empty() ? "no" : "yes",
                        account.badge_hash.empty() ? "no" : "yes", account.by.name});
    }
    answer.text = rows.size() == 1 ? "There are no accounts, so anyone may do anything.\n" : in_columns(rows);
    return answer;
}

Answer list_accounts(const Arguments& arguments) {
    return accounts_in(db::Database(arguments.text("--db")));
}

station::Credentials new_credentials(const std::string& name) {
    station::Credentials account{name, from_environment("LCMQA_NEW_PIN"), from_environment("LCMQA_NEW_BADGE")};
    if (account.pin.empty() && account.badge.empty()) {
        account.pin = typed_unseen("The new PIN, or nothing: ");
        if (!account.pin.empty() && typed_unseen("The same again: ") != account.pin)
            throw text::InputError(as_is("The two PINs differ."));
        account.badge = typed_unseen("Scan the badge, or press Enter: ");
    }
    return account;
}

Answer set_account(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    const auto role = arguments.choice<db::Role>("--role");
    station.require_engineer(actor);
    station.set_account(actor, new_credentials(arguments.text("NAME")), role);
    return accounts_in(station.records());
}

Answer remove_account(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.remove_account(actor, arguments.text("NAME"));
    return accounts_in(station.records());
}

}  // namespace

std::vector<Command> account_commands() {
    const Option name{"NAME", "", "The person's name"};
    return {
        {"account list", "List the accounts", {database_option()}, list_accounts},
        {"account set",
         "Add or replace an account; its secrets are typed, or in LCMQA_NEW_PIN and LCMQA_NEW_BADGE",
         {name, database_option(), {"--role", "ROLE", text::choices_of<db::Role>().english()}, operator_option()},
         acted<set_account>},
        {"account remove", "Remove an account", {name, database_option(), operator_option()}, acted<remove_account>}};
}

}  // namespace lcmqa::cli
