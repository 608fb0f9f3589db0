#pragma once

#include "app/cli/command.hpp"
#include "app/station/station.hpp"

#include <functional>

namespace lcmqa::cli {

/// Runs `act` as `--operator`, who is signed in by a PIN in LCMQA_PIN or a badge in LCMQA_BADGE. Without one that is
/// right, the name is recorded as not signed in. If the act then needs a QA engineer, a terminal is asked, and it runs
/// again. No secret is an argument, since every user of the computer can read those.
Answer acting(const Arguments& arguments, station::Station& station,
              const std::function<Answer(const station::Actor&)>& act);

/// A command that acts so on the station of `--db`.
template <Answer (*act)(const Arguments&, station::Station&, const station::Actor&)>
Answer acted(const Arguments& arguments) {
    station::Station station(arguments.text("--db"));
    return acting(arguments, station, [&](const station::Actor& actor) { return act(arguments, station, actor); });
}

std::string from_environment(const char* variable);
/// Empty without a terminal.
std::string typed_unseen(const std::string& prompt);

}  // namespace lcmqa::cli
