#include "tests/reports/stored_lot.hpp"

#include "db/lots.hpp"
#include "inspection/rules/judge.hpp"
#include "inspection/rules/judge_measurement.hpp"
#include "recipes/read_module.hpp"
#include "tests/support/acting.hpp"

#include <cstdio>

namespace lcmqa::testing {

StoredLot::StoredLot(long long size, const std::string& lot_name, const std::string& supplier) : name(lot_name) {
    station_of(database).open_lot(station::Actor("QA 1"),
                                  {.name = name, .recipe = "PE12832LRF", .size = size, .supplier = supplier});
}

db::Run StoredLot::run(const std::string& serial, double current_ma,
                       const std::vector<inspection::DefectSize>& spots) const {
    const recipes::Module module = recipes::read_module(db::lot_named(database, name).recipe);
    std::vector<inspection::Defect> defects;
    defects.reserve(spots.size());
    for (const inspection::DefectSize& size : spots)
        defects.push_back(
            {.centre = recipes::PointMm{3.5 + 4.0 * static_cast<double>(defects.size()), 2.5}, .size = size});
    const inspection::StepResult current = inspection::judge_measurement(
        {find_named(module.plan.steps, "Supply current")->heading.name, {as_is("1.4")}, recipes::DefectClass::major},
        {.value = current_ma, .unit = recipes::Unit::milliampere, .limits = {.max = 0.5}});
    const text::UtcTime noon = text::from_iso("2026-03-01T12:00:00.000Z").value();
    return {.serial = serial,
            .operator_name = "Operator 7",
            .bench = {simulated ? "simulated" : "Bench 2", simulated},
            .software_version = "0.1.0",
            .started = noon,
            .finished = noon,
            .result =
                inspection::conclude({current}, defects, inspection::judge(defects, module.panel, module.standard))};
}

std::string output_of(const std::string& command) {
    std::FILE* pipe = popen(command.c_str(), "r");
    std::string output;
    for (int c = pipe ? std::fgetc(pipe) : EOF; c != EOF; c = std::fgetc(pipe))
        output += static_cast<char>(c);
    if (!pipe || pclose(pipe) != 0)
        throw std::runtime_error("This failed: " + command);
    return output;
}

}  // namespace lcmqa::testing
