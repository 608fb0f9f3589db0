#pragma once

#include "db/database.hpp"

namespace lcmqa::db {

/// A recipe as someone saved it. New lots take the one that was released last.
struct Revision {
    std::string module;
    /// From 1, for each module. It is given when the revision is stored.
    int number = 0;
    recipes::RecipeText recipe;
    std::string reason;
    /// Against the recipe that it was made from, a line for each change.
    Message difference;
    Signature saved;
    std::optional<Signature> released;
};

/// Returns its number.
int add_revision(Database& database, const Revision& revision);
void release_revision(Database& database, const std::string& module, int number, const Signature& by);
/// Of one module, or of all. The newest first.
std::vector<Revision> revisions(const Database& database, const std::string& module = {});
std::optional<Revision> released_revision(const Database& database, const std::string& module);

}  // namespace lcmqa::db
