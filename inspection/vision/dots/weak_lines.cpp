#include "inspection/vision/dots/weak_lines.hpp"

#include "inspection/vision/dots/weak_blocks.hpp"
#include "inspection/vision/maths/gaussian.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <set>

// The functions here look for columns. Rows are the columns of the transposed table.

namespace lcmqa::inspection {
namespace {

constexpr int segments = 8;
constexpr double noise_margin = 6;

/// For each segment of the columns' length, the step from each column to the next, less the slope around it.
cv::Mat1f sharp_steps(const cv::Mat1f& values) {
    cv::Mat1f means;
    cv::resize(values, means, {values.cols, segments}, 0, 0, cv::INTER_AREA);
    const cv::Mat1f steps(means.colRange(1, means.cols) - means.colRange(0, means.cols - 1));
    cv::Mat1f sharp(steps.size());
    const int span = std::min(7, steps.cols);
    for (int y = 0; y < steps.rows; ++y)
        for (int x = 0; x < steps.cols; ++x) {
            std::array<float, 7> around{};
            std::copy_n(steps[y] + std::clamp(x - span / 2, 0, steps.cols - span), span, around.begin());
            std::nth_element(around.begin(), around.begin() + span / 2, around.begin() + span);
            sharp(y, x) = steps(y, x) - around.at(span / 2);
        }
    return sharp;
}

/// The step that nearly all segments of a stretch show. A mark shows in a few.
std::vector<float> shared_steps(const cv::Mat1f& steps, cv::Range stretch) {
    const int spared = stretch.size() / 4;
    std::vector<float> shared(steps.cols);
    for (int x = 0; x < steps.cols; ++x) {
        const cv::Mat1f column = steps(stretch, {x, x + 1});
        std::vector<float> sorted(column.begin(), column.end());
        std::ranges::sort(sorted);
        shared[x] = std::clamp(0.0F, sorted[spared], sorted[stretch.size() - 1 - spared]);
    }
    return shared;
}

/// Each column's level against that of the well driven ones, from the steps that are beyond `least`.
std::vector<float> levels_from(const std::vector<float>& steps, float least) {
    std::vector<float> levels{0};
    float farthest = 0;
    for (const float step : steps) {
        float level = levels.back() + (std::abs(step) > least ? step : 0);
        farthest = std::max(farthest, std::abs(level));
        // The steps into a line and out of it never quite cancel.
        if (std::abs(level) < farthest / 3)
            level = farthest = 0;
        levels.push_back(level);
    }
    const float usual = quantile(levels, 0.65);
    for (float& level : levels)
        level -= usual;
    return levels;
}

void add_columns(const std::vector<float>& levels, float least, WeakLines lines, std::vector<WeakLines>& found) {
    const auto stands_out = [&](float level) { return std::abs(level) > least; };
    for (auto first = std::ranges::find_if(levels, stands_out); first != levels.end();) {
        const auto end = std::find_if_not(first, levels.end(), stands_out);
        lines.contrast = std::abs(*std::ranges::max_element(first, end, {}, [](float v) { return std::abs(v); }));
        // The lens spills a line's light over its neighbours.
        const auto is_own = [&](float level) { return std::abs(level) > lines.contrast / 2; };
        const auto from = std::find_if(first, end, is_own);
        lines.dots.x = static_cast<int>(from - levels.begin());
        lines.dots.width =
            static_cast<int>(std::find_if(std::reverse_iterator(end), levels.rend(), is_own).base() - from);
        found.push_back(lines);
        first = std::find_if(end, levels.end(), stands_out);
    }
}

/// A row of marks can fill a stretch's segments. It does not reach nearly every dot, out to the panel's edge.
bool is_unbroken(const cv::Mat1f& values, const WeakLines& lines) {
    const cv::Rect dots = lines.dots;
    const auto steps_between = [&](int inside, int outside) {
        const cv::Range rows(dots.y, dots.br().y);
        const cv::Mat1f steps(values.col(std::clamp(inside, dots.x, dots.br().x - 1)).rowRange(rows) -
                              values.col(std::clamp(outside, 0, values.cols - 1)).rowRange(rows));
        return std::max(cv::countNonZero(steps > 0.45 * lines.contrast),
                        cv::countNonZero(steps < -0.45 * lines.contrast));
    };
    int most = 0;
    // The lens may have spread the step over the columns beside it.
    for (const auto& [edge, way] : {std::pair(dots.x, -1), {dots.br().x - 1, 1}})
        for (const int inside : {edge, edge - way})
            for (const int outside : {edge + way, edge + 2 * way})
                most = std::max(most, steps_between(inside, outside));
    return most >= (dots.height == values.rows ? 0.6 : 0.9) * dots.height;
}

/// The dots in `passed_over` take after those to their left.
cv::Mat1f bridged(cv::Mat1f values, const cv::Mat1b& passed_over) {
    if (cv::countNonZero(passed_over) == 0)
        return values;
    values = values.clone();
    for (int y = 0; y < values.rows; ++y) {
        const int first = static_cast<int>(std::find(passed_over[y], passed_over[y] + values.cols, 0) - passed_over[y]);
        for (int x = 0; x < values.cols; ++x)
            if (passed_over(y, x) != 0)
                values(y, x) = first == values.cols ? 0 : values(y, x < first ? first : x - 1);
    }
    return values;
}

/// The outermost dots lack the light that the others get from their neighbours. This is the most that it can be.
float edge_allowance(const Scene& scene, recipes::Pattern pattern, bool of_columns) {
    constexpr float for_glare = 0.05F;
    if (!scene.panel().is_tft())
        return for_glare;

    const double inside = !of_columns ? 0.35 : is_one_colour(pattern) ? 0.45 : 1.0 / 6;
    const double softest_px = std::hypot(spill_px(scene.optics, scene.lattice) / 2.5, 0.4);
    return for_glare -
           std::log(blurred_edge(inside * scene.panel().pitch.width * scene.lattice.pixels_per_mm() / softest_px));
}

std::vector<WeakLines> weak_columns(const cv::Mat1f& values, recipes::Pattern pattern, float at_the_edge,
                                    const Scene& scene) {
    std::vector<WeakLines> found;
    if (values.rows < segments || values.cols < 4)
        return found;
    cv::Mat1f steps = sharp_steps(values);
    for (int y = 0; y < segments; ++y)
        for (const int outermost : {0, steps.cols - 1})
            steps(y, outermost) -= std::clamp(steps(y, outermost), -at_the_edge, at_the_edge);
    const auto faint = static_cast<float>(scene.settings.faint_line_contrast / scene.settings.sensitivity);
    const float noise = scatter(sample_of(steps));
    for (const cv::Range stretch : {cv::Range(0, segments), {0, 4}, {4, segments}, {0, 2}, {6, segments}}) {
        const std::vector<float> shared = shared_steps(steps, stretch);
        // Moiré is the same all along a column, and noise is not.
        const double unrest = noise_margin * std::max<double>(scatter(shared), noise / std::sqrt(2.0 * stretch.size()));
        // Many weak lines would raise it until they hid each other.
        const auto least =
            static_cast<float>(std::max(faint / 2.0, std::min(unrest, scene.settings.weak_line_contrast)));
        const int top = stretch.start * values.rows / segments;
        add_columns(levels_from(shared, least), std::max(faint, 1.5F * least),
                    {true, {0, top, 0, stretch.end * values.rows / segments - top}, pattern}, found);
    }
    std::erase_if(found, [&](const WeakLines& lines) { return !is_unbroken(values, lines); });
    return found;
}

/// A backlight that is dimmed by pulses gives sharp bands along the sensor's rows, elsewhere in each frame.
void question_moving_lines(const Scene& scene, std::vector<WeakLines>& found) {
    constexpr double strongest_band = 0.5;
    const cv::Matx22d slope = scene.lattice.to_pixel().slope_at({});
    const bool columns_lie_level = std::abs(slope(0, 1)) > std::abs(slope(1, 1));
    const auto is_like_a_band = [&](const WeakLines& lines) {
        return lines.are_columns == columns_lie_level && lines.contrast < strongest_band &&
               std::min(lines.dots.width, lines.dots.height) > 1;
    };
    std::set<recipes::Pattern> banded;
    for (const WeakLines& lines : found)
        if (is_like_a_band(lines) && std::ranges::count_if(found, [&](const WeakLines& other) {
                                         return other.pattern == lines.pattern && is_like_a_band(other);
                                     }) > 1)
            banded.insert(lines.pattern);
    // The module's own would be the same lines in each pattern.
    const auto moves = [&](const WeakLines& lines) {
        return std::ranges::none_of(
            found, [&](const WeakLines& other) { return other.pattern != lines.pattern && other.dots == lines.dots; });
    };
    const auto moving =
        std::ranges::count_if(found, [&](const WeakLines& lines) { return is_like_a_band(lines) && moves(lines); });
    if (banded.size() > 1 && 2 * moving > std::ranges::count_if(found, is_like_a_band))
        for (WeakLines& lines : found)
            lines.may_be_a_band = lines.are_columns == columns_lie_level && lines.contrast < strongest_band;
}

}  // namespace

std::vector<WeakLines> find_weak_lines(const Scene& scene, const std::vector<DotTable>& tables, cv::Mat1b& left_out) {
    cv::Mat1b explained;
    cv::dilate(left_out, explained, cv::Mat());
    const cv::Mat1b transposed = explained.t();
    std::vector<std::vector<WeakLines>> each(tables.size());
    in_parallel(tables.size(), [&](std::size_t i) {
        each[i] = weak_columns(bridged(tables[i].values, explained), tables[i].pattern,
                               edge_allowance(scene, tables[i].pattern, true), scene);
        for (const WeakLines& rows :
             weak_columns(bridged(cv::Mat1f(tables[i].values.t()), transposed), tables[i].pattern,
                          edge_allowance(scene, tables[i].pattern, false), scene))
            each[i].push_back(
                {false, {rows.dots.y, rows.dots.x, rows.dots.height, rows.dots.width}, rows.pattern, rows.contrast});
        std::ranges::copy(find_weak_blocks(tables[i], scene.settings.weak_line_contrast), std::back_inserter(each[i]));
    });
    std::vector<WeakLines> candidates;
    for (const std::vector<WeakLines>& some : each)
        candidates.insert(candidates.end(), some.begin(), some.end());
    question_moving_lines(scene, candidates);
    // One fault shows in several patterns and stretches. The plain ones explain it first, and of those the longer.
    std::ranges::stable_sort(candidates, std::greater{}, [&](const WeakLines& lines) {
        const double length = lines.are_columns ? static_cast<double>(lines.dots.height) / left_out.rows
                                                : static_cast<double>(lines.dots.width) / left_out.cols;
        return std::tuple(lines.contrast >= scene.settings.weak_line_contrast, length, lines.contrast);
    });
    std::vector<WeakLines> found;
    for (const WeakLines& lines : candidates)
        if (2 * cv::countNonZero(explained(lines.dots)) < lines.dots.area()) {
            explained(grown(lines.dots, 1) & cv::Rect({}, explained.size())) = 255;
            left_out(lines.dots) = 255;
            found.push_back(lines);
        }
    return found;
}

std::optional<Defect> name_weak_lines(const Scene& scene, const WeakLines& lines) {
    const cv::Rect dots = lines.dots;
    if (2 * scene.claimed_dots(dots) > dots.area())
        return std::nullopt;
    const recipes::RectMm area = area_of_dots(dots, scene.panel());
    Defect defect{.kind = recipes::DefectKind::missing_line,
                  .centre = area.centre(),
                  .box = scene.lattice.box_of(area),
                  .seen_in = lines.pattern,
                  .note = say("mark.weak_block", "weak in rows {} to {}, columns {} to {}", dots.y, dots.br().y - 1,
                              dots.x, dots.br().x - 1),
                  .is_unproven = lines.may_be_a_band || lines.contrast < scene.settings.weak_line_contrast};
    (lines.are_columns ? defect.col : defect.row) = lines.are_columns ? dots.x : dots.y;
    return defect;
}

}  // namespace lcmqa::inspection
