#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/check_bench.hpp"
#include "db/lots.hpp"
#include "inspection/sampling/lot_progress.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"
#include "recipes/words/requirements.hpp"
#include "reports/tables.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/testing.hpp"
#include "translations/translator.hpp"

#include <regex>
#include <set>

namespace lcmqa::testing {
namespace {

std::string in_chinese(const Message& message) {
    return translator(translations::Language::chinese)(message);
}

/// Gathers messages in Chinese.
struct Told {
    void add(const Message& message) { chinese.insert(in_chinese(message)); }

    void add(const inspection::UnitResult& result) {
        for (const inspection::StepResult& step : result.steps) {
            for (const Message& each : {step.name, step.message, step.citation.clause, step.citation.assumed})
                add(each);
            if (step.measurement)
                add(describe(step.measurement->limits, step.measurement->unit));
        }
        for (const inspection::Defect& defect : result.defects)
            add(describe(defect));
        for (const Message& reason : reasons(result))
            add(reason);
    }

    void add(const reports::Table& table) {
        add(table.name);
        for (const Message& column : table.columns)
            add(column);
        for (const std::vector<reports::Cell>& row : table.rows)
            for (const reports::Cell& cell : row)
                if (const auto* words = std::get_if<Message>(&cell))
                    add(*words);
    }

    /// Units, symbols, vendors' names, files, hashes, keys in quotes and the supply's own identity stay as they are.
    void check_no_english_is_left() const {
        static const std::regex stays(
            R"('[a-z_]+'|'lcmqa,.*'|\S+\.toml|[0-9a-f]{8,}|检验方案 \w+|\b(mm|cm|kg|xy|spi-\w+|ms|ns|nm|cd|px|lx|Vop)"
            R"(|[CP]pk|lcmqa|Yeebo|Powertip|Tecenstar|AV-Display)\b)");
        static const std::regex english_word("[a-z]{2,}");
        for (const std::string& each : chinese)
            BOOST_TEST(!std::regex_search(std::regex_replace(each, stays, ""), english_word), each);
    }

    std::set<std::string> chinese;
};

db::Run run_of(const StoredLot& lot, const std::string& serial, const inspection::UnitResult& result) {
    db::Run run = lot.run(serial);
    run.operator_name = "LI";
    run.bench.name = "B-2";
    run.result = result;
    return run;
}

BOOST_FIXTURE_TEST_SUITE(in_chinese_throughout, Told)

BOOST_AUTO_TEST_CASE(the_shipped_recipes) {
    for (const std::string& name : recipes::shipped_module_names())
        for (const recipes::Requirement& each : requirements(recipes::load_module(name)))
            for (const Message& words : {each.name, each.words, each.citation.clause, each.citation.assumed})
                add(words);
    BOOST_TEST(chinese.size() > 300);
    check_no_english_is_left();
}

BOOST_AUTO_TEST_CASE(each_simulated_fault_as_it_is_found_and_as_it_is_reported) {
    StoredLot lot(500);
    int serial = 0;
    for (const fixtures::SimFault fault : text::all_of<fixtures::SimFault>()) {
        SimulatedTest test("PE12832LRF");
        test.flaws = fixtures::sim::flaws_of(fault, test.module);
        add(test.run());
        lot.add(run_of(lot, std::to_string(++serial), test.outcome.result));
    }
    for (const reports::Table& table : tables_of(reports::report_on(db::lot_record(lot.database, lot.name))))
        add(table);
    BOOST_TEST(chinese.contains("发现 1 处缺陷。"));
    BOOST_TEST(chinese.contains("不符合的规则"));
    check_no_english_is_left();
}

BOOST_AUTO_TEST_CASE(a_bench_by_hand) {
    SimulatedTest test("PE12832LRF");
    test.file = station::load_bench(LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml");
    test.person.agrees = true;
    add(test.run());
    BOOST_TEST(test.person.asked.size() > 15);
    for (const Message& question : test.person.asked)
        add(question);
    check_no_english_is_left();
}

BOOST_AUTO_TEST_CASE(the_self_check) {
    add(inspection::UnitResult{.steps = station::check_bench("sim", {})});
    BOOST_TEST(chinese.contains("适配器"));
    check_no_english_is_left();
}

BOOST_AUTO_TEST_CASE(but_for_what_people_wrote) {
    StoredLot lot(500, "spot", "Supplier");
    SimulatedTest test("PE12832LRF");
    test.edit("name = \"Supply current\"\nname_zh = \"工作电流\"", "name = \"Left to right evenness\"");
    test.flaws = fixtures::sim::flaws_of(fixtures::SimFault::over_current, test.module);
    lot.add(run_of(lot, "pass", test.run()));
    for (const reports::Table& table : tables_of(reports::report_on(db::lot_record(lot.database, lot.name))))
        add(table);
    for (const char* own : {"spot", "Supplier", "pass", "Left to right evenness"})
        BOOST_TEST(chinese.contains(own), own);
    BOOST_TEST(std::ranges::any_of(chinese, [](const std::string& each) {
        return each.starts_with("Left to right evenness（条款") && each.find("高于上限") != std::string::npos;
    }));

    const db::Ruling ruling{.kind = db::RulingKind::override,
                            .defect_class = recipes::DefectClass::minor,
                            .reason = as_is("dust or line"),
                            .by = {"Li", text::from_iso("2026-05-04T08:30:00.000Z").value()}};
    BOOST_TEST(in_chinese(reports::describe(ruling)) ==
               "Li 于 2026-05-04 08:30:00 UTC 改判为不合格，轻微：dust or line");
}

BOOST_AUTO_TEST_CASE(a_lot_is_explained_in_the_terms_of_the_sampling_standard) {
    const auto plans = inspection::plans_for_lot(recipes::load_module("PE12832LRF").standard.sampling, 500,
                                                 inspection::Severity::normal);
    std::vector<inspection::Facts> units(2, {recipes::DefectClass::none, inspection::OpenClasses::none, false});
    BOOST_TEST(in_chinese(explain(decide_lot(plans, units))) == "样本量 50 件，已检 2 件。");
    units.push_back({recipes::DefectClass::major});
    BOOST_TEST(in_chinese(explain(decide_lot(plans, units))) ==
               "已检 3 件中 1 件有严重缺陷，严重缺陷方案的拒收数为 1。");
}

BOOST_AUTO_TEST_CASE(whole_texts_of_the_first_release) {
    BOOST_TEST(in_chinese(text::recorded("Output high level")) == "输出高电平");
    BOOST_TEST(in_chinese(text::recorded("No defect was seen.")) == "未发现缺陷。");
    BOOST_TEST(in_chinese(text::recorded("Picture: No defect was seen.")) == "Picture: No defect was seen.");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing
