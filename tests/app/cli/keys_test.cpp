#include "tests/support/command_line.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

namespace lcmqa::testing {

BOOST_AUTO_TEST_SUITE(reference_of_keys)

BOOST_AUTO_TEST_CASE(the_page_in_the_docs_is_what_the_command_prints) {
    const bool is_fresh = lcmqa_with({"keys"}).out == text::read_text(LCMQA_SOURCE_DIR "/docs/keys.md", text::mebibyte);
    BOOST_TEST(is_fresh, "docs/keys.md is stale. Run: build/bin/lcmqa keys > docs/keys.md");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
