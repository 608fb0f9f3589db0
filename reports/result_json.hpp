#pragma once

#include "inspection/unit_result.hpp"
#include "recipes/words/requirements.hpp"

#include <nlohmann/json_fwd.hpp>

// A unit's result as programs read it. Fields may be added here, but never renamed or removed.

namespace lcmqa::reports {

using Json = nlohmann::ordered_json;

Json to_json(const inspection::Defect& defect);
Json to_json(const inspection::StepResult& step);
Json to_json(const inspection::Breach& breach);
Json to_json(const recipes::Requirement& requirement);

/// `verdict`, `class`, `reasons`, `steps`, `defects`, `broken_rules`, `open_classes` and `station_failed`.
Json to_json(const inspection::UnitResult& result);

}  // namespace lcmqa::reports
