#include "db/plant/plant_tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace lcmqa::db {
namespace {

// The columns are named as on the benches. `entry` is the uid of the entry that a row came with.
constexpr const char* plant_tables = R"sql(
CREATE SCHEMA lcmqa_store;
SET LOCAL search_path = lcmqa_store;
CREATE DOMAIN uid AS text COLLATE "C";
CREATE TABLE format (version integer NOT NULL);
CREATE TABLE entries (
    position bigint PRIMARY KEY, uid uid NOT NULL UNIQUE, kind text NOT NULL, digest text NOT NULL, body bytea NOT NULL,
    received_at timestamptz NOT NULL DEFAULT now(), sent_by text NOT NULL DEFAULT session_user,
    CHECK (digest = encode(sha256(body), 'hex')));
CREATE TABLE lots (
    uid uid PRIMARY KEY, given_name text, supplier text, module text, size bigint, profile text, purpose text,
    screened boolean, reliability_test text);
CREATE TABLE openings (
    uid uid PRIMARY KEY, lot_id uid, revision integer, purchase_order text, date_code text, resubmitted_lot_id uid,
    opened_by text, opened_at timestamptz);
CREATE INDEX ON openings (lot_id);
CREATE TABLE plans (
    entry uid, position integer, class text, aql numeric, severity text, code_letter text, sample_size integer,
    accept integer, reject integer, PRIMARY KEY (entry, position));
CREATE TABLE ambient (
    uid uid PRIMARY KEY, lot_id uid, temperature_c float8, humidity_percent float8, read_by text, read_at timestamptz);
CREATE TABLE closings (uid uid PRIMARY KEY, lot_id uid, opening_id uid, decision text, closed_by text, closed_at timestamptz);
CREATE INDEX ON closings (lot_id);
CREATE TABLE closing_classes (
    entry uid, position integer, inspected integer, nonconforming integer, decision text, PRIMARY KEY (entry, position));
CREATE TABLE closing_runs (entry uid, run_id uid, verdict text, class text, PRIMARY KEY (entry, run_id));
CREATE TABLE dispositions (uid uid PRIMARY KEY, closing_id uid, fate text, reason text, decided_by text, decided_at timestamptz);
CREATE INDEX ON dispositions (closing_id);
CREATE TABLE benches (uid uid PRIMARY KEY, name text, simulated boolean);
CREATE TABLE runs (
    uid uid PRIMARY KEY, lot_id uid, bench_id uid, serial text, operator text, started_at timestamptz,
    finished_at timestamptz, aborted boolean, checklist_left_out boolean, verdict text, class text, stage text,
    reference_hit boolean);
CREATE INDEX ON runs (lot_id);
CREATE INDEX ON runs (serial);
CREATE TABLE steps (
    entry uid, position integer, name text, outcome text, clause text, unit text, value float8, uncertainty float8,
    minimum float8, maximum float8, PRIMARY KEY (entry, position));
CREATE TABLE defects (
    entry uid, position integer, kind text, x_mm float8, y_mm float8, length_mm float8, width_mm float8,
    dot_row integer, dot_col integer, PRIMARY KEY (entry, position));
CREATE TABLE breaches (
    entry uid, position integer, name text, rule text, class text, clause text, message text, in_doubt boolean,
    PRIMARY KEY (entry, position));
CREATE TABLE rulings (uid uid PRIMARY KEY, run_id uid, kind text, class text, reason text, ruled_by text, ruled_at timestamptz);

CREATE VIEW standing AS
SELECT lots.uid AS lot_id, closing.uid AS closing_id,
       coalesce(closing.opening_id, (SELECT min(uid) FROM openings WHERE lot_id = lots.uid)) AS opening_id
FROM lots LEFT JOIN LATERAL (
    SELECT closings.* FROM closings JOIN entries USING (uid) WHERE lot_id = lots.uid ORDER BY position LIMIT 1
) AS closing ON true WHERE purpose = 'inspection';

CREATE SCHEMA lcmqa;
CREATE VIEW lcmqa.lots AS
SELECT lots.uid::text AS lot_id, given_name AS lot, supplier, module, size, profile, revision, purchase_order, date_code,
       resubmitted_lot_id::text, screened, opened_by, opened_at, closed_by, closed_at,
       CASE WHEN decision = 'open' THEN 'abandoned' ELSE coalesce(decision, 'open') END AS decision,
       fate AS disposition, reason AS disposition_reason, decided_by AS disposition_by
FROM standing JOIN lots ON lots.uid = standing.lot_id JOIN openings ON openings.uid = standing.opening_id
LEFT JOIN closings ON closings.uid = standing.closing_id
LEFT JOIN dispositions ON dispositions.uid = (SELECT max(uid) FROM dispositions WHERE closing_id = closings.uid);

CREATE VIEW lcmqa.plans AS
SELECT lot_id::text, class, aql, severity, code_letter, sample_size, accept, reject, inspected, nonconforming, decision
FROM standing JOIN plans ON plans.entry = opening_id
LEFT JOIN closing_classes AS counted ON counted.entry = closing_id AND counted.position = plans.position;

CREATE VIEW lcmqa.tests AS
SELECT runs.uid::text AS test_id, lot_id::text, given_name AS lot, supplier, module, serial, benches.name AS bench,
       simulated, operator, started_at, finished_at, verdict, class, aborted, checklist_left_out
FROM runs JOIN lots ON lots.uid = lot_id JOIN benches ON benches.uid = bench_id WHERE purpose = 'inspection';

CREATE VIEW lcmqa.units AS
SELECT standing.lot_id::text, serial, run_id::text AS test_id, counted.verdict, counted.class
FROM standing JOIN closing_runs AS counted ON counted.entry = closing_id JOIN runs ON runs.uid = run_id
WHERE counted.verdict IS NOT NULL;

CREATE VIEW lcmqa.measurements AS
SELECT test_id, lot_id, supplier, module, serial, finished_at, name AS step, outcome, clause, value, uncertainty, unit,
       minimum, maximum
FROM steps JOIN lcmqa.tests ON test_id = entry WHERE value IS NOT NULL AND verdict <> 'error';

CREATE VIEW lcmqa.defects AS
SELECT test_id, lot_id, serial, position + 1 AS number, kind, x_mm, y_mm, length_mm, width_mm, dot_row, dot_col
FROM defects JOIN lcmqa.tests ON test_id = entry WHERE verdict <> 'error';

CREATE VIEW lcmqa.broken_rules AS
SELECT test_id, lot_id, serial, name AS requirement, rule, breaches.class, clause, message, in_doubt
FROM breaches JOIN lcmqa.tests ON test_id = entry WHERE verdict <> 'error';

CREATE VIEW lcmqa.rulings AS
SELECT test_id, lot_id, serial, kind, rulings.class, reason, ruled_by, ruled_at
FROM rulings JOIN lcmqa.tests ON test_id = run_id;

CREATE VIEW lcmqa.ambient AS SELECT lot_id::text, temperature_c, humidity_percent, read_by, read_at FROM ambient;

CREATE VIEW lcmqa.reference_checks AS
SELECT benches.name AS bench, module, serial, operator, finished_at, reference_hit AS hit
FROM runs JOIN lots ON lots.uid = lot_id JOIN benches ON benches.uid = bench_id WHERE reference_hit IS NOT NULL;
)sql";

// A view's columns are only ever added to, at the end.
constexpr const char* plant_holds_and_attachments = R"sql(
SET LOCAL search_path = lcmqa_store;
ALTER TABLE openings ADD signed_in boolean;
ALTER TABLE runs ADD signed_in boolean;
ALTER TABLE rulings ADD signed_in boolean;
ALTER TABLE closings ADD signed_in boolean, ADD format integer;
ALTER TABLE closing_runs ADD place integer;
ALTER TABLE steps ADD key text;
ALTER TABLE breaches ADD key text;

-- The id of a step or a rule. For a row of format 1 it is recipes::id_from_name.
CREATE FUNCTION id_of(key text, name text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
SELECT coalesce(key, replace(replace(replace(
    CASE WHEN name COLLATE "C" ~ '^[A-Za-z][a-z]' THEN chr(ascii(name) # 32) || substr(name, 2) ELSE name END,
    '~', '~~'), '_', '~_'), ' ', '_')) $$;

CREATE TABLE ruling_points (
    entry uid, position integer, name text, clause text, class text, measured boolean, decision text, ruler_mm float8,
    key text, PRIMARY KEY (entry, position));
CREATE TABLE lot_acts (
    uid uid PRIMARY KEY, lot_id uid, kind text, name text, clause text, reason text, decided_by text,
    decided_at timestamptz, signed_in boolean, key text);
CREATE TABLE attachments (
    uid uid PRIMARY KEY, lot_id uid, serial text, name text, note text, digest text, attached_by text,
    attached_at timestamptz, signed_in boolean);

ALTER TABLE defects ADD unproven boolean;
CREATE TABLE run_vision (
    entry uid PRIMARY KEY, vision_version integer, settings text, drift text, taught_name text, taught_version integer,
    taught_digest text);
CREATE TABLE teachings (
    uid uid PRIMARY KEY, module text, bench text, version integer, digest text, reason text, taught_by text,
    taught_at timestamptz, signed_in boolean);
CREATE TABLE teaching_samples (entry uid, position integer, name text, use text, why text, PRIMARY KEY (entry, position));
CREATE TABLE teaching_acts (
    uid uid PRIMARY KEY, teaching_id uid, kind text, reason text, decided_by text, decided_at timestamptz,
    signed_in boolean);

-- In format 1, the first of a lot's closings to arrive stood. Where that has settled a lot, it stays so.
CREATE TABLE kept_closings (uid uid PRIMARY KEY);
INSERT INTO kept_closings SELECT closing_id FROM standing
WHERE (SELECT count(*) FROM closings WHERE lot_id = standing.lot_id) > 1;

CREATE OR REPLACE VIEW standing AS
SELECT lots.uid AS lot_id, closing.uid AS closing_id,
       coalesce(closing.opening_id, (SELECT min(uid) FROM openings WHERE lot_id = lots.uid)) AS opening_id
FROM lots LEFT JOIN LATERAL (
    SELECT * FROM closings WHERE lot_id = lots.uid
    ORDER BY (closings.format IS NULL AND uid IN (SELECT uid FROM kept_closings)) DESC, decision = 'reject' DESC,
             decision = 'open' DESC, uid LIMIT 1
) AS closing ON true WHERE purpose = 'inspection';

CREATE OR REPLACE VIEW lcmqa.lots AS
SELECT lots.uid::text AS lot_id, given_name AS lot, supplier, module, size, profile, revision, purchase_order, date_code,
       resubmitted_lot_id::text, screened, opened_by, opened_at, closed_by, closed_at,
       CASE WHEN decision = 'open' THEN 'abandoned' ELSE coalesce(decision, 'open') END AS decision,
       fate AS disposition, reason AS disposition_reason, decided_by AS disposition_by,
       openings.signed_in AS opened_signed_in, closings.signed_in AS closed_signed_in
FROM standing JOIN lots ON lots.uid = standing.lot_id JOIN openings ON openings.uid = standing.opening_id
LEFT JOIN closings ON closings.uid = standing.closing_id
LEFT JOIN dispositions ON dispositions.uid = (
    SELECT max(each.uid) FROM dispositions AS each JOIN closings AS any_closing ON any_closing.uid = each.closing_id
    WHERE any_closing.lot_id = lots.uid
    AND CASE WHEN closings.decision = 'accept' THEN any_closing.decision = 'accept' ELSE each.fate <> 'accept' END);

CREATE VIEW final_verdicts AS
SELECT each.run_id, counted.verdict, counted.class
FROM standing JOIN closing_runs AS each ON each.entry = closing_id JOIN runs ON runs.uid = each.run_id
JOIN closing_runs AS counted ON counted.entry = closing_id AND counted.verdict IS NOT NULL
JOIN runs AS counted_run ON counted_run.uid = counted.run_id
WHERE coalesce(counted.place::text, counted_run.serial) = coalesce(each.place::text, runs.serial);

CREATE OR REPLACE VIEW lcmqa.tests AS
SELECT runs.uid::text AS test_id, lot_id::text, given_name AS lot, supplier, module, serial, benches.name AS bench,
       simulated, operator, started_at, finished_at, verdict, class, aborted, checklist_left_out, signed_in,
       (SELECT final.verdict FROM final_verdicts AS final WHERE run_id = runs.uid) AS final_verdict,
       (SELECT final.class FROM final_verdicts AS final WHERE run_id = runs.uid) AS final_class
FROM runs JOIN lots ON lots.uid = lot_id JOIN benches ON benches.uid = bench_id WHERE purpose = 'inspection';
CREATE INDEX ON closing_runs (run_id);

CREATE OR REPLACE VIEW lcmqa.rulings AS
SELECT test_id, lot_id, serial, kind, rulings.class, reason, ruled_by, ruled_at, rulings.signed_in
FROM rulings JOIN lcmqa.tests ON test_id = run_id;

CREATE OR REPLACE VIEW lcmqa.measurements AS
SELECT test_id, lot_id, supplier, module, serial, finished_at, name AS step, outcome, clause, value, uncertainty, unit,
       minimum, maximum, id_of(key, name) AS step_id
FROM steps JOIN lcmqa.tests ON test_id = entry WHERE value IS NOT NULL AND verdict <> 'error';

CREATE OR REPLACE VIEW lcmqa.broken_rules AS
SELECT test_id, lot_id, serial, name AS requirement, rule, breaches.class, clause, message, in_doubt,
       id_of(key, name) AS requirement_id
FROM breaches JOIN lcmqa.tests ON test_id = entry WHERE verdict <> 'error';

CREATE VIEW lcmqa.decided_points AS
SELECT test_id, lot_id, serial, name AS requirement, clause, ruling_points.class, measured, decision, ruler_mm, ruled_by,
       id_of(key, name) AS requirement_id
FROM ruling_points JOIN rulings ON rulings.uid = entry JOIN lcmqa.tests ON test_id = run_id;

CREATE VIEW lcmqa.holds AS
SELECT lot_id::text, kind, name AS requirement, clause, reason, decided_by, decided_at, signed_in, key AS requirement_id
FROM lot_acts
UNION ALL
SELECT lot_id, 'hold', name, clause, '', operator, finished_at, signed_in, id_of(key, name)
FROM steps JOIN lcmqa.tests ON test_id = entry WHERE outcome = 'holds-lot';

CREATE VIEW lcmqa.attachments AS
SELECT lot_id::text, nullif(serial, '') AS serial, name, note, digest AS sha256, attached_by, attached_at, signed_in
FROM attachments;

CREATE OR REPLACE VIEW lcmqa.defects AS
SELECT test_id, lot_id, serial, position + 1 AS number, kind, x_mm, y_mm, length_mm, width_mm, dot_row, dot_col,
       coalesce(unproven, false) AS unproven
FROM defects JOIN lcmqa.tests ON test_id = entry WHERE verdict <> 'error';

CREATE VIEW lcmqa.test_vision AS
SELECT test_id, lot_id, serial, vision_version, settings, taught_version, taught_digest AS taught_sha256,
       taught_digest IS NOT NULL AND drift = '' AS taught_used, nullif(drift, '') AS drift
FROM run_vision JOIN lcmqa.tests ON test_id = entry;

CREATE VIEW lcmqa.taught_references AS
SELECT module, bench, version, digest AS sha256,
       (SELECT count(*) FROM teaching_samples WHERE entry = teachings.uid AND use <> 'left-out') AS samples,
       teachings.reason, taught_by, taught_at, teachings.signed_in,
       latest.kind AS last_decision, latest.reason AS decision_reason, decided_by, decided_at
FROM teachings LEFT JOIN teaching_acts AS latest
ON latest.uid = (SELECT max(uid) FROM teaching_acts WHERE teaching_id = teachings.uid);

-- Whoever could use the old tables and views can use the new ones.
DO $$ DECLARE each record; BEGIN
    FOR each IN
        SELECT added.name, granted.privilege_type, coalesce(quote_ident(rolname), 'PUBLIC') AS grantee
        FROM (VALUES ('runs', 'ruling_points'), ('runs', 'lot_acts'), ('runs', 'attachments'), ('runs', 'kept_closings'),
                     ('runs', 'run_vision'), ('runs', 'teachings'), ('runs', 'teaching_samples'), ('runs', 'teaching_acts'),
                     ('lcmqa.tests', 'lcmqa.test_vision'), ('lcmqa.tests', 'lcmqa.taught_references'),
                     ('lcmqa.tests', 'lcmqa.decided_points'), ('lcmqa.tests', 'lcmqa.holds'),
                     ('lcmqa.tests', 'lcmqa.attachments')) AS added (model, name)
        JOIN pg_class ON pg_class.oid = added.model::regclass CROSS JOIN aclexplode(relacl) AS granted
        LEFT JOIN pg_roles ON pg_roles.oid = granted.grantee
    LOOP
        EXECUTE format('GRANT %s ON %s TO %s', each.privilege_type, each.name, each.grantee);
    END LOOP;
END $$;
)sql";

/// Step N takes the plant from format N - 1 to N. A released one is never edited: add the next.
constexpr std::array plant_steps{plant_tables, plant_holds_and_attachments};

constexpr std::array unpacked_tables{
    "lots",          "openings", "plans",       "ambient",    "closings",  "closing_classes",  "closing_runs",
    "dispositions",  "benches",  "runs",        "steps",      "defects",   "breaches",         "rulings",
    "ruling_points", "lot_acts", "attachments", "run_vision", "teachings", "teaching_samples", "teaching_acts"};

/// PostgreSQL's text holds neither a zero byte nor broken UTF-8. The entry's own bytes keep them.
std::string json_text(const std::string& words) {
    const bool is_whole = text::is_utf8(words);
    std::string json = "\"";
    for (const unsigned char c : words) {
        if (c == 0 || (c > 0x7F && !is_whole))
            json += '?';
        else if (c < ' ' || c == '"' || c == '\\')
            json += fmt::format("\\u{:04x}", c);
        else
            json += static_cast<char>(c);
    }
    return json + '"';
}

std::string json_value(const StoredValue& value) {
    if (const auto* whole = std::get_if<std::int64_t>(&value))
        return std::to_string(*whole);
    if (const auto* real = std::get_if<double>(&value); real && std::isfinite(*real))
        return fmt::format("{}", *real);
    const auto* words = std::get_if<std::string>(&value);
    return words ? json_text(*words) : "null";
}

/// 0 for a database without our tables.
std::size_t format_of(Postgres& plant) {
    if (plant.query("SELECT 'yes' FROM pg_namespace WHERE nspname = 'lcmqa_store'").empty())
        return 0;
    const std::size_t format = std::stoul(plant.query("SELECT max(version)::text FROM lcmqa_store.format").at(0).at(0));
    if (format > plant_steps.size())
        throw text::InputError(say("plant.newer",
                                   "The plant's database is from a newer lcmqa (format {}; this one reads up to "
                                   "{}). Upgrade this station.",
                                   format, plant_steps.size()));
    return format;
}

/// A lot's own row has only the keys of its names, and the views show them as they were written.
PortableRow with_written_names(PortableRow lot, std::span<const PortableRow> rows) {
    for (const PortableRow& row : rows)
        for (const auto& [key, written] : {std::pair("given_name", "written_name"), {"supplier", "written_supplier"}})
            if (row.fields.contains(written))
                lot.fields[key] = row.fields.at(written);
    return lot;
}

}  // namespace

void prepare_plant(Postgres& plant) {
    if (format_of(plant) == plant_steps.size())
        return;
    begin_writing(plant);
    // Another bench may have got there first.
    for (std::size_t format = format_of(plant); format < plant_steps.size(); ++format) {
        if (format > 0 && plant
                              .query("SELECT 'yes' FROM pg_class WHERE oid = 'lcmqa_store.runs'::regclass "
                                     "AND pg_has_role(relowner, 'USAGE')")
                              .empty())
            throw text::InputError(
                say("plant.needs_owner",
                    "The plant's database is from an older lcmqa, and only the role that owns its tables "
                    "can upgrade it. Sync once as that role."));
        plant.execute(fmt::format("{} INSERT INTO format VALUES ({})", plant_steps.at(format), format + 1));
    }
    plant.execute("COMMIT");
}

void begin_writing(Postgres& plant) {
    // A bench that vanishes with the lock loses it after that long. The number is "LCMQ".
    plant.execute("BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '20s'; "
                  "SET LOCAL synchronous_commit = on; SELECT pg_advisory_xact_lock(1279479121)");
}

void UnpackedRows::add(const std::string& uid, std::span<const PortableRow> rows) {
    for (const PortableRow& row : rows) {
        if (std::ranges::count(unpacked_tables, row.table) == 0)
            continue;
        std::string object = "{\"entry\":" + json_text(uid);
        const PortableRow lot = row.table == "lots" ? with_written_names(row, rows) : PortableRow{};
        for (const auto& [name, value] : (row.table == "lots" ? lot : row).fields)
            object += "," + json_text(name) + ":" + json_value(value);
        objects_by_table_[row.table].push_back(object + "}");
    }
}

void UnpackedRows::insert_into(Postgres& plant) const {
    for (const auto& [table, objects] : objects_by_table_)
        plant.query(
            fmt::format("INSERT INTO lcmqa_store.{0} SELECT * FROM json_populate_recordset(NULL::lcmqa_store.{0}, "
                        "$1::json) ON CONFLICT DO NOTHING",
                        table),
            {"[" + text::joined(objects, ",") + "]"});
}

}  // namespace lcmqa::db
