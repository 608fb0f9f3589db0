#include "inspection/rules/judge.hpp"
#include "recipes/catalogue.hpp"
#include "tests/support/defects.hpp"
#include "tests/support/testing.hpp"

#include <algorithm>
#include <random>

using namespace lcmqa;
using namespace lcmqa::inspection;
using namespace lcmqa::testing;
using recipes::Channel;
using recipes::DefectClass;
using Kind = recipes::DefectKind;
using Defects = std::vector<Defect>;

namespace {

constexpr auto powertip = "PE12832LRF";
constexpr auto yeebo_mono = "BTG-12832BI";
constexpr auto yeebo_tft = "YB-TG240240C02B";
constexpr auto tecenstar = "PV03501TYD54C";
constexpr auto av_display = "ABG128064A23";

Judgement judged(const std::string& name, const Defects& defects, const std::string& profile = {}) {
    const recipes::Module module = recipes::load_module(name, profile);
    return judge(defects, module.panel, module.standard);
}

/// The rules broken, by name; "" for a pass.
std::string broken(const std::string& name, const Defects& defects, const std::string& profile = {}) {
    const Judgement judgement = judged(name, defects, profile);
    BOOST_TEST(judgement.verdict == (judgement.breaches.empty() ? Verdict::pass : Verdict::fail));
    std::vector<std::string> rules;
    for (const Breach& breach : judgement.breaches)
        rules.emplace_back(text::name_of(breach.rule));
    return text::joined(rules, " ");
}

/// Marks of these diameters, 5.5 mm apart: too far to be dense or close for any vendor.
Defects spread(Kind kind, std::initializer_list<double> diameters) {
    Defects defects;
    for (const double diameter : diameters) {
        const auto place = static_cast<int>(defects.size());
        const int row = place / 4;
        defects.push_back(round_mark(kind, 1 + 5.5 * (place % 4), 1 + 5.5 * row, diameter));
    }
    return defects;
}

Defect line(double length_mm, double width_mm, double x_mm = 10) {
    return mark(Kind::line, x_mm, 4, length_mm, width_mm);
}

Defect dot(Kind kind, int row, int col, Channel channel) {
    return {.kind = kind, .row = row, .col = col, .channel = channel};
}

Defects within(double uncertainty_mm, Defects defects) {
    for (Defect& defect : defects)
        defect.size->length_uncertainty_mm = defect.size->width_uncertainty_mm = uncertainty_mm;
    return defects;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rules)

BOOST_AUTO_TEST_CASE(each_vendors_largest_mark_passes_and_one_micrometre_more_fails) {
    struct Limit {
        const char* module;
        Kind kind;
        double diameter_mm;
    };
    for (const Limit limit : std::initializer_list<Limit>{{powertip, Kind::spot, 0.30},
                                                          {powertip, Kind::lit_spot, 0.30},
                                                          {powertip, Kind::pinhole, 0.30},
                                                          {powertip, Kind::bubble, 1.00},
                                                          {yeebo_mono, Kind::spot, 0.30},
                                                          {yeebo_mono, Kind::lit_spot, 0.30},
                                                          {yeebo_mono, Kind::pinhole, 0.15},
                                                          {yeebo_mono, Kind::bubble, 1.00},
                                                          {yeebo_tft, Kind::spot, 0.30},
                                                          {yeebo_tft, Kind::lit_spot, 0.25},
                                                          {yeebo_tft, Kind::bubble, 1.00},
                                                          {tecenstar, Kind::spot, 0.30},
                                                          {tecenstar, Kind::lit_spot, 0.25},
                                                          {tecenstar, Kind::bubble, 1.00},
                                                          {av_display, Kind::spot, 0.25},
                                                          {av_display, Kind::lit_spot, 0.25},
                                                          {av_display, Kind::pinhole, 0.25},
                                                          {av_display, Kind::bubble, 0.80}})
        BOOST_TEST_CONTEXT(limit.module << ' ' << text::name_of(limit.kind)) {
            BOOST_TEST(broken(limit.module, spread(limit.kind, {limit.diameter_mm})) == "");
            BOOST_TEST(broken(limit.module, spread(limit.kind, {limit.diameter_mm + 0.001})) == "size");
        }
}

BOOST_AUTO_TEST_CASE(the_diameter_is_the_mean_of_length_and_width_to_the_nearest_micrometre) {
    BOOST_TEST(broken(powertip, {mark(Kind::spot, 5, 3, 0.4, 0.2)}) == "");
    BOOST_TEST(broken(powertip, {spot(5, 3, 0.3004)}) == "");
    BOOST_TEST(broken(powertip, {spot(5, 3, 0.3005)}) == "size");
}

BOOST_AUTO_TEST_CASE(a_row_holds_its_number_and_a_table_its_total) {
    BOOST_TEST(broken(powertip, spread(Kind::spot, {0.2, 0.2, 0.2, 0.3})) == "");
    BOOST_TEST(broken(powertip, spread(Kind::spot, {0.2, 0.2, 0.2, 0.2})) == "count");
    BOOST_TEST(broken(powertip, spread(Kind::spot, {0.2, 0.2, 0.2, 0.3, 0.3})) == "total");
    BOOST_TEST(broken(yeebo_tft, spread(Kind::spot, {0.2, 0.2, 0.25, 0.25, 0.3})) == "");
    BOOST_TEST(broken(tecenstar, spread(Kind::bubble, {0.5, 0.5, 1.0, 1.0})) == "total");
}

BOOST_AUTO_TEST_CASE(free_sizes_count_towards_density_alone) {
    BOOST_TEST(broken(powertip, spread(Kind::spot, {0.1, 0.1, 0.1, 0.1, 0.1, 0.1})) == "");
    BOOST_TEST(broken(powertip, {spot(5, 3, 0.05), spot(6, 3, 0.05), spot(5.5, 4, 0.05)}) == "density");
    BOOST_TEST(broken(av_display, {spot(5, 3, 0.1), spot(6, 3, 0.1), spot(5.5, 4, 0.2)}) == "");
}

BOOST_AUTO_TEST_CASE(a_breach_names_its_clause_and_the_defects_that_broke_it) {
    const Judgement result = judged(
        powertip, {spot(20, 3, 0.15), spot(5, 3, 0.05), line(1, 0.02, 6), round_mark(Kind::lit_spot, 5.5, 4, 0.1)});
    BOOST_REQUIRE(result.breaches.size() == 1);
    BOOST_TEST(result.defect_class == DefectClass::minor);
    BOOST_TEST(result.breaches[0].heading.citation.clause == "3.2 item 5.1.1");
    BOOST_TEST(result.breaches[0].defects == (std::vector<std::size_t>{1, 2, 3}));
}

BOOST_AUTO_TEST_CASE(a_breach_of_an_assumed_limit_is_marked) {
    BOOST_TEST(!judged(powertip, spread(Kind::lit_spot, {0.4})).breaches.at(0).heading.citation.is_assumed());
    BOOST_TEST(judged(powertip, spread(Kind::pinhole, {0.4})).breaches.at(0).heading.citation.is_assumed());
}

BOOST_AUTO_TEST_CASE(a_line_fits_either_of_two_cells_that_share_a_count) {
    BOOST_TEST(broken(yeebo_tft, {line(20, 0.02)}) == "");
    BOOST_TEST(broken(yeebo_tft, {line(3, 0.05, 2), line(2.5, 0.08, 12)}) == "");
    BOOST_TEST(broken(yeebo_tft, {line(2.6, 0.06)}) == "size");
    BOOST_TEST(broken(yeebo_tft, {line(3, 0.05, 2), line(2.5, 0.08, 12), line(1, 0.03, 20)}) == "count");
}

BOOST_AUTO_TEST_CASE(a_wide_line_is_a_spot_only_where_the_vendor_says_so) {
    BOOST_TEST(broken(powertip, {line(0.5, 0.1)}) == "");
    BOOST_TEST(broken(powertip, {line(0.6, 0.076)}) == "size");
    BOOST_TEST(broken(powertip, {line(0.6, 0.075)}) == "");
    BOOST_TEST(broken(av_display, {line(0.3, 0.11)}) == "");
    BOOST_TEST(broken(av_display, {line(0.3, 0.07)}) == "size");
    BOOST_TEST(broken(yeebo_tft, {line(0.3, 0.1)}) == "size");
}

BOOST_AUTO_TEST_CASE(length_and_width_may_come_either_way_round) {
    BOOST_TEST(broken(yeebo_tft, {line(0.04, 2)}) == "");
    BOOST_TEST(broken(yeebo_mono, {mark(Kind::pinhole, 5, 5, 0.1, 0.17)}) == "size");
}

BOOST_AUTO_TEST_CASE(more_than_and_at_least_differ_at_the_distance_itself) {
    const auto pair = [](double apart_mm) {
        return Defects{round_mark(Kind::lit_spot, 2, 2, 0.2), round_mark(Kind::lit_spot, 2 + apart_mm, 2, 0.2)};
    };
    BOOST_TEST(broken(yeebo_mono, pair(5.001)) == "");
    BOOST_TEST(broken(yeebo_mono, pair(5.0)) == "spacing");
    BOOST_TEST(broken(av_display, pair(5.0)) == "");
    BOOST_TEST(broken(av_display, pair(4.999)) == "spacing");
}

BOOST_AUTO_TEST_CASE(av_display_allows_a_dot_to_be_out_by_a_quarter_of_its_width) {
    for (const Kind kind : {Kind::bite, Kind::bulge}) {
        BOOST_TEST(broken(av_display, {mark(kind, 5, 5, 0.48, 0.12)}) == "");
        // It is the depth that counts, even where that is the longer side.
        BOOST_TEST(broken(av_display, {mark(kind, 5, 5, 0.05, 0.121)}) == "size");
    }
    BOOST_TEST(broken(av_display, {mark(Kind::bridge, 5, 5, 0.46, 0.04)}) == "");
    BOOST_TEST(broken(av_display, {mark(Kind::bridge, 5, 5, 0.48, 0.04)}) == "size");
}

BOOST_AUTO_TEST_CASE(yeebo_allows_two_thin_dots_and_a_bulge_over_half_the_gap) {
    BOOST_TEST(broken(yeebo_mono, spread(Kind::bite, {0.1, 0.1, 0.1, 0.16, 0.16})) == "");
    BOOST_TEST(broken(yeebo_mono, spread(Kind::bite, {0.101, 0.101, 0.101})) == "count");
    BOOST_TEST(broken(yeebo_mono, spread(Kind::bite, {0.161})) == "size");
    BOOST_TEST(broken(yeebo_mono, {mark(Kind::bulge, 5, 5, 0.3, 0.01)}) == "");
    BOOST_TEST(broken(yeebo_mono, {mark(Kind::bulge, 5, 5, 0.1, 0.011)}) == "size");
    BOOST_TEST(broken(yeebo_mono, {mark(Kind::bridge, 5, 5, 0.05, 0.02)}) == "size");
}

BOOST_AUTO_TEST_CASE(powertip_counts_misshapen_dots_among_its_four_lit_spots) {
    Defects defects = spread(Kind::lit_spot, {0.1, 0.1, 0.1, 0.1, 0.1});
    defects[0].kind = Kind::bite;
    defects[1].kind = Kind::bulge;
    defects[2].kind = Kind::bridge;
    BOOST_TEST(broken(powertip, defects) == "count");
    defects.pop_back();
    BOOST_TEST(broken(powertip, defects) == "");
}

BOOST_AUTO_TEST_CASE(a_pinhole_of_exactly_a_tenth_is_counted) {
    BOOST_TEST(broken(yeebo_mono, spread(Kind::pinhole, {0.099, 0.099})) == "");
    BOOST_TEST(broken(yeebo_mono, spread(Kind::pinhole, {0.1, 0.1})) == "spacing");
}

BOOST_AUTO_TEST_CASE(a_group_totals_several_tables) {
    Defects five = spread(Kind::spot, {0.2, 0.2, 0.2});
    five.push_back(round_mark(Kind::bubble, 40, 20, 0.3));
    BOOST_TEST(broken(av_display, five) == "");
    five.push_back(line(1, 0.02, 50));
    BOOST_TEST(broken(av_display, five) == "total");
}

BOOST_AUTO_TEST_CASE(the_viewing_area_reaches_beyond_the_dots_and_no_further) {
    // (32.0 - 26.86) / 2 = 2.57 mm to the left of the active area.
    BOOST_TEST(broken(powertip, {spot(-2.57, 3, 0.5)}) == "size");
    BOOST_TEST(broken(powertip, {spot(-2.571, 3, 0.5)}) == "");
}

BOOST_AUTO_TEST_CASE(stuck_sub_pixels_may_not_lie_side_by_side_in_a_row) {
    const auto beside = [](int row, int col, Channel channel) {
        return broken(yeebo_tft, {dot(Kind::bright_dot, 5, 7, Channel::blue), dot(Kind::dark_dot, row, col, channel)});
    };
    BOOST_TEST(beside(5, 7, Channel::green) == "adjacency");
    BOOST_TEST(beside(5, 8, Channel::red) == "adjacency");
    BOOST_TEST(beside(5, 7, Channel::red) == "");
    BOOST_TEST(beside(6, 7, Channel::blue) == "");
}

BOOST_AUTO_TEST_CASE(stuck_dots_have_their_own_table_or_count_as_lit_spots) {
    Defects dots;
    for (int i = 0; i < 3; ++i)
        dots.push_back(dot(Kind::bright_dot, 10, 10 + 2 * i, Channel::red));
    BOOST_TEST(broken(yeebo_tft, dots) == "count");
    BOOST_TEST(broken(tecenstar, dots) == "");
    dots.push_back(dot(Kind::dark_dot, 11, 10, Channel::red));
    BOOST_TEST(broken(tecenstar, dots) == "density");
}

BOOST_AUTO_TEST_CASE(a_failure_of_function_is_major_and_dust_and_mura_never_count) {
    for (const std::string& module : recipes::shipped_module_names()) {
        for (const Kind kind : {Kind::missing_line, Kind::missing_dot, Kind::wrong_image, Kind::no_display})
            BOOST_TEST(judged(module, {spot(3, 3, 2), {.kind = kind}}).defect_class == DefectClass::major);
        BOOST_TEST(broken(module, {round_mark(Kind::dust, 3, 3, 2), round_mark(Kind::mura, 3, 3, 5)}) == "");
    }
}

BOOST_AUTO_TEST_CASE(a_profile_brings_its_own_tables) {
    BOOST_TEST(broken(yeebo_tft, {spot(3, 3, 0.4)}) == "size");
    BOOST_TEST(broken(yeebo_tft, {spot(3, 3, 0.4)}, "iqc") == "");
    BOOST_TEST(broken(yeebo_tft, {line(3.1, 0.015)}, "iqc") == "size");
    BOOST_TEST(broken(yeebo_tft, spread(Kind::bubble, {1.5}), "iqc") == "");
    BOOST_TEST(broken(yeebo_tft, spread(Kind::bubble, {1.5, 1.1}), "iqc") == "count");
}

BOOST_AUTO_TEST_CASE(a_mark_without_a_finite_size_is_never_passed) {
    BOOST_CHECK_THROW(judged(powertip, {spot(3, 3, std::nan(""))}), std::invalid_argument);
    BOOST_CHECK_THROW(judged(powertip, {{.kind = Kind::spot}}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_size_on_either_side_of_a_limit_within_its_uncertainty_is_a_review) {
    for (const double diameter : {0.29, 0.31}) {
        const Judgement result = judged(powertip, within(0.02, {spot(3, 3, diameter)}));
        BOOST_TEST(result.verdict == Verdict::review);
        BOOST_TEST(result.defect_class == DefectClass::none);
        BOOST_TEST(result.breaches.at(0).in_doubt);
    }
    BOOST_TEST(judged(powertip, within(0.02, {spot(3, 3, 0.33)})).verdict == Verdict::fail);
}

BOOST_AUTO_TEST_CASE(doubt_that_cannot_change_the_verdict_is_no_review) {
    BOOST_TEST(judged(powertip, within(0.02, spread(Kind::spot, {0.2, 0.1}))).verdict == Verdict::pass);
    // Both in the last row, or one too large: the unit fails either way.
    BOOST_TEST(judged(yeebo_tft, within(0.02, spread(Kind::spot, {0.3, 0.3}))).verdict == Verdict::fail);
}

BOOST_AUTO_TEST_CASE(a_smaller_size_can_be_the_one_that_breaks_a_rule) {
    // As measured the fourth spot is alone in the second row. A little smaller, it overfills the first.
    BOOST_TEST(judged(powertip, within(0.02, spread(Kind::spot, {0.15, 0.15, 0.15, 0.21}))).verdict == Verdict::review);
}

BOOST_AUTO_TEST_CASE(a_proven_fail_stands_beside_a_doubtful_one) {
    Defects defects = within(0.02, {spot(3, 3, 0.31)});
    defects.push_back({.kind = Kind::missing_line, .col = 4});
    const Judgement result = judged(powertip, defects);
    BOOST_TEST(result.defect_class == DefectClass::major);
    BOOST_TEST(result.breaches.at(0).in_doubt);
    BOOST_TEST(!result.breaches.at(1).in_doubt);
}

BOOST_AUTO_TEST_CASE(more_doubtful_marks_than_can_be_tried_still_fail_or_go_to_review) {
    const auto many = [](double diameter_mm) {
        Defects defects;
        for (int i = 0; i < 60; ++i)
            defects.push_back(spot(1.0 + i, 5, diameter_mm));
        return within(0.01, defects);
    };
    BOOST_TEST(judged(av_display, many(0.2)).verdict == Verdict::fail);
    BOOST_TEST(judged(av_display, many(0.095)).verdict == Verdict::review);
}

BOOST_AUTO_TEST_CASE(the_order_of_the_defects_never_changes_the_verdict) {
    std::mt19937 random(7);
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    std::array<int, 3> seen{};
    for (const std::string& name : recipes::shipped_module_names()) {
        const recipes::Module module = recipes::load_module(name);
        for (int trial = 0; trial < 200; ++trial) {
            Defects defects;
            for (int i = trial % 6; i >= 0; --i)
                defects.push_back(spot(between(0, 12), between(0, 7), between(0.05, 0.31)));
            defects = within(0.01, defects);
            const Verdict verdict = judge(defects, module.panel, module.standard).verdict;
            ++seen.at(static_cast<std::size_t>(verdict));
            std::ranges::shuffle(defects, random);
            BOOST_TEST(judge(defects, module.panel, module.standard).verdict == verdict);
        }
    }
    BOOST_TEST(std::ranges::min(seen) > 20);
}

BOOST_AUTO_TEST_CASE(an_unproven_mark_never_fails_a_unit_and_is_never_blamed_beside_a_proven_one) {
    Defects marks = spread(Kind::spot, {0.5, 0.6});
    marks[1].is_unproven = true;
    BOOST_TEST(judged(powertip, {marks[1]}).verdict == Verdict::review);
    const Judgement both = judged(powertip, marks);
    BOOST_TEST(both.verdict == Verdict::fail);
    BOOST_TEST_REQUIRE(both.breaches.size() == 2U);
    for (const Breach& breach : both.breaches)
        BOOST_TEST(breach.defects == std::vector<std::size_t>{breach.in_doubt ? 1U : 0U});
}

BOOST_AUTO_TEST_CASE(mura_that_a_camera_saw_needs_a_review_and_mura_in_a_list_does_not) {
    Defect patch = round_mark(Kind::mura, 10, 4, 3);
    BOOST_TEST(judged(powertip, {patch}).verdict == Verdict::pass);
    patch.seen_in = recipes::Pattern::all_off;
    BOOST_TEST(judged(powertip, {patch}).verdict == Verdict::review);
    BOOST_TEST(judged(powertip, {{.kind = Kind::unexplained}}).verdict == Verdict::review);
}

BOOST_AUTO_TEST_SUITE_END()
