#include "inspection/vision/search/faint_lines.hpp"

#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace lcmqa::inspection {
namespace {

constexpr int directions = 16;
/// In squares, to each side: 1.9 mm in all.
constexpr int reach = 8;
/// A line must differ from what lies this many squares to each side of it.
constexpr int aside = 2;
constexpr double noise_margin = 7.5;
/// A line fills about this share of a square.
constexpr double filled_share = 0.4;

/// Its afterimage has faint lines of its own.
void cover_edges_of_locate(const Scene& scene, const Background& frame, cv::Mat1b& squares) {
    const recipes::Panel& panel = scene.panel();
    const int thickness = cvCeil(panel.pitch.width * scene.lattice.pixels_per_mm() / frame.square_px());
    const auto cover = [&](int col, int row) {
        const cv::Point2d pixel = scene.lattice.to_pixel()({col + 0.5, row + 0.5}) - cv::Point2d(frame.box().tl());
        cv::circle(squares, pixel / frame.square_px(), thickness, 255, cv::FILLED);
    };
    const cv::Mat1b driven = driven_dots(recipes::Pattern::locate, panel);
    cv::Mat1b inside;
    cv::erode(driven, inside, cv::Mat());
    std::vector<cv::Point> edges;
    cv::findNonZero(driven & ~inside, edges);
    for (const cv::Point dot : edges)
        cover(dot.x, dot.y);
}

/// Each square against the smooth light, as a share of it. 0 where it says nothing.
cv::Mat1f departures_of(const Scene& scene, const Background& frame) {
    const cv::Size size = frame.field(Zone::dots).squares.size();
    cv::Mat1f all(size, 0);
    for (const Zone zone : {Zone::dots, Zone::margin}) {
        const LightField& field = frame.field(zone);
        if (field.smooth.empty() ||
            (zone == Zone::margin && scene.panel().is_tft() && frame.light().pattern() != recipes::Pattern::unlit))
            continue;
        cv::Mat1f smooth;
        cv::resize(field.smooth, smooth, size);
        // An edge's glare runs along it like a line.
        cv::Mat1b inside;
        cv::morphologyEx(field.known, inside, cv::MORPH_CLOSE, cv::Mat());
        cv::erode(inside, inside, cv::Mat(), {-1, -1}, 2);
        cv::Mat1f((field.squares - smooth) / cv::max(smooth, 0.02)).copyTo(all, inside & field.known);
    }
    cv::Mat1b claimed(size, 0);
    const int square = frame.square_px();
    const cv::Size whole_squares = frame.box().size() / square;
    cv::Mat1b part = claimed({{}, whole_squares});
    cv::resize(scene.claimed({frame.box().tl(), whole_squares * square}), part, whole_squares, 0, 0, cv::INTER_NEAREST);
    if (frame.light().pattern() == scene.dots.after_locate())
        cover_edges_of_locate(scene, frame, claimed);
    cv::dilate(claimed, claimed, cv::Mat(), {-1, -1}, 3);
    // A speck must not add up to a line.
    const double most =
        std::max(3.0 * scatter(sample_of(all, all != 0)), 1.5 * frame.least() / std::max(frame.level(), 0.02F));
    all = cv::min(cv::Mat1f(cv::max(all, -most)), most);
    all.setTo(0, claimed);
    // The smooth light falls short of a hot spot's top, which is broader than any line.
    cv::Mat1f broad;
    cv::medianBlur(all, broad, 5);
    return cv::Mat1f(all - broad).setTo(0, all == 0);
}

/// By how many thresholds each square's line in this direction is lighter than both its sides, or darker.
cv::Mat1f ridges(const cv::Mat1f& padded, cv::Rect inner, double angle, double least) {
    const cv::Point2d way = cv::Point2d(std::cos(angle), std::sin(angle));
    const cv::Point2d step = way / std::max(std::abs(way.x), std::abs(way.y));
    const cv::Rect wide = grown(inner, aside);
    cv::Mat1f along(wide.size(), 0);
    for (int k = -reach; k <= reach; ++k)
        along += padded(wide + cv::Point(step * k));
    const cv::Rect own({aside, aside}, inner.size());
    const cv::Point side(cv::Point2d(-way.y, way.x) * aside);
    const cv::Mat1f middle = along(own);
    // Moiré and a sensor's columns run one way, so each direction has its own noise.
    const std::vector<float> some = sample_of(middle);
    std::vector<float> known;
    std::ranges::copy_if(some, std::back_inserter(known), [](float value) { return value != 0; });
    const auto per_threshold = static_cast<float>(1 / std::max(noise_margin * scatter(known), least * (2 * reach + 1)));
    cv::Mat1f result(inner.size());
    for (int y = 0; y < result.rows; ++y) {
        const float* centre = middle[y];
        const float* left = along[own.y + y + side.y] + own.x + side.x;
        const float* right = along[own.y + y - side.y] + own.x - side.x;
        float* out = result[y];
        for (int x = 0; x < result.cols; ++x) {
            const float high = left[x] > right[x] ? left[x] : right[x];
            const float low = left[x] > right[x] ? right[x] : left[x];
            const bool stands_alone = (centre[x] > 0 && centre[x] > 2 * high) || (centre[x] < 0 && centre[x] < 2 * low);
            out[x] = stands_alone ? centre[x] * per_threshold : 0;
        }
    }
    return result;
}

}  // namespace

std::vector<Region> find_faint_lines(const Scene& scene, const Background& frame) {
    cv::Mat1f padded = departures_of(scene, frame);
    const cv::Rect inner({reach + aside, reach + aside}, padded.size());
    cv::copyMakeBorder(padded, padded, inner.y, inner.y, inner.x, inner.x, cv::BORDER_CONSTANT);
    const double least = filled_share * std::max(scene.settings.unlit_mark_contrast / scene.settings.sensitivity,
                                                 0.6 * frame.least() / std::max(frame.level(), 0.02F));
    std::array<cv::Mat, directions> each;
    const cv::Matx22d slope = scene.lattice.to_pixel().slope_at({});
    in_parallel(directions, [&](int i) {
        // What the average dot leaves of the gaps between lit dots runs along them. The front lamp still shows such
        // lines.
        const double angle = std::numbers::pi * i / directions;
        const double off_the_lattice =
            std::remainder(angle - std::atan2(slope(1, 0), slope(0, 0)), std::numbers::pi / 2);
        if (frame.light().pattern() == recipes::Pattern::unlit || std::abs(off_the_lattice) > 0.25)
            each.at(i) = ridges(padded, inner, angle, least);
    });

    std::vector<Region> lines;
    for (const int sign : {1, -1}) {
        cv::Mat strongest(inner.size(), CV_32F, cv::Scalar(0));
        for (const cv::Mat& one_way : each)
            if (!one_way.empty())
                strongest = sign > 0 ? cv::max(strongest, one_way) : cv::min(strongest, one_way);
        Departures departures(inner.size());
        grade(strongest, 0.7F, 1, departures);
        for (Region& line : find_regions(departures, {}, 2)) {
            if (std::max(line.box.width, line.box.height) < 2 * reach + 4)
                continue;
            const cv::Rect box(line.box.tl() * frame.square_px() + frame.box().tl(),
                               line.box.size() * frame.square_px());
            cv::resize(line.mask, line.mask, box.size(), 0, 0, cv::INTER_NEAREST);
            lines.push_back({box & frame.box(), line.mask((box & frame.box()) - box.tl()), sign, line.area});
        }
    }
    return lines;
}

}  // namespace lcmqa::inspection
