#include "db/files/kept_captures.hpp"

#include "db/files/backup.hpp"
#include "db/trail/digest.hpp"
#include "db/trail/journal.hpp"
#include "recipes/pattern.hpp"
#include "text/files.hpp"

#include <algorithm>

namespace lcmqa::db {
namespace {

/// Lies in a capture's folder until the audit trail has it.
constexpr const char* unsealed_mark = ".lcmqa-unsealed";

std::vector<std::filesystem::path> names_in(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> names;
    std::error_code gone;
    for (std::filesystem::directory_iterator each(folder, gone), end; !gone && each != end; each.increment(gone))
        names.push_back(each->path().filename());
    std::ranges::sort(names);
    return names;
}

FileDigests digests_in(const std::filesystem::path& folder) {
    FileDigests digests;
    for (const std::filesystem::path& name : names_in(folder))
        if (std::error_code gone; !is_litter(name) && std::filesystem::is_regular_file(folder / name, gone))
            digests[name.string()] = digest_of(text::read_bytes(folder / name, 1024 * text::mebibyte));
    return digests;
}

/// The caller holds the transaction.
void enter_capture(const Connection& connection, RunId run, const FileDigests& digests) {
    const std::string uid = new_uid(connection);
    insert_into(connection, "captures", "run_id, uid").run(run, uid);
    for (const auto& [name, digest] : digests)
        insert_into(connection, "capture_files", "run_id, name, digest").run(run, name, digest);
    enter(connection, EntryKind::capture, uid);
}

/// A whole capture that the records do not know may be all that is left of a test, and stays.
bool is_unfinished(const Connection& connection, const std::filesystem::path& folder, RunId run) {
    if (Statement(connection, "SELECT 1 FROM captures WHERE run_id = ?", run).next_row())
        return was_removed(connection, run);
    std::error_code unknown;
    return Statement(connection, "SELECT 1 FROM runs WHERE id = ?", run).next_row() &&
           (std::filesystem::exists(folder / unsealed_mark, unknown) ||
            !std::filesystem::exists(folder / "capture.json", unknown));
}

/// The folder stays if it also holds a user's file.
void remove_own_files(const std::filesystem::path& folder) {
    std::error_code stays;
    for (const std::filesystem::path& name : names_in(folder))
        if (name == "capture.json" || is_litter(name) ||
            (name.extension() == ".png" && text::from_name<recipes::Pattern>(name.stem().string())))
            std::filesystem::remove(folder / name, stays);
    std::filesystem::remove(folder, stays);
}

}  // namespace

std::filesystem::path captures_folder(const std::filesystem::path& database) {
    return database.string() + "-captures";
}

std::filesystem::path capture_folder(const std::filesystem::path& database, RunId run) {
    return captures_folder(database) / std::to_string(run);
}

bool is_litter(const std::filesystem::path& name) {
    constexpr std::array known{"Thumbs.db", "ehthumbs.db", "desktop.ini", ".DS_Store", ".directory"};
    return name.native().starts_with("._") || name.native().starts_with(".lcmqa-") ||
           std::ranges::any_of(known, [&](const char* each) { return text::same_name(name.native(), each); });
}

std::optional<std::string> read_capture_file(const std::filesystem::path& file) {
    try {
        if (std::error_code gone; std::filesystem::is_regular_file(file, gone))
            return text::read_bytes(file, 1024 * text::mebibyte);
    } catch (const text::InputError&) {
        // The caller names it as damaged.
    }
    return std::nullopt;
}

std::vector<std::string> damaged_files(const std::filesystem::path& folder, const FileDigests& sealed) {
    std::vector<std::string> damaged;
    for (const auto& [name, digest] : sealed)
        if (const auto bytes = read_capture_file(folder / std::filesystem::path(name).filename());
            !bytes || digest_of(*bytes) != digest)
            damaged.push_back(name);
    return damaged;
}

std::vector<std::filesystem::path> stray_files(const std::filesystem::path& folder, const FileDigests& sealed) {
    std::vector<std::filesystem::path> names = names_in(folder);
    std::erase_if(names, [&](const auto& name) { return sealed.contains(name.string()) || name == unsealed_mark; });
    return names;
}

Message describe_damage(const std::filesystem::path& database, RunId run, const std::vector<std::string>& damaged) {
    if (names_in(capture_folder(database, run)).empty())
        return say("kept_capture.missing", "The capture of run {} is missing.", run);
    std::vector<std::string> names(damaged.size());
    std::ranges::transform(damaged, names.begin(), text::quote);
    return say("kept_capture.changed", "The capture of run {} was changed: {}.", run, text::joined(names, ", "));
}

void seal_capture(Database& database, RunId run) {
    const FileDigests digests = digests_in(capture_folder(database.file(), run));
    Transaction transaction(database.connection(), Transaction::Kind::write);
    enter_capture(database.connection(), run, digests);
    transaction.commit();
}

void add_capture(Database& database, RunId run, const std::function<void(const std::filesystem::path&)>& write) {
    const std::filesystem::path folder = capture_folder(database.file(), run);
    std::error_code ignored;
    std::filesystem::create_directories(folder.parent_path(), ignored);  // Staging says what is wrong with it
    const Staging staging(folder);
    text::make_empty_folder(staging.path());
    write(staging.path());
    const FileDigests digests = digests_in(staging.path());
    text::write_bytes(staging.path() / unsealed_mark, "");

    Transaction transaction(database.connection(), Transaction::Kind::write);
    enter_capture(database.connection(), run, digests);
    std::filesystem::remove_all(folder, ignored);  // an earlier database of this name may have left it
    staging.put_in_place();
    transaction.commit();
    std::filesystem::remove(folder / unsealed_mark, ignored);
}

void clear_unfinished_captures(const Database& database) {
    const Connection& connection = database.connection();
    const std::filesystem::path all = captures_folder(database.file());
    Staging::clear_abandoned(all);
    for (const std::filesystem::path& name : names_in(all)) {
        const auto run = text::parse_integer(name.string());
        if (std::error_code unknown; !run || name != std::to_string(*run) ||
                                     !is_directory(symlink_status(all / name, unknown)) ||
                                     !is_unfinished(connection, all / name, *run))
            continue;
        // A folder is put in place and sealed under this lock, so one that is still unsealed has lost its owner.
        const Transaction lock(connection, Transaction::Kind::write);
        if (is_unfinished(connection, all / name, *run))
            remove_own_files(all / name);
    }
}

bool was_removed(const Connection& connection, RunId run) {
    return Statement(connection, "SELECT 1 FROM capture_removals WHERE run_id = ?", run).next_row();
}

void remove_capture(Database& database, RunId run, const std::string& reason) {
    const Connection& connection = database.connection();
    Transaction transaction(connection, Transaction::Kind::write);
    if (Statement(connection,
                  "SELECT 1 FROM captures WHERE run_id = ? AND run_id NOT IN (SELECT run_id FROM capture_removals)",
                  run)
            .next_row()) {
        const std::string uid = new_uid(connection);
        insert_into(connection, "capture_removals", "run_id, uid, reason, removed_at")
            .run(run, uid, reason, text::utc_now());
        enter(connection, EntryKind::capture_removal, uid);
    }
    transaction.commit();
    std::error_code gone;
    std::filesystem::remove_all(capture_folder(database.file(), run), gone);
}

std::map<RunId, FileDigests> sealed_captures(const Connection& connection) {
    std::map<RunId, FileDigests> captures;
    for (Statement row(connection, "SELECT run_id, name, digest FROM capture_files WHERE run_id NOT IN (SELECT run_id "
                                   "FROM capture_removals)");
         row.next_row();) {
        FileDigests& files = captures[row.next<RunId>()];
        row.read(files[row.next<std::string>()]);
    }
    return captures;
}

}  // namespace lcmqa::db
