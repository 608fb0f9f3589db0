#pragma once

#include <opencv2/core/mat.hpp>

namespace lcmqa::inspection {

/// The blur, in pixels, through which a photograph without a lattice is searched.
constexpr double plain_smoothing_px = 0.9;
/// A mark stands out from the texture by this many of its standard deviations.
constexpr double texture_margin = 7;

/// The region of a photograph in one channel, and the fine texture that a search must see through.
struct GreyPhoto {
    /// In sRGB steps from 0 to 255, which are about even to the eye. Any lattice has been blurred away.
    cv::Mat1f grey;
    /// The blur that took the lattice away, or 0 if none shows.
    double lattice_blur_px = 0;
    /// The standard deviation of what is left, as the search sees it.
    double roughness = 0;
    /// Light comes through or from the glass. Dark glass mirrors the room.
    bool is_lit = false;
    double mm_per_px = 0;

    bool shows_lattice() const { return lattice_blur_px > 0; }
    /// The edge of the region cuts through the lattice, so this rim only mirrors what lies within it.
    int rim_px() const { return cvCeil(2 * lattice_blur_px); }
};

/// For a grey or BGR picture. `least_contrast` is that of the faintest mark that is wanted.
GreyPhoto without_lattice(const cv::Mat& picture, double mm_per_px, double least_contrast);

cv::Mat1f linear_light(const cv::Mat1f& srgb);

}  // namespace lcmqa::inspection
