#pragma once

#include "inspection/vision/search/average_dot.hpp"
#include "inspection/vision/search/light_field.hpp"
#include "inspection/vision/search/region.hpp"

#include <span>

namespace lcmqa::inspection {

/// In a map of claims: the pixel lies under dust, which can take light but not add it.
constexpr uchar claimed_by_dust = 1;

/// The viewing area's two parts.
enum class Zone { dots, margin };

/// The least that a mark must stand out by: a share of the frame's level, or so much light, whichever is more.
struct LeastContrast {
    double share = 0;
    double light = 0;
};

/// What a frame would show if the module were flawless: the average dot, at a level that follows all that is soft.
/// It is worked out on the camera's own pixels, so moiré cancels with the lattice. It refers to the light and the map.
class Background {
public:
    /// `visible` has the map's size, and marks the pixels to look at.
    Background(const Light& light, const CellMap& map, cv::Mat1b visible, LeastContrast least);

    const Light& light() const { return light_; }
    /// The typical light over the dots.
    float level() const { return level_; }
    float least() const { return least_; }
    /// Of the excess over the dots, grain included.
    float noise() const { return noises_[0].smoothed; }
    /// Grain is stronger where there is more light.
    float noise_at(cv::Point pixel) const { return local_noise(pixel).smoothed; }
    bool is_visible(cv::Point pixel) const { return map_.box.contains(pixel) && visible_(pixel - map_.box.tl()) != 0; }

    const LightField& field(Zone zone) const { return fields_.at(static_cast<std::size_t>(zone)); }
    /// How much of the dots' light falls in each square, against the mean. One in a gap says little of their level.
    const cv::Mat1f& dot_weights() const { return dot_weights_; }
    /// Where pixels lie in the field's table of squares.
    cv::Mat2f in_squares(const cv::Mat2f& pixels) const;

    /// The light less what is expected, smoothed over the smallest mark that matters. It is 0 where it is `claimed`,
    /// which may be empty.
    cv::Mat1f excess(cv::Rect box, const cv::Mat1b& claimed) const;

    /// The pixels within `margin` of a region, which may have been found in another frame.
    Patch patch(const Region& region, int margin, int sign, const cv::Mat1b& claimed) const;

    int square_px() const { return square_px_; }
    cv::Rect box() const { return map_.box; }

private:
    struct Comparison {
        cv::Mat1f excess;
        cv::Mat1f expected;
        cv::Mat1b usable;
    };

    struct Noise {
        float pixel = 0;
        float smoothed = 0;
        float correlation = 1;
        /// The light at which it was measured.
        float level = 0;
    };

    int block_px() const { return block_squares * square_px_; }
    void measure_fields(LeastContrast least);
    Noise measure_noise(Zone zone) const;
    Noise local_noise(cv::Point pixel) const;
    std::span<const BorderPixel> border_in(cv::Point first, int count) const;
    /// Negative where nothing is expected.
    cv::Mat1f expect(cv::Rect box) const;
    /// Takes off what a slight error of the map could explain.
    void forgive_border(cv::Rect box, cv::Mat1f& excess) const;
    /// The excess is 0 where a pixel is not usable.
    Comparison compare(cv::Rect box, const cv::Mat1b& claimed) const;

    const Light& light_;
    const CellMap& map_;
    cv::Mat1b visible_;
    AverageDot dot_;
    int square_px_;
    std::array<LightField, 2> fields_;
    cv::Mat1f dot_weights_;
    float level_ = 0;
    float least_ = 0;
    bool border_is_usable_ = false;
    std::array<Noise, 2> noises_;
};

}  // namespace lcmqa::inspection
