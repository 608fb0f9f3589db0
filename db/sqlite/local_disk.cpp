#include "db/sqlite/local_disk.hpp"

#include "text/input_error.hpp"

#include <fmt/core.h>
#include <mntent.h>

#include <algorithm>
#include <array>
#include <memory>

namespace lcmqa::db {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::string_view, 13> network_types{
    "nfs",       "nfs4",       "cifs",           "smb3",        "smbfs",           "afs",          "ceph",
    "glusterfs", "fuse.sshfs", "fuse.glusterfs", "fuse.rclone", "fuse.gvfsd-fuse", "fuse.smbnetfs"};

/// That of the innermost mount that holds the file; empty if the table cannot be read.
std::string filesystem_type(const fs::path& file, const fs::path& mount_table) {
    const std::unique_ptr<FILE, int (*)(FILE*)> table(setmntent(mount_table.c_str(), "re"), endmntent);
    std::string type;
    std::size_t longest = 0;
    mntent mount{};
    std::array<char, 8192> line{};
    while (table && getmntent_r(table.get(), &mount, line.data(), line.size())) {
        const fs::path folder(mount.mnt_dir);
        const bool holds_file =
            std::mismatch(folder.begin(), folder.end(), file.begin(), file.end()).first == folder.end();
        if (holds_file && folder.native().size() >= longest) {
            longest = folder.native().size();
            type = mount.mnt_type;
        }
    }
    return type;
}

}  // namespace

void require_local_disk(const fs::path& file, const fs::path& mount_table) {
    std::error_code unreachable;  // opening the file will say why
    const std::string type = filesystem_type(fs::weakly_canonical(fs::absolute(file), unreachable), mount_table);
    if (std::ranges::count(network_types, type) > 0)
        throw text::InputError(say("database.on_share",
                                   "{}: lies on a network share ({}), where the records would be corrupted. "
                                   "Keep the database on this computer's own disk, and share its reports.",
                                   file.string(), type));
}

void require_free_space(const std::filesystem::path& file, std::uintmax_t least_bytes) {
    std::error_code unknown;
    if (const std::uintmax_t free = std::filesystem::space(file, unknown).available; !unknown && free < least_bytes)
        throw text::InputError(say("database.disk_full",
                                   "{}: its disk has only {} MB free, and a test needs {}. Make room, then test again.",
                                   file.string(), free / 1'000'000, least_bytes / 1'000'000));
}

}  // namespace lcmqa::db
