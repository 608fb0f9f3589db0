#include "inspection/vision/annotate.hpp"
#include "inspection/vision/search/blotches.hpp"
#include "tests/inspection/vision/findings.hpp"

#include <opencv2/imgproc.hpp>

using namespace lcmqa;
using namespace lcmqa::testing;
using inspection::Defect;
using recipes::PanelType;
using recipes::Pattern;
using enum recipes::DefectKind;

namespace {

constexpr std::array every_type{PanelType::positive, PanelType::negative, PanelType::tft};

/// The vendors' limits are 0.02 mm apart at the closest.
void check_size(const Flaw& flaw, const Defect& defect) {
    BOOST_TEST_CONTEXT(describe(defect) << " for " << flaw.length_mm << " × " << flaw.width_mm) {
        const inspection::DefectSize size = defect.size.value();
        if (flaw.kind == line) {
            BOOST_TEST(std::abs(size.length_mm - flaw.length_mm) < 0.04);
            BOOST_TEST(std::abs(size.width_mm - flaw.width_mm) < 0.008);
            BOOST_TEST(std::abs(size.width_mm - flaw.width_mm) < 1.5 * size.width_uncertainty_mm);
            return;
        }
        const double error = std::abs(size.diameter_mm() - (flaw.length_mm + flaw.width_mm) / 2);
        BOOST_TEST(error < 0.015 + 0.01 * flaw.length_mm);
        BOOST_TEST(error < 1.5 * size.diameter_uncertainty_mm());
        BOOST_TEST(size.diameter_uncertainty_mm() < 0.03 + 0.04 * flaw.length_mm);
    }
}

void check_each_found_once_and_sized(const Setup& setup) {
    BOOST_TEST_CONTEXT("on a " << text::name_of(setup.panel.type) << " panel") {
        const std::vector<Defect> defects = defects_of(setup);
        BOOST_TEST(defects.size() == setup.flaws.size(), listed(defects));
        for (const Flaw& flaw : setup.flaws)
            check_size(flaw, found_at(flaw, defects));
    }
}

std::vector<Flaw> one_of_each() {
    return {{spot, {1.3, 4.1}, 0.26, 0.18},
            {spot, {-0.2, 1.0}, 0.12, 0.10},  // in the margin
            {line, {4.2, 1.6}, 2.2, 0.025},
            {.kind = line, .centre = {7.6, 4.6}, .length_mm = 1.4, .width_mm = 0.08, .angle_deg = 100, .shines = true},
            {bubble, {4.0, 4.8}, 0.7, 0.55},
            {bubble, {8.3, 1.2}, 0.26, 0.24},
            {dust, {6.1, 3.2}, 0.13, 0.10},
            {lit_spot, {2.2, 5.9}, 0.22, 0.19}};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(defects_in_captures)

BOOST_AUTO_TEST_CASE(hot_pixels_sensor_dust_and_moire_are_not_defects) {
    for (const PanelType type : every_type)
        BOOST_TEST(listed(defects_of({.panel = small_panel(type)})) == "");
}

BOOST_AUTO_TEST_CASE(a_lattice_square_to_the_pixels_leaves_no_false_marks) {
    // 15 and 16.5 pixels a dot: every dot meets the pixels in one of two ways.
    BOOST_TEST(listed(defects_of({.pixels_per_mm = 50, .turn_deg = 0, .distortion = 0, .keystone = 0})) == "");
}

BOOST_AUTO_TEST_CASE(an_uneven_backlight_does_not_return_as_mura) {
    const recipes::Panel wide{PanelType::positive, 96, 24, {0.21, 0.23}, {0.19, 0.21}, {22, 6.6}};
    for (const double turn_deg : {0.2, 0.6})
        BOOST_TEST(listed(defects_of({.panel = wide,
                                      .sensor = {1500, 500},
                                      .pixels_per_mm = 64,
                                      .turn_deg = turn_deg,
                                      .distortion = 0.003,
                                      .keystone = 0,
                                      .fall_off = 0.4F,
                                      .fineness = 1})) == "");
}

BOOST_AUTO_TEST_CASE(a_soft_noisy_camera_finds_the_one_dark_blue_sub_pixel_and_no_other) {
    BOOST_TEST(listed(defects_of({.panel = small_panel(PanelType::tft),
                                  .stuck = {{{3 * 20 + 2, 30, 1, 1}}},
                                  .sensor = {480, 380},
                                  .pixels_per_mm = 34,
                                  .blur_px = 1.6,
                                  .full_well = 1500})) == "dark dot, at row 30, column 20 B\n");
}

BOOST_AUTO_TEST_CASE(a_lens_that_all_but_merges_a_tfts_stripes_still_sizes_its_marks) {
    for (const double blur_px : {1.7, 1.9, 2.1})
        check_each_found_once_and_sized({.panel = small_panel(PanelType::tft),
                                         .flaws = {{line, {4.2, 2.6}, 3, 0.08}, {bubble, {7, 5}, 0.9, 0.8}},
                                         .sensor = {480, 380},
                                         .pixels_per_mm = 34,
                                         .blur_px = blur_px});
}

BOOST_AUTO_TEST_CASE(every_kind_of_mark_is_found_once_and_sized) {
    for (const PanelType type : every_type)
        check_each_found_once_and_sized({.panel = small_panel(type), .flaws = one_of_each()});
}

BOOST_AUTO_TEST_CASE(a_rough_bench_with_the_unit_upside_down_gives_the_same_answer) {
    for (const PanelType type : every_type)
        check_each_found_once_and_sized({.panel = small_panel(type),
                                         .flaws = one_of_each(),
                                         .turn_deg = 173,
                                         .distortion = -0.035,
                                         .keystone = 0.03,
                                         .blur_px = 1.3,
                                         .full_well = 3000,
                                         .bits = 12});
}

BOOST_AUTO_TEST_CASE(a_camera_mounted_a_quarter_turn_round_gives_the_same_answer) {
    for (const PanelType type : {PanelType::negative, PanelType::tft})
        check_each_found_once_and_sized(
            {.panel = small_panel(type), .flaws = one_of_each(), .sensor = {580, 760}, .turn_deg = 92, .bits = 16});
}

BOOST_AUTO_TEST_CASE(the_scale_comes_from_the_dots) {
    const Setup setup{.pixels_per_mm = 41.5, .distortion = 0, .keystone = 0};
    BOOST_TEST(find_defects(photograph(setup), setup.panel).view.pixels_per_mm == 41.5,
               boost::test_tools::tolerance(0.001));
}

BOOST_AUTO_TEST_CASE(a_faint_wide_line_is_told_from_a_dark_thin_one_that_takes_as_much_light) {
    check_each_found_once_and_sized(
        {.flaws = {{.kind = line, .centre = {3, 2}, .length_mm = 2, .width_mm = 0.03, .opacity = 0.9},
                   {.kind = line, .centre = {6, 4}, .length_mm = 2, .width_mm = 0.09, .opacity = 0.3}}});
}

BOOST_AUTO_TEST_CASE(a_faint_line_under_a_soft_lens_is_not_taken_for_a_thinner_one) {
    const Flaw scuff{.kind = line, .centre = {5, 3}, .length_mm = 2, .width_mm = 0.05, .opacity = 0.4};
    const Setup setup{.panel = small_panel(PanelType::negative),
                      .flaws = {scuff},
                      .pixels_per_mm = 42,
                      .blur_px = 1.6,
                      .full_well = 2500};
    const inspection::DefectSize size = found_at(scuff, defects_of(setup)).size.value();
    BOOST_TEST(std::abs(size.width_mm - 0.05) < std::min(0.012, size.width_uncertainty_mm));
}

BOOST_AUTO_TEST_CASE(a_line_that_saturates_under_the_lamp_is_no_wider_for_it) {
    const Flaw scratch{.kind = line, .centre = {5, 3}, .length_mm = 3, .width_mm = 0.06, .opacity = 1};
    const Setup setup{.panel = small_panel(PanelType::negative), .flaws = {scratch}};
    inspection::Capture capture = photograph(setup);
    // The glass is at 9% of full scale, and the scratch at 30%. A longer exposure takes it just past the top.
    const auto unlit = std::ranges::find(capture, Pattern::unlit, &inspection::Frame::pattern);
    const cv::Mat dark = inspection::find_frame(capture, Pattern::dark)->pixels;
    cv::addWeighted(unlit->pixels, 3.6, dark, -2.6, 0, unlit->pixels);
    const inspection::DefectSize size = found_at(scratch, find_defects(capture, setup.panel).defects).size.value();
    BOOST_TEST(std::abs(size.width_mm - 0.06) < std::min(0.003, size.width_uncertainty_mm));
}

BOOST_AUTO_TEST_CASE(scratches_that_cross_are_two_and_a_particle_on_one_is_a_spot) {
    const Flaw particle{spot, {7.5, 4.5}, 0.36, 0.32};
    for (const PanelType type : {PanelType::positive, PanelType::tft}) {
        const auto defects = defects_of({.panel = small_panel(type),
                                         .flaws = {{line, {2.5, 2.5}, 2.4, 0.04, 20, 10},
                                                   {line, {2.5, 2.5}, 1.6, 0.04, 95, 10},
                                                   {line, {7.5, 4.5}, 2.5, 0.03, 50, 10},
                                                   particle}});
        BOOST_TEST(defects.size() == 4, listed(defects));
        double length_mm = 0;
        for (const Defect& defect : defects)
            length_mm += defect.kind == line ? defect.size->length_mm : 0;
        BOOST_TEST(std::abs(length_mm - (2.4 + 1.6 + 2.5)) < 0.3, listed(defects));
        BOOST_TEST(std::abs(found_at(particle, defects).size->diameter_mm() - 0.34) < 0.04, listed(defects));
    }
}

BOOST_AUTO_TEST_CASE(a_ragged_spot_under_a_sharp_lens_is_not_a_bubble) {
    const auto defects = defects_of({.flaws = {{.centre = {5, 3}, .length_mm = 0.4, .width_mm = 0.2, .opacity = 1},
                                               {spot, {5.03, 3.08}, 0.34, 0.12, 110, 0, 0.6}},
                                     .blur_px = 0.4,
                                     .full_well = 20'000});
    BOOST_TEST(listed(defects).starts_with("spot"), listed(defects));
}

BOOST_AUTO_TEST_CASE(a_scratch_that_the_front_lamp_barely_shows_is_still_a_line) {
    const Flaw scratch{.kind = line, .centre = {5, 3}, .length_mm = 1.5, .width_mm = 0.05, .opacity = 0.8};
    const Setup setup{.flaws = {scratch}};
    inspection::Capture capture = photograph(setup);
    cv::Mat& unlit = std::ranges::find(capture, Pattern::unlit, &inspection::Frame::pattern)->pixels;
    cv::addWeighted(unlit, 0.085, inspection::find_frame(photograph({}), Pattern::unlit)->pixels, 0.915, 0, unlit);
    const inspection::Defect found = found_at(scratch, find_defects(capture, setup.panel).defects);
    BOOST_TEST((found.seen_in == Pattern::all_off));
}

BOOST_AUTO_TEST_CASE(a_hooked_fibre_is_measured_along_its_bend) {
    check_each_found_once_and_sized(
        {.flaws = {{.kind = line, .centre = {5, 3}, .length_mm = 3, .width_mm = 0.04, .bend_deg = 200}}});
}

BOOST_AUTO_TEST_CASE(a_blot_many_dots_wide_is_one_spot) {
    for (const PanelType type : every_type)
        check_each_found_once_and_sized(
            {.panel = small_panel(type),
             .flaws = {{.kind = spot, .centre = {5, 3.3}, .length_mm = 4, .width_mm = 3.4, .opacity = 0.95}}});
}

BOOST_AUTO_TEST_CASE(without_side_light_dust_counts_as_a_spot) {
    const Setup setup{.flaws = {{dust, {6.1, 3.2}, 0.16, 0.14}}};
    inspection::Capture capture = photograph(setup);
    std::erase_if(capture, [](const inspection::Frame& frame) { return frame.pattern == Pattern::side; });
    found_at({spot, {6.1, 3.2}}, find_defects(capture, setup.panel).defects);
}

BOOST_AUTO_TEST_CASE(a_large_particle_is_not_passed_as_dust_however_it_shines) {
    found_at({spot, {5, 3}}, defects_of({.flaws = {{dust, {5, 3}, 0.8, 0.6}}}));
}

BOOST_AUTO_TEST_CASE(dust_does_not_hide_a_dead_or_a_bright_dot_under_it) {
    BOOST_TEST(contains(listed(defects_of({.flaws = {{dust, {3.135, 1.8}, 0.1, 0.1}}, .stuck = {{{10, 5, 1, 1}}}})),
                        "missing dot, at row 5, column 10"));
    const auto defects = defects_of({.panel = small_panel(PanelType::tft),
                                     .flaws = {{dust, {1.73, 0.9}, 0.08, 0.08}},
                                     .stuck = {{{31, 5, 1, 1}, 0.3F}}});
    BOOST_TEST(std::ranges::count(defects, bright_dot, &Defect::kind) +
                       std::ranges::count(defects, lit_spot, &Defect::kind) ==
                   1,
               listed(defects));
}

// The dot in row r and column c starts at 0.30 c mm across and 0.33 r mm down, and is 0.27 by 0.30 mm.

BOOST_AUTO_TEST_CASE(a_hole_with_a_rim_of_dot_left_is_a_pinhole_however_near_the_edge) {
    for (const PanelType type : {PanelType::positive, PanelType::negative})
        check_each_found_once_and_sized({.panel = small_panel(type),
                                         .flaws = {{pinhole, {3.135, 1.8}, 0.13, 0.11},
                                                   {pinhole, {6.08, 1.8}, 0.11, 0.11},
                                                   {pinhole, {1.635, 4.44}, 0.26, 0.16, 0}}});
}

BOOST_AUTO_TEST_CASE(a_hole_through_several_dots_has_its_whole_size) {
    for (const PanelType type : {PanelType::positive, PanelType::negative})
        check_each_found_once_and_sized({.panel = small_panel(type),
                                         .flaws = {{pinhole, {3.285, 1.8}, 0.22, 0.2, 0},
                                                   {pinhole, {6.25, 1.8}, 0.22, 0.2, 0},
                                                   {pinhole, {3.285, 4.605}, 0.22, 0.2, 0},
                                                   {pinhole, {6.22, 4.605}, 0.22, 0.2, 0}}});
}

BOOST_AUTO_TEST_CASE(bites_bulges_and_bridges_are_measured_across_the_dots_edge) {
    struct Case {
        Flaw flaw;
        cv::Point dot;
        double across_mm;
        double tolerance_mm;
    };
    const std::vector<Case> cases{{{bite, {6.0, 1.8}, 0.16, 0.16}, {20, 5}, 0.08, 0.012},
                                  {{bite, {1.635, 2.28}, 0.28, 0.1, 90}, {5, 6}, 0.14, 0.015},
                                  {{bite, {7.77, 4.44}, 0.28, 0.08, 90}, {25, 13}, 0.04, 0.012},
                                  {{bite, {4.635, 0}, 0.26, 0.18, 90}, {15, 0}, 0.13, 0.015},
                                  {{bite, {0, 4.44}, 0.22, 0.09, 90}, {0, 13}, 0.045, 0.012},
                                  {{bulge, {6.135, 6.57}, 0.2, 0.09, 0}, {20, 19}, 0.045, 0.012},
                                  {{bulge, {1.47, 5.43}, 0.26, 0.04, 90}, {4, 16}, 0.02, 0.004},
                                  {{bulge, {9.57, 3.45}, 0.2, 0.2}, {31, 10}, 0.1, 0.015},
                                  {{bridge, {3.28, 4.44}, 0.14, 0.1, 90}, {-1, 13}, 0.03, 0.004}};
    for (Setup setup : {Setup{}, {.panel = small_panel(PanelType::negative), .turn_deg = 176, .blur_px = 1.1}}) {
        for (const Case& each : cases)
            setup.flaws.push_back(each.flaw);
        const auto defects = defects_of(setup);
        BOOST_TEST(defects.size() == cases.size(), listed(defects));
        for (const Case& each : cases) {
            // A bridge belongs to either of its dots.
            const auto found = std::ranges::find_if(defects, [&](const Defect& defect) {
                return defect.kind == each.flaw.kind && defect.row == each.dot.y &&
                       (each.dot.x < 0 || defect.col == each.dot.x);
            });
            BOOST_TEST_REQUIRE((found != defects.end()), "none at " << each.dot << " among\n" << listed(defects));
            const double error = std::abs(found->size->width_mm - each.across_mm);
            BOOST_TEST(error < each.tolerance_mm, describe(*found));
            BOOST_TEST(error < found->size->width_uncertainty_mm, describe(*found));
        }
    }
}

BOOST_AUTO_TEST_CASE(dead_lines_and_dots_are_named_by_row_and_column_even_at_the_edge) {
    for (const PanelType type : {PanelType::positive, PanelType::negative})
        BOOST_TEST(
            listed(defects_of(
                {.panel = small_panel(type),
                 .stuck = {{{0, 0, 1, 20}}, {{0, 19, 32, 1}}, {{17, 0, 1, 20}, 1}, {{9, 7, 1, 1}}, {{25, 12, 1, 1}, 1}},
                 .turn_deg = 182})) ==
            "missing line, at column 0\nmissing line, at column 17\nmissing line, at row 19\n"
            "missing dot, at row 7, column 9\nmissing dot, at row 12, column 25\n");
}

BOOST_AUTO_TEST_CASE(a_lit_spot_that_just_covers_a_dot_is_told_from_a_dot_that_is_stuck_on) {
    const Flaw round{.kind = lit_spot, .centre = {3.135, 1.8}, .length_mm = 0.33, .width_mm = 0.3, .opacity = 1};
    for (const PanelType type : {PanelType::positive, PanelType::negative})
        for (const double blur_px : {0.6, 1.4}) {
            const auto defects = defects_of(
                {.panel = small_panel(type), .flaws = {round}, .stuck = {{{25, 12, 1, 1}, 1}}, .blur_px = blur_px});
            BOOST_TEST(defects.size() == 2, listed(defects));
            BOOST_TEST(contains(listed(defects), "missing dot, at row 12, column 25"), listed(defects));
            check_size(round, found_at(round, defects));
        }
}

BOOST_AUTO_TEST_CASE(dead_rows_near_both_edges_do_not_stretch_the_map) {
    const recipes::Panel wide{PanelType::positive, 128, 32, {0.21, 0.23}, {0.19, 0.21}, {28, 8.4}};
    for (const int row : {2, 3, 4}) {
        const Setup setup{.panel = wide,
                          .stuck = {{{0, row, 128, 1}}, {{0, 31 - row, 128, 1}}},
                          .sensor = {1900, 600},
                          .pixels_per_mm = 64,
                          .turn_deg = 0.6,
                          .distortion = 0,
                          .keystone = 0,
                          .fineness = 1};
        const inspection::Findings findings = find_defects(photograph(setup), wide);
        BOOST_TEST(findings.defects.size() == 2, listed(findings.defects));
        const std::vector<cv::Point2d>& corners = findings.view.viewing_corners;
        BOOST_TEST(std::abs(cv::norm(corners[3] - corners[0]) - 8.4 * 64) < 0.3);
    }
}

BOOST_AUTO_TEST_CASE(a_line_that_is_open_half_way_is_a_missing_line) {
    BOOST_TEST(listed(defects_of({.stuck = {{{14, 8, 18, 1}}}})) == "missing line, at row 8 (columns 14 to 31)\n");
}

BOOST_AUTO_TEST_CASE(a_dead_half_is_its_missing_columns) {
    const auto defects = defects_of({.stuck = {{{16, 0, 16, 20}}}});
    BOOST_TEST(defects.size() == 16, listed(defects));
    BOOST_TEST(std::ranges::all_of(
        defects, [](const Defect& defect) { return defect.kind == missing_line && defect.col >= 16; }));
}

BOOST_AUTO_TEST_CASE(a_dot_shorted_to_its_neighbour_does_not_switch) {
    const auto shorted = [](Pattern, cv::Mat1f& drives) { drives(9, 21) = drives(9, 20); };
    BOOST_TEST(listed(defects_of({.garble = shorted})) == "missing dot, at row 9, column 21\n");
}

BOOST_AUTO_TEST_CASE(stuck_sub_pixels_are_named_by_channel_and_neighbours_stay_two) {
    const std::string found = listed(defects_of({.panel = small_panel(PanelType::tft),
                                                 .stuck = {{{3 * 20 + 2, 30, 1, 1}, 1},
                                                           {{3 * 40, 9, 1, 1}, 0.3F},
                                                           {{3 * 50 + 1, 40, 1, 1}},
                                                           {{3 * 30 + 2, 20, 2, 1}},
                                                           {{3 * 10, 40, 2, 1}, 0.5F},
                                                           {{0, 47, 1, 1}},
                                                           {{191, 0, 1, 1}, 1},
                                                           {{3 * 58 + 1, 0, 1, 48}}},
                                                 .turn_deg = 178}));
    for (const char* expected :
         {"bright dot, at row 30, column 20 B", "bright dot, at row 9, column 40 R", "dark dot, at row 40, column 50 G",
          "dark dot, at row 20, column 30 B", "dark dot, at row 20, column 31 R", "bright dot, at row 40, column 10 R",
          "bright dot, at row 40, column 10 G", "dark dot, at row 47, column 0 R", "bright dot, at row 0, column 63 B",
          "missing line, at column 58"})
        BOOST_TEST(contains(found, expected));
    BOOST_TEST(std::ranges::count(found, '\n') == 10, found);
}

BOOST_AUTO_TEST_CASE(a_light_spot_the_size_of_a_pixel_is_not_three_bright_dots) {
    check_each_found_once_and_sized(
        {.panel = small_panel(PanelType::tft),
         .flaws = {{.kind = lit_spot, .centre = {3.383, 3.383}, .length_mm = 0.17, .width_mm = 0.15, .shines = true},
                   {.kind = lit_spot, .centre = {6.683, 3.383}, .length_mm = 0.17, .width_mm = 0.15, .opacity = 0.7}}});
}

BOOST_AUTO_TEST_CASE(mura_has_a_contrast_and_an_index) {
    const Flaw patch{.kind = mura, .centre = {6, 4}, .length_mm = 1.6, .opacity = 0.08};
    const auto defects = defects_of({.panel = small_panel(PanelType::tft), .flaws = {patch}});
    BOOST_TEST(defects.size() == 1, listed(defects));
    const Defect found = found_at(patch, defects);
    BOOST_TEST(std::abs(found.contrast.value() + 0.08) < 0.02);
    BOOST_TEST(std::abs(found.size->diameter_mm() - 1.6) < found.size->diameter_uncertainty_mm());
    // Out to half its contrast it covers 2.01 mm², with a mean of 5.8%. The least that is noticed there is 2.28%.
    BOOST_TEST(std::abs(found.semu.value() - 2.53) < 0.4);
    // Over 1 mm², the least contrast that is noticed is 1.97% + 0.72%.
    BOOST_TEST(inspection::semu_index(-0.0538, 1) == 2.0, boost::test_tools::tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(mura_that_people_only_just_notice_is_found) {
    const Flaw patch{.kind = mura, .centre = {6, 4}, .length_mm = 1.9, .opacity = 0.03};
    const Defect found = found_at(patch, defects_of({.panel = small_panel(PanelType::tft), .flaws = {patch}}));
    BOOST_TEST(std::abs(found.semu.value() - 1) < 0.3);
}

BOOST_AUTO_TEST_CASE(a_panel_covered_in_spots_has_them_all_listed) {
    Setup setup;
    for (int row = 0; row < 14; ++row)
        for (int col = 0; col < 20; ++col)
            setup.flaws.push_back({spot, {0.2 + 0.47 * col, 0.2 + 0.46 * row}, 0.12, 0.11});
    const auto defects = defects_of(setup);
    BOOST_TEST(std::ranges::count(defects, spot, &Defect::kind) == 280);
    BOOST_TEST(!verdict_on(setup).starts_with("pass"));
}

BOOST_AUTO_TEST_CASE(a_defect_is_marked_in_red_only_if_it_broke_a_rule) {
    const Setup setup{.flaws = {{spot, {1.0, 3.0}, 0.4, 0.3}}};
    const inspection::Capture capture = photograph(setup);
    const inspection::Findings findings = find_defects(capture, setup.panel);
    const auto red_pixels = [&](const std::vector<inspection::Breach>& breaches, bool left) {
        const cv::Mat picture = annotate(capture, findings, breaches);
        cv::Mat red;
        cv::inRange(left ? picture.colRange(0, picture.cols / 3) : picture.colRange(picture.cols / 3, picture.cols),
                    cv::Scalar(0, 0, 200), cv::Scalar(90, 90, 255), red);
        return cv::countNonZero(red);
    };
    BOOST_TEST(red_pixels({{.defects = {0}}}, true) > 200);
    BOOST_TEST(red_pixels({{.defects = {0}}}, false) == 0);
    BOOST_TEST(red_pixels({{.defects = {0}, .in_doubt = true}}, true) == 0);
    BOOST_TEST(red_pixels({}, true) == 0);
}

BOOST_AUTO_TEST_CASE(the_numbers_of_close_defects_are_large_and_hide_neither_each_other_nor_a_mark) {
    const cv::Mat photo(900, 1600, CV_8U, cv::Scalar(128));
    const inspection::Findings findings{
        .defects = {{.box = {{800, 400, 6, 6}}}, {.box = {{845, 400, 6, 6}}}, {.box = {{890, 400, 6, 6}}}}};
    const cv::Mat picture = annotate_photo(photo, findings, {{{.defects = {0, 1, 2}}}});
    for (const Defect& defect : findings.defects)
        BOOST_TEST(picture.at<cv::Vec3b>(defect.box->y + 3, defect.box->x + 3) == cv::Vec3b::all(128));

    cv::Mat ink;
    cv::inRange(picture, cv::Scalar::all(240), cv::Scalar::all(255), ink);
    cv::Mat figures;
    cv::Mat1i boxes;
    cv::Mat middles;
    BOOST_TEST_REQUIRE(cv::connectedComponentsWithStats(ink, figures, boxes, middles) == 1 + 3);
    // The window shows the picture at a third of its size, where a figure must still be 10 pixels high.
    for (int figure = 1; figure <= 3; ++figure)
        BOOST_TEST(boxes(figure, cv::CC_STAT_HEIGHT) >= 30);
}

BOOST_AUTO_TEST_SUITE_END()
