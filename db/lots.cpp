#include "db/lots.hpp"

#include "db/rows/lot_rows.hpp"
#include "db/trail/journal.hpp"

namespace lcmqa::db {

void open_lot(Database& database, const Lot& lot) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    if (find_lot(connection, lot.name))
        throw text::InputError(say("lot.exists", "{}: there is already a lot {}. Give this one another name.",
                                   connection.file_name(), text::quote(lot.name)));
    write_lot(connection, lot);
    transaction.commit();
}

void close_lot(Database& database, const std::string& name, const Signature& by) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    write_closing(connection, unclosed_lot(connection, name), by);
    transaction.commit();
}

void add_ambient(Database& database, const std::string& lot, const AmbientReading& reading) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    write_ambient(connection, unclosed_lot(connection, lot), reading);
    transaction.commit();
}

void add_disposition(Database& database, const std::string& lot, const Disposition& disposition) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    const std::optional<Closing> closing = read_closing(connection, known_lot(connection, lot));
    if (!closing)
        throw text::InputError(say("lot.still_open",
                                   "Lot {} is still open. Close it first, so that its decision is final.",
                                   text::quote(lot)));
    const std::string uid = new_uid(connection);
    insert_into(connection, "dispositions", "uid, closing_id, fate, reason, decided_by, decided_at, signed_in")
        .run(uid, closing->id, disposition.fate, disposition.reason, disposition.by.name, disposition.by.time,
             disposition.by.signed_in);
    enter(connection, EntryKind::disposition, uid);
    transaction.commit();
}

void require_open(const Database& database, const std::string& lot) {
    unclosed_lot(database.connection(), lot);
}

bool has_lot(const Database& database, const std::string& name) {
    return find_lot(database.connection(), name).has_value();
}

Lot lot_named(const Database& database, const std::string& name) {
    const Connection& connection = database.connection();
    const Transaction snapshot(connection, Transaction::Kind::read);
    return read_lot(connection, known_lot(connection, name));
}

LotRecord lot_record(const Database& database, const std::string& name) {
    const Connection& connection = database.connection();
    const Transaction snapshot(connection, Transaction::Kind::read);
    return read_record(connection, known_lot(connection, name));
}

}  // namespace lcmqa::db
