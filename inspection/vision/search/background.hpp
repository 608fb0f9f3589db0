#pragma once

#include "inspection/vision/locate/cell_map.hpp"
#include "inspection/vision/search/region.hpp"

namespace lcmqa::inspection {

/// In a map of claims: the pixel lies under dust, which can take light but not add it.
constexpr uchar claimed_by_dust = 1;

/// What a frame would show if the module were flawless: the average dot, learnt from the frame itself, at a level
/// that varies slowly. It is worked out on the camera's own pixels, so moiré cancels with the lattice.
/// It refers to the light and the map.
class Background {
public:
    /// `left_out` marks the dots that are known to be faulty, and may be empty.
    Background(const Light& light, const CellMap& map, const cv::Mat1b& left_out);

    const Light& light() const { return light_; }
    /// The typical light over the dots.
    float level() const { return level_; }
    /// Each dot's light against the average dot's, and which of them could be measured.
    cv::Mat1f dot_levels() const { return measured_(map_.dots); }
    cv::Mat1b dots_measured() const { return known_(map_.dots); }

    /// What stands out by more than noise and by at least `least`, among the pixels that are not `claimed`.
    std::vector<Region> find_regions(float least, const cv::Mat1b& claimed) const;
    /// The pixels within `margin` of a region, which may have been found in another frame.
    Patch patch(const Region& region, int margin, int sign, const cv::Mat1b& claimed) const;

private:
    struct Comparison {
        cv::Mat1f excess;
        cv::Mat1f expected;
        cv::Mat1b usable;
    };

    void learn_average_dot(const cv::Mat1b& skipped_cells);
    void measure_cells(const cv::Mat1b& skipped_cells);
    void smooth_levels(const cv::Mat1b& skipped_cells);
    void measure_noise();
    std::span<const BorderPixel> border_in(cv::Point first, int count) const;
    /// Takes off what a slight error of the map could explain.
    void forgive_border(cv::Rect box, cv::Mat1f& excess) const;
    /// `expected` holds `count` pixels of one row of the map.
    void expect_at_border(cv::Point first, int count, float* expected) const;
    /// The excess is 0 where a pixel is not usable.
    Comparison compare(cv::Rect box, const cv::Mat1b& claimed) const;

    const Light& light_;
    const CellMap& map_;
    /// By bin, with a mean of 1. The last is the margin's.
    std::vector<float> average_dot_;
    cv::Mat1f measured_;
    cv::Mat1b known_;
    /// By cell; negative where nothing is expected. The last is for outside the viewing area.
    std::vector<float> levels_;
    float level_ = 0;
    bool border_is_usable_ = false;
    float pixel_noise_ = 0;
    float smoothed_noise_ = 0;
};

}  // namespace lcmqa::inspection
