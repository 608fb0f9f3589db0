#pragma once

#include "text/message.hpp"

namespace lcmqa::recipes {

/// Where the vendor's specification says so.
struct Citation {
    Message clause;
    /// What was assumed and why, where the vendor's text does not give the value. Otherwise empty.
    Message assumed;

    bool is_assumed() const { return !assumed.empty(); }
    bool operator==(const Citation&) const = default;
};

/// "clause 1.4", or "clause 1.4, assumed".
inline Message describe(const Citation& citation) {
    return citation.is_assumed() ? say("citation.assumed", "clause {}, assumed", citation.clause)
                                 : say("citation.clause", "clause {}", citation.clause);
}

}  // namespace lcmqa::recipes
