#pragma once

#include "db/rows/run_rows.hpp"

// A lot as rows of its tables, and back. The caller holds the transaction.
// Benches that are out of touch may each open a lot, and each close it. The earliest opening stands, and the strictest
// closing, with the opening that it was decided on. Both follow from the entries alone, so all benches agree.

namespace lcmqa::db {

/// SQL for the id of the closing that stands for the row `lots`, or NULL.
constexpr const char* standing_closing_sql =
    "(SELECT each.id FROM closings AS each WHERE each.lot_id = lots.id ORDER BY "
    "(each.format IS NULL AND each.uid IN sync_kept_closings) DESC, "
    "each.decision = 'reject' DESC, each.decision = 'open' DESC, each.uid LIMIT 1)";

/// SQL for the supplier of the row `lots`, as it was first written.
constexpr const char* written_supplier_sql =
    "ifnull((SELECT written_supplier FROM openings AS each WHERE each.lot_id = lots.id ORDER BY each.uid LIMIT 1), "
    "lots.supplier)";

struct Closing {
    std::int64_t id = 0;
    std::int64_t opening = 0;
    inspection::Decision decision = inspection::Decision::open;
    Signature by;
    bool is_of_first_format = false;
};

/// However the name is written, or by a label that has it.
std::optional<LotId> find_lot(const Connection& connection, const std::string& name);
/// These two throw InputError.
LotId known_lot(const Connection& connection, const std::string& name);
LotId unclosed_lot(const Connection& connection, const std::string& name);

std::optional<Closing> read_closing(const Connection& connection, LotId id);
Lot read_lot(const Connection& connection, LotId id);
LotRecord read_record(const Connection& connection, LotId id);

std::vector<Attachment> read_attachments(const Connection& connection, LotId id);

void write_lot(const Connection& connection, const Lot& lot);
void write_ambient(const Connection& connection, LotId id, const AmbientReading& reading);
void write_closing(const Connection& connection, LotId id, const Signature& by);

/// Whether the file's runs are simulated. Nothing before the first.
std::optional<bool> holds_simulated_runs(const Connection& connection);

}  // namespace lcmqa::db
