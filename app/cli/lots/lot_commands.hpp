#pragma once

#include "app/cli/command.hpp"
#include "db/records.hpp"

namespace lcmqa::cli {

/// The lot, its plans, its units and its decision.
Answer answer_for(const db::LotRecord& record);

std::vector<Command> lot_commands();

}  // namespace lcmqa::cli
