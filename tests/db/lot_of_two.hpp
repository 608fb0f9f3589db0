#pragma once

#include "db/lots.hpp"
#include "db/runs.hpp"
#include "tests/support/acting.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/testing.hpp"

namespace lcmqa::testing::small_lot {

using namespace db;
using inspection::Decision;
using inspection::Verdict;
using recipes::DefectClass;

inline const Signature inspector{"badge 17", text::from_iso("2026-03-01T08:30:00.250Z").value()};

inline Lot lot_of_two(const std::string& name = "L1") {
    return {.name = name,
            .supplier = "供应商",
            .module = "M",
            .size = 2,
            .recipe = {{"m.toml", "module text"}, {"s.toml", "standard text"}, "standard"},
            .plans = {{.counts = inspection::PlanClass::major, .plan = {{}, 2, 0, 1}}},
            .opened = inspector};
}

inline Run run_of(const std::string& serial, Verdict verdict) {
    using enum inspection::StepOutcome;
    const inspection::StepResult step{as_is("Current"),
                                      std::array{pass, review, fail, error}.at(static_cast<std::size_t>(verdict)),
                                      verdict == Verdict::fail ? DefectClass::major : DefectClass::none};
    return {.serial = serial, .bench = {"sim", true}, .result = inspection::conclude({step}, {}, {})};
}

struct OpenLot {
    OpenLot() { db::open_lot(database, lot_of_two()); }

    void add(const std::string& serial, Verdict verdict) { db::add_run(database, "L1", run_of(serial, verdict), {}); }
    void rule(RulingKind kind, DefectClass defect_class, const std::string& reason = "measured with a loupe") {
        station::Station station = station_of(database);
        if (kind == RulingKind::override)
            station.override_verdict(station::Actor(inspector.name), "L1", "A", defect_class, reason);
        else
            station.settle(station::Actor(inspector.name), "L1", "A", defect_class, reason);
    }
    LotRecord record() const { return db::lot_record(database, "L1"); }

    ScratchFolder folder;
    std::string file = folder.file("station.db");
    Database database{file, Database::IfMissing::create};
};

}  // namespace lcmqa::testing::small_lot
