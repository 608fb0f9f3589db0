#include "inspection/vision/reference/drift.hpp"

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

// From unit to unit, a good bench varies by less than these.
constexpr double most_scale_change = 0.06;
constexpr double most_blur_ratio = 1.6;
constexpr double most_turn_deg = 15;
constexpr double most_lamp_ratio = 1.35;

bool differ(double a, double b, double most_ratio) {
    return a > most_ratio * b || b > most_ratio * a;
}

double level_of(const Conditions& conditions, Pattern pattern) {
    return conditions.levels.contains(pattern) ? conditions.levels.at(pattern) : 0;
}

}  // namespace

std::vector<Message> drift_of(const Conditions& now, const Conditions& taught) {
    std::vector<Message> drift;
    if (differ(now.pixels_per_mm, taught.pixels_per_mm, 1 + most_scale_change))
        drift.push_back(say("drift.scale", "The scale is {:.1f} px/mm, and was {:.1f} px/mm when it was taught.",
                            now.pixels_per_mm, taught.pixels_per_mm));
    if (differ(now.blur_px, taught.blur_px, most_blur_ratio))
        drift.push_back(say("drift.blur", "The blur is {:.1f} px, and was {:.1f} px when it was taught.", now.blur_px,
                            taught.blur_px));
    if (const double turn = std::abs(std::remainder(now.turn_deg - taught.turn_deg, 180)); turn > most_turn_deg)
        drift.push_back(say("drift.angle", "The camera has turned by {:.0f}° since it was taught.", turn));
    const double lamp = level_of(now, Pattern::unlit);
    const double taught_lamp = level_of(taught, Pattern::unlit);
    if (lamp > 0 && taught_lamp > 0 && differ(lamp, taught_lamp, most_lamp_ratio))
        drift.push_back(say("drift.front_lamp",
                            "The front lamp gives {:.0f}% of the light that it gave when it was taught.",
                            100 * lamp / taught_lamp));
    return drift;
}

std::optional<Defect> find_level_change(const Conditions& now, const Conditions& taught, const recipes::Panel& panel,
                                        const recipes::VisionSettings& settings) {
    const double most_ratio = std::exp(settings.most_level_change);
    const auto changed = [](Pattern pattern, Message note) {
        return Defect{.kind = recipes::DefectKind::unexplained, .seen_in = pattern, .note = std::move(note)};
    };
    // The darkest patterns are compared by their step from the bright one.
    for (const auto& [pattern, usual] : taught.levels)
        if (recipes::can_show(panel, pattern) && pattern != dim_pattern(panel) && usual > 0 &&
            differ(level_of(now, pattern), usual, most_ratio))
            return changed(pattern, say("mark.other_light", "the light is {:.0f}% of the good units'",
                                        100 * level_of(now, pattern) / usual));
    constexpr double least_visible_grain = 0.01;
    for (const auto& [pattern, grain] : now.grains)
        if (taught.grains.contains(pattern) &&
            grain > settings.reference_margin * taught.grains.at(pattern) + least_visible_grain)
            return changed(pattern, say("mark.rougher", "the texture is rougher than the good units'"));
    const auto dim_share = [&](const Conditions& conditions) {
        return level_of(conditions, dim_pattern(panel)) / (level_of(conditions, bright_pattern(panel)) + 1e-12);
    };
    // A TFT's black is too near the camera's noise for its own ratio to be sure.
    constexpr double floor = 0.01;
    if (dim_share(now) + floor > most_ratio * most_ratio * (dim_share(taught) + floor) ||
        most_ratio * (1 - dim_share(now)) < 1 - dim_share(taught))
        return changed(dim_pattern(panel),
                       say("mark.lower_contrast", "the contrast is far lower than the good units'"));
    return std::nullopt;
}

}  // namespace lcmqa::inspection
