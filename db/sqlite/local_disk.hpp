#pragma once

#include <filesystem>

namespace lcmqa::db {

/// The write-ahead log needs memory that all users of a file share, which a network share cannot give.
/// Throws InputError if `mount_table` shows the file to lie on one.
void require_local_disk(const std::filesystem::path& file,
                        const std::filesystem::path& mount_table = "/proc/self/mounts");

/// Throws InputError if the file's disk could not be relied on to take one more run.
void require_free_space(const std::filesystem::path& file, std::uintmax_t least_bytes = 200'000'000);

}  // namespace lcmqa::db
