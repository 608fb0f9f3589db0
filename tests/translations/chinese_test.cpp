#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/check_bench.hpp"
#include "inspection/sampling/lot_progress.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/draft.hpp"
#include "recipes/requirements.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/testing.hpp"
#include "translations/phrasebook.hpp"

#include <regex>
#include <set>

namespace lcmqa::testing {
namespace {

using translations::Phrasebook;

const Phrasebook& small_phrasebook() {
    static const Phrasebook book({{"spot", "点"},
                                  {"line", "线"},
                                  {"Picture", "画面"},
                                  {"Test again.", "请重测。"},
                                  {"Not translated yet", ""},
                                  {"%1: %2", "%1：%2"},
                                  {"%1 or %2", "%1 或 %2"},
                                  {"Found %1.", "发现 %1。"},
                                  {"%1 was seen.", "看到 %1。"},
                                  {"%1 of %2 items", "%2 项中的 %1 项"},
                                  {"Lot %L1 is closed.", "批 %L1 已关闭。"}});
    return book;
}

std::string in_chinese(std::string_view english) {
    return translations::phrasebook(translations::Language::chinese)(english);
}

std::multiset<std::string> matches_in(const std::string& words, const std::regex& pattern) {
    return {std::sregex_token_iterator(words.begin(), words.end(), pattern), std::sregex_token_iterator()};
}

/// Units, pins, part numbers, vendors' names, keys in quotes and the supply's own identity stay as they are.
void check_all_is_translated(const std::set<std::string>& messages) {
    static const std::regex stays(
        R"('[a-z_]+'|'lcmqa,.*'|\b(mm|cm|kg|xy|spi-\w+|ms|ns|nm|cd|px|lx|Vop|Yeebo|Powertip|Tecenstar|AV-Display)\b)");
    static const std::regex english_word("[a-z]{2,}");
    for (const std::string& message : messages) {
        const std::string chinese = in_chinese(message);
        BOOST_TEST(!std::regex_search(std::regex_replace(chinese, stays, ""), english_word),
                   message << " → " << chinese);
    }
}

void gather_recipe_texts(const recipes::Document& part, std::set<std::string>& texts) {
    static const std::set<std::string> shown{"name",   "requirement", "description",   "method", "assumed",
                                             "clause", "title",       "specification", "reason"};
    if (shown.contains(part.key))
        texts.insert(part.text);
    for (const recipes::Document& child : part.children)
        gather_recipe_texts(child, texts);
}

void gather_run_texts(SimulatedTest& test, std::set<std::string>& texts) {
    const inspection::UnitResult& result = test.run();
    for (const inspection::StepResult& step : result.steps) {
        texts.insert({step.name, step.message});
        if (step.measurement)
            texts.insert(describe(step.measurement->limits, step.measurement->unit));
    }
    for (const inspection::Defect& defect : result.defects)
        texts.insert(describe(defect));
    for (const std::string& reason : reasons(result))
        texts.insert(reason);
    texts.insert(test.person.questions.begin(), test.person.questions.end());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(translated_messages)

BOOST_AUTO_TEST_CASE(parts_are_translated_within_parts) {
    BOOST_TEST(small_phrasebook()("Picture: Found spot or line. Test again.") == "画面：发现点或线。请重测。");
    BOOST_TEST(small_phrasebook()("spot\nline") == "点\n线");
}

BOOST_AUTO_TEST_CASE(parts_take_the_order_of_the_translation) {
    BOOST_TEST(small_phrasebook()("3 of 12 items") == "12 项中的 3 项");
}

BOOST_AUTO_TEST_CASE(a_heading_stays_in_front_of_a_reordered_sentence) {
    BOOST_TEST(small_phrasebook()("Picture: spot was seen.") == "画面：看到点。");
}

BOOST_AUTO_TEST_CASE(a_kept_part_stays_even_if_it_is_a_phrase) {
    BOOST_TEST(small_phrasebook()("Lot spot is closed.") == "批 spot 已关闭。");
}

BOOST_AUTO_TEST_CASE(unknown_text_stays_in_english) {
    BOOST_TEST(small_phrasebook()("Something else") == "Something else");
    BOOST_TEST(small_phrasebook()("Not translated yet") == "Not translated yet");
    BOOST_TEST(small_phrasebook()("Found a smear. It is wet. Test again.") == "发现 a smear。It is wet. 请重测。");
}

BOOST_AUTO_TEST_CASE(english_changes_nothing) {
    const std::string message = "Picture: No defect was seen.";
    BOOST_TEST(translations::phrasebook(translations::Language::english)(message) == message);
    BOOST_TEST(in_chinese(message) == "画面：未发现缺陷。");
}

BOOST_AUTO_TEST_CASE(every_phrase_has_a_translation_with_the_same_markers) {
    const std::regex marker("%L?[1-9]");
    for (const std::string file : {"window_zh_CN.ts", "messages_zh_CN.ts"}) {
        const auto phrases = translations::read_linguist_file(LCMQA_SOURCE_DIR "/translations/" + file);
        BOOST_TEST(phrases.size() > 500);
        for (const auto& [english, chinese] : phrases) {
            BOOST_TEST(!chinese.empty(), file << " does not translate: " << english);
            BOOST_TEST((matches_in(english, marker) == matches_in(chinese, marker)), english << " → " << chinese);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_shipped_recipes_are_translated) {
    std::set<std::string> texts;
    for (const std::string& name : recipes::shipped_module_names()) {
        const recipes::Module module = recipes::load_module(name);
        gather_recipe_texts(recipes::draft_of(module.source), texts);
        for (const recipes::Requirement& each : requirements(module))
            texts.insert({each.name, each.words});
    }
    BOOST_TEST(texts.size() > 300);
    check_all_is_translated(texts);
}

BOOST_AUTO_TEST_CASE(each_simulated_fault_is_told_in_chinese) {
    std::set<std::string> texts;
    for (const fixtures::SimFault fault : text::all_of<fixtures::SimFault>()) {
        SimulatedTest test("PE12832LRF");
        test.flaws = fixtures::sim::flaws_of(fault, test.module);
        gather_run_texts(test, texts);
    }
    BOOST_TEST(texts.contains("1 defect was seen."));
    check_all_is_translated(texts);
}

BOOST_AUTO_TEST_CASE(teaching_and_the_vision_settings_are_told_in_chinese) {
    std::set<std::string> texts{station::drift_in_words(db::VisionUse{.drift = {"No defect was seen."}}),
                                "The sample '4' was left out. The unit does not show its patterns.",
                                "12 of the tests: version 2 (01234567) on the bench '1'"};
    for (const recipes::VisionSetting& setting : recipes::vision_settings())
        texts.emplace(setting.meaning);
    check_all_is_translated(texts);
}

BOOST_AUTO_TEST_CASE(a_bench_by_hand_asks_in_chinese) {
    SimulatedTest test("PE12832LRF");
    test.file = station::load_bench(LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml");
    test.person.agrees = true;
    std::set<std::string> texts;
    gather_run_texts(test, texts);
    BOOST_TEST(test.person.questions.size() > 15);
    check_all_is_translated(texts);
}

BOOST_AUTO_TEST_CASE(the_self_check_is_translated) {
    std::set<std::string> texts;
    for (const inspection::StepResult& part : station::check_bench("sim", {}))
        texts.insert({part.name, part.message});
    BOOST_TEST(texts.contains("Adapter"));
    check_all_is_translated(texts);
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

BOOST_AUTO_TEST_CASE(each_case_of_a_chips_limit_keeps_its_own_count) {
    BOOST_TEST(in_chinese("The limit is x ≤ a / 8 (4.1 mm): 2 allowed; or x ≤ 2 mm: 3 allowed.") ==
               "限值为 x ≤ a / 8（4.1 mm）：允许 2 处；或 x ≤ 2 mm：允许 3 处。");
}

BOOST_AUTO_TEST_CASE(peoples_own_words_and_the_keys_of_a_recipe_stay) {
    BOOST_TEST(in_chinese("Overridden to fail, minor on 2026-05-04 08:30:00 UTC by Li: dust on the lens") ==
               "Li 于 2026-05-04 08:30:00 UTC 改判为不合格，轻微：dust on the lens");
    BOOST_TEST(in_chinese("Lot 'spot' has no unit 'line'.") == "批 'spot' 中没有产品 'line'。");
    BOOST_TEST(in_chinese("module: backlight: limit_v: added 3.5") == "module: backlight: limit_v：新增 3.5");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
