#pragma once

#include "inspection/step_result.hpp"

#include <filesystem>

namespace lcmqa::station {

/// Looks at the installation, the records and the bench, a step for each. What is wrong is an `error` that says what to
/// do. It powers nothing, and creates no database. `bench` is "sim", a bench file, or empty for none.
std::vector<inspection::StepResult> diagnose(const std::filesystem::path& database, const std::string& bench);

}  // namespace lcmqa::station
