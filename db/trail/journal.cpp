#include "db/trail/journal.hpp"

#include "db/trail/digest.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace lcmqa::db {

std::string new_uid(const Connection& connection) {
    Statement row(connection, "SELECT substr(max(uid), 1, 12) FROM journal");
    row.next_row();
    const auto latest = row.next<std::string>();
    std::int64_t latest_ms = 0;
    std::from_chars(latest.data(), latest.data() + latest.size(), latest_ms, 16);
    const std::int64_t ms = std::max<std::int64_t>(text::utc_now().time_since_epoch().count(), latest_ms + 1);
    return fmt::format("{:012x}{:08x}{:08x}", ms, random_number(), random_number());
}

std::string enter(const Connection& connection, EntryKind kind, const std::string& uid, bool from_plant) {
    JournalLine line{1, uid, std::string(text::name_of(kind)), from_plant,
                     digest_of(encoded(read_entry(connection, kind, uid)))};
    std::string previous;
    if (Statement last(connection, "SELECT id + 1, seal FROM journal ORDER BY id DESC LIMIT 1"); last.next_row())
        last.read(line.id, previous);
    insert_into(connection, "journal", "id, uid, kind, from_plant, digest, seal")
        .run(line.id, uid, kind, from_plant, line.digest, seal_after(previous, line));
    if (kind == EntryKind::run)
        Statement(connection, "INSERT INTO serial_keys SELECT name_key(serial), id FROM runs WHERE uid = ?").run(uid);
    return line.digest;
}

std::string seal_after(const std::string& previous_seal, const JournalLine& line) {
    return digest_of(
        fmt::format("{} {} {} {} {:d} {}", previous_seal, line.id, line.uid, line.kind, line.from_plant, line.digest));
}

std::vector<JournalLine> journal_after(const Connection& connection, std::int64_t id, int most) {
    std::vector<JournalLine> lines;
    for (Statement row(connection,
                       "SELECT id, uid, kind, from_plant, digest, seal FROM journal WHERE id > ? ORDER BY id LIMIT ?",
                       id, most);
         row.next_row();) {
        JournalLine& line = lines.emplace_back();
        row.read(line.id, line.uid, line.kind, line.from_plant, line.digest, line.seal);
    }
    return lines;
}

}  // namespace lcmqa::db
