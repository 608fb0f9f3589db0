#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

/// `photo`.
std::vector<Command> picture_commands();

}  // namespace lcmqa::cli
