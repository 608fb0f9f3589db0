#include "inspection/vision/locate/window.hpp"

#include "inspection/vision/maths/huge_pages.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <numbers>

namespace lcmqa::inspection {
namespace {

/// An edge is looked for this far to each side of where the recipe has it.
constexpr double reach_mm = 0.9;
constexpr double largest_corner_mm = 3;
/// Two readings of one edge agree within this.
constexpr double agreement_px = 2.5;

/// A side of the recipe's viewing area.
struct Edge {
    cv::Point2d middle;
    cv::Point2d outward;
    double length = 0;
    /// To the dots.
    double margin = 0;

    cv::Point2d along() const { return {-outward.y, outward.x}; }
};

std::array<Edge, 4> edges_of(const recipes::Panel& panel) {
    const recipes::RectMm view = panel.viewing_area();
    const cv::Point2d centre(view.centre().x, view.centre().y);
    const auto [width, height] = view.size;
    return {{{centre - cv::Point2d(0, height / 2), {0, -1}, width, -view.corner.y},
             {centre + cv::Point2d(width / 2, 0), {1, 0}, height, -view.corner.x},
             {centre + cv::Point2d(0, height / 2), {0, 1}, width, -view.corner.y},
             {centre - cv::Point2d(width / 2, 0), {-1, 0}, height, -view.corner.x}}};
}

cv::Point2d pixel_at(const Lattice& lattice, cv::Point2d mm) {
    return lattice.to_pixel()(lattice.place_of({mm.x, mm.y}));
}

/// How far from `start` towards `end` the first strong step in the light lies, in mm.
std::optional<double> first_step(const Light& light, const Lattice& lattice, cv::Point2d start, cv::Point2d end) {
    constexpr int span = 3;
    const cv::Point2d from = pixel_at(lattice, start);
    const cv::Point2d way = pixel_at(lattice, end) - from;
    const int count = cvFloor(cv::norm(way));
    if (count < 4 * span)
        return std::nullopt;
    const cv::Point2d step = way / cv::norm(way);
    constexpr int abreast = 7;
    std::vector<cv::Point2f> points;
    for (int i = 0; i < count && grown(light.bounds(), -abreast).contains(from + step * i); ++i)
        for (int k = -abreast / 2; k <= abreast / 2; ++k)
            points.emplace_back(from + step * i + cv::Point2d(-step.y, step.x) * k);
    if (std::ssize(points) < 4 * span * abreast)
        return std::nullopt;
    cv::Mat1f profile;
    cv::reduce(cv::Mat(light.read(points), true).reshape(1, static_cast<int>(points.size()) / abreast), profile, 1,
               cv::REDUCE_AVG);

    // The means of a few pixels to each side, so that a thin track is less than an edge.
    std::vector<float> rises(profile.rows);
    for (int i = span; i < profile.rows - span; ++i)
        for (int k = 1; k <= span; ++k)
            rises[i] += (profile(std::min(i + 2 * k, profile.rows - 1)) - profile(std::max(i - 2 * k, 0))) / span;
    const float strongest = std::abs(std::ranges::max(rises, {}, [](float rise) { return std::abs(rise); }));
    if (strongest < 0.2 * cv::mean(profile)[0] + 0.004)
        return std::nullopt;
    int at = 0;
    while (std::abs(rises[at]) < 0.5 * strongest)
        ++at;
    const float sign = rises[at] > 0 ? 1 : -1;
    double weight = 0;
    double moment = 0;
    for (int i = std::max(0, at - 3 * span); i < profile.rows && (i <= at || sign * rises[i] > 0.3 * strongest); ++i) {
        weight += std::max(0.0, sign * rises[i] - 0.3 * strongest);
        moment += i * std::max(0.0, sign * rises[i] - 0.3 * strongest);
    }
    return moment / weight / cv::norm(way) * cv::norm(end - start);
}

std::optional<WindowSide> find_side(const Light& light, const Lattice& lattice, const Edge& edge, bool keeps_off_dots) {
    constexpr int stations = 21;
    const double mm_per_px = 1 / lattice.pixels_per_mm();
    const double inside = keeps_off_dots ? std::min(reach_mm, edge.margin - 4 * mm_per_px) : reach_mm;
    // Along the side, and beyond it.
    std::vector<cv::Point2d> found;
    for (int i = 0; i < stations; ++i) {
        const double along = 0.76 * edge.length * (static_cast<double>(i) / (stations - 1) - 0.5);
        const cv::Point2d on = edge.middle + edge.along() * along;
        if (const auto step = first_step(light, lattice, on - edge.outward * inside, on + edge.outward * reach_mm))
            found.emplace_back(along, *step - inside);
    }
    std::vector<float> slopes;
    for (std::size_t i = 0, half = (found.size() + 1) / 2; i + half < found.size(); ++i)
        slopes.push_back(static_cast<float>((found[i + half].y - found[i].y) / (found[i + half].x - found[i].x)));
    const double slope = median(slopes);
    std::vector<float> middles;
    for (const cv::Point2d each : found)
        middles.push_back(static_cast<float>(each.y - slope * each.x));
    const double beyond = median(middles);
    const auto agreeing =
        std::ranges::count_if(middles, [&](float each) { return std::abs(each - beyond) < agreement_px * mm_per_px; });
    return 2 * agreeing > stations ? std::optional(WindowSide{beyond, slope}) : std::nullopt;
}

/// Where side `i` ends and the next begins, `inset` inside both.
cv::Point2d corner_after(const Window& window, const std::array<Edge, 4>& edges, std::size_t i, double inset = 0) {
    const std::size_t next = (i + 1) % 4;
    const WindowSide own = window.sides.at(i).value_or(WindowSide{});
    const WindowSide other = window.sides.at(next).value_or(WindowSide{});
    const Edge& edge = edges.at(i);
    return edge.middle + edge.outward * (own.beyond + own.slope * edge.length / 2 - inset) +
           edge.along() * (edge.length / 2 + other.beyond - other.slope * edges.at(next).length / 2 - inset);
}

double find_corner_radius(const Light& light, const Lattice& lattice, const Window& window, bool keeps_off_dots) {
    // A round corner lies this share of its radius inside the square one.
    constexpr double cut = std::numbers::sqrt2 - 1;
    const std::array<Edge, 4> edges = edges_of(lattice.panel());
    std::vector<float> radii;
    for (std::size_t i = 0; i < 4; ++i) {
        const std::size_t next = (i + 1) % 4;
        if (!window.sides.at(i) || !window.sides.at(next))
            continue;
        const double to_dots = std::max(edges.at(i).margin + window.sides.at(i)->beyond,
                                        edges.at(next).margin + window.sides.at(next)->beyond) -
                               6 / lattice.pixels_per_mm();
        const double inside = std::min(cut * largest_corner_mm, keeps_off_dots ? std::numbers::sqrt2 * to_dots : 1e9);
        const cv::Point2d corner = corner_after(window, edges, i);
        const cv::Point2d outward = (edges.at(i).outward + edges.at(next).outward) / std::numbers::sqrt2;
        if (const auto step = first_step(light, lattice, corner - outward * inside, corner + outward * 0.3))
            radii.push_back(static_cast<float>(std::max(0.0, inside - *step) / cut));
    }
    // A mark in a corner makes it seem rounder.
    return quantile(radii, 0.4);
}

void fill_window(cv::Mat1b& mask, const Window& window, const Lattice& lattice, cv::Point origin, double inset_mm) {
    constexpr int steps = 12;
    const std::array<Edge, 4> edges = edges_of(lattice.panel());
    const double radius = std::max(0.0, window.corner_radius_mm - inset_mm);
    std::vector<cv::Point> outline;
    const auto add = [&](cv::Point2d mm) { outline.emplace_back((pixel_at(lattice, mm) - cv::Point2d(origin)) * 16); };
    for (std::size_t i = 0; i < 4; ++i) {
        const cv::Point2d centre = corner_after(window, edges, i, inset_mm + radius);
        const cv::Point2d next_centre = corner_after(window, edges, (i + 1) % 4, inset_mm + radius);
        const cv::Point2d onward = edges.at((i + 1) % 4).outward;
        for (int k = 0; k < steps; ++k) {
            const double angle = std::numbers::pi / 2 * k / steps;
            add(centre + (edges.at(i).outward * std::cos(angle) + onward * std::sin(angle)) * radius);
        }
        // The lens bends a straight side.
        for (int k = 0; k < steps; ++k)
            add(centre + (next_centre - centre) * k / steps + onward * radius);
    }
    cv::fillPoly(mask, std::vector<std::vector<cv::Point>>{outline}, 255, cv::LINE_8, 4);
}

}  // namespace

Window find_window(const Light& light, const Lattice& lattice, bool keeps_off_dots) {
    Window window;
    const std::array<Edge, 4> edges = edges_of(lattice.panel());
    for (std::size_t i = 0; i < 4; ++i)
        window.sides.at(i) = find_side(light, lattice, edges.at(i), keeps_off_dots);
    window.corner_radius_mm = find_corner_radius(light, lattice, window, keeps_off_dots);
    return window;
}

cv::Point2d shift_between(const Window& before, const Window& seen, const Lattice& lattice) {
    constexpr double most_px = 6;
    const std::array<Edge, 4> edges = edges_of(lattice.panel());
    // Each lamp shows the edge a little differently. Of opposite sides, that cancels.
    cv::Point2d moved;
    for (std::size_t i = 0; i < 2; ++i)
        if (before.sides.at(i) && seen.sides.at(i) && before.sides.at(i + 2) && seen.sides.at(i + 2))
            for (const std::size_t k : {i, i + 2})
                moved += edges.at(k).outward * (seen.sides.at(k)->beyond - before.sides.at(k)->beyond) / 2;
    const cv::Point2d middle = (edges[0].middle + edges[2].middle) / 2;
    const cv::Point2d shift = pixel_at(lattice, middle + moved) - pixel_at(lattice, middle);
    return cv::norm(shift) < most_px ? shift : cv::Point2d();
}

cv::Mat1b visible_pixels(const Window& window, const Lattice& lattice, cv::Rect box, double inset_px) {
    // The polygon's own outline is drawn too.
    const double inset_mm = (inset_px + 0.5) / lattice.pixels_per_mm();
    cv::Mat1b visible = frame_sized(box.size(), CV_8U).setTo(0);
    fill_window(visible, window, lattice, box.tl(), inset_mm);

    const std::array<Edge, 4> edges = edges_of(lattice.panel());
    for (const Edge& edge : edges) {
        std::vector<cv::Point> strip;
        const auto add = [&](double along, double beyond) {
            strip.emplace_back(pixel_at(lattice, edge.middle + edge.along() * along + edge.outward * beyond) -
                               cv::Point2d(box.tl()));
        };
        const double half = edge.length / 2 + 2 * reach_mm;
        for (int k = -6; k <= 6; ++k)
            add(half * k / 6, 0);
        add(half, 2 * reach_mm);
        add(-half, 2 * reach_mm);
        cv::fillPoly(visible, std::vector<std::vector<cv::Point>>{strip}, 0);
    }
    return visible;
}

double deepest_cover_mm(const Window& window) {
    double deepest = 0;
    for (const std::optional<WindowSide>& side : window.sides)
        deepest = std::max(deepest, side ? -side->beyond : 0);
    return deepest;
}

}  // namespace lcmqa::inspection
