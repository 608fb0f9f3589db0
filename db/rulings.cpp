#include "db/rulings.hpp"

#include "db/rows/lot_rows.hpp"
#include "db/rows/ruling_rows.hpp"
#include "db/sqlite/sqlite.hpp"

namespace lcmqa::db {

void add_ruling(Database& database, const std::string& lot, const Ruling& ruling) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    unclosed_lot(connection, lot);
    write_ruling(connection, ruling);
    transaction.commit();
}

void add_lot_act(Database& database, const std::string& lot, const LotAct& act) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    write_lot_act(connection, unclosed_lot(connection, lot), act);
    transaction.commit();
}

}  // namespace lcmqa::db
