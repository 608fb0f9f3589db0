#include "inspection/rules/judge_looks.hpp"

#include "inspection/rules/judge.hpp"
#include "inspection/rules/placement.hpp"

#include <algorithm>
#include <cmath>

namespace lcmqa::inspection {
namespace {

bool is_in_one_place(const Defect& a, const Defect& b, const recipes::Panel& panel) {
    constexpr double within_mm = 1;
    const auto here = position_of(a, panel);
    const auto there = position_of(b, panel);
    if (a.kind != b.kind || !a.size || !here || !there)
        return a.kind == b.kind && a.row == b.row && a.col == b.col && a.channel == b.channel;
    return std::hypot(here->x - there->x, here->y - there->y) <= within_mm;
}

std::vector<Breach> breaches_together(std::span<const Look> looks, const recipes::Standard& standard) {
    recipes::Panel widest = looks.front().panel;
    std::vector<Defect> distinct;
    std::vector<std::size_t> numbers;
    std::size_t number = 0;
    for (const Look& look : looks) {
        widest.viewing = {std::max(widest.viewing.width, look.panel.viewing.width),
                          std::max(widest.viewing.height, look.panel.viewing.height)};
        const std::vector<Defect> earlier = distinct;
        for (const Defect& defect : look.defects) {
            if (std::ranges::none_of(earlier,
                                     [&](const Defect& each) { return is_in_one_place(defect, each, widest); }) &&
                (!defect.size || !defect.centre || look.panel.viewing_area().contains(*defect.centre))) {
                distinct.push_back(defect);
                numbers.push_back(number);
            }
            ++number;
        }
    }
    std::vector<Breach> breaches = judge(distinct, widest, standard).breaches;
    for (Breach& breach : breaches)
        for (std::size_t& defect : breach.defects)
            defect = numbers[defect];
    return breaches;
}

}  // namespace

Judgement judge_looks(std::span<const Look> looks, const recipes::Standard& standard) {
    Judgement all;
    std::size_t first = 0;
    for (const Look& look : looks) {
        Judgement alone = judge(look.defects, look.panel, standard);
        all.defect_class = std::max(all.defect_class, alone.defect_class);
        for (Breach& breach : alone.breaches) {
            for (std::size_t& defect : breach.defects)
                defect += first;
            all.breaches.push_back(std::move(breach));
        }
        first += look.defects.size();
    }

    if (std::ranges::count_if(looks, [](const Look& look) { return !look.defects.empty(); }) > 1)
        for (Breach& breach : breaches_together(looks, standard)) {
            if (std::ranges::count(all.breaches, breach.heading, &Breach::heading) > 0)
                continue;
            breach.in_doubt = true;
            breach.message = text::sentences(
                {breach.message,
                 say("doubt.different_looks",
                     "These marks are from different pictures or by eye. Check that none is counted twice.")});
            all.breaches.push_back(std::move(breach));
        }

    if (all.defect_class != recipes::DefectClass::none)
        all.verdict = Verdict::fail;
    else if (!all.breaches.empty())
        all.verdict = Verdict::review;
    return all;
}

}  // namespace lcmqa::inspection
