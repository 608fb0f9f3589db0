#include "app/station/sequence/pictures/frame_changes.hpp"

#include "inspection/photometry/calibration.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <cmath>

namespace lcmqa::station {
namespace {

/// The pixels of `frame` that are brighter than anything near them in `other` can account for.
int count_brighter(const cv::Mat& frame, const cv::Mat& other, double by_level) {
    constexpr double most_gain = 1.1;
    cv::Mat ceiling;
    cv::dilate(other, ceiling, cv::Mat());
    ceiling.convertTo(ceiling, -1, most_gain, by_level * inspection::full_scale(frame));
    return cv::countNonZero(frame > ceiling);
}

}  // namespace

bool differ(const cv::Mat& a, const cv::Mat& b, double by_level) {
    // Far less of a frame than one row of dots, and far more than noise or hot pixels reach.
    constexpr double least_share = 2e-4;
    const double least = least_share * static_cast<double>(a.total());
    const int brighter = count_brighter(a, b, by_level);
    return brighter > least || brighter + count_brighter(b, a, by_level) > least;
}

bool equally_lit(const cv::Mat& a, const cv::Mat& b) {
    constexpr int strip_rows = 32;
    constexpr double tolerance = 0.003;
    double brightest = 0;
    double most_change = 0;
    for (int top = 0; top + strip_rows <= a.rows; top += strip_rows) {
        const double light = cv::mean(a.rowRange(top, top + strip_rows))[0];
        brightest = std::max(brightest, light);
        most_change = std::max(most_change, std::abs(cv::mean(b.rowRange(top, top + strip_rows))[0] - light));
    }
    return most_change <= tolerance * brightest;
}

}  // namespace lcmqa::station
