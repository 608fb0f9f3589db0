#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

/// An empty text or an absent time takes any. The serial is matched by its start, the others whole.
struct RunQuery {
    std::string lot;
    std::string serial;
    std::string supplier;
    std::optional<text::UtcTime> from;
    std::optional<text::UtcTime> until;
    int most = 1000;
    /// Otherwise `serial` is the start of one.
    bool whole_serial = false;
};

/// An empty text or an absent time takes any. The times are those of the lots' openings.
struct LotQuery {
    std::string module;
    std::string supplier;
    std::optional<text::UtcTime> from;
    std::optional<text::UtcTime> until;
    /// The newest ones.
    int most = 200;
};

/// The verdict is that of this one test, before any ruling.
struct FoundRun {
    RunId id = 0;
    std::string lot;
    std::string supplier;
    std::string module;
    std::string serial;
    std::string operator_name;
    text::UtcTime finished;
    inspection::Verdict verdict = inspection::Verdict::error;
    recipes::DefectClass defect_class = recipes::DefectClass::none;
    /// Of its unit in the lot, after every test and ruling. Nothing for a test that does not count there.
    std::optional<inspection::Facts> unit;
};

/// The newest first.
std::vector<Lot> all_lots(const Database& database, Purpose purpose = Purpose::inspection);
/// Of inspection lots, the newest first.
std::vector<std::string> lot_names(const Database& database, const LotQuery& query);
/// Of each supplier of each module, in their order.
std::vector<std::string> newest_lot_of_each_source(const Database& database);
/// As each was first written.
std::vector<std::string> suppliers(const Database& database);
/// The newest first, without their `unit`.
std::vector<FoundRun> find_runs(const Database& database, const RunQuery& query);
/// Gives each its `unit`, which means reading their lots.
std::vector<FoundRun> with_units(const Database& database, std::vector<FoundRun> runs);

}  // namespace lcmqa::db
