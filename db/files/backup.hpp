#pragma once

#include "db/trail/audit.hpp"
#include "text/warnings.hpp"

// Neither `back_up` nor `restore` overwrites a file. Each leaves its whole result or nothing, and throws InputError.

namespace lcmqa::db {

struct Copied {
    Seal seal;
    int captures = 0;
    /// Kept captures that the copy does not have whole.
    int captures_left_out = 0;
    /// The damage that was found, a sentence or two for each.
    text::Warnings warnings;
    /// False if more than pictures were changed, so that `restore` will refuse it. The first warning says so.
    bool is_restorable = true;
};

/// The records as of one moment, while others go on writing. The copy is one plain file, which may lie on a network
/// share; its captures go into a folder beside it. It is verified. What is damaged is copied as it is, and named.
Copied back_up(const Database& database, const std::filesystem::path& out, bool with_captures = true,
               const std::stop_token& stop = {});

/// Makes a new database from a backup whose audit trail holds, pictures apart. The backup is not changed.
/// A capture that is damaged or missing is entered as removed.
Copied restore(const std::filesystem::path& backup, const std::filesystem::path& database,
               const std::stop_token& stop = {});

/// A hidden folder beside `target`, in which a file or a folder is made before it takes that name. Its owner holds a
/// lock in it, which ends with the process. The next Staging there removes those whose lock is free.
class Staging {
public:
    explicit Staging(const std::filesystem::path& target);
    ~Staging();
    Staging(const Staging&) = delete;
    Staging& operator=(const Staging&) = delete;

    /// Nothing is there yet. Names that start with it are cleared away too.
    std::filesystem::path path() const;
    /// Makes `path` a file with these bytes.
    void write(std::string_view bytes) const;
    /// Replaces a file that is there.
    void put_in_place() const;

    static void clear_abandoned(const std::filesystem::path& parent);

private:
    [[noreturn]] void fail(int cause) const;

    std::filesystem::path target_;
    std::filesystem::path folder_;
    int lock_ = -1;
};

}  // namespace lcmqa::db
