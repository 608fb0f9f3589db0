#include "inspection/rules/judge.hpp"
#include "inspection/vision/photo/photo_dots.hpp"
#include "inspection/vision/photo/photo_marks.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/testing.hpp"

#include <opencv2/imgproc.hpp>

#include <set>

namespace lcmqa::testing::lit_photographs {
namespace {

using inspection::Defect;
using inspection::Verdict;
using recipes::DefectKind;

/// From linear light to noisy sRGB, through a lens.
cv::Mat1b photographed(const cv::Mat1f& light, double scale, double blur_px = 0.6) {
    cv::Mat1f photo;
    cv::resize(light, photo, {}, scale, scale, cv::INTER_AREA);
    cv::GaussianBlur(photo, photo, {0, 0}, blur_px);
    cv::pow(photo, 1 / 2.2, photo);
    cv::Mat1f noise(photo.size());
    cv::RNG().fill(noise, cv::RNG::NORMAL, 0, 1.5);
    return cv::Mat1f(255 * photo + noise);
}

/// Each dot is 6 pixels wide, of which the last is a black gap.
cv::Mat1f with_gaps(const cv::Mat1f& dots) {
    cv::Mat1f light;
    cv::resize(dots, light, {}, 6, 6, cv::INTER_NEAREST);
    light.forEach([](float& value, const int* at) { value *= at[0] % 6 == 5 || at[1] % 6 == 5 ? 0.0F : 1.0F; });
    return light;
}

struct Judged {
    std::vector<Defect> defects;
    Verdict verdict;
};

Judged judged(const cv::Mat1b& photo, double width_mm) {
    const recipes::Module module = recipes::load_module("PV03501TYD54C");
    const inspection::PhotoRegion region{{{}, photo.size()}, width_mm};
    const std::vector<Defect> defects = find_defects_in_photo(photo, region, module.panel).defects;
    return {defects, judge(defects, panel_as_photographed(module.panel, region), module.standard).verdict};
}

cv::Mat1f grey_screen() {
    return cv::Mat1f(cv::Size(160, 120), 0.5F);
}

/// 160 × 120 pixels of 0.219 mm, each 4.3 of the camera's.
Judged judged_tft(const cv::Mat1f& pixels) {
    return judged(photographed(with_gaps(pixels), 4.3 / 6), 160 * 0.219);
}

bool lies_at(const Defect& defect, cv::Point2d pixel) {
    const inspection::PixelBox box = defect.box.value();
    return cv::norm(cv::Point2d(box.x + box.width / 2.0, box.y + box.height / 2.0) - pixel) < 8;
}

cv::Mat1b few_letters() {
    cv::Mat1b on(48, 96, uchar{0});
    cv::putText(on, "Ab 12", {3, 14}, cv::FONT_HERSHEY_PLAIN, 0.9, 255);
    return on;
}

using Dots = std::set<std::pair<int, int>>;

/// `light_of` makes linear light from the share of each place that is driven. The corners are a third of a dot out.
template <typename Display>
Dots wrong_dots(const cv::Mat1b& shown, const cv::Mat1b& dark, Display light_of) {
    cv::Mat1f driven = with_gaps(cv::Mat1f(cv::Mat(shown / 255)));
    cv::copyMakeBorder(driven, driven, 24, 24, 24, 24, cv::BORDER_CONSTANT, 0);
    const inspection::Corners corners{{{14.5, 12.5}, {348.5, 14.5}, {350.5, 182}, {12.5, 180.5}}};
    const cv::Mat1b photo = photographed(light_of(driven), 3.5 / 6);
    const std::vector<Defect> defects = inspection::find_wrong_dots(photo, dark, corners).findings.defects;
    // Far from the letters the grid is only as good as the corners, so one dot there may be doubtful.
    BOOST_TEST(std::ranges::count(defects, true, &Defect::is_unproven) <= 1);
    Dots dots;
    for (const Defect& dot : defects)
        dots.emplace(*dot.row, *dot.col);
    return dots;
}

cv::Mat1f spread(const cv::Mat1f& light, double reach) {
    cv::Mat1f result;
    cv::GaussianBlur(light, result, {0, 0}, reach);
    return result;
}

cv::Mat1f glowing(const cv::Mat1f& driven) {
    return cv::Mat1f(1.3 * driven + 0.3 * spread(driven, 7) + 0.004);
}

/// The light falls to a sixth from left to right, and each dot casts a shadow on the reflector.
cv::Mat1f lit_from_the_left(const cv::Mat1f& driven) {
    cv::Mat1f shadow;
    cv::warpAffine(spread(driven, 2), shadow, cv::Matx23f(1, 0, 4, 0, 1, 4), driven.size());
    cv::Mat1f light(cv::Mat1f(1 - 0.8 * driven).mul(cv::Mat1f(1 - 0.45 * shadow)));
    light.forEach([&](float& value, const int* at) { value *= 0.8 * std::exp(-1.8 * at[1] / driven.cols); });
    return light;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(lit_photographs)

BOOST_AUTO_TEST_CASE(a_lattice_is_no_defect_and_a_dark_pixel_in_it_goes_to_a_person) {
    BOOST_TEST(judged_tft(grey_screen()).defects.empty());
    cv::Mat1f pixels = grey_screen();
    pixels(40, 100) = 0.1F;
    const auto [defects, verdict] = judged_tft(pixels);
    BOOST_TEST(verdict == Verdict::review);
    BOOST_TEST_REQUIRE(defects.size() == 1U);
    BOOST_TEST(lies_at(defects[0], cv::Point2d(100.5, 40.5) * 4.3));
}

BOOST_AUTO_TEST_CASE(a_black_blot_on_a_lattice_fails) {
    cv::Mat1f pixels = grey_screen();
    cv::circle(pixels, {80, 60}, 7, 0, cv::FILLED);
    const auto [defects, verdict] = judged_tft(pixels);
    BOOST_TEST(verdict == Verdict::fail);
    BOOST_TEST(defects.at(0).size.value().diameter_mm() == 3.1, boost::test_tools::tolerance(0.15));
}

BOOST_AUTO_TEST_CASE(a_faint_patch_is_mura_and_the_lenss_shading_is_not) {
    cv::Mat1f pixels = grey_screen();
    pixels.forEach([](float& value, const int* at) {
        value *= 1 - 0.25 * (std::pow(at[0] - 60, 2) + std::pow(at[1] - 80, 2)) / 10'000;
    });
    BOOST_TEST(judged_tft(pixels).verdict == Verdict::pass);
    pixels.forEach([](float& value, const int* at) {
        value *= 1 - 0.07 * std::exp(-(std::pow(at[0] - 70, 2) + std::pow(at[1] - 50, 2)) / 150);
    });
    const auto [defects, verdict] = judged_tft(pixels);
    BOOST_TEST(verdict == Verdict::review);
    BOOST_TEST_REQUIRE(defects.size() == 1U);
    BOOST_TEST(defects[0].kind == DefectKind::mura);
    BOOST_TEST(lies_at(defects[0], cv::Point2d(50.5, 70.5) * 4.3));
}

BOOST_AUTO_TEST_CASE(a_garbled_a_striped_and_a_lettered_screen_neither_pass_nor_fail) {
    cv::Mat1f garbled = grey_screen();
    cv::RNG().fill(garbled, cv::RNG::UNIFORM, 0, 1);
    cv::Mat1f striped = grey_screen();
    striped.forEach([](float& value, const int* at) { value *= at[1] % 3 == 0 ? 0.2F : 1.0F; });
    cv::Mat1f lettered = grey_screen();
    cv::putText(lettered, "H E L L O !", {20, 60}, cv::FONT_HERSHEY_PLAIN, 1.1, 0);
    for (const cv::Mat1f& pixels : {garbled, striped, lettered}) {
        const auto [defects, verdict] = judged_tft(pixels);
        BOOST_TEST(verdict == Verdict::review);
        BOOST_TEST(defects.at(0).kind == DefectKind::unexplained);
    }
}

BOOST_AUTO_TEST_CASE(a_stain_comes_before_the_dust_which_is_no_bubble_and_cannot_fail_the_unit) {
    cv::Mat1f glass(1200, 1800, 0.01F);
    for (int i = 0; i < 40; ++i)
        cv::circle(glass, {100 + 200 * (i % 8), 100 + 220 * (i / 8)}, 3 + i % 5, 0.3, cv::FILLED);
    BOOST_TEST(judged(photographed(glass, 0.25), 45).verdict == Verdict::review);
    cv::circle(glass, {1000, 650}, 30, 0.6, cv::FILLED);
    const auto [defects, verdict] = judged(photographed(glass, 0.25), 45);
    BOOST_TEST(verdict == Verdict::fail);
    BOOST_TEST_REQUIRE(defects.size() == 41U);
    BOOST_TEST(lies_at(defects[0], {250, 162.5}));
    BOOST_TEST(std::ranges::count(defects, DefectKind::dust, &Defect::kind) == 39, "one more asks for cleaning");
}

BOOST_AUTO_TEST_CASE(a_rim_around_a_clear_middle_is_still_a_bubble) {
    cv::Mat1f glass(1200, 1200, 0.5F);
    cv::circle(glass, {600, 600}, 48, 0.1, 12);
    BOOST_TEST(judged(photographed(glass, 0.25), 15).defects.at(0).kind == DefectKind::bubble);
}

BOOST_AUTO_TEST_CASE(a_spots_true_size_lies_within_its_uncertainty_whatever_the_blur) {
    for (const double blur_px : {0.5, 1.2, 2.5})
        for (const int radius : {12, 20, 50}) {
            cv::Mat1f glass(1000, 1000, 0.5F);
            cv::circle(glass, {500, 500}, radius, 0.03, cv::FILLED);
            const inspection::DefectSize size =
                judged(photographed(glass, 0.25, blur_px), 10).defects.at(0).size.value();
            BOOST_TEST(std::abs(size.diameter_mm() - radius / 50.0) <= size.diameter_uncertainty_mm(),
                       size.diameter_mm() << " ± " << size.diameter_uncertainty_mm() << " for " << radius / 50.0);
        }
}

BOOST_AUTO_TEST_CASE(glow_shadows_and_an_uneven_backlight_neither_make_nor_hide_a_wrong_dot) {
    const Dots faults{{2, 90}, {30, 20}, {44, 85}};
    cv::Mat1b faulty = few_letters();
    for (const auto& [row, col] : faults)
        faulty(row, col) ^= 255;
    BOOST_TEST(wrong_dots(few_letters(), ~few_letters(), glowing).empty());
    BOOST_TEST((wrong_dots(faulty, ~few_letters(), glowing) == faults));
    BOOST_TEST(wrong_dots(few_letters(), few_letters(), lit_from_the_left).empty());
    BOOST_TEST((wrong_dots(faulty, few_letters(), lit_from_the_left) == faults));
}

BOOST_AUTO_TEST_CASE(a_regular_pattern_is_not_read_a_period_away) {
    cv::Mat1b grid(48, 96);
    grid.forEach([](uchar& dot, const int* at) { dot = at[0] % 2 == 0 && at[1] % 2 == 0 ? 255 : 0; });
    cv::Mat1b faulty = grid.clone();
    faulty(20, 40) = 0;
    BOOST_TEST((wrong_dots(faulty, ~grid, glowing) == Dots{{20, 40}}));
}

BOOST_AUTO_TEST_CASE(a_block_of_stuck_dots_is_not_learnt_as_uneven_light) {
    cv::Mat1b faulty = few_letters();
    faulty(cv::Rect(50, 20, 30, 20)) = 255;
    BOOST_TEST(wrong_dots(faulty, ~few_letters(), glowing).size() == 600U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::lit_photographs
