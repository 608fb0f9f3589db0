#pragma once

#include "app/station/operator.hpp"
#include "db/database.hpp"
#include "fixtures/sim/fault.hpp"
#include "fixtures/sim/look.hpp"
#include "recipes/module.hpp"
#include "text/warnings.hpp"

#include <stop_token>
#include <string>

namespace lcmqa::station {

/// One ordinary photograph of the unit.
struct PhotoRequest {
    std::filesystem::path file;
    /// What stands for the viewing area, in pixels: x, y, width and height.
    std::array<double, 4> region{};
    double width_mm = 0;
    /// Or the viewing area's corners, which correct the perspective: x and y of each, clockwise from its top left.
    std::optional<std::array<double, 8>> corners;
};

struct UnitRequest {
    std::string lot;
    std::string serial;

    /// "sim", or a bench file.
    std::string bench = "sim";
    fixtures::SimFault sim_fault = fixtures::SimFault::none;
    fixtures::SimLook sim_look = fixtures::default_sim_look;
    bool with_checklist = true;
    /// Also asks for the values that only a qualification measures.
    bool with_qualification = false;
    /// How the module's adapter board is strapped, if not as the bench file or the recipe has it.
    std::optional<recipes::BusKind> bus;
    /// A VCD file to write the bus to, or empty.
    std::string trace;
    /// In a reliability study, and only there.
    std::optional<db::Stage> stage;
    /// A bench file whose reference samples the simulated bench asks for, since it has no file of its own. Or empty.
    std::string sim_references;
    /// Its marks are judged as part of the picture's step.
    std::optional<PhotoRequest> photo;
    /// A stored capture's folder, which gives that whole step. Or empty.
    std::filesystem::path capture;
};

struct Tested {
    db::Run run;
    /// The lot, with this test in it.
    db::LotRecord record;
    text::Warnings warnings;
};

}  // namespace lcmqa::station
