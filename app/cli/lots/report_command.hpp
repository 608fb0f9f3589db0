#pragma once

#include "app/cli/command.hpp"

namespace lcmqa::cli {

Command report_command();
Command claim_command();

}  // namespace lcmqa::cli
