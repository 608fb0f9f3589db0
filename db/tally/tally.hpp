#pragma once

#include "db/records.hpp"

#include <map>

namespace lcmqa::db {

/// Works out the units and the progress of a record that has its lot, runs, rulings and acts.
LotRecord tally(LotRecord record);

/// What a closing wrote down. It stands, whatever today's rules would make of the same tests.
struct ClosedTally {
    struct Count {
        int inspected = 0;
        int nonconforming = 0;
        inspection::Decision decision = inspection::Decision::open;
    };
    struct OfRun {
        /// Of its unit. Record format 1 has none.
        std::optional<int> place;
        /// The unit's, on the run that counted for it.
        std::optional<inspection::Verdict> verdict;
        recipes::DefectClass defect_class = recipes::DefectClass::none;
    };
    inspection::Decision decision = inspection::Decision::open;
    /// One for each plan.
    std::vector<Count> counts;
    std::map<RunId, OfRun> runs;
};

/// The same for a closed lot, whose record holds only what the closing knew.
LotRecord tally(LotRecord record, const ClosedTally& closed);

}  // namespace lcmqa::db
