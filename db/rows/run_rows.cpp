#include "db/rows/run_rows.hpp"

#include "db/rows/headings.hpp"
#include "db/rows/parts.hpp"
#include "db/tally/test_order.hpp"
#include "db/trail/journal.hpp"
#include "inspection/rules/stakes.hpp"
#include "recipes/read_module.hpp"
#include "text/message_code.hpp"

#include <fmt/core.h>

#include <charconv>

namespace lcmqa::db {
namespace {

using inspection::Breach;
using inspection::Defect;
using inspection::DefectSize;
using inspection::Measurement;
using inspection::PixelBox;
using inspection::StepResult;
using recipes::PointMm;

std::int64_t bench_id(const Connection& connection, const BenchIdentity& bench) {
    return find_or_add(
        connection,
        {"benches",
         {{"name", bench.name}, {"simulated", std::int64_t{bench.simulated}}, {"definition", bench.definition}}});
}

constexpr const char* step_columns = ", outcome, message, message_code, by_rules, open, unit, value, uncertainty, "
                                     "typed, minimum, typical, maximum";
constexpr const char* defect_columns =
    "kind, dot_row, dot_col, channel, seen_in, contrast, semu, note, note_code, x_mm, y_mm, length_mm, width_mm, "
    "length_uncertainty_mm, width_uncertainty_mm, box_x, box_y, box_width, box_height, unproven";
constexpr const char* cutout_columns = "defect, x, y, width, height, image";
constexpr const char* breach_columns = ", rule, message, message_code, in_doubt";

/// For a table whose rows are known by their run and their position in it.
Statement inserter(const Connection& connection, const std::string& table, const std::string& columns) {
    return insert_into(connection, table, "run_id, position, " + columns);
}

Statement rows_of(const Connection& connection, RunId run, const std::string& table, const std::string& columns) {
    return {connection, "SELECT " + columns + " FROM " + table + " WHERE run_id = ? ORDER BY position", run};
}

void write_steps(const Connection& connection, RunId run, const std::vector<StepResult>& steps) {
    Statement insert = inserter(connection, "steps", heading_columns + step_columns);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const StepResult& step = steps[i];
        const auto& value = step.measurement;
        const recipes::Limits limits = value ? value->limits : recipes::Limits{};
        insert.run(run, i, columns_of(step.heading()), step.outcome, step.message, step.by_rules, step.open,
                   part_of(value, &Measurement::unit), part_of(value, &Measurement::value),
                   part_of(value, &Measurement::uncertainty), part_of(value, &Measurement::typed), limits.min,
                   limits.typical, limits.max);
    }
}

std::vector<StepResult> read_steps(const Connection& connection, RunId run) {
    std::vector<StepResult> steps;
    for (Statement row = rows_of(connection, run, "steps", heading_columns + step_columns); row.next_row();) {
        recipes::RuleHeading heading = read_heading(row);
        StepResult& step = steps.emplace_back(StepResult{.name = std::move(heading.name),
                                                         .defect_class = heading.defect_class,
                                                         .citation = std::move(heading.citation),
                                                         .id = std::move(heading.id)});
        row.read(step.outcome, step.message, step.by_rules);
        step.open = row.next<std::optional<inspection::OpenClasses>>().value_or(inspection::OpenClasses::none);
        step.measurement =
            read_parts(row, &Measurement::unit, &Measurement::value, &Measurement::uncertainty, &Measurement::typed);
        if (auto& value = step.measurement)
            row.read(value->limits.min, value->limits.typical, value->limits.max);
    }
    return steps;
}

void write_defects(const Connection& connection, RunId run, const std::vector<Defect>& defects) {
    Statement insert = inserter(connection, "defects", defect_columns);
    for (std::size_t i = 0; i < defects.size(); ++i) {
        const Defect& defect = defects[i];
        insert.run(run, i, defect.kind, defect.row, defect.col, defect.channel, defect.seen_in, defect.contrast,
                   defect.semu, defect.note, part_of(defect.centre, &PointMm::x), part_of(defect.centre, &PointMm::y),
                   part_of(defect.size, &DefectSize::length_mm), part_of(defect.size, &DefectSize::width_mm),
                   part_of(defect.size, &DefectSize::length_uncertainty_mm),
                   part_of(defect.size, &DefectSize::width_uncertainty_mm), part_of(defect.box, &PixelBox::x),
                   part_of(defect.box, &PixelBox::y), part_of(defect.box, &PixelBox::width),
                   part_of(defect.box, &PixelBox::height), defect.is_unproven);
    }
}

std::vector<Defect> read_defects(const Connection& connection, RunId run) {
    std::vector<Defect> defects;
    for (Statement row = rows_of(connection, run, "defects", defect_columns); row.next_row();) {
        Defect& defect = defects.emplace_back();
        row.read(defect.kind, defect.row, defect.col, defect.channel, defect.seen_in, defect.contrast, defect.semu,
                 defect.note);
        defect.centre = read_parts(row, &PointMm::x, &PointMm::y);
        defect.size = read_parts(row, &DefectSize::length_mm, &DefectSize::width_mm, &DefectSize::length_uncertainty_mm,
                                 &DefectSize::width_uncertainty_mm);
        defect.box = read_parts(row, &PixelBox::x, &PixelBox::y, &PixelBox::width, &PixelBox::height);
        defect.is_unproven = row.next<std::optional<bool>>().value_or(false);
    }
    return defects;
}

void write_breaches(const Connection& connection, RunId run, const std::vector<Breach>& breaches) {
    Statement insert = inserter(connection, "breaches", heading_columns + breach_columns);
    Statement link = insert_into(connection, "breach_defects", "run_id, breach, defect");
    for (std::size_t i = 0; i < breaches.size(); ++i) {
        const Breach& breach = breaches[i];
        insert.run(run, i, columns_of(breach.heading), breach.rule, breach.message, breach.in_doubt);
        for (const std::size_t defect : breach.defects)
            link.run(run, i, defect);
    }
}

std::vector<Breach> read_breaches(const Connection& connection, RunId run) {
    std::vector<Breach> breaches;
    for (Statement row = rows_of(connection, run, "breaches", heading_columns + breach_columns); row.next_row();) {
        Statement link(connection, "SELECT defect FROM breach_defects WHERE run_id = ? AND breach = ? ORDER BY defect",
                       run, breaches.size());
        Breach& breach = breaches.emplace_back();
        breach.heading = read_heading(row);
        row.read(breach.rule, breach.message, breach.in_doubt);
        while (link.next_row())
            breach.defects.push_back(link.next<std::size_t>());
    }
    return breaches;
}

constexpr std::string_view setting_separator = " = ";

void write_vision(const Connection& connection, RunId run, const VisionUse& vision) {
    std::vector<std::string> lines;
    lines.reserve(vision.settings.size());
    for (const auto& [key, value] : vision.settings)
        lines.push_back(fmt::format("{}{}{}", key, setting_separator, value));
    std::string drift;
    std::string codes;
    for (const Message& sentence : vision.drift) {
        drift += (drift.empty() ? "" : "\n") + sentence.english();
        codes += text::code_of(sentence) + '\n';
    }
    insert_into(connection, "run_vision",
                "run_id, vision_version, settings, drift, drift_code, taught_name, taught_version, taught_digest")
        .run(run, vision.version, text::joined(lines, "\n"), drift, codes,
             part_of(vision.taught, &TaughtIdentity::name), part_of(vision.taught, &TaughtIdentity::version),
             part_of(vision.taught, &TaughtIdentity::digest));
}

std::optional<VisionUse> read_vision(const Connection& connection, RunId run) {
    Statement row(connection,
                  "SELECT vision_version, settings, drift, drift_code, taught_name, taught_version, taught_digest "
                  "FROM run_vision WHERE run_id = ?",
                  run);
    if (!row.next_row())
        return std::nullopt;
    VisionUse vision;
    std::string settings;
    std::string drift;
    std::string drift_code;
    row.read(vision.version, settings, drift, drift_code);
    vision.taught = read_parts(row, &TaughtIdentity::name, &TaughtIdentity::version, &TaughtIdentity::digest);
    for (const std::string_view line : text::split(settings, '\n'))
        if (const std::size_t end = line.find(setting_separator); end != std::string_view::npos)
            std::from_chars(line.data() + end + setting_separator.size(), line.data() + line.size(),
                            vision.settings.emplace_back(line.substr(0, end), 0.0).second);
    const std::vector<std::string_view> codes = text::split(drift_code, '\n');
    for (const std::string_view line : text::split(drift, '\n'))
        if (const std::size_t i = vision.drift.size(); !line.empty())
            vision.drift.push_back(text::from_code(std::string(line), i < codes.size() ? codes[i] : ""));
    return vision;
}

void insert_evidence(const Connection& connection, RunId run, const Evidence& evidence, const std::string& uid) {
    insert_into(connection, "evidence", "run_id, uid").run(run, uid);
    if (!evidence.picture.empty())
        insert_into(connection, "pictures", "run_id, image").run(run, Blob{evidence.picture});
    Statement add_cutout = inserter(connection, "cutouts", cutout_columns);
    for (std::size_t i = 0; i < evidence.cutouts.size(); ++i) {
        const auto& [defect, place, image] = evidence.cutouts[i];
        add_cutout.run(run, i, defect, place.x, place.y, place.width, place.height, Blob{image});
    }
    Statement add_corner = inserter(connection, "corners", "x, y");
    for (std::size_t i = 0; i < evidence.corners.size(); ++i)
        add_corner.run(run, i, evidence.corners[i].x, evidence.corners[i].y);
    Statement add_trace = inserter(connection, "traces", "name, name_code");
    Statement add_point = inserter(connection, "trace_points", "trace, time_ms, volts");
    for (std::size_t t = 0; t < evidence.traces.size(); ++t) {
        const inspection::RailTrace& trace = evidence.traces[t];
        add_trace.run(run, t, trace.name);
        for (std::size_t i = 0; i < trace.points.size(); ++i)
            add_point.run(run, i, t, trace.points[i].time_ms, trace.points[i].volts);
    }
}

std::vector<TestLink> links_in(const Connection& connection, LotId lot) {
    std::vector<TestLink> links;
    for (Statement row(connection, "SELECT uid, follows, finished_at FROM runs WHERE lot_id = ? ORDER BY uid", lot);
         row.next_row();) {
        auto& [uid, follows, finished] = links.emplace_back();
        row.read(uid, follows, finished);
    }
    return links;
}

constexpr const char* runs_query =
    "SELECT runs.id, serial, operator, signed_in, software_version, started_at, finished_at, aborted, "
    "checklist_left_out, name, simulated, definition, calibration, calibrated_at, calibration_expires_at, stage, "
    "reference_hit, reference_words, reference_words_code, verdict, class FROM runs JOIN benches ON benches.id = "
    "bench_id ";

Run run_in(const Connection& connection, Statement& row) {
    using inspection::Verdict;
    Run run;
    row.read(run.id, run.serial, run.operator_name, run.signed_in, run.software_version, run.started, run.finished,
             run.aborted, run.checklist_left_out, run.bench.name, run.bench.simulated, run.bench.definition);
    run.calibration =
        read_parts(row, &CalibrationIdentity::name, &CalibrationIdentity::made, &CalibrationIdentity::expires);
    row.read(run.stage);
    const auto hit = row.next<std::optional<bool>>();
    if (const auto words = row.next<Message>(); hit)
        run.reference = {*hit, words};
    run.vision = read_vision(connection, run.id);
    run.result = inspection::conclude(read_steps(connection, run.id), read_defects(connection, run.id),
                                      {.breaches = read_breaches(connection, run.id)});

    // The verdict is the one that was told, whatever this release would make of the steps.
    const auto verdict = row.next<Verdict>();
    inspection::Facts& facts = run.result.facts;
    row.read(facts.proven);
    if (verdict != Verdict::fail)
        facts.station_failed = verdict == Verdict::error;
    else
        facts.station_failed =
            std::ranges::count(run.result.steps, inspection::StepOutcome::error, &StepResult::outcome) > 0;
    if (verdict == Verdict::review && facts.open == inspection::OpenClasses::none)
        facts.open = inspection::OpenClasses::either;
    return run;
}

}  // namespace

RunEntries insert_run(const Connection& connection, LotId lot, const Run& run, const Evidence& evidence,
                      const std::string& follows) {
    RunEntries entries{.run_uid = new_uid(connection), .evidence_uid = new_uid(connection)};
    insert_into(connection, "runs",
                "uid, lot_id, bench_id, serial, operator, signed_in, software_version, started_at, finished_at, "
                "aborted, checklist_left_out, verdict, class, calibration, calibrated_at, calibration_expires_at, "
                "stage, reference_hit, reference_words, reference_words_code, follows")
        .run(entries.run_uid, lot, bench_id(connection, run.bench), run.serial, run.operator_name, run.signed_in,
             run.software_version, run.started, run.finished, run.aborted, run.checklist_left_out, run.result.verdict(),
             run.result.defect_class(), part_of(run.calibration, &CalibrationIdentity::name),
             part_of(run.calibration, &CalibrationIdentity::made),
             part_of(run.calibration, &CalibrationIdentity::expires), run.stage,
             part_of(run.reference, &ReferenceFinding::hit), part_of(run.reference, &ReferenceFinding::words), follows);
    entries.id = connection.last_inserted_id();
    write_steps(connection, entries.id, run.result.steps);
    write_defects(connection, entries.id, run.result.defects);
    write_breaches(connection, entries.id, run.result.breaches);
    if (run.vision)
        write_vision(connection, entries.id, *run.vision);
    insert_evidence(connection, entries.id, evidence, entries.evidence_uid);
    return entries;
}

RunId write_run(const Connection& connection, LotId lot, const Run& run, const Evidence& evidence) {
    const RunEntries entries = insert_run(connection, lot, run, evidence, latest_of(links_in(connection, lot)));
    enter(connection, EntryKind::run, entries.run_uid);
    enter(connection,
          run.result.verdict() == inspection::Verdict::pass ? EntryKind::evidence_of_pass : EntryKind::evidence,
          entries.evidence_uid);
    return entries.id;
}

Run read_run(const Connection& connection, RunId id) {
    Statement row(connection, runs_query + std::string("WHERE runs.id = ?"), id);
    if (!row.next_row())
        throw text::InputError(say("run.unknown", "{}: there is no run {}.", connection.file_name(), id));
    return run_in(connection, row);
}

std::vector<Run> read_runs(const Connection& connection, LotId lot, const recipes::RecipeText* by_todays_rules) {
    const std::vector<TestLink> links = links_in(connection, lot);
    std::optional<recipes::Module> module;
    std::vector<Run> by_uid;
    for (Statement row(connection, runs_query + std::string("WHERE lot_id = ? ORDER BY runs.uid"), lot);
         row.next_row();) {
        const bool is_of_first_format = !links.at(by_uid.size()).follows;
        inspection::UnitResult& result = by_uid.emplace_back(run_in(connection, row)).result;
        if (!by_todays_rules || !is_of_first_format || result.verdict() == inspection::Verdict::pass)
            continue;
        if (!module)
            module = recipes::read_module(*by_todays_rules);
        result = inspection::from_first_format(std::move(result), *module);
    }
    std::vector<Run> runs;
    runs.reserve(by_uid.size());
    for (const std::size_t position : order_tested(links))
        runs.push_back(std::move(by_uid[position]));
    return runs;
}

Evidence read_evidence(const Connection& connection, RunId run) {
    Evidence evidence{.is_elsewhere =
                          !Statement(connection, "SELECT 1 FROM evidence WHERE run_id = ?", run).next_row()};
    if (Statement picture(connection, "SELECT image FROM pictures WHERE run_id = ?", run); picture.next_row())
        picture.read(evidence.picture);
    for (Statement row = rows_of(connection, run, "cutouts", cutout_columns); row.next_row();) {
        auto& [defect, place, image] = evidence.cutouts.emplace_back();
        row.read(defect, place.x, place.y, place.width, place.height, image);
    }
    for (Statement row = rows_of(connection, run, "corners", "x, y"); row.next_row();)
        evidence.corners.push_back({row.next<double>(), row.next<double>()});
    for (Statement row = rows_of(connection, run, "traces", "name, name_code"); row.next_row();)
        evidence.traces.push_back({row.next<Message>()});
    for (Statement row = rows_of(connection, run, "trace_points", "trace, time_ms, volts"); row.next_row();) {
        inspection::TracePoint& point = evidence.traces.at(row.next<std::size_t>()).points.emplace_back();
        row.read(point.time_ms, point.volts);
    }
    return evidence;
}

}  // namespace lcmqa::db
