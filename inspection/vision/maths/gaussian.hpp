#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

// What a lens makes of an edge and of a bar. Distances are in units of the blur's standard deviation.

namespace lcmqa::inspection {

/// Beyond this the blur is taken as spent.
constexpr double blur_reach = 4;

/// Rises from 0 to 1 about a distance of 0. Fits call it for every pixel, so it comes from a table.
inline float blurred_edge(double distance) {
    constexpr int steps = 4096;
    static const auto table = [] {
        std::array<float, steps + 2> values{};
        for (int i = 1; i < steps + 2; ++i)
            values[i] = i >= steps ? 1 : std::erfc((1 - 2.0 * i / steps) * blur_reach / std::numbers::sqrt2) / 2;
        return values;
    }();
    if (!(distance > -blur_reach))
        return 0;
    const double place = std::min<double>((distance / blur_reach + 1) * steps / 2, steps);
    const int below = static_cast<int>(place);
    return table[below] + static_cast<float>(place - below) * (table[below + 1] - table[below]);
}

inline float blurred_bar(double from_middle, double width) {
    return blurred_edge(from_middle + width / 2) - blurred_edge(from_middle - width / 2);
}

}  // namespace lcmqa::inspection
