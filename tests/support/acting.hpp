#pragma once

#include "app/station/station.hpp"
#include "db/accounts.hpp"

namespace lcmqa::testing {

/// For a record that a test writes past the station's rules.
inline db::Signature signed_by(const std::string& name) {
    return {name, text::utc_now()};
}

/// The workflow on a database that a test also writes to directly.
inline station::Station station_of(const db::Database& database) {
    return station::Station(database.file());
}

/// The first account, which takes nobody's leave.
inline void add_engineer(const db::Database& database, const station::Credentials& account) {
    station_of(database).set_account(station::Actor(), account, db::Role::qa_engineer);
}

inline station::Actor signed_in(const db::Database& database, const station::Credentials& who) {
    return station_of(database).sign_in(who);
}

}  // namespace lcmqa::testing
