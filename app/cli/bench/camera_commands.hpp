#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

/// `calibrate` and `simulate`.
std::vector<Command> camera_commands();

}  // namespace lcmqa::cli
