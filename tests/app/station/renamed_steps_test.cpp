#include "app/station/quality/references.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/station/by_hand.hpp"
#include "text/files.hpp"

namespace lcmqa::testing::renamed {
namespace {

using nlohmann::json;

void replace_in(std::string& file, const std::string& from, const std::string& to) {
    file.replace(file.find(from), from.size(), to);
}

/// Lot L has a recipe in which a step, a table and a checklist item have new names.
struct Renamed : ByHand {
    static std::string former(const std::string& name) { return "\nformer_names = ['" + name + "']"; }

    std::string recipe(const std::string& into, const std::string& most_ma = "0.15") const {
        recipes::RecipeText source = recipes::load_module("PE12832LRF").source;
        replace_in(source.module.content, "name = \"Supply current\"",
                   "name = '耗电 (IDD)'" + former("Supply current"));
        replace_in(source.module.content, "typical = 0.08\nmax = 0.15", "max = " + most_ma);
        replace_in(source.standard.content, "name = \"Polarizer\"", "name = 'Film'" + former("Polarizer"));
        replace_in(source.standard.content, "name = \"Line\"", "name = 'Scratch'" + former("Line"));
        return recipes::export_module(source, folder.file(into));
    }
    void open_renamed() const { ask({"lot", "open", "L", "--recipe", recipe("renamed"), "--size", "50"}); }

    std::vector<json> current_charts() const {
        std::vector<json> charts;
        for (const json stats = ask({"stats"}); const json& each : stats["sources"][0]["characteristics"])
            if (each["unit"] == "mA")
                charts.push_back(each);
        return charts;
    }

    /// The file already has units of the module, and some drew 0.08 mA.
    void check_history_is_joined() const {
        const std::size_t points = current_charts().at(0)["individuals"]["points"].size();
        const std::size_t changes = ask({"rejudge", "--recipe", recipe("strict", "0.079")})["changes"].size();
        BOOST_TEST(changes > 0U);
        BOOST_TEST(ask({"rejudge", "--recipe", recipe("same")})["changes"] ==
                   ask({"rejudge", "--recipe", "PE12832LRF"})["changes"]);

        open_renamed();
        BOOST_TEST(test("NEW")["exit"] == 0);
        const std::vector<json> charts = current_charts();
        BOOST_TEST_REQUIRE(charts.size() == 1U);
        BOOST_TEST(charts[0]["id"] == "supply_current");
        BOOST_TEST(charts[0]["step"] == "耗电 (IDD)");
        BOOST_TEST(charts[0]["individuals"]["points"].size() == points + 1);
        BOOST_TEST(ask({"rejudge", "--recipe", folder.file("strict/module.toml")})["changes"].size() == changes + 1);
        ask({"db", "verify"});
    }
};

json step_in(const json& run, const std::string& id) {
    for (const json& step : run["steps"])
        if (step["id"] == id)
            return step;
    return {};
}

BOOST_FIXTURE_TEST_SUITE(renamed_steps, Renamed)

BOOST_AUTO_TEST_CASE(a_new_name_splits_no_chart_and_no_replay) {
    ask({"lot", "open", "BEFORE", "--recipe", "PE12832LRF", "--size", "50"});
    ask({"run", "--lot", "BEFORE", "--serial", "1", "--bench", by_hand_bench, "--answers", answers_file({})});
    check_history_is_joined();
}

BOOST_AUTO_TEST_CASE(nor_does_it_with_the_last_releases_records) {
    file = folder.write("released.db",
                        text::read_bytes(LCMQA_SOURCE_DIR "/tests/released/90c72d8/undecided.db", 16 * text::mebibyte));
    check_history_is_joined();
}

BOOST_AUTO_TEST_CASE(an_answer_file_may_use_the_id_the_name_or_a_former_name) {
    open_renamed();
    for (const std::string name : {"supply_current", "耗电 (IDD)", "Supply current"}) {
        Answers answers{{name, {"0.3"}}};
        answers.try_emplace("Supply current");
        BOOST_TEST(step_in(test(name, answers), "supply_current")["outcome"] == "fail", name);
    }
    for (const std::string name : {"Film", "Polarizer"})
        BOOST_TEST(step_in(test(name, {{"Checklist", {name}}}), "polarizer")["outcome"] == "fail", name);
}

BOOST_AUTO_TEST_CASE(so_may_a_waiver_but_never_for_the_picture) {
    open_renamed();
    const auto waiving = [&](const std::string& step, const std::string& id) {
        const std::string bench = folder.write(
            "bench.toml", "format = 1\nname = 'B'\n[[waiver]]\nby = 'QA'\nreason = 'none'\nstep = '" + step + "'\n");
        const json run = ask({"run", "--lot", "L", "--serial", step, "--bench", bench, "--answers", answers_file({})});
        BOOST_TEST(step_in(run, "luminance")["outcome"] != "waived");
        return step_in(run, id)["outcome"];
    };
    for (const char* name : {"supply_current", "耗电 (IDD)", "Supply current"})
        BOOST_TEST(waiving(name, "supply_current") == "waived", name);
    BOOST_TEST(waiving("Picture", "picture") == "pass");
}

BOOST_AUTO_TEST_CASE(so_may_a_reference_sample) {
    const recipes::Module module = recipes::load_module(recipe("renamed"));
    inspection::UnitResult result = made_up_run("BAD", recipes::DefectClass::major).result;
    result.steps[0].name = as_is("耗电 (IDD)");
    const auto is_hit = [&](const std::string& name) {
        return station::compare_with(
                   {.expected = recipes::DefectClass::major, .fails = name, .values = {{name, {.min = 0.2}}}}, result,
                   module)
            .value()
            .hit;
    };
    for (const char* name : {"supply_current", "耗电 (IDD)", "Supply current"})
        BOOST_TEST(is_hit(name), name);
    BOOST_TEST(!is_hit("Luminance"));
}

BOOST_AUTO_TEST_CASE(a_renamed_tables_faults_are_stored_under_its_id) {
    open_renamed();
    test("1", marked("line 9 3 6 0.07"));
    const json fault = lot()["units"][0]["faults"][0];
    BOOST_TEST(fault["id"] == "line");
    BOOST_TEST(fault["requirement"] == "Scratch");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::renamed
