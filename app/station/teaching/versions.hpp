#pragma once

#include "app/station/teaching/lesson.hpp"

// The versions of a taught reference in the records. `Station` writes them.

namespace lcmqa::station {

struct StoredLesson {
    db::Teaching teaching;
    Lesson lesson;
};

/// `bench` is the name in the bench's file. Throws InputError.
db::Teaching find_teaching(const db::Database& database, const std::string& module, const std::string& bench,
                           int version);

/// Whether a person passed its review, and the capture of that test is still kept.
bool may_be_offered(const db::Database& database, const db::LotRecord& record, const db::Unit& unit);

/// For whoever offers a sample.
inline Message two_samples_note() {
    return say("taught.two_samples", "Something enters a taught reference only when at least two samples show it.");
}

}  // namespace lcmqa::station
