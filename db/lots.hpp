#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

void open_lot(Database& database, const Lot& lot);
void close_lot(Database& database, const std::string& name, const Signature& by);
/// Refuses a lot that is unknown or closed.
void require_open(const Database& database, const std::string& lot);
bool has_lot(const Database& database, const std::string& name);
Lot lot_named(const Database& database, const std::string& name);
LotRecord lot_record(const Database& database, const std::string& name);
void add_ambient(Database& database, const std::string& lot, const AmbientReading& reading);
/// Of a closed lot.
void add_disposition(Database& database, const std::string& lot, const Disposition& disposition);

}  // namespace lcmqa::db
