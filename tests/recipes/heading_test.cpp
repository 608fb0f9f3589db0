#include "inspection/own_steps.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"
#include "tests/support/edited_file.hpp"

#include <set>

using namespace lcmqa;
using namespace lcmqa::recipes;
using namespace lcmqa::testing;

namespace {

std::vector<std::string> ids_in(const Module& module) {
    std::vector<std::string> ids;
    const auto add = [&](const auto& items) {
        for (const auto& item : items)
            ids.push_back(item.heading.id);
    };
    add(module.plan.steps);
    add(module.standard.tables);
    add(module.standard.groups);
    add(module.standard.checklist);
    return ids;
}

RecipeText with_line_replaced(const std::string& from, const std::string& to) {
    RecipeText source = load_module("PE12832LRF").source;
    source.module.content.replace(source.module.content.find(from), from.size(), to);
    return source;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(ids)

BOOST_AUTO_TEST_CASE(no_two_names_give_one_id) {
    const std::vector<std::string> names{"Vop",  "vop",   "VOP",  "vOP",  "A b", "A_b", "A-b",  "A  b", "A~_b", "A~ b",
                                         "A, b", "A (b)", "电流", "电压", "Ток", "ток", "+5 V", "-5 V", "?",    "!"};
    std::set<std::string> ids;
    for (const std::string& name : names)
        ids.insert(id_from_name(name));
    BOOST_TEST(ids.size() == names.size());
    BOOST_TEST(id_from_name("Supply current") == "supply_current");
}

BOOST_AUTO_TEST_CASE(the_shipped_recipes_keep_the_ids_that_their_released_names_give) {
    const std::string released = LCMQA_SOURCE_DIR "/tests/released/90c72d8/recipes/";
    for (const std::string name : {"ABG128064A23", "BTG-12832BI", "PE12832LRF", "PV03501TYD54C", "YB-TG240240C02B"}) {
        const Module old = load_module(released + name + ".toml");
        for (const Profile& profile : old.standard.profiles) {
            const std::vector<std::string> now = ids_in(load_module(name, profile.name));
            for (const std::string& id : ids_in(load_module(released + name + ".toml", profile.name)))
                BOOST_TEST(std::ranges::count(now, id) == 1, name + ": " + id);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_step_without_an_id_takes_that_of_its_first_name) {
    const Module module = read_module(with_line_replaced("id = \"supply_current\"\nname = \"Supply current\"",
                                                         "name = 'IDD'\nformer_names = ['Supply current', 'Drain']"));
    const Step* step = find_by_id(module.plan.steps, "supply_current");
    BOOST_REQUIRE(step);
    for (const char* words : {"idd", "supply_current", "SUPPLY CURRENT", "Drain"})
        BOOST_TEST(find_named(module.plan.steps, words) == step);
    BOOST_TEST(!find_named(module.plan.steps, "Supply"));
}

BOOST_AUTO_TEST_CASE(a_present_name_wins_over_another_steps_former_one) {
    const Module module =
        read_module(with_line_replaced("name = \"Shorts\"", "name = 'Shorts'\nformer_names = ['Picture']"));
    BOOST_TEST(find_named(module.plan.steps, "PICTURE")->is_picture());
}

BOOST_AUTO_TEST_CASE(a_present_name_wins_over_another_steps_id) {
    RecipeText source = with_line_replaced("name = \"Shorts\"", "name = 'No short'");
    const std::string old_name = "name = \"Supply current\"";
    source.module.content.replace(source.module.content.find(old_name), old_name.size(), "name = 'shorts'");
    const Module module = read_module(source);
    BOOST_TEST(find_named(module.plan.steps, "shorts")->heading.id == "supply_current");
}

BOOST_AUTO_TEST_CASE(no_recipe_gets_the_id_of_one_of_the_stations_own_steps) {
    using namespace inspection::own_step;
    for (const RuleHeading& own : {bench(), lid(), power_down({}), checklist(), lot_checklist(), interruption()}) {
        RecipeText source = load_module("PE12832LRF").source;
        expect_edit_refused(source.module, "id = \"supply_current\"", "id = '" + own.id + "'",
                            "the station's own steps", [&] { read_module(source); });
        const Module named_so = read_module(with_line_replaced("id = \"supply_current\"\nname = \"Supply current\"",
                                                               "name = '" + own.name.english() + "'"));
        BOOST_TEST(!find_by_id(named_so.plan.steps, own.id), own.id);
    }
}

BOOST_AUTO_TEST_CASE(an_id_that_is_taken_is_refused) {
    RecipeText source = load_module("PE12832LRF").source;
    expect_edit_refused(source.module, "id = \"supply_current\"", "id = 'shorts'", "'Shorts' already has the id",
                        [&] { read_module(source); });
}

BOOST_AUTO_TEST_SUITE_END()
