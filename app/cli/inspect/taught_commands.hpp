#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

/// `taught list`, `release`, `withdraw`, `offer` and `export`.
std::vector<Command> taught_commands();

}  // namespace lcmqa::cli
