#include "db/plant/postgres.hpp"
#include "tests/db/private_plant.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

#include <set>

// Only the command line is used here, since that is what a release promises to keep.

namespace lcmqa::testing::released {
namespace {

using nlohmann::json;

std::string released_file(const std::string& name) {
    return LCMQA_SOURCE_DIR "/tests/released/90c72d8/" + name;
}

std::string released_text(const std::string& name) {
    return text::read_bytes(released_file(name), 16 * text::mebibyte);
}

/// Fields may be added, and sentences may be reworded.
void check_keeps(const json& old, const json& now, const std::string& path) {
    static const std::set<std::string> wording{"why", "reasons", "message", "note", "said"};
    if (old.is_object() && now.is_object()) {
        for (const auto& [key, value] : old.items()) {
            BOOST_TEST(now.contains(key), path << " has lost " << key);
            if (now.contains(key) && !wording.contains(key))
                check_keeps(value, now[key], path + "." + key);
        }
    } else if (old.is_array() && now.is_array() && old.size() == now.size()) {
        for (std::size_t i = 0; i < old.size(); ++i)
            check_keeps(old[i], now[i], fmt::format("{}[{}]", path, i));
    } else {
        BOOST_TEST((old == now), path << " was " << old.dump() << ", and is " << now.dump());
    }
}

class Variable {
public:
    Variable(const char* name, const std::string& value) : name_(name) { setenv(name, value.c_str(), 1); }
    ~Variable() { unsetenv(name_); }
    Variable(const Variable&) = delete;
    Variable& operator=(const Variable&) = delete;

private:
    const char* name_;
};

struct Copies {
    Copies() {
        for (const char* name : {"sim.db", "hand.db", "undecided.db", "bench-a.db", "bench-b.db"})
            folder.write(name, released_text(name));
    }

    /// With the exit code as `exit`.
    json ask(const std::string& database, std::vector<std::string> words) const {
        words.insert(words.end(), {"--db", folder.file(database), "--json"});
        const Outcome outcome = lcmqa_with(words);
        json answer = outcome.json();
        answer.update({{"exit", outcome.exit_code}, {"said", ""}});
        return answer;
    }

    json succeed(const std::string& database, const std::vector<std::string>& words) const {
        json answer = ask(database, words);
        BOOST_TEST((answer["exit"] == 0), database << " " << text::joined(words, " ") << ": " << answer.dump());
        return answer;
    }

    void test_good_unit(const std::string& database, const std::string& lot, const std::string& serial) const {
        succeed(database, {"run", "--lot", lot, "--serial", serial, "--bench", released_file("by-hand.toml"),
                           "--answers", released_file("answers.csv")});
    }

    /// Each key of the file is a database and a command.
    void check_answers(const std::string& file) const {
        const json answers = json::parse(released_text(file));
        BOOST_TEST(!answers.empty());
        for (const auto& [question, answer] : answers.items()) {
            const std::vector<std::string_view> words = text::split(question, ' ');
            check_keeps(answer, ask(std::string(words.front()), {words.begin() + 1, words.end()}), question);
        }
    }

    ScratchFolder folder;
};

/// The released plant, at the address that its benches remember.
struct RestoredPlant : Copies {
    RestoredPlant() { db::Postgres(address, {}).execute(released_text("plant.sql")); }

    void check_views() const {
        db::Postgres plant(address, {});
        plant.execute("SET TimeZone = 'UTC'");
        const json views = json::parse(released_text("plant-views.json"));
        for (const auto& [view, released] : views.items()) {
            std::vector<std::string> rows;
            for (const auto& row : plant.query(
                     fmt::format("SELECT row({})::text FROM lcmqa.{}", released["columns"].get<std::string>(), view)))
                rows.push_back(row.at(0));
            std::ranges::sort(rows);
            check_keeps(released["rows"], rows, "lcmqa." + view);
        }
    }

    PrivatePlant server;
    std::string address = server.new_database();
    Variable services{"PGSERVICEFILE", folder.write("services", service_file())};

private:
    std::string service_file() const {
        std::string lines = "[plant] " + address + " ";
        std::ranges::replace(lines, ' ', '\n');
        return lines;
    }
};

BOOST_FIXTURE_TEST_SUITE(released_files, Copies)

BOOST_AUTO_TEST_CASE(stored_lots_give_the_answers_that_they_gave) {
    check_answers("answers.json");
}

BOOST_AUTO_TEST_CASE(a_closed_lot_keeps_a_decision_that_later_rules_would_change) {
    check_answers("undecided-answers.json");
}

BOOST_AUTO_TEST_CASE(a_lot_that_is_still_open_is_decided_by_todays_rules) {
    const auto lot = [&](const std::string& name) { return succeed("undecided.db", {"lot", "show", name}); };
    BOOST_TEST(lot("STOPPED")["decision"] == "reject");
    BOOST_TEST(lot("CASE")["units"].size() == 2U);
    BOOST_TEST(lot("MIXED")["units"][0]["verdict"] == "pass");
    BOOST_TEST(lot("MIXED")["on_hold"] == true);
    BOOST_TEST(lot("OPENMAJOR")["plans"]["major"]["inspected"] == 0);
    BOOST_TEST(succeed("undecided.db", {"lot", "close", "STOPPED"})["units"][0]["class"] == "major");
    BOOST_TEST(lot("STOPPED-CLOSED")["decision"] == "accept");
    BOOST_TEST(lot("STOPPED-CLOSED")["contested"] == true);
}

BOOST_AUTO_TEST_CASE(the_audit_trail_holds_before_and_after_the_file_is_brought_up_to_date) {
    for (const char* database : {"sim.db", "hand.db", "undecided.db", "bench-a.db", "bench-b.db"}) {
        const json before = succeed(database, {"db", "verify", "--no-captures"});
        succeed(database, {"lot", "list"});
        succeed(database, {"db", "verify", "--no-captures", "--seal", before["seal"]});
    }
}

BOOST_AUTO_TEST_CASE(every_lot_has_its_reports) {
    for (const char* database : {"sim.db", "hand.db", "undecided.db", "bench-b.db"})
        for (const json lots = succeed(database, {"lot", "list"}); const json& lot : lots.at("lots"))
            for (const char* report : {"r.pdf", "r.xlsx", "r.csv", "r.json"})
                succeed(database, {"report", lot.at("lot"), "--out", folder.file(report)});
    succeed("sim.db", {"claim", "BAD", "--out", folder.file("claim.pdf")});
}

BOOST_AUTO_TEST_CASE(an_open_lot_takes_a_unit_and_the_pin_still_works) {
    succeed("sim.db", {"run", "--lot", "OPEN", "--serial", "2", "--bench", "sim", "--no-checklist"});
    succeed("sim.db", {"db", "verify", "--no-captures"});
    test_good_unit("hand.db", "T", "3");
    const auto override_with = [&](const std::string& pin) {
        const Variable secret("LCMQA_PIN", pin);
        return ask("hand.db", {"lot", "override", "T", "--serial", "3", "--as", "minor", "--reason", "A scratch.",
                               "--operator", "Engineer"})["exit"];
    };
    BOOST_TEST(override_with("1234") == 0);
    BOOST_TEST(override_with("4321") == 2);
    succeed("hand.db", {"db", "verify"});
}

BOOST_AUTO_TEST_CASE(each_recipe_still_passes_a_good_unit) {
    for (const char* module : {"ABG128064A23", "BTG-12832BI", "PE12832LRF", "PV03501TYD54C", "YB-TG240240C02B"}) {
        succeed("new.db", {"lot", "open", module, "--size", "2", "--recipe",
                           released_file(fmt::format("recipes/{}.toml", module))});
        succeed("new.db", {"run", "--lot", module, "--serial", "1", "--bench", "sim", "--no-checklist"});
    }
}

BOOST_AUTO_TEST_CASE(the_bench_file_is_read_so_the_fault_is_that_nothing_is_plugged_in) {
    succeed("new.db", {"lot", "open", "L", "--size", "2", "--recipe", released_file("recipes/PE12832LRF.toml")});
    BOOST_TEST(
        ask("new.db", {"run", "--lot", "L", "--serial", "1", "--bench", released_file("reference.toml")})["exit"] == 4);
}

BOOST_FIXTURE_TEST_CASE(the_plant_keeps_its_views_and_its_decisions_and_takes_a_new_unit, RestoredPlant) {
    const std::array benches{"bench-a.db", "bench-b.db", "bench-new.db"};
    succeed("bench-a.db", {"sync"});
    succeed("bench-b.db", {"sync"});
    succeed("bench-new.db", {"sync", "--plant", address});
    check_views();
    check_answers("plant-answers.json");

    test_good_unit("bench-new.db", "OPEN", "O3");
    succeed("bench-new.db", {"sync"});
    for (const char* bench : benches) {
        succeed(bench, {"sync", "--recheck"});
        BOOST_TEST(succeed(bench, {"lot", "show", "OPEN"})["units"].size() == 3U);
        BOOST_TEST(succeed(bench, {"lot", "show", "TWICE"})["decision"] == "accept");
        succeed(bench, {"db", "verify"});
    }
    BOOST_TEST(PrivatePlant::answer(address, "SELECT verdict FROM lcmqa.tests WHERE serial = 'O3'") == "pass");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::released
