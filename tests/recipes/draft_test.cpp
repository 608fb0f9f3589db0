#include "recipes/catalogue.hpp"
#include "recipes/draft.hpp"
#include "recipes/schema/differences.hpp"
#include "recipes/words/requirements.hpp"
#include "tests/support/testing.hpp"

namespace lcmqa::testing {

using recipes::Document;

BOOST_AUTO_TEST_SUITE(drafts)

BOOST_AUTO_TEST_CASE(every_shipped_recipe_survives_a_save_and_a_load) {
    const auto in_words = [](const recipes::Module& module) {
        std::string words;
        for (const recipes::Requirement& each : requirements(module))
            words += text::lines({each.name, each.words, each.citation.clause, each.citation.assumed}).english();
        return words;
    };
    for (const std::string& name : recipes::shipped_module_names()) {
        const recipes::Module shipped = recipes::load_module(name);
        const Document draft = recipes::draft_of(shipped.source);
        BOOST_TEST(in_words(std::get<recipes::Module>(recipes::read_draft(draft))) == in_words(shipped));
        BOOST_TEST(differences(draft, recipes::draft_of(recipes::text_of(draft))).empty());
    }
}

BOOST_AUTO_TEST_CASE(typed_text_stays_text) {
    const std::string typed = "液晶 \"x\" \\ '\n[panel] # no";
    Document draft = recipes::draft_of(recipes::load_module("PE12832LRF").source);
    draft.set("module.vendor", Document::of_text(typed));
    BOOST_TEST(std::get<recipes::Module>(recipes::read_draft(draft)).vendor == typed);
}

BOOST_AUTO_TEST_CASE(a_mistake_is_traced_to_its_key_and_a_difference_to_its_name) {
    const Document shipped = recipes::draft_of(recipes::load_module("PE12832LRF").source);
    Document draft = shipped;
    draft.set("standard.table.1.rows.1.diameter_mm", Document::of_number(0.15));
    BOOST_TEST(std::get<recipes::Mistake>(recipes::read_draft(draft)).path == "standard.table.1.rows.1");
    draft.set("module.step.6.min", Document::of_number(6));
    BOOST_TEST(std::get<recipes::Mistake>(recipes::read_draft(draft)).path == "module.step.6.min");
    draft.remove("module.step.3");
    const std::vector<Message> lines = differences(shipped, draft);
    BOOST_TEST_REQUIRE(lines.size() == 3U);
    BOOST_TEST(lines[0].english().starts_with("module: step 'Status': removed"));
    BOOST_TEST(lines[1] == "module: step 'Vop (V0)': min: 5 → 6");
    BOOST_TEST(lines[2] == "standard: table 'Round, display off': rows 2: diameter_mm: 0.3 → 0.15");
}

BOOST_AUTO_TEST_CASE(a_renamed_table_without_an_id_keeps_its_history_and_its_group) {
    Document shipped = recipes::draft_of(recipes::load_module("PE12832LRF").source);
    shipped.remove("standard.table.2.id");
    Document draft = shipped;
    for (const char* name : {"Scratch", "Scratch or fibre"}) {
        const Document before = *draft.find("standard.table.2");
        Document entry = before;
        entry.set("name", Document::of_text(name));
        note_former_name(entry, before);
        draft.set("standard.table.2", entry);
    }
    const recipes::Standard standard = std::get<recipes::Module>(recipes::read_draft(draft)).standard;
    BOOST_TEST(standard.tables.at(2).heading.id == "line");
    BOOST_TEST(standard.groups.at(0).tables.back() == 2U);
    BOOST_TEST(text::lines(differences(shipped, draft)).english() ==
               "standard: table 'Scratch or fibre': name: \"Line\" → \"Scratch or fibre\"\n"
               "standard: table 'Scratch or fibre': former_names: added [\"Line\", \"Scratch\"]");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
