#pragma once

#include "db/records.hpp"
#include "db/sqlite/storage_error.hpp"

#include <filesystem>
#include <functional>
#include <memory>

namespace lcmqa::db {

class Connection;

/// One station's records. They are only ever added to, each change in one transaction that is on disk when its call
/// returns. A wrong file, name or request is an InputError. Each thread opens the file for itself.
/// Each subject's header, such as lots.hpp, has the functions that read and write it.
/// Who may write what is not decided here, but in station::Station.
class Database {
public:
    enum class IfMissing { refuse, create };

    explicit Database(const std::filesystem::path& file, IfMissing if_missing = IfMissing::refuse);
    /// For the audit and for copying: the file is left as it is, even in an older format, which only those can read.
    struct ReadOnly {};
    Database(const std::filesystem::path& file, ReadOnly);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    /// Nobody else writes between what `work` reads and what it writes, and its writes stand or fall together.
    void atomically(const std::function<void()>& work);

    const std::filesystem::path& file() const { return file_; }
    /// For the other files of db/.
    const Connection& connection() const { return *connection_; }

private:
    std::filesystem::path file_;
    std::unique_ptr<Connection> connection_;
};

}  // namespace lcmqa::db
