#pragma once

#include "app/station/lots/lots.hpp"

namespace lcmqa::testing {

/// A test of a usual size, with 20 steps. A minor failure has a spot, and a major one too much current.
db::Run made_up_run(const std::string& serial, recipes::DefectClass defect_class = recipes::DefectClass::none);

/// With bytes in place of pictures.
db::Evidence made_up_evidence(std::size_t picture_bytes = 2000);

/// Of Powertip's PE12832LRF, unless the request says otherwise.
db::Lot open_made_up_lot(db::Database& database, station::LotRequest request);

/// Opens a lot of 1728 whose first units have major defects, until that rejects it, and closes it.
void reject_for_major(db::Database& database, const std::string& name, station::LotRequest request = {});

/// The first column of the first row.
std::string sql_answer(const std::string& file, const std::string& sql);

/// What someone with the file and an SQLite shell can do.
void tamper_with(const std::string& file, const std::string& sql);

}  // namespace lcmqa::testing
