#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

Command run_command();

/// `bench list`, `bench check` and `bench show`.
std::vector<Command> bench_commands();

}  // namespace lcmqa::cli
