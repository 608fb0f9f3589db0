#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

std::vector<Command> record_commands();

}  // namespace lcmqa::cli
