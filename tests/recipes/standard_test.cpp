#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"
#include "recipes/words/requirements.hpp"
#include "recipes/words/rule_words.hpp"
#include "tests/support/edited_file.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>

using namespace lcmqa;
using namespace lcmqa::recipes;
using namespace lcmqa::testing;

namespace {

/// Edits a shipped recipe, and expects a refusal that names the file, the edited line and the cause.
void expect_refusal(SourceFile RecipeText::*which, const std::string& from, const std::string& to,
                    const std::string& cause) {
    RecipeText source = load_module("PE12832LRF").source;
    expect_edit_refused(source.*which, from, to, cause, [&] { read_module(source); });
}

std::string sampling_of(const std::string& module, const std::string& profile = {}) {
    return describe(load_module(module, profile).standard.sampling).english();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(standards)

BOOST_AUTO_TEST_CASE(each_vendor_samples_as_its_specification_says) {
    BOOST_TEST(sampling_of("PE12832LRF") == "MIL-STD-105E, level II; AQL major 0.40, minor 1.5");
    BOOST_TEST(sampling_of("BTG-12832BI") == "ISO 2859-1, level II; AQL major 0.65, minor 2.5, total 2.5");
    BOOST_TEST(sampling_of("PV03501TYD54C") == "MIL-STD-105E, level II; AQL major 0.65, minor 2.5, total 2.5");
    BOOST_TEST(sampling_of("YB-TG240240C02B") == "MIL-STD-105E, level II; AQL major 0.65, minor 2.5, total 2.5");
    BOOST_TEST(sampling_of("YB-TG240240C02B", "iqc") == "MIL-STD-105E, level II; AQL major 0.65, minor 1.5");
    BOOST_TEST(sampling_of("ABG128064A23") == "ISO 2859-1, level II; AQL major 0.40, minor 1.5");
    BOOST_TEST(sampling_of("ABG128064A23", "non-consumer") == "ISO 2859-1, level II; AQL major 0.40, minor 1.0");
    BOOST_TEST(sampling_of("ABG128064A23", "industrial") == "ISO 2859-1, level II; AQL major 0.25, minor 0.65");
    BOOST_TEST(sampling_of("abg128064a23", "Automotive") == "ISO 2859-1, level II; AQL major 0.15, minor 0.40");
}

BOOST_AUTO_TEST_CASE(an_unknown_recipe_or_profile_is_refused_with_the_choices) {
    BOOST_TEST(contains(refusal_of([] { load_module("PE12832"); }), "PE12832LRF"));
    BOOST_TEST(contains(refusal_of([] { load_module("ABG128064A23", "medical"); }), "industrial or automotive"));
}

BOOST_AUTO_TEST_CASE(a_slip_in_a_standard_is_refused_with_file_line_and_cause) {
    const auto standard = &RecipeText::standard;
    expect_refusal(standard, "total = 4", "totl = 4", "'totl'");
    expect_refusal(standard, "total = 4", "total = -1", "total");
    expect_refusal(standard, "total = 4", "total = = 4", "");
    expect_refusal(standard, "diameter_mm = 0.10", "diameter_mm = nan", "diameter_mm");
    expect_refusal(standard, "diameter_mm = 0.10", "diameter_mm = \"0.10\"", "number");
    expect_refusal(standard, "diameter_mm = 0.20, allowed = 3", "diameter_mm = 0.35, allowed = 3", "small to large");
    expect_refusal(standard, "major = 0.4", "major = 0.5", "not a preferred AQL");
    expect_refusal(standard, "kinds = [\"spot\"]", "kinds = [\"blob\"]", "'blob'");
    expect_refusal(standard, "kinds = [\"spot\"]", "kinds = [\"lit_spot\"]", "already has the table");
    expect_refusal(standard, "format = 1", "format = 2", "newer");
}

BOOST_AUTO_TEST_CASE(a_slip_in_the_geometry_is_refused_with_file_line_and_cause) {
    expect_refusal(&RecipeText::module, "dot_mm = [0.19,", "dot_mm = [0.29,", "larger than the pitch");
    expect_refusal(&RecipeText::module, "active_mm = [26.86,", "active_mm = [28.86,", "26.86");
    expect_refusal(&RecipeText::module, "viewing_mm = [32.0,", "viewing_mm = [23.0,", "smaller than the active area");
}

BOOST_AUTO_TEST_CASE(a_kind_without_a_table_is_refused_rather_than_passed) {
    RecipeText source = load_module("PE12832LRF").source;
    const std::string kind = "\"no_display\"";
    source.standard.content.replace(source.standard.content.find(kind), kind.size(), "\"mura\"");
    BOOST_TEST(contains(refusal_of([&] { read_module(source); }), "judges no_display"));
}

BOOST_AUTO_TEST_CASE(a_copy_of_a_recipe_uses_the_standard_beside_it_or_else_the_shipped_one) {
    RecipeText source = load_module("PE12832LRF").source;
    const ScratchFolder folder;
    const std::string copy = folder.write("我的 copy.toml", source.module.content);
    BOOST_TEST(sampling_of(copy) == sampling_of("PE12832LRF"));
    const std::string level = "\"II\"";
    folder.write(source.standard.name,
                 source.standard.content.replace(source.standard.content.find(level), level.size(), "\"S4\""));
    BOOST_TEST(contains(sampling_of(copy), "level S4"));
}

BOOST_AUTO_TEST_CASE(every_requirement_has_a_clause_and_an_assumption_marks_its_own_rule_alone) {
    for (const std::string& name : shipped_module_names())
        for (const Requirement& each : requirements(load_module(name)))
            BOOST_TEST(!each.citation.clause.empty(), name << ": " << each.name);

    std::vector<std::string> bubble;
    for (const Requirement& each : requirements(load_module("PE12832LRF")))
        if (each.name == "Polarizer bubble")
            bubble.push_back(each.words.english() + " | " + describe(each.citation).english());
    BOOST_TEST(bubble ==
                   (std::vector<std::string>{
                       "Φ ≤ 0.2 mm: free; Φ ≤ 0.5 mm: 3 allowed; Φ ≤ 1 mm: 2 allowed; 4 in all | clause 3.2 item 06",
                       "at most 2 in any circle 3 mm across | clause 3.2 item 06, assumed"}),
               boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()
