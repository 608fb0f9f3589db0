#pragma once

#include "text/enum_names.hpp"

#include <span>
#include <vector>

namespace lcmqa::inspection {

/// Western Electric's four rules, and a trend.
enum class RunRule { beyond_limits, two_of_three, four_of_five, eight_on_a_side, six_in_a_trend };
constexpr auto enum_names(RunRule) {
    return text::names("beyond-limits", "two-of-three", "four-of-five", "eight-on-a-side", "six-in-a-trend");
}
Message describe(RunRule rule);

struct ChartPoint {
    double value = 0;
    /// The control limits, three standard deviations from the centre.
    double lower = 0;
    double upper = 0;
    /// The rules whose pattern this point completes.
    std::vector<RunRule> signals;
};

/// Its limits come from its own points.
struct ControlChart {
    double centre = 0;
    std::vector<ChartPoint> points;

    int signalling_points() const;
};

/// The short-term standard deviation: the mean moving range over 1.128. 0 for fewer than two values.
double sigma_within(std::span<const double> values);

/// Single values in the order made, with every rule. Values that never vary give no signal.
ControlChart individuals_chart(std::span<const double> values);
/// The same with a known centre and standard deviation.
ControlChart individuals_chart(std::span<const double> values, double centre, double sigma);

/// A point for each value but the first. Neighbouring ranges share a value, so only the limits are tested.
ControlChart moving_range_chart(std::span<const double> values);

struct Subgroup {
    int size = 0;
    int nonconforming = 0;
};

/// The share nonconforming in subgroups that are not empty. Small counts are skewed, so only the limits are tested.
ControlChart p_chart(std::span<const Subgroup> subgroups);

}  // namespace lcmqa::inspection
