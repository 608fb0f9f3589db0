#include "db/tally/unit_history.hpp"

#include "inspection/own_steps.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace lcmqa::db {
namespace {

using inspection::Defect;
using inspection::OpenPoint;
using inspection::StepOutcome;
using inspection::StepResult;
using inspection::UnitResult;
using recipes::DefectClass;

// A retest measures the same defect a little differently. Beyond these, it is another one, or has grown.
constexpr double same_place_mm = 1;
constexpr double same_within_share = 0.1;

double distance_mm(const Defect& a, const Defect& b) {
    return a.centre && b.centre ? std::hypot(a.centre->x - b.centre->x, a.centre->y - b.centre->y) : 0;
}

bool is_same_defect(const Defect& now, const Defect& before) {
    if (now.kind != before.kind || distance_mm(now, before) > same_place_mm)
        return false;
    if (!now.size || !before.size || !now.centre || !before.centre)
        return now.row == before.row && now.col == before.col && now.channel == before.channel;
    const auto has_grown = [](double is_mm, double was_mm, double uncertainty_mm) {
        return is_mm > (1 + same_within_share) * was_mm + uncertainty_mm;
    };
    const inspection::DefectSize& is = *now.size;
    const inspection::DefectSize& was = *before.size;
    // A line's width hardly shows in its Φ.
    return !has_grown(is.diameter_mm(), was.diameter_mm(),
                      is.diameter_uncertainty_mm() + was.diameter_uncertainty_mm()) &&
           !(now.kind == recipes::DefectKind::line &&
             has_grown(is.width_mm, was.width_mm, is.width_uncertainty_mm + was.width_uncertainty_mm));
}

/// The positions in `now` of those that were seen before. Each earlier defect stands for one only, the nearest.
std::set<std::size_t> seen_again(const std::vector<Defect>& now, const std::vector<Defect>& before) {
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < now.size(); ++i)
        for (std::size_t j = 0; j < before.size(); ++j)
            if (is_same_defect(now[i], before[j]))
                pairs.emplace_back(distance_mm(now[i], before[j]), i, j);
    std::ranges::sort(pairs);
    std::set<std::size_t> again;
    std::set<std::size_t> taken;
    for (const auto& [distance, i, j] : pairs)
        if (!taken.contains(j) && again.insert(i).second)
            taken.insert(j);
    return again;
}

recipes::RuleHeading classed_as(DefectClass defect_class, recipes::RuleHeading heading) {
    heading.defect_class = defect_class;
    return heading;
}

/// The marks that a test or an addition judged together, and the rules that they broke or may have broken.
struct Sighting {
    std::vector<Defect> defects;
    std::vector<recipes::RuleHeading> broken;
};

/// A defect is too large by itself, so each may have been seen at another time. A number or a crowd was seen at once.
bool repeats(const inspection::Breach& breach, const UnitResult& now, const std::vector<Sighting>& before) {
    std::set<std::size_t> known;
    for (const Sighting& each : before) {
        if (std::ranges::count(each.broken, breach.heading) == 0)
            continue;
        if (breach.rule != inspection::Rule::size)
            known.clear();
        known.merge(seen_again(now.defects, each.defects));
        if (std::ranges::all_of(breach.defects, [&](std::size_t defect) { return known.contains(defect); }))
            return true;
    }
    return false;
}

bool repeats(const StepResult& step, const UnitResult& before) {
    return std::ranges::any_of(before.steps, [&](const StepResult& earlier) {
        if (earlier.id != step.id || earlier.outcome != StepOutcome::fail || earlier.citation != step.citation)
            return false;
        if (!step.measurement || !earlier.measurement)
            return step.message == earlier.message;
        const inspection::Measurement& now = *step.measurement;
        const inspection::Measurement& then = *earlier.measurement;
        const double nearest_limit =
            then.limits.max && then.value > *then.limits.max ? *then.limits.max : then.limits.min.value_or(then.value);
        const double margin = same_within_share * std::abs(then.value) + now.uncertainty + then.uncertainty;
        return now.value >= std::min(then.value - margin, nearest_limit) &&
               now.value <= std::max(then.value + margin, nearest_limit);
    });
}

std::vector<const Ruling*> rulings_on(const LotRecord& record, const std::vector<std::size_t>& runs) {
    std::vector<const Ruling*> found;
    for (const Ruling& ruling : record.rulings)
        if (std::ranges::count(runs, ruling.run, [&](std::size_t run) { return record.runs[run].id; }) > 0)
            found.push_back(&ruling);
    return found;
}

class History {
public:
    History(const LotRecord& record, const std::vector<std::size_t>& runs)
        : record_(record), unit_{.serial = record.runs[runs.front()].serial, .runs = runs},
          rulings_(rulings_on(record, runs)) {
        unit_.facts.station_failed =
            std::ranges::all_of(runs, [&](std::size_t run) { return result(run).facts.station_failed; });
        for (const Ruling* ruling : rulings_)
            if (ruling->kind == RulingKind::override && !is_overridden(*ruling))
                overrides_.push_back(ruling);
    }

    Unit unit() && {
        gather_faults();
        for (const std::size_t run : unit_.runs)
            follow_open_points(run);
        close_decided_points();

        unit_.facts.open = inspection::OpenClasses::none;
        for (const UnitPoint& each : unit_.open)
            unit_.facts.open = unit_.facts.open | each.point.classes;
        for (const Fault& fault : unit_.faults)
            unit_.facts.proven = std::max(unit_.facts.proven, fault.heading.defect_class);
        unit_.ruling = standing_ruling();
        unit_.run = telling_run();
        return std::move(unit_);
    }

private:
    const UnitResult& result(std::size_t run) const { return record_.runs[run].result; }

    std::size_t position_of(const Ruling& ruling) const {
        return *std::ranges::find(unit_.runs, ruling.run, [&](std::size_t run) { return record_.runs[run].id; });
    }

    bool is_overridden(const Ruling& ruling) const {
        return std::ranges::any_of(rulings_, [&](const Ruling* other) {
            return other->kind == RulingKind::override && other->known.rulings.contains(ruling.id);
        });
    }

    bool is_overridden(std::size_t run) const {
        return std::ranges::any_of(overrides_,
                                   [&](const Ruling* each) { return each->known.runs.contains(record_.runs[run].id); });
    }

    /// A settlement of record format 1 has only its class.
    std::vector<DecidedPoint> points_of(const Ruling& ruling) const {
        if (!ruling.points.empty() || ruling.kind != RulingKind::settlement)
            return ruling.points;
        return decided_as(ruling.defect_class, open_points_of(result(position_of(ruling))));
    }

    std::vector<Sighting> overridden_sightings() const {
        std::vector<Sighting> sightings;
        for (const std::size_t run : unit_.runs)
            if (is_overridden(run)) {
                Sighting& each = sightings.emplace_back(Sighting{result(run).defects});
                for (const inspection::Breach& breach : result(run).breaches)
                    each.broken.push_back(breach.heading);
            }
        for (const Ruling* ruling : rulings_) {
            if (!ruling->added || !is_overridden(*ruling))
                continue;
            Sighting& each = sightings.emplace_back(Sighting{result(position_of(*ruling)).defects});
            for (const Ruling* other : rulings_)
                if (other->added && (other == ruling || ruling->known.rulings.contains(other->id)))
                    each.defects.push_back(*other->added);
            for (const DecidedPoint& point : ruling->points)
                each.broken.push_back(point.heading);
        }
        return sightings;
    }

    /// With `only_new`, not those that an override has already decided on.
    std::vector<Fault> faults_in(std::size_t run, bool only_new) const {
        const UnitResult& found = result(run);
        std::vector<Fault> faults;
        DefectClass explained = DefectClass::none;
        const auto add = [&](const recipes::RuleHeading& heading, bool is_repeated) {
            explained = std::max(explained, heading.defect_class);
            if (!is_repeated)
                faults.push_back({heading, run});
        };
        for (const StepResult& step : found.steps)
            if (step.outcome == StepOutcome::fail && !step.by_rules)
                add(classed_as(std::max(step.defect_class, DefectClass::minor), step.heading()),
                    only_new && std::ranges::any_of(unit_.runs, [&](std::size_t earlier) {
                        return is_overridden(earlier) && repeats(step, result(earlier));
                    }));
        for (const inspection::Breach& breach : found.breaches)
            if (!breach.in_doubt)
                add(classed_as(std::min(breach.heading.defect_class, found.defect_class()), breach.heading),
                    only_new && repeats(breach, found, overridden_sightings()));
        // Each reading of the sizes may break another rule, so that the class is sure and no one rule is.
        if (explained < found.defect_class())
            faults.push_back({classed_as(found.defect_class(), inspection::own_step::picture()), run});
        return faults;
    }

    std::vector<Fault> faults_by(const Ruling& ruling) const {
        std::vector<Fault> faults;
        if (ruling.defect_class == DefectClass::none)
            return faults;
        for (const DecidedPoint& point : points_of(ruling))
            if (point.decision == PointDecision::rejected)
                faults.push_back({point.heading, position_of(ruling), true});
        // An override that only changes the class leaves the defect under its own clause.
        for (const std::size_t run : unit_.runs)
            if (ruling.kind == RulingKind::override && ruling.known.runs.contains(record_.runs[run].id))
                for (const Fault& fault : faults_in(run, false))
                    faults.push_back({classed_as(ruling.defect_class, fault.heading), run, true});
        if (faults.empty())
            faults.push_back({{say("ruling.by_person", "A person's ruling"), {}, ruling.defect_class, "ruling"},
                              position_of(ruling),
                              true});
        return faults;
    }

    void gather_faults() {
        for (const std::size_t run : unit_.runs)
            if (!is_overridden(run))
                std::ranges::copy(faults_in(run, true), std::back_inserter(unit_.faults));
        for (const Ruling* ruling : rulings_)
            if (!is_overridden(*ruling))
                std::ranges::copy(faults_by(*ruling), std::back_inserter(unit_.faults));
    }

    /// A later test decides a step that was open, and may raise a new doubt. Leaving a step out takes no answer back.
    /// A test in which the station failed clears nothing.
    void follow_open_points(std::size_t run) {
        const UnitResult& found = result(run);
        const std::vector<OpenPoint> points = open_points_of(found);
        if (!found.facts.station_failed) {
            const auto is_unmeasured_now = [&](const std::string& step) {
                return std::ranges::any_of(
                    points, [&](const OpenPoint& each) { return each.step == step && !each.is_measured; });
            };
            std::set<std::string> examined{""};
            for (const StepResult& step : found.steps)
                if (step.outcome != StepOutcome::waived && !is_unmeasured_now(step.id))
                    examined.insert(step.id);
            std::erase_if(unit_.open, [&](const UnitPoint& each) {
                return !each.point.is_measured || examined.contains(each.point.step);
            });
            examined_.merge(examined);
        }
        for (const OpenPoint& point : points) {
            const bool is_news = point.is_measured || (!examined_.contains(point.step) &&
                                                       (!found.facts.station_failed || unit_.facts.station_failed));
            if (!is_news)
                continue;
            std::erase_if(unit_.open, [&](const UnitPoint& each) {
                return each.run != run && each.point.heading == point.heading &&
                       each.point.is_measured == point.is_measured;
            });
            unit_.open.push_back({point, run});
        }
    }

    /// Whether the override's maker saw that nobody had measured this step. A person may fail what the station could
    /// not test, but passes no unit on a test that broke off.
    bool excuses(const Ruling& ruling, const std::string& step) const {
        return std::ranges::any_of(unit_.runs, [&](std::size_t run) {
            return ruling.known.runs.contains(record_.runs[run].id) &&
                   (!result(run).facts.station_failed || ruling.defect_class != DefectClass::none) &&
                   std::ranges::count(open_points_of(result(run)), step, &OpenPoint::step) > 0;
        });
    }

    /// Nothing if this ruling leaves the point open. `source` is the addition that raised it, if one did.
    std::optional<PointDecision> decision_on(const UnitPoint& open, const Ruling* source, const Ruling& ruling) const {
        const bool was_known =
            source ? ruling.known.rulings.contains(source->id) : ruling.known.runs.contains(record_.runs[open.run].id);
        if (is_overridden(ruling))
            return std::nullopt;
        if (ruling.kind == RulingKind::override &&
            (open.point.is_measured ? was_known : excuses(ruling, open.point.step)))
            return PointDecision::accepted;
        // Whoever decided on a test that broke off answered for all of it, however the next one breaks off.
        const bool is_for_all = ruling.kind == RulingKind::override
                                    ? ruling.defect_class != DefectClass::none
                                    : ruling.kind == RulingKind::settlement && ruling.defect_class == DefectClass::none;
        if (is_for_all && !open.point.is_measured && result(open.run).facts.station_failed)
            return PointDecision::accepted;
        if (ruling.kind == RulingKind::settlement && (was_known || !open.point.is_measured))
            for (const DecidedPoint& decided : points_of(ruling))
                if (decided.heading.id == open.point.heading.id && decided.is_measured == open.point.is_measured)
                    return decided.decision;
        return std::nullopt;
    }

    void close_decided_points() {
        std::vector<std::pair<UnitPoint, const Ruling*>> candidates;
        for (UnitPoint& each : std::exchange(unit_.open, {}))
            candidates.emplace_back(std::move(each), nullptr);
        for (const Ruling* ruling : rulings_)
            for (const DecidedPoint& raised : ruling->points)
                if (raised.decision == PointDecision::left_open)
                    candidates.push_back(
                        {{{"", raised.heading, inspection::only(raised.heading.defect_class), true, ruling->reason},
                          position_of(*ruling)},
                         ruling});

        for (auto& [open, source] : candidates) {
            std::optional<PointDecision> decision;
            for (const Ruling* ruling : rulings_)
                decision = std::max(decision, decision_on(open, source, *ruling));
            if (!decision)
                unit_.open.push_back(std::move(open));
            else if (decision == PointDecision::accepted && !open.point.is_measured)
                unit_.passed_unmeasured.push_back(open.point.heading.name);
        }
    }

    /// The latest that gave the unit its class, or else the latest that decided anything and has not been outdone.
    std::optional<Ruling> standing_ruling() const {
        const Ruling* found = nullptr;
        const bool by_station = std::ranges::any_of(unit_.faults, [&](const Fault& fault) {
            return !fault.is_by_person && fault.heading.defect_class == unit_.facts.proven;
        });
        for (const Ruling* ruling : rulings_)
            if (ruling->decides() && !is_overridden(*ruling) && !by_station &&
                ruling->defect_class == unit_.facts.proven)
                found = ruling;
        return found ? std::optional(*found) : std::nullopt;
    }

    std::size_t telling_run() const {
        for (const Fault& fault : unit_.faults)
            if (fault.heading.defect_class == unit_.facts.proven)
                return fault.run;
        if (unit_.facts.station_failed)
            return unit_.runs.back();
        if (!unit_.open.empty())
            return std::ranges::max(
                       unit_.open, {},
                       [](const UnitPoint& each) { return std::pair(!each.point.defects.empty(), each.run); })
                .run;
        if (unit_.ruling)
            return position_of(*unit_.ruling);
        std::size_t found = 0;
        for (const std::size_t run : unit_.runs) {
            if (result(run).verdict() == inspection::Verdict::pass)
                return run;
            found = result(run).facts.station_failed ? found : run;
        }
        return found;
    }

    const LotRecord& record_;
    Unit unit_;
    std::vector<const Ruling*> rulings_;
    /// Those that no other has replaced. Of several, which benches out of touch have made, the worst stands.
    std::vector<const Ruling*> overrides_;
    std::set<std::string> examined_;
};

}  // namespace

Unit unit_of(const LotRecord& record, const std::vector<std::size_t>& runs) {
    return History(record, runs).unit();
}

bool is_withdrawn(const LotRecord& record, const Unit& unit) {
    return unit.verdict() != inspection::Verdict::fail &&
           std::ranges::any_of(rulings_on(record, unit.runs), [&](const Ruling* ruling) {
               return ruling->kind == RulingKind::withdrawal && std::ranges::all_of(unit.runs, [&](std::size_t run) {
                          return ruling->known.runs.contains(record.runs[run].id);
                      });
           });
}

std::vector<DecidedPoint> decided_as(DefectClass defect_class, const std::vector<OpenPoint>& points) {
    std::vector<DecidedPoint> decided;
    for (const OpenPoint& point : points) {
        if (defect_class == DefectClass::none)
            decided.push_back({point.heading, point.is_measured, PointDecision::accepted});
        else if (point.is_measured || (points.size() == 1 && point.heading.defect_class <= defect_class))
            decided.push_back({classed_as(defect_class, point.heading), point.is_measured, PointDecision::rejected});
    }
    return decided;
}

}  // namespace lcmqa::db
