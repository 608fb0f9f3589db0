#pragma once

#include "db/records.hpp"
#include "reports/result_json.hpp"

// Lots and runs as programs read them. Fields may be added here, but never renamed or removed.

namespace lcmqa::reports {

/// `by`, `at` and `signed_in`.
Json signature_json(const db::Signature& signature);

Json to_json(const inspection::Plan& plan);
Json to_json(const db::Ruling& ruling);
Json to_json(const db::Disposition& disposition);
Json to_json(const db::ReferenceCheck& check);
Json to_json(const db::Attachment& attachment);
/// `final_verdict` and `final_class`: the unit's, after every test and ruling. Null for a test that does not count.
Json final_verdict_json(const std::optional<inspection::Facts>& unit);

/// The run's result, with who made it, where and when.
Json to_json(const db::Run& run);

/// The lot, its decision, its plans and its units, without their runs.
Json to_json(const db::LotRecord& record);

}  // namespace lcmqa::reports
