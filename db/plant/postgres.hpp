#pragma once

#include "db/sqlite/sqlite.hpp"

#include <chrono>
#include <stop_token>
#include <vector>

struct pg_conn;

namespace lcmqa::db {

/// A link to PostgreSQL that never waits for ever. Whatever goes wrong with it is a PlantError.
class Postgres {
public:
    using Rows = std::vector<std::vector<std::string>>;

    /// Takes a checked address.
    Postgres(const std::string& address, std::stop_token stop);

    /// One statement with parameters, which are text or bytes. The answer's columns must be text or bytea.
    Rows query(const std::string& sql, const std::vector<StoredValue>& parameters = {});
    /// Any number of statements.
    void execute(const std::string& sql);

private:
    void await(short events, std::chrono::steady_clock::time_point deadline) const;
    Rows collect(int sent);
    [[noreturn]] void fail() const;

    std::unique_ptr<pg_conn, void (*)(pg_conn*)> link_;
    std::stop_token stop_;
};

}  // namespace lcmqa::db
