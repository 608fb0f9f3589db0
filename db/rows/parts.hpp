#pragma once

#include "db/sqlite/sqlite.hpp"

namespace lcmqa::db {

/// A member of something that may be absent.
template <typename Whole, typename Part>
std::optional<Part> part_of(const std::optional<Whole>& whole, Part Whole::*member) {
    return whole ? std::optional((*whole).*member) : std::nullopt;
}

/// The reverse: the columns of these members, which are there if the first is.
template <typename Whole, typename First, typename... Rest>
std::optional<Whole> read_parts(Statement& row, First Whole::*first, Rest Whole::*... rest) {
    const auto first_value = row.next<std::optional<First>>();
    Whole whole;
    ((whole.*rest = row.next<std::optional<Rest>>().value_or(Rest{})), ...);
    whole.*first = first_value.value_or(First{});
    return first_value ? std::optional(whole) : std::nullopt;
}

}  // namespace lcmqa::db
