#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/calibrate.hpp"
#include "fixtures/camera.hpp"
#include "images/calibration_folder.hpp"
#include "images/capture_folder.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"
#include "text/files.hpp"

#include <opencv2/core.hpp>

using namespace lcmqa;
using namespace lcmqa::testing;
using fixtures::Duration;
using recipes::Pattern;

namespace {

/// A noisy camera over an even target, which the operator lights and then switches off when asked.
struct CameraOverTarget : fixtures::Camera, station::Operator {
    Duration set_exposure(Duration asked) override { return exposure = asked; }

    fixtures::CameraFrame grab() override {
        cv::Mat1b frame(48, 64);
        noise.fill(frame, cv::RNG::NORMAL, 12 + (answers == 1 ? 4 * exposure.count() : 0), 3);
        return {frame, true};
    }

    std::optional<bool> ask_yes_or_no(const Message&) override { return ++answers <= most_answers; }

    Duration exposure{};
    cv::RNG noise;
    int answers = 0;
    int most_answers = 2;
};

struct Calibrating : ScratchFolder {
    Calibrating() { write_frames(180); }

    void write_frames(int flat_level) const {
        images::write_capture(file("frames"), {{Pattern::dark, cv::Mat1b(48, 64, 5), 10},
                                               {Pattern::flat, cv::Mat1b(48, 64, flat_level), 10}});
    }

    Outcome calibrate(std::vector<std::string> words) const {
        words.insert(words.begin(), {"calibrate", "--out", file("March"), "--json"});
        return lcmqa_with(words);
    }

    std::string bench_with(const std::string& camera) const {
        const std::string reference =
            text::read_text(LCMQA_SOURCE_DIR "/fixtures/benches/reference.toml", text::mebibyte);
        return write("bench.toml", reference.substr(0, reference.find("[camera]")) + "[camera]\n" + camera);
    }
};

BOOST_AUTO_TEST_SUITE(calibration)

BOOST_FIXTURE_TEST_CASE(a_live_flat_is_well_exposed_and_less_noisy_than_a_frame, CameraOverTarget) {
    const inspection::Shot flat = station::take_flat(*this, *this);
    cv::Scalar level;
    cv::Scalar scatter;
    cv::meanStdDev(flat.lit.pixels, level, scatter);
    BOOST_TEST(level[0] == 12 + 4 * flat.lit.exposure_ms, boost::test_tools::tolerance(0.01));
    BOOST_TEST((level[0] > 130 && level[0] < 220));
    BOOST_TEST(scatter[0] < 1);
    BOOST_TEST(cv::mean(flat.dark.pixels)[0] == 12.0, boost::test_tools::tolerance(0.02));

    answers = most_answers = 0;
    BOOST_TEST(contains(refusal_of([&] { station::take_flat(*this, *this); }), "was not confirmed"));
}

BOOST_FIXTURE_TEST_CASE(a_calibration_is_stored_with_its_dates_and_found_from_the_bench_file, Calibrating) {
    const Outcome made =
        calibrate({"--frames", file("frames"), "--luminance", "250", "--valid-days", "30", "--operator", "QA"});
    BOOST_REQUIRE(made.exit_code == 0);
    BOOST_TEST(made.json()["luminance"]["uncertainty_cd_m2"] == 10);
    const auto stored =
        station::stored_calibration(station::load_bench(bench_with("link = 'usb3-vision'\ncalibration = 'March'")));
    BOOST_TEST(stored.value().name == "March");
    BOOST_TEST(stored->made_by == "QA");
    BOOST_TEST((stored->expires - stored->made == std::chrono::days(30)));
    BOOST_TEST(stored->flat_cd_m2->value == 250);
    BOOST_TEST(cv::mean(stored->flat->lit.pixels)[0] == 180);
    BOOST_TEST(contains(calibrate({"--frames", file("frames")}).errors, "is not overwritten"));
}

BOOST_FIXTURE_TEST_CASE(a_bad_request_names_its_cause_and_writes_nothing, Calibrating) {
    const auto expect_refusal = [&](const std::vector<std::string>& words, const std::string& cause) {
        const Outcome outcome = calibrate(words);
        BOOST_TEST(outcome.exit_code == 2);
        BOOST_TEST(contains(outcome.errors, cause));
        BOOST_TEST(!std::filesystem::exists(file("March")));
    };
    expect_refusal({}, "nothing to calibrate");
    expect_refusal({"--chessboard", file("frames"), "--luminance", "250"}, "needs flat and dark frames");
    expect_refusal({"--frames", file("frames"), "--luminance", "-1"}, "above zero");
    expect_refusal({"--chessboard", file("frames")}, "found in 0 pictures");
    expect_refusal({"--chessboard", file("absent")}, "No such file");
    expect_refusal({"--chessboard", file("frames"), "--corners", "9"}, "is not like 9x6");
    write_frames(255);
    expect_refusal({"--frames", file("frames")}, "Change its exposure");
}

BOOST_FIXTURE_TEST_CASE(a_real_bench_refuses_a_simulated_or_missing_calibration, Calibrating) {
    const std::string bench = bench_with("link = 'usb3-vision'\ncalibration = 'March'");
    const auto refusal = [&] { return refusal_of([&] { station::stored_calibration(station::load_bench(bench)); }); };
    BOOST_TEST(contains(refusal(), "calibration.json"));
    BOOST_TEST(calibrate({"--bench", "sim"}).exit_code == 0);
    BOOST_TEST(contains(refusal(), "simulated camera"));
}

BOOST_FIXTURE_TEST_CASE(a_camera_that_cannot_be_opened_is_the_stations_error, Calibrating) {
    const Outcome outcome = calibrate({"--bench", bench_with("link = 'uvc'\nid = '" + file("video0") + "'")});
    BOOST_TEST(outcome.exit_code == 4);
    BOOST_TEST(contains(outcome.errors, "cannot be opened"));
}

BOOST_FIXTURE_TEST_CASE(a_simulated_capture_shows_the_defects_that_were_asked_for, ScratchFolder) {
    const auto inspected = [&](const std::string& name, const std::string& rows) {
        const std::string list = write(name + ".csv", "kind,x_mm,y_mm,length_mm,width_mm,row,col\n" + rows);
        BOOST_TEST(
            lcmqa_with({"simulate", "--recipe", "PE12832LRF", "--out", file(name), "--defects", list}).exit_code == 0);
        return lcmqa_with({"inspect", file(name), "--recipe", "PE12832LRF", "--json"}).json()["defects"];
    };
    const nlohmann::json marks = inspected("marks", "spot,9,3,0.35,0.35,,\nmissing_line,,,,,,100\n");
    BOOST_REQUIRE(marks.size() == 2U);
    BOOST_TEST(marks[0]["col"] == 100);
    BOOST_TEST(marks[1]["diameter_mm"].get<double>() == 0.35, boost::test_tools::tolerance(0.05));
    BOOST_TEST(inspected("shifted", "wrong_image,,,,,,\n").at(0)["kind"] == "wrong_image");
    BOOST_TEST(inspected("dead", "no_display,,,,,,\n").at(0)["kind"] == "no_display");
    const Outcome vague = lcmqa_with({"simulate", "--recipe", "PE12832LRF", "--out", file("vague"), "--defects",
                                      write("vague.csv", "kind\nmura\n")});
    BOOST_TEST(contains(vague.errors, "needs a position and both sizes"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
