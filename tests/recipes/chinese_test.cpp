#include "recipes/catalogue.hpp"
#include "recipes/draft.hpp"
#include "recipes/read_module.hpp"
#include "tests/support/edited_file.hpp"
#include "text/message_code.hpp"
#include "text/pattern.hpp"

namespace lcmqa::testing {
namespace {

/// Returns how many texts it saw. Clause numbers and abbreviations such as RAM are the same in both languages.
int check_has_chinese(const recipes::Document& table, const std::vector<recipes::Key>& keys) {
    int texts = 0;
    for (const recipes::Key& key : keys) {
        const recipes::Document* value = table.find(key.name);
        if (!value)
            continue;
        if (key.type == recipes::Key::Type::words && text::find_pattern(value->text, "[a-z]{2}")) {
            BOOST_TEST(table.find(recipes::chinese_key(key.name)), "no Chinese for: " << value->text);
            ++texts;
        }
        for (const recipes::Document& inner : key.is_list ? value->children : std::vector{*value})
            texts += check_has_chinese(inner, key.keys);
    }
    return texts;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(chinese_of_recipes)

BOOST_AUTO_TEST_CASE(every_text_of_the_shipped_recipes_has_it) {
    for (const std::string& name : recipes::shipped_module_names())
        BOOST_TEST(check_has_chinese(recipes::draft_of(recipes::load_module(name).source), recipes::draft_keys()) >
                   100);
}

BOOST_AUTO_TEST_CASE(it_travels_with_the_english_and_never_stands_alone) {
    recipes::RecipeText source = recipes::load_module("PE12832LRF").source;
    const Message name = recipes::read_module(source).plan.steps.front().heading.name;
    BOOST_TEST(name.english() == "Shorts");
    BOOST_TEST(contains(text::code_of(name), "短路"));
    expect_edit_refused(source.module, "settle_ms =", "assumed_zh = '推测'\nsettle_ms =", "needs its English",
                        [&] { recipes::read_module(source); });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
