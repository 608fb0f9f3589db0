#include "app/cli/bench/terminal_operator.hpp"
#include "db/lots.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/station/by_hand.hpp"
#include "tests/support/acting.hpp"
#include "text/files.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace lcmqa::testing::verdicts {
namespace {

using nlohmann::json;
using recipes::DefectClass;

// Powertip allows 0.15 mA, which is a major requirement, and no spot above 0.3 mm, which is a minor one.
const ByHand::Answers hungry{{"Supply current", {"0.3"}}};

/// Answers from a file, and does something when a step begins.
class Interrupter : public cli::TerminalOperator {
public:
    Interrupter(const std::string& answers, const std::stop_token& stop, std::string step, std::function<void()> action)
        : TerminalOperator(std::nullopt, prompts_, stop), at_(std::move(step)), action_(std::move(action)) {
        read_answers(answers, recipes::load_module("PE12832LRF"));
    }
    void step_started(const recipes::RuleHeading& heading) override {
        TerminalOperator::step_started(heading);
        if (heading.name.english() == at_)
            action_();
    }

private:
    std::ostringstream prompts_;
    std::string at_;
    std::function<void()> action_;
};

struct Bench : ByHand {
    db::Run interrupted(const std::string& serial, const Answers& changes, const std::string& step,
                        const std::function<void(std::stop_source&)>& action) const {
        std::stop_source stop;
        Interrupter person(answers_file(changes), stop.get_token(), step, [&] { action(stop); });
        return station::Station(file)
            .test_unit(station::Actor(), {.lot = "L", .serial = serial, .bench = by_hand_bench}, person,
                       stop.get_token())
            .run;
    }
    db::Run stopped(const std::string& serial, const Answers& changes) const {
        return interrupted(serial, changes, "Luminance", [](std::stop_source& stop) { stop.request_stop(); });
    }
    void killed(const std::string& serial, const Answers& changes, const std::string& step) const {
        const pid_t child = fork();
        if (child == 0) {
            interrupted(serial, changes, step, [](std::stop_source&) { raise(SIGKILL); });
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        BOOST_TEST_REQUIRE(WIFSIGNALED(status));
    }
    std::string notice(const std::string& topic) const {
        for (const json shown = lot(); const json& each : shown["notices"])
            if (each["topic"] == topic)
                return each["message"];
        return {};
    }
    Outcome with_pin(const char* pin, const std::vector<std::string>& words) const {
        setenv("LCMQA_PIN", pin, 1);
        Outcome outcome = lcmqa(words);
        unsetenv("LCMQA_PIN");
        return outcome;
    }
};

BOOST_FIXTURE_TEST_SUITE(verdicts, Bench)

BOOST_AUTO_TEST_CASE(a_defect_survives_stop_and_a_retest_under_another_spelling) {
    open("2");
    const db::Run run = stopped("AB12", hungry);
    BOOST_TEST(run.aborted);
    BOOST_TEST(run.result.verdict() == inspection::Verdict::fail);
    const json again = test("ab12\u200B");
    BOOST_TEST(again["verdict"] == "pass");
    BOOST_TEST(again["serial"] == "AB12");
    BOOST_TEST(again["final_verdict"] == "fail");
    BOOST_TEST(warns(again, "counts as fail, major"));
    BOOST_TEST(lot()["decision"] == "reject");
    BOOST_TEST(contains(notice("Retests that differ"), "'AB12': fail, major → pass"));
    BOOST_TEST(ask({"find", "Ab"})["tests"][0]["final_verdict"] == "fail");
}

BOOST_AUTO_TEST_CASE(a_killed_test_is_stored_as_aborted_with_what_it_had_proven) {
    open("3");
    killed("1", marked("spot 10 3 2 2"), "Luminance");
    killed("2", {}, "Shorts");
    const db::LotRecord record = db::lot_record(db::Database(file), "L");
    BOOST_TEST_REQUIRE(record.runs.size() == 2U);
    BOOST_TEST((record.runs[0].aborted && record.runs[1].aborted));
    BOOST_TEST(record.units.at(0).defect_class() == DefectClass::minor);
    BOOST_TEST(record.units.at(1).verdict() == inspection::Verdict::error);
    BOOST_TEST(lot()["plans"]["major"]["inspected"] == 0);
    BOOST_TEST(contains(notice("Never completed"), "not in the sample: '2'"));
    BOOST_TEST(ask({"db", "verify"})["sound"] == true);
}

BOOST_AUTO_TEST_CASE(a_running_test_is_not_taken_for_a_killed_one_and_its_defect_keeps_the_lot_open) {
    open("1");
    test("1");
    interrupted("1", hungry, "Luminance", [&](std::stop_source&) {
        BOOST_TEST(lot()["units"][0]["attempts"] == 1);
        BOOST_TEST(contains(refusal({"lot", "close", "L"}), "still running"));
    });
    BOOST_TEST(lot()["units"][0]["attempts"] == 2);
    BOOST_TEST(ask({"lot", "close", "L"})["decision"] == "reject");
}

BOOST_AUTO_TEST_CASE(an_override_covers_the_same_defect_again_but_not_a_new_or_a_larger_one) {
    open("500");
    for (const char* serial : {"same", "moved", "grown", "other"}) {
        test(serial, marked("spot 10 3 0.4 0.4"));
        decide("override", serial, "pass");
    }
    BOOST_TEST(test("same", marked("spot 10.2 3 0.41 0.41"))["final_verdict"] == "pass");
    BOOST_TEST(test("moved", marked("spot 20 3 0.4 0.4"))["final_verdict"] == "fail");
    BOOST_TEST(test("grown", marked("spot 10 3 0.9 0.9"))["final_verdict"] == "fail");
    BOOST_TEST(test("other", hungry)["final_class"] == "major");
}

BOOST_AUTO_TEST_CASE(an_override_passes_no_unit_whose_only_test_broke_off) {
    open("1");
    stopped("1", hungry);
    BOOST_TEST(decide("override", "1", "pass")["units"][0]["verdict"] == "error");
    BOOST_TEST(test("1", {{"Contrast", {}}})["final_verdict"] == "review");
    test("1");
    BOOST_TEST(lot()["decision"] == "accept");
}

BOOST_AUTO_TEST_CASE(a_minor_failure_is_inspected_for_major_defects_only_once_those_steps_are_answered) {
    open("150");
    test("1", {{"Supply current", {}}, {"Checklist", {"Polarizer"}}});
    test("2", {{"Supply current", {}}, {"Status", {}}});
    decide("settle", "2", "minor");
    BOOST_TEST(lot()["plans"]["minor"]["nonconforming"] == 2);
    BOOST_TEST(lot()["plans"]["major"]["inspected"] == 0);
    test("1");
    BOOST_TEST(decide("settle", "2", "pass")["units"][1]["class"] == "minor");
    BOOST_TEST(lot()["plans"]["major"]["inspected"] == 2);
    BOOST_TEST(notice("Passed, not measured") == "'2': Status; Supply current");
}

BOOST_AUTO_TEST_CASE(a_fault_of_the_delivery_holds_the_lot_with_whichever_unit_it_is_found) {
    open("2");
    test("1");
    const json second = test("2", {{"Checklist", {"Mixed types"}}});
    BOOST_TEST(second["exit"] == 0);
    BOOST_TEST(warns(second, "on hold (Mixed types)"));
    BOOST_TEST(lot()["decision"] == "open");
    BOOST_TEST(ask({"stats"})["sources"][0]["first_pass_yield"] == 1);
    BOOST_TEST(ask({"lot", "clear", "L", "--reason", "sorted out"})["decision"] == "accept");
    BOOST_TEST(contains(refusal({"lot", "reject", "L", "--reason", "r"}), "not on hold"));
    BOOST_TEST(ask({"lot", "hold", "L", "--fault", "quantity", "--reason", "one short"})["on_hold"] == true);
    BOOST_TEST(ask({"lot", "reject", "L", "--reason", "short"})["decision"] == "reject");
    BOOST_TEST(ask({"lot", "close", "L"})["plans"]["major"]["nonconforming"] == 0);
    ask({"claim", "L", "--out", folder.file("claim.pdf")});
}

BOOST_AUTO_TEST_CASE(a_serial_too_many_is_withdrawn_and_a_failed_one_never_is) {
    open("2");
    test("SN10");
    BOOST_TEST(warns(test("SN1O"), "looks like 'SN10'"));
    BOOST_TEST(warns(test("SN11", hungry), "more serials than units"));
    BOOST_TEST(lot()["decision"] == "open");
    BOOST_TEST(contains(notice("Beyond the sample"), "'SN11'"));
    BOOST_TEST(contains(refusal({"lot", "withdraw", "L", "--serial", "SN11", "--reason", "r"}), "proven defect"));
    BOOST_TEST(ask({"lot", "withdraw", "L", "--serial", "sn1o", "--reason", "typed twice"})["decision"] == "reject");
    BOOST_TEST(ask({"lot", "close", "L"})["withdrawn"].dump() == R"(["SN1O"])");
}

BOOST_AUTO_TEST_CASE(a_settled_review_counts_under_its_table_and_clause) {
    open("500");
    ask({"run", "--lot", "L", "--serial", "1", "--bench", "sim", "--no-checklist"});
    lcmqa({"run", "--lot", "L", "--serial", "1", "--bench", "sim", "--no-checklist", "--sim-fault", "borderline-spot"});
    BOOST_TEST(lot()["units"][0]["verdict"] == "review");
    BOOST_TEST(decide("settle", "1", "minor")["units"][0]["faults"][0]["clause"] == "3.2 item 5.1.2");
    ask({"report", "L", "--out", folder.file("L.csv")});
    BOOST_TEST(!contains(text::read_text(folder.file("L.csv"), text::mebibyte), "A person's ruling"));
}

BOOST_AUTO_TEST_CASE(with_accounts_a_name_is_signed_only_with_its_pin) {
    open("5");
    add_engineer(database, {"QA 1", "1234"});
    BOOST_TEST(test("1", {{"Supply current", {}}}, {"--operator", "qa 1"})["signed_in"] == false);
    const std::vector<std::string> room{"lot",        "ambient", "L",          "--temperature", "77 °F",
                                        "--humidity", "50%",     "--operator", "QA 1"};
    BOOST_TEST(warns(with_pin("0000", room).json(), "not signed in"));
    const json readings = with_pin("1234", room).json()["ambient"];
    BOOST_TEST(readings[0]["signed_in"] == false);
    BOOST_TEST(readings[1]["signed_in"] == true);
    BOOST_TEST(readings[1]["temperature_c"] == 25);

    const std::vector<std::string> pass{"lot",  "settle",   "L", "--serial",   "1",   "--as",
                                        "pass", "--reason", "r", "--operator", "QA 1"};
    BOOST_TEST(contains(refusal(pass), "Nobody measured 'Supply current'"));
    BOOST_TEST(with_pin("1234", pass).json()["units"][0]["passed_unmeasured"][0] == "Supply current");
    ask({"report", "L", "--out", folder.file("L.csv")});
    BOOST_TEST(contains(text::read_text(folder.file("L.csv"), text::mebibyte), "Tested, not signed in"));
}

BOOST_AUTO_TEST_CASE(another_recipe_than_the_released_one_and_a_new_waiver_take_an_engineer) {
    std::string recipe = recipes::load_module("PE12832LRF").source.module.content;
    ask({"recipe", "save", folder.write("strict.toml", recipe.replace(recipe.find("max = 0.15"), 10, "max = 0.12")),
         "--reason", "r"});
    ask({"recipe", "release", "PE12832LRF", "--revision", "1"});
    add_engineer(database, {"QA 1", "1234"});
    open("5");
    const std::vector<std::string> loose{
        "lot",    "open",     "M",
        "--size", "5",        "--operator",
        "QA 1",   "--recipe", folder.write("loose.toml", recipe.replace(recipe.find("max = 0.12"), 10, "max = 0.50"))};
    BOOST_TEST(contains(refusal(loose), "needs a QA engineer"));
    BOOST_TEST(warns(with_pin("1234", loose).json(), "not the recipe that is in force"));

    const std::string bench = folder.write(
        "waiving.toml",
        "format = 1\nname = 'B'\n[[waiver]]\ncheck = 'supply_current'\nby = 'QA 1'\nreason = 'no meter'\n");
    const std::vector<std::string> run{"run",     "--lot", "L",         "--serial",      "1",
                                       "--bench", bench,   "--answers", answers_file({})};
    BOOST_TEST(contains(refusal(run), "waives steps"));
    BOOST_TEST(with_pin("1234", {"bench", "approve", "--bench", bench, "--operator", "QA 1"}).exit_code == 0);
    BOOST_TEST(warns(ask(run), "'0.08' was not used"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::verdicts
