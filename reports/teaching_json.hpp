#pragma once

#include "db/teachings.hpp"
#include "reports/result_json.hpp"

// Taught references, and how a capture was inspected, as programs read them.

namespace lcmqa::reports {

Json to_json(const db::TaughtIdentity& identity);
/// `version`, `settings`, `reference`, `reference_used` and `drift`. Null if no capture was inspected.
Json to_json(const std::optional<db::VisionUse>& vision);
Json to_json(const db::Teaching& teaching);

}  // namespace lcmqa::reports
