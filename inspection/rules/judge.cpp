#include "inspection/rules/judge.hpp"

#include "inspection/rules/breaches.hpp"

#include <algorithm>
#include <tuple>

namespace lcmqa::inspection {
namespace {

using recipes::DefectClass;
using Choices = std::vector<std::vector<Placement>>;

DefectClass worst_class(const std::vector<Breach>& breaches) {
    DefectClass worst = DefectClass::none;
    for (const Breach& breach : breaches)
        worst = std::max(worst, breach.heading.defect_class);
    return worst;
}

/// The defects with more than one placement. Those that count even at their smallest come first, then the larger.
std::vector<std::size_t> in_doubt(std::span<const Defect> defects, const Choices& choices) {
    std::vector<std::size_t> doubtful;
    for (std::size_t i = 0; i < choices.size(); ++i)
        if (choices[i].size() > 1)
            doubtful.push_back(i);
    std::ranges::sort(doubtful, std::greater{}, [&](std::size_t i) {
        return std::tuple(std::ranges::all_of(choices[i], &Placement::is_counted),
                          defects[i].size.value_or(DefectSize{}).diameter_mm(),
                          defects[i].centre.value_or(recipes::PointMm{}).x,
                          defects[i].centre.value_or(recipes::PointMm{}).y);
    });
    return doubtful;
}

/// What the readings have in common. A reading gives each defect one of its placements.
struct Readings {
    DefectClass mildest = DefectClass::major;
    /// Of the first reading that breaks a rule.
    std::vector<Breach> first_breaches;
    /// Of the first reading that gives the worst class.
    std::vector<Breach> gravest_breaches;
    /// The rules that every reading breaks.
    std::vector<Breach> always_broken;
    bool complete = true;
};

bool breaks_the_same_rule(const std::vector<Breach>& breaches, const Breach& breach) {
    return std::ranges::any_of(breaches, [&](const Breach& other) {
        return other.rule == breach.rule && other.heading.id == breach.heading.id;
    });
}

/// Past the limit on readings, the remaining doubtful defects are left out. That can prove a fail, since adding a
/// defect mends no rule, but never a pass.
template <typename Find>
Readings try_readings(const std::vector<std::size_t>& doubtful, const Choices& choices,
                      std::vector<Placement> placements, Find breaches_of) {
    const std::size_t most_readings = std::clamp<std::size_t>(200'000 / choices.size(), 2, 4096);
    Readings readings;
    std::vector<std::size_t> varied;
    std::size_t count = 1;
    for (const std::size_t defect : doubtful) {
        if (count * choices[defect].size() <= most_readings) {
            count *= choices[defect].size();
            varied.push_back(defect);
        } else {
            placements[defect] = {};
            readings.complete = false;
        }
    }
    for (std::size_t reading = 0; reading < count; ++reading) {
        std::size_t digits = reading;
        for (const std::size_t defect : varied) {
            placements[defect] = choices[defect][digits % choices[defect].size()];
            digits /= choices[defect].size();
        }
        const std::vector<Breach> breaches = breaches_of(placements);
        readings.mildest = std::min(readings.mildest, worst_class(breaches));
        if (readings.first_breaches.empty())
            readings.first_breaches = breaches;
        if (worst_class(breaches) > worst_class(readings.gravest_breaches))
            readings.gravest_breaches = breaches;
        if (reading == 0)
            readings.always_broken = breaches;
        std::erase_if(readings.always_broken, [&](const Breach& b) { return !breaks_the_same_rule(breaches, b); });
    }
    return readings;
}

void mark_in_doubt(Breach& breach, bool as_measured, std::span<const Defect> defects) {
    breach.in_doubt = true;
    Message doubt = as_measured ? say("doubt.size_too_close", "The size is too close to the limit to decide.")
                                : say("doubt.size_within_but_close",
                                      "The measured size is within the limit, but too close to it to decide.");
    if (std::ranges::any_of(breach.defects, [&](std::size_t i) { return defects[i].is_unproven; }))
        doubt = say("doubt.bench_or_design", "The bench or the module's design may cause this. Look at the picture.");
    breach.message = text::sentences({breach.message, doubt});
}

/// A class above the proven one stays open, even if the measured sizes do not give it.
std::vector<Breach> with_graver_doubts(std::vector<Breach> breaches, const Readings& readings,
                                       std::span<const Defect> defects) {
    for (Breach& breach : breaches)
        if (!breach.in_doubt && breach.heading.defect_class > readings.mildest)
            mark_in_doubt(breach, true, defects);
    const DefectClass listed = worst_class(breaches);
    for (const Breach& breach : readings.gravest_breaches)
        if (breach.heading.defect_class > listed)
            mark_in_doubt(breaches.emplace_back(breach), false, defects);
    return breaches;
}

Breach too_many_in_doubt(std::vector<std::size_t> doubtful, const Choices& choices, const recipes::Standard& standard) {
    const recipes::RuleHeading& heading = standard.tables[choices[doubtful.front()].front().table].heading;
    std::ranges::sort(doubtful);
    const Message message =
        say("doubt.many_too_close", "{} are too close to a limit to call.", defects_counted(doubtful.size()));
    return {Rule::count, heading, message, doubtful, true};
}

Judgement judge_by_tables(std::span<const Defect> defects, const recipes::Panel& panel,
                          const recipes::Standard& standard) {
    Choices choices;
    std::vector<Placement> measured;
    for (const Defect& defect : defects) {
        choices.push_back(placements_of(defect, panel, standard));
        measured.push_back(choices.back().front());
    }
    const auto breaches_of = [&](const std::vector<Placement>& placements) {
        return find_breaches(defects, placements, panel, standard);
    };
    std::vector<Breach> breaches = breaches_of(measured);
    const std::vector<std::size_t> doubtful = in_doubt(defects, choices);
    if (doubtful.empty())
        return {breaches.empty() ? Verdict::pass : Verdict::fail, worst_class(breaches), breaches};

    const Readings readings = try_readings(doubtful, choices, measured, breaches_of);
    if (readings.mildest != DefectClass::none) {
        // If no one rule is always broken, the unit fails on one or another, and the measured sizes say which.
        if (!readings.always_broken.empty())
            for (Breach& breach : breaches)
                if (!breaks_the_same_rule(readings.always_broken, breach))
                    mark_in_doubt(breach, true, defects);
        return {Verdict::fail, readings.mildest, with_graver_doubts(breaches, readings, defects)};
    }
    const bool as_measured = !breaches.empty();
    if (!as_measured)
        breaches = readings.first_breaches;
    for (Breach& breach : breaches)
        mark_in_doubt(breach, as_measured, defects);
    if (breaches.empty() && !readings.complete)
        breaches.push_back(too_many_in_doubt(doubtful, choices, standard));
    return {breaches.empty() ? Verdict::pass : Verdict::review, DefectClass::none,
            with_graver_doubts(breaches, readings, defects)};
}

/// A proven breach names proven defects alone, since a supplier is blamed for each.
void set_unproven_apart(Judgement& judgement, std::span<const Defect> defects, const recipes::Panel& panel,
                        const recipes::Standard& standard) {
    std::vector<Defect> proven(defects.begin(), defects.end());
    for (Defect& each : proven)
        if (each.is_unproven)
            each = {.kind = recipes::DefectKind::unexplained};
    Judgement sure = judge_by_tables(proven, panel, standard);
    if (sure.defect_class != judgement.defect_class)
        return;
    for (Breach& breach : judgement.breaches) {
        const auto is_proven = [&](std::size_t i) { return !defects[i].is_unproven; };
        if (std::ranges::all_of(breach.defects, is_proven))
            continue;
        if (breaks_the_same_rule(sure.breaches, breach)) {
            std::erase_if(breach.defects, is_proven);
            breach.message = say("doubt.unproven_too", "Unproven marks may break this rule too.");
            breach.in_doubt = true;
        } else if (!breach.in_doubt) {
            mark_in_doubt(breach, true, defects);
        }
        sure.breaches.push_back(breach);
    }
    judgement = sure;
}

/// What a camera saw and no table judges goes to a person. Mura in a typed list has been seen by one already.
std::optional<Breach> left_to_a_person(std::span<const Defect> defects, const recipes::Standard& standard) {
    using recipes::DefectKind;
    const auto has_table = [&](DefectKind kind) {
        return std::ranges::any_of(standard.tables, [&](const recipes::DefectTable& table) {
            return std::ranges::count(table.kinds, kind) > 0;
        });
    };
    std::vector<std::size_t> left;
    for (std::size_t i = 0; i < defects.size(); ++i)
        if (const Defect& each = defects[i];
            (each.kind == DefectKind::unexplained || (each.kind == DefectKind::mura && each.seen_in)) &&
            !has_table(each.kind))
            left.push_back(i);
    if (left.empty())
        return std::nullopt;
    return Breach{
        Rule::size,
        {.name = say("doubt.appearance", "Appearance"), .defect_class = DefectClass::minor, .id = "appearance"},
        text::sentences({found_among(left.size(), defects[left.front()]),
                         say("doubt.compare_with_good", "Compare the unit with a good one.")}),
        left,
        true};
}

}  // namespace

Judgement judge(std::span<const Defect> defects, const recipes::Panel& panel, const recipes::Standard& standard) {
    Judgement judgement = judge_by_tables(defects, panel, standard);
    if (judgement.verdict == Verdict::fail && std::ranges::any_of(defects, &Defect::is_unproven))
        set_unproven_apart(judgement, defects, panel, standard);
    if (auto breach = left_to_a_person(defects, standard)) {
        judgement.breaches.push_back(std::move(*breach));
        if (judgement.verdict == Verdict::pass)
            judgement.verdict = Verdict::review;
    }
    return judgement;
}

}  // namespace lcmqa::inspection
