#include "recipes/catalogue.hpp"
#include "recipes/draft.hpp"
#include "recipes/read_module.hpp"
#include "recipes/words/requirements.hpp"
#include "tests/support/edited_file.hpp"

#include <fmt/core.h>

using namespace lcmqa;
using namespace lcmqa::recipes;
using namespace lcmqa::testing;

namespace {

void expect_refusal(const std::string& from, const std::string& to, const std::string& cause,
                    const std::string& module = "PE12832LRF") {
    RecipeText source = load_module(module).source;
    expect_edit_refused(source.module, from, to, cause, [&] { read_module(source); });
}

std::string requirement(const std::string& module, const std::string& name) {
    for (const Requirement& each : requirements(load_module(module)))
        if (each.name == name)
            return text::semicolons({each.words, label_of(each.defect_class), describe(each.citation)}).english();
    return "(none)";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(modules)

BOOST_AUTO_TEST_CASE(the_limits_are_the_vendors_with_their_classes_and_clauses) {
    BOOST_TEST(requirement("PE12832LRF", "Supply current") ==
               "at most 0.15 mA, showing 'stripes'; major; clause 1.4; 3.2 item 4.5");
    BOOST_TEST(requirement("PE12832LRF", "Backlight, absolute maximum") == "20 mA; none; clause 1.6");
    BOOST_TEST(contains(requirement("ABG128064A23", "Supply current"), "at most 10 mA, showing 'stripes'; minor"));
    BOOST_TEST(contains(requirement("PV03501TYD54C", "Supply current"), "no limit, showing 'colour_bars'; none"));
    BOOST_TEST(requirement("PV03501TYD54C", "Backlight") ==
               "20 mA; the bench limits it to 22 V; none; clause 6.2, assumed");
    BOOST_TEST(contains(requirement("YB-TG240240C02B", "Sleep current"), "at most 40 µA; major"));
    BOOST_TEST(contains(requirement("BTG-12832BI", "Fall of VDD"), "20 to 200 ms"));
    BOOST_TEST(contains(requirement("BTG-12832BI", "Power-down"), "sleep, wait 255 ms, signals off, vdd off"));
}

BOOST_AUTO_TEST_CASE(every_assumption_in_a_modules_file_is_shown) {
    for (const std::string& name : shipped_module_names()) {
        const Module module = load_module(name);
        const std::vector<Requirement> shown = requirements(module);
        const std::string& file = module.source.module.content;
        const std::string key = "assumed = \"";
        for (std::size_t at = file.find(key); at != std::string::npos; at = file.find(key, at)) {
            at += key.size();
            const std::string words = file.substr(at, file.find('"', at) - at);
            BOOST_TEST(
                std::ranges::any_of(shown, [&](const Requirement& each) { return each.citation.assumed == words; }),
                words);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_key_may_be_in_capitals_but_not_in_two_spellings) {
    RecipeText source = load_module("PE12832LRF").source;
    std::string& file = source.module.content;
    file.replace(file.find("[panel]"), 7, "[Panel]");
    file.replace(file.find("max_v = 3.3"), 5, "MAX_V");
    BOOST_TEST(read_module(source).supplies.front().max_v == 3.3);
    BOOST_TEST(draft_of(source).find("module.panel.rows")->number == 32);
    expect_refusal("max_v = 3.3", "max_v = 3.3\nMAX_V = 3.1", "'max_v' is given in two spellings");
}

BOOST_AUTO_TEST_CASE(what_toml_forbids_is_explained) {
    expect_refusal("max = 0.15", "max = 0,15", "needs a decimal point");
    expect_refusal(R"("Powertip")", "“Powertip”", "not curly or full-width");
    expect_refusal("format = 1", "Incoming displays\nformat = 1", "must start with #");
    expect_refusal(R"("Powertip")", R"("C:\Powertip")", "single quotes");
    std::string deep;
    for (int level = 0; level < 100'000; ++level)
        deep += level % 2 == 0 ? "a." : "'b' . ";
    expect_refusal("format = 1", deep + "c = 1", "nested deeper");
}

BOOST_AUTO_TEST_CASE(a_list_of_more_than_a_thousand_entries_is_refused) {
    std::string items;
    for (int i = 0; i < 1000; ++i)
        items += "[[checklist]]\n";
    expect_refusal("[[checklist]]", items + "[[checklist]]", "limit of 1000 entries");
}

BOOST_AUTO_TEST_CASE(a_drive_level_above_an_absolute_maximum_is_refused) {
    expect_refusal("current_ma = 10", "current_ma = 25",
                   "backlight current 25 mA is above the absolute maximum of 20 mA (clause 1.6)");
    expect_refusal("max_v = 3.3", "max_v = 3.7", "VDD 3.7 V is above the absolute maximum of 3.6 V (clause 1.3)");
    expect_refusal("ratio = 3.0, volume = 35", "ratio = 6.5, volume = 63",
                   "the LCD voltage 13.65 V is above the absolute maximum");
    expect_refusal("limit_ma = 75", "limit_ma = 90", "above the absolute maximum of 80 mA", "ABG128064A23");
}

BOOST_AUTO_TEST_CASE(limits_that_contradict_each_other_are_refused) {
    expect_refusal("min = 5.0", "min = 5.5", "the minimum 5.5 V is above the maximum 5.4 V");
    expect_refusal("min_v = 2.7", "min_v = 3.4", "the minimum 3.4 V is above the maximum 3.3 V");
    expect_refusal("typical = 0.08", "typical = 0.8", "the typical value is not at most 0.15 mA");
    expect_refusal("max = 0.15", "max = 150", "could never fail");
    expect_refusal("max = 0.15", "max = nan", "finite number");
    expect_refusal("unit = \"mA\"", "unit = \"V\"", "measures in mA");
    expect_refusal("max = 0.15", "maximum = 0.15", "unknown key 'maximum'");
}

BOOST_AUTO_TEST_CASE(a_recipe_that_could_pass_anything_is_refused) {
    RecipeText source = load_module("PE12832LRF").source;
    std::string& file = source.module.content;
    const std::size_t picture = file.find("[[step]]\nid = \"picture\"");
    file.erase(picture);
    BOOST_TEST(contains(refusal_of([&] { read_module(source); }), "no step checks the 'picture'"));
    file.erase(file.find("[[step]]"));
    BOOST_TEST(contains(refusal_of([&] { read_module(source); }), "PE12832LRF.toml:1: the recipe has no steps"));
    expect_refusal("check = \"shorts\"", "check = \"status\"", "the first step, and no other, checks for 'shorts'");
}

BOOST_AUTO_TEST_CASE(a_power_sequence_that_could_harm_a_module_is_refused) {
    expect_refusal(R"("vdd on", "wait 10 ms", "signals on")", R"("signals on", "vdd on")",
                   "'vdd on' must come before 'signals on'");
    expect_refusal(R"("signals off", "vdd off")", R"("vdd off", "signals off")",
                   "'signals off' must come before 'vdd off'");
    expect_refusal(R"("backlight off", )", "", "the sequence lacks 'backlight off'");
    expect_refusal(R"("vdd on")", R"("vdd on", "vddio on")", "'vddio on' has no place");
    expect_refusal("wait 10 ms", "wait 10 s", "a wait is written");
    expect_refusal("to = \"reset high\"", "to = \"vdd fallen\"", "no power sequence has both");
}

BOOST_AUTO_TEST_CASE(a_backlight_has_one_drive_and_its_limit) {
    expect_refusal("current_ma = 10", "limit_ma = 15\ncurrent_ma = 10", "or else 'voltage_v' and 'limit_ma'");
    expect_refusal("limit_ma = 75", "limit_v = 9\nlimit_ma = 75", "or else 'voltage_v'", "ABG128064A23");
    RecipeText source = load_module("PE12832LRF").source;
    source.module.content.replace(source.module.content.find("limit_v"), 1, "#");
    BOOST_TEST(contains(refusal_of([&] { read_module(source); }), "'backlight' needs the key 'limit_v'"));
}

BOOST_AUTO_TEST_CASE(what_a_controller_cannot_do_is_refused) {
    expect_refusal("chip = \"ST7565R\"", "chip = \"ST7789H2\"", "drives TFT panels");
    expect_refusal("chip = \"ST7565R\"", "chip = \"HD44780\"", "is not one of ST7565R");
    expect_refusal("bus = \"6800\"", "bus = \"spi-3\"", "the ST7565R has no driver for the spi-3 bus");
    expect_refusal("first_column = 0", "first_column = 5", "from 0 to 4");
    expect_refusal("check = \"status\"", "check = \"touch_ghosts\"", "needs a [touch] table");
}

BOOST_AUTO_TEST_CASE(each_vision_setting_may_be_changed_within_its_range) {
    const RecipeText shipped = load_module("PE12832LRF").source;
    const auto with = [&](const std::string& line) {
        RecipeText edited = shipped;
        edited.module.content += "[vision]\n" + line;
        return read_module(edited).vision;
    };
    const std::string place = ":" + std::to_string(std::ranges::count(shipped.module.content, '\n') + 2) + ":";
    BOOST_TEST((with("") == VisionSettings{}));
    for (const VisionSetting& setting : vision_settings()) {
        const auto line = [&](double value) { return fmt::format("{} = {}", setting.key, value); };
        for (const double within : {setting.least, VisionSettings{}.*setting.member, setting.most})
            BOOST_TEST((with(line(within)).*setting.member) == within);
        for (const double beyond : {setting.least - 1, setting.most + 1})
            BOOST_TEST(contains(refusal_of([&] { with(line(beyond)); }),
                                fmt::format("{} '{}' is {}, but must be from", place, setting.key, beyond)));
    }
    BOOST_TEST(contains(refusal_of([&] { with("sensitive = 2"); }), place + " unknown key 'sensitive'"));
}

BOOST_AUTO_TEST_SUITE_END()
