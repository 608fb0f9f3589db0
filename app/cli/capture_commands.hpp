#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

/// `inspect` and `teach`.
std::vector<Command> capture_commands();

}  // namespace lcmqa::cli
