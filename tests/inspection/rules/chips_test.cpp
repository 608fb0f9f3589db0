#include "inspection/rules/chips.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/testing.hpp"

namespace lcmqa::testing {
namespace {

/// On glass of 40 × 20 mm, with t 0.6, k 0.9, L 3 and m 1.5 mm.
bool allows_chips(const std::string& module, const std::string& item, const std::vector<inspection::GlassChip>& chips) {
    const std::vector<recipes::ChecklistItem> items = recipes::load_module(module).standard.checklist;
    const auto found =
        std::ranges::find(items, item, [](const recipes::ChecklistItem& each) { return each.heading.name.english(); });
    BOOST_REQUIRE(found != items.end());
    return judge_chips(*found, chips, {{40, 20}, 0.6, 0.9, 3, 1.5}).outcome == inspection::StepOutcome::pass;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(glass_chips)

BOOST_AUTO_TEST_CASE(a_shallow_corner_chip_may_reach_the_viewing_area_and_a_deep_one_half_the_seal) {
    const auto allows = [](inspection::GlassChip chip) {
        return allows_chips("PE12832LRF", "Chip at a corner", {chip});
    };
    BOOST_TEST(allows({8, 1.5, 0.3}));
    BOOST_TEST(!allows({8.01, 1.5, 0.3}));
    BOOST_TEST(!allows({4.01, 1, 0.3, false}));
    BOOST_TEST(!allows({8, 1.5, 0.31}));
    BOOST_TEST(allows({8, 0.45, 1.2}));
    BOOST_TEST(!allows({8, 0.46, 1.2}));
    BOOST_TEST(contains(refusal_of([&] { allows({0, 1, 1}); }), "above 0"));
}

BOOST_AUTO_TEST_CASE(yeebo_adds_up_the_lengths_of_chips) {
    BOOST_TEST(allows_chips("YB-TG240240C02B", "Chip on a face", {{2.5, 1, 0.2}, {2.5, 1, 0.2}}));
    BOOST_TEST(!allows_chips("YB-TG240240C02B", "Chip on a face", {{2.5, 1, 0.2}, {2.6, 1, 0.2}}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
