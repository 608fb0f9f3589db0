#pragma once

#include "db/plant/postgres.hpp"
#include "db/trail/entry.hpp"

// The plant keeps each entry's bytes, to pass on, and unpacks its rows into tables, for the views.

namespace lcmqa::db {

/// Makes the tables and views, or brings them up to date. One from a newer version is an InputError, and untouched.
void prepare_plant(Postgres& plant);

/// Begins a transaction, and waits until no other bench is writing. Positions then rise in the order of the commits, so
/// a reader that has come to one has missed none before it.
void begin_writing(Postgres& plant);

/// Gathers the rows of several entries, to fill each table with one statement.
class UnpackedRows {
public:
    void add(const std::string& uid, std::span<const PortableRow> rows);
    void insert_into(Postgres& plant) const;

private:
    std::map<std::string, std::vector<std::string>> objects_by_table_;
};

}  // namespace lcmqa::db
