#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

std::vector<Command> attachment_commands();

}  // namespace lcmqa::cli
