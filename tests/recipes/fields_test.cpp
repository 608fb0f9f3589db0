#include "recipes/schema/fields.hpp"
#include "recipes/schema/reference_page.hpp"
#include "recipes/supplies.hpp"
#include "tests/support/testing.hpp"

namespace lcmqa::testing {
namespace {

using namespace recipes;

struct Tap {
    Rail rail = Rail::vdd;
    double ohm = 2;
    std::optional<int> leds;
};

Fields tap_fields(Tap& it) {
    return {field("rail", it.rail, as_is("Rail")).among<Rail>({Rail::vdd, Rail::backlight}),
            field("ohm", it.ohm, as_is("Shunt")).in("Ω").within(1, 10).optional().help(as_is("In series")),
            field("leds", it.leds, as_is("LEDs")).within(1, 8).required().when("rail", spelt(Rail::backlight))};
}

Fields harness_fields(std::vector<Tap>& taps) {
    return table("tap", taps, as_is("Taps"), tap_fields);
}

std::vector<Tap> taps_in(const std::string& toml) {
    std::vector<Tap> taps;
    read_fields(TomlNode::parse({"h.toml", toml}), harness_fields(taps));
    return taps;
}

/// The message, and the path that a form is given.
std::string mistake_in_taps(const std::string& toml) {
    try {
        taps_in(toml);
    } catch (const MistakeError& error) {
        return error.what() + (" @" + error.mistake.path);
    }
    return "(nothing was refused)";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(field_tables)

BOOST_AUTO_TEST_CASE(a_row_fills_its_member_or_leaves_its_default) {
    const std::vector<Tap> taps = taps_in("tap = [{ rail = 'vdd' }, { rail = 'backlight', OHM = 7.5, leds = 3 }]");
    BOOST_TEST_REQUIRE(taps.size() == 2U);
    BOOST_TEST((taps[0].ohm == 2 && !taps[0].leds));
    BOOST_TEST((taps[1].ohm == 7.5 && taps[1].leds == 3));
}

BOOST_AUTO_TEST_CASE(a_mistake_has_its_file_line_cause_and_path) {
    BOOST_TEST(mistake_in_taps("tap = []") == "h.toml:1: 'tap' is empty @tap");
    BOOST_TEST(mistake_in_taps("[[tap]]\nrail = 'vdd'\nohm = 11") ==
               "h.toml:3: 'ohm' is 11, but must be from 1 to 10 @tap.0.ohm");
    BOOST_TEST(mistake_in_taps("[[tap]]\nrail = 'vdd'\nleds = 3") ==
               "h.toml:3: unknown key 'leds' in 'tap', which takes rail or ohm @tap.0.leds");
    BOOST_TEST(mistake_in_taps("[[tap]]\nrail = 'vdd'\n[[tap]]\nrail = 'backlight'") ==
               "h.toml:3: 'tap' needs the key 'leds' @tap.1.leds");
    BOOST_TEST(mistake_in_taps("[[tap]]\nleds = 3\nrail = 'vddio'") ==
               "h.toml:3: 'rail': 'vddio' is not one of VDD or backlight @tap.0.rail");
}

BOOST_AUTO_TEST_CASE(the_reference_says_what_the_rows_say) {
    std::vector<Tap> blank;
    const std::string page = reference_page({{.label = as_is("Harness"), .keys = keys_of(harness_fields(blank))}});
    BOOST_TEST(contains(page, "### `[[tap]]`\n\nTaps (required)."));
    BOOST_TEST(contains(page,
                        "| `rail` | `VDD` or `backlight` | required | Rail |\n"
                        "| `ohm` | number from 1 to 10, in Ω | `2` | Shunt. In series |\n"
                        "| `leds` | whole number from 1 to 8 | required | LEDs. Only if `rail` is `backlight` |"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
