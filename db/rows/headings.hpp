#pragma once

#include "db/sqlite/sqlite.hpp"
#include "recipes/heading.hpp"

// Steps, breaches, a ruling's points and a lot's acts each keep a heading in the same columns.

namespace lcmqa::db {

/// `key` is the heading's id, since a column named so is a row's number.
inline const std::string heading_columns = "name, name_code, clause, clause_code, assumed, assumed_code, class, key";

/// The values for those columns.
inline auto columns_of(const recipes::RuleHeading& heading) {
    return std::tuple(heading.name, heading.citation.clause, heading.citation.assumed, heading.defect_class,
                      heading.id);
}

/// A row of record format 1 has only a name, and gets the id that its recipe gives that name.
inline recipes::RuleHeading read_heading(Statement& row) {
    recipes::RuleHeading heading;
    std::optional<std::string> key;
    row.read(heading.name, heading.citation.clause, heading.citation.assumed, heading.defect_class, key);
    heading.id = key ? *std::move(key) : recipes::id_from_name(heading.name.english());
    return heading;
}

}  // namespace lcmqa::db
