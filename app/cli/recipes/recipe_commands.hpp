#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

std::vector<Command> recipe_commands();

}  // namespace lcmqa::cli
