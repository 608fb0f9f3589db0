#include "db/search.hpp"

#include "db/lots.hpp"
#include "db/rows/lot_rows.hpp"
#include "db/sqlite/sqlite.hpp"
#include "text/identifier.hpp"

#include <map>

namespace lcmqa::db {

std::vector<Lot> all_lots(const Database& database, Purpose purpose) {
    const Connection& connection = database.connection();
    const Transaction snapshot(connection, Transaction::Kind::read);
    std::vector<Lot> found;
    for (Statement row(connection,
                       "SELECT lot_id FROM openings JOIN lots ON lots.id = lot_id WHERE purpose = ? GROUP BY lot_id "
                       "ORDER BY min(openings.uid) DESC",
                       purpose);
         row.next_row();)
        found.push_back(read_lot(connection, row.next<LotId>()));
    return found;
}

std::vector<std::string> lot_names(const Database& database, const LotQuery& query) {
    std::vector<std::string> names;
    for (Statement row(database.connection(),
                       "SELECT name FROM openings JOIN lots ON lots.id = lot_id WHERE purpose = 'inspection' "
                       "AND (?1 = '' OR module = ?1 COLLATE NOCASE) AND (?2 = '' OR name_key(supplier) = name_key(?2)) "
                       "AND (?3 IS NULL OR opened_at >= ?3) AND (?4 IS NULL OR opened_at < ?4) "
                       "GROUP BY lot_id ORDER BY min(openings.uid) DESC LIMIT ?5",
                       query.module, query.supplier, query.from, query.until, query.most);
         row.next_row();)
        names.push_back(row.next<std::string>());
    return names;
}

std::vector<std::string> newest_lot_of_each_source(const Database& database) {
    std::vector<std::string> names;
    for (Statement row(database.connection(),
                       "SELECT name, max(openings.uid) FROM openings JOIN lots ON lots.id = lot_id "
                       "WHERE purpose = 'inspection' GROUP BY module COLLATE NOCASE, name_key(supplier) "
                       "ORDER BY module COLLATE NOCASE, name_key(supplier)");
         row.next_row();)
        names.push_back(row.next<std::string>());
    return names;
}

std::vector<std::string> suppliers(const Database& database) {
    std::vector<std::string> names;
    for (Statement row(database.connection(),
                       fmt::format("SELECT {}, min(id) FROM lots GROUP BY name_key(supplier)", written_supplier_sql));
         row.next_row();)
        names.push_back(row.next<std::string>());
    return names;
}

std::vector<FoundRun> find_runs(const Database& database, const RunQuery& query) {
    const Connection& connection = database.connection();
    // Only the conditions that are asked for may stand in the query, or SQLite would not use its indexes.
    std::string sql =
        fmt::format("SELECT runs.id, lots.name, {}, module, serial, operator, finished_at, verdict, class "
                    "FROM runs JOIN lots ON lots.id = lot_id WHERE ",
                    written_supplier_sql);
    sql += query.lot.empty() ? "purpose = 'inspection'" : "lot_id = ?1";
    if (!query.serial.empty())
        sql += query.whole_serial
                   ? " AND runs.id IN (SELECT run FROM serial_keys WHERE key = ?2)"
                   : " AND runs.id IN (SELECT run FROM serial_keys WHERE key >= ?2 AND key < ?2 || char(0x10FFFF))";
    sql += query.supplier.empty() ? "" : " AND lot_id IN (SELECT id FROM lots WHERE name_key(supplier) = name_key(?3))";
    sql += query.from ? " AND finished_at >= ?4" : "";
    sql += query.until ? " AND finished_at < ?5" : "";
    // The plus keeps it from walking all runs in order, to save sorting the few that match.
    sql += query.serial.empty() && query.lot.empty() ? " ORDER BY finished_at DESC" : " ORDER BY +finished_at DESC";

    std::vector<FoundRun> found;
    for (Statement row(connection, sql + ", runs.id DESC LIMIT ?6",
                       query.lot.empty() ? std::nullopt : find_lot(connection, query.lot),
                       text::identity_of(query.serial), query.supplier, query.from, query.until, query.most);
         row.next_row();) {
        FoundRun& run = found.emplace_back();
        row.read(run.id, run.lot, run.supplier, run.module, run.serial, run.operator_name, run.finished, run.verdict,
                 run.defect_class);
    }
    return found;
}

std::vector<FoundRun> with_units(const Database& database, std::vector<FoundRun> runs) {
    std::map<std::string, std::map<RunId, FoundRun*>> by_lot;
    for (FoundRun& run : runs)
        by_lot[run.lot][run.id] = &run;
    for (const auto& [lot, wanted] : by_lot) {
        const LotRecord record = lot_record(database, lot);
        for (const Unit& unit : record.units)
            for (const std::size_t run : unit.runs)
                if (const auto found = wanted.find(record.runs[run].id); found != wanted.end())
                    found->second->unit = unit.facts;
    }
    return runs;
}

}  // namespace lcmqa::db
