#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

void add_ruling(Database& database, const std::string& lot, const Ruling& ruling);
void add_lot_act(Database& database, const std::string& lot, const LotAct& act);

}  // namespace lcmqa::db
