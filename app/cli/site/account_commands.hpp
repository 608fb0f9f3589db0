#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

std::vector<Command> account_commands();

}  // namespace lcmqa::cli
