#include "tests/app/station/stories/site.hpp"

#include "db/database.hpp"
#include "db/plant/plant_tables.hpp"

#include <fmt/core.h>

namespace lcmqa::testing::stories {
namespace {

/// A container's is often too small for a test, which wants room for its pictures.
std::filesystem::path fastest_folder() {
    constexpr std::uintmax_t enough_bytes = 2'000'000'000;
    std::error_code absent;
    const std::uintmax_t free = std::filesystem::space("/dev/shm", absent).available;
    return !absent && free > enough_bytes ? "/dev/shm" : "/tmp";
}

}  // namespace

Site::Site() : folder_(fastest_folder()), plant_(server_.address("postgres"), {}) {
    const db::Database empty(folder_.file("empty.db"), db::Database::IfMissing::create);
    prepare_plant(plant_);
    tables_ = ask("SELECT tablename::text FROM pg_tables WHERE schemaname = 'lcmqa_store' AND tablename <> 'format'");
    // The planner has no statistics, and would compile the views' queries as if the tables were large.
    plant_.execute("SET jit = off; CREATE SCHEMA backup");
    for_each_table("CREATE TABLE backup.{0} (LIKE lcmqa_store.{0})");
    mend_link();
}

void Site::copy_empty_records(const std::filesystem::path& to) const {
    std::filesystem::copy_file(folder_.file("empty.db"), to);
}

std::string Site::address() const {
    return fmt::format("host={} dbname=postgres user=tester", folder_.file("link"));
}

void Site::cut_link() const {
    std::filesystem::remove(folder_.file("link"));
}

void Site::mend_link() const {
    if (!std::filesystem::exists(folder_.file("link")))
        std::filesystem::create_directory_symlink(server_.socket_folder(), folder_.file("link"));
}

void Site::empty_plant() {
    constexpr int uses_between_sweeps = 50;
    for_each_table(++uses_ % uses_between_sweeps == 0 ? "TRUNCATE lcmqa_store.{0}, backup.{0}"
                                                      : "DELETE FROM lcmqa_store.{0}; DELETE FROM backup.{0}");
}

void Site::back_up_plant() {
    for_each_table("DELETE FROM backup.{0}; INSERT INTO backup.{0} TABLE lcmqa_store.{0}");
}

void Site::restore_plant() {
    for_each_table("DELETE FROM lcmqa_store.{0}; INSERT INTO lcmqa_store.{0} TABLE backup.{0}");
}

std::vector<std::string> Site::ask(const std::string& sql) {
    std::vector<std::string> answers;
    for (const std::vector<std::string>& row : plant_.query(sql))
        answers.push_back(row.at(0));
    return answers;
}

void Site::for_each_table(const std::string& sql) {
    std::string statements;
    for (const std::string& table : tables_)
        statements += fmt::format(fmt::runtime(sql), table) + ";";
    plant_.execute(statements);
}

}  // namespace lcmqa::testing::stories
