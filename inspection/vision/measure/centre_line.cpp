#include "inspection/vision/measure/centre_line.hpp"

#include <opencv2/imgproc.hpp>

#include <queue>

namespace lcmqa::inspection {
namespace {

constexpr int knot_spacing_px = 3;
constexpr double side_room_px = 4;

/// The shortest way through a mask from `start` to the pixel farthest from it, listed from that far end.
std::vector<cv::Point> longest_way(const cv::Mat1b& mask, cv::Point start) {
    cv::Mat1i distance(mask.size(), std::numeric_limits<int>::max());
    cv::Mat_<cv::Point> came_from(mask.size(), start);
    using Step = std::tuple<int, int, int>;
    std::priority_queue<Step, std::vector<Step>, std::greater<>> open;
    open.emplace(distance(start) = 0, start.x, start.y);
    cv::Point farthest = start;
    while (!open.empty()) {
        const auto [so_far, x, y] = open.top();
        open.pop();
        if (so_far > distance(y, x))
            continue;
        farthest = {x, y};
        for (int row = std::max(0, y - 1); row <= std::min(mask.rows - 1, y + 1); ++row)
            for (int col = std::max(0, x - 1); col <= std::min(mask.cols - 1, x + 1); ++col)
                if (const int there = so_far + (row != y && col != x ? 7 : 5);
                    mask(row, col) != 0 && there < distance(row, col)) {
                    came_from(row, col) = farthest;
                    open.emplace(distance(row, col) = there, col, row);
                }
    }
    std::vector<cv::Point> way{farthest};
    while (way.back() != start)
        way.push_back(came_from(way.back()));
    return way;
}

/// From end to end of the mask, without the hooks into its corners and the steps of the pixels.
std::vector<cv::Point2f> first_knots(const cv::Mat1b& pieces) {
    // Pieces of one mark may lie a little apart.
    cv::Mat1b mask;
    std::vector<cv::Point> pixels;
    cv::findNonZero(pieces, pixels);
    if (pixels.empty())
        return {};
    for (int reach = 1; reach <= 32; reach *= 2) {
        cv::dilate(pieces, mask, cv::Mat(), {-1, -1}, reach);
        if (cv::Mat labels; cv::connectedComponents(mask, labels) <= 2)
            break;
    }
    const std::vector<cv::Point> way = longest_way(mask, longest_way(mask, pixels.front()).front());
    const int count = static_cast<int>(way.size());
    const int hook = std::min(cvRound(0.7 * cv::countNonZero(mask) / count), count / 4);
    std::vector<cv::Point2f> knots;
    for (int i = hook; i < count - hook; i += knot_spacing_px) {
        const int reach = std::min({5, i, count - 1 - i});
        cv::Point2f sum;
        for (int k = i - reach; k <= i + reach; ++k)
            sum += cv::Point2f(way[k]);
        knots.push_back(sum / (2 * reach + 1));
    }
    return knots;
}

std::vector<float> distances_along(const std::vector<cv::Point2f>& knots) {
    std::vector<float> distances{0};
    for (std::size_t i = 1; i < knots.size(); ++i)
        distances.push_back(distances.back() + static_cast<float>(cv::norm(knots[i] - knots[i - 1])));
    return distances;
}

cv::Point2f direction_at(const std::vector<cv::Point2f>& knots, std::size_t i) {
    const cv::Point2f chord = knots[std::min(i + 1, knots.size() - 1)] - knots[i == 0 ? 0 : i - 1];
    return chord / (cv::norm(chord) + 1e-9);
}

void project(CentreLine& line) {
    const std::vector<float> distances = distances_along(line.knots);
    std::vector<cv::Point2f> directions;
    for (std::size_t i = 0; i < line.knots.size(); ++i)
        directions.push_back(direction_at(line.knots, i));
    for (LinePixel& pixel : line.pixels) {
        const cv::Point2f point = pixel.pixel;
        const auto nearest = std::ranges::min_element(
            line.knots, {}, [&](cv::Point2f knot) { return (point - knot).dot(point - knot); });
        const std::size_t i = nearest - line.knots.begin();
        pixel.along = distances[i] + directions[i].dot(point - *nearest);
        pixel.aside = static_cast<float>(directions[i].cross(point - *nearest));
    }
}

/// Moves each knot to where a parabola through the signal around it passes.
void recentre(CentreLine& line, float least_signal) {
    const std::vector<float> distances = distances_along(line.knots);
    const double reach = std::clamp(distances.back() / 3.0, 10.0, 24.0);
    std::vector<LinePixel> strong;
    std::ranges::copy_if(line.pixels, std::back_inserter(strong),
                         [&](const LinePixel& p) { return p.signal > least_signal; });
    std::ranges::sort(strong, {}, &LinePixel::along);

    std::vector<cv::Point2f> moved = line.knots;
    for (std::size_t i = 0; i < moved.size(); ++i) {
        // The frame is the chord of the whole stretch, which the knots' own jitter hardly turns.
        const cv::Point2f chord = line.point_at(distances[i] + reach / 2) - line.point_at(distances[i] - reach / 2);
        const cv::Point2f direction = chord / (cv::norm(chord) + 1e-9);
        // In a gap, where the signal lies to one side, a free parabola would swing far out.
        cv::Matx33d normal = cv::Matx33d::diag({1, 1, 3});
        cv::Vec3d pull;
        for (auto p = std::ranges::lower_bound(strong, distances[i] - reach, {}, &LinePixel::along);
             p != strong.end() && p->along < distances[i] + reach; ++p) {
            const cv::Point2f offset = cv::Point2f(p->pixel) - line.knots[i];
            const double along = direction.dot(offset) / reach;
            const double weight = (p->signal / least_signal - 1) * (1 - std::pow((p->along - distances[i]) / reach, 2));
            const cv::Vec3d terms(1, along, along * along);
            normal += terms * terms.t() * weight;
            pull += terms * (weight * direction.cross(offset));
        }
        const double aside = std::clamp(normal.solve(pull, cv::DECOMP_LU)[0], -reach / 2, reach / 2);
        moved[i] += cv::Point2f(-direction.y, direction.x) * aside;
    }
    line.knots = moved;
}

}  // namespace

double CentreLine::length() const {
    return distances_along(knots).back();
}

cv::Point2f CentreLine::point_at(double along) const {
    std::size_t i = 0;
    for (; i + 1 < knots.size(); ++i) {
        const double step = cv::norm(knots[i + 1] - knots[i]);
        if (along < step)
            break;
        along -= step;
    }
    return knots[i] + direction_at(knots, i) * along;
}

CentreLine trace_centre_line(const Patch& patch) {
    CentreLine line{first_knots(patch.mask)};
    if (line.knots.size() < 3)
        return {};
    std::vector<cv::Point> usable;
    cv::findNonZero(patch.usable, usable);
    for (const cv::Point pixel : usable)
        line.pixels.push_back({.pixel = pixel, .signal = patch.signal(pixel)});
    const auto least_signal =
        static_cast<float>(std::max(2 * patch.noise, 0.3 * cv::mean(patch.signal, patch.mask)[0]));
    project(line);
    // What lies far to the side is a branch, and would pull the curve towards it.
    const double reach_px = cv::countNonZero(patch.mask) / line.length() + side_room_px;
    std::erase_if(line.pixels, [&](const LinePixel& pixel) { return std::abs(pixel.aside) > reach_px; });
    for (int round = 0; round < 2; ++round) {
        recentre(line, least_signal);
        project(line);
    }
    return line;
}

}  // namespace lcmqa::inspection
