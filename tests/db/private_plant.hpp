#pragma once

#include "tests/support/scratch_folder.hpp"

#include <sys/types.h>

#include <vector>

namespace lcmqa::testing {

/// A PostgreSQL server of the test's own, which listens only on a socket in a scratch folder. Under root it runs as
/// `nobody`, since PostgreSQL refuses root. The role `tester` needs no password, and any other does.
class PrivatePlant {
public:
    PrivatePlant();
    ~PrivatePlant();
    PrivatePlant(const PrivatePlant&) = delete;
    PrivatePlant& operator=(const PrivatePlant&) = delete;

    /// Returns once it takes connections.
    void start();
    /// Every server process ends at once, without saving anything. The next start recovers from the log.
    void crash();

    const std::filesystem::path& socket_folder() const { return folder_.path(); }
    std::string address(const std::string& database, const std::string& role = "tester") const;
    /// Returns its address.
    std::string new_database();
    /// A line for each row, with " | " between the columns, which must be text.
    static std::string answer(const std::string& address, const std::string& sql);

private:
    pid_t spawn(std::vector<std::string> words) const;

    ScratchFolder folder_;
    uid_t user_;
    gid_t group_;
    pid_t server_ = 0;
    int databases_ = 0;
};

}  // namespace lcmqa::testing
