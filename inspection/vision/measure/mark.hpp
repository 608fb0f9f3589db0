#pragma once

#include "inspection/defect.hpp"
#include "inspection/vision/locate/optics.hpp"
#include "inspection/vision/search/region.hpp"

// The shape and size of one mark, in pixels, with the blur taken out.

namespace lcmqa::inspection {

/// Only so many marks in a frame, the largest, are fitted. A panel with more has failed whatever their exact sizes.
constexpr std::size_t most_fitted_marks = 60;

enum class Shape { blob, ring, line };

/// A measured distance, and one standard deviation of it.
struct Extent {
    double px = 0;
    double doubt_px = 0;
};

struct Mark {
    Shape shape = Shape::blob;
    /// In the patch.
    cv::Point2d centre;
    /// The direction of its length, as a unit vector.
    cv::Point2d axis{1, 0};
    Extent length;
    Extent width;
    /// Of its own edge, where a fit could tell. Otherwise 0.
    Extent blur;
    /// Its shape as the camera sees it, from 0 to 1, over the patch.
    cv::Mat1f cover;
    /// Of the model against the patch, in units of noise. Infinite if no model was fitted.
    double squared_error = std::numeric_limits<double>::infinity();
};

/// A quick measurement by the outline at half the mark's height, for large marks and for crowds of them.
Mark measure_outline(const Patch& patch, const Blur& blur);

/// Fits a model of the mark, blurred as the camera blurs, to the pixels. `backlit` is the same place with light
/// shining through it, or null: the light that a thin line takes away sets a least width.
Mark measure_mark(const Patch& patch, const Blur& blur, const Patch* backlit);

/// The longest extent of a set of points, and the extent across it.
Mark extents_of(const std::vector<cv::Point2f>& points);

/// With an uncertainty of two standard deviations.
DefectSize size_in_mm(const Mark& mark, const cv::Matx22d& millimetres_per_pixel);

/// Its light against its surroundings', from -1 upwards.
double contrast_of(const Mark& mark, const Patch& patch, int sign);

recipes::DefectKind kind_of(Shape shape);

/// How far around a region its blur and its surroundings reach.
int margin_for(const Blur& blur);

}  // namespace lcmqa::inspection
