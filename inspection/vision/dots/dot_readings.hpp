#pragma once

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/warp.hpp"

#include <map>

namespace lcmqa::inspection {

/// It lights one of a TFT's three stripes.
constexpr bool is_one_colour(recipes::Pattern pattern) {
    return pattern == recipes::Pattern::red || pattern == recipes::Pattern::green || pattern == recipes::Pattern::blue;
}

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
    /// How far each dot's light changes from pattern to pattern.
    cv::Mat1f swing() const;
    /// The dots that change from pattern to pattern.
    const cv::Mat1b& live() const { return live_; }

    /// Slow liquid crystal still shows some of the locate pattern, which drives the dots in `located`, in the next one.
    void remove_afterimage(const Frames& frames, const cv::Mat1b& located, double most);
    /// That next pattern, and the share that was removed from it.
    std::optional<recipes::Pattern> after_locate() const { return after_locate_; }
    double afterimage() const { return afterimage_; }

private:
    cv::Mat1f whole_dots(recipes::Pattern pattern) const;
    void find_ranges();

    recipes::PanelType type_;
    std::map<recipes::Pattern, cv::Mat1f> tables_;
    cv::Mat1f darkest_;
    cv::Mat1f lightest_;
    cv::Mat1b live_;
    std::optional<recipes::Pattern> after_locate_;
    double afterimage_ = 0;
};

}  // namespace lcmqa::inspection
