#include "images/reference_file.hpp"
#include "tests/inspection/vision/findings.hpp"
#include "text/input_error.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::testing::taught {
namespace {

using recipes::Pattern;
using enum recipes::DefectKind;

double glow_at(cv::Point2d mm, cv::Point2d centre, double radius_mm) {
    return std::exp(-std::pow(cv::norm(mm - centre) / radius_mm, 2));
}

/// Two LEDs, a printed mark in the margin, and a lamp's sharp reflection that lies elsewhere on each unit.
Setup unit(int number, std::vector<Flaw> flaws = {}, double second_led = 1) {
    const cv::Point2d seating(0.4 * std::sin(1.7 * number), 0.4 * std::cos(2.9 * number));
    flaws.push_back({spot, {6, -0.45}, 0.5, 0.4});
    return {.flaws = flaws,
            .turn_deg = 1.3 + seating.x,
            .off_centre = {seating.y, seating.x},
            .brightness = 0.6,
            .alter =
                [=](Pattern pattern, cv::Point2d mm, double light) {
                    if (pattern == Pattern::unlit || pattern == Pattern::side)
                        return cv::norm(mm - cv::Point2d(7, 4) - seating) < 0.7 ? 1.2 * light : light;
                    return light *
                           (1 + 0.3 * glow_at(mm, {-0.5, 1.5}, 1.3) + 0.3 * second_led * glow_at(mm, {-0.5, 5}, 1.3));
                },
            .seed = number};
}

std::shared_ptr<const inspection::Sample> sample_of(const Setup& setup) {
    return inspection::take_sample(photograph(setup), setup.panel, {}).sample;
}

const Flaw speck{spot, {3, 3}, 0.4, 0.36};

/// The second sample has a speck, and the third a patch.
const inspection::Taught& lesson() {
    static const inspection::Taught taught = [] {
        const std::vector samples{
            sample_of(unit(1)), sample_of(unit(2, {speck})),
            sample_of(unit(3, {{.kind = mura, .centre = {4, 4.5}, .length_mm = 1.6, .opacity = 0.12}})),
            sample_of(unit(4)), sample_of(unit(5))};
        return inspection::teach(samples, {});
    }();
    return taught;
}

inspection::Guidance guidance() {
    return {.reference = images::decode_reference(images::encode(*lesson().reference), "bench.ref")};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(a_taught_reference)

BOOST_AUTO_TEST_CASE(what_all_good_units_have_is_no_defect) {
    BOOST_TEST(!verdict_on(unit(6)).starts_with("pass"));
    for (const int number : {6, 7, 8})
        BOOST_TEST(verdict_on(unit(number), guidance()) == "pass\n");
}

BOOST_AUTO_TEST_CASE(a_mark_in_the_margin_fails_only_once_the_design_is_known) {
    CHECK_VERDICT(verdict_on(unit(6)), "review");
    CHECK_VERDICT(verdict_on(unit(6, {speck})), "fail, minor");
    const Setup marked = unit(6, {{spot, {2.5, -0.45}, 0.5, 0.4}});
    CHECK_VERDICT(verdict_on(marked), "review");
    CHECK_VERDICT(verdict_on(marked, guidance()), "fail, minor");

    Setup drifted = unit(6);
    drifted.pixels_per_mm = 46;
    CHECK_VERDICT(verdict_on(drifted, guidance()), "review");
}

BOOST_AUTO_TEST_CASE(what_one_sample_has_is_pointed_out_and_stays_a_defect) {
    const auto own = [](std::size_t sample) { return listed(lesson().peculiarities.at(sample).defects); };
    BOOST_TEST(own(0) + own(3) + own(4) == "");
    BOOST_TEST(own(1).starts_with("spot"), own(1));
    BOOST_TEST(own(2).starts_with("mura"), own(2));
    CHECK_VERDICT(verdict_on(unit(6, {speck}), guidance()), "fail, minor");
    CHECK_VERDICT(
        verdict_on(unit(6, {{.kind = mura, .centre = {4, 4.5}, .length_mm = 1.6, .opacity = 0.12}}), guidance()),
        "review");
}

BOOST_AUTO_TEST_CASE(a_spot_under_a_usual_reflection_is_still_found) {
    CHECK_VERDICT(verdict_on(unit(6, {{spot, {7, 4}, 0.4, 0.36}}), guidance()), "fail, minor");
}

BOOST_AUTO_TEST_CASE(a_line_that_passes_a_usual_mark_is_one_line_of_its_whole_length) {
    const auto with_spacers = [](int number, std::vector<Flaw> flaws = {}) {
        for (const double x : {2.0, 4.5})
            flaws.push_back({spot, {x, 2}, 0.08, 0.08});
        return unit(number, flaws);
    };
    const std::vector samples{sample_of(with_spacers(1)), sample_of(with_spacers(4)), sample_of(with_spacers(5))};
    const Flaw scratch{line, {2.6, 2.2}, 2.4, 0.03, 0, 0};
    const Setup setup = with_spacers(6, {scratch});
    const auto defects =
        find_defects(photograph(setup), setup.panel, {.reference = inspection::teach(samples, {}).reference}).defects;
    BOOST_TEST(std::ranges::count(defects, false, &inspection::Defect::is_unproven) == 1, listed(defects));
    BOOST_TEST(std::abs(found_at(scratch, defects).size->length_mm - 2.4) < 0.1);
}

BOOST_AUTO_TEST_CASE(a_unit_that_lacks_what_the_good_ones_have_needs_a_review) {
    CHECK_VERDICT(verdict_on(unit(6, {}, 0), guidance()), "review");
    Setup pale = unit(6);
    pale.garble = [](Pattern, cv::Mat1f& drives) { drives *= 0.5; };
    BOOST_TEST(contains(verdict_on(pale, guidance()), "the contrast is far lower"));
}

BOOST_AUTO_TEST_CASE(a_bench_that_has_changed_is_told_and_judged_as_untaught) {
    const auto drift_of = [](const Setup& setup) {
        const inspection::Findings findings = find_defects(photograph(setup), setup.panel, guidance());
        BOOST_TEST(findings.defects.empty() == findings.drift.empty());
        return text::sentences(findings.drift).english();
    };
    Setup setup = unit(6);
    BOOST_TEST(drift_of(setup) == "");
    setup.pixels_per_mm = 46;
    BOOST_TEST(contains(drift_of(setup), "The scale is"));
    setup = unit(6);
    setup.blur_px = 1.9;
    BOOST_TEST(contains(drift_of(setup), "The blur is"));
    setup = unit(6);
    setup.alter = [taught = setup.alter](Pattern pattern, cv::Point2d mm, double light) {
        return taught(pattern, mm, light) * (pattern == Pattern::unlit ? 0.6 : 1);
    };
    BOOST_TEST(contains(drift_of(setup), "The front lamp gives 60%"));
}

BOOST_AUTO_TEST_CASE(stored_samples_teach_the_same) {
    std::vector<std::shared_ptr<const inspection::Sample>> samples;
    for (const int number : {1, 2, 3})
        samples.push_back(images::decode_sample(images::encode(*sample_of(unit(number))), "sample"));
    BOOST_TEST(verdict_on(unit(6), {.reference = inspection::teach(samples, {}).reference}) == "pass\n");
}

BOOST_AUTO_TEST_CASE(a_damaged_file_is_refused_by_name) {
    const std::string whole = images::encode(*lesson().reference);
    std::string flipped = whole;
    flipped[whole.size() / 2] ^= 1;
    std::string newer = whole;
    newer[whole.find('\n') - 1] = '9';
    for (const std::string& bytes : {std::string(), whole.substr(0, 34), whole.substr(0, whole.size() / 2), flipped,
                                     newer, images::encode(*sample_of(unit(1)))})
        BOOST_CHECK_EXCEPTION(images::decode_reference(bytes, "bench.ref"), text::InputError,
                              [](const text::InputError& error) { return contains(error.what(), "bench.ref: "); });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::testing::taught
