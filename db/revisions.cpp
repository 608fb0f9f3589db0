#include "db/revisions.hpp"

#include "db/trail/journal.hpp"

namespace lcmqa::db {
namespace {

std::vector<Revision> read_revisions(const Connection& connection, const std::string& module,
                                     const std::string& order) {
    Statement row(
        connection,
        "SELECT module, number, module_file, module_toml, standard_file, standard_toml, reason, difference, "
        "difference_code, saved_by, saved_at, signed_in, released_by, released_at FROM revisions LEFT JOIN releases "
        "ON releases.uid = (SELECT max(uid) FROM releases WHERE revision_id = revisions.id) "
        "WHERE ?1 = '' OR module = ?1 COLLATE NOCASE ORDER BY " +
            order,
        module);
    std::vector<Revision> revisions;
    while (row.next_row()) {
        Revision& each = revisions.emplace_back();
        row.read(each.module, each.number, each.recipe.module.name, each.recipe.module.content,
                 each.recipe.standard.name, each.recipe.standard.content, each.reason, each.difference, each.saved.name,
                 each.saved.time, each.saved.signed_in);
        if (const auto by = row.next<std::optional<std::string>>())
            each.released = {*by, row.next<text::UtcTime>()};
    }
    return revisions;
}

}  // namespace

int add_revision(Database& database, const Revision& revision) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    int number = 1;
    for (const Revision& earlier : revisions(database, revision.module))
        number = std::max(number, earlier.number + 1);
    const std::string uid = new_uid(connection);
    const recipes::RecipeText& recipe = revision.recipe;
    insert_into(connection, "revisions",
                "uid, module, number, module_file, module_toml, standard_file, standard_toml, reason, difference, "
                "difference_code, saved_by, saved_at, signed_in")
        .run(uid, revision.module, number, recipe.module.name, recipe.module.content, recipe.standard.name,
             recipe.standard.content, revision.reason, revision.difference, revision.saved.name, revision.saved.time,
             revision.saved.signed_in);
    enter(connection, EntryKind::revision, uid);
    transaction.commit();
    return number;
}

void release_revision(Database& database, const std::string& module, int number, const Signature& by) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    Statement row(connection, "SELECT id FROM revisions WHERE module = ? COLLATE NOCASE AND number = ?", module,
                  number);
    if (!row.next_row())
        throw text::InputError(say("revision.unknown", "{} has no revision {}.", text::quote(module), number));
    const auto id = row.next<std::int64_t>();
    if (row.next_row())
        throw text::InputError(say("revision.ambiguous",
                                   "Two benches each saved a revision {} of {}. Save the one that you want again, "
                                   "and release that.",
                                   number, text::quote(module)));
    const std::string uid = new_uid(connection);
    insert_into(connection, "releases", "uid, revision_id, released_by, released_at").run(uid, id, by.name, by.time);
    enter(connection, EntryKind::release, uid);
    transaction.commit();
}

std::vector<Revision> revisions(const Database& database, const std::string& module) {
    return read_revisions(database.connection(), module, "revisions.uid DESC");
}

std::optional<Revision> released_revision(const Database& database, const std::string& module) {
    const std::vector<Revision> latest =
        read_revisions(database.connection(), module, "releases.uid DESC NULLS LAST LIMIT 1");
    return module.empty() || latest.empty() || !latest.front().released ? std::nullopt : std::optional(latest.front());
}

}  // namespace lcmqa::db
