#pragma once

#include "db/database.hpp"
#include "db/studies.hpp"

// A study is kept like a lot, and shares the lots' names, but is in no list of lots, no history and no yield.
// Station opens it and tests its units, and Database::lots lists it by its purpose.
// db::gauge_study_of and db::reliability_study_of read its record, and write_lot_report reports on it.
// Each function throws InputError.

namespace lcmqa::station {

struct StudyRequest {
    std::string name;
    /// A module's name, or a recipe's file.
    std::string recipe;
    std::string profile;
    /// The parts or units. 0 for the usual number: 10 parts, or as many units as the vendor takes.
    long long size = 0;
    /// Empty for the recipe's vendor.
    std::string supplier;
    db::Purpose purpose = db::Purpose::gauge_study;
    /// For a reliability study: the name of one of the recipe's tests.
    std::string test;
};

/// Checks the request, and stores nothing.
db::Lot plan_study(const StudyRequest& request, const db::Database* database = nullptr);

/// Refuses a unit's second test without a first that passed, or before the stress and the recovery can be over, and a
/// first test after the second.
void require_stage_is_due(const db::LotRecord& study, const std::string& serial, db::Stage stage,
                          text::UtcTime now = text::utc_now());

}  // namespace lcmqa::station
