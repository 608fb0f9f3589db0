#pragma once

#include "db/records.hpp"
#include "recipes/module.hpp"

namespace lcmqa::station {

/// Whether something that is open about it keeps a lot from being decided.
bool awaits_decision(const db::Unit& unit);

/// A mark that is whole, or a dot that lies on the panel. Sizes are put in order. Throws InputError.
inspection::Defect checked_mark(inspection::Defect defect, const recipes::Panel& panel);
/// The same, and on the module's glass.
inspection::Defect checked_mark(const inspection::Defect& defect, const recipes::Module& module);

}  // namespace lcmqa::station
