#pragma once

#include "db/database.hpp"
#include "db/revisions.hpp"
#include "recipes/module.hpp"
#include "text/warnings.hpp"

#include <stop_token>

// Edited recipes live in the database as revisions, so a shipped one is never overwritten.
// Each function throws InputError.

namespace lcmqa::station {

struct RecipeInForce {
    recipes::Module module;
    /// 0 for a shipped recipe or a file.
    int revision = 0;
};

/// What a new lot gets: the released revision, else the shipped recipe or the file. `database` may be null.
RecipeInForce recipe_in_force(const db::Database* database, const std::string& name_or_file,
                              const std::string& profile = {});

/// The shipped modules and those with a revision, sorted.
std::vector<std::string> module_names(const db::Database& database, bool released_only);

/// The newest revision, else the shipped recipe. Nothing for a module that is new.
std::optional<recipes::RecipeText> latest_recipe(const db::Database& database, const std::string& module);

db::Revision find_revision(const db::Database& database, const std::string& module, int number);

struct ChangedVerdict {
    std::string lot;
    std::string serial;
    inspection::UnitResult before;
    inspection::UnitResult after;
};

struct Replay {
    int units = 0;
    std::vector<ChangedVerdict> changes;
    text::Warnings warnings;
};

/// Judges the test that counts of each stored unit of this module again, and changes no record. Each lot keeps its
/// profile if the recipe has it. Defects that people added count, and their other rulings are left aside.
/// Where the recipe has other vision settings than a test had, its kept capture is inspected again.
Replay replay(const db::Database& database, const recipes::RecipeText& recipe, const std::stop_token& stop = {});

}  // namespace lcmqa::station
