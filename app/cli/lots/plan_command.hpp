#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

Command plan_command();

}  // namespace lcmqa::cli
