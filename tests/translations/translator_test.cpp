#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/message_code.hpp"
#include "translations/translator.hpp"

namespace lcmqa::testing {
namespace {

std::string by_small_catalogue(const Message& message) {
    static const translations::Translator translate({{.id = "t.spot", .english = "spot", .chinese = "点"},
                                                     {.id = "t.again", .english = "Test again.", .chinese = "请重测。"},
                                                     {.id = "t.waiting", .english = "Not translated yet"},
                                                     {.id = "t.found", .chinese = "发现 {}。"},
                                                     {.id = "t.some", .chinese = "{1} 项中的 {0} 项"},
                                                     {.id = "t.size", .chinese = "{{尺寸}} {0:.2f} mm"},
                                                     {.id = "join.comma", .chinese = "，"},
                                                     {.english = "Picture", .chinese = "画面"}});
    return translate(message);
}

std::string once_stored(const Message& message) {
    return by_small_catalogue(text::from_code(message.english(), text::code_of(message)));
}

const Message a_spot = say("t.spot", "spot");

}  // namespace

BOOST_AUTO_TEST_SUITE(translator)

BOOST_AUTO_TEST_CASE(parts_are_translated_within_parts) {
    const Message message =
        text::sentences({say("t.found", "Found {}.", text::listed({a_spot, a_spot})), say("t.again", "Test again.")});
    BOOST_TEST(by_small_catalogue(message) == "发现点，点。请重测。");
    BOOST_TEST(once_stored(message) == "发现点，点。请重测。");
    BOOST_TEST(once_stored(text::lines({a_spot, a_spot})) == "点\n点");
    BOOST_TEST(translations::Translator()(message) == "Found spot, spot. Test again.");
}

BOOST_AUTO_TEST_CASE(arguments_take_the_order_and_the_format_of_the_translation) {
    BOOST_TEST(once_stored(say("t.some", "{} of {} items", 3, 12)) == "12 项中的 3 项");
    BOOST_TEST(once_stored(say("t.size", "{{size}} {:.2f} mm", 0.126)) == "{尺寸} 0.13 mm");
}

BOOST_AUTO_TEST_CASE(reworded_english_keeps_its_translation) {
    BOOST_TEST(by_small_catalogue(say("t.again", "Please test this unit once more.")) == "请重测。");
}

BOOST_AUTO_TEST_CASE(a_users_text_is_never_translated) {
    for (const std::string own : {"spot", "Picture", "Test again.", "Left to right evenness", "{0} {:>99}"}) {
        BOOST_TEST(once_stored(say("t.found", "Found {}.", own)) == "发现 " + own + "。");
        BOOST_TEST(once_stored(say("t.found", "Found {}.", as_is(own))) == "发现 " + own + "。");
        BOOST_TEST(once_stored(as_is(own)) == own);
    }
    BOOST_TEST(once_stored(say("t.found", "Found {}.", "张 三")) == "发现张 三。");
}

BOOST_AUTO_TEST_CASE(a_recipe_brings_its_own_chinese) {
    BOOST_TEST(once_stored(say("t.found", "Found {}.", text::with_chinese("Glare", "眩光"))) == "发现眩光。");
}

BOOST_AUTO_TEST_CASE(an_unknown_id_stays_in_english) {
    const Message unknown = say("t.gone", "a smear");
    BOOST_TEST(once_stored(unknown) == "a smear");
    BOOST_TEST(once_stored(say("t.waiting", "Not translated yet")) == "Not translated yet");
    BOOST_TEST(by_small_catalogue(say("t.found", "Found {}.", unknown)) == "发现 a smear。");
    BOOST_TEST(once_stored(say("t.found", "Found {}.", unknown)) == "Found a smear.");
}

BOOST_AUTO_TEST_CASE(arguments_that_no_longer_fit_leave_the_stored_english) {
    for (const char* code : {R"(["t.some",3])", R"(["t.some",3,12,5])", R"(["t.size","large"])", R"(["t.size",3])",
                             R"(["own"])", R"(["own",3])", R"(["joined"])", R"(["joined",["t.gone"],1,2])"})
        BOOST_TEST(by_small_catalogue(text::from_code("Stored.", code)) == "Stored.", code);
}

BOOST_AUTO_TEST_CASE(english_of_the_first_release_is_translated_only_as_a_whole) {
    BOOST_TEST(by_small_catalogue(text::from_code("Picture", "")) == "画面");
    BOOST_TEST(by_small_catalogue(text::from_code("Test again.", "")) == "请重测。");
    for (const char* english : {"Picture: Test again.", "Left to right evenness", "spot"})
        BOOST_TEST(by_small_catalogue(text::from_code(english, "")) == english);
}

BOOST_AUTO_TEST_CASE(a_damaged_or_missing_catalogue_is_refused_by_name) {
    const ScratchFolder folder;
    folder.write("bad.po", "msgid \"a\"\nnonsense\n");
    BOOST_TEST(contains(refusal_of([&] { translations::read_catalogues(folder.path()); }), "bad.po:2"));
    BOOST_TEST(contains(refusal_of([&] { translations::read_catalogues(folder.path() / "gone"); }), "gone: No such"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
