#include "recipes/on_glass.hpp"

#include <algorithm>

namespace lcmqa::recipes {

bool is_on_glass(const Module& module, PointMm point) {
    const RectMm viewing = module.panel.viewing_area();
    const auto spare = [](double glass_mm, double viewing_mm) {
        constexpr double usual_spare_mm = 10;
        return glass_mm > 0 ? std::max(0.0, glass_mm - viewing_mm) : usual_spare_mm;
    };
    const double x = spare(module.glass.size.width, viewing.size.width);
    const double y = spare(module.glass.size.height, viewing.size.height);
    const RectMm glass{{viewing.corner.x - x, viewing.corner.y - y},
                       {viewing.size.width + 2 * x, viewing.size.height + 2 * y}};
    return glass.contains(point);
}

}  // namespace lcmqa::recipes
