#include "recipes/glass.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::recipes {

double millimetres(const ChipBound& bound, const Glass& glass, bool on_long_side) {
    const double side =
        on_long_side ? std::max(glass.size.width, glass.size.height) : std::min(glass.size.width, glass.size.height);
    const std::array measures{1.0, side, glass.thickness_mm, glass.seal_mm, glass.ledge_mm, glass.margin_mm};
    return bound.times * measures.at(static_cast<std::size_t>(bound.measure)) / bound.divided_by;
}

Message describe(const ChipCase& fit, const Glass& glass, bool on_long_side) {
    std::vector<std::string> parts;
    for (const auto& [axis, bound] : {std::pair{'x', fit.x}, std::pair{'y', fit.y}, std::pair{'z', fit.z}}) {
        if (!bound)
            continue;
        const double most_mm = millimetres(*bound, glass, on_long_side);
        if (bound->measure == GlassMeasure::millimetre)
            parts.push_back(fmt::format("{} ≤ {:.3g} mm", axis, most_mm));
        else
            parts.push_back(
                fmt::format("{} ≤ {}{}{} ({:.3g} mm)", axis, bound->times == 1 ? "" : fmt::format("{} ", bound->times),
                            text::name_of(bound->measure),
                            bound->divided_by == 1 ? "" : fmt::format(" / {}", bound->divided_by), most_mm));
    }
    const Message sizes = as_is(text::joined(parts, ", "));
    return fit.allowed ? say("size.allowed", "{}: {} allowed", sizes, *fit.allowed) : sizes;
}

}  // namespace lcmqa::recipes
