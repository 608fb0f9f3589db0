#pragma once

#include "text/message.hpp"

#include <span>
#include <string_view>

namespace lcmqa::recipes {

/// The thresholds of the camera inspection. A recipe may change them, and each run stores those that it used.
/// `vision_settings()` says what each means.
struct VisionSettings {
    /// Rises whenever the same frames and settings may give other findings.
    static constexpr int version = 2;

    double sensitivity = 1;
    double side_mark_contrast = 0.5;
    double black_mark_contrast = 0.012;
    double noise_margin = 7.5;
    double roughest_contrast = 0.6;
    double proven_opacity = 0.1;
    double softest_edge_mm = 0.08;
    double largest_dust_mm = 0.5;
    double dead_response = 0.35;
    double weak_line_contrast = 0.2;
    double faint_line_contrast = 0.1;
    double odd_dot_contrast = 0.35;
    double blotch_tolerance = 1;
    double most_unevenness = 0.5;
    double most_afterimage = 0.25;
    double most_band_contrast = 0.12;
    double reference_margin = 2;
    double most_level_change = 0.4;
    double unlit_mark_contrast = 0.05;
    double lit_mark_contrast = 0.14;
    double photo_mark_contrast = 0.055;
    double photo_sure_contrast = 0.2;
    double photo_roughest_contrast = 0.15;
    double photo_mura_tolerance = 1.5;
    double photo_doubtful_dot = 0.45;
    double photo_wrong_dot = 0.7;

    bool operator==(const VisionSettings&) const = default;
};

struct VisionSetting {
    std::string_view key;
    double VisionSettings::*member;
    double least;
    double most;
    Message meaning;
};

std::span<const VisionSetting> vision_settings();

}  // namespace lcmqa::recipes
