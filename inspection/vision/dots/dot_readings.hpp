#pragma once

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/warp.hpp"

#include <map>

namespace lcmqa::inspection {

/// The light of each dot in each pattern that the frames have, as if all were exposed alike.
/// On a TFT each sub-pixel has its own column.
class DotReadings {
public:
    /// `first_middle` is the place of the top-left dot's middle in the map's terms.
    DotReadings(const Frames& frames, const recipes::Panel& panel, const Warp& place_to_pixel, cv::Point2d first_middle,
                cv::Size dots);

    const cv::Mat1f& operator[](recipes::Pattern pattern) const { return tables_.at(pattern); }
    /// The light of the lightest dots, in the pattern in which they are lightest.
    float brightness() const;

    /// One column a dot, on a TFT too. How far it is driven in a pattern: 0 at its own least, 1 at its own most.
    cv::Mat1f drive(recipes::Pattern pattern) const;
    /// The dots that look driven in a pattern.
    cv::Mat1b driven(recipes::Pattern pattern) const;
    /// The dots that change from pattern to pattern.
    const cv::Mat1b& live() const { return live_; }

private:
    cv::Mat1f whole_dots(recipes::Pattern pattern) const;
    void find_ranges();

    recipes::PanelType type_;
    std::map<recipes::Pattern, cv::Mat1f> tables_;
    cv::Mat1f darkest_;
    cv::Mat1f lightest_;
    cv::Mat1b live_;
};

}  // namespace lcmqa::inspection
