#pragma once

#include <string>
#include <utility>
#include <vector>

namespace lcmqa::text {

/// What was passed over or is doubted in the user's input: one or two whole sentences each.
using Warnings = std::vector<std::string>;

/// For a reader whose caller may not want them.
inline void warn(Warnings* warnings, std::string sentence) {
    if (warnings)
        warnings->push_back(std::move(sentence));
}

}  // namespace lcmqa::text
