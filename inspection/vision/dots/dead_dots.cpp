#include "inspection/vision/dots/dead_dots.hpp"

#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/maths/gaussian.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <map>

namespace lcmqa::inspection {
namespace {

using recipes::Channel;
using recipes::DefectKind;
using recipes::Pattern;

/// A run of dead dots is a line from this length. No spot is so long and one dot thin.
constexpr int shortest_line_dots = 8;
constexpr double shortest_line_mm = 2;

/// So many dots make about 0.7 mm, which is the step of a smooth field.
int block_of(const recipes::Panel& panel) {
    return std::max(2, cvRound(0.7 / std::max(panel.pitch.width, panel.pitch.height)));
}

cv::Mat1f against_neighbours(const cv::Mat1f& table, const cv::Mat1b& live, int block) {
    cv::Mat1f field = smooth_field(table, live, block, 0);
    // The nearest dots also follow a shadow in the backlight. They are not asked where most of them are dead.
    cv::Mat1f nearest;
    cv::medianBlur(table, nearest, 5);
    nearest.copyTo(field, nearest > 0.18 * field);
    return cv::Mat1f(table / cv::max(field, 1e-4));
}

cv::Mat1f sub_pixel_responses(const Scene& scene) {
    const std::array colours{Pattern::red, Pattern::green, Pattern::blue};
    std::array<cv::Mat1f, 3> responses;
    in_parallel(3, [&](int own) {
        const auto reading = [&](Pattern pattern) {
            cv::Mat1f table;
            cv::extractChannel(scene.dots[pattern].reshape(3), table, own);
            return table;
        };
        const cv::Mat1f on = reading(colours.at(own));
        const cv::Mat1f black = reading(Pattern::black);
        const auto response_against = [&](const cv::Mat1f& off) {
            return against_neighbours(cv::Mat1f(on - off), scene.dots.live(), 2 * block_of(scene.panel()));
        };
        responses.at(own) = response_against(black);
        // A sub-pixel that is stuck on saturates the black frame, so it is held against the other colours' frames.
        // That would not do for all: a soft lens spills nearly as much into a blue stripe as it gives itself.
        const cv::Mat1b lit = black > median(sample_of(black)) + 0.05 * median(sample_of(on));
        if (cv::countNonZero(lit) > 0)
            response_against(cv::Mat1f((reading(colours.at((own + 1) % 3)) + reading(colours.at((own + 2) % 3))) / 2))
                .copyTo(responses.at(own), lit);
    });
    cv::Mat merged;
    cv::merge(responses.data(), 3, merged);
    return merged.reshape(1);
}

/// From 0 for an undriven dot to 1 for a driven one, by the dots around it.
class Drives {
public:
    explicit Drives(const Scene& scene) : dots_(scene.dots) {
        const int block = block_of(scene.panel());
        rest_ = smooth_field(dots_[Pattern::all_off], dots_.live(), block, 0);
        cv::Mat1f driven = smooth_field(dots_[Pattern::all_on], dots_.live(), block, 0);
        // The nearest dots also follow a hot spot or a band. They are not asked where most of them are dead.
        const cv::Mat1f most(0.4 * cv::abs(driven - rest_));
        for (const auto& [field, pattern] : {std::pair(&rest_, Pattern::all_off), {&driven, Pattern::all_on}}) {
            cv::Mat1f nearest;
            cv::medianBlur(dots_[pattern], nearest, 5);
            nearest.copyTo(*field, cv::abs(nearest - *field) < most);
        }
        swing_ = driven - rest_;
    }

    cv::Mat1f operator[](Pattern pattern) const { return cv::Mat1f((dots_[pattern] - rest_) / swing_); }

    float undriven_light(cv::Point dot) const { return rest_(dot); }

private:
    const DotReadings& dots_;
    cv::Mat1f rest_;
    cv::Mat1f swing_;
};

/// Whether what shows on an undriven dot reaches into its corners. A spot of the dot's own size does not.
bool has_corners(const Scene& scene, cv::Point dot, float undriven_light) {
    constexpr double inset = 0.08;
    const recipes::Panel& panel = scene.panel();
    const recipes::RectMm area = panel.dot_area(dot.y, dot.x);
    std::vector<cv::Point2f> pixels;
    for (const cv::Point2d share :
         {cv::Point2d(0.5, 0.5), {inset, inset}, {1 - inset, inset}, {inset, 1 - inset}, {1 - inset, 1 - inset}})
        pixels.emplace_back(scene.lattice.to_pixel()(scene.lattice.place_of(
            {area.corner.x + share.x * area.size.width, area.corner.y + share.y * area.size.height})));
    const Light& blank = scene.frames[Pattern::all_off];
    const double scale = scene.frames[Pattern::all_on].exposure_ms() / blank.exposure_ms();
    std::vector<float> shown = blank.read(pixels);
    for (float& light : shown)
        light = static_cast<float>(std::abs(light * scale - undriven_light));

    // Reading between pixels blurs a little more.
    const double per_mm = scene.lattice.pixels_per_mm() / std::hypot(scene.optics.at(pixels.front()).px, 0.4);
    const double if_square =
        blurred_edge(inset * area.size.width * per_mm) * blurred_edge(inset * area.size.height * per_mm);
    // One corner may lie under dust.
    return std::count_if(shown.begin() + 1, shown.end(),
                         [&](float corner) { return corner > 0.7 * if_square * shown.front(); }) >= 3;
}

/// A spot that shows with the module on can cover a whole dot, but then it spills over its neighbours, or is round.
cv::Mat1b stuck_on(const Scene& scene, const Drives& drives) {
    const cv::Mat1f undriven = drives[Pattern::all_off];
    cv::Mat1b whole = undriven > 0.8;
    cv::Mat1b beside_a_spill = (undriven > std::max(0.07, 4.0 * scatter(sample_of(undriven)))) & ~whole;
    cv::dilate(beside_a_spill, beside_a_spill, cv::Mat());
    std::vector<cv::Point> dots;
    cv::findNonZero(whole, dots);
    for (const cv::Point dot : dots)
        if (whole(dot) != 0 && beside_a_spill(dot) != 0)
            cv::floodFill(whole, dot, 0);
    for (const cv::Point dot : dots)
        if (whole(dot) != 0 && !has_corners(scene, dot, drives.undriven_light(dot)))
            whole(dot) = 0;
    return whole;
}

cv::Mat1b dead_monochrome_dots(const Scene& scene, cv::Mat1f& response) {
    const Drives drives(scene);
    const cv::Mat1f off = drives[Pattern::all_off];
    const cv::Mat1f on = drives[Pattern::all_on];
    response = on - off;
    // A dot that is shorted to its neighbour is right in both even patterns, and follows the neighbour in a checker.
    cv::Mat1f checkered(drives[Pattern::checker] - drives[Pattern::checker_inv]);
    cv::Mat1f(-checkered).copyTo(checkered, driven_dots(Pattern::checker_inv, scene.panel()));
    return cv::Mat1b((on < scene.settings.dead_response) | stuck_on(scene, drives) |
                     ((response > 0.7) & (checkered < scene.settings.dead_response)));
}

/// The stretch of a row or column of the table that is dead, if it is long enough to be a line.
std::optional<cv::Range> dead_stretch(const cv::Mat1b& line, double pitch_mm) {
    const int count = static_cast<int>(line.total());
    const int shortest = std::min(count, std::max(shortest_line_dots, cvCeil(shortest_line_mm / pitch_mm)));
    std::optional<cv::Range> stretch;
    for (int i = 0, run = 0; i < count; ++i) {
        run = line(i) != 0 ? run + 1 : 0;
        if (run >= shortest)
            stretch = cv::Range(stretch ? stretch->start : i + 1 - run, i + 1);
    }
    // A line is dead from its break to an edge. A stretch in the middle lies under a blot.
    return stretch && (stretch->start <= 1 || stretch->end >= count - 1) ? stretch : std::nullopt;
}

/// `dead` has one column a dot.
std::vector<DeadLine> find_lines(const cv::Mat1b& dead, const recipes::Panel& panel) {
    std::vector<DeadLine> candidates;
    for (int col = 0; col < dead.cols; ++col)
        if (const auto stretch = dead_stretch(dead.col(col), panel.pitch.height))
            candidates.push_back({true, col, *stretch, static_cast<double>(stretch->size()) / dead.rows});
    for (int row = 0; row < dead.rows; ++row)
        if (const auto stretch = dead_stretch(dead.row(row), panel.pitch.width))
            candidates.push_back({false, row, *stretch, static_cast<double>(stretch->size()) / dead.cols});

    // A band of dead columns makes a dead stretch in every row. The more complete lines explain it first.
    std::ranges::stable_sort(candidates, std::greater{}, &DeadLine::share);
    cv::Mat1b unexplained = dead.clone();
    std::vector<DeadLine> lines;
    for (const DeadLine& line : candidates) {
        cv::Mat1b dots = line.is_column ? unexplained.col(line.index) : unexplained.row(line.index);
        if (cv::countNonZero(dots) < shortest_line_dots / 2)
            continue;
        dots = 0;
        lines.push_back(line);
    }
    return lines;
}

Defect line_defect(const Scene& scene, const DeadLine& line) {
    const recipes::Panel& panel = scene.panel();
    const recipes::RectMm area = area_of_dots(line.dots(), panel);
    Defect defect{.kind = DefectKind::missing_line,
                  .centre = area.centre(),
                  .box = scene.lattice.box_of(area),
                  .seen_in = full_pattern(panel)};
    (line.is_column ? defect.col : defect.row) = line.index;
    if (line.share < 0.9)
        defect.note = line.is_column
                          ? say("mark.in_rows", "rows {} to {}", line.stretch.start, line.stretch.end - 1)
                          : say("mark.in_columns", "columns {} to {}", line.stretch.start, line.stretch.end - 1);
    return defect;
}

/// Whether a mark can be what makes a dot seem dead. On a monochrome panel it must cover most of the dot, and the
/// dot must be dark.
bool is_covered(const Scene& scene, cv::Point dot) {
    if (scene.panel().is_tft())
        return scene.is_claimed({dot.x + 0.5, dot.y + 0.5});
    int claimed = 0;
    for (const double y : {0.15, 0.5, 0.85})
        for (const double x : {0.15, 0.5, 0.85})
            claimed += scene.is_claimed({dot.x + x, dot.y + y}) ? 1 : 0;
    const cv::Mat1f& lighter =
        scene.dots[scene.panel().type == recipes::PanelType::positive ? Pattern::all_off : Pattern::all_on];
    return claimed >= 6 && lighter(dot) < 0.75 * cv::mean(lighter.row(dot.y))[0];
}

/// Those whose three stripes give next to no light, between pixels that work. A spot is rounder, and less dark.
cv::Mat1b dead_pixels(const DeadDots& dead) {
    std::array<cv::Mat, 3> stripes;
    cv::split(dead.response.reshape(3), stripes.data());
    const cv::Mat1f best = cv::max(cv::max(stripes[0], stripes[1]), stripes[2]);
    cv::Mat1f beside;
    cv::filter2D((stripes[0] + stripes[1] + stripes[2]) / 3, beside, -1,
                 cv::Matx33f(0, 1, 0, 1, 0, 1, 0, 1, 0) * 0.25F);
    return cv::Mat1b((best < 0.18) & (beside > 0.7) & ~dead.left_out);
}

}  // namespace

DeadDots find_dead_dots(const Scene& scene) {
    DeadDots dead;
    cv::Mat1b whole_dots;
    const int columns_each = scene.panel().is_tft() ? 3 : 1;
    if (scene.panel().is_tft()) {
        dead.response = sub_pixel_responses(scene);
        dead.single = cv::Mat(dead.response < scene.settings.dead_response);
        cv::transform(dead.single.reshape(3), whole_dots, cv::Matx13f::all(1));
    } else {
        dead.single = dead_monochrome_dots(scene, dead.response);
        // The dots of a line that is stuck on may not pass the test for a single one.
        whole_dots = dead.single | (dead.response < scene.settings.dead_response);
    }

    dead.left_out = cv::Mat1b(whole_dots.size(), 0);
    dead.lines = find_lines(whole_dots, scene.panel());
    for (const DeadLine& line : dead.lines) {
        const cv::Rect dots = line.dots();
        dead.left_out(dots) = 255;
        dead.single({dots.x * columns_each, dots.y, dots.width * columns_each, dots.height}) = 0;
    }
    return dead;
}

std::vector<Defect> name_dead_lines(const Scene& scene, const DeadDots& dead) {
    std::vector<Defect> defects;
    for (const DeadLine& line : dead.lines)
        if (line.stretch.size() - scene.claimed_dots(line.dots()) >= shortest_line_dots / 2)
            defects.push_back(line_defect(scene, line));
    return defects;
}

std::vector<Defect> name_dead_dots(Scene& scene, const DeadDots& dead) {
    const recipes::Panel& panel = scene.panel();
    std::vector<cv::Point> dots;
    cv::findNonZero(panel.is_tft() ? dead_pixels(dead) : dead.single, dots);
    std::erase_if(dots, [&](cv::Point dot) { return is_covered(scene, dot); });
    std::vector<Defect> defects;
    for (const cv::Point dot : dots) {
        defects.push_back(scene.dot_defect(DefectKind::missing_dot, dot.y, dot.x, std::nullopt, full_pattern(panel)));
        scene.claim(panel.dot_area(dot.y, dot.x), defects.back());
    }
    return defects;
}

std::vector<Defect> name_dead_sub_pixels(Scene& scene, const DeadDots& dead) {
    std::vector<cv::Point> stripes;
    cv::findNonZero(dead.single, stripes);
    std::erase_if(stripes, [&](cv::Point at) { return scene.is_claimed({(at.x + 0.5) / 3, at.y + 0.5}); });
    std::vector<Defect> defects;
    for (const cv::Point at : stripes) {
        const bool lit = scene.dots[Pattern::black](at) > 0.1 * scene.dots[Pattern::white](at) + 0.005;
        const auto channel = static_cast<Channel>(at.x % 3);
        defects.push_back(scene.dot_defect(lit ? DefectKind::bright_dot : DefectKind::dark_dot, at.y, at.x / 3, channel,
                                           lit ? Pattern::black : Pattern::white));
        scene.claim(scene.panel().dot_area(at.y, at.x / 3, channel), defects.back());
    }
    return defects;
}

void join_dark_sub_pixels(const Scene& scene, std::vector<Defect>& defects) {
    std::map<std::pair<int, int>, int> dark;
    for (const Defect& each : defects)
        if (each.kind == DefectKind::dark_dot)
            ++dark[{*each.row, *each.col}];
    std::erase_if(defects, [&](const Defect& each) {
        return each.kind == DefectKind::dark_dot && dark.at({*each.row, *each.col}) >= 3;
    });
    for (const auto& [pixel, count] : dark)
        if (count >= 3)
            defects.push_back(
                scene.dot_defect(DefectKind::missing_dot, pixel.first, pixel.second, std::nullopt, Pattern::white));
}

}  // namespace lcmqa::inspection
