#pragma once

#include "db/records.hpp"
#include "inspection/statistics/gauge_rr.hpp"
#include "recipes/module.hpp"

#include <map>

// What a study's runs come to. Like a lot's decision, it is worked out and never stored. Each function throws
// InputError for a record with another purpose.

namespace lcmqa::db {

struct GaugeCharacteristic {
    /// A step's, or "Largest defect" for the camera's sizing.
    std::string id;
    Message name;
    recipes::Unit unit = recipes::Unit::volt;
    recipes::Limits limits;
    inspection::GaugeRR result;
};

struct GaugeStudy {
    /// The tests that were no station error, by operator and then by part. Each operator has every part.
    std::map<std::string, std::map<std::string, int>> tests;
    /// Those that every operator has measured on every part at least twice.
    std::vector<GaugeCharacteristic> characteristics;
    /// What is still to do, or empty.
    Message lacks;
    /// The readings that the analysis passed over.
    text::Warnings warnings;
};

GaugeStudy gauge_study_of(const LotRecord& record);

struct StressedUnit {
    std::string serial;
    /// Positions in LotRecord::runs. At each stage a test that failed counts, or else the first that passed.
    std::optional<std::size_t> before;
    std::optional<std::size_t> after;
    /// It passed before the stress. Any other unit takes no part.
    bool is_fit = false;
    /// A step for each criterion, once there is a test after the stress.
    std::optional<inspection::UnitResult> result;
};

struct ReliabilityStudy {
    recipes::ReliabilityTest test;
    std::vector<StressedUnit> units;
    /// One unit that fails rejects it. It is accepted once all of enough fit units have passed.
    inspection::Decision decision = inspection::Decision::open;
    Message why;
};

ReliabilityStudy reliability_study_of(const LotRecord& record);

/// When the stress and the recovery can be over, for a unit that had this test before them.
text::UtcTime earliest_second_test(const Run& before, const recipes::ReliabilityTest& test);

}  // namespace lcmqa::db
