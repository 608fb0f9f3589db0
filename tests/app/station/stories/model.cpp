#include "tests/app/station/stories/model.hpp"

#include <algorithm>

namespace lcmqa::testing::stories {

std::vector<std::size_t> Model::all(Act act, const Heard& heard) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < events.size(); ++i)
        if (heard[i] && events[i].act == act)
            found.push_back(i);
    return found;
}

/// A test that broke off clears no step that another left open, and reopens none.
Steps Model::left_open(const Heard& of_unit) const {
    std::optional<Steps> by_complete;
    Steps by_broken;
    for (const std::size_t i : all(Act::test, of_unit))
        if (events[i].broke_off)
            by_broken |= events[i].unanswered;
        else
            by_complete = by_complete.value_or(events[i].unanswered) & events[i].unanswered;
    return by_complete.value_or(by_broken);
}

ModelUnit Model::unit(int number, Heard heard) const {
    using enum DefectClass;
    Heard replaced;
    Flaws excused;
    for (std::size_t i = 0; i < events.size(); ++i)
        heard[i] = heard[i] && events[i].unit == number;
    for (const std::size_t i : all(Act::override, heard))
        replaced |= events[i].knew & heard;
    for (std::size_t i = 0; i < events.size(); ++i)
        excused |= replaced[i] ? events[i].found : Flaws();

    ModelUnit unit{.number = number, .open = left_open(heard)};
    const auto is_complete = [&](std::size_t i) { return !events[i].broke_off; };
    const auto is_no_error = [&](std::size_t i) { return is_complete(i) || events[i].found.any(); };
    for (const std::size_t i : all(Act::test, heard)) {
        const Flaws fresh = events[i].found & ~excused;
        unit.proven = std::max(unit.proven, (fresh & major_flaws).any() ? major : fresh.any() ? minor : none);
        unit.never_completed &= !is_complete(i);
        unit.place = is_no_error(i) ? std::min(unit.place, i) : unit.place;
    }
    for (const Act act : {Act::settlement, Act::override, Act::addition})
        for (const std::size_t i : all(act, heard)) {
            const DefectClass as = events[i].as;
            const std::vector<std::size_t> tests = all(Act::test, events[i].knew & heard);
            if (as != none && std::ranges::none_of(tests, is_no_error))
                unit.place = std::min(unit.place, tests.back());
            if (replaced[i])
                continue;
            unit.proven = std::max(unit.proven, as);
            if (act == Act::override && (as != none || std::ranges::any_of(tests, is_complete)))
                unit.open &= unit.never_completed ? Steps() : ~left_open(events[i].knew & heard);
            if (act == Act::settlement && as == none)
                unit.open &= unit.never_completed ? Steps() : ~this->unit(number, events[i].knew).open;
        }
    for (const std::size_t i : all(Act::withdrawal, heard))
        unit.is_withdrawn |= unit.proven == none && all(Act::test, heard & ~events[i].knew).empty();
    return unit;
}

ModelLot Model::open_lot(const Heard& heard) const {
    using enum inspection::PlanClass;
    ModelLot lot{.counted = heard};
    std::set<int> tested;
    for (const std::size_t i : all(Act::test, heard))
        if (tested.insert(events[i].unit).second && !unit(events[i].unit, heard).is_withdrawn)
            lot.units.push_back(unit(events[i].unit, heard));
    std::ranges::sort(lot.units, {}, &ModelUnit::place);

    Heard uncleared = heard;
    for (const std::size_t i : all(Act::clearance, heard))
        uncleared &= ~events[i].knew;
    bool rejects = !all(Act::rejection, heard).empty();
    for (std::size_t i = 0; i < events.size(); ++i)
        lot.is_on_hold |= !rejects && uncleared[i] && events[i].holds_lot;
    bool waits = lot.is_on_hold || std::ssize(lot.units) > lot_size ||
                 std::ranges::count(lot.units, Verdict::review, &ModelUnit::verdict) > 0;
    for (const auto& [counts, sample_size, accept] : plans) {
        const Steps at_stake = counts == total ? Steps().set() : counts == major ? major_steps : minor_steps;
        const DefectClass own = counts == major ? DefectClass::major : DefectClass::minor;
        int taken = 0;
        int& bad = lot.nonconforming.emplace_back();
        for (const ModelUnit& each : lot.units)
            if (each.verdict() != Verdict::error && taken++ < sample_size) {
                bad += counts == total ? each.proven >= own : each.proven == own;
                waits |= each.proven < own && (each.open & at_stake).any();
            }
        waits |= taken < sample_size;
        rejects |= bad > accept;
    }
    lot.decision = rejects ? Decision::reject : waits ? Decision::open : Decision::accept;
    return lot;
}

ModelLot Model::lot(const Heard& heard) const {
    const auto strictness = [](Decision each) { return each == Decision::reject ? 2 : each == Decision::open ? 1 : 0; };
    ModelLot lot = open_lot(heard);
    const Decision all_together = lot.decision;
    for (const std::size_t i : all(Act::closing, heard))
        if (ModelLot then = open_lot(events[i].knew);
            !lot.is_closed || strictness(then.decision) > strictness(lot.decision)) {
            lot = std::move(then);
            lot.is_closed = true;
        }
    lot.has_objection = lot.decision == Decision::accept && all_together != Decision::accept;
    for (const std::size_t i : all(Act::disposition, heard))
        if (events[i].fate != db::Fate::accept || lot.decision == Decision::accept)
            lot.disposition = i;
    return lot;
}

}  // namespace lcmqa::testing::stories
