#include "tests/support/testing.hpp"
#include "text/message_code.hpp"

#include <cmath>

namespace lcmqa::testing {
namespace {

Message stored_and_read(const Message& message) {
    const std::string code = text::code_of(message);
    BOOST_TEST(text::is_utf8(code));
    BOOST_TEST(code.find_first_of(std::string("\0\n", 2)) == std::string::npos);
    return text::from_code(message.english(), code);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(messages)

BOOST_AUTO_TEST_CASE(a_message_has_its_english) {
    const Message two = say_count("t.spots", "{} spot", "{} spots", 2);
    BOOST_TEST(say("t.found", "{}: {} over {:.2f} mm", "A{}", two, 0.25).english() == "A{}: 2 spots over 0.25 mm");
    BOOST_TEST(say_count("t.spots", "{} spot", "{} spots", 1).english() == "1 spot");
    BOOST_TEST(text::either({as_is("a"), {}, as_is("b"), as_is("c")}).english() == "a, b or c");
    BOOST_TEST(text::sentences({{}, as_is("One."), {}}).english() == "One.");
}

BOOST_AUTO_TEST_CASE(the_code_holds_the_id_and_the_arguments_but_no_english) {
    const Message message =
        say("t.found", "{} {} of {} at {} by {}", 2, say("t.spot", "spot"), 1.0, "A-1", as_is("Li"));
    BOOST_TEST(text::code_of(message) == R"(["t.found",2,["t.spot"],1.0,"A-1",["","Li"]])");
    BOOST_TEST(text::code_of(stored_and_read(message)) == text::code_of(message));
    BOOST_TEST(stored_and_read(message).english() == message.english());
}

BOOST_AUTO_TEST_CASE(odd_numbers_and_bytes_come_back) {
    const std::string bytes("\xFF\0\"\n\xED\xA0\x80", 7);
    const std::string with_null("a\0b", 3);
    const Message read = stored_and_read(say("t.odd", "{} {} {} {} {} {}", std::nan(""), -HUGE_VAL, 0.1 + 0.2,
                                             std::numeric_limits<std::int64_t>::min(), bytes, with_null));
    const std::vector<Message::Argument>& arguments = read.arguments();
    BOOST_TEST_REQUIRE(arguments.size() == 6U);
    BOOST_TEST(std::isnan(std::get<double>(arguments[0])));
    BOOST_TEST((std::get<double>(arguments[1]) == -HUGE_VAL));
    BOOST_TEST((std::get<double>(arguments[2]) == 0.1 + 0.2));
    BOOST_TEST(std::get<std::int64_t>(arguments[3]) == std::numeric_limits<std::int64_t>::min());
    BOOST_TEST(std::get<std::string>(arguments[4]) == bytes);
    BOOST_TEST(std::get<std::string>(arguments[5]) == with_null);
}

BOOST_AUTO_TEST_CASE(a_message_that_is_nested_too_deeply_keeps_only_its_english) {
    Message deep = as_is("x");
    for (int i = 0; i < 100; ++i)
        deep = say("t.bracket", "({})", deep);
    BOOST_TEST(stored_and_read(deep).id().empty());
    BOOST_TEST(stored_and_read(deep).english() == deep.english());
}

BOOST_AUTO_TEST_CASE(a_damaged_code_leaves_the_english) {
    std::string deep;
    for (int i = 0; i < 20'000; ++i)
        deep += R"(["t.a",)";
    deep += "1" + std::string(20'000, ']');
    for (const char* code : {"[", "[]", "7", "{}", "[7]", R"(["t.a",null])", R"(["t.a",{"bytes":"x"}])",
                             R"(["t.a",[""]])", R"(["t.a",["",3]])", "\xFF", std::as_const(deep).c_str()}) {
        const Message read = text::from_code("Stored.", code);
        BOOST_TEST(read.english() == "Stored.");
        BOOST_TEST(read.id().empty(), std::string_view(code).substr(0, 40));
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
