#pragma once

#include "db/records.hpp"

// A run as rows of its tables, and back. The caller holds the transaction.

namespace lcmqa::db {

class Connection;

using LotId = std::int64_t;

struct RunEntries {
    RunId id = 0;
    std::string run_uid;
    std::string evidence_uid;
};

/// Only the rows: they are not yet in the audit trail.
RunEntries insert_run(const Connection& connection, LotId lot, const Run& run, const Evidence& evidence,
                      const std::string& follows);
RunId write_run(const Connection& connection, LotId lot, const Run& run, const Evidence& evidence);

/// As it was told. Throws InputError.
Run read_run(const Connection& connection, RunId id);
/// In the order tested. With the lot's recipe, the tests of record format 1 are read by today's rules.
std::vector<Run> read_runs(const Connection& connection, LotId lot, const recipes::RecipeText* by_todays_rules);

Evidence read_evidence(const Connection& connection, RunId run);

}  // namespace lcmqa::db
