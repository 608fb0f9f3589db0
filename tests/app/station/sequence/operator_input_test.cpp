#include "app/station/lots/scans.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

namespace lcmqa::testing {

BOOST_AUTO_TEST_SUITE(operator_input)

BOOST_AUTO_TEST_CASE(a_scan_loses_its_prefix_and_full_width_digits_and_another_layout_is_caught) {
    recipes::Module module = recipes::load_module("PE12832LRF");
    module.serial_pattern = "A[0-9]{4}";
    const fixtures::BenchFile bench{.scanner_prefix = "]C1", .scanner_suffix = "#"};
    BOOST_TEST(station::scanned_serial("]C1A0072#", bench, module) == "A0072");
    BOOST_TEST(station::scanned_serial("Ａ００７２ ", bench, module) == "A0072");
    // The same keys under a French layout.
    BOOST_TEST(contains(refusal_of([&] { station::scanned_serial("Qààèé", bench, module); }), "keyboard layout"));
    BOOST_TEST(contains(refusal_of([&] { station::scanned_serial("A00721", bench, module); }), "this module's form"));
    BOOST_TEST(contains(refusal_of([&] { station::scanned_serial("]C1#", bench, module); }), "blank"));
}

BOOST_AUTO_TEST_CASE(a_lid_that_starts_the_test_is_waited_for) {
    for (const bool lid_starts : {true, false}) {
        SimulatedTest test("PE12832LRF");
        test.only({"supply_current"}).file.lid_starts = lid_starts;
        test.flaws = {.lid_open_from = fixtures::Duration(0), .lid_shut_from = fixtures::Duration(5000)};
        test.run();
        BOOST_TEST(test.verdict() == (lid_starts ? "pass" : "error"), test.story());
    }
}

BOOST_AUTO_TEST_CASE(a_file_answers_a_bench_by_hand_and_what_it_leaves_out_is_a_review) {
    const ScratchFolder folder;
    lcmqa_with({"lot", "open", "L1", "--db", folder.file("l.db"), "--recipe", "PE12832LRF", "--size", "20"});
    const auto run = [&](const std::string& serial, const std::string& more) {
        text::write_bytes(
            folder.file("answers.csv"),
            "Step;Answer\nShorts;yes\nPower to reset;11\nBacklight lights;yes\nStatus;yes\nRAM and data pins;yes\n"
            "Vop (V0);5.2\nBacklight voltage;2.8\nPicture;yes\nLuminance;10\nUniformity;90\nContrast;2\nFlicker;yes\n"
            "Rise time;80\nFall time;180\nFunction at 2.7 V;yes\nFunction at 3.3 V;yes\n" +
                more);
        return lcmqa_with({"run", "--db", folder.file("l.db"), "--lot", "L1", "--serial", serial, "--bench",
                           std::string(LCMQA_SOURCE_DIR) + "/fixtures/benches/by-hand.toml", "--answers",
                           folder.file("answers.csv")});
    };
    const Outcome good = run("1", "supply current;0,08\nChecklist;none\n");
    BOOST_TEST(good.exit_code == 0, good.out << good.errors);
    BOOST_TEST(run("2", "Checklist;none\n").exit_code == 3);
    BOOST_TEST(contains(run("3", "Supply current;0.2\nChecklist;none\n").out, "FAIL, major"));
    BOOST_TEST(contains(run("4", "Supply current;0.08\nChecklist;Chip on the pads\nChecklist;2 1.6 0.2\n").out,
                        "FAIL, minor"));
    BOOST_TEST(
        contains(run("5", "Suply current;0.08\n").errors, "answers.csv:18: PE12832LRF has no step 'Suply current'"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing
