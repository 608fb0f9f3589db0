#pragma once

#include "reports/model.hpp"

namespace lcmqa::reports {

/// What a lot's decision alone would hide: holds, units that never completed, steps passed without a measurement,
/// retests that differ, and records that came too late. Only what applies is there, and long lists are cut short.
std::vector<Fact> notices_of(const db::LotRecord& record);

/// What a closed lot's decision did not take in, a line each.
std::vector<Message> after_closing_in_words(const db::LotRecord& record);

}  // namespace lcmqa::reports
