#include "app/station/lots/lots.hpp"
#include "app/station/site/accounts.hpp"
#include "db/accounts.hpp"
#include "db/lots.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

namespace lcmqa::testing {
namespace {

struct Staff : ScratchFolder {
    Staff() {
        add_engineer(database, engineer);
        station_of(database).set_account(signed_in(database, engineer), {"Operator 7", "7777", "BADGE-7"},
                                         db::Role::bench_operator);
    }
    ~Staff() { unsetenv("LCMQA_PIN"); }

    std::string name_of(const station::Credentials& who, text::UtcTime now = text::utc_now()) {
        std::string name;
        const std::string refusal = refusal_of([&] { name = station_of(database).sign_in(who, now).name(); });
        return name.empty() ? refusal : name;
    }

    std::string records = file("station.db");
    db::Database database{records, db::Database::IfMissing::create};
    station::Credentials engineer{"QA 1", "secret-1234"};
};

BOOST_FIXTURE_TEST_SUITE(accounts, Staff)

BOOST_AUTO_TEST_CASE(a_badge_or_a_pin_proves_a_name_and_neither_is_stored) {
    BOOST_TEST(name_of({.badge = "BADGE-7"}) == "Operator 7");
    BOOST_TEST(name_of({"Operator 7", "７７７７"}) == "Operator 7");
    BOOST_TEST(contains(name_of({"QA 1", "7777"}), "is wrong"));
    BOOST_TEST(contains(name_of({"QA 1"}), "needs a badge"));
    const std::string stored =
        text::read_bytes(records, text::mebibyte) + text::read_bytes(records + "-wal", 16 * text::mebibyte);
    BOOST_TEST(stored.find("Operator 7") != std::string::npos);
    BOOST_TEST(stored.find("secret-1234") == std::string::npos);
    BOOST_TEST(stored.find("BADGE-7") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(after_three_wrong_guesses_each_must_wait_twice_as_long) {
    using std::chrono::seconds;
    const text::UtcTime start = text::utc_now() + seconds(60);
    for (int guess = 0; guess < 3; ++guess)
        BOOST_TEST(contains(name_of({"QA 1", "0000"}, start), "is wrong"));
    BOOST_TEST(contains(name_of(engineer, start + seconds(1)), "Wait 3 s"));
    BOOST_TEST(name_of({"Operator 7", "7777"}, start) == "Operator 7");
    BOOST_TEST(contains(name_of({"QA 1", "0001"}, start + seconds(4)), "is wrong"));
    BOOST_TEST(contains(name_of(engineer, start + seconds(4)), "Wait 8 s"));
    BOOST_TEST(name_of(engineer, start + seconds(12)) == "QA 1");
}

BOOST_AUTO_TEST_CASE(only_an_engineer_manages_accounts_and_the_last_one_stays) {
    BOOST_TEST(contains(
        refusal_of([&] { station_of(database).remove_account(signed_in(database, {.badge = "BADGE-7"}), "QA 1"); }),
        "needs a QA engineer"));
    BOOST_TEST(contains(refusal_of([&] { station_of(database).remove_account(signed_in(database, engineer), "QA 1"); }),
                        "must be a QA engineer"));
    BOOST_TEST(contains(refusal_of([&] {
                            station_of(database).set_account(signed_in(database, engineer), {"New", "", "BADGE-7"},
                                                             db::Role::bench_operator);
                        }),
                        "someone else's"));
    station_of(database).remove_account(signed_in(database, engineer), "Operator 7");
    BOOST_TEST(contains(name_of({.badge = "BADGE-7"}), "not known"));
}

BOOST_AUTO_TEST_CASE(the_command_line_releases_and_overrides_only_for_an_engineer) {
    std::string recipe = recipes::load_module("PE12832LRF").source.module.content;
    text::write_bytes(file("edited.toml"), recipe.replace(recipe.find("max = 0.15"), 10, "max = 0.2"));
    const auto with_pin = [&](std::vector<std::string> words, const char* name, const char* pin) {
        setenv("LCMQA_PIN", pin, 1);
        words.insert(words.end(), {"--db", records, "--operator", name, "--json"});
        return lcmqa_with(words);
    };
    const auto open = [&](const char* lot) {
        return with_pin({"lot", "open", lot, "--recipe", "PE12832LRF", "--size", "9"}, "Operator 7", "")
            .json()["revision"];
    };
    const Outcome saved = with_pin({"recipe", "save", file("edited.toml"), "--reason", "Agreed"}, "Operator 7", "");
    BOOST_TEST(saved.json()["revisions"][0]["difference"] == "module: step 'Supply current': max: 0.15 → 0.2");
    BOOST_TEST(open("before") == 0);
    with_pin({"run", "--lot", "before", "--serial", "1", "--bench", "sim", "--sim-fault", "short", "--no-checklist"},
             "Operator 7", "");

    for (const std::vector<std::string>& words :
         {std::vector<std::string>{"recipe", "release", "PE12832LRF", "--revision", "1"},
          {"lot", "override", "before", "--serial", "1", "--as", "pass", "--reason", "A stray wire"}}) {
        BOOST_TEST(contains(with_pin(words, "Operator 7", "7777").errors, "needs a QA engineer"));
        BOOST_TEST(with_pin(words, "QA 1", "7777").exit_code == 2);
        BOOST_TEST(with_pin(words, "QA 1", "secret-1234").exit_code == 0);
    }
    BOOST_TEST(open("after") == 1);
    BOOST_TEST(contains(db::lot_named(database, "before").recipe.module.content, "max = 0.15"));
    BOOST_TEST(contains(recipes::load_module("PE12832LRF").source.module.content, "max = 0.15"));
    BOOST_TEST(db::lot_record(database, "before").rulings.size() == 1U);

    lcmqa_with({"recipe", "export", "PE12832LRF", "--revision", "1", "--db", records, "--out", file("out")});
    BOOST_TEST(recipes::load_module(file("out/module.toml")).source.module.content == recipe);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing
