#include "app/station/site/plant.hpp"

#include "app/station/station.hpp"
#include "db/pending_run.hpp"

namespace lcmqa::station {

db::Synced Station::sync(const Actor& actor, const db::SyncOptions& options, const std::stop_token& stop) {
    if (!options.address.empty() && options.address != plant_link(database_).address)
        require_engineer(actor);
    store_interrupted_runs(database_);
    return db::sync(database_, options, stop);
}

void Station::leave_plant(const Actor& actor) {
    require_engineer(actor);
    db::forget_plant(database_);
}

SyncAttempt Station::try_sync(const std::stop_token& stop) {
    SyncAttempt attempt;
    try {
        attempt.link = plant_link(database_);
        if (attempt.link.address.empty())
            return attempt;
        try {
            attempt.synced =
                sync(Actor(), {.progress = [&](const db::Synced& so_far) { attempt.synced = so_far; }}, stop);
            attempt.state = SyncState::done;
        } catch (const db::PlantError& error) {
            attempt.state = SyncState::offline;
            attempt.problem = text::message_of(error);
        }
        attempt.link = plant_link(database_);
    } catch (const std::exception& error) {
        attempt.state = SyncState::refused;
        attempt.problem = text::message_of(error);
    }
    return attempt;
}

SyncAttempt try_sync(const std::filesystem::path& database, const std::stop_token& stop) {
    try {
        return Station(database).try_sync(stop);
    } catch (const std::exception& error) {
        return {.state = SyncState::refused, .problem = text::message_of(error)};
    }
}

}  // namespace lcmqa::station
