#pragma once

#include "tests/app/station/stories/model.hpp"
#include "tests/app/station/stories/site.hpp"

// Each check throws std::runtime_error, which says what differs.

namespace lcmqa::testing::stories {

/// In lower case.
std::string serial_of(int unit);
/// A disposition's reason, by which it is found again.
std::string reason_of(std::size_t event);
/// "accept", "reject", "abandoned" or "left open".
std::string outcome_of(const ModelLot& lot);

void require(bool holds, const std::string& otherwise);

/// `truths` has all that each unit really has.
void check_bench(const db::LotRecord& record, const Model& model, const Heard& heard, std::span<const Flaws> truths);

/// A bench's record before and after an event that is no restore.
void check_closing_stands(const db::LotRecord& before, const db::LotRecord& after);

void check_plant(Site& site, const Model& model, const Heard& heard);

}  // namespace lcmqa::testing::stories
