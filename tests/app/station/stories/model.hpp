#pragma once

#include "db/records.hpp"

#include <bitset>

// What a lot must come to, from its events alone. It shares the product's words and none of its logic.

namespace lcmqa::testing::stories {

using inspection::Decision;
using inspection::Verdict;
using recipes::DefectClass;

/// The steps of the stories' recipe, in their order.
enum Step { shorts, current, picture, luminance, vop, checklist, step_count };
using Steps = std::bitset<step_count>;
constexpr Steps major_steps = 1 << shorts | 1 << current | 1 << picture | 1 << vop | 1 << checklist;
constexpr Steps minor_steps = 1 << luminance | 1 << picture | 1 << checklist;

/// What a unit can have.
enum Flaw { hungry, wrong_part, dim, left_spot, right_spot, creased, flaw_count };
using Flaws = std::bitset<flaw_count>;
constexpr Flaws major_flaws = 1 << hungry | 1 << wrong_part;

/// Events, by their place in the story.
using Heard = std::bitset<64>;

enum class Act { test, settlement, override, addition, withdrawal, hold, clearance, rejection, closing, disposition };

struct Event {
    Act act = Act::test;
    /// Negative for an event of the whole lot.
    int unit = -1;
    /// What a test proved, or a person added.
    Flaws found;
    /// Also those that it did not reach.
    Steps unanswered;
    bool broke_off = false;
    bool holds_lot = false;
    /// What a person ruled.
    DefectClass as = DefectClass::none;
    db::Fate fate = db::Fate::accept;
    /// What its bench had heard of before it.
    Heard knew;
};

struct SamplePlan {
    inspection::PlanClass counts;
    int sample_size;
    int accept;
};

struct ModelUnit {
    int number = 0;
    /// The test with which it took its place.
    std::size_t place = Heard().size();
    DefectClass proven = DefectClass::none;
    Steps open;
    bool never_completed = true;
    bool is_withdrawn = false;

    Verdict verdict() const {
        if (proven != DefectClass::none)
            return Verdict::fail;
        return never_completed ? Verdict::error : open.any() ? Verdict::review : Verdict::pass;
    }
};

struct ModelLot {
    /// In the order of their places, without those that are withdrawn.
    std::vector<ModelUnit> units;
    /// For each plan.
    std::vector<int> nonconforming;
    bool is_on_hold = false;
    Decision decision = Decision::open;
    bool is_closed = false;
    bool has_objection = false;
    /// The events that count: of a closed lot, those that its closing knew.
    Heard counted;
    /// The one that stands.
    std::optional<std::size_t> disposition;
};

struct Model {
    int lot_size = 0;
    std::vector<SamplePlan> plans;
    /// In the order in which they happened, at whichever bench.
    std::vector<Event> events;

    /// As a bench that has heard of these events must have it.
    ModelLot lot(const Heard& heard) const;
    std::vector<std::size_t> all(Act act, const Heard& heard) const;

private:
    Steps left_open(const Heard& of_unit) const;
    ModelUnit unit(int number, Heard heard) const;
    ModelLot open_lot(const Heard& heard) const;
};

}  // namespace lcmqa::testing::stories
