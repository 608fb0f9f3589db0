#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

Command inspect_command();

}  // namespace lcmqa::cli
