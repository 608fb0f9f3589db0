#pragma once

#include "db/rows/run_rows.hpp"

// People's decisions on units and lots as rows of their tables, and back. The caller holds the transaction.

namespace lcmqa::db {

void write_ruling(const Connection& connection, const Ruling& ruling);
/// Each comes after those that its maker knew.
std::vector<Ruling> read_rulings(const Connection& connection, LotId lot);

void write_lot_act(const Connection& connection, LotId lot, const LotAct& act);
std::vector<LotAct> read_lot_acts(const Connection& connection, LotId lot);

}  // namespace lcmqa::db
