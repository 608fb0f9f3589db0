#pragma once

#include "reports/pdf/blocks.hpp"

namespace lcmqa::reports::pdf {

/// One unit's case: what it broke, by which limit and clause, with its marked picture and crops.
void put_unit(PageFlow& page, const LotReport& report, const db::Unit& unit);

/// Those of a unit or, with no serial, of the lot as a whole. Other files are only listed.
void put_attached_pictures(PageFlow& page, const LotReport& report, const std::string& serial);

}  // namespace lcmqa::reports::pdf
