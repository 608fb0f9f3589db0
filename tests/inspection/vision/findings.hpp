#pragma once

#include "inspection/rules/judge.hpp"
#include "inspection/unit_result.hpp"
#include "inspection/vision/find_defects.hpp"
#include "recipes/catalogue.hpp"
#include "tests/inspection/vision/test_camera.hpp"
#include "tests/support/testing.hpp"

namespace lcmqa::testing {

inline std::vector<inspection::Defect> defects_of(const Setup& setup) {
    return inspection::find_defects(photograph(setup), setup.panel).defects;
}

/// All of them in words, one a line, so that a failed check shows what was found.
inline std::string listed(const std::vector<inspection::Defect>& defects) {
    std::string words;
    for (const inspection::Defect& defect : defects)
        words += describe(defect).english() + "\n";
    return words;
}

/// By a standard that has no table for mura.
inline inspection::Judgement judged(const std::vector<inspection::Defect>& defects, const recipes::Panel& panel) {
    static const recipes::Standard for_tft = recipes::load_module("YB-TG240240C02B").standard;
    static const recipes::Standard for_monochrome = recipes::load_module("PE12832LRF").standard;
    return judge(defects, panel, panel.is_tft() ? for_tft : for_monochrome);
}

/// "pass", "fail, minor", and what was found.
inline std::string verdict_on(const Setup& setup, const inspection::Guidance& guidance = {}) {
    const std::vector<inspection::Defect> defects = find_defects(photograph(setup), setup.panel, guidance).defects;
    const inspection::Judgement judgement = judged(defects, setup.panel);
    return describe(judgement.verdict, judgement.defect_class).english() + "\n" + listed(defects);
}

#define CHECK_VERDICT(found, wanted)                                                                                   \
    do {                                                                                                               \
        const std::string verdict = found;                                                                             \
        BOOST_TEST(verdict.starts_with(wanted), "expected " << (wanted) << ", got " << verdict);                       \
    } while (false)

/// The defect at a flaw's place, which must be there and of its kind.
inline inspection::Defect found_at(const Flaw& flaw, const std::vector<inspection::Defect>& defects) {
    const auto found = std::ranges::find_if(defects, [&](const inspection::Defect& defect) {
        return defect.kind == flaw.kind && defect.centre &&
               std::hypot(defect.centre->x - flaw.centre.x, defect.centre->y - flaw.centre.y) <
                   0.03 + 0.03 * flaw.length_mm;
    });
    BOOST_TEST_REQUIRE((found != defects.end()), "no " << text::name_of(flaw.kind) << " at " << flaw.centre.x << ", "
                                                       << flaw.centre.y << " among\n"
                                                       << listed(defects));
    return *found;
}

}  // namespace lcmqa::testing
