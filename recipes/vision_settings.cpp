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
        {"photo_mark_contrast", &S::photo_mark_contrast, 0.01, 0.5,
         "The least contrast of a mark in a photograph, as a share of the range from black to white."},
        {"photo_sure_contrast", &S::photo_sure_contrast, 0.02, 1,
         "A fainter mark in a photograph may be a smear or a reflection, and cannot fail a unit."},
        {"photo_roughest_contrast", &S::photo_roughest_contrast, 0.05, 0.5,
         "A photograph whose texture would hide a mark of this contrast is too rough to search."},
        {"photo_mura_tolerance", &S::photo_mura_tolerance, 0.5, 20,
         "Mura in a photograph is found from this many times the contrast that people only just notice."},
        {"photo_doubtful_dot", &S::photo_doubtful_dot, 0.1, 0.7,
         "A photographed dot is doubtful from this share of the way to the wrong level."},
        {"photo_wrong_dot", &S::photo_wrong_dot, 0.5, 0.95,
         "A photographed dot is wrong from this share of the way to the wrong level."},
    });
    return table;
}

}  // namespace lcmqa::recipes
