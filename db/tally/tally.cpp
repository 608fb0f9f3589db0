#include "db/tally/tally.hpp"

#include "db/tally/unit_history.hpp"
#include "text/identifier.hpp"

#include <algorithm>

namespace lcmqa::db {
namespace {

using inspection::Verdict;
using Positions = std::vector<std::size_t>;

/// A unit takes its place with its first test that was no error, or that a person failed it on.
std::size_t place_in_order(const LotRecord& record, const Positions& runs) {
    for (const std::size_t run : runs)
        if (record.runs[run].result.verdict() != Verdict::error ||
            std::ranges::any_of(record.rulings, [&](const Ruling& ruling) {
                return ruling.run == record.runs[run].id && ruling.defect_class != recipes::DefectClass::none;
            }))
            return run;
    return runs.front();
}

template <typename KeyOf>
std::vector<Positions> runs_by(const LotRecord& record, KeyOf key_of) {
    std::map<decltype(key_of(record.runs.front())), Positions> by_key;
    for (std::size_t i = 0; i < record.runs.size(); ++i)
        by_key[key_of(record.runs[i])].push_back(i);
    std::vector<Positions> groups;
    groups.reserve(by_key.size());
    for (auto& each : by_key)
        groups.push_back(std::move(each.second));
    return groups;
}

std::vector<Positions> in_order_tested(const LotRecord& record, std::vector<Positions> groups) {
    std::map<std::size_t, Positions> by_place;
    for (Positions& runs : groups)
        by_place[place_in_order(record, runs)].swap(runs);
    groups.clear();
    for (auto& each : by_place)
        groups.push_back(std::move(each.second));
    return groups;
}

std::vector<Hold> holds_of(const LotRecord& record) {
    const auto is_cleared = [&](auto Known::*among, std::int64_t id) {
        return std::ranges::any_of(record.acts, [&](const LotAct& act) {
            return act.kind == LotActKind::clearance && (act.known.*among).contains(id);
        });
    };
    std::vector<Hold> holds;
    for (const Run& run : record.runs)
        for (const inspection::StepResult& step : run.result.steps)
            if (step.outcome == inspection::StepOutcome::holds_lot)
                holds.push_back({step.heading(), step.message, run.signature(), is_cleared(&Known::runs, run.id)});
    for (const LotAct& act : record.acts)
        if (act.kind == LotActKind::hold)
            holds.push_back({act.fault, as_is(act.reason), act.by, is_cleared(&Known::acts, act.id)});
    return holds;
}

void decide(LotRecord& record) {
    record.holds = holds_of(record);
    inspection::Delivery delivery{.size = record.lot.size,
                                  .is_rejected =
                                      std::ranges::count(record.acts, LotActKind::rejection, &LotAct::kind) > 0};
    std::set<std::string> held;
    for (const Hold& hold : record.holds)
        if (!hold.is_cleared && held.insert(hold.fault.id).second)
            delivery.holds.push_back(hold.fault.name);
    std::vector<inspection::Facts> sample;
    sample.reserve(record.units.size());
    for (const Unit& unit : record.units)
        sample.push_back(unit.facts);
    record.progress = decide_lot(record.lot.plans, sample, std::move(delivery));
}

/// Today's rules explain the verdict if they come to the same. Otherwise the test that counted then speaks alone.
Unit as_closed(const LotRecord& record, Unit unit, std::size_t counted, const ClosedTally::OfRun& then) {
    if (!then.place || unit.verdict() != then.verdict || unit.defect_class() != then.defect_class) {
        Unit alone = unit_of(record, {counted});
        alone.serial = unit.serial;
        alone.runs = unit.runs;
        unit = std::move(alone);
    }
    unit.run = counted;
    if (unit.verdict() != then.verdict || unit.defect_class() != then.defect_class)
        unit.facts = {then.defect_class,
                      then.verdict == Verdict::review ? inspection::OpenClasses::either : inspection::OpenClasses::none,
                      then.verdict == Verdict::error};
    return unit;
}

}  // namespace

LotRecord tally(LotRecord record) {
    const auto identity = [](const Run& run) { return text::identity_of(run.serial); };
    for (const Positions& runs : in_order_tested(record, runs_by(record, identity))) {
        Unit unit = unit_of(record, runs);
        (is_withdrawn(record, unit) ? record.withdrawn : record.units).push_back(std::move(unit));
    }
    decide(record);
    return record;
}

LotRecord tally(LotRecord record, const ClosedTally& closed) {
    const auto then = [&](std::size_t run) { return closed.runs.at(record.runs[run].id); };
    // Record format 1 told serials apart letter for letter.
    const std::vector<Positions> groups =
        record.runs.empty() || then(0).place
            ? runs_by(record, [&](const Run& run) { return closed.runs.at(run.id).place; })
            : in_order_tested(record, runs_by(record, [](const Run& run) { return run.serial; }));
    for (const Positions& runs : groups) {
        Unit unit = unit_of(record, runs);
        const auto counted = std::ranges::find_if(runs, [&](std::size_t run) { return then(run).verdict.has_value(); });
        if (counted == runs.end())
            record.withdrawn.push_back(std::move(unit));
        else
            record.units.push_back(as_closed(record, std::move(unit), *counted, then(*counted)));
    }

    decide(record);
    record.progress.decision = closed.decision;
    for (std::size_t i = 0; i < std::min(closed.counts.size(), record.progress.classes.size()); ++i) {
        inspection::ClassProgress& each = record.progress.classes[i];
        each = {each.terms, closed.counts[i].inspected, closed.counts[i].nonconforming, closed.counts[i].decision};
    }
    return record;
}

const Unit* LotRecord::unit_named(std::string_view serial) const {
    // A closed lot of record format 1 may have one serial in two spellings.
    auto unit = std::ranges::find(units, serial, &Unit::serial);
    if (unit == units.end())
        unit = std::ranges::find(units, text::identity_of(serial),
                                 [](const Unit& each) { return text::identity_of(each.serial); });
    return unit == units.end() ? nullptr : &*unit;
}

const Unit* LotRecord::unit_with(RunId run) const {
    const auto position = static_cast<std::size_t>(std::ranges::find(runs, run, &Run::id) - runs.begin());
    const auto unit =
        std::ranges::find_if(units, [&](const Unit& each) { return std::ranges::count(each.runs, position) > 0; });
    return unit == units.end() ? nullptr : &*unit;
}

}  // namespace lcmqa::db
