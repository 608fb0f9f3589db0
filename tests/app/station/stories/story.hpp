#pragma once

#include "tests/app/station/stories/site.hpp"

#include <map>

namespace lcmqa::testing::stories {

/// How often each thing has happened, by its name.
using Counts = std::map<std::string, long long>;

/// Makes up the story of one lot, plays it on the real station, and checks it after every event. A seed always gives
/// the same story. Returns nothing if all held, or else the story up to the fault, and the fault.
std::optional<std::string> fault_in_story(unsigned seed, Site& site, Counts& counts);

}  // namespace lcmqa::testing::stories
