#pragma once

#include "db/database.hpp"

#include <algorithm>

// The versions of each module's taught reference on each bench. Here, references and samples are only bytes.

namespace lcmqa::db {

/// `doubtful` would get `review`, and is kept.
enum class SampleUse { good, doubtful, left_out };
constexpr auto enum_names(SampleUse) {
    return text::names("good", "doubtful", "left-out");
}

/// One of the units that a version was taught from.
struct TeachingSample {
    std::string name;
    SampleUse use = SampleUse::good;
    /// Why it is not simply good.
    Message why;
    /// What `add_sample` gave. Nothing for one that was left out.
    std::optional<std::int64_t> stored;
};

struct StoredSample {
    /// Of the frames that it was made from.
    std::string capture_digest;
    std::string bytes;
};

enum class TeachingActKind { release, withdrawal };
constexpr auto enum_names(TeachingActKind) {
    return text::names("release", "withdrawal");
}

struct TeachingAct {
    TeachingActKind kind = TeachingActKind::release;
    std::string reason;
    Signature by;
};

/// `replaced`: another version was released after it.
enum class TeachingState { unreleased, in_force, replaced, withdrawn };
constexpr auto enum_names(TeachingState) {
    return text::names("unreleased", "in-force", "replaced", "withdrawn");
}

/// One version of a taught reference.
struct Teaching {
    std::string module;
    /// The name in the bench's file.
    std::string bench;
    Message reason;
    Signature by;
    std::vector<TeachingSample> samples;

    // Given when it is stored.
    std::int64_t id = 0;
    /// From 1, for each module on each bench.
    int version = 0;
    std::string digest;
    /// The oldest first.
    std::vector<TeachingAct> acts;
    TeachingState state = TeachingState::unreleased;

    TaughtIdentity identity() const { return {module + " @ " + bench, version, digest}; }
    std::ptrdiff_t samples_used() const {
        return std::ssize(samples) - std::ranges::count(samples, SampleUse::left_out, &TeachingSample::use);
    }
};

/// A sample that is there already is not stored again.
std::int64_t add_sample(Database& database, const StoredSample& sample);
/// Bytes that are not as they were stored are an InputError, as in `reference_of`.
StoredSample stored_sample(const Database& database, std::int64_t id);

Teaching add_teaching(Database& database, Teaching teaching, std::string_view reference);
void add_teaching_act(Database& database, const Teaching& teaching, const TeachingAct& act);
std::string reference_of(const Database& database, const Teaching& teaching);

/// The newest first. An empty name takes any. Of one module on one bench, at most one is in force.
std::vector<Teaching> teachings(const Database& database, const std::string& module = {},
                                const std::string& bench = {});

}  // namespace lcmqa::db
