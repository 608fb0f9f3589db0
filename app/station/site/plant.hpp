#pragma once

#include "db/plant/sync.hpp"

// A bench among others. db::plant_link says whether a database has a plant, and how much it has still to send.

namespace lcmqa::station {

enum class SyncState {
    /// There is no plant, and nothing was tried.
    alone,
    done,
    /// The link or the server is down, or it was stopped. Try again later.
    offline,
    /// Someone must act first.
    refused
};
constexpr auto enum_names(SyncState) {
    return text::names("alone", "done", "offline", "refused");
}

struct SyncAttempt {
    SyncState state = SyncState::alone;
    /// What was done before any failure.
    db::Synced synced;
    Message problem;
    /// As it is afterwards.
    db::PlantLink link;
};

/// For a timer on any thread: it opens the file for itself, and throws nothing.
SyncAttempt try_sync(const std::filesystem::path& database, const std::stop_token& stop = {});

}  // namespace lcmqa::station
