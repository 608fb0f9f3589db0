#include "recipes/vision_settings.hpp"

#include <array>

namespace lcmqa::recipes {

std::span<const VisionSetting> vision_settings() {
    using S = VisionSettings;
    static const auto table = std::to_array<VisionSetting>({
        {"sensitivity", &S::sensitivity, 0.25, 4, say("vision_setting.sensitivity", "Every least contrast is divided by this.")},
        {"side_mark_contrast", &S::side_mark_contrast, 0.1, 5, say("vision_setting.side_mark_contrast", "The least contrast of a mark under the side lamp.")},
        {"black_mark_contrast", &S::black_mark_contrast, 0.002, 0.2, say("vision_setting.black_mark_contrast", "The least light of a mark on a TFT's black, as a share of white.")},
        {"noise_margin", &S::noise_margin, 5, 20, say("vision_setting.noise_margin", "A mark must be so many standard deviations above noise and grain.")},
        {"roughest_contrast", &S::roughest_contrast, 0.1, 0.9, say("vision_setting.roughest_contrast", "A frame is too rough to search if noise hides marks of this contrast.")},
        {"proven_opacity", &S::proven_opacity, 0, 0.9, say("vision_setting.proven_opacity", "A mark that holds back less of the backlight than this may be a reflection.")},
        {"softest_edge_mm", &S::softest_edge_mm, 0.02, 0.3, say("vision_setting.softest_edge_mm", "A mark whose edge is more blurred than this may not be on the glass.")},
        {"largest_dust_mm", &S::largest_dust_mm, 0, 2, say("vision_setting.largest_dust_mm", "A longer mark is never dust, however it shines.")},
        {"dead_response", &S::dead_response, 0.1, 0.6, say("vision_setting.dead_response", "A dot is dead if it switches less than this share of its neighbours' step.")},
        {"weak_line_contrast", &S::weak_line_contrast, 0.05, 0.6, say("vision_setting.weak_line_contrast", "A row, column or block that differs by this much is a missing line.")},
        {"faint_line_contrast", &S::faint_line_contrast, 0.02, 0.6, say("vision_setting.faint_line_contrast", "A row, column or block that differs by this much needs a review.")},
        {"odd_dot_contrast", &S::odd_dot_contrast, 0.1, 0.9, say("vision_setting.odd_dot_contrast", "A dot that differs by this much in any one pattern needs a review.")},
        {"blotch_tolerance", &S::blotch_tolerance, 0.5, 20, say("vision_setting.blotch_tolerance", "1 finds the soft patches that people only just notice. 2 needs twice that contrast.")},
        {"most_unevenness", &S::most_unevenness, 0.05, 3, say("vision_setting.most_unevenness", "The natural logarithm of the lightest part over the darkest that needs no review.")},
        {"most_afterimage", &S::most_afterimage, 0, 0.5, say("vision_setting.most_afterimage", "At most this share of the pattern before is put down to slow liquid crystal.")},
        {"most_band_contrast", &S::most_band_contrast, 0, 0.3, say("vision_setting.most_band_contrast", "Bands of at most this contrast are put down to the camera's shutter.")},
        {"reference_margin", &S::reference_margin, 1, 6, say("vision_setting.reference_margin", "A unit may differ from the reference so many times as much as the good units did.")},
        {"most_level_change", &S::most_level_change, 0.05, 2, say("vision_setting.most_level_change", "The natural logarithm of the most that a pattern's light may differ from the reference.")},
        {"unlit_mark_contrast", &S::unlit_mark_contrast, 0.01, 0.5, say("vision_setting.unlit_mark_contrast", "The least contrast of a mark under the front lamp.")},
        {"lit_mark_contrast", &S::lit_mark_contrast, 0.03, 0.6, say("vision_setting.lit_mark_contrast", "The least contrast of a mark on a lit module, as a share of the step from blank to full.")},
        {"photo_mark_contrast", &S::photo_mark_contrast, 0.01, 0.5, say("vision_setting.photo_mark_contrast", "The least contrast of a mark in a photograph, as a share of the range from black to white.")},
        {"photo_sure_contrast", &S::photo_sure_contrast, 0.02, 1, say("vision_setting.photo_sure_contrast", "A fainter mark in a photograph may be a smear or a reflection, and cannot fail a unit.")},
        {"photo_roughest_contrast", &S::photo_roughest_contrast, 0.05, 0.5, say("vision_setting.photo_roughest_contrast", "A photograph whose texture would hide a mark of this contrast is too rough to search.")},
        {"photo_mura_tolerance", &S::photo_mura_tolerance, 0.5, 20, say("vision_setting.photo_mura_tolerance", "Mura in a photograph is found from this many times the contrast that people only just notice.")},
        {"photo_doubtful_dot", &S::photo_doubtful_dot, 0.1, 0.7, say("vision_setting.photo_doubtful_dot", "A photographed dot is doubtful from this share of the way to the wrong level.")},
        {"photo_wrong_dot", &S::photo_wrong_dot, 0.5, 0.95, say("vision_setting.photo_wrong_dot", "A photographed dot is wrong from this share of the way to the wrong level.")},
    });
    return table;
}

}  // namespace lcmqa::recipes
