#include "inspection/vision/locate/cell_map.hpp"

#include "inspection/vision/maths/gaussian.hpp"
#include "inspection/vision/maths/huge_pages.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/wide_vectors.hpp"

#include <opencv2/imgproc.hpp>

#include <utility>

namespace lcmqa::inspection {
namespace {

/// Over so few pixels the lens bends nothing.
constexpr int straight_run = 32;

/// The distance from a place to the nearest side of a rectangle, in pixels: negative outside.
float depth_in(cv::Rect2f area, float u, float v, cv::Size2f pitch_px) {
    const auto lesser = [](float a, float b) { return a < b ? a : b; };  // std::min's references stop the vectoriser
    return lesser(lesser(u - area.x, area.x + area.width - u) * pitch_px.width,
                  lesser(v - area.y, area.y + area.height - v) * pitch_px.height);
}

/// In places that are counted from beyond the map's corner, so that none is negative.
struct Layout {

    cv::Rect2f active;
    cv::Size2f pitch_px;
    cv::Size2f gap_px;
    float blur_px = 0;
    float spill_px = 0;
    cv::Size bins;
};

/// `count` pixels, which lie at even steps from `start`.
LCMQA_WIDE_VECTORS void map_run(const Layout& shared, cv::Point2f start, cv::Point2f step, int count, ushort* bin) {
    const Layout layout = shared;  // a copy, which the stores below cannot touch

    const int margin = layout.bins.area();
    for (int i = 0; i < count; ++i) {
        const float u = start.x + step.x * static_cast<float>(i);
        const float v = start.y + step.y * static_cast<float>(i);
        const int col = static_cast<int>(u);
        const int row = static_cast<int>(v);
        const float depth = depth_in(layout.active, u, v, layout.pitch_px);
        const int within = static_cast<int>((v - row) * layout.bins.height) * layout.bins.width +
                           static_cast<int>((u - col) * layout.bins.width);
        const int is_active = depth > 0 ? 1 : 0;
        const int is_on_border = std::abs(depth) < layout.spill_px ? 1 : 0;
        // Sums, where choices would be turned into branches.

        bin[i] = static_cast<ushort>(margin + is_active * (within - margin) + is_on_border * CellMap::on_border);
    }
}

/// Along one axis, the outermost dot's share of the light that it and one more beyond it would give.
float share_of_the_last_dot(float depth_px, float gap_px, float blur_px) {
    const float own = blurred_edge((depth_px - gap_px / 2) / blur_px);
    return own / (own + blurred_edge((-depth_px - gap_px / 2) / blur_px) + 1e-6F);
}

BorderPixel border_pixel(const Layout& layout, int x, cv::Point2f place) {

    const cv::Point cell(cvFloor(place.x), cvFloor(place.y));
    const cv::Point2f from_first = place - layout.active.tl();
    const cv::Point2f to_last = layout.active.br() - place;
    const float across_px = std::min(from_first.x, to_last.x) * layout.pitch_px.width;
    const float down_px = std::min(from_first.y, to_last.y) * layout.pitch_px.height;
    constexpr double map_error_px = 0.6;
    const float from_edge_px = std::min(across_px - layout.gap_px.width / 2, down_px - layout.gap_px.height / 2);
    const cv::Point2f within = place - cv::Point2f(cell);
    return {.x = x,
            .bin = static_cast<int>(within.y * static_cast<float>(layout.bins.height)) * layout.bins.width +
                   static_cast<int>(within.x * static_cast<float>(layout.bins.width)),
            .share = share_of_the_last_dot(across_px, layout.gap_px.width, layout.blur_px) *
                     share_of_the_last_dot(down_px, layout.gap_px.height, layout.blur_px),
            .slack = blurred_bar(from_edge_px / layout.blur_px, 2 * map_error_px / layout.blur_px) / 2};
}

void map_row(const Lattice& lattice, const Layout& layout, int y, CellMap& map) {
    const auto place_at = [&](int x) {
        return cv::Point2f(lattice.to_place()(map.box.tl() + cv::Point(x, y)) + cv::Point2d(layout.active.tl()));
    };
    cv::Point2f next = place_at(0);
    for (int first = 0; first < map.box.width; first += straight_run) {
        const cv::Point2f start = std::exchange(next, place_at(first + straight_run));
        const cv::Point2f step = (next - start) / straight_run;
        const int count = std::min(straight_run, map.box.width - first);
        map_run(layout, start, step, count, map.bin[y] + first);

        const float depth = depth_in(layout.active, start.x, start.y, layout.pitch_px);
        if (map.border.empty() || std::abs(depth) > 2 * straight_run + layout.spill_px)
            continue;
        for (int x = first; x < first + count; ++x)
            if (map.bin(y, x) >= CellMap::on_border)
                map.border[y].push_back(border_pixel(layout, x, start + step * (x - first)));
    }
}

}  // namespace

double spill_px(const Optics& optics, const Lattice& lattice) {
    double softest = optics.blur.px;
    for (const cv::Point2f corner : lattice.corners_of(lattice.panel().active_area()))
        softest = std::max(softest, optics.at(corner).px);
    return 2.5 * softest + 0.5;
}

CellMap map_cells(const Lattice& lattice, const Optics& optics, cv::Rect frame) {
    const recipes::Panel& panel = lattice.panel();
    const cv::Size2f pitch_px = cv::Size2d(panel.pitch.width, panel.pitch.height) * lattice.pixels_per_mm();
    const cv::Size dots(panel.columns, panel.rows);
    // Finer bins follow the dots' edges better, but each needs some fifty pixels to learn from.
    const double bins_a_pixel = std::min(5.0, std::sqrt(dots.area() / 50.0));
    const auto bins_in = [&](float pixels) { return std::clamp(cvRound(bins_a_pixel * pixels), 8, 160); };

    CellMap map{.bins = {bins_in(pitch_px.width), bins_in(pitch_px.height)},
                .pitch_px = std::sqrt(pitch_px.area()),
                .pixels_per_mm = lattice.pixels_per_mm()};
    const cv::Rect corners = cv::boundingRect(lattice.corners_of(panel.viewing_area()));
    map.box = grown(corners, corners.width / 100) & frame;  // the sides may bulge
    map.bin = frame_sized(map.box.size(), CV_16U);
    map.border.resize(panel.is_tft() ? 0 : map.box.height);

    const cv::Size2d gap(panel.pitch.width - panel.dot.width, panel.pitch.height - panel.dot.height);
    const int room = cvCeil((map.box.width + map.box.height) / map.pitch_px);
    const Layout layout{.active = cv::Rect({room, room}, dots),
                        .pitch_px = pitch_px,
                        .gap_px = gap * lattice.pixels_per_mm(),
                        .blur_px = static_cast<float>(optics.blur.px),
                        .spill_px = static_cast<float>(spill_px(optics, lattice)),
                        .bins = map.bins};
    in_parallel(map.box.height, [&](int y) { map_row(lattice, layout, y, map); });
    return map;
}

}  // namespace lcmqa::inspection
