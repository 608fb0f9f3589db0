#pragma once

#include "app/station/lots/lots.hpp"
#include "db/database.hpp"
#include "db/runs.hpp"
#include "tests/support/scratch_folder.hpp"

#include <string>

namespace lcmqa::testing {

/// A lot of Powertip's PE12832LRF in a new database, to which made-up results are added.
struct StoredLot {
    explicit StoredLot(long long size, const std::string& lot_name = "L-1", const std::string& supplier = {});

    /// A finished test with this supply current, whose limit is 0.5 mA, and these spots, judged by the lot's recipe.
    db::Run run(const std::string& serial, double current_ma = 0.25,
                const std::vector<inspection::DefectSize>& spots = {}) const;
    void add(const db::Run& made, const std::string& picture = {}) { db::add_run(database, name, made, {picture}); }

    ScratchFolder folder;
    std::string name;
    std::string file = folder.file("station.db");
    db::Database database{file, db::Database::IfMissing::create};
    bool simulated = true;
};

/// What a shell command prints. It must succeed.
std::string output_of(const std::string& command);

}  // namespace lcmqa::testing
