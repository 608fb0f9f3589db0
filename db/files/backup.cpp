#include "db/files/backup.hpp"

#include "db/files/kept_captures.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/sqlite/stoppable.hpp"
#include "db/trail/digest.hpp"
#include "text/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <utility>

namespace lcmqa::db {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view staging_pattern = ".lcmqa-partial-XXXXXX";
constexpr const char* staging_lock = "lcmqa.lock";
constexpr const char* staged_name = "lcmqa-staged";

void flush_to_disk(const fs::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    const bool flushed = descriptor >= 0 && fsync(descriptor) == 0;
    close(descriptor);
    // Some network shares cannot flush a folder.
    if (!flushed && !fs::is_directory(path))
        throw StorageError(say("backup.not_flushed", "{}: could not be written to its disk.", path.string()));
}

std::vector<fs::path> paths_in(const fs::path& folder) {
    std::vector<fs::path> paths;
    std::error_code gone;
    for (fs::directory_iterator each(folder, gone), end; !gone && each != end; each.increment(gone))
        paths.push_back(each->path());
    return paths;
}

/// False for a lock file that was removed after it was opened.
bool has_a_name(int descriptor) {
    struct stat status {};
    return fstat(descriptor, &status) == 0 && status.st_nlink > 0;
}

/// The lock file goes last, so that a kill meanwhile leaves the rest to the next one. A user's file keeps the folder.
void remove_staging(const fs::path& folder, int lock) {
    std::error_code stays;
    for (const fs::path& each : paths_in(folder))
        if (each.filename().native().starts_with(staged_name) || is_litter(each.filename()))
            fs::remove_all(each, stays);
    fs::remove(folder / staging_lock, stays);
    close(lock);
    rmdir(folder.c_str());
}

const fs::path& unused_name(const fs::path& target) {
    if (!target.has_filename())
        throw text::InputError(say("backup.no_name", "{} is no file's name.", text::quote(target.string())));
    for (const fs::path& taken : {target, fs::path(target.string() + "-wal"), captures_folder(target)})
        if (std::error_code unknown; fs::exists(fs::symlink_status(taken, unknown)))
            throw text::InputError(
                say("backup.exists", "{}: is already there, and is not overwritten. Give a new name, or move it away.",
                    taken.string()));
    return target;
}

/// A database and its captures, which are moved to their place only when they are whole.
class StagedCopy {
public:
    explicit StagedCopy(const fs::path& target) : target_(unused_name(target)), staging_(target) {}

    fs::path file() const { return staging_.path(); }

    void copy_records(const Connection& source, const std::stop_token& stop) const {
        const Stoppable stoppable(source, stop);
        Statement(source, "VACUUM INTO ?").run(file().string());
        require_going(stop);
    }

    /// Copies the sealed files that can be read. Returns the names of those that are missing or changed.
    std::vector<std::string> copy_capture(const fs::path& source, RunId run, const FileDigests& files) const {
        const fs::path to = capture_folder(file(), run);
        std::vector<std::string> damaged;
        for (const auto& [sealed_name, digest] : files) {
            const fs::path name = fs::path(sealed_name).filename();
            const std::optional<std::string> bytes = read_capture_file(capture_folder(source, run) / name);
            if (!bytes || digest_of(*bytes) != digest)
                damaged.push_back(sealed_name);
            if (std::error_code told_by_writing; bytes) {
                fs::create_directories(to, told_by_writing);
                text::write_bytes(to / name, *bytes);
            }
        }
        return damaged;
    }

    void put_in_place() const {
        flush_to_disk(file());
        unused_name(target_);  // copying takes long
        if (fs::exists(captures_folder(file())))
            fs::rename(captures_folder(file()), captures_folder(target_));
        staging_.put_in_place();
    }

private:
    fs::path target_;
    Staging staging_;
};

}  // namespace

Staging::Staging(const fs::path& target) : target_(target) {
    const fs::path parent = fs::absolute(target).parent_path();
    clear_abandoned(parent);
    // Until it is locked, another program may take the new folder for an abandoned one.
    while (lock_ < 0) {
        std::string name = (parent / staging_pattern).string();
        if (!mkdtemp(name.data()))
            fail(errno);
        folder_ = name;
        lock_ = open((folder_ / staging_lock).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
        if (const int cause = errno; lock_ < 0 && cause != ENOENT) {
            rmdir(folder_.c_str());
            fail(cause);
        }
        // On a share without locks, the work goes on, and nobody can clear the folder away.
        if (lock_ >= 0 && (flock(lock_, LOCK_EX | LOCK_NB) == 0 ? !has_a_name(lock_) : errno == EWOULDBLOCK))
            close(std::exchange(lock_, -1));
    }
}

Staging::~Staging() {
    remove_staging(folder_, lock_);
}

fs::path Staging::path() const {
    return folder_ / staged_name;
}

void Staging::write(std::string_view bytes) const {
    try {
        text::write_bytes(path(), bytes);
    } catch (const text::InputError& error) {
        // The user knows it by the target's name.
        throw text::InputError(say("files.unwritable", "{}: cannot be written: {}", target_.string(),
                                   std::get<Message>(error.message().arguments().back())));
    }
}

void Staging::put_in_place() const {
    if (std::rename(path().c_str(), target_.c_str()) != 0)
        fail(errno);
    flush_to_disk(folder_.parent_path());
}

void Staging::clear_abandoned(const fs::path& parent) {
    for (const fs::path& folder : paths_in(parent)) {
        const std::string name = folder.filename().string();
        if (std::error_code unknown; name.size() != staging_pattern.size() ||
                                     !name.starts_with(staging_pattern.substr(0, staging_pattern.find('X'))) ||
                                     !fs::is_directory(fs::symlink_status(folder, unknown)))
            continue;
        const int lock = open((folder / staging_lock).c_str(), O_RDWR | O_NOFOLLOW | O_CLOEXEC);
        if (lock < 0)
            rmdir(folder.c_str());  // only if it is empty
        else if (flock(lock, LOCK_EX | LOCK_NB) == 0 && has_a_name(lock))
            remove_staging(folder, lock);
        else
            close(lock);
    }
}

void Staging::fail(int cause) const {
    throw text::InputError(
        say("files.unwritable", "{}: cannot be written: {}", target_.string(), std::generic_category().message(cause)));
}

Copied back_up(const Database& database, const fs::path& out, bool with_captures, const std::stop_token& stop) {
    const StagedCopy copy(out);
    copy.copy_records(database.connection(), stop);
    Copied copied;
    {
        const Database records(copy.file(), Database::ReadOnly{});
        const Audit audit = verify(records, {.with_captures = false}, stop);
        copied = {.seal = audit.seal, .is_restorable = !audit.first_in_records};
        if (!copied.is_restorable)
            copied.warnings.push_back(
                say("backup.records_changed",
                    "{}: the records are not as they were stored, so this backup cannot be restored. Keep the earlier "
                    "backups, and run `lcmqa db verify`.",
                    database.file().string()));
        for (const AuditFinding& finding : audit.findings)
            copied.warnings.push_back(describe(finding));
        for (const auto& [run, files] : sealed_captures(records.connection())) {
            require_going(stop);
            const auto damaged =
                with_captures ? copy.copy_capture(database.file(), run, files) : std::vector<std::string>{};
            ++(with_captures && damaged.empty() ? copied.captures : copied.captures_left_out);
            // A bench that is at work may have removed it meanwhile.
            if (!damaged.empty() && !was_removed(database.connection(), run))
                copied.warnings.push_back(
                    text::sentences({describe_damage(database.file(), run, damaged),
                                     say("backup.try_earlier", "An earlier backup may have it whole.")}));
        }
    }
    copy.put_in_place();
    return copied;
}

Copied restore(const fs::path& backup, const fs::path& database, const std::stop_token& stop) {
    if (std::error_code unknown; !fs::is_regular_file(backup, unknown))
        throw text::InputError(say("backup.missing", "{}: there is no such backup.", backup.string()));
    const Database source(backup, Database::ReadOnly{});
    const StagedCopy copy(database);
    require_local_disk(database);
    copy.copy_records(source.connection(), stop);
    Copied copied;
    {
        Database records(copy.file());
        const Audit audit = verify(records, {.with_captures = false}, stop);
        if (audit.first_in_records)
            throw text::InputError(say("backup.audit_fails",
                                       "{}: is not restored, since its audit trail does not hold. {}", backup.string(),
                                       describe(*audit.first_in_records)));
        for (const AuditFinding& finding : audit.findings)
            copied.warnings.push_back(text::sentences(
                {describe(finding), say("backup.pictures_as_they_are", "Its pictures are restored as they are.")}));
        std::error_code unknown;
        const bool has_captures = fs::exists(captures_folder(backup), unknown);
        for (const auto& [run, files] : sealed_captures(records.connection())) {
            require_going(stop);
            const std::vector<std::string> damaged = copy.copy_capture(backup, run, files);
            ++(damaged.empty() ? copied.captures : copied.captures_left_out);
            if (damaged.empty())
                continue;
            remove_capture(records, run,
                           fs::exists(capture_folder(backup, run), unknown) ? "It was damaged in the backup."
                                                                            : "It was not in the backup.");
            if (has_captures)
                copied.warnings.push_back(
                    text::sentences({describe_damage(backup, run, damaged),
                                     say("backup.entered_as_removed",
                                         "It is entered as removed. What is left of it stays in the backup.")}));
        }
        copied.seal = seal_of(records);
        // The bench may have missed a reference sample since the backup was made.
        Statement(records.connection(), "UPDATE sync_state SET restored_id = ?").run(copied.seal.entries);
        // Closing would do this too, but would not say if it failed.
        records.connection().execute("PRAGMA wal_checkpoint(TRUNCATE)");
    }
    copy.put_in_place();
    return copied;
}

}  // namespace lcmqa::db
