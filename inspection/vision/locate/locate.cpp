#include "inspection/vision/locate/locate.hpp"

#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/locate/footprint.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

/// The viewing area's very corners are rounded on the glass, so they may be this far out of the picture.
constexpr double corner_allowance_mm = 0.15;

[[noreturn]] void refuse_lattice(const recipes::Panel& panel) {
    throw CaptureError(CaptureFault::no_module, Pattern::locate,
                       say("frame.no_lattice",
                           "The picture shows no lattice of {} × {} dots. Check that the recipe is this "
                           "module's, and that a dot is in focus and at least 5 pixels wide.",
                           panel.columns, panel.rows));
}

/// From the first to the last line in which a fair share of the dots are live.
cv::Range live_range(const DotReadings& readings, int summed_dimension, int count) {
    cv::Mat1f counts;
    cv::reduce(readings.live(), counts, summed_dimension, cv::REDUCE_SUM, CV_32F);
    const double enough = 0.25 * cv::norm(counts, cv::NORM_INF);
    const cv::Rect box = cv::boundingRect(counts.reshape(1, 1) > enough);
    cv::Range live(box.x, box.br().x);
    // The frames are not yet aligned, and one that has moved lights part of the line beyond the last.
    cv::Mat1f swings;
    cv::reduce(readings.swing(), swings, summed_dimension, cv::REDUCE_SUM);
    while (live.size() > count && live.size() <= count + 2)
        swings(live.start) < swings(live.end - 1) ? ++live.start : --live.end;
    return live;
}

/// Where the panel may start, if lines at its edges are dead.
std::vector<int> possible_starts(cv::Range live, int count) {
    constexpr int few = 3;
    if (count - live.size() > few)
        return {live.end - count, live.start};
    std::vector<int> starts;
    for (int start = live.end - count; start <= live.start; ++start)
        starts.push_back(start);
    return starts;
}

struct Placement {
    cv::Rect dots;
    bool half_turn = false;
};

/// The placement in which the locate pattern looks most as it should. A shifted picture also leaves dead lines at an
/// edge, and would fit in a wrong place, so the glass's own middle has the first word.
Placement place_panel(const DotReadings& readings, const recipes::Panel& panel, cv::Rect live,
                      const std::optional<cv::Point2d>& window_middle) {
    const cv::Mat1b shown = readings.driven(Pattern::locate);
    std::array<cv::Mat1b, 2> wanted{driven_dots(Pattern::locate, panel)};
    cv::flip(wanted[0], wanted[1], -1);

    Placement best;
    double least_cost = std::numeric_limits<double>::infinity();
    for (const int top : possible_starts({live.y, live.br().y}, panel.rows))
        for (const int left : possible_starts({live.x, live.br().x}, panel.columns))
            for (const bool half_turn : {false, true}) {
                const cv::Rect dots(left, top, panel.columns, panel.rows);
                const int wrong =
                    cv::countNonZero((shown(dots) != wanted.at(half_turn ? 1 : 0)) & readings.live()(dots));
                double cost = std::min(wrong, cv::countNonZero(readings.live()(dots)) - wrong);  // it may be inverted
                if (window_middle) {
                    const cv::Point2d off = cv::Point2d(dots.tl() + dots.br()) / 2 - *window_middle;
                    const double off_mm = std::hypot(off.x * panel.pitch.width, off.y * panel.pitch.height);
                    cost += dots.area() * std::max(0.0, off_mm - 0.6);
                }
                if (cost < least_cost) {
                    least_cost = cost;
                    best = {dots, half_turn};
                }
            }
    return best;
}

/// The whole-numbered places that the panel could cover.
cv::Rect search_area(const Warp& to_place, const std::vector<cv::Point2f>& footprint, const recipes::Panel& panel) {
    std::vector<cv::Point2f> places;
    for (const cv::Point2f corner : footprint)
        places.emplace_back(to_place(corner));
    const cv::Rect seen = cv::boundingRect(places);
    const cv::Point missing(std::max(0, panel.columns - seen.width), std::max(0, panel.rows - seen.height));
    return grown({seen.tl() - missing, seen.br() + missing}, 6);
}

}  // namespace

cv::Mat1b driven_dots(Pattern pattern, const recipes::Panel& panel) {
    const recipes::Picture picture = recipes::draw(pattern, panel);
    cv::Mat1b driven(panel.rows, panel.columns);
    std::ranges::transform(picture.dots, driven.data, [](recipes::Rgb dot) { return dot.is_driven() ? 255 : 0; });
    return driven;
}

Lattice locate(const Frames& frames, const recipes::Panel& panel, const std::vector<cv::Point2f>& footprint,
               const std::optional<Warp>& to_place, const std::function<const Light&()>& unlit) {
    if (!to_place)
        refuse_lattice(panel);
    const cv::Rect area = search_area(*to_place, footprint, panel);
    const DotReadings readings(frames, panel, to_place->inverse(), area.tl(), area.size());

    const cv::Range columns = live_range(readings, 0, panel.columns);
    const cv::Range rows = live_range(readings, 1, panel.rows);
    const cv::Rect live(columns.start, rows.start, columns.size(), rows.size());
    const cv::Point dead(panel.columns - live.width, panel.rows - live.height);
    const cv::Rect reach(live.tl() - dead, live.br() + dead);
    if (dead.x < 0 || dead.y < 0 || (reach & cv::Rect({}, area.size())) != reach)
        refuse_lattice(panel);

    // From here on, places are counted from the corner of the readings.
    const Warp to_reading = to_place->followed_by(1, cv::Point2d(0.5 - area.x, 0.5 - area.y));
    std::optional<cv::Point2d> window_middle;
    if (std::max(dead.x, dead.y) > 1) {
        const double area_px =
            panel.viewing.width * panel.viewing.height * std::pow(Lattice(panel, to_reading).pixels_per_mm(), 2);
        const Glass window = find_glass(unlit(), cv::minAreaRect(footprint).center);
        if (std::abs(window.area_px / area_px - 1) < 0.1)
            window_middle = to_reading(window.middle);
        // Glass that holds the live dots, and has no room for the dead ones, is a smaller module's.
        else if (window.area_px > cv::contourArea(footprint) && window.area_px < 0.8 * area_px)
            refuse_lattice(panel);
    }
    const Placement placement = place_panel(readings, panel, live, window_middle);
    Lattice lattice(panel, placement.half_turn ? to_reading.followed_by(-1, placement.dots.br())
                                               : to_reading.followed_by(1, -placement.dots.tl()));

    // Pixels are square, so dots of another shape are another module's, and every size would be wrong.
    const cv::Matx22d scale = lattice.millimetres_per_pixel(cv::minAreaRect(footprint).center);
    if (std::abs(cv::norm(scale.row(0)) / cv::norm(scale.row(1)) - 1) > 0.05)
        refuse_lattice(panel);
    const cv::Rect allowed = grown(frames.bounds(), cvRound(corner_allowance_mm * lattice.pixels_per_mm()));
    for (const cv::Point2f corner : lattice.corners_of(panel.viewing_area()))
        if (!allowed.contains(corner))
            throw cut_off_error();
    return lattice;
}

}  // namespace lcmqa::inspection
