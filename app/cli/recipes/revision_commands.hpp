#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

/// `recipe save`, `history`, `release` and `export`, and `rejudge`.
std::vector<Command> revision_commands();

}  // namespace lcmqa::cli
