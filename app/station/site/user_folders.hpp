#pragma once

#include <filesystem>

// Where one user's files lie, by the XDG base directories. No folder is made here.
namespace lcmqa::station {

/// The simulated bench has its own.
std::filesystem::path default_database(bool simulated);
std::filesystem::path settings_file();
std::filesystem::path log_file();

}  // namespace lcmqa::station
