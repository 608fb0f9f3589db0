#include "inspection/vision/maths/least_squares.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::inspection {
namespace {

constexpr double nudge = 0.004;
constexpr int most_steps = 25;

cv::Mat1f errors_at(const Errors& errors, const Parameters& parameters) {
    std::vector<float> values;
    errors(parameters, values);
    return cv::Mat1f(1, static_cast<int>(values.size()), values.data()).clone();
}

struct NormalEquations {
    cv::Mat1d curvature;
    cv::Mat1d gradient;
};

NormalEquations linearise(const Errors& errors, const Parameters& parameters, const cv::Mat1f& here) {
    const int count = static_cast<int>(parameters.size());
    NormalEquations equations{cv::Mat1d(count, count), cv::Mat1d(count, 1)};
    std::vector<cv::Mat1f> changes;
    for (int i = 0; i < count; ++i) {
        Parameters nudged = parameters;
        nudged[i] += nudge;
        changes.push_back(errors_at(errors, nudged));
        changes[i] -= here;
        equations.gradient(i) = changes[i].dot(here) / nudge;
        for (int j = 0; j <= i; ++j)
            equations.curvature(i, j) = equations.curvature(j, i) = changes[i].dot(changes[j]) / (nudge * nudge);
        equations.curvature(i, i) += 1e-6;  // a parameter without effect
    }
    return equations;
}

Parameters step_from(Parameters parameters, const NormalEquations& equations, double damping) {
    cv::Mat1d damped = equations.curvature.clone();
    for (int i = 0; i < damped.rows; ++i)
        damped(i, i) *= 1 + damping;
    if (cv::Mat1d step; cv::solve(damped, equations.gradient, step, cv::DECOMP_CHOLESKY))
        for (int i = 0; i < step.rows; ++i)
            parameters[i] -= step(i);
    return parameters;
}

}  // namespace

double Fit::deviation_of(const std::function<double(const Parameters&)>& figure) const {
    const double value = figure(best);
    cv::Mat1d gradient(covariance.rows, 1);
    for (int i = 0; i < gradient.rows; ++i) {
        Parameters nudged = best;
        nudged[i] += nudge;
        gradient(i) = (figure(nudged) - value) / nudge;
    }
    return std::sqrt(std::max(0.0, gradient.dot(covariance * gradient)));
}

Fit fit_least_squares(const Errors& errors, Parameters start) {
    cv::Mat1f here = errors_at(errors, start);
    Fit fit{std::move(start), here.dot(here)};
    const auto misfit = [&] { return std::max(1.0, fit.squared_error / here.cols); };
    NormalEquations equations;
    double damping = 1e-3;
    for (int step = 0; step < most_steps; ++step) {
        equations = linearise(errors, fit.best, here);
        double gain = 0;
        for (int attempt = 0; attempt < 7 && gain == 0; ++attempt) {
            const Parameters trial = step_from(fit.best, equations, damping);
            const cv::Mat1f there = errors_at(errors, trial);
            if (const double squared_error = there.dot(there); squared_error < fit.squared_error) {
                gain = fit.squared_error - squared_error;
                fit = {trial, squared_error};
                here = there;
            }
            damping *= gain > 0 ? 0.2 : 8;
        }
        // Less than this is well within the parameters' own uncertainty.
        if (gain < 0.5 * misfit())
            break;
    }
    fit.covariance = equations.curvature.inv(cv::DECOMP_SVD) * misfit();
    return fit;
}

}  // namespace lcmqa::inspection
