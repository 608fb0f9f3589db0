#include "inspection/vision/photo/dot_levels.hpp"

#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <array>

namespace lcmqa::inspection {
namespace {

/// Errors below the first teach the levels. Above the second, a dot acts on its neighbours as the other kind does.
constexpr float right_below = 0.35F;
constexpr float turned_above = 0.6F;
/// The most of the step that its neighbours can take from a dot.
constexpr float most_drowned = 0.7F;
constexpr int most_rounds = 25;

const std::array<cv::Point, 8> neighbours{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};

/// Calls `visit(light dot, dark dot)` for each two that lie side by side.
template <typename Visit>
void for_each_edge(const cv::Mat1b& light, Visit visit) {
    for (int y = 0; y < light.rows; ++y)
        for (int x = 0; x < light.cols; ++x)
            for (const cv::Point here(x, y); const cv::Point next : {cv::Point(x + 1, y), {x, y + 1}})
                if (next.x < light.cols && next.y < light.rows && light(next) != light(here))
                    light(here) != 0 ? visit(here, next) : visit(next, here);
}

template <typename Table>
Table blurred(const Table& table, double reach) {
    // A wide blur is as good on a coarser table.
    const int shrink = std::max(1, static_cast<int>(reach / 2));
    Table result;
    cv::resize(table, result, (table.size() + cv::Size(shrink - 1, shrink - 1)) / shrink, 0, 0, cv::INTER_AREA);
    cv::GaussianBlur(result, result, {0, 0}, reach / shrink, 0, cv::BORDER_REPLICATE);
    cv::resize(result, result, table.size());
    return result;
}

cv::Mat3f times(const cv::Mat3f& colours, const cv::Mat1f& factors) {
    cv::Mat3f tripled;
    cv::cvtColor(factors, tripled, cv::COLOR_GRAY2BGR);
    return cv::Mat3f(colours.mul(tripled));
}

cv::Mat1f as_weights(const cv::Mat& mask) {
    return cv::Mat1f(cv::Mat(mask / 255));
}

/// The weighted mean around each place. Each reach mends the wider one before it, where it has the dots to do so.
cv::Mat3f level_of(const cv::Mat3f& colours, const cv::Mat1f& weights, std::initializer_list<double> reaches) {
    cv::Mat3f level(colours.size());
    level.setTo(cv::sum(times(colours, weights)) / (cv::sum(weights)[0] + 1e-6));
    for (const double reach : reaches)
        level += times(blurred(times(cv::Mat3f(colours - level), weights), reach),
                       cv::Mat1f(1 / (blurred(weights, reach) + 0.4 / (reach * reach))));
    return level;
}

cv::Mat1f lengths_of(const cv::Mat3f& colours) {
    cv::Mat1f lengths(colours.size());
    std::transform(colours.begin(), colours.end(), lengths.begin(),
                   [](const cv::Vec3f& each) { return cv::norm(each) + 1e-3; });
    return lengths;
}

/// The step from dark to light is known only where both kinds are near. From there it is carried on in proportion to
/// the backlight. Dots that give their own light, on dark glass, keep it as it is.
cv::Mat3f local_step(const cv::Mat3f& colours, const cv::Mat1b& light, const cv::Mat1b& dark) {
    constexpr double least_backlit = 110;
    const cv::Mat3f light_level = level_of(colours, as_weights(light), {12, 4});
    const cv::Mat3f dark_level = level_of(colours, as_weights(dark), {12, 4});
    const cv::Mat1f both(4 * cv::min(blurred(as_weights(light), 3), blurred(as_weights(dark), 3)));
    const cv::Mat3f step = level_of(cv::Mat3f(light_level - dark_level), both, {12, 4});
    const bool is_on_light = cv::countNonZero(light) > cv::countNonZero(dark);
    const cv::Mat3f& ground = is_on_light ? light_level : dark_level;
    const cv::Mat1f backlight = lengths_of(ground);
    if (!is_on_light && quantile(sample_of(backlight), 0.25) < least_backlit)
        return step;
    const cv::Mat1f share(backlight / lengths_of(level_of(ground, both, {12, 4})));
    return times(step, cv::Mat1f(cv::min(cv::max(share, 0.4), 1.2)));
}

/// A dot glows, or casts a shadow, on those around it. This is what each neighbour of the other kind adds to a dot,
/// as a share of the step.
class Spill {
public:
    /// From the dots of one kind that `taught_by` marks. `excess` is their colour less their level.
    Spill(const cv::Mat3f& excess, const cv::Mat1f& steps, const cv::Mat1b& others, const cv::Mat1b& taught_by) {
        // A few wrong neighbours must not teach it.
        constexpr double restraint = 5;
        auto normal = cv::Matx<double, 9, 9>::eye() * restraint;
        cv::Matx<double, 9, 3> right;
        for (int y = 0; y < excess.rows; ++y)
            for (int x = 0; x < excess.cols; ++x)
                if (taught_by(y, x) != 0) {
                    const cv::Vec<double, 9> present = present_around(others, {x, y});
                    normal += present * present.t();
                    right += present * cv::Vec3d(excess(y, x) / steps(y, x)).t();
                }
        shares_ = normal.solve(right, cv::DECOMP_CHOLESKY);
    }

    cv::Vec3f at(const cv::Mat1b& others, cv::Point dot) const {
        cv::Vec<double, 9> present = present_around(others, dot);
        present[8] = 0;
        return cv::Vec3d(shares_.t() * present);
    }

private:
    /// The last is always 1, for the error in the level.
    static cv::Vec<double, 9> present_around(const cv::Mat1b& others, cv::Point dot) {
        auto present = cv::Vec<double, 9>::all(1);
        for (int i = 0; i < 8; ++i) {
            const cv::Point next = dot + neighbours.at(i);
            present[i] = others(std::clamp(next.y, 0, others.rows - 1), std::clamp(next.x, 0, others.cols - 1)) / 255.0;
        }
        return present;
    }

    cv::Matx<double, 9, 3> shares_;
};

/// One round of learning. `spilled` is what the neighbours add to each dot: it is used, and then learnt anew.
DotErrors errors_of(const cv::Mat3f& colours, const cv::Mat1b& light, const cv::Mat1b& right, const cv::Mat1b& turned,
                    cv::Mat3f& spilled) {
    const cv::Mat3f own(colours - spilled);
    const cv::Mat3f step = local_step(own, right & light, right & ~light);
    const cv::Mat3f dark_level =
        level_of(cv::Mat3f(own - times(step, as_weights(light))), as_weights(right), {12, 4, 1.5});
    const cv::Mat3f light_level(dark_level + step);
    const cv::Mat1f steps = lengths_of(step);

    const cv::Mat1b lit = light ^ turned;
    const cv::Mat1b unlit = ~lit;
    const Spill on_dark(cv::Mat3f(colours - dark_level), steps, lit, right & ~light);
    const Spill on_light(cv::Mat3f(colours - light_level), steps, unlit, right & light);

    DotErrors errors{cv::Mat1f(colours.size()), cv::Mat1f(colours.size())};
    for (int y = 0; y < colours.rows; ++y)
        for (int x = 0; x < colours.cols; ++x) {
            const cv::Point dot(x, y);
            const bool is_light = light(dot) != 0;
            const cv::Vec3f lightening = on_dark.at(lit, dot) * steps(dot);
            const cv::Vec3f darkening = on_light.at(unlit, dot) * steps(dot);
            // Added up over many neighbours, the shares overshoot: no dot is drowned altogether.
            const float drowned = (lightening - darkening).dot(step(dot)) / (steps(dot) * steps(dot));
            const float trim = most_drowned / std::max(drowned, most_drowned);
            const cv::Vec3f if_dark = dark_level(dot) + lightening * trim;
            const cv::Vec3f if_light = light_level(dot) + darkening * trim;
            spilled(dot) = is_light ? if_light - light_level(dot) : if_dark - dark_level(dot);
            const cv::Vec3f error = colours(dot) - (is_light ? if_light : if_dark);
            const cv::Vec3f way = cv::normalize(is_light ? if_dark - if_light : if_light - if_dark);
            const double distance = cv::norm(if_light - if_dark) + 1e-3;
            errors.along(dot) = static_cast<float>(error.dot(way) / distance);
            errors.aside(dot) = static_cast<float>(cv::norm(error - way * error.dot(way)) / distance);
        }
    return errors;
}

}  // namespace

DotStep step_between(const cv::Mat3f& colours, const cv::Mat1b& light) {
    cv::Vec3d sum;
    for_each_edge(light, [&](cv::Point lit, cv::Point dark) { sum += colours(lit) - colours(dark); });
    DotStep step{cv::normalize(sum)};
    double lengths = 1e-6;
    double squares = 0;
    int pairs = 0;
    for_each_edge(light, [&](cv::Point lit, cv::Point dark) {
        const double length = std::abs(step.axis.dot(colours(lit) - colours(dark)));
        ++pairs;
        lengths += length;
        squares += length * length;
    });
    // Weighted by itself, so that the edges of a part that is missing do not count.
    step.size = squares / lengths;
    step.agreement = cv::norm(sum) / lengths;
    step.share = cv::norm(sum) / (pairs * step.size + 1e-6);
    return step;
}

DotErrors compare_dots(const cv::Mat3f& colours, const cv::Mat1b& light, const DotStep& step) {
    cv::Mat1b right(light.size(), 0);
    for_each_edge(light, [&](cv::Point lit, cv::Point dark) {
        if (step.axis.dot(colours(lit) - colours(dark)) > step.size / 2)
            right(lit) = right(dark) = 255;
    });
    cv::Mat3f spilled(light.size(), cv::Vec3f());
    DotErrors errors = errors_of(colours, light, right, cv::Mat1b(light.size(), 0), spilled);
    for (int round = 0; round < most_rounds; ++round) {
        const cv::Mat1b now_right = errors.along < right_below;
        if (round > 3 && cv::countNonZero(now_right != right) == 0)
            break;
        right = now_right;
        errors = errors_of(colours, light, right, errors.along > turned_above, spilled);
    }
    return errors;
}

DotErrors compare_dots(const cv::Mat3f& colours, const cv::Mat1b& light, const DotErrors& at_middles) {
    cv::Mat3f spilled(light.size(), cv::Vec3f());
    DotErrors errors;
    for (int round = 0; round < 3; ++round)
        errors = errors_of(colours, light, at_middles.along<right_below, at_middles.along> turned_above, spilled);
    return errors;
}

DotErrors compare_like_dots(const cv::Mat3f& colours, bool are_light) {
    // A dark dot is taken to have this share of a light one's level, and a light one to lie so far above a dark one.
    constexpr double dark_share = 0.45;
    constexpr double least_step = 30;
    constexpr double light_step = 90;
    cv::Mat1f luma;
    cv::transform(colours, luma, luma_weights.t());
    cv::Mat1f level(luma.size(), median(sample_of(luma)));
    DotErrors errors{.aside = cv::Mat1f(luma.size(), 0)};
    for (int round = 0; round < most_rounds; ++round) {
        errors.along = are_light ? cv::Mat1f((level - luma) / cv::max(cv::Mat1f((1 - dark_share) * level), least_step))
                                 : cv::Mat1f((luma - level) / light_step);
        cv::transform(level_of(colours, as_weights(errors.along < right_below), {12, 4, 2}), level, luma_weights.t());
    }
    return errors;
}

}  // namespace lcmqa::inspection
