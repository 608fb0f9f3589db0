#include "db/schema/migrations.hpp"

#include <array>

namespace lcmqa::db {
namespace {

// A `uid` is the same in every database of a plant, and an `id` is this file's own. Entries' uids sort by time.
// A column that a later migration adds must be NULL in the old rows, which keeps their digests.
constexpr std::string_view lots_and_runs = R"sql(
CREATE TABLE journal (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, from_plant INTEGER NOT NULL,
    digest TEXT NOT NULL, seal TEXT NOT NULL
) STRICT;

-- What makes two benches' lots one and the same. The uid is a digest of it.
CREATE TABLE lots (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, name TEXT NOT NULL UNIQUE, given_name TEXT NOT NULL,
    supplier TEXT NOT NULL, module TEXT NOT NULL, size INTEGER NOT NULL CHECK (size > 0),
    module_toml TEXT NOT NULL, standard_toml TEXT NOT NULL, profile TEXT NOT NULL,
    purpose TEXT NOT NULL, screened INTEGER NOT NULL, reliability_test TEXT NOT NULL
) STRICT;
CREATE INDEX lots_by_source ON lots (module COLLATE NOCASE, supplier COLLATE NOCASE);

CREATE TABLE openings (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, lot_id INTEGER NOT NULL REFERENCES lots,
    module_file TEXT NOT NULL, standard_file TEXT NOT NULL, revision INTEGER NOT NULL,
    purchase_order TEXT NOT NULL, date_code TEXT NOT NULL, resubmitted_lot_id INTEGER REFERENCES lots,
    units_per_tray INTEGER NOT NULL, trays_per_box INTEGER NOT NULL, seed INTEGER NOT NULL,
    opened_by TEXT NOT NULL, opened_at TEXT NOT NULL
) STRICT;
CREATE INDEX openings_by_lot ON openings (lot_id, uid);

CREATE TABLE plans (
    opening_id INTEGER NOT NULL REFERENCES openings, position INTEGER NOT NULL,
    class TEXT NOT NULL, aql TEXT NOT NULL, severity TEXT NOT NULL, code_letter TEXT NOT NULL,
    sample_size INTEGER NOT NULL, accept INTEGER NOT NULL, reject INTEGER NOT NULL, why TEXT NOT NULL,
    PRIMARY KEY (opening_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE ambient (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, lot_id INTEGER NOT NULL REFERENCES lots,
    temperature_c REAL NOT NULL, humidity_percent REAL NOT NULL, read_by TEXT NOT NULL, read_at TEXT NOT NULL
) STRICT;
CREATE INDEX ambient_by_lot ON ambient (lot_id);

-- A closing lists what it was decided on, so that nothing that arrives later can change it.
CREATE TABLE closings (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, lot_id INTEGER NOT NULL REFERENCES lots,
    opening_id INTEGER NOT NULL REFERENCES openings,
    decision TEXT NOT NULL, closed_by TEXT NOT NULL, closed_at TEXT NOT NULL
) STRICT;
CREATE INDEX closings_by_lot ON closings (lot_id);

CREATE TABLE closing_classes (
    closing_id INTEGER NOT NULL REFERENCES closings, position INTEGER NOT NULL,
    inspected INTEGER NOT NULL, nonconforming INTEGER NOT NULL, decision TEXT NOT NULL,
    PRIMARY KEY (closing_id, position)
) STRICT, WITHOUT ROWID;

-- The run that counts for a unit has the unit's verdict, after any ruling.
CREATE TABLE closing_runs (
    closing_id INTEGER NOT NULL REFERENCES closings, run_id INTEGER NOT NULL REFERENCES runs, verdict TEXT, class TEXT,
    PRIMARY KEY (closing_id, run_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE closing_rulings (
    closing_id INTEGER NOT NULL REFERENCES closings, ruling_id INTEGER NOT NULL REFERENCES rulings,
    PRIMARY KEY (closing_id, ruling_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE dispositions (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, closing_id INTEGER NOT NULL REFERENCES closings,
    fate TEXT NOT NULL, reason TEXT NOT NULL, decided_by TEXT NOT NULL, decided_at TEXT NOT NULL
) STRICT;
CREATE INDEX dispositions_by_closing ON dispositions (closing_id);

CREATE TABLE switching_acts (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, supplier TEXT NOT NULL, module TEXT NOT NULL, class TEXT NOT NULL,
    act TEXT NOT NULL, reason TEXT NOT NULL, decided_by TEXT NOT NULL, decided_at TEXT NOT NULL
) STRICT;

CREATE TABLE benches (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL, simulated INTEGER NOT NULL, definition TEXT NOT NULL
) STRICT;

CREATE TABLE runs (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE,
    lot_id INTEGER NOT NULL REFERENCES lots, bench_id INTEGER NOT NULL REFERENCES benches,
    serial TEXT NOT NULL CHECK (serial <> ''), operator TEXT NOT NULL, software_version TEXT NOT NULL,
    started_at TEXT NOT NULL, finished_at TEXT NOT NULL,
    aborted INTEGER NOT NULL, checklist_left_out INTEGER NOT NULL, verdict TEXT NOT NULL, class TEXT NOT NULL,
    calibration TEXT, calibrated_at TEXT, calibration_expires_at TEXT,
    stage TEXT, reference_hit INTEGER, reference_words TEXT
) STRICT;
CREATE INDEX runs_by_lot ON runs (lot_id);
CREATE INDEX runs_by_serial ON runs (serial);
CREATE INDEX runs_of_references ON runs (finished_at) WHERE reference_hit NOT NULL;

CREATE TABLE steps (
    run_id INTEGER NOT NULL REFERENCES runs, position INTEGER NOT NULL,
    name TEXT NOT NULL, outcome TEXT NOT NULL, class TEXT NOT NULL,
    clause TEXT NOT NULL, assumed TEXT NOT NULL, message TEXT NOT NULL, by_rules INTEGER NOT NULL,
    unit TEXT, value REAL, uncertainty REAL, minimum REAL, typical REAL, maximum REAL, typed INTEGER,
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE defects (
    run_id INTEGER NOT NULL REFERENCES runs, position INTEGER NOT NULL,
    kind TEXT NOT NULL, dot_row INTEGER, dot_col INTEGER, channel TEXT,
    seen_in TEXT, contrast REAL, semu REAL, note TEXT NOT NULL, x_mm REAL, y_mm REAL,
    length_mm REAL, width_mm REAL, length_uncertainty_mm REAL, width_uncertainty_mm REAL,
    box_x INTEGER, box_y INTEGER, box_width INTEGER, box_height INTEGER,
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE breaches (
    run_id INTEGER NOT NULL REFERENCES runs, position INTEGER NOT NULL,
    rule TEXT NOT NULL, name TEXT NOT NULL, class TEXT NOT NULL,
    clause TEXT NOT NULL, assumed TEXT NOT NULL, message TEXT NOT NULL, in_doubt INTEGER NOT NULL,
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE breach_defects (
    run_id INTEGER NOT NULL, breach INTEGER NOT NULL, defect INTEGER NOT NULL,
    PRIMARY KEY (run_id, breach, defect),
    FOREIGN KEY (run_id, breach) REFERENCES breaches, FOREIGN KEY (run_id, defect) REFERENCES defects
) STRICT, WITHOUT ROWID;

CREATE TABLE evidence (run_id INTEGER PRIMARY KEY REFERENCES runs, uid TEXT NOT NULL UNIQUE) STRICT;

CREATE TABLE pictures (run_id INTEGER PRIMARY KEY REFERENCES evidence, image BLOB NOT NULL) STRICT;

CREATE TABLE cutouts (
    run_id INTEGER NOT NULL REFERENCES evidence, position INTEGER NOT NULL, defect INTEGER,
    x INTEGER NOT NULL, y INTEGER NOT NULL, width INTEGER NOT NULL, height INTEGER NOT NULL, image BLOB NOT NULL,
    PRIMARY KEY (run_id, position)
) STRICT;

CREATE TABLE corners (
    run_id INTEGER NOT NULL REFERENCES evidence, position INTEGER NOT NULL, x REAL NOT NULL, y REAL NOT NULL,
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE traces (
    run_id INTEGER NOT NULL REFERENCES evidence, position INTEGER NOT NULL, name TEXT NOT NULL,
    PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE trace_points (
    run_id INTEGER NOT NULL, trace INTEGER NOT NULL, position INTEGER NOT NULL, time_ms REAL, volts REAL,
    PRIMARY KEY (run_id, trace, position), FOREIGN KEY (run_id, trace) REFERENCES traces
) STRICT, WITHOUT ROWID;

-- Whole captures lie in files beside the database.
CREATE TABLE captures (run_id INTEGER PRIMARY KEY REFERENCES runs, uid TEXT NOT NULL UNIQUE) STRICT;

CREATE TABLE capture_files (
    run_id INTEGER NOT NULL REFERENCES captures, name TEXT NOT NULL, digest TEXT NOT NULL, PRIMARY KEY (run_id, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE capture_removals (
    run_id INTEGER PRIMARY KEY REFERENCES captures, uid TEXT NOT NULL UNIQUE, reason TEXT NOT NULL, removed_at TEXT NOT NULL
) STRICT;

CREATE TABLE rulings (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, run_id INTEGER NOT NULL REFERENCES runs,
    kind TEXT NOT NULL, class TEXT NOT NULL, reason TEXT NOT NULL, ruled_by TEXT NOT NULL, ruled_at TEXT NOT NULL,
    defect_kind TEXT, x_mm REAL, y_mm REAL, length_mm REAL, width_mm REAL, dot_row INTEGER, dot_col INTEGER, channel TEXT
) STRICT;
CREATE INDEX rulings_by_run ON rulings (run_id);

CREATE TABLE revisions (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE,
    module TEXT NOT NULL, number INTEGER NOT NULL,
    module_file TEXT NOT NULL, module_toml TEXT NOT NULL, standard_file TEXT NOT NULL, standard_toml TEXT NOT NULL,
    reason TEXT NOT NULL, difference TEXT NOT NULL, saved_by TEXT NOT NULL, saved_at TEXT NOT NULL
) STRICT;

CREATE TABLE releases (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE,
    revision_id INTEGER NOT NULL REFERENCES revisions,
    released_by TEXT NOT NULL, released_at TEXT NOT NULL
) STRICT;

CREATE TABLE accounts (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL, role TEXT, pin_hash TEXT NOT NULL, badge_hash TEXT NOT NULL,
    set_by TEXT NOT NULL, set_at TEXT NOT NULL
) STRICT;

CREATE TABLE guesses (id INTEGER PRIMARY KEY, who TEXT NOT NULL, confirms INTEGER NOT NULL, at TEXT NOT NULL) STRICT;
CREATE INDEX guesses_by_who ON guesses (who);

CREATE TABLE salt (value BLOB NOT NULL) STRICT;
INSERT INTO salt VALUES (randomblob(16));

-- How far the exchange with the plant has come. These two are no records, and do change.
CREATE TABLE sync_state (
    address TEXT NOT NULL, sent_id INTEGER NOT NULL, sent_uid TEXT NOT NULL,
    received_position INTEGER NOT NULL, received_uid TEXT NOT NULL, synced_at TEXT
) STRICT;
INSERT INTO sync_state VALUES ('', 0, '', 0, '', NULL);
CREATE TABLE sync_closings (uid TEXT PRIMARY KEY, position INTEGER NOT NULL) STRICT, WITHOUT ROWID;
)sql";

// name_key is text::identity_of. Only queries use it, so other programs can still open the file.
constexpr std::string_view facts_holds_and_attachments = R"sql(
-- From here on a lot's given_name, supplier and order_key are keys, and each opening has the names as they were written.
ALTER TABLE lots ADD COLUMN order_key TEXT;
ALTER TABLE openings ADD COLUMN written_name TEXT;
ALTER TABLE openings ADD COLUMN written_supplier TEXT;

ALTER TABLE openings ADD COLUMN signed_in INTEGER;
ALTER TABLE ambient ADD COLUMN signed_in INTEGER;
ALTER TABLE runs ADD COLUMN signed_in INTEGER;
ALTER TABLE rulings ADD COLUMN signed_in INTEGER;
ALTER TABLE closings ADD COLUMN signed_in INTEGER;
ALTER TABLE dispositions ADD COLUMN signed_in INTEGER;
ALTER TABLE revisions ADD COLUMN signed_in INTEGER;

-- follows and known hold uids. Rows without them, and closings without a format, are of record format 1.
ALTER TABLE runs ADD COLUMN follows TEXT;
ALTER TABLE steps ADD COLUMN open TEXT;
ALTER TABLE rulings ADD COLUMN known TEXT;
ALTER TABLE closings ADD COLUMN format INTEGER;
ALTER TABLE closing_runs ADD COLUMN place INTEGER;
CREATE INDEX runs_by_time ON runs (finished_at);

-- key is the id of a step or a rule. X_code says the English of X again as text::code_of, for other languages.
ALTER TABLE steps ADD COLUMN key TEXT;
ALTER TABLE steps ADD COLUMN name_code TEXT;
ALTER TABLE steps ADD COLUMN clause_code TEXT;
ALTER TABLE steps ADD COLUMN assumed_code TEXT;
ALTER TABLE steps ADD COLUMN message_code TEXT;
ALTER TABLE breaches ADD COLUMN key TEXT;
ALTER TABLE breaches ADD COLUMN name_code TEXT;
ALTER TABLE breaches ADD COLUMN clause_code TEXT;
ALTER TABLE breaches ADD COLUMN assumed_code TEXT;
ALTER TABLE breaches ADD COLUMN message_code TEXT;
ALTER TABLE defects ADD COLUMN note_code TEXT;
ALTER TABLE plans ADD COLUMN why_code TEXT;
ALTER TABLE revisions ADD COLUMN difference_code TEXT;
ALTER TABLE runs ADD COLUMN reference_words_code TEXT;
ALTER TABLE rulings ADD COLUMN reason_code TEXT;
ALTER TABLE traces ADD COLUMN name_code TEXT;

CREATE TABLE ruling_points (
    ruling_id INTEGER NOT NULL REFERENCES rulings, position INTEGER NOT NULL,
    name TEXT NOT NULL, clause TEXT NOT NULL, assumed TEXT NOT NULL, class TEXT NOT NULL,
    measured INTEGER NOT NULL, decision TEXT NOT NULL, ruler_mm REAL,
    key TEXT, name_code TEXT, clause_code TEXT, assumed_code TEXT,
    PRIMARY KEY (ruling_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE lot_acts (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, lot_id INTEGER NOT NULL REFERENCES lots, kind TEXT NOT NULL,
    name TEXT NOT NULL, clause TEXT NOT NULL, assumed TEXT NOT NULL, class TEXT NOT NULL, reason TEXT NOT NULL,
    decided_by TEXT NOT NULL, decided_at TEXT NOT NULL, signed_in INTEGER, known TEXT NOT NULL,
    key TEXT, name_code TEXT, clause_code TEXT, assumed_code TEXT
) STRICT;
CREATE INDEX lot_acts_by_lot ON lot_acts (lot_id);
CREATE TABLE closing_acts (
    closing_id INTEGER NOT NULL REFERENCES closings, lot_act_id INTEGER NOT NULL REFERENCES lot_acts,
    PRIMARY KEY (closing_id, lot_act_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE attachments (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, lot_id INTEGER NOT NULL REFERENCES lots, serial TEXT NOT NULL,
    name TEXT NOT NULL, note TEXT NOT NULL, digest TEXT NOT NULL,
    attached_by TEXT NOT NULL, attached_at TEXT NOT NULL, signed_in INTEGER, content BLOB NOT NULL
) STRICT;
CREATE INDEX attachments_by_lot ON attachments (lot_id);

CREATE TABLE bench_approvals (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, definition TEXT NOT NULL,
    approved_by TEXT NOT NULL, approved_at TEXT NOT NULL
) STRICT;

ALTER TABLE defects ADD COLUMN unproven INTEGER;

-- For a run that inspected a capture. settings has a line "key = value" for each, and drift a line for each sentence.
CREATE TABLE run_vision (
    run_id INTEGER PRIMARY KEY REFERENCES runs, vision_version INTEGER NOT NULL, settings TEXT NOT NULL,
    drift TEXT NOT NULL, drift_code TEXT NOT NULL, taught_name TEXT, taught_version INTEGER, taught_digest TEXT
) STRICT;

-- A teaching is one version of a taught reference. Versions share their samples.
CREATE TABLE taught_samples (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, capture_digest TEXT NOT NULL, digest TEXT NOT NULL,
    content BLOB NOT NULL
) STRICT;
CREATE TABLE teachings (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, module TEXT NOT NULL, bench TEXT NOT NULL,
    version INTEGER NOT NULL, digest TEXT NOT NULL, reason TEXT NOT NULL, reason_code TEXT,
    taught_by TEXT NOT NULL, taught_at TEXT NOT NULL, signed_in INTEGER, content BLOB NOT NULL
) STRICT;
CREATE TABLE teaching_samples (
    teaching_id INTEGER NOT NULL REFERENCES teachings, position INTEGER NOT NULL,
    name TEXT NOT NULL, use TEXT NOT NULL, why TEXT NOT NULL, why_code TEXT,
    taught_sample_id INTEGER REFERENCES taught_samples,
    PRIMARY KEY (teaching_id, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE teaching_acts (
    id INTEGER PRIMARY KEY, uid TEXT NOT NULL UNIQUE, teaching_id INTEGER NOT NULL REFERENCES teachings,
    kind TEXT NOT NULL, reason TEXT NOT NULL, decided_by TEXT NOT NULL, decided_at TEXT NOT NULL, signed_in INTEGER
) STRICT;

-- An index, and no record.
CREATE TABLE serial_keys (key TEXT NOT NULL, run INTEGER NOT NULL, PRIMARY KEY (key, run)) STRICT, WITHOUT ROWID;
INSERT INTO serial_keys SELECT name_key(serial), id FROM runs;
DROP INDEX runs_by_serial;

-- Tests that are under way. They are no records yet, and do change. An id is never used twice, since it names a lock.
CREATE TABLE pending_runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT, lot_id INTEGER NOT NULL REFERENCES lots, serial TEXT NOT NULL,
    is_failing INTEGER NOT NULL, run BLOB NOT NULL
) STRICT;
CREATE TABLE pending_evidence (
    id INTEGER PRIMARY KEY REFERENCES pending_runs ON DELETE CASCADE, evidence BLOB NOT NULL
) STRICT;

-- In format 1, the first of a lot's closings to reach the plant stood. Where that has settled a lot, it stays so.
CREATE TABLE sync_kept_closings (uid TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
INSERT INTO sync_kept_closings
SELECT (SELECT uid FROM closings AS each LEFT JOIN sync_closings USING (uid) WHERE each.lot_id = closings.lot_id
        ORDER BY position NULLS LAST, uid LIMIT 1)
FROM closings GROUP BY lot_id HAVING count(*) > 1;
DROP TABLE sync_closings;

-- When the plant got the entry at received_position, and the last entry of the backup that this file was restored from.
ALTER TABLE sync_state ADD COLUMN received_stamp TEXT NOT NULL DEFAULT '';
ALTER TABLE sync_state ADD COLUMN restored_id INTEGER NOT NULL DEFAULT 0;
)sql";

constexpr std::array all_migrations{lots_and_runs, facts_holds_and_attachments};

}  // namespace

std::span<const std::string_view> migrations() {
    return all_migrations;
}

}  // namespace lcmqa::db
