#include "tests/app/station/stories/story.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdlib>

namespace lcmqa::testing::stories {
namespace {

unsigned number_from_environment(const char* name, unsigned otherwise) {
    const char* value = std::getenv(name);
    return value ? static_cast<unsigned>(std::stoul(value)) : otherwise;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(stories)

// LCMQA_STORIES says how many, and LCMQA_FIRST_SEED where they begin. --log_level=message shows what happened in them.
BOOST_AUTO_TEST_CASE(every_bench_comes_to_the_models_verdicts_whatever_happens_to_a_lot) {
    constexpr int most_faults = 5;
    const unsigned first = number_from_environment("LCMQA_FIRST_SEED", 1);
    const unsigned count = number_from_environment("LCMQA_STORIES", 300);
    Site site;
    Counts counts;
    int faults = 0;
    for (unsigned seed = first; seed - first < count && faults < most_faults; ++seed)
        if (const auto fault = fault_in_story(seed, site, counts)) {
            BOOST_ERROR("LCMQA_FIRST_SEED=" << seed << " LCMQA_STORIES=1 repeats this story:\n" << *fault);
            ++faults;
        }
    for (const auto& [what, times] : counts)
        BOOST_TEST_MESSAGE(what << ": " << times);
    BOOST_TEST(faults == 0);
}

BOOST_AUTO_TEST_CASE(a_test_that_breaks_off_reopens_nothing_that_was_decided) {
    Site site;
    Counts counts;
    for (const unsigned seed : {100'193, 101'328, 102'232, 104'208, 104'236, 104'887})
        BOOST_TEST(fault_in_story(seed, site, counts).value_or("") == "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::stories
