#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

Command demo_command();

}  // namespace lcmqa::cli
