#pragma once

#include "inspection/vision/capture.hpp"
#include "recipes/defect_kind.hpp"

#include <functional>

// Draws captures of modules whose flaws are known exactly. It shares no code with what it tests.

namespace lcmqa::testing {

/// Small panels, which are quick to draw.
recipes::Panel small_panel(recipes::PanelType type);

/// An ellipse, or for a line an arc of even width. `kind` says in which frames it shows, and how.
struct Flaw {
    recipes::DefectKind kind = recipes::DefectKind::spot;
    recipes::PointMm centre;
    double length_mm = 0;
    double width_mm = 0;
    double angle_deg = 30;
    /// How far a line turns from end to end.
    double bend_deg = 40;
    double opacity = 0.85;
    /// A lit spot on a TFT gives light; a line shines under side light.
    bool shines = false;
};

/// Dots, or a TFT's sub-pixels, that keep one drive whatever is sent.
struct Stuck {
    cv::Rect cells;
    float drive = 0;
};

struct Setup {
    recipes::Panel panel = small_panel(recipes::PanelType::positive);
    std::vector<Flaw> flaws;
    std::vector<Stuck> stuck;
    /// Changes what the module shows: a table of drives, with a column for each sub-pixel on a TFT.
    std::function<void(recipes::Pattern, cv::Mat1f&)> garble;

    cv::Size sensor{760, 580};
    double pixels_per_mm = 52;
    double turn_deg = 1.3;
    /// At the sensor's corners, as shares.
    double distortion = 0.015;
    double keystone = 0.01;
    recipes::PointMm off_centre{0.2, -0.1};
    double blur_px = 0.9;
    /// Electrons at the sensor's ceiling.
    double full_well = 8000;
    double brightness = 0.8;
    /// The share of its light that the backlight loses from left to right.
    float fall_off = 0.1F;
    int bits = 8;
    /// Light is worked out at so many points across each pixel.
    int fineness = 2;

    /// Changes the light that leaves each place on the module.
    std::function<double(recipes::Pattern, cv::Point2d mm, double light)> alter;
    /// How far the module has moved in a frame, in pixels.
    std::function<cv::Point2d(recipes::Pattern)> jolt;
    /// What the marks' height adds to their blur.
    double mark_blur_px = 0;
    /// Of the noise.
    int seed = 7;
};

/// The inspection patterns, then `unlit`, `side`, `dark` and `flat`.
inspection::Capture photograph(const Setup& setup);

}  // namespace lcmqa::testing
