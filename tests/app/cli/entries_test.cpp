#include "app/cli/command.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

namespace lcmqa::testing {
namespace {

struct Entries : ScratchFolder {
    Outcome judged(const std::string& list) const {
        return lcmqa_with({"judge", write("list", list), "--recipe", "PE12832LRF", "--json"});
    }

    Outcome analysed(const std::string& table, const std::string& tolerance = "60") const {
        return lcmqa_with({"gauge", "analyse", write("gauge.csv", table), "--tolerance", tolerance, "--json"});
    }
};

std::string warnings_in(const Outcome& outcome) {
    return text::joined(outcome.json().at("warnings").get<std::vector<std::string>>(), "\n");
}

const std::string mark_header = "kind,x_mm,y_mm,length_mm,width_mm\n";

// By hand: the variances are 2 for repeatability, 15 for the interaction, and 192 for the parts.
const std::string long_study = "part,operator,value\n1,A,11\n1,A,13\n1,B,7\n1,B,9\n2,A,27\n2,A,29\n2,B,31\n2,B,33\n";

bool is_the_study_by_hand(const Outcome& outcome) {
    const nlohmann::json components = outcome.json().value("components", nlohmann::json());
    return outcome.exit_code == 0 && std::abs(components["gauge"]["variance"].get<double>() - 17) < 1e-9 &&
           std::abs(components["part"]["variance"].get<double>() - 192) < 1e-9;
}

BOOST_FIXTURE_TEST_SUITE(entries, Entries)

BOOST_AUTO_TEST_CASE(an_option_takes_numbers_as_people_type_them) {
    const auto given = [](const char* value) { return cli::Arguments({{"--n", value}, {"--width-mm", value}}); };
    BOOST_TEST(given("１６，５").number("--n") == 16.5);
    BOOST_TEST(given("1.6 cm").number("--width-mm") == 16);
    BOOST_TEST(contains(refusal_of([&] { given("16 mA").number("--width-mm"); }), "--width-mm: '16 mA' is a current"));
    for (const char* typed : {"１２００", "1,200", "1 200"})
        BOOST_TEST(given(typed).integer("--n", 1, 5000) == 1200);
    for (const char* typed : {"0,2.5,480,133", "０，2.5， 480，133", "0; 2,5; 480; 133", "(0,2.5) (480,133)"})
        BOOST_TEST(given(typed).numbers("--n", 4) == std::vector({0.0, 2.5, 480.0, 133.0}), typed);
    for (const char* typed : {"0,2,5,480,133", "0,,2,480,133", "0,2,480"})
        BOOST_TEST(contains(refusal_of([&] { given(typed).numbers("--n", 4); }), "is not 4 numbers"));
}

BOOST_AUTO_TEST_CASE(every_answer_has_its_warnings_in_both_forms) {
    BOOST_TEST(lcmqa_with({"recipe", "list", "--json"}).json().at("warnings") == nlohmann::json::array());
    const Outcome outcome = lcmqa_with({"judge", write("a.csv", "kind,by\nno_display,Ann"), "--recipe", "PE12832LRF"});
    BOOST_TEST(contains(outcome.out, "\nWarning: " + file("a.csv") + ": the column 'by' is not used.\n"));
}

BOOST_AUTO_TEST_CASE(a_size_may_have_its_unit_in_the_cell_or_in_the_title) {
    const std::string plain = judged(mark_header + "spot,3.5,2.5,0.45,0.35").out;
    BOOST_TEST(judged(mark_header + "spot,0.35 cm,2.5mm,450 µm,350um").out == plain);
    BOOST_TEST(judged("Kind,X (mm),Y [mm],length_um,Width (µm)\nspot,3.5,2.5,450,0.35 mm").out == plain);
    BOOST_TEST(
        judged(R"({"defects": [{"kind": "spot", "x_mm": 3.5, "y_mm": 2.5, "length_um": 450, "width_um": 350}]})").out ==
        plain);
    BOOST_TEST(contains(judged(mark_header + "spot,1,1,<0.1,0.1").errors, "length_mm '<0.1' is only a bound"));
}

BOOST_AUTO_TEST_CASE(a_misspelt_field_is_pointed_out) {
    BOOST_TEST(contains(judged("kind,x,y,length_mm,width_mm\nspot,1,1,1,1").errors, "If 'x' is meant for it"));
    BOOST_TEST(contains(judged("kind,x_mm,y_mm,lenght_mm,width_mm\nspot,1,1,1,1").errors, "If 'lenght_mm' is meant"));
    const std::string said = warnings_in(judged(R"({"defects": [{"kind": "dust", "x": 1}], "defect": [{}]})"));
    BOOST_TEST(contains(said, "'x' is not used. If it is meant for x_mm"));
    BOOST_TEST(contains(said, "'defect' is not used"));
}

// The viewing area is 32 × 8.9 mm, and the glass 35 × 14.9 mm.
BOOST_AUTO_TEST_CASE(a_defect_cannot_hide_outside_the_viewing_area_or_above_the_header) {
    BOOST_TEST(contains(warnings_in(judged(mark_header + "spot,3.5,-2,1,1")), "outside the viewing area"));
    BOOST_TEST(contains(warnings_in(judged(mark_header + "spot,3.5,25,1,1")),
                        "list:2: the spot at x 3.5, y 25 mm is off the glass"));
    BOOST_TEST(contains(judged("spot,1,1,1,1\n" + mark_header).errors, "list:1: this defect is above the header"));
}

BOOST_AUTO_TEST_CASE(every_usual_shape_of_a_gauge_table_gives_the_same_study) {
    for (const char* table : {"Part,Appraiser,Trial 1,Trial 2\n1,A,11,13\n,B,7,9\n2,a,27,29\n,Ｂ,31,33",
                              "Operator,Trial,Part 1,Part 2\nA,1,11,27\n,2,13,29\nB,1,7,31\n,2,9,33",
                              "Gauge study\noperator;trial;1;2\nA;1;11,000;27\nA;2;13,0;29\nB;1;7;31\nB;2;9;33",
                              "part,A1,A2,B trial 1,B trial 2\n1,11,13,7,9\n2,27,29,31,33",
                              "part,Op 1,Op 2\n1,11,7\n1,13,9\n2,27,31\n2,29,33",
                              "part,operator,T1 (mA),T2 (mA)\n1,A,11,13000 uA\n1,B,7mA,9\n2,A,0.027 A,29\n2,B,31,33"}) {
        BOOST_TEST_REQUIRE(is_the_study_by_hand(analysed(table)), table);
        BOOST_TEST(warnings_in(analysed(table)) == "");
    }
    BOOST_TEST(is_the_study_by_hand(analysed(long_study)));
}

BOOST_AUTO_TEST_CASE(the_averages_of_a_gauge_form_are_no_readings) {
    const Outcome outcome =
        analysed("Appraiser,Trial,1,2,Average\nA,1,11,27,19\n,2,13,29,21\n,Range,2,2,2\nB,1,7,31,19\n,2,9,33,21");
    BOOST_TEST(is_the_study_by_hand(outcome));
    BOOST_TEST(contains(warnings_in(outcome), "gauge.csv:4: the row is a summary"));
    BOOST_TEST(contains(warnings_in(outcome), "'Average' is not used"));
}

BOOST_AUTO_TEST_CASE(gauge_readings_that_are_left_out_are_counted) {
    const Outcome surplus = analysed(long_study + "2,B,99\n");
    BOOST_TEST(is_the_study_by_hand(surplus));
    BOOST_TEST(contains(warnings_in(surplus), "leaves out 1 of 9 readings"));
    BOOST_TEST(contains(warnings_in(surplus), "'B' has 3 readings of part '2'"));
    const Outcome missing = analysed(long_study + "1,A,12\n1,B,8\n2,A,28\n2,B,\n");
    BOOST_TEST(contains(warnings_in(missing), "leaves out 3 of 11 readings"));
    BOOST_TEST(contains(warnings_in(missing), "'B' has 2 readings of part '2'"));
}

BOOST_AUTO_TEST_CASE(a_gauge_table_that_could_be_misread_is_refused) {
    BOOST_TEST(contains(analysed(long_study + "2,B,5 um").errors, "gauge.csv:10: some readings have a unit"));
    BOOST_TEST(contains(analysed(long_study + "2,B,\"1,002\"").errors, "two ways"));
    BOOST_TEST(contains(analysed(long_study + "2,B,OL").errors, "no reading"));
    BOOST_TEST(contains(analysed("prat,operator,1,2\n1,A,1,2\n2,A,3,4").errors, "no column 'part'"));
    BOOST_TEST(contains(analysed("part,value\n1,1\n1,2").errors, "no column 'operator'"));
}

BOOST_AUTO_TEST_CASE(a_tolerance_is_converted_to_the_unit_of_the_readings) {
    const std::string table = "part,operator,1 (um),2 (um)\n1,A,11,13\n1,B,7,9\n2,A,27,29\n2,B,31,33";
    BOOST_TEST(analysed(table, "0.06 mm").json()["components"] == analysed(long_study).json()["components"]);
}

BOOST_AUTO_TEST_CASE(a_bitmap_of_zeros_and_ones_is_dark_where_it_is_zero) {
    std::string photo = "P2 80 80 255\n";
    std::string bitmap = "P2 8 8 255\n";
    const auto is_dark = [](int row, int col) { return (row * 3 + col * col) % 5 < 2; };
    for (int i = 0; i < 80 * 80; ++i)
        photo += is_dark(i / 800, i % 80 / 10) ? "60 " : "190 ";
    for (int i = 0; i < 8 * 8; ++i)
        bitmap += is_dark(i / 8, i % 8) ? "0 " : "1 ";
    const Outcome outcome = lcmqa_with({"photo", write("photo.pgm", photo), "--expect", write("dots.pgm", bitmap),
                                        "--corners", "0,0,80,0,80,80,0,80", "--json"});
    BOOST_TEST(outcome.json().at("wrong_dots") == nlohmann::json::array());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing
