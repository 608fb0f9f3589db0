#pragma once

#include <span>
#include <string_view>

namespace lcmqa::db {

class Connection;

/// Migration N takes a database from version N - 1 to N. A released one is never edited: add the next.
std::span<const std::string_view> migrations();

/// Gives SQL the functions name_key, which is text::identity_of, and id_from_name. `migrate` calls it.
void define_name_keys(const Connection& connection);

/// Refuses what `migrate` would, and changes nothing.
void require_known_format(const Connection& connection);

/// Brings the file up to date in one transaction, and turns on the write-ahead log with full sync.
/// Another program's file, or one from a newer version, is refused untouched. So is an empty one, unless `may_create`.
void migrate(const Connection& connection, std::span<const std::string_view> steps, bool may_create);

}  // namespace lcmqa::db
