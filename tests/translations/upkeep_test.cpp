#include "tests/reports/stored_lot.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

namespace lcmqa::testing {
namespace {

/// A checkout with one message and one word of the window, both translated.
struct SmallCheckout {
    SmallCheckout() {
        for (const char* each : {"db", "app/gui", "translations/zh_CN"})
            std::filesystem::create_directories(folder.path() / each);
        folder.write(source, R"(auto a = say("lot.size", "{} holds {:.1f} units.", name, size);)");
        folder.write(catalogue, "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\n"
                                "msgctxt \"lot.size\"\nmsgid \"{} holds {:.1f} units.\"\nmsgstr \"{1:.1f} 件：{0}\"\n");
        folder.write(window_source, "struct Say { Q_DECLARE_TR_FUNCTIONS(Say) };\nauto b = Say::tr(\"Open %1\");");
        folder.write(window_words,
                     R"(<TS version="2.1" language="zh_CN"><context><name>Say</name><message>)"
                     "<source>Open %1</source><translation>打开 %1</translation></message></context></TS>");
    }

    void replace(const char* file, const std::string& from, const std::string& to) const {
        std::string content = text::read_bytes(folder.file(file), text::mebibyte);
        folder.write(file, content.replace(content.find(from), from.size(), to));
    }

    /// What it prints, and its exit code.
    std::string upkeep(const char* task = "check") const {
        return output_of(fmt::format("'{}/translations/upkeep' {} '{}' '{}' 2>&1; echo exit $?", LCMQA_SOURCE_DIR, task,
                                     LCMQA_CATALOGUE_TOOL, folder.path().string()));
    }

    static constexpr const char* source = "db/lots.cpp";
    static constexpr const char* catalogue = "translations/zh_CN/db.po";
    static constexpr const char* window_source = "app/gui/page.cpp";
    static constexpr const char* window_words = "translations/window_zh_CN.ts";
    ScratchFolder folder;
};

BOOST_FIXTURE_TEST_SUITE(translation_upkeep, SmallCheckout)

BOOST_AUTO_TEST_CASE(a_message_with_no_translation_fails) {
    BOOST_TEST(upkeep() == "exit 0\n");
    replace(source, ";", R"(, c = text::say_count("lot.count", "{} lot", "{} lots", n);)");
    BOOST_TEST(upkeep() == "lot.count has no translation: {} lot\nexit 1\n");
    BOOST_TEST(upkeep("update") == "lot.count has no translation: {} lot\nexit 1\n");
    replace(catalogue, "msgstr[0] \"\"", "msgstr[0] \"{} 批\"");
    BOOST_TEST(upkeep("update") == "exit 0\n");
}

BOOST_AUTO_TEST_CASE(a_translation_with_other_fields_fails) {
    replace(catalogue, "{1:.1f} 件", "{1} 件");
    BOOST_TEST(upkeep() == "lot.size has other fields than its translation: {} holds {:.1f} units.\nexit 1\n");
}

BOOST_AUTO_TEST_CASE(a_new_field_in_the_source_fails) {
    replace(source, "units.", "units of {}.");
    BOOST_TEST(contains(upkeep(), "lot.size has other fields"));
}

BOOST_AUTO_TEST_CASE(one_id_with_two_texts_fails) {
    folder.write("app/other.cpp", R"(auto a = say("lot.size", "{} has {:.1f} units.", name, size);)");
    BOOST_TEST(upkeep() == "lot.size has two English texts: {} has {:.1f} units.\nexit 1\n");
}

BOOST_AUTO_TEST_CASE(an_obsolete_entry_fails_until_the_update) {
    folder.write(source, "");
    replace(window_source, "Say::tr(\"Open %1\")", "0");
    BOOST_TEST(upkeep() == "lot.size is obsolete: {} holds {:.1f} units.\nwindow is obsolete: Open %1\nexit 1\n");
    BOOST_TEST(upkeep("update") == "exit 0\n");
}

BOOST_AUTO_TEST_CASE(a_message_that_is_reworded_and_moved_keeps_its_translation) {
    folder.write(source, "");
    folder.write("app/lots.cpp", R"(auto a = say("lot.size", "Size of {}: {:.1f}", name, size);)");
    BOOST_TEST(upkeep("update") == "exit 0\n");
    BOOST_TEST(contains(text::read_bytes(folder.file("translations/zh_CN/app.po"), text::mebibyte),
                        "msgid \"Size of {}: {:.1f}\"\nmsgstr \"{1:.1f} 件：{0}\""));
}

BOOST_AUTO_TEST_CASE(a_new_word_of_the_window_fails) {
    replace(window_source, "auto b", "auto c = Say::tr(\"Close\");\nauto b");
    BOOST_TEST(upkeep() == "window has no translation: Close\nexit 1\n");
}

BOOST_AUTO_TEST_CASE(a_word_of_the_window_with_other_fields_fails) {
    replace(window_words, "打开 %1", "打开 %2");
    BOOST_TEST(upkeep() == "window has other fields than its translation: Open %1\nexit 1\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing
