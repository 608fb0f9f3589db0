#include "app/station/teaching/versions.hpp"

#include "app/station/sequence/pictures/evidence.hpp"
#include "app/station/station.hpp"
#include "db/lots.hpp"
#include "images/reference_file.hpp"
#include "recipes/read_module.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>

namespace lcmqa::station {
namespace {

using db::TeachingState;

bool is_accepted_review(const db::LotRecord& record, const db::Unit& unit) {
    return unit.verdict() == inspection::Verdict::pass && unit.ruling &&
           unit.ruling->kind == db::RulingKind::settlement &&
           record.runs.at(unit.run).result.verdict() == inspection::Verdict::review;
}

/// One that awaits its release comes first, so that offers add up.
db::Teaching version_to_extend(const db::Database& database, const std::string& module, const std::string& bench) {
    for (db::Teaching& each : teachings(database, module, bench))
        if (each.state == TeachingState::unreleased || each.state == TeachingState::in_force)
            return std::move(each);
    throw text::InputError(say("taught.none_to_extend",
                               "The bench {} has no taught reference of {} to add a sample to. Teach it first.",
                               text::quote(bench), text::quote(module)));
}

std::vector<Candidate> stored_candidates(const db::Database& database, const db::Teaching& teaching,
                                         const recipes::Module& module) {
    std::vector<Candidate> candidates;
    for (const db::TeachingSample& each : teaching.samples) {
        if (!each.stored)
            continue;
        const db::StoredSample stored = stored_sample(database, *each.stored);
        candidates.push_back({each.name, stored.capture_digest, images::decode_sample(stored.bytes, each.name)});
        candidates.back().stored = each.stored;
        if (!is_for(*candidates.back().sample, module.panel))
            throw text::InputError(say("taught.other_panel", "{}: was taught for another panel than that of {}.",
                                       teaching.identity().name, text::quote(module.name)));
    }
    return candidates;
}

}  // namespace

db::Teaching find_teaching(const db::Database& database, const std::string& module, const std::string& bench,
                           int version) {
    std::vector<db::Teaching> found =
        teachings(database, text::checked_name(module, say("name_of.module_name", "module's name")), bench);
    std::erase_if(found, [&](const db::Teaching& each) { return each.version != version; });
    if (found.empty())
        throw text::InputError(say("taught.unknown_version",
                                   "The taught reference of {} on the bench {} has no version {}.", text::quote(module),
                                   text::quote(bench), version));
    if (found.size() > 1)
        throw text::InputError(say("taught.ambiguous",
                                   "Two benches named {} each taught a version {}. Give each bench its own "
                                   "name, and teach it again.",
                                   text::quote(bench), version));
    return found.front();
}

bool may_be_offered(const db::Database& database, const db::LotRecord& record, const db::Unit& unit) {
    std::error_code gone;
    return is_accepted_review(record, unit) &&
           std::filesystem::exists(capture_folder(database.file(), record.runs.at(unit.run).id), gone);
}

db::Teaching Station::store_lesson(const Actor& actor, const std::string& bench, const recipes::Module& module,
                                   const Lesson& lesson, const Message& reason) {
    lesson.require_reference();
    text::checked_reason(reason.english(), say("reason_for.taught_reference", "A taught reference"));
    db::Teaching teaching{module.name, bench, reason, signature_of(actor)};
    const std::string reference = images::encode(*lesson.reference);
    database_.atomically([&] {
        for (const auto& [candidate, use, result, why] : lesson.samples) {
            std::optional<std::int64_t> stored;
            if (use != db::SampleUse::left_out)
                stored = candidate.stored
                             ? *candidate.stored
                             : add_sample(database_, {candidate.capture_digest, images::encode(*candidate.sample)});
            teaching.samples.push_back({candidate.name, use, why, stored});
        }
        teaching = add_teaching(database_, teaching, reference);
    });
    return teaching;
}

void Station::release_taught(const Actor& actor, const std::string& module, const std::string& bench, int version) {
    database_.atomically([&] {
        const db::Teaching teaching = find_teaching(database_, module, bench, version);
        if (teaching.state == TeachingState::in_force)
            throw text::InputError(say("taught.already_in_force", "Version {} is already in force.", version));
        images::decode_reference(reference_of(database_, teaching), teaching.identity().name);
        add_teaching_act(database_, teaching, {db::TeachingActKind::release, "", engineers_signature(actor)});
    });
}

db::Teaching Station::withdraw_taught(const Actor& actor, const std::string& module, const std::string& bench,
                                      std::optional<int> version, const std::string& reason) {
    db::Teaching teaching;
    database_.atomically([&] {
        const std::vector<db::Teaching> all =
            teachings(database_, text::checked_name(module, say("name_of.module_name", "module's name")), bench);
        const auto in_force = std::ranges::find(all, TeachingState::in_force, &db::Teaching::state);
        if (!version && in_force == all.end())
            throw text::InputError(say("taught.none_in_force", "No taught reference of {} is in force on the bench {}.",
                                       text::quote(module), text::quote(bench)));
        teaching = version ? find_teaching(database_, module, bench, *version) : *in_force;
        if (teaching.state == TeachingState::withdrawn)
            throw text::InputError(
                say("taught.already_withdrawn", "Version {} is already withdrawn.", teaching.version));
        add_teaching_act(database_, teaching,
                         {db::TeachingActKind::withdrawal,
                          text::checked_reason(reason, say("reason_for.decision", "A person's decision")),
                          engineers_signature(actor)});
    });
    return teaching;
}

StoredLesson Station::offer_sample(const Actor& actor, const std::string& lot, const std::string& serial) {
    const db::LotRecord record = db::lot_record(database_, lot);
    const db::Unit& unit = known_unit(record, serial);
    const db::Run& run = record.runs.at(unit.run);
    if (!is_accepted_review(record, unit))
        throw text::InputError(
            say("offer.not_accepted_review",
                "{} cannot be offered: only a unit whose review was settled as a pass can be a further sample.",
                text::quote(unit.serial)));
    const recipes::Module module = recipes::read_module(record.lot.recipe);
    const db::Teaching earlier = version_to_extend(database_, module.name, run.bench.name);
    const std::string name = fmt::format("{} / {}", record.lot.name, unit.serial);
    std::vector<Candidate> candidates = stored_candidates(database_, earlier, module);
    if (std::ranges::count(candidates, name, &Candidate::name) > 0)
        throw text::InputError(say("offer.already_sample", "{} is already a sample of version {}.",
                                   text::quote(unit.serial), earlier.version));
    if (std::ssize(candidates) >= inspection::most_samples)
        throw text::InputError(say("offer.version_full",
                                   "Version {} has {} samples, and takes no more. Teach the bench again.",
                                   earlier.version, candidates.size()));
    const std::optional<inspection::Capture> capture = kept_capture(database_, run.id);
    if (!capture)
        throw text::InputError(say("offer.no_capture", "The capture of {} was not kept here, so it cannot be a sample.",
                                   text::quote(unit.serial)));
    candidates.push_back(candidate_from(name, *capture, module));

    Lesson lesson = teach_from(candidates, module);
    if (const JudgedSample& offered = lesson.samples.back(); offered.use == db::SampleUse::left_out)
        throw text::InputError(
            say("offer.left_out", "{} cannot be a sample. {}", text::quote(unit.serial), offered.why));
    db::Teaching teaching =
        store_lesson(actor, run.bench.name, module, lesson,
                     say("taught.with_accepted_review", "Version {}, with the accepted review of {}.", earlier.version,
                         text::quote(name)));
    return {std::move(teaching), std::move(lesson)};
}

}  // namespace lcmqa::station
