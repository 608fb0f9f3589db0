#pragma once

#include "app/station/test_unit.hpp"
#include "fixtures/bench_file.hpp"

// Golden and known-bad samples, which show each shift that the bench still tells good from bad.
// Each function throws InputError.

namespace lcmqa::station {

enum class SampleState { confirmed, due, missed };
constexpr auto enum_names(SampleState) {
    return text::names("confirmed", "due", "missed");
}

struct SampleStatus {
    fixtures::ReferenceSample sample;
    SampleState state = SampleState::due;
    /// On this bench, within the last 40 days.
    std::optional<db::ReferenceCheck> latest;
};

struct GaugeTrust {
    /// Empty if the bench asks for none of this module.
    std::vector<SampleStatus> samples;
    /// Why no unit may be tested, and what to do. Empty if one may.
    Message block;
    /// When the first of the checks runs out, if all are confirmed.
    std::optional<text::UtcTime> holds_until;
    /// While a sample is missed: its last hit. Units tested since then are in doubt.
    std::optional<text::UtcTime> doubtful_since;
};

/// A check holds for its shift. A miss voids every earlier check, so that all samples are checked again after a repair.
GaugeTrust gauge_trust(const db::Database& database, const fixtures::BenchFile& bench, const std::string& module,
                       text::UtcTime now = text::utc_now());

/// Null if the bench has no such sample.
const fixtures::ReferenceSample* find_sample(const fixtures::BenchFile& bench, const std::string& module,
                                             const std::string& serial);

/// Nothing if the station failed before it had proven more than the sample has. A `review` is a miss, since a sample is
/// chosen to be beyond doubt.
std::optional<db::ReferenceFinding> compare_with(const fixtures::ReferenceSample& sample,
                                                 const inspection::UnitResult& result, const recipes::Module& module);

}  // namespace lcmqa::station
