#pragma once

#include "db/database.hpp"

#include <functional>
#include <stop_token>

namespace lcmqa::db {

struct PlantLink {
    /// In libpq's words, and never with a password. Empty for a bench on its own.
    std::string address;
    /// Of the last sync that went through.
    std::optional<text::UtcTime> synced;
    /// Entries of this bench that the plant is not known to have.
    long long unsent = 0;
};
PlantLink plant_link(const Database& database);

/// Refuses what libpq cannot parse, an address that names no server, and one with a password. No message repeats it.
void require_plant_address(const std::string& address);

/// The records stay, here and there.
void forget_plant(Database& database);

struct Synced {
    /// In entries. A test is two: its result and its evidence.
    long long sent = 0;
    long long received = 0;
    /// What people should look at: lots with one name, a lot closed twice.
    std::vector<Message> notes;
};

struct SyncOptions {
    /// Empty for the one that the database remembers. A new one is remembered once its server has answered.
    std::string address;
    /// Compares every entry with the plant's, not only the new ones.
    bool recheck = false;
    /// Also fetches the evidence of units that passed on other benches.
    bool all_evidence = false;
    /// Called after each batch, on the calling thread.
    std::function<void(const Synced&)> progress;
};

/// Sends what the plant lacks, then takes what this file lacks. It may be cut off at any point, and run again.
/// Throws PlantError for the link or a stop, and InputError for what another try would not mend.
Synced sync(Database& database, const SyncOptions& options = {}, const std::stop_token& stop = {});

}  // namespace lcmqa::db
