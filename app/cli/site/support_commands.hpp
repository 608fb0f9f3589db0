#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

/// `doctor`, and the manual page and the shell's completion.
std::vector<Command> support_commands();

}  // namespace lcmqa::cli
