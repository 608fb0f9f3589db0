#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

Command judge_command();

}  // namespace lcmqa::cli
