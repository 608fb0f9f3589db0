#include "app/station/station.hpp"
#include "db/lots.hpp"
#include "db/pending_run.hpp"
#include "db/rulings.hpp"
#include "recipes/read_module.hpp"
#include "text/identifier.hpp"

namespace lcmqa::station {
namespace {

db::LotRecord delivery_named(const db::Database& database, const std::string& lot, const Message& takes_no) {
    db::LotRecord record = db::lot_record(database, lot);
    if (record.lot.purpose != db::Purpose::inspection)
        throw text::InputError(say("study.takes_no", "{} is a study, and takes no {}.", text::quote(lot), takes_no));
    return record;
}

}  // namespace

void Station::hold_lot(const Actor& actor, const std::string& lot, const std::string& fault,
                       const std::string& reason) {
    db::LotAct act{
        .kind = db::LotActKind::hold,
        .fault = {as_is(text::checked_name(fault, say("name_of.fault", "fault"))), {}, recipes::DefectClass::major},
        .reason = text::checked_reason(reason, say("reason_for.hold", "A hold")),
        .by = signature_of(actor)};
    const recipes::Module module =
        recipes::read_module(delivery_named(database_, lot, say("study.takes_no_hold", "hold")).lot.recipe);
    if (const auto* item = find_named(module.standard.checklist, act.fault.name.english()); item && item->once_a_lot)
        act.fault = item->heading;
    db::add_lot_act(database_, lot, act);
}

void Station::answer_holds(const Actor& actor, const std::string& lot, db::LotActKind answer,
                           const std::string& reason) {
    database_.atomically([&] {
        const db::LotRecord record = delivery_named(database_, lot, say("study.takes_no_hold", "hold"));
        if (!record.is_on_hold())
            throw text::InputError(say("lot.not_on_hold", "Lot {} is not on hold.", text::quote(lot)));
        db::LotAct act{.kind = answer,
                       .reason = text::checked_reason(reason, say("reason_for.decision", "A person's decision")),
                       .by = engineers_signature(actor)};
        for (const db::Run& run : record.runs)
            if (std::ranges::count(run.result.steps, inspection::StepOutcome::holds_lot,
                                   &inspection::StepResult::outcome) > 0)
                act.known.runs.insert(run.id);
        for (const db::LotAct& earlier : record.acts)
            act.known.acts.insert(earlier.id);
        db::add_lot_act(database_, lot, act);
    });
}

SyncAttempt Station::close_lot(const Actor& actor, const std::string& lot, const std::stop_token& stop) {
    if (db::lot_named(database_, lot).purpose == db::Purpose::references)
        throw text::InputError(say("lot.of_references_stays_open",
                                   "{} holds the checks of reference samples, and stays open.", text::quote(lot)));
    SyncAttempt before = try_sync(stop);
    if (stop.stop_requested())
        throw text::InputError(say("lot.closing_stopped", "It was stopped, and the lot is still open."));
    database_.atomically([&] {
        store_interrupted_runs(database_);
        if (const std::vector<std::string> serials = failing_under_test(database_, lot); !serials.empty())
            throw text::InputError(
                say("lot.failing_test_running",
                    "The test of {} is still running, and has found a fault. Let it end, then close the lot.",
                    text::quote(serials.front())));
        db::close_lot(database_, lot, signature_of(actor));
    });
    before.link = plant_link(database_);
    if (before.state != SyncState::done)
        return before;
    SyncAttempt after = try_sync(stop);
    after.synced.notes.insert(after.synced.notes.begin(), before.synced.notes.begin(), before.synced.notes.end());
    return after;
}

void Station::dispose_of_lot(const Actor& actor, const std::string& lot, db::Fate fate, const std::string& reason) {
    database_.atomically([&] {
        const db::LotRecord record = delivery_named(database_, lot, say("study.takes_no_disposition", "disposition"));
        const db::Disposition disposition{
            fate, text::checked_reason(reason, say("reason_for.disposition", "A disposition")), signature_of(actor)};
        if (record.lot.closed && !disposition.fits(record.progress.decision))
            throw text::InputError(fate == db::Fate::accept
                                       ? say("lot.needs_concession",
                                             "Lot {} was not accepted. Only a concession lets it be used as it is.",
                                             text::quote(lot))
                                       : say("lot.needs_no_concession", "Lot {} was accepted, and needs no concession.",
                                             text::quote(lot)));
        if (fate != db::Fate::accept || !record.dispositions.empty())
            require_engineer(actor);
        if (record.late.objection)
            require_engineer(actor,
                             say("lot.objection_needs_engineer",
                                 "The lot's records speak against its acceptance, so this needs a QA engineer."));
        db::add_disposition(database_, lot, disposition);
    });
}

}  // namespace lcmqa::station
