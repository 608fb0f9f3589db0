#pragma once

#include "db/records.hpp"

// A ruling says which tests and rulings its maker knew. What it decides therefore hangs on no clock, and benches that
// got the same records in different orders come to the same unit.

namespace lcmqa::db {

/// What these tests of one serial, and the rulings on them, come to. They are positions in the record's runs, in order.
Unit unit_of(const LotRecord& record, const std::vector<std::size_t>& runs);

/// A defect, or a test that the withdrawal did not know of, brings the unit back.
bool is_withdrawn(const LotRecord& record, const Unit& unit);

/// What it means to settle these points as one class, without a word on each. A pass accepts them all. A failure
/// rejects the measured ones, or the only one, and passes no step that nobody measured.
std::vector<DecidedPoint> decided_as(recipes::DefectClass defect_class,
                                     const std::vector<inspection::OpenPoint>& points);

}  // namespace lcmqa::db
