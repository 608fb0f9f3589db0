#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "recipes/catalogue.hpp"
#include "tests/inspection/vision/test_camera.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

#include <opencv2/imgproc.hpp>

using namespace lcmqa;
using namespace lcmqa::testing;
using nlohmann::json;

namespace {

/// The pictures are drawn four times too large, and shrunk.
constexpr int fine = 4;
constexpr const char* true_corners = "59.5,49.5,339.5,59.5,329.5,239.5,49.5,219.5";
constexpr const char* usual_corners = "62,48,338,61,331,238,49,219";

cv::Mat as_a_camera_sees(const cv::Mat& scene) {
    cv::Mat photo;
    // A lens blurs light, not the codes that stand for it.
    scene.convertTo(photo, CV_32F, 1.0 / 255);
    cv::multiply(photo, photo, photo);
    cv::resize(photo, photo, scene.size() / fine, 0, 0, cv::INTER_AREA);
    cv::GaussianBlur(photo, photo, {0, 0}, 0.7);
    cv::sqrt(photo, photo);
    photo.convertTo(photo, CV_8U, 255);
    cv::Mat noise(photo.size(), CV_32FC(photo.channels()));
    cv::RNG().fill(noise, cv::RNG::NORMAL, 0, 1.5);
    cv::add(photo, noise, photo, cv::noArray(), photo.type());
    return photo;
}

/// Dark glass from (50, 40) to (650, 440) in a white bezel, with a soft reflection of the room.
cv::Mat1b glass_in_a_bezel() {
    cv::Mat1b scene(480 * fine, 700 * fine, 240);
    cv::Mat1b room(8, 12, 22);
    room(cv::Rect(6, 2, 3, 3)) = 50;
    cv::resize(room, scene(cv::Rect(50 * fine, 40 * fine, 600 * fine, 400 * fine)), cv::Size(600, 400) * fine);
    return scene;
}

struct Photos : ScratchFolder {
    /// The region is 30 mm wide: 20 pixels a millimetre.
    Outcome judge(const cv::Mat& scene, const std::string& roi = "50,40,600,400") const {
        images::write_image(file("photo.jpg"), as_a_camera_sees(scene));
        return lcmqa_with({"photo", file("photo.jpg"), "--recipe", "PE12832LRF", "--roi", roi, "--width-mm", "30",
                           "--json", "--annotate", file("marked.png")});
    }

    /// A blue display of 40 × 24 dots, seen askew and lit unevenly, with corners given up to 2 pixels out.
    Outcome read(const cv::Mat1b& shown, const cv::Mat1b& expected, const std::string& corners = usual_corners,
                 const std::vector<cv::Point>& half_lit = {}) const {
        cv::Mat3b dots(shown.size(), {250, 90, 70});
        dots.setTo(cv::Scalar(190, 190, 180), shown);
        for (const cv::Point dot : half_lit)
            dots(dot) = {217, 145, 130};
        cv::resize(dots, dots, {}, 10, 10, cv::INTER_NEAREST);
        const std::array<cv::Point2f, 4> from{{{0, 0}, {400, 0}, {400, 240}, {0, 240}}};
        std::array<cv::Point2f, 4> to{{{60, 50}, {340, 60}, {330, 240}, {50, 220}}};
        for (cv::Point2f& corner : to)
            corner *= fine;
        cv::Mat3b scene;
        cv::warpPerspective(dots, scene, cv::getPerspectiveTransform(from.data(), to.data()), cv::Size(400, 300) * fine,
                            cv::INTER_LINEAR, cv::BORDER_CONSTANT, {250, 90, 70});
        scene.forEach([](cv::Vec3b& colour, const int* at) { colour *= 1 - 0.3 * at[1] / (400 * fine); });
        images::write_image(file("photo.jpg"), as_a_camera_sees(scene));
        images::write_image(file("bitmap.bmp"), expected);
        return lcmqa_with({"photo", file("photo.jpg"), "--expect", file("bitmap.bmp"), "--corners", corners, "--json"});
    }
};

cv::Mat1b lettering() {
    cv::Mat1b bitmap(24, 40, uchar{0});
    cv::putText(bitmap, "LCD", {3, 17}, cv::FONT_HERSHEY_PLAIN, 1.1, 255);
    return bitmap;
}

BOOST_FIXTURE_TEST_SUITE(pictures_on_the_command_line, Photos)

BOOST_AUTO_TEST_CASE(clean_glass_passes_despite_a_reflection_and_a_sliver_of_bezel) {
    const Outcome outcome = judge(glass_in_a_bezel(), "50,37,600,400");
    BOOST_TEST(outcome.exit_code == 0);
    BOOST_TEST(outcome.json()["defects"].empty(), outcome.out);
}

BOOST_AUTO_TEST_CASE(a_scratch_that_shines_in_stretches_is_one_line_boxed_in_the_whole_photograph) {
    cv::Mat1b scene = glass_in_a_bezel();
    // From (100, 300) to (260, 420), which is 200 pixels.
    for (const auto& [from, to] : {std::pair{0, 18}, {21, 30}, {32, 40}})
        cv::line(scene, cv::Point(100 + 4 * from, 300 + 3 * from) * fine, cv::Point(100 + 4 * to, 300 + 3 * to) * fine,
                 130, 3 * fine);
    const Outcome outcome = judge(scene);
    BOOST_TEST(outcome.exit_code == 1);
    BOOST_TEST_REQUIRE(outcome.json()["defects"].size() == 1, outcome.out);
    const json scratch = outcome.json()["defects"][0];
    BOOST_TEST(scratch["kind"] == "line");
    BOOST_TEST(std::abs(scratch["length_mm"].get<double>() - 10) < 0.3);
    BOOST_TEST(std::abs(scratch["width_mm"].get<double>() - 0.15) < 0.04);
    const std::vector<int> box = scratch["box_px"];
    BOOST_TEST(cv::norm(cv::Vec4i(box.data()) - cv::Vec4i(100, 300, 160, 120), cv::NORM_INF) <= 7);
    BOOST_TEST(images::read_image(file("marked.png")).channels() == 3);
}

BOOST_AUTO_TEST_CASE(a_spot_in_the_regions_corner_counts_though_the_recipes_viewing_area_is_smaller) {
    cv::Mat1b scene = glass_in_a_bezel();
    cv::circle(scene, cv::Point(70, 60) * fine, 6 * fine, 160, cv::FILLED);
    const Outcome outcome = judge(scene);
    BOOST_TEST(outcome.exit_code == 1);
    BOOST_TEST(std::abs(outcome.json()["defects"].at(0)["diameter_mm"].get<double>() - 0.6) < 0.05);
}

BOOST_AUTO_TEST_CASE(a_mark_in_the_margin_of_the_modules_own_viewing_area_may_be_print) {
    // 20 pixels a millimetre. The dots end 2.6 mm from each side.
    const auto exit_code_for = [&](int x) {
        cv::Mat1b scene(480 * fine, 700 * fine, 190);
        cv::circle(scene, cv::Point(x, 130) * fine, 6 * fine, 40, cv::FILLED);
        images::write_image(file("photo.jpg"), as_a_camera_sees(scene));
        return lcmqa_with(
                   {"photo", file("photo.jpg"), "--recipe", "PE12832LRF", "--roi", "30,40,640,178", "--width-mm", "32"})
            .exit_code;
    };
    BOOST_TEST(exit_code_for(55) == 3);
    BOOST_TEST(exit_code_for(110) == 1);
}

BOOST_AUTO_TEST_CASE(a_large_dark_blot_on_pale_glass_is_one_spot) {
    cv::Mat1b scene(480 * fine, 700 * fine, 190);
    cv::circle(scene, cv::Point(300, 200) * fine, 60 * fine, 40, cv::FILLED);
    const json defects = judge(scene).json()["defects"];
    BOOST_TEST_REQUIRE(defects.size() == 1, defects);
    BOOST_TEST(std::abs(defects[0]["diameter_mm"].get<double>() - 6) < 0.15);
}

BOOST_AUTO_TEST_CASE(a_burnt_out_or_black_photograph_is_an_error_and_not_a_pass) {
    BOOST_TEST(judge(cv::Mat1b(480 * fine, 700 * fine, 255)).exit_code == 4);
    BOOST_TEST(judge(cv::Mat1b(480 * fine, 700 * fine, uchar{0})).exit_code == 4);
}

BOOST_AUTO_TEST_CASE(exactly_the_dots_that_differ_from_the_bitmap_are_wrong) {
    const Outcome right = read(lettering(), lettering());
    BOOST_TEST(right.exit_code == 0);
    BOOST_TEST(right.json()["wrong_dots"] == json::array());

    cv::Mat1b shown = lettering();
    for (const cv::Point dot : {cv::Point(0, 0), {5, 10}, {39, 23}})
        shown(dot) = 255 - shown(dot);
    const Outcome wrong = read(shown, lettering());
    BOOST_TEST(wrong.exit_code == 1);
    BOOST_TEST(wrong.json()["wrong_dots"] ==
               json::parse(R"([{"row":0,"col":0},{"row":10,"col":5},{"row":23,"col":39}])"));
}

BOOST_AUTO_TEST_CASE(an_inverted_a_blank_and_another_picture_are_wrong_in_every_dot_that_differs) {
    cv::Mat1b mirrored;
    cv::flip(lettering(), mirrored, 1);
    for (const cv::Mat1b& shown : {cv::Mat1b(~lettering()), cv::Mat1b(24, 40, uchar{0}), mirrored})
        BOOST_TEST(static_cast<int>(read(shown, lettering()).json()["wrong_dots"].size()) ==
                   cv::countNonZero(shown != lettering()));
}

BOOST_AUTO_TEST_CASE(a_doubtful_dot_is_listed_apart_and_gives_review) {
    const Outcome outcome = read(lettering(), lettering(), usual_corners, {{33, 4}});
    BOOST_TEST(outcome.exit_code == 3);
    BOOST_TEST(outcome.json()["wrong_dots"] == json::array());
    BOOST_TEST(outcome.json()["doubtful_dots"] == json::parse(R"([{"row":4,"col":33}])"));
}

BOOST_AUTO_TEST_CASE(a_bitmap_of_one_level_passes_only_a_display_that_shows_drive) {
    const cv::Mat1b all_on(24, 40, 255);
    const cv::Mat1b all_off(24, 40, uchar{0});
    BOOST_TEST(read(all_on, all_on).exit_code == 0);
    BOOST_TEST(read(all_off, all_off).exit_code == 3, "a dead display looks the same");
    cv::Mat1b shown = all_on.clone();
    shown(7, 21) = 0;
    BOOST_TEST(read(shown, all_on).exit_code != 0);
    BOOST_TEST(read(~shown, all_off, true_corners).json()["wrong_dots"] == json::parse(R"([{"row":7,"col":21}])"));
}

BOOST_AUTO_TEST_CASE(corners_that_tilt_the_perspective_do_not_look_like_a_shifted_picture) {
    // Each is a third of a dot out, up and down in turn, which moves the middle sideways by over half a dot.
    BOOST_TEST(read(lettering(), lettering(), "60,52.5,340,57.5,330,242.5,50,217.5").exit_code == 0);
}

BOOST_AUTO_TEST_CASE(a_picture_shifted_by_one_dot_does_not_pass) {
    cv::Mat1b shifted(24, 40, uchar{0});
    lettering().colRange(0, 39).copyTo(shifted.colRange(1, 40));
    const Outcome outcome = read(shifted, lettering(), true_corners);
    BOOST_TEST((outcome.exit_code == 1 || outcome.exit_code == 3));
    BOOST_TEST(contains(outcome.out, "shifted"));
}

BOOST_AUTO_TEST_CASE(four_corners_give_true_sizes_on_glass_seen_at_a_slant) {
    // The viewing area of 32 × 8.75 mm at 80 pixels a millimetre, with spots of 0.8 mm near either end.
    const recipes::SizeMm viewing = recipes::load_module("PE12832LRF").panel.viewing;
    cv::Mat1b glass(cvRound(80 * viewing.height), cvRound(80 * viewing.width), 180);
    for (const int x : {240, glass.cols - 240})
        cv::circle(glass, {x, 300}, 32, 40, cv::FILLED);
    const cv::Size2f size = glass.size();
    const std::array<cv::Point2f, 4> from{{{0, 0}, {size.width, 0}, {size.width, size.height}, {0, size.height}}};
    std::array<cv::Point2f, 4> to{{{40, 60}, {660, 130}, {650, 270}, {50, 270}}};
    for (cv::Point2f& corner : to)
        corner *= fine;
    cv::Mat1b scene;
    cv::warpPerspective(glass, scene, cv::getPerspectiveTransform(from.data(), to.data()), cv::Size(700, 330) * fine,
                        cv::INTER_LINEAR, cv::BORDER_CONSTANT, 180);
    images::write_image(file("photo.png"), as_a_camera_sees(scene));
    const json defects = lcmqa_with({"photo", file("photo.png"), "--recipe", "PE12832LRF", "--corners",
                                     "40,60,660,130,650,270,50,270", "--width-mm", "32", "--json"})
                             .json()["defects"];
    BOOST_TEST_REQUIRE(defects.size() == 2, defects);
    for (const json& spot : defects) {
        BOOST_TEST(std::abs(spot["diameter_mm"].get<double>() - 0.8) < 0.05);
        BOOST_TEST(scene(spot["box_px"][1].get<int>() * fine + spot["box_px"][3].get<int>() * fine / 2,
                         spot["box_px"][0].get<int>() * fine + spot["box_px"][2].get<int>() * fine / 2) == 40);
    }
    BOOST_TEST(std::abs(std::abs(defects[0]["x_mm"].get<double>() - defects[1]["x_mm"].get<double>()) - 26) < 0.1);
}

BOOST_AUTO_TEST_CASE(sensitivity_decides_whether_a_faint_mark_is_listed) {
    cv::Mat1b scene = glass_in_a_bezel();
    cv::circle(scene, cv::Point(150, 350) * fine, 4 * fine, 32, cv::FILLED);
    BOOST_TEST(judge(scene).exit_code == 0);
    const auto with = [&](const std::string& sensitivity) {
        return lcmqa_with({"photo", file("photo.jpg"), "--recipe", "PE12832LRF", "--roi", "50,40,600,400", "--width-mm",
                           "30", "--sensitivity", sensitivity});
    };
    BOOST_TEST(with("2").exit_code == 3, "it may be a smear");
    BOOST_TEST(contains(with("9").errors, "from 0.25 to 4"));
}

BOOST_AUTO_TEST_CASE(bad_regions_corners_and_bitmaps_are_refused_by_name) {
    const auto refusal = [](const Outcome& outcome) { return outcome.exit_code == 2 ? outcome.errors : "(accepted)"; };
    BOOST_TEST(contains(refusal(judge(glass_in_a_bezel(), "200,40,600,400")), "700 × 480"));
    BOOST_TEST(contains(refusal(judge(glass_in_a_bezel(), "50,40,0,400")), "at least 16"));
    BOOST_TEST(contains(refusal(read(lettering(), lettering(), "62,48,49,219,331,238,338,61")), "clockwise"));
    BOOST_TEST(
        contains(refusal(read(lettering(), lettering(), "62,48,438,61,331,238,49,219")), "corner 2 lies outside"));
    BOOST_TEST(contains(refusal(read(lettering(), cv::Mat1b(240, 400, 255))), "one pixel a dot"));
    BOOST_TEST(contains(refusal(lcmqa_with({"photo", file("photo.jpg"), "--recipe", "PE12832LRF"})), "--roi"));
    BOOST_TEST(!std::filesystem::exists(file("marked.png")));
}

BOOST_AUTO_TEST_CASE(inspect_judges_a_stored_capture_and_asks_for_review_at_a_limit) {
    // This vendor allows no spot above 0.30 mm.
    const auto inspect = [&](double diameter_mm, double blur_px) {
        images::write_capture(path(),
                              photograph({.panel = recipes::load_module("PE12832LRF").panel,
                                          .flaws = {{recipes::DefectKind::spot, {9, 4}, diameter_mm, diameter_mm}},
                                          .sensor = {1500, 480},
                                          .pixels_per_mm = 44,
                                          .turn_deg = 0.6,
                                          .blur_px = blur_px}));
        return lcmqa_with(
            {"inspect", path().string(), "--recipe", "PE12832LRF", "--json", "--annotate", file("marked.jpg")});
    };
    const Outcome allowed = inspect(0.27, 0.8);
    BOOST_TEST(allowed.exit_code == 0);
    BOOST_TEST(allowed.json()["defects"].size() == 1);
    BOOST_TEST(inspect(0.30, 0.8).exit_code == 3);
    BOOST_TEST(inspect(0.33, 0.8).exit_code == 1);
    const Outcome blurred = inspect(0.33, 6);
    BOOST_TEST(blurred.exit_code == 4);
    BOOST_TEST(contains(blurred.out, "Refocus"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
