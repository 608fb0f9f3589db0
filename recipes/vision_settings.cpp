#include "recipes/vision_settings.hpp"

#include <array>

namespace lcmqa::recipes {

std::span<const VisionSetting> vision_settings() {
    using S = VisionSettings;
    static constexpr auto table = std::to_array<VisionSetting>({
        {"sensitivity", &S::sensitivity, 0.25, 4, "Every least contrast is divided by this."},
        {"unlit_mark_contrast", &S::unlit_mark_contrast, 0.01, 0.5,
         "The least contrast of a mark under the front lamp."},
        {"lit_mark_contrast", &S::lit_mark_contrast, 0.03, 0.6,
         "The least contrast of a mark on a lit module, as a share of the step from blank to full."},
    });
    return table;
}

}  // namespace lcmqa::recipes
