#pragma once

#include "text/message.hpp"

#include <utility>
#include <vector>

namespace lcmqa::text {

/// What was passed over or is doubted in the user's input: one or two whole sentences each.
using Warnings = std::vector<Message>;

/// For a reader whose caller may not want them.
inline void warn(Warnings* warnings, Message sentence) {
    if (warnings)
        warnings->push_back(std::move(sentence));
}

/// For one kind of warning that each row of a file may earn: the first ten, and a count of the rest.
inline void warn_of_many(Warnings* warnings, const Warnings& many) {
    constexpr std::size_t most_shown = 10;
    for (std::size_t i = 0; i < many.size() && i < most_shown; ++i)
        warn(warnings, many[i]);
    if (many.size() > most_shown)
        warn(warnings,
             say("warnings.not_shown", "Warnings of this kind that are not shown: {}.", many.size() - most_shown));
}

}  // namespace lcmqa::text
