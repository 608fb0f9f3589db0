#include "app/station/test_unit.hpp"

#include "app/station/bench/simulated_unit.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/lots/scans.hpp"
#include "app/station/quality/references.hpp"
#include "app/station/quality/studies.hpp"
#include "app/station/sequence/pictures/evidence.hpp"
#include "app/station/sequence/pictures/photographer.hpp"
#include "app/station/sequence/pictures/stored_pictures.hpp"
#include "app/station/sequence/sequence.hpp"
#include "app/station/station.hpp"
#include "db/accounts.hpp"
#include "db/attachments.hpp"
#include "db/lots.hpp"
#include "db/pending_run.hpp"
#include "db/runs.hpp"
#include "db/trail/digest.hpp"
#include "inspection/rules/stakes.hpp"
#include "recipes/read_module.hpp"
#include "text/identifier.hpp"

#include <spdlog/spdlog.h>

#include <algorithm>

namespace lcmqa::station {
namespace {

/// One name has one spelling in a lot.
std::string first_spelling(const db::LotRecord& record, std::string db::Run::*field, const std::string& name) {
    const std::string identity = text::identity_of(name);
    const auto earlier =
        std::ranges::find(record.runs, identity, [&](const db::Run& run) { return text::identity_of(run.*field); });
    return earlier == record.runs.end() ? name : (*earlier).*field;
}

/// Returns the reference sample that is to be checked, or null for any other unit.
const fixtures::ReferenceSample* admit(const db::Database& database, const db::LotRecord& record,
                                       const std::string& serial, const UnitRequest& request,
                                       const fixtures::BenchFile& bench) {
    const db::Lot& lot = record.lot;
    if (request.stage.has_value() != (lot.purpose == db::Purpose::reliability))
        throw text::InputError(
            request.stage
                ? say("test.has_no_stages", "{} is not a reliability study, and has no stages.", text::quote(lot.name))
                : say("test.needs_stage", "Say whether this test is before or after the stress."));
    if (request.stage)
        require_stage_is_due(record, serial, *request.stage);
    const fixtures::ReferenceSample* sample = find_sample(bench, lot.module, serial);
    if (lot.purpose == db::Purpose::references) {
        if (!sample)
            throw text::InputError(say("test.not_a_reference", "{} is not a reference sample.", text::quote(serial)));
        return sample;
    }
    if (sample && lot.purpose != db::Purpose::gauge_study)
        throw text::InputError(
            say("test.is_a_reference", "{} is a reference sample, and never counts in a lot.", text::quote(serial)));
    if (const Message block = gauge_trust(database, bench, lot.module).block; !block.empty())
        throw text::InputError(block);
    return nullptr;
}

SequenceOutcome failure_to_start(const SequenceOptions& options, const Message& cause, Operator& person) {
    SequenceOutcome outcome = without_steps(options, inspection::own_step::bench(), cause);
    person.step_started(outcome.result.steps.front().heading());
    person.step_finished(outcome.result.steps.front());
    return outcome;
}

db::Run with_outcome(db::Run run, const SequenceOutcome& outcome, const fixtures::ReferenceSample* sample,
                     const recipes::Module& module) {
    run.calibration = outcome.calibration;
    run.finished = text::utc_now();
    run.aborted = outcome.aborted;
    run.result = outcome.result;
    run.vision = outcome.vision;
    if (sample)
        run.reference = compare_with(*sample, run.result, module);
    return run;
}

/// The photograph's own file is on disk before the test begins.
void attach_photo(db::Database& database, const db::LotRecord& record, const db::Run& run,
                  const PicturesFromDisk& pictures, text::Warnings& warnings) {
    const auto same =
        std::ranges::find(record.attachments, db::digest_of(pictures.photo_bytes), &db::Attachment::digest);
    if (same != record.attachments.end() && same->serial == run.serial)
        return;
    if (same != record.attachments.end() && !same->serial.empty())
        warnings.push_back(say("test.photo_given_before",
                               "This photograph was already given for {}. Check that it shows this unit.",
                               text::quote(same->serial)));
    db::add_attachment(database, record.lot.name,
                       {run.serial, attachment_name(pictures.photo_name), "", run.signature()}, pictures.photo_bytes);
}

/// The run is stored, so a fault here must not hide its verdict.
void keep_pictures(db::Database& database, Tested& tested, const std::string& lot, const SequenceOutcome& outcome,
                   const PicturesFromDisk& given, fixtures::CaptureSettings settings) {
    try {
        for (const auto& [name, jpeg] : outcome.further_pictures)
            db::add_attachment(database, lot, {tested.run.serial, name, "", tested.run.signature()}, jpeg);
        if (given.capture)
            settings.keep = fixtures::Keep::all;
        if (const auto capture = given.capture ? given.capture : outcome.capture)
            keep_capture(database, tested.run, *capture, settings);
    } catch (const std::exception& error) {
        tested.warnings.push_back(say("test.pictures_not_kept",
                                      "The run is stored, but not all of its pictures are: {}",
                                      text::message_of(error)));
    }
}

/// Where the test's own verdict is not all that its reader must know.
void warn_of_outcome(Tested& tested, const recipes::Module& module) {
    const db::Run& run = tested.run;
    if (const Message drift = drift_in_words(run.vision); !drift.empty())
        tested.warnings.push_back(drift);
    for (const inspection::Defect& defect : run.result.defects)
        if (defect.centre && defect.size && !defect.seen_in && !defect.contrast &&
            !module.panel.viewing_area().contains(*defect.centre))
            tested.warnings.push_back(say("test.mark_outside",
                                          "The mark at {} is outside the viewing area, and does not count.",
                                          describe_place(defect)));
    if (tested.record.lot.purpose != db::Purpose::inspection)
        return;
    if (const db::Unit* unit = tested.record.unit_with(run.id);
        unit && (unit->verdict() != run.result.verdict() || unit->defect_class() != run.result.defect_class()))
        tested.warnings.push_back(say("test.tested_before",
                                      "This serial was tested before. With all its tests and rulings, it counts as {}.",
                                      describe(unit->verdict(), unit->defect_class())));
    if (tested.record.is_on_hold())
        tested.warnings.push_back(say("sample.on_hold",
                                      "The lot is on hold ({}). A QA engineer must clear it or reject it.",
                                      text::listed(tested.record.progress.delivery.holds)));
}

/// Neither light is on for a unit that is not decided. The run is stored, so a fault here cannot change it.
void light_verdict(fixtures::Bench& bench, inspection::Verdict verdict) {
    std::optional<fixtures::Lamp> lamp;
    if (is_completed(verdict))
        lamp = verdict == inspection::Verdict::pass ? fixtures::Lamp::pass : fixtures::Lamp::fail;
    try {
        if (auto* lamps = bench.find<fixtures::Lamps>())
            lamps->light(lamp);
    } catch (const std::exception& error) {
        spdlog::log(lamp ? spdlog::level::warn : spdlog::level::debug, "The verdict's lights could not be set: {}",
                    error.what());
    }
}

}  // namespace

Tested Station::test_unit(const Actor& actor, const UnitRequest& request, Operator& person,
                          const std::stop_token& stop) {
    const fixtures::BenchFile bench_file = bench_of(request);
    const db::BenchIdentity bench_identity{bench_file.name, request.bench == simulated_bench, bench_file.definition};
    store_interrupted_runs(database_);
    db::require_takes_runs(database_, request.lot, bench_identity.simulated);
    const db::LotRecord before = db::lot_record(database_, request.lot);
    const db::Lot& lot = before.lot;
    const recipes::Module module = recipes::read_module(lot.recipe);
    if (!bench_file.waivers.empty() && !db::knows_bench(database_, bench_file.definition))
        require_engineer(
            actor, say("test.waivers_need_engineer",
                       "This bench file waives steps, so its first use or `lcmqa bench approve` needs a QA engineer."));
    std::string serial = first_spelling(before, &db::Run::serial, scanned_serial(request.serial, bench_file, module));
    const fixtures::ReferenceSample* sample = admit(database_, before, serial, request, bench_file);
    serial = sample ? sample->serial : serial;

    Tested tested{.warnings =
                      sample ? text::Warnings{} : doubts_about_scan(request.serial, bench_file, module, before)};
    const TaughtReference taught = taught_in_force(database_, bench_file.name, module, tested.warnings);
    const PicturesFromDisk pictures = read_pictures(request, module, tested.warnings, taught);
    BenchChoice choice = bench_for(request, module, before, serial);

    const db::Signature signature = signature_of(actor);
    const db::Run begun{.serial = serial,
                        .operator_name = signature.signed_in == true
                                             ? signature.name
                                             : first_spelling(before, &db::Run::operator_name, signature.name),
                        .bench = bench_identity,
                        .software_version = LCMQA_VERSION,
                        .started = signature.time,
                        .finished = signature.time,
                        .checklist_left_out = !request.with_checklist,
                        .stage = request.stage,
                        .signed_in = signature.signed_in};
    SequenceOptions options{request.with_checklist,
                            request.with_qualification,
                            choice.calibration(),
                            lot.purpose == db::Purpose::inspection &&
                                !db::has_answer(database_, lot.name, inspection::own_step::lot_checklist()),
                            pictures.given,
                            taught};
    if (request.photo)
        attach_photo(database_, before, begun, pictures, tested.warnings);
    SequenceOutcome outcome = interrupted_at_start(options);
    db::PendingRun pending(database_, lot.name, with_outcome(begun, outcome, sample, module), outcome.evidence);
    options.note_progress = [&](const SequenceOutcome& so_far) {
        try {
            outcome = so_far;
            pending.note(with_outcome(begun, so_far, sample, module), so_far.evidence);
        } catch (const std::exception& error) {
            spdlog::warn("The test goes on, but its progress is not on disk: {}", error.what());
        }
    };

    std::unique_ptr<fixtures::Bench> bench;
    try {
        bench = choice.open();
        if (bench->find<fixtures::Camera>() && !can_photograph(*bench))
            tested.warnings.push_back(camera_is_idle());
        outcome = run_sequence(module, *bench, options, person, stop);
    } catch (const std::exception& error) {
        // Once steps have ended, what was noted of them stands.
        if (outcome.result.steps.size() == 1)
            outcome = failure_to_start(options, text::message_of(error), person);
    }
    tested.run = with_outcome(begun, outcome, sample, module);
    tested.run.id = pending.finish(tested.run, outcome.evidence);
    keep_pictures(database_, tested, lot.name, outcome, pictures, bench_file.captures);

    tested.record = db::lot_record(database_, lot.name);
    const db::Unit* unit = lot.purpose == db::Purpose::inspection ? tested.record.unit_with(tested.run.id) : nullptr;
    if (const auto& closed = tested.record.lot.closed; closed && !tested.record.unit_with(tested.run.id))
        throw text::InputError(say("test.lot_closed_meanwhile",
                                   "Lot {} was closed by {} during this test. The test is kept, but does not count.",
                                   text::quote(lot.name), closed->name));
    // A unit is not shipped on its luckier test.
    if (bench)
        light_verdict(*bench, unit && tested.run.result.verdict() == inspection::Verdict::pass
                                  ? unit->verdict()
                                  : tested.run.result.verdict());
    warn_of_outcome(tested, module);
    return tested;
}

}  // namespace lcmqa::station
