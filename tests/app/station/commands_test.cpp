#include "app/cli/bench/terminal_operator.hpp"
#include "db/database.hpp"
#include "db/lots.hpp"
#include "db/runs.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

using namespace lcmqa;
using namespace lcmqa::testing;

namespace {

using Words = std::vector<std::string>;

struct Station : ScratchFolder {
    Station() { lcmqa_with({"lot", "open", "L1", "--db", database, "--recipe", "PE12832LRF", "--size", "20"}); }

    Outcome run(const std::string& serial, const Words& more, const std::string& bench = "sim") const {
        Words words{"run",  "--db",    database, "--lot",          "L1",    "--serial",
                    serial, "--bench", bench,    "--no-checklist", "--json"};
        words.insert(words.end(), more.begin(), more.end());
        return lcmqa_with(words);
    }

    db::LotRecord record() const { return db::lot_record(db::Database(database), "L1"); }

    /// What one of sigrok's decoders reads in a trace: the last word of each of its lines.
    std::string decode(const std::string& trace, const std::string& decoder, const std::string& annotations) const {
        const std::string command = "sigrok-cli -I vcd:compress=200 -i '" + trace + "' -P " + decoder + " -A " +
                                    annotations + " > '" + file("decoded") + "'";
        BOOST_REQUIRE(std::system(command.c_str()) == 0);
        const std::string lines = text::read_bytes(file("decoded"), 64 * text::mebibyte);
        std::string words;
        for (const std::string_view line : text::split(lines, '\n'))
            if (!line.empty())
                words += std::string(line.substr(line.rfind(' ') + 1)) + " ";
        return words;
    }

    std::string database = file("station.db");
};

/// An operator at a terminal who types these lines.
struct Typist : ScratchFolder {
    explicit Typist(const std::string& lines) : input(open(write("typed", lines).c_str(), O_RDONLY)) {}
    ~Typist() { close(input); }

    int input;
    std::ostringstream prompts;
    cli::TerminalOperator person{input, prompts, {}};
};

BOOST_FIXTURE_TEST_SUITE(bench_commands, Station)

BOOST_AUTO_TEST_CASE(a_run_is_stored_as_it_is_told_and_marked_as_simulated) {
    const Outcome outcome = run(" 007 ", {"--sim-fault", "spot", "--operator", "Night shift"});
    BOOST_TEST(outcome.exit_code == 1);
    BOOST_TEST(outcome.json()["class"] == "minor");
    BOOST_TEST(outcome.json()["defects"][0]["kind"] == "spot");
    BOOST_TEST(outcome.json()["simulated"] == true);

    const db::Run stored = record().runs.at(0);
    BOOST_TEST(stored.serial == "007");
    BOOST_TEST(stored.operator_name == "Night shift");
    BOOST_TEST((stored.bench.simulated && stored.checklist_left_out && !stored.aborted));
    BOOST_TEST(stored.result.steps.size() == outcome.json()["steps"].size());
    const db::Evidence evidence = db::evidence_of(db::Database(database), stored.id);
    BOOST_TEST(!evidence.picture.empty());
    BOOST_TEST(evidence.traces.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_bad_request_is_refused_before_power_and_changes_nothing) {
    const std::string by_hand = LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml";
    const auto expect_refused = [&](const Outcome& outcome, const std::string& cause) {
        BOOST_TEST(outcome.exit_code == 2);
        BOOST_TEST(contains(outcome.errors, cause));
    };
    expect_refused(run(" ", {"--trace", file("bus.vcd")}), "The serial is blank");
    expect_refused(run("1", {"--sim-fault", "gremlin"}), "'gremlin' is not one of");
    expect_refused(run("1", {"--bus", "spi-4", "--trace", file("bus.vcd")}), "it offers 8080 or 6800");
    expect_refused(run("1", {"--trace", database}), "must end in .vcd");
    expect_refused(run("1", {"--trace", file("no/bus.vcd")}), "cannot be written");
    expect_refused(run("1", {}, file("none.toml")), "none.toml");
    expect_refused(run("1", {"--sim-fault", "spot"}, by_hand), "only on the simulated bench");
    expect_refused(lcmqa_with({"bench", "show", "red", "--bench", "sim", "--recipe", "PE12832LRF"}),
                   "cannot show the 'red'");
    expect_refused(lcmqa_with({"bench", "show", "locate", "--bench", by_hand, "--recipe", "PE12832LRF"}),
                   "has no adapter");
    BOOST_TEST(record().runs.empty());
    BOOST_TEST(!std::filesystem::exists(file("bus.vcd")));
}

BOOST_AUTO_TEST_CASE(bench_show_holds_a_pattern_and_reads_the_meters) {
    const Outcome outcome = lcmqa_with({"bench", "show", "stripes", "--bench", "sim", "--recipe", "PE12832LRF", "--bus",
                                        "6800", "--out", file("seen.png"), "--json"});
    BOOST_TEST(outcome.exit_code == 0);
    BOOST_TEST(contains(outcome.json()["readings"].back(), "V0: 5.21"));
    BOOST_TEST(text::read_bytes(file("seen.png"), 64 * text::mebibyte).starts_with("\x89PNG"));
    BOOST_TEST(lcmqa_with({"bench", "check", "--bench", "sim"}).exit_code == 0);
}

BOOST_AUTO_TEST_CASE(sigrok_reads_the_trace_back_to_the_bytes_meant) {
    const std::string trace = file("bus.vcd");
    BOOST_REQUIRE(lcmqa_with({"bench", "show", "locate", "--bench", "sim", "--recipe", "BTG-12832BI", "--trace", trace})
                      .exit_code == 0);

    // From the command table: bias, directions, normal display, line 0, ratio 4.0, EV 48, the three power circuits.
    const std::string spi = decode(trace, "spi:clk=sclk:mosi=sdo:cs=cs1", "spi=mosi-data");
    BOOST_TEST(spi.starts_with("A2 A1 C0 A6 A4 40 22 81 30 2C 2E 2F B0 10 04 00 00 "), spi.substr(0, 80));
    // Display on; then page 0 from column 4: the square of 8 dots, and the top border. Last comes power save.
    BOOST_TEST(contains(spi, "AF B0 10 04 FF FF FF FF FF FF FF FF 01 01 "));
    BOOST_TEST(spi.ends_with("80 80 FF AE A5 "));
    BOOST_TEST(spi.size() / 3 == 12U + 2 * 4 * (3 + 128) + 1 + 2);

    const std::string i2c =
        decode(trace, "i2c:scl=scl:sda=sda", "i2c=address-read:address-write:data-read:data-write:nack");
    BOOST_TEST(i2c.starts_with("Write 20 02 FF FF Write 20 06 F0 FF "), i2c.substr(0, 120));
    BOOST_TEST(contains(i2c, "Write 40 3E Read 40 54 49 NACK Write 40 3F Read 40 22 81 NACK Write 40 00 80 00 "));
    BOOST_TEST(contains(i2c, "Write 48 01 C3 E3 Read 48 C3 E3 NACK "));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(terminal)

BOOST_AUTO_TEST_CASE(a_line_that_is_no_answer_is_asked_again_and_an_empty_one_is_no_answer) {
    Typist typist("maybe\nY\n1,250\nnan\n０,０８\n\nno");
    BOOST_TEST((typist.person.ask_yes_or_no(as_is("Lit?")) == true));
    BOOST_TEST(typist.person.ask_value(as_is("Current"), {recipes::Unit::milliampere}).value().value == 0.08);
    BOOST_TEST(!typist.person.ask_yes_or_no(as_is("Even?")).has_value());
    BOOST_TEST((typist.person.ask_yes_or_no(as_is("Whole?")) == false));
    BOOST_TEST(!typist.person.ask_count(as_is("How many?")).has_value());
    BOOST_TEST(contains(typist.prompts.str(), "'1,250' was not taken"));
}

BOOST_AUTO_TEST_CASE(checklist_items_are_given_by_number_and_marks_by_size) {
    const recipes::Module module = recipes::load_module("YB-TG240240C02B");
    Typist typist("99\n4, outline, 4\n1 0.2\n1 0.2 0.1 short\nend\nnone\nend\npinhole 1 1 0.1 0.1\nspot 3.5 2.5 0.17 "
                  "0.21\ndark_dot 240 0 G\ndark_dot 7 9 g\nend\n");
    const auto checklist = [&] {
        return typist.person.ask_checklist(module.standard.checklist, module.standard.checklist.size(), module.glass);
    };
    const auto [faults, is_whole] = checklist();
    BOOST_TEST(!is_whole, "a pipe's line that could not be read may have been another chip");
    BOOST_REQUIRE(faults.size() == 2U);
    BOOST_TEST(faults.at(0).empty());
    BOOST_TEST(faults.at(3).at(0).y_mm == 0.2);
    BOOST_TEST(!faults.at(3).at(0).on_long_side);
    BOOST_TEST(checklist().is_whole);
    BOOST_TEST(!typist.person.ask_defects(module).is_whole, "marks were seen, and none was given");
    const auto defects = typist.person.ask_defects(module).marks;
    BOOST_REQUIRE(defects.size() == 2U);
    BOOST_TEST(defects[0].size->length_mm == 0.21);
    BOOST_TEST(describe_place(defects[1]) == "row 7, column 9 G");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
