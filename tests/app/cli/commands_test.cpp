#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

using namespace lcmqa::testing;
using nlohmann::json;

namespace {

struct Commands : ScratchFolder {
    Outcome judge(const std::string& name, const std::string& content, const std::string& recipe = "PE12832LRF") const {
        return lcmqa_with({"judge", write(name, content), "--recipe", recipe, "--json"});
    }

    Outcome lot(std::vector<std::string> words) const {
        words.insert(words.begin(), "lot");
        words.insert(words.end(), {"--db", file("station.db"), "--json"});
        return lcmqa_with(words);
    }
};

void expect_bad_input(const Outcome& outcome, const std::string& cause) {
    BOOST_TEST(outcome.exit_code == 2);
    BOOST_TEST(contains(outcome.errors, cause));
    BOOST_TEST(!outcome.json().contains("verdict"));
}

BOOST_FIXTURE_TEST_SUITE(commands, Commands)

BOOST_AUTO_TEST_CASE(judge_names_the_broken_rule_and_its_defects) {
    const Outcome outcome = judge("list.json", R"({"defects": [
        {"kind": "dust", "x_mm": 1, "y_mm": 1},
        {"kind": "spot", "x_mm": 3.5, "y_mm": 2.5, "length_mm": 0.45, "width_mm": 0.35}]})");
    BOOST_TEST(outcome.exit_code == 1);
    const json answer = outcome.json();
    BOOST_TEST(answer["verdict"] == "fail");
    BOOST_TEST(answer["class"] == "minor");
    BOOST_TEST(answer["broken_rules"][0]["clause"] == "3.2 item 5.1.2");
    BOOST_TEST(answer["broken_rules"][0]["defects"] == json::array({1}));
    BOOST_TEST(answer["reasons"][0] == "Round, display off (clause 3.2 item 5.1.2): Found spot, Φ 0.400 mm, "
                                       "at x 3.50, y 2.50 mm. The limit is Φ ≤ 0.3 mm.");
    BOOST_TEST(judge("again.json", outcome.out).out == outcome.out);
}

BOOST_AUTO_TEST_CASE(a_unit_without_defects_passes) {
    BOOST_TEST(judge("none.json", R"({"defects": []})").json()["verdict"] == "pass");
    BOOST_TEST(judge("none.csv", "kind,x_mm,y_mm,length_mm,width_mm\n").exit_code == 0);
}

BOOST_AUTO_TEST_CASE(a_list_from_a_european_spreadsheet_is_judged_like_its_json) {
    const Outcome from_json = judge("a.json", R"({"defects": [{"kind": "missing_line", "col": 0},
        {"kind": "lit_spot", "x_mm": -1.5, "y_mm": 2, "length_mm": 0.25, "width_mm": 0.2}]})");
    const Outcome from_csv =
        judge("a.csv", "\xEF\xBB\xBFUnit 7\r\nKind;X_mm;Y_mm;Length_mm;Width_mm;Row;Col;Note\r\n"
                       "missing_line;;;0;0;;0;\r\n;;;;;;;\r\nLit Spot;-1,5;２;0,25;０．２;;;night shift\r\n");
    BOOST_TEST(from_json.json()["class"] == "major");
    BOOST_TEST(from_csv.out == from_json.out);
}

BOOST_AUTO_TEST_CASE(a_bad_defect_is_refused_with_its_place_and_cause) {
    const auto row = [&](const std::string& cells, const std::string& recipe = "PE12832LRF") {
        return judge("bad.csv", "kind,x_mm,y_mm,length_mm,width_mm,row,col,channel\n" + cells, recipe);
    };
    expect_bad_input(row("spot,1,1,NaN,0.1"), "bad.csv:2: length_mm 'NaN' is what a meter shows");
    expect_bad_input(row("spot,1,1,0.1,-0.1"), "width_mm '-0.1' is not above zero");
    expect_bad_input(row("spot,1,1,0.1,"), "width_mm is missing");
    expect_bad_input(row("spot,3000,1,0.5,0.5"), "x_mm '3000' is beyond");
    expect_bad_input(row("smudge,1,1,0.1,0.1"), "'smudge' is not one of spot, line");
    expect_bad_input(row("missing_dot,,,,,32,0"), "row '32' is not a whole number from 0 to 31");
    expect_bad_input(row("missing_line,,,,,3,4"), "either a row or a col");
    expect_bad_input(row("bright_dot,,,,,3,4,R"), "a monochrome panel cannot have a bright_dot");
    expect_bad_input(row("bright_dot,,,,,3,4", "YB-TG240240C02B"), "channel is missing");
}

BOOST_AUTO_TEST_CASE(a_file_that_is_no_defect_list_never_passes) {
    expect_bad_input(judge("a.csv", " \n"), "a.csv: the file is empty");
    expect_bad_input(judge("a.json", "{}"), "has the form");
    expect_bad_input(judge("a.json", R"({"defects": [{"kind": "spot", "length_mm": NaN}]})"), "line 1, column 44");
    expect_bad_input(judge("a.json", R"({"defects": [{"kind": "no_display"}], "defects": []})"), "given twice");
    expect_bad_input(judge("a.json", R"({"verdict": "error", "defects": []})"), "ended in an error");
    expect_bad_input(judge("a.json", std::string(100'000, '[')), "nested deeper");
    expect_bad_input(lcmqa_with({"judge", file("gone.json"), "--recipe", "PE12832LRF", "--json"}), "gone.json");
}

BOOST_AUTO_TEST_CASE(plan_answers_with_the_letter_the_sample_and_its_numbers) {
    std::vector<std::string> words{"plan",    "--json", "--standard", "mil-std-105e", "--lot-size", "1500",
                                   "--level", "II",     "--severity", "reduced",      "--aql",      "2.50"};
    BOOST_TEST(lcmqa_with(words).json() ==
               json::parse(R"({"code_letter": "K", "sample_size": 50, "accept": 3, "reject": 6, "warnings": []})"));
    words.back() = "2";
    expect_bad_input(lcmqa_with(words), "--aql: '2' is not one of 0.010");
}

BOOST_AUTO_TEST_CASE(wrong_arguments_get_exit_2_and_help_gets_0) {
    expect_bad_input(lcmqa_with({"--json"}), "A command is needed");
    expect_bad_input(lcmqa_with({"juggle", "--json"}), "juggle");
    expect_bad_input(lcmqa_with({"judge", "a.json", "--json"}), "--recipe is required");
    const Outcome help = lcmqa_with({"lot", "open", "--help"});
    BOOST_TEST(help.exit_code == 0);
    BOOST_TEST(contains(help.out, "--supplier"));
}

BOOST_AUTO_TEST_CASE(recipes_are_listed_shown_with_their_assumptions_and_checked) {
    BOOST_TEST(lcmqa_with({"recipe", "list", "--json"}).json()["recipes"].size() == 5);
    const std::string shown = lcmqa_with({"recipe", "show", "YB-TG240240C02B", "--profile", "iqc"}).out;
    BOOST_TEST(contains(shown, "Particle (minor; clause 13.2 item 4)"));
    BOOST_TEST(contains(shown, "ASSUMED: The item gives no class"));
    BOOST_TEST(lcmqa_with({"recipe", "check"}).exit_code == 0);
    expect_bad_input(lcmqa_with({"recipe", "check", write("m.toml", "format = 1\nstandard = 7\n"), "--json"}),
                     "m.toml:2:");
}

BOOST_AUTO_TEST_CASE(coverage_says_how_each_clause_is_tested_or_why_not) {
    const json recipes = lcmqa_with({"recipe", "coverage", "BTG-12832BI", "--json"}).json()["recipes"];
    const auto clause = [&](const std::string& name) {
        for (const json& each : recipes.at(0).at("clauses"))
            if (each["name"] == name)
                return each;
        return json::object();
    };
    BOOST_TEST(clause("Supply current")["coverage"] == "measured");
    BOOST_TEST(clause("Pinhole")["coverage"] == "measured");
    BOOST_TEST(clause("Cracks")["coverage"] == "asked");
    BOOST_TEST(clause("Input leakage")["coverage"] == "qualification");
    BOOST_TEST(clause("Thermal shock")["coverage"] == "qualification");
    BOOST_TEST(clause("Life")["coverage"] == "not_covered");
    BOOST_TEST(clause("Life")["reason"] == "It takes years to measure.");
    BOOST_TEST(clause("Controller").empty());
    BOOST_TEST(lcmqa_with({"recipe", "coverage", "--json"}).json()["recipes"].size() == 5);
}

BOOST_AUTO_TEST_CASE(a_new_lot_has_its_profiles_plans_and_its_vendor_as_supplier) {
    BOOST_TEST(
        lot({"open", "007", "--recipe", "ABG128064A23", "--profile", "industrial", "--size", "1500"}).exit_code == 0);
    const json shown = lot({"show", "007"}).json();
    BOOST_TEST(shown["supplier"] == "AV-Display");
    BOOST_TEST(shown["decision"] == "open");
    BOOST_TEST(shown["units"] == json::array());
    BOOST_TEST(shown["plans"]["major"]["severity"] == "normal");
    BOOST_TEST(shown["plans"]["major"]["sample_size"] == 200);
    BOOST_TEST(shown["plans"]["minor"]["accept"] == 2);
    BOOST_TEST(lot({"close", "007"}).json()["abandoned"] == true);
    BOOST_TEST(lot({"list"}).json()["lots"][0]["lot"] == "007");
    expect_bad_input(lot({"show", "7"}), "there is no lot '7'");
}

BOOST_AUTO_TEST_CASE(a_refused_lot_creates_no_database) {
    expect_bad_input(lot({"open", "A", "--recipe", "nothing", "--size", "5"}), "no recipe 'nothing'");
    expect_bad_input(lot({"open", "A", "--recipe", "PE12832LRF", "--size", "0"}), "--size");
    expect_bad_input(lot({"open", " ", "--recipe", "PE12832LRF", "--size", "5"}), "blank");
    expect_bad_input(lot({"open", "A\nB", "--recipe", "PE12832LRF", "--size", "5"}), "cannot be printed");
    expect_bad_input(lot({"show", "A"}), "no such database");
    BOOST_TEST(std::filesystem::is_empty(path()));
}

BOOST_AUTO_TEST_CASE(the_demonstration_rejects_a_lot_with_two_bad_units_and_says_where_its_reports_are) {
    const Outcome outcome = lcmqa_with({"demo", "--out", file("new folder"), "--json"});
    BOOST_TEST(outcome.exit_code == 0);
    const json answer = outcome.json();
    std::string classes;
    for (const json& unit : answer["units"])
        classes += unit["verdict"].get<std::string>() + "/" + unit["class"].get<std::string>() + " ";
    BOOST_TEST(classes == "fail/minor pass/none review/none pass/none pass/none fail/major ");
    BOOST_TEST(answer["decision"] == "reject");
    BOOST_TEST(answer["simulated"] == true);
    BOOST_TEST(answer["reports"].size() == 4);
    for (const json& report : answer["reports"])
        BOOST_TEST(std::filesystem::file_size(report.get<std::string>()) > 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
