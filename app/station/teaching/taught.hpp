#pragma once

#include "db/records.hpp"
#include "recipes/module.hpp"
#include "text/warnings.hpp"

#include <filesystem>
#include <memory>

// Which taught reference an inspection uses, and what is said of that.

namespace lcmqa::db {
class Database;
struct Teaching;
}  // namespace lcmqa::db

namespace lcmqa::inspection {
struct Reference;
}

namespace lcmqa::station {

/// Both are empty where nothing is taught.
struct TaughtReference {
    std::shared_ptr<const inspection::Reference> reference;
    std::optional<db::TaughtIdentity> identity;
};

/// Throws InputError, as the next does, for one that cannot be read or is for another panel.
TaughtReference read_taught(const std::filesystem::path& file, const recipes::Module& module);
TaughtReference read_taught(const db::Database& database, const db::Teaching& teaching, const recipes::Module& module);

/// The released one. If it cannot be used, `warnings` says why, and the test goes on without it.
TaughtReference taught_in_force(const db::Database& database, const std::string& bench, const recipes::Module& module,
                                text::Warnings& warnings);

db::VisionUse vision_use(const recipes::Module& module, const TaughtReference& taught, std::vector<Message> drift);

/// How the bench has drifted, and what to do. Empty if it has not.
Message drift_in_words(const std::optional<db::VisionUse>& vision);

}  // namespace lcmqa::station
