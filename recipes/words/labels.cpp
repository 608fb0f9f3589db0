#include "recipes/module.hpp"

#include <map>

// What people read for each value of the recipes' enums. The reference of keys prints them all, so none can be missing.

namespace lcmqa::recipes {

Message label_of(DefectKind kind) {
    using enum DefectKind;
    static const std::map<DefectKind, Message> labels{
        {spot, say("defect_kind.spot", "Spot")},
        {line, say("defect_kind.line", "Line")},
        {bubble, say("defect_kind.bubble", "Bubble")},
        {lit_spot, say("defect_kind.lit_spot", "Lit spot")},
        {pinhole, say("defect_kind.pinhole", "Pinhole")},
        {bite, say("defect_kind.bite", "Bite")},
        {bulge, say("defect_kind.bulge", "Bulge")},
        {bridge, say("defect_kind.bridge", "Bridge")},
        {missing_dot, say("defect_kind.missing_dot", "Missing dot")},
        {bright_dot, say("defect_kind.bright_dot", "Bright dot")},
        {dark_dot, say("defect_kind.dark_dot", "Dark dot")},
        {missing_line, say("defect_kind.missing_line", "Missing line")},
        {mura, say("defect_kind.mura", "Mura")},
        {dust, say("defect_kind.dust", "Dust")},
        {wrong_image, say("defect_kind.wrong_image", "Wrong image")},
        {no_display, say("defect_kind.no_display", "No display")},
        {unexplained, say("defect_kind.unexplained", "Unexplained mark")}};
    return labels.at(kind);
}

Message label_of(DefectClass defect_class) {
    using enum DefectClass;
    static const std::map<DefectClass, Message> labels{{none, say("defect_class.none", "none")},
                                                       {minor, say("defect_class.minor", "minor")},
                                                       {major, say("defect_class.major", "major")}};
    return labels.at(defect_class);
}

Message label_of(Pattern pattern) {
    using enum Pattern;
    static const std::map<Pattern, Message> labels{{locate, say("pattern.locate", "Border")},
                                                   {all_off, say("pattern.all_off", "All off")},
                                                   {all_on, say("pattern.all_on", "All on")},
                                                   {checker, say("pattern.checker", "Checkerboard")},
                                                   {checker_inv, say("pattern.checker_inv", "Opposite checkerboard")},
                                                   {black, say("pattern.black", "Black")},
                                                   {white, say("pattern.white", "White")},
                                                   {gray, say("pattern.gray", "Gray")},
                                                   {red, say("pattern.red", "Red")},
                                                   {green, say("pattern.green", "Green")},
                                                   {blue, say("pattern.blue", "Blue")},
                                                   {stripes, say("pattern.stripes", "Stripes")},
                                                   {colour_bars, say("pattern.colour_bars", "Colour bars")},
                                                   {unlit, say("pattern.unlit", "Off, front light")},
                                                   {side, say("pattern.side", "Off, side light")},
                                                   {dark, say("pattern.dark", "Dark frame")},
                                                   {flat, say("pattern.flat", "Flat frame")}};
    return labels.at(pattern);
}

Message label_of(PanelType type) {
    using enum PanelType;
    static const std::map<PanelType, Message> labels{{positive, say("panel_type.positive", "Monochrome, dark dots")},
                                                     {negative, say("panel_type.negative", "Monochrome, light dots")},
                                                     {tft, as_is("TFT")}};
    return labels.at(type);
}

Message label_of(PowerEvent event) {
    using enum PowerEvent;
    static const std::map<PowerEvent, Message> labels{
        {vdd_on, say("power_event.vdd_on", "VDD on")},
        {vdd_off, say("power_event.vdd_off", "VDD off")},
        {vddio_on, say("power_event.vddio_on", "VDDIO on")},
        {vddio_off, say("power_event.vddio_off", "VDDIO off")},
        {signals_on, say("power_event.signals_on", "Signals on")},
        {signals_off, say("power_event.signals_off", "Signals off")},
        {reset_low, say("power_event.reset_low", "Reset low")},
        {reset_high, say("power_event.reset_high", "Reset high")},
        {backlight_on, say("power_event.backlight_on", "Backlight on")},
        {backlight_off, say("power_event.backlight_off", "Backlight off")},
        {start, say("power_event.start", "Start the controller")},
        {sleep, say("power_event.sleep", "Put the controller to sleep")},
        {wait, say("power_event.wait", "Wait")},
        {vdd_risen, say("power_event.vdd_risen", "VDD has risen")},
        {vdd_falling, say("power_event.vdd_falling", "VDD starts to fall")},
        {vdd_fallen, say("power_event.vdd_fallen", "VDD has fallen")},
        {vddio_risen, say("power_event.vddio_risen", "VDDIO has risen")},
        {vddio_falling, say("power_event.vddio_falling", "VDDIO starts to fall")},
        {vddio_fallen, say("power_event.vddio_fallen", "VDDIO has fallen")}};
    return labels.at(event);
}

Message label_of(Corner corner) {
    using enum Corner;
    static const std::map<Corner, Message> labels{{min, say("key.minimum", "Minimum")},
                                                  {typical, say("key.typical", "Typical")},
                                                  {max, say("key.maximum", "Maximum")}};
    return labels.at(corner);
}

Message label_of(Evenness formula) {
    return formula == Evenness::min_over_max ? say("evenness.min_over_max", "min / max")
                                             : say("evenness.range_over_mean", "(max - min) / mean");
}

Message label_of(Edge edge) {
    using enum Edge;
    static const std::map<Edge, Message> labels{{darkening, say("edge_label.darkening", "Darkening")},
                                                {brightening, say("edge_label.brightening", "Brightening")},
                                                {both, say("edge_label.both", "Both together")}};
    return labels.at(edge);
}

Message label_of(ChipPlace place) {
    using enum ChipPlace;
    static const std::map<ChipPlace, Message> labels{{face, say("chip_place.face", "On a face")},
                                                     {corner, say("chip_place.corner", "At a corner")},
                                                     {pads, say("chip_place.pads", "On the pads")},
                                                     {ledge, say("chip_place.ledge", "On the ledge")},
                                                     {protrusion, say("chip_place.protrusion", "Protruding glass")}};
    return labels.at(place);
}

Message label_of(Stress stress) {
    using enum Stress;
    static const std::map<Stress, Message> labels{{storage, say("stress.storage", "Storage")},
                                                  {operation, say("stress.operation", "Operation")},
                                                  {humidity, say("stress.humidity", "Humidity")},
                                                  {cycling, say("stress.cycling", "Temperature cycling")},
                                                  {esd, as_is("ESD")},
                                                  {vibration, say("stress.vibration", "Vibration")},
                                                  {drop, say("stress.drop", "Drop")}};
    return labels.at(stress);
}

Message label_of(AfterStress rule) {
    using enum AfterStress;
    static const std::map<AfterStress, Message> labels{
        {passes, say("after_stress.passes", "The whole test passes")},
        {function, say("after_stress.function", "It still works")},
        {appearance, say("after_stress.appearance", "It still looks right")},
        {within_limits, say("after_stress.within_limits", "A step is within its limits")},
        {above, say("after_stress.above", "A step is above a value")},
        {above_share, say("after_stress.above_share", "A step is above a share of its first value")}};
    return labels.at(rule);
}

Message label_of(SamplingStandard standard) {
    return as_is(title_of(standard));
}

}  // namespace lcmqa::recipes
