#include "tests/app/station/by_hand.hpp"

namespace lcmqa::testing::typed {
namespace {

using nlohmann::json;

}  // namespace

BOOST_FIXTURE_TEST_SUITE(typed_input, ByHand)

BOOST_AUTO_TEST_CASE(a_reading_that_cannot_be_true_neither_passes_nor_fails) {
    open("500");
    int serial = 0;
    for (const auto& [step, typed] : {std::pair("Supply current", "-0.31"),
                                      {"Supply current", "0.000"},
                                      {"Supply current", "OL"},
                                      {"Supply current", "0.12 V"},
                                      {"Vop (V0)", "-5.2"},
                                      {"Uniformity", "850"},
                                      {"Uniformity", "0.9"},
                                      {"Contrast", "0.5"},
                                      {"Rise time", "0.08"},
                                      {"Supply current", "<1"}}) {
        const json run = test(std::to_string(++serial), {{step, {typed}}});
        BOOST_TEST(run["exit"] == 3, step << " " << typed);
        for (const json& each : run["steps"])
            BOOST_TEST((each["name"] != step || !each.contains("value")), step << " " << typed);
    }
    BOOST_TEST(warns(test("swapped", {{"Supply current", {"-0.31"}}}), "leads may be swapped"));
    BOOST_TEST(test("again", {{"Supply current", {"OL", "120 µA"}}})["exit"] == 0);
}

BOOST_AUTO_TEST_CASE(no_answer_that_speaks_against_a_unit_is_dropped) {
    open("500");
    BOOST_TEST(test("1", {{"Supply current", {"0.08", "0.3"}}})["exit"] == 3);
    BOOST_TEST(test("2", {{"Checklist", {"none", "Right part"}}})["class"] == "major");
    BOOST_TEST(test("3", {{"Checklist", {"Chip at a corner", "1 0.2 0.1", "Right part"}}})["class"] == "major");
    BOOST_TEST(test("4", {{"Checklist", {"Chip at a corner", "1 0.2 0.1", "9x5x0.5mm", "end"}}})["exit"] == 1);
    BOOST_TEST(test("5", {{"Checklist", {"Chip at a corner", "1 0.2 0.1", "large", "end"}}})["exit"] == 3);
    BOOST_TEST(test("6", {{"Checklist", {"Chip at a corner", "large", "end"}}})["exit"] == 3);
    BOOST_TEST(test("7", {{"Picture", {"yes", "yes", "no", "spot 10 3 2 2"}}})["exit"] == 1);
    const json off_the_glass = test("8", marked("spot 120 3 0.8 0.8"));
    BOOST_TEST(off_the_glass["exit"] == 3);
    BOOST_TEST(warns(off_the_glass, "not on the glass"));
    BOOST_TEST(test("9", marked("spot 10 3 0.05 0.05"))["warnings"].empty());
}

BOOST_AUTO_TEST_CASE(a_label_gives_its_fields_and_odd_names_are_pointed_out) {
    const std::string label = "[)>\x1e"
                              "06\x1d"
                              "1TL\x1dKPO-7\x1dQ36\x1e\x04";
    const json opened =
        ask({"lot", "open", label, "--recipe", "PE12832LRF", "--size", "30", "--supplier", "Power-Tip Co., Ltd."});
    BOOST_TEST(opened["purchase_order"] == "PO-7");
    BOOST_TEST(warns(opened, "much like 'Powertip'"));
    BOOST_TEST(warns(opened, "says 36 units"));
    const json labelled = test("[)>\x1e"
                               "06\x1d"
                               "1PPE12864\x1dS0001\x1e\x04");
    BOOST_TEST(labelled["serial"] == "0001");
    BOOST_TEST(warns(labelled, "names the part 'PE12864'"));
    test("0002");
    BOOST_TEST(warns(test("ààà\""), "unlike the lot's others"));
    BOOST_TEST(test("8.939E+18")["exit"] == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::typed
