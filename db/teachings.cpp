#include "db/teachings.hpp"

#include "db/sqlite/local_disk.hpp"
#include "db/trail/digest.hpp"
#include "db/trail/journal.hpp"
#include "text/identifier.hpp"

namespace lcmqa::db {
namespace {

std::vector<TeachingSample> samples_of_teaching(const Connection& connection, std::int64_t id) {
    std::vector<TeachingSample> samples;
    for (Statement row(connection,
                       "SELECT name, use, why, why_code, taught_sample_id FROM teaching_samples WHERE teaching_id = ? "
                       "ORDER BY position",
                       id);
         row.next_row();) {
        auto& [name, use, why, stored] = samples.emplace_back();
        row.read(name, use, why, stored);
    }
    return samples;
}

/// In the order of their uids, which is the same in every database of a plant.
void apply_teaching_acts(const Connection& connection, std::vector<Teaching>& versions) {
    std::map<std::pair<std::string, std::string>, Teaching*> last_released;
    for (Statement row(connection,
                       "SELECT teaching_id, kind, reason, decided_by, decided_at, signed_in FROM teaching_acts "
                       "ORDER BY uid");
         row.next_row();) {
        const auto teaching = std::ranges::find(versions, row.next<std::int64_t>(), &Teaching::id);
        if (teaching == versions.end())
            continue;
        auto& [kind, reason, by] = teaching->acts.emplace_back();
        row.read(kind, reason, by.name, by.time, by.signed_in);
        if (kind == TeachingActKind::withdrawal) {
            teaching->state = TeachingState::withdrawn;
            continue;
        }
        Teaching*& last = last_released[{text::identity_of(teaching->module), text::identity_of(teaching->bench)}];
        if (last && last->state == TeachingState::in_force)
            last->state = TeachingState::replaced;
        last = &*teaching;
        last->state = TeachingState::in_force;
    }
}

void require_as_taught(const std::string& bytes, const std::string& digest) {
    if (digest_of(bytes) != digest)
        throw text::InputError(
            say("taught.changed", "The taught reference is not as it was stored. Run `lcmqa db verify`."));
}

}  // namespace

std::int64_t add_sample(Database& database, const StoredSample& sample) {
    require_free_space(database.file());
    const Connection& connection = database.connection();
    const std::string digest = digest_of(sample.bytes);
    Transaction transaction(connection, Transaction::Kind::write);
    std::int64_t id = 0;
    if (Statement same(connection, "SELECT id FROM taught_samples WHERE capture_digest = ? AND digest = ?",
                       sample.capture_digest, digest);
        same.next_row())
        same.read(id);
    if (id == 0) {
        const std::string uid = new_uid(connection);
        insert_into(connection, "taught_samples", "uid, capture_digest, digest, content")
            .run(uid, sample.capture_digest, digest, Blob{sample.bytes});
        id = connection.last_inserted_id();
        enter(connection, EntryKind::taught_sample, uid);
    }
    transaction.commit();
    return id;
}

StoredSample stored_sample(const Database& database, std::int64_t id) {
    StoredSample sample;
    std::string digest;
    if (Statement row(database.connection(), "SELECT capture_digest, digest, content FROM taught_samples WHERE id = ?",
                      id);
        row.next_row())
        row.read(sample.capture_digest, digest, sample.bytes);
    require_as_taught(sample.bytes, digest);
    return sample;
}

Teaching add_teaching(Database& database, Teaching teaching, std::string_view reference) {
    require_free_space(database.file());
    const Connection& connection = database.connection();
    teaching.digest = digest_of(reference);
    Transaction transaction(connection, Transaction::Kind::write);
    teaching.version = 1;
    for (const Teaching& earlier : teachings(database, teaching.module, teaching.bench))
        teaching.version = std::max(teaching.version, earlier.version + 1);
    const std::string uid = new_uid(connection);
    insert_into(connection, "teachings",
                "uid, module, bench, version, digest, reason, reason_code, taught_by, taught_at, signed_in, content")
        .run(uid, teaching.module, teaching.bench, teaching.version, teaching.digest, teaching.reason, teaching.by.name,
             teaching.by.time, teaching.by.signed_in, Blob{reference});
    teaching.id = connection.last_inserted_id();
    Statement add = insert_into(connection, "teaching_samples",
                                "teaching_id, position, name, use, why, why_code, taught_sample_id");
    for (std::size_t i = 0; i < teaching.samples.size(); ++i) {
        const auto& [name, use, why, stored] = teaching.samples[i];
        add.run(teaching.id, i, name, use, why, stored);
    }
    enter(connection, EntryKind::teaching, uid);
    transaction.commit();
    return teaching;
}

void add_teaching_act(Database& database, const Teaching& teaching, const TeachingAct& act) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    const std::string uid = new_uid(connection);
    insert_into(connection, "teaching_acts", "uid, teaching_id, kind, reason, decided_by, decided_at, signed_in")
        .run(uid, teaching.id, act.kind, act.reason, act.by.name, act.by.time, act.by.signed_in);
    enter(connection, EntryKind::teaching_act, uid);
    transaction.commit();
}

std::string reference_of(const Database& database, const Teaching& teaching) {
    Statement row(database.connection(), "SELECT content FROM teachings WHERE id = ?", teaching.id);
    std::string bytes = row.next_row() ? row.next<std::string>() : "";
    require_as_taught(bytes, teaching.digest);
    return bytes;
}

std::vector<Teaching> teachings(const Database& database, const std::string& module, const std::string& bench) {
    const Connection& connection = database.connection();
    const Transaction snapshot(connection, Transaction::Kind::read);
    std::vector<Teaching> versions;
    for (Statement row(
             connection,
             "SELECT id, module, bench, version, digest, reason, reason_code, taught_by, taught_at, signed_in "
             "FROM teachings WHERE (?1 = '' OR name_key(module) = name_key(?1)) "
             "AND (?2 = '' OR name_key(bench) = name_key(?2)) ORDER BY uid DESC",
             module, bench);
         row.next_row();) {
        Teaching& each = versions.emplace_back();
        row.read(each.id, each.module, each.bench, each.version, each.digest, each.reason, each.by.name, each.by.time,
                 each.by.signed_in);
        each.samples = samples_of_teaching(connection, each.id);
    }
    apply_teaching_acts(connection, versions);
    return versions;
}

}  // namespace lcmqa::db
