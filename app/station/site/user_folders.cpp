#include "app/station/site/user_folders.hpp"

#include <pwd.h>
#include <unistd.h>

#include <cstdlib>

namespace lcmqa::station {
namespace {

std::filesystem::path xdg_folder(const char* variable, const char* in_home) {
    // The specification has a relative path ignored.
    if (const char* given = std::getenv(variable); given && given[0] == '/')
        return std::filesystem::path(given) / "lcmqa";
    const char* home = std::getenv("HOME");
    const passwd* user = home && *home ? nullptr : getpwuid(getuid());
    return std::filesystem::path(user ? user->pw_dir : home ? home : "/") / in_home / "lcmqa";
}

}  // namespace

std::filesystem::path default_database(bool simulated) {
    return xdg_folder("XDG_DATA_HOME", ".local/share") / (simulated ? "simulated.db" : "station.db");
}

std::filesystem::path settings_file() {
    return xdg_folder("XDG_CONFIG_HOME", ".config") / "station.ini";
}

std::filesystem::path log_file() {
    return xdg_folder("XDG_STATE_HOME", ".local/state") / "station.log";
}

}  // namespace lcmqa::station
