#pragma once

#include "db/database.hpp"
#include "inspection/sampling/switching.hpp"

namespace lcmqa::db {

/// The oldest first. Resubmitted and screened lots are left out, and so is a class that was not decided.
std::vector<inspection::SwitchingEvent> switching_history(const Database& database, const std::string& supplier,
                                                          const std::string& module, inspection::PlanClass counts);
void add_switching_act(Database& database, const std::string& supplier, const std::string& module,
                       inspection::PlanClass counts, inspection::SwitchingAct act, const std::string& reason,
                       const Signature& by);

}  // namespace lcmqa::db
