#pragma once

#include "db/sqlite/sqlite.hpp"

#include <sqlite3.h>

#include <stop_token>

namespace lcmqa::db {

inline void require_going(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw text::InputError(say("work.stopped", "It was stopped before it had finished."));
}

/// While it lives, a stop ends the connection's long statements with an InputError.
class Stoppable {
public:
    Stoppable(const Connection& connection, std::stop_token stop) : connection_(connection), stop_(std::move(stop)) {
        constexpr int instructions_between_looks = 100'000;
        sqlite3_progress_handler(
            connection.handle(), instructions_between_looks,
            [](void* token) { return static_cast<std::stop_token*>(token)->stop_requested() ? 1 : 0; }, &stop_);
    }
    ~Stoppable() { sqlite3_progress_handler(connection_.handle(), 0, nullptr, nullptr); }
    Stoppable(const Stoppable&) = delete;
    Stoppable& operator=(const Stoppable&) = delete;

private:
    const Connection& connection_;
    std::stop_token stop_;
};

}  // namespace lcmqa::db
