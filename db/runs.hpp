#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

/// Also refuses a disk that is nearly full, and a simulated run among real ones or the
/// reverse.
void require_takes_runs(const Database& database, const std::string& lot, bool simulated);
/// A run whose lot was closed while it went on is kept as a late one.
RunId add_run(Database& database, const std::string& lot, const Run& run, const Evidence& evidence);
Run stored_run(const Database& database, RunId id);
Evidence evidence_of(const Database& database, RunId run);
/// Whether a test in this lot, and one that was no error, got an answer to this step.
bool has_answer(const Database& database, const std::string& lot, const recipes::RuleHeading& step);
/// Those that came to a finding, the newest first. `vouching` leaves out the hits that cannot speak for this bench:
/// those that came from the plant, or from a backup, after which a miss may have been lost.
std::vector<ReferenceCheck> reference_checks(const Database& database, const std::string& module, text::UtcTime from,
                                             text::UtcTime until, bool vouching);

}  // namespace lcmqa::db
