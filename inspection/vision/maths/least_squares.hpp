#pragma once

#include <opencv2/core/mat.hpp>

#include <functional>
#include <vector>

namespace lcmqa::inspection {

using Parameters = std::vector<double>;

/// Appends a model's errors, always as many, each in units of its noise.
using Errors = std::function<void(const Parameters&, std::vector<float>&)>;

struct Fit {
    Parameters best;
    double squared_error = 0;
    /// Widened where the model fits worse than noise would explain.
    cv::Mat1d covariance;

    /// The standard deviation of a figure that follows from the parameters.
    double deviation_of(const std::function<double(const Parameters&)>& figure) const;
};

/// Levenberg-Marquardt. Each parameter must be scaled so that 0.01 is a small change.
/// cv::LMSolver gives no covariance, which each size's uncertainty comes from. It also cannot stop once a step gains
/// less than the noise, and takes its errors in doubles.
Fit fit_least_squares(const Errors& errors, Parameters start);

}  // namespace lcmqa::inspection
