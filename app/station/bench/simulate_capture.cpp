#include "app/station/bench/simulate_capture.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/sequence/pictures/photographer.hpp"

#include <random>

namespace lcmqa::station {
namespace {

using recipes::DefectKind;

void require_fault_of_picture(fixtures::SimFault fault) {
    using enum fixtures::SimFault;
    if (fault == short_circuit || fault == backlight_open || fault == over_current || fault == usb_unplug ||
        fault == stale_frame)
        throw text::InputError(say("sim.fault_not_of_picture",
                                   "The fault {} is not one of the picture. Simulate it with `lcmqa run`.",
                                   text::quote(text::name_of(fault))));
}

fixtures::sim::Flaws with_defects(fixtures::sim::Flaws flaws, const std::vector<inspection::Defect>& defects,
                                  std::uint32_t seed) {
    constexpr std::size_t most_defects = 5000;
    constexpr double farthest_mm = 1000;
    if (defects.size() > most_defects)
        throw text::InputError(say("sim.too_many_defects", "At most {} defects can be drawn.", most_defects));
    std::mt19937 random(seed);
    for (const inspection::Defect& defect : defects) {
        if (defect.kind == DefectKind::no_display) {
            flaws.dead_controller = true;
        } else if (defect.kind == DefectKind::wrong_image) {
            flaws.shifted_columns = 4;
        } else if (is_dot(defect.kind) || defect.kind == DefectKind::missing_line) {
            flaws.blemishes.push_back(
                {.kind = defect.kind, .row = defect.row, .col = defect.col, .channel = defect.channel});
        } else if (defect.centre && defect.size &&
                   std::max({std::abs(defect.centre->x), std::abs(defect.centre->y), defect.size->length_mm}) <
                       farthest_mm) {
            flaws.blemishes.push_back({defect.kind, *defect.centre, defect.size->length_mm, defect.size->width_mm,
                                       static_cast<double>(random() % 180)});
        } else {
            throw text::InputError(say("sim.defect_needs_size",
                                       "Defect {} ({}) needs a position and both sizes, within a metre, to be drawn.",
                                       &defect - defects.data() + 1, text::in_words(defect.kind)));
        }
    }
    return flaws;
}

}  // namespace

inspection::Capture simulate_capture(const recipes::Module& module, const std::vector<inspection::Defect>& defects,
                                     std::uint32_t seed, fixtures::SimLook look, fixtures::SimFault fault) {
    require_fault_of_picture(fault);
    if (!module.backlight)
        throw text::InputError(
            say("camera.needs_backlight", "{} has no backlight, so the camera cannot see its patterns.", module.name));
    BenchChoice choice(
        {.flaws = with_defects(fixtures::sim::flaws_of(fault, module, look), defects, seed), .seed = seed}, module);
    const std::unique_ptr<fixtures::Bench> bench = choice.open();
    Operator nobody;
    PoweredModule unit(module, *bench, nobody, {});
    return Photographer(module.panel, *bench, unit, &*choice.calibration()->flat).capture();
}

}  // namespace lcmqa::station
