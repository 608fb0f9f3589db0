#pragma once

#include "db/trail/entry.hpp"

// The list of all entries, in the order in which this file got them. The caller holds the transaction.

namespace lcmqa::db {

struct JournalLine {
    std::int64_t id = 0;
    std::string uid;
    std::string kind;
    bool from_plant = false;
    /// Of the entry's rows.
    std::string digest;
    /// Of this line and the seal before it, and so of everything up to here.
    std::string seal;
};

/// It sorts after every entry that this file has, whatever the clock says, and by time among those that it has not.
/// Where the latest entry stands, a later one therefore always beats one that its maker knew.
std::string new_uid(const Connection& connection);

/// Call it once the entry's rows are written. Returns their digest.
std::string enter(const Connection& connection, EntryKind kind, const std::string& uid, bool from_plant = false);

std::string seal_after(const std::string& previous_seal, const JournalLine& line);

std::vector<JournalLine> journal_after(const Connection& connection, std::int64_t id, int most);

}  // namespace lcmqa::db
