#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

std::vector<Command> quality_commands();

}  // namespace lcmqa::cli
