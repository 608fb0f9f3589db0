#pragma once

#include "recipes/heading.hpp"

// The steps that the station adds to a recipe's. Their ids are in records, and recipes/keys/checklist_keys.cpp
// keeps recipes from taking them.

namespace lcmqa::inspection::own_step {

inline recipes::RuleHeading bench() {
    return {.name = say("step.own.bench", "Bench"), .id = "bench"};
}

inline recipes::RuleHeading lid() {
    return {.name = say("step.own.lid", "Lid"), .id = "lid"};
}

/// Where pictures are judged without a recipe's steps.
inline recipes::RuleHeading picture() {
    return {.name = say("step.own.picture", "Picture"), .id = "picture"};
}

inline recipes::RuleHeading power_down(const recipes::Citation& citation) {
    return {.name = say("step.own.power_down", "Power-down"), .citation = citation, .id = "power-down"};
}

inline recipes::RuleHeading checklist() {
    return {.name = say("step.own.checklist", "Checklist"), .id = "checklist"};
}

/// It has the answers about the delivery as a whole.
inline recipes::RuleHeading lot_checklist() {
    return {.name = say("step.own.lot_checklist", "Lot checklist"), .id = "lot_checklist"};
}

inline recipes::RuleHeading interruption() {
    return {.name = say("step.own.interruption", "Interruption"), .id = "interruption"};
}

}  // namespace lcmqa::inspection::own_step
