#include "db/plant/sync.hpp"

#include "db/plant/plant_tables.hpp"
#include "db/rows/lot_rows.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/trail/digest.hpp"
#include "db/trail/journal.hpp"

#include <fmt/core.h>

#include <set>

// Each side stores an entry only if it lacks the uid, in one transaction, so an entry that is offered twice is kept
// once. The marks of how far a sync has come only save work.

namespace lcmqa::db {
namespace {

constexpr int entries_in_a_batch = 100;
constexpr std::size_t bytes_in_a_batch = 8'000'000;

struct PlantLine {
    std::int64_t position = 0;
    std::string uid;
    EntryKind kind = EntryKind::run;
    std::string digest;
    /// When the plant got it. One that was sent again after a restore has another.
    std::string stamp;
};

constexpr const char* stamp_sql = "extract(epoch FROM received_at)::text";

[[noreturn]] void refuse_difference(const std::string& uid) {
    throw text::InputError(say("sync.entry_differs",
                               "The entry {} is not the same here as in the plant's database, so one of the two "
                               "was changed. Run `lcmqa db verify`.",
                               uid));
}

class Exchange {
public:
    Exchange(const Database& database, Postgres& plant, const SyncOptions& options)
        : file_(database.file()), here_(database.connection()), plant_(plant), options_(options) {}

    void require_one_kind() {
        std::optional<bool> simulated = holds_simulated_runs(here_);
        for (const auto& row : plant_.query("SELECT DISTINCT simulated::text FROM lcmqa_store.benches")) {
            if (simulated == (row[0] != "true"))
                throw text::InputError(say("sync.mixed_results",
                                           "This database holds {} results, and the plant's holds {} ones. They "
                                           "are never mixed, so that a demonstration enters no supplier's history.",
                                           *simulated ? say("sync.simulated", "simulated") : say("sync.real", "real"),
                                           *simulated ? say("sync.real", "real") : say("sync.simulated", "simulated")));
            simulated = row[0] == "true";
        }
    }

    /// The marks hold only if the plant still has the entries at them. It may be another, or restored from a backup.
    void find_place(const std::string& address) {
        std::string sent_uid;
        std::string received_uid;
        std::string received_stamp;
        {
            Statement marks(
                here_, "SELECT sent_id, sent_uid, received_position, received_uid, received_stamp FROM sync_state");
            marks.next_row();
            marks.read(sent_id_, sent_uid, received_position_, received_uid, received_stamp);
        }
        const bool hold =
            !plant_
                 .query(
                     fmt::format(
                         "SELECT 'yes' WHERE ($1 = '' OR EXISTS (SELECT FROM lcmqa_store.entries WHERE uid = $1)) AND "
                         "($2 = '' OR EXISTS (SELECT FROM lcmqa_store.entries WHERE uid = $2 AND position = $3::bigint "
                         "AND $4 IN ('', {})))",
                         stamp_sql),
                     {sent_uid, received_uid, std::to_string(received_position_), received_stamp})
                 .empty();
        if (!hold)
            synced.notes.emplace_back(
                say("sync.compared_again",
                    "The plant's database is not as this bench left it, so everything was compared again."));
        const bool was_cut =
            !sent_uid.empty() && !Statement(here_, "SELECT 1 FROM journal WHERE uid = ?", sent_uid).next_row();
        if (!hold || was_cut || options_.recheck || options_.all_evidence) {
            sent_id_ = received_position_ = 0;
            here_.execute("UPDATE sync_state SET sent_id = 0, sent_uid = '', received_position = 0, received_uid = ''");
        }
        Statement(here_, "UPDATE sync_state SET address = ?1 WHERE address <> ?1").run(address);
    }

    /// Few, and the same set everywhere once each bench has synced.
    void share_kept_closings() {
        std::set<std::string> there;
        for (const auto& row : plant_.query("SELECT uid::text FROM lcmqa_store.kept_closings"))
            there.insert(row[0]);
        std::vector<std::string> only_here;
        for (Statement row(here_, "SELECT uid FROM sync_kept_closings"); row.next_row();)
            if (auto uid = row.next<std::string>(); there.erase(uid) == 0)
                only_here.push_back(std::move(uid));
        for (const std::string& uid : only_here)
            plant_.query("INSERT INTO lcmqa_store.kept_closings VALUES ($1::text) ON CONFLICT DO NOTHING", {uid});
        for (const std::string& uid : there)
            Statement(here_, "INSERT OR IGNORE INTO sync_kept_closings VALUES (?)").run(uid);
    }

    /// False when there was nothing left.
    bool send_batch() {
        const std::vector<JournalLine> lines = journal_after(here_, sent_id_, entries_in_a_batch);
        if (lines.empty())
            return false;
        const std::map<std::string, std::string> there = digests_at_plant(lines);
        std::vector<Parcel> parcels;
        std::size_t bytes = 0;
        std::optional<std::string> last_uid;
        for (const JournalLine& line : lines) {
            if (bytes > bytes_in_a_batch)
                break;
            sent_id_ = line.id;
            const auto kind = text::parse_name<EntryKind>(line.kind, here_.file_name());
            if (!goes_to_plant(kind))
                continue;
            last_uid = line.uid;
            if (!there.contains(line.uid))
                bytes += parcels.emplace_back(packed(line, kind)).body.size();
            else if (there.at(line.uid) != line.digest)
                refuse_difference(line.uid);
        }
        if (!parcels.empty())
            deliver(parcels);
        Statement(here_, "UPDATE sync_state SET sent_id = ?, sent_uid = ifnull(?, sent_uid)").run(sent_id_, last_uid);
        return true;
    }

    bool receive_batch() {
        std::vector<PlantLine> lines;
        std::vector<std::string> wanted;
        std::size_t bytes = 0;
        for (const auto& row : plant_.query(
                 fmt::format("SELECT position::text AS place, uid::text, kind, digest, octet_length(body)::text, {} "
                             "FROM lcmqa_store.entries WHERE position > $1::bigint ORDER BY position LIMIT $2::int",
                             stamp_sql),
                 {std::to_string(received_position_), std::to_string(entries_in_a_batch)})) {
            if (bytes > bytes_in_a_batch)
                break;
            const auto kind = text::from_name<EntryKind>(row[2]);
            if (!kind || !goes_to_plant(*kind))
                throw text::InputError(say("sync.unknown_kind",
                                           "The plant has a record of the kind {}, which only a newer lcmqa knows. "
                                           "Upgrade this station.",
                                           text::quote(row[2])));
            const PlantLine& line = lines.emplace_back(PlantLine{std::stoll(row[0]), row[1], *kind, row[3], row[5]});
            if (!is_here(line) && (line.kind != EntryKind::evidence_of_pass || options_.all_evidence)) {
                wanted.push_back(line.uid);
                bytes += std::stoull(row[4]);
            }
        }
        if (lines.empty())
            return false;
        std::map<std::string, std::string> bodies;
        if (!wanted.empty()) {
            require_free_space(file_);
            for (auto& row : plant_.query(
                     "SELECT uid::text, body FROM lcmqa_store.entries WHERE uid = ANY (string_to_array($1, ','))",
                     {text::joined(wanted, ",")}))
                bodies[row[0]] = std::move(row[1]);
            if (bodies.size() != wanted.size())
                throw PlantError(say("sync.plant_changed", "The plant's database changed during the sync."));
        }
        store(lines, bodies);
        return true;
    }

    /// A closed lot that has got more records may need a person.
    void note_closed_lots() {
        for (const LotId id : touched_lots_) {
            if (!read_closing(here_, id))
                continue;
            const Transaction snapshot(here_, Transaction::Kind::read);
            const LotRecord record = read_record(here_, id);
            const std::string name = text::quote(record.lot.name);
            if (!record.late.closings.empty())
                synced.notes.push_back(say("sync.closed_twice",
                                           "Lot {} was closed at two benches. The strictest closing stands: {}.", name,
                                           record.is_abandoned() ? say("standing.abandoned", "abandoned")
                                                                 : text::in_words(record.progress.decision)));
            if (!record.late.dispositions.empty())
                synced.notes.push_back(say("sync.void_disposition",
                                           "A disposition of lot {} is void, since it rests on a void closing.", name));
            if (record.late.objection)
                synced.notes.push_back(
                    say("sync.objection",
                        "Lot {} was closed as accepted, but all its records together would not accept it. {}", name,
                        explain(*record.late.objection)));
        }
    }

    Synced synced;

private:
    struct Parcel {
        const JournalLine* line;
        std::vector<PortableRow> rows;
        std::string body;
    };

    std::map<std::string, std::string> digests_at_plant(const std::vector<JournalLine>& lines) {
        std::vector<std::string> uids;
        uids.reserve(lines.size());
        for (const JournalLine& line : lines)
            uids.push_back(line.uid);
        std::map<std::string, std::string> digests;
        for (const auto& row : plant_.query(
                 "SELECT uid::text, digest FROM lcmqa_store.entries WHERE uid = ANY (string_to_array($1, ','))",
                 {text::joined(uids, ",")}))
            digests[row[0]] = row[1];
        return digests;
    }

    Parcel packed(const JournalLine& line, EntryKind kind) const {
        Parcel parcel{&line, read_entry(here_, kind, line.uid)};
        parcel.body = encoded(parcel.rows);
        if (digest_of(parcel.body) != line.digest)
            throw text::InputError(
                say("sync.entry_changed",
                    "Entry {} was changed after it was stored, and is not sent. Run `lcmqa db verify`.", line.id));
        return parcel;
    }

    void deliver(const std::vector<Parcel>& parcels) {
        begin_writing(plant_);
        UnpackedRows unpacked;
        int taken = 0;
        for (const auto& [line, rows, body] : parcels) {
            if (plant_
                    .query("INSERT INTO lcmqa_store.entries (position, uid, kind, digest, body) VALUES ((SELECT "
                           "coalesce(max(position), 0) + 1 FROM lcmqa_store.entries), $1::text, $2, $3, $4) "
                           "ON CONFLICT (uid) DO NOTHING RETURNING kind",
                           {line->uid, line->kind, line->digest, Bytes{body}})
                    .empty())
                continue;
            unpacked.add(line->uid, rows);
            ++taken;
        }
        unpacked.insert_into(plant_);
        require_one_kind();  // another bench may have settled it since the start
        plant_.execute("COMMIT");
        synced.sent += taken;
    }

    bool is_here(const PlantLine& line) const {
        Statement row(here_, "SELECT digest FROM journal WHERE uid = ?", line.uid);
        if (!row.next_row())
            return false;
        if (row.next<std::string>() != line.digest)
            refuse_difference(line.uid);
        return true;
    }

    void store(const std::vector<PlantLine>& lines, const std::map<std::string, std::string>& bodies) {
        Transaction transaction(here_, Transaction::Kind::write);
        const bool all_was_sent = journal_after(here_, sent_id_, 1).empty();
        for (const PlantLine& line : lines) {

            // Another program may be syncing this file too.
            if (!bodies.contains(line.uid) || is_here(line))
                continue;
            write_entry(here_, line.kind, decoded(bodies.at(line.uid)));
            if (enter(here_, line.kind, line.uid, true) != line.digest)
                refuse_difference(line.uid);
            note_clash(line);
            note_lot_of(line);
            ++synced.received;
        }
        if (Statement(here_, "SELECT 1 WHERE (SELECT count(DISTINCT simulated) FROM benches) > 1").next_row())
            throw text::InputError(say(
                "sync.mixed_benches", "The plant's results and this database's are not both real, or both simulated."));
        received_position_ = lines.back().position;
        Statement(here_, "UPDATE sync_state SET received_position = ?, received_uid = ?, received_stamp = ?")
            .run(received_position_, lines.back().uid, lines.back().stamp);
        // What has just come need not be offered back.
        if (all_was_sent) {
            Statement last(
                here_, "UPDATE sync_state SET sent_id = (SELECT ifnull(max(id), 0) FROM journal) RETURNING sent_id");
            while (last.next_row())
                last.read(sent_id_);
        }
        transaction.commit();
    }

    void note_clash(const PlantLine& line) {
        const auto found = [&](EntryKind kind, const char* sql, const auto&... more) -> std::optional<std::string> {
            if (line.kind == kind)
                if (Statement row(here_, sql, line.uid, more...); row.next_row())
                    return text::quote(row.next<std::string>());
            return std::nullopt;
        };
        constexpr std::chrono::hours clocks_differ{1};
        Message note;
        if (const auto lot = found(EntryKind::opening, "SELECT name FROM openings JOIN lots ON lots.id = lot_id WHERE "
                                                       "openings.uid = ? AND name_key(name) <> name_key(given_name)"))
            note = say("sync.lot_name_clash",
                       "Another bench gave a lot's name to one with another supplier, order, size or recipe. Here, "
                       "that one is {}.",
                       *lot);
        if (const auto bench = found(
                EntryKind::run,
                "SELECT name FROM runs JOIN benches ON benches.id = bench_id WHERE runs.uid = ? AND finished_at > ?",
                text::utc_now() + clocks_differ))
            note = say("sync.clock_ahead",
                       "A test from the bench {} is dated in the future. Check its clock, and this one's.", *bench);
        if (const auto module =
                found(EntryKind::revision, "SELECT module FROM revisions AS new JOIN revisions AS old USING (module, "
                                           "number) WHERE new.uid = ? AND old.id <> new.id"))
            note = say("sync.revision_clash", "Two benches each saved a revision of {} under one number.", *module);
        if (const auto bench =
                found(EntryKind::teaching, "SELECT bench FROM teachings AS new JOIN teachings AS old USING (module, "
                                           "bench, version) WHERE new.uid = ? AND old.id <> new.id"))
            note =
                say("sync.teaching_clash",
                    "Two benches named {} each taught a reference. Give each bench its own name, and teach it again.",
                    *bench);
        if (!note.empty() && std::ranges::count(synced.notes, note) == 0)
            synced.notes.push_back(note);
    }

    void note_lot_of(const PlantLine& line) {
        static const std::map<EntryKind, std::string> lots_of{
            {EntryKind::run, "runs"},
            {EntryKind::closing, "closings"},
            {EntryKind::lot_act, "lot_acts"},
            {EntryKind::ruling, "rulings JOIN runs ON runs.id = run_id"},
            {EntryKind::disposition, "dispositions JOIN closings ON closings.id = closing_id"}};
        if (!lots_of.contains(line.kind))
            return;
        Statement row(
            here_, fmt::format("SELECT lot_id FROM {} WHERE {}.uid = ?", lots_of.at(line.kind), head_table(line.kind)),
            line.uid);

        if (row.next_row())
            touched_lots_.insert(row.next<LotId>());
    }

    std::filesystem::path file_;
    const Connection& here_;
    Postgres& plant_;
    const SyncOptions& options_;
    std::set<LotId> touched_lots_;
    std::int64_t sent_id_ = 0;
    std::int64_t received_position_ = 0;
};

}  // namespace

PlantLink plant_link(const Database& database) {
    std::vector<std::string> local;
    for (const EntryKind kind : kept_on_bench)
        local.push_back(fmt::format("'{}'", text::name_of(kind)));
    Statement row(database.connection(),
                  "SELECT address, synced_at, iif(address = '', 0, (SELECT count(*) FROM journal WHERE id > sent_id "
                  "AND NOT from_plant AND kind NOT IN (" +
                      text::joined(local, ", ") + "))) FROM sync_state");
    row.next_row();
    PlantLink link;
    row.read(link.address, link.synced, link.unsent);
    return link;
}

void forget_plant(Database& database) {
    database.connection().execute("UPDATE sync_state SET address = '', synced_at = NULL");
}

Synced sync(Database& database, const SyncOptions& options, const std::stop_token& stop) {
    const std::string address = options.address.empty() ? plant_link(database).address : options.address;
    if (address.empty())
        throw text::InputError(
            say("sync.no_plant",
                "This database belongs to no plant. Give the plant's address once, and it is remembered."));
    require_plant_address(address);
    Postgres plant(address, stop);
    prepare_plant(plant);
    Exchange exchange(database, plant, options);
    exchange.require_one_kind();
    exchange.find_place(address);
    exchange.share_kept_closings();
    for (const auto step : {&Exchange::send_batch, &Exchange::receive_batch})
        while ((exchange.*step)())
            if (options.progress)
                options.progress(exchange.synced);
    exchange.note_closed_lots();
    Statement(database.connection(), "UPDATE sync_state SET synced_at = ?").run(text::utc_now());
    return exchange.synced;
}

}  // namespace lcmqa::db
