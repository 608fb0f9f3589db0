#pragma once

#include "db/database.hpp"

#include <functional>
#include <map>

// Whole captures are too large for the database. They lie in folders beside it, and it holds their digests.

namespace lcmqa::db {

std::filesystem::path captures_folder(const std::filesystem::path& database);
std::filesystem::path capture_folder(const std::filesystem::path& database, RunId run);

/// By file name.
using FileDigests = std::map<std::string, std::string>;

/// What a file manager leaves in a folder, such as Thumbs.db.
bool is_litter(const std::filesystem::path& name);

/// Nothing if it is no file, or cannot be read.
std::optional<std::string> read_capture_file(const std::filesystem::path& file);

/// The names of the sealed files that are missing or changed.
std::vector<std::string> damaged_files(const std::filesystem::path& folder, const FileDigests& sealed);
/// The names of those that were never sealed.
std::vector<std::filesystem::path> stray_files(const std::filesystem::path& folder, const FileDigests& sealed);
Message describe_damage(const std::filesystem::path& database, RunId run, const std::vector<std::string>& damaged);

/// Enters the files in the run's folder, as they are now, in the audit trail. Litter is left out.
void seal_capture(Database& database, RunId run);

/// `write` fills a new folder, which becomes the run's and is sealed only when it is whole.
void add_capture(Database& database, RunId run, const std::function<void(const std::filesystem::path&)>& write);

/// Removes what killed programs left among the captures, and nothing that is in use or is a user's.
void clear_unfinished_captures(const Database& database);

bool was_removed(const Connection& connection, RunId run);

/// Enters the removal first, so that a capture that is gone without one is known to have been taken away.
void remove_capture(Database& database, RunId run, const std::string& reason);

/// Those that were sealed and not removed.
std::map<RunId, FileDigests> sealed_captures(const Connection& connection);

}  // namespace lcmqa::db
