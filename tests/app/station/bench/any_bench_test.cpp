#include "app/station/bench/bench_choice.hpp"
#include "fixtures/sim/board.hpp"
#include "tests/app/station/simulated_test.hpp"
#include "tests/support/defects.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::Line;
using inspection::StepOutcome;
using recipes::Rail;

namespace {

struct ByHand : SimulatedTest {
    ByHand() : SimulatedTest("PE12832LRF") {
        file = station::load_bench(LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml");
        person.agrees = true;
        person.values = {
            {"Power to reset", 10}, {"Supply current", 0.09}, {"Vop (V0)", 5.25}, {"Backlight voltage", 2.9},
            {"Luminance", 9},       {"Uniformity", 80},       {"Contrast", 2},    {"Rise time", 90},
            {"Fall time", 190}};
    }
};

BOOST_AUTO_TEST_SUITE(any_bench)

BOOST_FIXTURE_TEST_CASE(a_loupe_and_a_multimeter_are_a_bench, ByHand) {
    run();
    BOOST_TEST(verdict() == "pass", story());
    BOOST_TEST(step("Supply current").measurement->typed);
    BOOST_TEST(contains(text::joined(person.questions, "\n"), "With VDD at 3 V and the 'stripes' pattern"));
    BOOST_TEST(contains(text::joined(person.questions, "\n"), "with VDD at 2.7 V"));

    person.values["Supply current"] = 0.16;
    run();
    BOOST_TEST(verdict() == "fail major");
}

BOOST_FIXTURE_TEST_CASE(whatever_nobody_answers_is_for_review, ByHand) {
    person.values.erase("Vop (V0)");
    run();
    BOOST_TEST(verdict() == "review");

    person = {};
    for (const inspection::StepResult& each : run().steps)
        BOOST_TEST(each.outcome == (each.name == "Checklist" ? StepOutcome::waived : StepOutcome::review), each.name);
}

BOOST_FIXTURE_TEST_CASE(a_value_that_is_no_number_is_an_error, ByHand) {
    person.values["Vop (V0)"] = std::numeric_limits<double>::quiet_NaN();
    run();
    BOOST_TEST(verdict() == "error");
}

BOOST_FIXTURE_TEST_CASE(marks_measured_with_a_loupe_are_judged_by_the_vendors_table, ByHand) {
    person.denies = "With the module off";
    run();
    BOOST_TEST(verdict() == "review");
    person.defects = {{spot(5, 3, 0.30)}};
    run();
    BOOST_TEST(verdict() == "pass");
    person.defects = {{spot(5, 3, 0.31)}};
    run();
    BOOST_TEST(verdict() == "fail minor");
    person.denies = "every dot";
    run();
    BOOST_TEST(verdict() == "fail major");
}

BOOST_FIXTURE_TEST_CASE(a_waiver_leaves_a_step_out_and_says_who_allowed_it, ByHand) {
    person.values.erase("Power to reset");
    file.waivers = {{&recipes::step_kind("timing"), "BTG-12832BI", "QA", "No oscilloscope."}};
    run();
    BOOST_TEST(verdict() == "review");
    file.waivers[0].module.clear();
    run();
    BOOST_TEST(verdict() == "pass");
    BOOST_TEST(step("Power to reset").message == "Waived on this bench by QA: No oscilloscope.");
}

BOOST_FIXTURE_TEST_CASE(qualification_values_are_typed_and_only_when_asked_for, ByHand) {
    run();
    BOOST_CHECK_THROW(step("LED reverse current"), std::out_of_range);
    options.with_qualification = true;
    person.values.insert({{"Output high level", 2.9}, {"Output low level", 0.1}, {"LED reverse current", 101}});
    run();
    BOOST_TEST(step("Output high level").outcome == StepOutcome::pass);
    BOOST_TEST(step("LED reverse current").outcome == StepOutcome::fail);
}

BOOST_FIXTURE_TEST_CASE(the_checklist_is_review_until_answered_and_fails_by_its_items_class, ByHand) {
    options.with_checklist = true;
    run();
    BOOST_TEST(verdict() == "review");
    person.faults.emplace();
    run();
    BOOST_TEST(verdict() == "pass");
    auto items = module.standard.checklist;
    std::erase_if(items, [](const auto& item) { return item.once_a_lot; });
    const auto minor = std::ranges::find_if(
        items, [](const auto& item) { return item.heading.defect_class == recipes::DefectClass::minor; });
    person.faults = {{{static_cast<std::size_t>(minor - items.begin()), {}}}};
    run();
    BOOST_TEST(verdict() == "fail minor");
    BOOST_TEST(step(minor->heading.name.english()).citation.clause == minor->heading.citation.clause);
}

BOOST_FIXTURE_TEST_CASE(a_supply_and_a_camera_open_without_an_adapter_and_judge_nothing, ByHand) {
    file = fixtures::read_bench_file(
        {"b.toml",
         "format = 1\nname = 'B'\nsupply = { serial = 'S', dialect = 'selected' }\ncamera = { link = 'usb3-vision' }"});
    run();
    BOOST_TEST(verdict() == "pass", story());
    BOOST_TEST(contains(step("Picture").message.english(), "inspected by eye"));
    BOOST_TEST(ended_safely());

    fixtures::Bench bench(file, *simulator, module.interfaces.front());
    BOOST_TEST(bench.find<fixtures::Supply>(Rail::vdd)->output(Rail::vdd).volts == 0);
    BOOST_TEST(bench.find<fixtures::Camera>()->grab().complete);
}

BOOST_AUTO_TEST_CASE(a_camera_whose_front_lamp_nobody_switches_leaves_the_picture_to_the_operator) {
    for (const bool is_dead : {false, true}) {
        SimulatedTest test("PE12832LRF");
        test.only({"picture"}).file.table<fixtures::LampSettings>()->pins.erase(fixtures::Lamp::front);
        test.flaws.dead_controller = is_dead;
        test.run();
        BOOST_TEST(test.verdict() == "review", test.story());
        BOOST_TEST(contains(test.person.questions.at(0), "Does the module show"));
    }
}

BOOST_AUTO_TEST_CASE(only_the_steps_whose_instrument_is_absent_become_questions) {
    SimulatedTest test("PE12832LRF");
    test.only({"backlight", "memory", "supply_current", "voltage", "backlight_voltage"});
    test.file.table<fixtures::VoltmeterSettings>().reset();
    test.file.table<fixtures::Meters>()->erase(Rail::vdd);
    test.person.values = {{"Supply current", 0.08}, {"Vop (V0)", 5.2}};
    test.run();
    BOOST_TEST(test.verdict() == "pass", test.story());
    BOOST_TEST(test.person.questions.size() == 2U);
    BOOST_TEST(!test.step("Backlight voltage").measurement->typed);

    // The supply's own read-back still finds a short.
    test.flaws.shorted_from = fixtures::Duration{};
    test.run();
    BOOST_TEST(test.step("Shorts").outcome == StepOutcome::fail);
}

BOOST_AUTO_TEST_CASE(a_supply_set_by_hand_is_never_switched_on_unconfirmed) {
    SimulatedTest test("PE12832LRF");
    test.only({"backlight", "memory", "supply_current"}).file.table<fixtures::SupplySettings>().reset();
    test.run();
    BOOST_TEST(test.verdict() == "review");
    BOOST_TEST(test.person.questions ==
               std::vector<std::string>{"Set the supply for VDD to 3 V, limited to 20 mA. Is it set, and on?"});
    BOOST_TEST(test.simulator->board().levels(Rail::vdd).volts == 0);

    test.person.agrees = true;
    test.run();
    BOOST_TEST(test.verdict() == "pass", test.story());
    BOOST_TEST(
        contains(text::joined(test.person.questions, " "), "with its output off? Turn the backlight's supply on."));
}

BOOST_AUTO_TEST_CASE(a_module_that_may_be_shorted_is_not_powered_again) {
    SimulatedTest test("PE12832LRF");
    test.only({"memory"}).file.table<fixtures::SupplySettings>()->channels.erase(Rail::vdd);
    test.file.table<fixtures::Meters>()->erase(Rail::vdd);
    test.person.agrees = true;
    test.person.denies = "stay below that";
    bool was_live = true;
    test.person.on_step = [&](const std::string&) { was_live = test.simulator->board().is_live(); };
    test.run();
    BOOST_TEST(test.verdict() == "fail major");
    BOOST_TEST(test.step("Power-down").message == "The power was cut at once.");
    BOOST_TEST(!was_live);
}

BOOST_AUTO_TEST_CASE(someone_who_confirms_without_looking_cannot_count_the_squares) {
    SimulatedTest test("PE12832LRF");
    test.only({"picture"}).file.table<fixtures::CameraSettings>().reset();
    test.file.count_marks = true;
    test.person.agrees = true;
    // Each square is 8 dots a side on this panel.
    const auto squares = [&] {
        const recipes::Picture glass = test.simulator->board().scene().glass.value();
        return static_cast<int>(std::ranges::count_if(glass.dots, &recipes::Rgb::is_driven) / 64);
    };
    test.person.count = squares;
    test.run();
    BOOST_TEST(test.verdict() == "pass", test.story());
    test.person.count = [&] { return squares() + 1; };
    test.run();
    BOOST_TEST(test.verdict() == "review");
}

BOOST_AUTO_TEST_CASE(other_pins_addresses_and_dialects_are_only_the_bench_file) {
    for (const fixtures::Dialect dialect : text::all_of<fixtures::Dialect>()) {
        SimulatedTest test("ABG128064A23");
        test.only({"backlight", "memory", "supply_current", "voltage"});
        fixtures::Wiring& wiring = test.file.adapter->wiring;
        std::swap(wiring[Line::vdd], wiring[Line::backlight]);
        std::swap(wiring[Line::a0], wiring[Line::rd]);
        wiring[Line::wr].active_low = true;
        test.file.table<fixtures::Meters>().value()[Rail::vdd] = {0x45, {0.5, 47}};
        test.file.table<fixtures::SupplySettings>() = {.dialect = dialect,
                                                       .channels = {{Rail::vdd, 2}, {Rail::backlight, 1}}};
        test.run();
        BOOST_TEST(test.verdict() == "pass", test.story());
        BOOST_TEST(test.ended_safely());
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
