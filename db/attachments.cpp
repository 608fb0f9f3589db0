#include "db/attachments.hpp"

#include "db/rows/lot_rows.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/sqlite/sqlite.hpp"
#include "db/trail/digest.hpp"
#include "db/trail/journal.hpp"

namespace lcmqa::db {

Attachment add_attachment(Database& database, const std::string& lot, Attachment attachment, std::string_view content) {
    const Connection& connection = database.connection();
    require_free_space(database.file());
    attachment.bytes = content.size();
    attachment.digest = digest_of(content);
    Transaction transaction(connection, Transaction::Kind::write);
    const std::string uid = new_uid(connection);
    insert_into(connection, "attachments",
                "uid, lot_id, serial, name, note, digest, attached_by, attached_at, signed_in, content")
        .run(uid, known_lot(connection, lot), attachment.serial, attachment.name, attachment.note, attachment.digest,
             attachment.by.name, attachment.by.time, attachment.by.signed_in, Blob{content});
    attachment.id = connection.last_inserted_id();
    enter(connection, EntryKind::attachment, uid);
    transaction.commit();
    return attachment;
}

std::string content_of(const Database& database, const Attachment& attachment) {
    Statement row(database.connection(), "SELECT content FROM attachments WHERE id = ?", attachment.id);
    std::string content = row.next_row() ? row.next<std::string>() : "";
    if (digest_of(content) != attachment.digest)
        throw text::InputError(say("attachment.changed",
                                   "The attachment {} is not as it was stored. Run `lcmqa db verify`.",
                                   text::quote(attachment.name)));
    return content;
}

std::vector<Attachment> read_attachments(const Connection& connection, LotId id) {
    std::vector<Attachment> found;
    for (Statement row(connection,
                       "SELECT id, serial, name, note, length(content), digest, attached_by, attached_at, signed_in "
                       "FROM attachments WHERE lot_id = ? ORDER BY uid",
                       id);
         row.next_row();) {
        Attachment& each = found.emplace_back();
        row.read(each.id, each.serial, each.name, each.note, each.bytes, each.digest, each.by.name, each.by.time,
                 each.by.signed_in);
    }
    return found;
}

}  // namespace lcmqa::db
