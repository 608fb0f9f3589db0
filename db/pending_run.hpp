#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

/// A test that is under way. It is on disk as the aborted run that it would be if the program ended now, and whoever
/// opens the records after such an end stores it. While its program lives, a lock on a file beside them says so.
class PendingRun {
public:
    PendingRun(Database& database, const std::string& lot, const Run& so_far, const Evidence& evidence = {});
    /// Unless it has finished, what was noted last is what will be stored.
    ~PendingRun();
    PendingRun(const PendingRun&) = delete;
    PendingRun& operator=(const PendingRun&) = delete;

    void note(const Run& so_far, const Evidence& evidence);
    /// As Database::add_run, in place of the notes.
    RunId finish(const Run& run, const Evidence& evidence);

private:
    Database& database_;
    std::string lot_;
    int lock_file_;
    std::int64_t id_ = 0;
    /// The pictures are bulky and come all at once, so they are written only when they are new.
    std::size_t noted_picture_bytes_ = 0;
};

/// Stores the tests whose programs have ended without doing so.
void store_interrupted_runs(Database& database);

/// The serials of this lot that a living program is testing, and has already found a defect in.
std::vector<std::string> failing_under_test(const Database& database, const std::string& lot);

}  // namespace lcmqa::db
