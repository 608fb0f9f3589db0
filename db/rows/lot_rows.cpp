#include "db/rows/lot_rows.hpp"

#include "db/rows/ruling_rows.hpp"
#include "db/tally/tally.hpp"
#include "db/trail/journal.hpp"
#include "text/identifier.hpp"
#include "text/label.hpp"

#include <fmt/core.h>

#include <set>

namespace lcmqa::db {
namespace {

std::int64_t first_opening(const Connection& connection, LotId id) {
    Statement row(connection, "SELECT id FROM openings WHERE lot_id = ? ORDER BY uid LIMIT 1", id);
    return row.next_row() ? row.next<std::int64_t>() : 0;
}

/// Those of every closing, so that none is lost when another closing comes to stand.
void read_dispositions(const Connection& connection, LotId id, LotRecord& record) {
    for (Statement row(
             connection,
             "SELECT fate, reason, decided_by, decided_at, dispositions.signed_in, decision FROM dispositions "
             "JOIN closings ON closings.id = closing_id WHERE lot_id = ? ORDER BY dispositions.uid",
             id);
         row.next_row();) {
        Disposition each;
        row.read(each.fate, each.reason, each.by.name, each.by.time, each.by.signed_in);
        // What was to become of a rejected lot says nothing about an accepted one.
        const auto made_on = row.next<inspection::Decision>();
        const inspection::Decision standing = record.progress.decision;
        (each.fits(standing) && (standing != inspection::Decision::accept || made_on == standing)
             ? record.dispositions
             : record.late.dispositions)
            .push_back(each);
    }
}

ClosedTally read_closed_tally(const Connection& connection, const Closing& closing) {
    ClosedTally closed{closing.decision};
    for (Statement row(connection,
                       "SELECT inspected, nonconforming, decision FROM closing_classes WHERE closing_id = ? "
                       "ORDER BY position",
                       closing.id);
         row.next_row();) {
        auto& [inspected, nonconforming, decision] = closed.counts.emplace_back();
        row.read(inspected, nonconforming, decision);
    }
    for (Statement row(connection,
                       "SELECT run_id, place, verdict, ifnull(class, 'none') FROM closing_runs WHERE closing_id = ?",
                       closing.id);
         row.next_row();) {
        auto& [place, verdict, defect_class] = closed.runs[row.next<RunId>()];
        row.read(place, verdict, defect_class);
    }
    return closed;
}

/// Takes out of `all` those whose ids the query does not give for this closing, and returns them.
template <typename Record>
std::vector<Record> split_off_late(std::vector<Record>& all, const Connection& connection, const Closing& closing,
                                   const std::string& column, const std::string& table) {
    std::set<std::int64_t> known;
    for (Statement row(connection, "SELECT " + column + " FROM " + table + " WHERE closing_id = ?", closing.id);
         row.next_row();)
        known.insert(row.next<std::int64_t>());
    const auto tail =
        std::stable_partition(all.begin(), all.end(), [&](const Record& each) { return known.contains(each.id); });
    std::vector<Record> late(std::make_move_iterator(tail), std::make_move_iterator(all.end()));
    all.erase(tail, all.end());
    return late;
}

/// With nothing worked out yet.
LotRecord read_entries(const Connection& connection, LotId id, bool by_todays_rules) {
    LotRecord record{.lot = read_lot(connection, id),
                     .rulings = read_rulings(connection, id),
                     .acts = read_lot_acts(connection, id),
                     .attachments = read_attachments(connection, id)};
    record.runs = read_runs(connection, id, by_todays_rules ? &record.lot.recipe : nullptr);
    return record;
}

}  // namespace

std::optional<LotId> find_lot(const Connection& connection, const std::string& name) {
    // Record format 1 told names apart letter for letter.
    if (Statement row(connection, "SELECT id FROM lots WHERE name = ?", text::trimmed(name)); row.next_row())
        return row.next<LotId>();
    const std::optional<text::Label> label = text::read_label(name);
    Statement row(connection, "SELECT id FROM lots WHERE name_key(name) = ?",
                  text::identity_of(label ? label->lot : name));
    if (!row.next_row())
        return std::nullopt;
    const auto id = row.next<LotId>();
    if (row.next_row())
        throw text::InputError(say("lot.ambiguous_name",
                                   "Several lots are named {}, in different letter case. Give the name exactly.",
                                   text::quote(name)));
    return id;
}

LotId known_lot(const Connection& connection, const std::string& name) {
    if (const auto id = find_lot(connection, name))
        return *id;
    throw text::InputError(say("lot.unknown", "{}: there is no lot {}. `lcmqa lot list` shows those that it has.",
                               connection.file_name(), text::quote(name)));
}

LotId unclosed_lot(const Connection& connection, const std::string& name) {
    const LotId id = known_lot(connection, name);
    if (const auto closed = read_closing(connection, id))
        throw text::InputError(say("lot.is_closed", "Lot {} was closed by {} at {}, and cannot change.",
                                   text::quote(name), closed->by.name, text::to_readable(closed->by.time)));
    return id;
}

std::optional<Closing> read_closing(const Connection& connection, LotId id) {
    Statement row(
        connection,
        fmt::format(
            "SELECT closings.id, opening_id, decision, closed_by, closed_at, signed_in, format IS NULL FROM lots "
            "JOIN closings ON closings.id = {} WHERE lots.id = ?",
            standing_closing_sql),
        id);
    if (!row.next_row())
        return std::nullopt;
    Closing closing;
    row.read(closing.id, closing.opening, closing.decision, closing.by.name, closing.by.time, closing.by.signed_in,
             closing.is_of_first_format);
    return closing;
}

Lot read_lot(const Connection& connection, LotId id) {
    const std::optional<Closing> closing = read_closing(connection, id);
    const std::int64_t opening = closing ? closing->opening : first_opening(connection, id);
    Lot lot{.closed = closing ? std::optional(closing->by) : std::nullopt};
    Statement row(connection,
                  "SELECT name, ifnull(written_supplier, supplier), module, size, module_file, module_toml, "
                  "standard_file, standard_toml, "
                  "profile, revision, opened_by, opened_at, purchase_order, date_code, "
                  "(SELECT name FROM lots AS earlier WHERE earlier.id = resubmitted_lot_id), units_per_tray, "
                  "trays_per_box, seed, purpose, reliability_test, signed_in, screened "
                  "FROM openings JOIN lots ON lots.id = lot_id WHERE openings.id = ?",
                  opening);
    if (!row.next_row())
        throw text::InputError(
            say("lot.lost_opening", "{}: a lot has lost its opening. Run `lcmqa db verify`.", connection.file_name()));
    row.read(lot.name, lot.supplier, lot.module, lot.size, lot.recipe.module.name, lot.recipe.module.content,
             lot.recipe.standard.name, lot.recipe.standard.content, lot.recipe.profile, lot.revision, lot.opened.name,
             lot.opened.time, lot.purchase_order, lot.date_code, lot.resubmits, lot.packing.units_per_tray,
             lot.packing.trays_per_box, lot.seed, lot.purpose, lot.reliability_test, lot.opened.signed_in);
    const bool screened = row.next<bool>();
    Statement plans(connection,
                    "SELECT class, aql, severity, code_letter, sample_size, accept, reject, why, why_code FROM plans "
                    "WHERE opening_id = ? ORDER BY position",
                    opening);
    while (plans.next_row()) {
        inspection::ClassPlan& each = lot.plans.emplace_back();
        plans.read(each.counts, each.aql, each.severity, each.plan.code_letter, each.plan.sample_size, each.plan.accept,
                   each.plan.reject, each.why);
        each.screens = screened;
    }
    for (Statement room(connection,
                        "SELECT temperature_c, humidity_percent, read_by, read_at, signed_in FROM ambient WHERE lot_id "
                        "= ? ORDER BY uid",
                        id);
         room.next_row();) {
        AmbientReading& each = lot.ambient.emplace_back();
        room.read(each.temperature_c, each.humidity_percent, each.by.name, each.by.time, each.by.signed_in);
    }
    return lot;
}

LotRecord read_record(const Connection& connection, LotId id) {
    const std::optional<Closing> closing = read_closing(connection, id);
    LotRecord record = read_entries(connection, id, !closing || !closing->is_of_first_format);
    if (!closing)
        return tally(std::move(record));

    LateRecords& late = record.late;
    late.runs = split_off_late(record.runs, connection, *closing, "run_id", "closing_runs");
    late.rulings = split_off_late(record.rulings, connection, *closing, "ruling_id", "closing_rulings");
    late.acts = split_off_late(record.acts, connection, *closing, "lot_act_id", "closing_acts");
    for (Statement row(connection,
                       "SELECT decision, closed_by, closed_at, signed_in FROM closings WHERE lot_id = ? AND id <> ? "
                       "ORDER BY uid",
                       id, closing->id);
         row.next_row();) {
        auto& [decision, by] = late.closings.emplace_back();
        row.read(decision, by.name, by.time, by.signed_in);
    }
    const bool may_differ =
        closing->is_of_first_format || !late.runs.empty() || !late.rulings.empty() || !late.acts.empty();
    if (closing->decision == inspection::Decision::accept && may_differ) {
        const inspection::LotProgress today = tally(read_entries(connection, id, true)).progress;
        if (today.decision != inspection::Decision::accept)
            late.objection = today;
    }

    record = tally(std::move(record), read_closed_tally(connection, *closing));
    read_dispositions(connection, id, record);
    return record;
}

void write_lot(const Connection& connection, const Lot& lot) {
    const LotId earlier = lot.resubmits.empty() ? 0 : known_lot(connection, lot.resubmits);
    const LotId id = find_or_add(connection,
                                 {"lots",
                                  {{"given_name", text::identity_of(lot.name)},
                                   {"supplier", text::identity_of(lot.supplier)},
                                   {"order_key", text::identity_of(lot.purchase_order)},
                                   {"module", lot.module},
                                   {"size", std::int64_t{lot.size}},
                                   {"module_toml", lot.recipe.module.content},
                                   {"standard_toml", lot.recipe.standard.content},
                                   {"profile", lot.recipe.profile},
                                   {"purpose", std::string(text::name_of(lot.purpose))},
                                   {"screened", std::int64_t{lot.is_screened()}},
                                   {"reliability_test", lot.reliability_test}}},
                                 lot.name);
    const std::string uid = new_uid(connection);
    Statement(connection, "INSERT INTO openings (uid, lot_id, module_file, standard_file, revision, purchase_order, "
                          "date_code, resubmitted_lot_id, units_per_tray, trays_per_box, seed, opened_by, opened_at, "
                          "signed_in, written_name, written_supplier) "
                          "VALUES (?, ?, ?, ?, ?, ?, ?, nullif(?, 0), ?, ?, ?, ?, ?, ?, ?, ?)")
        .run(uid, id, lot.recipe.module.name, lot.recipe.standard.name, lot.revision, lot.purchase_order, lot.date_code,
             earlier, lot.packing.units_per_tray, lot.packing.trays_per_box, lot.seed, lot.opened.name, lot.opened.time,
             lot.opened.signed_in, lot.name, lot.supplier);
    const std::int64_t opening = connection.last_inserted_id();
    Statement add_plan = insert_into(
        connection, "plans",
        "opening_id, position, class, aql, severity, code_letter, sample_size, accept, reject, why, why_code");
    for (std::size_t i = 0; i < lot.plans.size(); ++i) {
        const inspection::ClassPlan& each = lot.plans[i];
        add_plan.run(opening, i, each.counts, each.aql, each.severity, each.plan.code_letter, each.plan.sample_size,
                     each.plan.accept, each.plan.reject, each.why);
    }
    enter(connection, EntryKind::opening, uid);
    for (const AmbientReading& reading : lot.ambient)
        write_ambient(connection, id, reading);
}

void write_ambient(const Connection& connection, LotId id, const AmbientReading& reading) {
    const std::string uid = new_uid(connection);
    insert_into(connection, "ambient", "uid, lot_id, temperature_c, humidity_percent, read_by, read_at, signed_in")
        .run(uid, id, reading.temperature_c, reading.humidity_percent, reading.by.name, reading.by.time,
             reading.by.signed_in);
    enter(connection, EntryKind::ambient, uid);
}

void write_closing(const Connection& connection, LotId id, const Signature& by) {
    const LotRecord record = read_record(connection, id);
    const std::string uid = new_uid(connection);
    Statement(connection,
              "INSERT INTO closings (uid, lot_id, opening_id, decision, closed_by, closed_at, signed_in, format) "
              "VALUES (?, ?, ?, ?, ?, ?, ?, 2)")
        .run(uid, id, first_opening(connection, id), record.progress.decision, by.name, by.time, by.signed_in);
    const std::int64_t closing = connection.last_inserted_id();
    Statement add_class =
        insert_into(connection, "closing_classes", "closing_id, position, inspected, nonconforming, decision");
    for (std::size_t i = 0; i < record.progress.classes.size(); ++i) {
        const inspection::ClassProgress& each = record.progress.classes[i];
        add_class.run(closing, i, each.inspected, each.nonconforming, each.decision);
    }
    Statement add_run = insert_into(connection, "closing_runs", "closing_id, run_id, place, verdict, class");
    int place = 0;
    for (const std::vector<Unit>* units : {&record.units, &record.withdrawn})
        for (const Unit& unit : *units) {
            ++place;
            for (const std::size_t run : unit.runs) {
                const bool counts = run == unit.run && units == &record.units;
                add_run.run(closing, record.runs[run].id, place, counts ? std::optional(unit.verdict()) : std::nullopt,
                            counts ? std::optional(unit.defect_class()) : std::nullopt);
            }
        }
    Statement(connection, "INSERT INTO closing_rulings (closing_id, ruling_id) SELECT ?, rulings.id FROM rulings "
                          "JOIN runs ON runs.id = run_id WHERE lot_id = ?")
        .run(closing, id);
    Statement(connection,
              "INSERT INTO closing_acts (closing_id, lot_act_id) SELECT ?, id FROM lot_acts WHERE lot_id = ?")
        .run(closing, id);
    enter(connection, EntryKind::closing, uid);
}

std::optional<bool> holds_simulated_runs(const Connection& connection) {
    Statement row(connection, "SELECT simulated FROM benches LIMIT 1");
    return row.next_row() ? std::optional(row.next<bool>()) : std::nullopt;
}

}  // namespace lcmqa::db
