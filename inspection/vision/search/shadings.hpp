#pragma once

#include "inspection/vision/search/scene.hpp"

#include <map>

namespace lcmqa::inspection {

/// One zone in one frame.
struct View {
    recipes::Pattern pattern;
    Zone zone;
    bool operator<(const View& other) const { return std::pair(pattern, zone) < std::pair(other.pattern, other.zone); }
};

/// On the panel's grid.
using Shadings = std::map<View, Shading>;

/// Turns frames into shadings, without what the bench has put there and can be measured in this one capture.
/// It refers to the scene.
class Shader {
public:
    /// Shades the patterns, without the afterimage and the shutter's bands. The backgrounds include the blank and the
    /// full pattern's. Bands of `usual_bands` are taken out even if this capture cannot prove them.
    Shader(const Scene& scene, const std::vector<const Background*>& patterns, const cv::Mat1b& left_out,
           double usual_bands);

    void add_lamp_frame(const Background& background);

    /// Without the surroundings of the marks that have been found by now.
    Shadings unexplained() const;
    /// The greatest contrast that was put down to bands.
    double bands() const { return bands_; }

private:
    void add(const Background& background, double floor, const cv::Mat1f& afterimage);
    void add_checker(recipes::Pattern pattern, const cv::Mat1b& left_out);
    cv::Mat1f on_grid(const cv::Mat1f& by_dot) const;
    void remove_bands(double usual);

    const Scene& scene_;
    cv::Mat2f pixels_;
    Shadings shadings_;
    /// The share of a small change in the light that each shading shows.
    std::map<View, double> responses_;
    double bands_ = 0;
};

}  // namespace lcmqa::inspection
