#include "inspection/statistics/control_chart.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lcmqa::inspection {
namespace {

// For ranges of two values, as the tables print them.
constexpr double d2 = 1.128;
constexpr double d4 = 3.267;

ChartPoint held_against(double value, double lower, double upper) {
    ChartPoint point{value, lower, upper};
    if (upper > lower && (value < lower || value > upper))
        point.signals.push_back(RunRule::beyond_limits);
    return point;
}

/// Whether the last value, and enough of the `window` that it ends, lie more than `distance` to one side.
bool crowds_one_side(std::span<const double> values, double centre, double distance, int needed, std::size_t window) {
    const double side = values.back() > centre ? 1 : -1;
    const auto is_out = [&](double value) { return side * (value - centre) > distance; };
    return is_out(values.back()) &&
           std::ranges::count_if(values.last(std::min(window, values.size())), is_out) >= needed;
}

bool ends_in_a_trend(std::span<const double> values) {
    constexpr std::size_t length = 6;
    if (values.size() < length)
        return false;
    const std::span<const double> last = values.last(length);
    return std::ranges::adjacent_find(last, std::greater_equal{}) == last.end() ||
           std::ranges::adjacent_find(last, std::less_equal{}) == last.end();
}

}  // namespace

Message describe(RunRule rule) {
    return text::word_among(rule, std::array{say("run_rule.beyond_limits", "a point beyond the control limits"),
                                             say("run_rule.two_of_three", "2 of 3 points beyond 2σ on one side"),
                                             say("run_rule.four_of_five", "4 of 5 points beyond 1σ on one side"),
                                             say("run_rule.eight_on_a_side", "8 points in a row on one side"),
                                             say("run_rule.six_in_a_trend", "6 points in a row rising or falling")});
}

int ControlChart::signalling_points() const {
    return static_cast<int>(
        std::ranges::count_if(points, [](const ChartPoint& each) { return !each.signals.empty(); }));
}

double sigma_within(std::span<const double> values) {
    double sum = 0;
    for (std::size_t i = 1; i < values.size(); ++i)
        sum += std::abs(values[i] - values[i - 1]);
    return values.size() < 2 ? 0 : sum / static_cast<double>(values.size() - 1) / d2;
}

ControlChart individuals_chart(std::span<const double> values) {
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    return individuals_chart(values, values.empty() ? 0 : sum / static_cast<double>(values.size()),
                             sigma_within(values));
}

ControlChart individuals_chart(std::span<const double> values, double centre, double sigma) {
    ControlChart chart{centre};
    for (std::size_t i = 0; i < values.size(); ++i) {
        ChartPoint& point = chart.points.emplace_back(held_against(values[i], centre - 3 * sigma, centre + 3 * sigma));
        if (sigma <= 0)
            continue;
        const std::span<const double> so_far = values.first(i + 1);
        if (crowds_one_side(so_far, centre, 2 * sigma, 2, 3))
            point.signals.push_back(RunRule::two_of_three);
        if (crowds_one_side(so_far, centre, sigma, 4, 5))
            point.signals.push_back(RunRule::four_of_five);
        if (crowds_one_side(so_far, centre, 0, 8, 8))
            point.signals.push_back(RunRule::eight_on_a_side);
        if (ends_in_a_trend(so_far))
            point.signals.push_back(RunRule::six_in_a_trend);
    }
    return chart;
}

ControlChart moving_range_chart(std::span<const double> values) {
    ControlChart chart{sigma_within(values) * d2};
    for (std::size_t i = 1; i < values.size(); ++i)
        chart.points.push_back(held_against(std::abs(values[i] - values[i - 1]), 0, d4 * chart.centre));
    return chart;
}

ControlChart p_chart(std::span<const Subgroup> subgroups) {
    double units = 0;
    double nonconforming = 0;
    for (const Subgroup& each : subgroups) {
        units += each.size;
        nonconforming += each.nonconforming;
    }
    ControlChart chart{units > 0 ? nonconforming / units : 0};
    for (const Subgroup& each : subgroups) {
        const double reach = 3 * std::sqrt(chart.centre * (1 - chart.centre) / each.size);
        chart.points.push_back(held_against(static_cast<double>(each.nonconforming) / each.size,
                                            std::max(0.0, chart.centre - reach), std::min(1.0, chart.centre + reach)));
    }
    return chart;
}

}  // namespace lcmqa::inspection
