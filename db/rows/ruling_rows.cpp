#include "db/rows/ruling_rows.hpp"

#include "db/rows/headings.hpp"
#include "db/rows/parts.hpp"
#include "db/trail/journal.hpp"

namespace lcmqa::db {
namespace {

using inspection::Defect;
using inspection::DefectSize;
using recipes::PointMm;

constexpr std::array known_tables{std::pair("runs", &Known::runs), std::pair("rulings", &Known::rulings),
                                  std::pair("lot_acts", &Known::acts)};

/// Their uids, with spaces between them, which are the same on every bench.
std::string as_uids(const Connection& connection, const Known& known) {
    std::vector<std::string> uids;
    for (const auto& [table, ids] : known_tables)
        for (const std::int64_t id : known.*ids)
            if (Statement row(connection, std::string("SELECT uid FROM ") + table + " WHERE id = ?", id);
                row.next_row())
                uids.push_back(row.next<std::string>());
    return text::joined(uids, " ");
}

Known known_from(const Connection& connection, const std::string& uids) {
    Known known;
    for (const std::string_view uid : text::split(uids, ' '))
        for (const auto& [table, ids] : known_tables)
            if (Statement row(connection, std::string("SELECT id FROM ") + table + " WHERE uid = ?", uid);
                row.next_row())
                (known.*ids).insert(row.next<std::int64_t>());
    return known;
}

/// In record format 1 a ruling was on one run, and replaced those before it.
Known known_in_first_format(const Ruling& ruling, const std::vector<Ruling>& earlier) {
    Known known{.runs = {ruling.run}};
    for (const Ruling& each : earlier)
        if (each.run == ruling.run)
            known.rulings.insert(each.id);
    return known;
}

std::vector<DecidedPoint> read_points(const Connection& connection, std::int64_t ruling) {
    std::vector<DecidedPoint> points;
    for (Statement row(connection,
                       "SELECT " + heading_columns +
                           ", measured, decision, ruler_mm FROM ruling_points "
                           "WHERE ruling_id = ? ORDER BY position",
                       ruling);
         row.next_row();) {
        auto& [heading, is_measured, decision, ruler_mm] = points.emplace_back();
        heading = read_heading(row);
        row.read(is_measured, decision, ruler_mm);
    }
    return points;
}

}  // namespace

void write_ruling(const Connection& connection, const Ruling& ruling) {
    const Defect added = ruling.added.value_or(Defect{});
    const std::string uid = new_uid(connection);
    insert_into(connection, "rulings",
                "uid, kind, run_id, class, reason, reason_code, ruled_by, ruled_at, signed_in, known, defect_kind, "
                "x_mm, y_mm, length_mm, width_mm, dot_row, dot_col, channel")
        .run(uid, ruling.kind, ruling.run, ruling.defect_class, ruling.reason, ruling.by.name, ruling.by.time,
             ruling.by.signed_in, as_uids(connection, ruling.known), part_of(ruling.added, &Defect::kind),
             part_of(added.centre, &PointMm::x), part_of(added.centre, &PointMm::y),
             part_of(added.size, &DefectSize::length_mm), part_of(added.size, &DefectSize::width_mm), added.row,
             added.col, added.channel);
    const std::int64_t id = connection.last_inserted_id();
    Statement add_point = insert_into(connection, "ruling_points",
                                      heading_columns + ", ruling_id, position, measured, decision, ruler_mm");
    for (std::size_t i = 0; i < ruling.points.size(); ++i) {
        const auto& [heading, is_measured, decision, ruler_mm] = ruling.points[i];
        add_point.run(columns_of(heading), id, i, is_measured, decision, ruler_mm);
    }
    enter(connection, EntryKind::ruling, uid);
}

std::vector<Ruling> read_rulings(const Connection& connection, LotId lot) {
    std::vector<Ruling> rulings;
    Statement row(connection,
                  "SELECT rulings.id, kind, run_id, rulings.class, reason, reason_code, ruled_by, ruled_at, "
                  "rulings.signed_in, known, "
                  "defect_kind, x_mm, y_mm, length_mm, width_mm, dot_row, dot_col, channel "
                  "FROM rulings JOIN runs ON runs.id = run_id WHERE lot_id = ? ORDER BY rulings.uid",
                  lot);
    while (row.next_row()) {
        Ruling ruling;
        row.read(ruling.id, ruling.kind, ruling.run, ruling.defect_class, ruling.reason, ruling.by.name, ruling.by.time,
                 ruling.by.signed_in);
        const auto uids = row.next<std::optional<std::string>>();
        ruling.known = uids ? known_from(connection, *uids) : known_in_first_format(ruling, rulings);
        if (const auto kind = row.next<std::optional<recipes::DefectKind>>()) {
            ruling.added = {*kind, read_parts(row, &PointMm::x, &PointMm::y),
                            read_parts(row, &DefectSize::length_mm, &DefectSize::width_mm)};
            row.read(ruling.added->row, ruling.added->col, ruling.added->channel);
        }
        ruling.points = read_points(connection, ruling.id);
        rulings.push_back(std::move(ruling));
    }
    return rulings;
}

void write_lot_act(const Connection& connection, LotId lot, const LotAct& act) {
    const std::string uid = new_uid(connection);
    insert_into(connection, "lot_acts",
                heading_columns + ", uid, lot_id, kind, reason, decided_by, decided_at, signed_in, known")
        .run(columns_of(act.fault), uid, lot, act.kind, act.reason, act.by.name, act.by.time, act.by.signed_in,
             as_uids(connection, act.known));
    enter(connection, EntryKind::lot_act, uid);
}

std::vector<LotAct> read_lot_acts(const Connection& connection, LotId lot) {
    std::vector<LotAct> acts;
    for (Statement row(connection,
                       "SELECT " + heading_columns +
                           ", id, kind, reason, decided_by, decided_at, signed_in, known "
                           "FROM lot_acts WHERE lot_id = ? ORDER BY uid",
                       lot);
         row.next_row();) {
        LotAct& act = acts.emplace_back();
        act.fault = read_heading(row);
        row.read(act.id, act.kind, act.reason, act.by.name, act.by.time, act.by.signed_in);
        act.known = known_from(connection, row.next<std::string>());
    }
    return acts;
}

}  // namespace lcmqa::db
