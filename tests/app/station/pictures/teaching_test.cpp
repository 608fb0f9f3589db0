#include "app/station/bench/bench_choice.hpp"
#include "app/station/sequence/sequence.hpp"
#include "app/station/teaching/taught.hpp"
#include "db/files/kept_captures.hpp"
#include "db/runs.hpp"
#include "db/trail/audit.hpp"
#include "images/capture_folder.hpp"
#include "inspection/vision/find_defects.hpp"
#include "recipes/catalogue.hpp"
#include "tests/app/station/by_hand.hpp"
#include "tests/db/private_plant.hpp"
#include "tests/reports/stored_lot.hpp"
#include "tests/support/acting.hpp"
#include "text/files.hpp"

namespace lcmqa::testing::teaching {
namespace {

using nlohmann::json;
using Words = std::vector<std::string>;

constexpr const char* part = "PE12832LRF";

/// Three good units, "1" to "3", and some flawed ones. They are drawn once, since that takes seconds.
std::string capture(const std::string& name) {
    static const ScratchFolder folder;
    const std::map<std::string, std::pair<std::string, std::string>> flawed{
        {"spot", {"4", R"({"kind": "spot", "x_mm": 9, "y_mm": 4, "length_mm": 0.6, "width_mm": 0.6})"}},
        {"same spot", {"6", R"({"kind": "spot", "x_mm": 9, "y_mm": 4, "length_mm": 0.6, "width_mm": 0.6})"}},
        {"dead", {"5", R"({"kind": "no_display"})"}}};
    const auto [seed, defect] = flawed.contains(name) ? flawed.at(name) : std::pair(name, std::string());
    if (!std::filesystem::exists(folder.file(name)))
        BOOST_TEST_REQUIRE(lcmqa_with({"simulate", "--recipe", part, "--out", folder.file(name), "--seed", seed,
                                       "--defects", folder.write("list.json", R"({"defects": [)" + defect + "]}")})
                               .exit_code == 0);
    return folder.file(name);
}

Words teach_words(const Words& captures, const Words& more) {
    Words words{"teach", "--recipe", part};
    std::ranges::transform(captures, std::back_inserter(words), capture);
    words.insert(words.end(), more.begin(), more.end());
    return words;
}

struct Teaching : ByHand {
    Outcome teach_file(const Words& captures) const {
        return lcmqa_with(teach_words(captures, {"--out", reference, "--json"}));
    }
    json store(const std::string& bench = "sim") const { return ask(teach_words({"1", "2", "3"}, {"--bench", bench})); }
    static Words release(int version, const std::string& bench = "sim") {
        return {"taught", "release", part, "--bench", bench, "--version", std::to_string(version)};
    }
    json run(const std::string& serial, const std::string& fault = "none") const {
        return lcmqa(
                   {"run", "--lot", "L", "--serial", serial, "--bench", "sim", "--no-checklist", "--sim-fault", fault})
            .json();
    }
    std::string states() const {
        Words each;
        const json listed = ask({"taught", "list"});
        for (const json& version : listed["references"])
            each.push_back(version["state"]);
        return text::joined(each, " ");
    }
    std::string recipe_with(const std::string& vision) const {
        return folder.write("edited.toml", recipes::load_module(part).source.module.content + "\n[vision]\n" + vision);
    }

    std::string reference = folder.file("bench.ref");
};

BOOST_FIXTURE_TEST_SUITE(teaching, Teaching)

BOOST_AUTO_TEST_CASE(bad_units_among_the_samples_are_named_and_left_out) {
    const Outcome taught = teach_file({"1", "spot", "2", "dead", "3"});
    BOOST_TEST_REQUIRE(taught.exit_code == 0, taught.errors);
    const json samples = taught.json()["samples"];
    BOOST_TEST(samples[0]["use"] == "good");
    BOOST_TEST(samples[1]["use"] == "left-out");
    BOOST_TEST(samples[1]["defects"][0]["x_mm"].get<double>() == 9, boost::test_tools::tolerance(0.02));
    BOOST_TEST(samples[3]["use"] == "left-out");
    BOOST_TEST(taught.json()["warnings"].size() == 2U);

    const json seen =
        lcmqa_with({"inspect", capture("spot"), "--recipe", part, "--reference", reference, "--json"}).json();
    BOOST_TEST(seen["verdict"] == "fail");
    BOOST_TEST(seen["vision"]["reference"]["sha256"] == taught.json()["reference"]["sha256"]);
    BOOST_TEST(seen["vision"]["reference_used"] == true);
}

BOOST_AUTO_TEST_CASE(a_failing_mark_that_two_samples_share_is_not_learnt_in_silence) {
    const json taught = teach_file({"1", "spot", "same spot"}).json();
    BOOST_TEST(taught["samples"][1]["use"] == "doubtful");
    BOOST_TEST(contains(taught["warnings"].at(0).get<std::string>(), "every unit with it will pass"));
}

BOOST_AUTO_TEST_CASE(too_few_good_units_and_a_capture_given_twice_teach_nothing) {
    BOOST_TEST(contains(teach_file({"1", "2"}).errors, "from 3 to 20 good units, and got 2"));
    BOOST_TEST(contains(teach_file({"1", "2", "spot"}).errors, "Fewer than 3 good samples are left"));
    std::filesystem::copy(capture("1"), folder.file("copy"));
    BOOST_TEST(contains(lcmqa_with(teach_words({"1", "2"}, {folder.file("copy"), "--out", reference})).errors,
                        "are the same capture"));
    BOOST_TEST(!std::filesystem::exists(reference));
    BOOST_TEST(contains(refusal(teach_words({"1", "2", "3"}, {})), "--bench is needed"));
    BOOST_TEST(contains(refusal(teach_words({"1", "2", "3"}, {"--bench", "sim", "--out", file})), "names a database"));
    BOOST_TEST(contains(refusal({"teach", "--recipe", part, "--bench", by_hand_bench, "--units", "3"}), "no camera"));
    BOOST_TEST(
        contains(refusal({"teach", "--recipe", part, "--bench", "sim", "--units", "3", "--out", folder.file("a/b")}),
                 "no folder"));
}

BOOST_AUTO_TEST_CASE(a_reference_of_another_panel_is_refused) {
    BOOST_TEST_REQUIRE(teach_file({"1", "2", "3"}).exit_code == 0);
    const Outcome other =
        lcmqa_with({"inspect", capture("1"), "--recipe", "YB-TG240240C02B", "--reference", reference});
    BOOST_TEST(other.exit_code == 2);
    BOOST_TEST(contains(other.errors, "another panel"));
    BOOST_TEST(lcmqa_with({"inspect", capture("1"), "--recipe", part, "--reference", folder.write("note.txt", "words")})
                   .exit_code == 2);
}

BOOST_AUTO_TEST_CASE(a_test_uses_the_version_that_is_released_and_names_it) {
    open("50");
    const json taught = ask({"teach", "--recipe", part, "--bench", "sim", "--units", "4", "--sim-fault", "spot"});
    BOOST_TEST(warns(taught, "The sample '4' was left out"));
    BOOST_TEST(lot()["units"].empty(), "samples count in no lot");
    BOOST_TEST(run("A")["vision"]["reference"].is_null());

    ask(release(1));
    const json used = run("B");
    BOOST_TEST(used["verdict"] == "pass");
    BOOST_TEST(used["vision"]["reference"] == taught["reference"]);
    BOOST_TEST(db::stored_run(database, used["run"]).vision.value().used_taught());
    ask({"report", "L", "--out", folder.file("L.pdf")});
    BOOST_TEST(contains(output_of("pdftotext -layout " + folder.file("L.pdf") + " -"), "1 of the tests: version 1"));

    ask({"taught", "withdraw", part, "--bench", "sim", "--reason", "new lamp"});
    BOOST_TEST(run("C")["vision"]["reference"].is_null());
    BOOST_TEST(verify(database).is_sound());
}

BOOST_AUTO_TEST_CASE(versions_share_their_samples_and_only_one_is_in_force) {
    store();
    store();
    BOOST_TEST(sql_answer(file, "SELECT count(*) FROM taught_samples") == "3");
    ask(release(2));
    ask(release(1));
    BOOST_TEST(states() == "replaced in-force");
    BOOST_TEST(contains(refusal(release(1)), "already in force"));
    BOOST_TEST(contains(refusal(release(3)), "has no version 3"));
    BOOST_TEST(contains(refusal(release(1, by_hand_bench)), "has no version 1"));
    const Words withdraw{"taught", "withdraw", part, "--bench", "sim", "--reason", "moved"};
    ask(withdraw);
    BOOST_TEST(states() == "replaced withdrawn");
    BOOST_TEST(contains(refusal(withdraw), "No taught reference"));
}

BOOST_AUTO_TEST_CASE(anyone_may_teach_and_only_a_qa_engineer_may_release_or_withdraw) {
    add_engineer(database, {"QA 1", "1234"});
    store();
    BOOST_TEST(contains(refusal(release(1)), "needs a QA engineer"));
    station_of(database).release_taught(signed_in(database, {"QA 1", "1234"}), part, "Simulated bench", 1);
    BOOST_TEST(
        contains(refusal({"taught", "withdraw", part, "--bench", "sim", "--reason", "no"}), "needs a QA engineer"));
    BOOST_TEST(ask({"taught", "list"})["references"][0]["decisions"][0]["by"] == "QA 1");
}

BOOST_AUTO_TEST_CASE(a_given_capture_is_inspected_with_its_benchs_reference_unless_that_is_damaged) {
    open("50");
    store(by_hand_bench);
    ask(release(1, by_hand_bench));
    BOOST_TEST(test("A")["vision"].is_null(), "no capture was inspected");
    BOOST_TEST(test("B", {}, {"--capture", capture("spot")})["vision"]["reference"]["version"] == 1);
    ask({"taught", "export", part, "--bench", by_hand_bench, "--version", "1", "--out", reference});
    BOOST_TEST(lcmqa_with({"inspect", capture("spot"), "--recipe", part, "--reference", reference}).exit_code == 1);

    tamper_with(file, "UPDATE teachings SET content = x'00'");
    const json without = test("C", {}, {"--capture", capture("spot")});
    BOOST_TEST(without["verdict"] == "fail");
    BOOST_TEST(without["vision"]["reference"].is_null());
    BOOST_TEST(warns(without, "Version 1 of the taught reference cannot be used"));
}

BOOST_AUTO_TEST_CASE(the_picture_step_of_a_drifted_bench_says_what_to_do) {
    const recipes::Module module = recipes::load_module(part);
    const inspection::Capture frames = images::read_capture(capture("1"));
    inspection::Findings findings = find_defects(frames, module.panel);
    findings.drift = {as_is("It is darker.")};
    station::SequenceOptions options{.given = {.are_whole_step = true}};
    options.given.marks.add_capture(frames, findings, module, {.identity = db::TaughtIdentity{"taught", 1, "00"}});
    station::BenchChoice choice({by_hand_bench}, module);
    station::Operator nobody;
    const station::SequenceOutcome outcome = run_sequence(module, *choice.open(), options, nobody, {});
    BOOST_TEST(!outcome.vision.value().used_taught());
    const auto step = std::ranges::find(outcome.result.steps, "picture", &inspection::StepResult::id);
    BOOST_TEST_REQUIRE((step != outcome.result.steps.end()));
    BOOST_TEST(contains(step->message, "was not used. It is darker. Check the camera"));
}

BOOST_AUTO_TEST_CASE(an_accepted_review_becomes_a_sample_of_an_unreleased_version) {
    open("50");
    const auto offer = [](const std::string& serial) { return Words{"taught", "offer", "L", "--serial", serial}; };
    for (const std::string serial : {"A", "B", "C"})
        BOOST_TEST_REQUIRE(run(serial, "borderline-spot")["verdict"] == "review");
    BOOST_TEST(contains(refusal(offer("A")), "settled as a pass"));
    for (const std::string serial : {"A", "B", "C"})
        decide("settle", serial, "pass");
    BOOST_TEST(contains(refusal(offer("A")), "Teach it first"));
    store();
    ask(release(1));

    BOOST_TEST(ask(offer("A"))["samples"][3]["name"] == "L / A");
    BOOST_TEST(contains(refusal(offer("A")), "already a sample of version 2"));
    BOOST_TEST(ask(offer("B"))["samples"].size() == 5U, "offers add up");
    BOOST_TEST(states() == "unreleased unreleased in-force");
    BOOST_TEST(sql_answer(file, "SELECT count(*) FROM taught_samples") == "5");
    db::remove_capture(database, 3, "budget");
    BOOST_TEST(contains(refusal(offer("C")), "was not kept"));
}

BOOST_AUTO_TEST_CASE(a_run_stores_its_recipes_settings_and_a_replay_inspects_again) {
    ask({"lot", "open", "L", "--recipe", recipe_with("unlit_mark_contrast = 0.06"), "--size", "50"});
    BOOST_TEST(run("A")["vision"]["settings"]["unlit_mark_contrast"] == 0.06);
    const db::VisionUse stored = db::stored_run(database, 1).vision.value();
    BOOST_TEST(stored.version == recipes::VisionSettings::version);
    BOOST_TEST(stored.settings.size() == recipes::vision_settings().size());
    BOOST_TEST(std::ranges::count(stored.settings, std::pair<std::string, double>("unlit_mark_contrast", 0.06)) == 1);

    // This record has lost the spot that its capture shows, so only a new look can find it.
    BOOST_TEST_REQUIRE(run("B", "spot")["verdict"] == "fail");
    tamper_with(file, "DELETE FROM breach_defects; DELETE FROM defects WHERE run_id = 2");
    BOOST_TEST(ask({"rejudge", "--recipe", folder.file("edited.toml")})["changes"].size() == 1U);
    const json again = ask({"rejudge", "--recipe", part});
    BOOST_TEST(again["changes"].empty());
    BOOST_TEST(warns(again, "could not be tried on 1 of the units"));
}

BOOST_AUTO_TEST_CASE(an_unproven_defect_stays_so_in_a_list_and_in_the_records) {
    const auto judge = [&](const std::string& unproven) {
        return lcmqa_with(
            {"judge", "--recipe", part, "--json",
             folder.write("list.csv", "kind,x_mm,y_mm,length_mm,width_mm,unproven\nspot,9,4,1,1," + unproven)});
    };
    BOOST_TEST(judge("no").exit_code == 1);
    BOOST_TEST(judge("perhaps").exit_code == 2);
    const Outcome doubted = judge("yes");
    BOOST_TEST(doubted.exit_code == 3);
    BOOST_TEST(lcmqa_with({"judge", folder.write("answer.json", doubted.out), "--recipe", part}).exit_code == 3);

    open("50");
    db::Run made = made_up_run("A", recipes::DefectClass::minor);
    made.result.defects[0].is_unproven = true;
    db::add_run(database, "L", made, {});
    BOOST_TEST(ask({"rejudge", "--recipe", part})["changes"][0]["after"]["verdict"] == "review");
}

BOOST_AUTO_TEST_CASE(a_released_version_and_a_drifted_run_reach_the_plant_and_another_bench) {
    PrivatePlant server;
    const std::string address = server.new_database();
    open("50");
    store();
    ask(release(1));
    const db::Teaching taught = teachings(database).at(0);
    db::Run drifted = made_up_run("A", recipes::DefectClass::minor);
    drifted.result.defects[0].is_unproven = true;
    drifted.vision = {
        2, {{"sensitivity", 0.1 + 0.2}}, taught.identity(), {as_is("It is darker."), as_is("It has moved.")}};
    drifted.id = db::add_run(database, "L", drifted, {});
    db::sync(database, {address});

    db::Database other(folder.file("other.db"), db::Database::IfMissing::create);
    db::sync(other, {address});
    text::Warnings warnings;
    BOOST_TEST((station::taught_in_force(other, "Simulated bench", recipes::load_module(part), warnings).identity ==
                taught.identity()));
    BOOST_TEST(stored_sample(other, teachings(other).at(0).samples.at(2).stored.value()).bytes ==
               stored_sample(database, taught.samples.at(2).stored.value()).bytes);
    BOOST_TEST((db::stored_run(other, 1) == drifted));
    BOOST_TEST(verify(other).is_sound());
    BOOST_TEST(PrivatePlant::answer(address, "SELECT samples::text, last_decision FROM lcmqa.taught_references") ==
               "3 | release");
    BOOST_TEST(PrivatePlant::answer(address,
                                    "SELECT taught_version::text, taught_used::text, unproven::text FROM "
                                    "lcmqa.test_vision JOIN lcmqa.defects USING (test_id)") == "1 | false | true");
    ask({"report", "L", "--out", folder.file("L.csv")});
    BOOST_TEST(contains(text::read_bytes(folder.file("L.csv"), text::mebibyte), "had drifted"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace

}  // namespace lcmqa::testing::teaching
