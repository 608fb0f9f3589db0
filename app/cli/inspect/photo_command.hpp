#pragma once

#include "app/cli/command.hpp"
#include "app/station/test_unit.hpp"

namespace lcmqa::cli {

Command photo_command();

/// A photograph with the region that `--roi` or `--corners` gives, and `--width-mm`.
station::PhotoRequest chosen_region(const Arguments& arguments, const std::string& file);

}  // namespace lcmqa::cli
