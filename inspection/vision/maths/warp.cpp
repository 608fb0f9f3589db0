#include "inspection/vision/maths/warp.hpp"

#include "inspection/vision/maths/robust.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::inspection {
namespace {

constexpr int terms_below(int degree) {
    return degree * (degree + 1) / 2;
}

}  // namespace

Warp Warp::constant(cv::Rect2d domain, cv::Point2d value) {
    Warp warp;
    warp.domain_ = domain;
    warp.centre_ = (domain.tl() + domain.br()) / 2;
    warp.per_radius_ = 2 / std::hypot(domain.width, domain.height);
    warp.coefficients_[0] = value;
    return warp;
}

Warp Warp::affine(cv::Rect2d domain, Match anchor, const cv::Matx22d& slope) {
    Warp warp = constant(domain, anchor.to);
    warp.coefficients_[0] += slope * (warp.centre_ - anchor.from);
    warp.coefficients_[1] = slope * cv::Point2d(1 / warp.per_radius_, 0);
    warp.coefficients_[2] = slope * cv::Point2d(0, 1 / warp.per_radius_);
    return warp;
}

// In the order 1; x, y; x², xy, y²; and so on.
Warp::Terms Warp::terms_at(cv::Point2d point) const {
    const cv::Point2d at = (point - centre_) * per_radius_;
    Terms terms{1};
    for (int degree = 1; degree <= highest_degree; ++degree) {
        const int first = terms_below(degree);
        for (int i = 0; i < degree; ++i)
            terms[first + i] = terms[first - degree + i] * at.x;
        terms[first + degree] = terms[first - 1] * at.y;
    }
    return terms;
}

cv::Point2d Warp::operator()(cv::Point2d point) const {
    const Terms terms = terms_at(point);
    cv::Point2d sum;
    for (int i = 0; i < term_count; ++i)
        sum += coefficients_[i] * terms[i];
    return sum;
}

cv::Matx22d Warp::slope_at(cv::Point2d point) const {
    const auto change = [&](cv::Point2d half_step) { return (*this)(point + half_step) - (*this)(point - half_step); };
    const cv::Point2d across = change({0.5, 0});
    const cv::Point2d down = change({0, 0.5});
    return {across.x, down.x, across.y, down.y};
}

Warp Warp::refitted(std::span<const Match> matches, int degree, const Stiffness& stiffness) const {
    const int count = terms_below(degree + 1);
    cv::Mat1d normal(count, count, 0.0);
    cv::Mat1d pull(count, 2, 0.0);
    for (const Match& match : matches) {
        const Terms terms = terms_at(match.from);
        const cv::Point2d miss = match.to - (*this)(match.from);
        for (int i = 0; i < count; ++i) {
            for (int j = 0; j < count; ++j)
                normal(i, j) += terms[i] * terms[j];
            pull(i, 0) += terms[i] * miss.x;
            pull(i, 1) += terms[i] * miss.y;
        }
    }
    // A trace of stiffness keeps the equations solvable when the matches leave a term open.
    constexpr double least_stiffness = 1e-9;
    for (int order = 0; order <= degree; ++order)
        for (int i = terms_below(order); i < terms_below(order + 1); ++i)
            normal(i, i) += stiffness.at(order) * stiffness.at(order) + least_stiffness;

    Warp warp = *this;
    if (cv::Mat1d change; cv::solve(normal, pull, change, cv::DECOMP_CHOLESKY))
        for (int i = 0; i < count; ++i)
            warp.coefficients_[i] += cv::Point2d(change(i, 0), change(i, 1));
    return warp;
}

std::vector<Match> Warp::best_followed(std::span<const Match> matches, double tolerance) const {
    std::vector<float> misses;
    for (const Match& match : matches)
        misses.push_back(static_cast<float>(cv::norm(match.to - (*this)(match.from))));
    const double limit = std::max(tolerance, 3.5 * median(misses));
    std::vector<Match> kept;
    for (std::size_t i = 0; i < matches.size(); ++i)
        if (misses[i] <= limit)
            kept.push_back(matches[i]);
    return kept;
}

Warp Warp::followed_by(double factor, cv::Point2d offset) const {
    Warp warp = *this;
    for (cv::Point2d& coefficient : warp.coefficients_)
        coefficient *= factor;
    warp.coefficients_[0] += offset;
    return warp;
}

Warp Warp::inverse() const {
    constexpr int steps = 14;
    std::vector<Match> matches;
    cv::Rect2d range((*this)(centre_), cv::Size2d(1, 1));
    for (int row = 0; row <= steps; ++row)
        for (int col = 0; col <= steps; ++col) {
            const cv::Point2d point = domain_.tl() + cv::Point2d(domain_.width * col, domain_.height * row) / steps;
            matches.push_back({(*this)(point), point});
            range |= cv::Rect2d(matches.back().from, cv::Size2d(1, 1));
        }
    return affine(range, {(*this)(centre_), centre_}, slope_at(centre_).inv()).refitted(matches, highest_degree);
}

}  // namespace lcmqa::inspection
