#pragma once

#include "app/cli/command.hpp"
#include "db/records.hpp"

namespace lcmqa::cli {

/// A gauge study or a reliability study.
Answer study_answer(const db::LotRecord& record);

std::vector<Command> study_commands();

}  // namespace lcmqa::cli
