#pragma once

#include "text/utc_time.hpp"

#include <optional>
#include <span>
#include <string>
#include <vector>

// The order of a lot's tests decides which are in its sample. A test comes after all that its bench knew when it was
// stored, whatever any clock said. Tests of benches that were out of touch go by their times.

namespace lcmqa::db {

struct TestLink {
    std::string uid;
    /// The uids of the latest tests that its bench knew, with spaces between them. In record format 1 there are none,
    /// and each test follows the one before it.
    std::optional<std::string> follows;
    text::UtcTime finished;
};

/// What a new test follows. `tests` are all of one lot, sorted by uid.
std::string latest_of(std::span<const TestLink> tests);

/// Positions in `tests`, which are as above.
std::vector<std::size_t> order_tested(std::span<const TestLink> tests, text::UtcTime now = text::utc_now());

}  // namespace lcmqa::db
