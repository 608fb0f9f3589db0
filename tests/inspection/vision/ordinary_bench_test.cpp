#include "tests/inspection/vision/findings.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::testing::ordinary_bench {
namespace {

using recipes::PanelType;
using recipes::Pattern;
using enum recipes::DefectKind;

constexpr std::array all_types{PanelType::positive, PanelType::negative, PanelType::tft};

bool is_lamp_lit(Pattern pattern) {
    return pattern == Pattern::unlit || pattern == Pattern::side;
}

/// Scales the drive of these columns and rows of dots, in one pattern or in all.
Setup weakened(PanelType type, cv::Rect dots, float share, std::optional<Pattern> only = std::nullopt) {
    const int stripes = type == PanelType::tft ? 3 : 1;
    return {.panel = small_panel(type), .garble = [=](Pattern pattern, cv::Mat1f& drives) {
                if (only.value_or(pattern) == pattern)
                    drives({dots.x * stripes, dots.y, dots.width * stripes, dots.height}) *= share;
            }};
}

Setup frozen_at(PanelType type, Pattern last) {
    return {.panel = small_panel(type),
            .garble = [last, kept = cv::Mat1f()](Pattern pattern, cv::Mat1f& drives) mutable {
                if (!kept.empty())
                    kept.copyTo(drives);
                else if (pattern == last)
                    kept = drives.clone();
            }};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(an_ordinary_bench)

BOOST_AUTO_TEST_CASE(a_module_that_moves_between_frames_has_the_same_defects) {
    const Flaw scratch{line, {4.2, 1.6}, 2.2, 0.04};
    for (const PanelType type : all_types) {
        const Setup setup{
            .panel = small_panel(type), .flaws = {scratch}, .stuck = {{{13, 12, 1, 1}}}, .jolt = [](Pattern pattern) {
                const int turn = static_cast<int>(pattern);
                return cv::Point2d(0.8 * std::sin(2.1 * turn), 1.1 * std::cos(1.3 * turn));
            }};
        const auto defects = defects_of(setup);
        BOOST_TEST(defects.size() == 2, listed(defects));
        BOOST_TEST(contains(listed(defects), type == PanelType::tft ? "dark dot, at row 12, column 4 G"
                                                                    : "missing dot, at row 12, column 13"));
    }
}

BOOST_AUTO_TEST_CASE(a_bezel_off_centre_with_round_corners_is_no_mark_and_a_spot_beside_it_is) {
    for (const PanelType type : all_types) {
        Setup setup{.panel = small_panel(type), .flaws = {{spot, {0.3, 3}, 0.4, 0.36}}};
        const recipes::RectMm view = setup.panel.viewing_area();
        setup.panel.viewing = {view.size.width + 1, view.size.height + 1};
        const double off = type == PanelType::tft ? 0.12 : 0.3;
        setup.alter = [=](Pattern pattern, cv::Point2d mm, double light) {
            constexpr double radius = 0.6;
            const double x = std::abs(mm.x - view.centre().x - off) - view.size.width / 2 + radius;
            const double y = std::abs(mm.y - view.centre().y + off) - view.size.height / 2 + radius;
            const bool is_covered = std::hypot(std::max(x, 0.0), std::max(y, 0.0)) > radius;
            return !is_covered ? light : pattern == Pattern::unlit ? 0.35 : pattern == Pattern::side ? 0.15 : 0;
        };
        const auto defects = find_defects(photograph(setup), small_panel(type)).defects;
        BOOST_TEST(defects.size() == 1, listed(defects));
        BOOST_TEST(!found_at(setup.flaws[0], defects).is_unproven);
    }
}

BOOST_AUTO_TEST_CASE(bands_that_move_are_the_shutters_and_one_that_stays_is_the_modules) {
    for (const PanelType type : all_types) {
        const auto banded = [type](double pace) {
            return Setup{.panel = small_panel(type),
                         .turn_deg = 0.2,
                         .alter = [=](Pattern pattern, cv::Point2d mm, double light) {
                             const double phase = 2.4 * mm.y + pace * static_cast<int>(pattern);
                             return is_lamp_lit(pattern) ? light : light * (0.95 + 0.05 * std::sin(phase));
                         }};
        };
        CHECK_VERDICT(verdict_on(banded(1.9)), "pass");
        CHECK_VERDICT(verdict_on(banded(0)), "review");
    }
}

BOOST_AUTO_TEST_CASE(an_afterimage_is_allowed_up_to_its_setting) {
    const Setup slow{.garble = [before = cv::Mat1f()](Pattern, cv::Mat1f& drives) mutable {
        const cv::Mat1f sent = drives.clone();
        if (!before.empty())
            drives = 0.88 * sent + 0.12 * before;
        before = sent;
    }};
    CHECK_VERDICT(verdict_on(Setup(slow)), "pass");
    CHECK_VERDICT(verdict_on(Setup(slow), {{.most_afterimage = 0}}), "review");
}

BOOST_AUTO_TEST_CASE(marks_above_the_focus_are_sized_within_their_uncertainty) {
    for (const PanelType type : all_types)
        for (const bool has_a_spot : {true, false}) {
            Setup setup{.panel = small_panel(type), .flaws = {{line, {4.2, 1.6}, 2.2, 0.03}}, .mark_blur_px = 1.2};
            if (has_a_spot)
                setup.flaws.push_back({spot, {2, 5}, 0.3, 0.24});
            const auto defects = defects_of(setup);
            const inspection::DefectSize size = found_at(setup.flaws[0], defects).size.value();
            BOOST_TEST(std::abs(size.width_mm - 0.03) < size.width_uncertainty_mm, listed(defects));
            if (has_a_spot) {
                BOOST_TEST(std::abs(size.width_mm - 0.03) < 0.012, listed(defects));
                BOOST_TEST(std::abs(found_at(setup.flaws[1], defects).size->diameter_mm() - 0.27) < 0.01);
            }
        }
}

BOOST_AUTO_TEST_CASE(a_sharp_reflection_needs_a_review_and_never_fails) {
    for (const PanelType type : all_types)
        CHECK_VERDICT(verdict_on({.panel = small_panel(type),
                                  .alter =
                                      [](Pattern pattern, cv::Point2d mm, double light) {
                                          const bool is_mirrored = cv::norm(mm - cv::Point2d(5, 3)) < 0.6;
                                          return pattern == Pattern::unlit && is_mirrored ? 1.4 * light : light;
                                      }}),
                      "review");
}

BOOST_AUTO_TEST_CASE(a_grain_that_hides_marks_is_not_passed) {
    const auto grainy = [](double depth) {
        return Setup{.alter = [=](Pattern, cv::Point2d mm, double light) {
            cv::RNG bead(1'000'003ULL * cvFloor(mm.x * 14 + 100) * cvFloor(mm.y * 14 + 977) + cvFloor(mm.x * 14 + 100));
            bead.next();
            return light * (1 - depth * bead.uniform(0.0, 1.0));
        }};
    };
    CHECK_VERDICT(verdict_on(grainy(0.08)), "pass");
    Setup scratched = grainy(0.08);
    scratched.flaws = {
        {.kind = line, .centre = {5, 3}, .length_mm = 6, .width_mm = 0.05, .bend_deg = 10, .opacity = 0.14}};
    BOOST_TEST(!verdict_on(scratched).starts_with("pass"));
    BOOST_TEST(contains(verdict_on(grainy(0.5)), "too rough to search"));
}

BOOST_AUTO_TEST_CASE(weak_rows_columns_and_blocks_are_major_at_any_grey) {
    for (const PanelType type : all_types)
        for (const cv::Rect dots : {cv::Rect(9, 0, 1, small_panel(type).rows),
                                    {0, 13, small_panel(type).columns, 1},
                                    {0, 0, 1, small_panel(type).rows},
                                    {16, 0, small_panel(type).columns - 16, small_panel(type).rows},
                                    {0, 0, 14, small_panel(type).rows / 2},
                                    {9, 6, 7, 5}})
            CHECK_VERDICT(verdict_on(weakened(type, dots, 0.55F)), "fail, major");
    CHECK_VERDICT(verdict_on(weakened(PanelType::tft, {30, 0, 1, 48}, 1.5F, Pattern::gray)), "fail, major");
    CHECK_VERDICT(verdict_on(weakened(PanelType::tft, {0, 20, 64, 6}, 0.7F, Pattern::blue)), "fail, major");
    CHECK_VERDICT(verdict_on(weakened(PanelType::tft, {30, 0, 5, 48}, 0.86F, Pattern::gray)), "review");
}

BOOST_AUTO_TEST_CASE(so_many_weak_dots_that_they_seem_a_texture_are_not_passed) {
    for (const PanelType type : all_types) {
        const auto every_other_row = [](Pattern, cv::Mat1f& drives) {
            for (int row = 0; row < drives.rows; row += 2)
                drives.row(row) *= 0.55;
        };
        const auto at_random = [](Pattern, cv::Mat1f& drives) {
            cv::RNG random(3);
            for (float& drive : drives)
                drive *= random.uniform(0, 3) == 0 ? 0.55F : 1;
        };
        CHECK_VERDICT(verdict_on({.panel = small_panel(type), .garble = every_other_row}), "fail, major");
        BOOST_TEST(!verdict_on({.panel = small_panel(type), .garble = at_random}).starts_with("pass"));
    }
}

BOOST_AUTO_TEST_CASE(a_dimmed_backlights_sharp_bands_and_a_lamps_glint_never_fail_a_unit) {
    const auto chopped = [](Pattern pattern, cv::Point2d mm, double light) {
        return !is_lamp_lit(pattern) && std::sin(2.9 * mm.y + 2.2 * static_cast<int>(pattern)) > 0 ? 0.86 * light
                                                                                                   : light;
    };
    const auto glint = [](Pattern pattern, cv::Point2d mm, double light) {
        return is_lamp_lit(pattern) && cv::Rect2d(6, 1, 0.5, 3.5).contains(mm) ? light + 0.25 : light;
    };
    for (const PanelType type : all_types)
        for (const Setup& setup : {Setup{.panel = small_panel(type), .turn_deg = 0, .distortion = 0, .alter = chopped},
                                   Setup{.panel = small_panel(type), .alter = glint}})
            BOOST_TEST(!verdict_on(setup).starts_with("fail"), verdict_on(setup));
}

BOOST_AUTO_TEST_CASE(a_pixel_whose_three_colours_are_dead_is_a_missing_dot) {
    BOOST_TEST(listed(defects_of(weakened(PanelType::tft, {30, 20, 1, 1}, 0))) ==
               "missing dot, at row 20, column 30\n");
}

BOOST_AUTO_TEST_CASE(dots_that_are_wrong_in_only_one_pattern_are_not_passed) {
    CHECK_VERDICT(verdict_on(weakened(PanelType::tft, {30, 20, 1, 1}, 0, Pattern::gray)), "review");
    CHECK_VERDICT(verdict_on(weakened(PanelType::positive, {12, 0, 3, 1}, 0, Pattern::locate)), "review");
}

BOOST_AUTO_TEST_CASE(a_module_that_freezes_while_the_lamps_change_the_picture_is_at_fault) {
    for (const Pattern last : {Pattern::locate, Pattern::all_off, Pattern::all_on})
        CHECK_VERDICT(verdict_on(frozen_at(PanelType::positive, last)), "fail, major");
    for (const Pattern last : {Pattern::locate, Pattern::black, Pattern::white, Pattern::gray, Pattern::red})
        CHECK_VERDICT(verdict_on(frozen_at(PanelType::tft, last)), "fail, major");
}

BOOST_AUTO_TEST_CASE(a_soft_patch_of_any_size_in_any_frame_needs_a_review) {
    for (const Pattern only : {Pattern::black, Pattern::white, Pattern::red, Pattern::unlit, Pattern::side})
        for (const double radius_mm : {0.5, 2.0})
            CHECK_VERDICT(verdict_on({.panel = small_panel(PanelType::tft),
                                      .alter =
                                          [=](Pattern pattern, cv::Point2d mm, double light) {
                                              const double near =
                                                  std::exp(-std::pow(cv::norm(mm - cv::Point2d(4, 4)) / radius_mm, 2));
                                              const double more = only == Pattern::black   ? 1.5
                                                                  : only == Pattern::side  ? 2.5
                                                                  : only == Pattern::unlit ? -0.35
                                                                                           : -0.15;
                                              return pattern == only ? light * (1 + more * near) : light;
                                          }}),
                          "review");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::ordinary_bench
