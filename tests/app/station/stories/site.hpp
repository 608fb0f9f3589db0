#pragma once

#include "db/plant/postgres.hpp"
#include "tests/db/private_plant.hpp"

namespace lcmqa::testing::stories {

/// What one story after another uses: a plant, the benches' link to it, and a place for their files.
class Site {
public:
    Site();

    /// In memory, where the system has such a place.
    const std::filesystem::path& folder() const { return folder_.path(); }
    /// Makes a bench's database with nothing in it.
    void copy_empty_records(const std::filesystem::path& to) const;

    /// It leads through a link that can be cut.
    std::string address() const;
    void cut_link() const;
    void mend_link() const;

    /// Also replaces its backup with an empty one.
    void empty_plant();
    void back_up_plant();
    /// Every table becomes as it was at the backup.
    void restore_plant();
    /// The first column of each row.
    std::vector<std::string> ask(const std::string& sql);

private:
    /// In `sql`, {0} stands for the table's name.
    void for_each_table(const std::string& sql);

    ScratchFolder folder_;
    PrivatePlant server_;
    db::Postgres plant_;
    std::vector<std::string> tables_;
    int uses_ = 0;
};

}  // namespace lcmqa::testing::stories
