#include "inspection/vision/search/search.hpp"

#include "inspection/vision/dots/odd_dots.hpp"
#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/maths/huge_pages.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/reference/drift.hpp"
#include "inspection/vision/search/faint_lines.hpp"
#include "inspection/vision/search/leftovers.hpp"
#include "inspection/vision/search/lit_defects.hpp"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

/// A bezel that reaches farther into the viewing area than this is not just a little off centre.
constexpr double most_cover_mm = 0.6;
/// As a share of white. No working TFT's black is lighter, even with a lens's glare.
constexpr double palest_black = 0.06;
/// Side light leaves the glass so dark that a share of its level would be noise.
constexpr double least_side_light = 0.015;

}  // namespace

Search::Search(Frames& frames, const Lattice& lattice, const DotReadings& dots, const Optics& optics,
               const recipes::VisionSettings& settings, const Reference* reference)
    : frames_(frames),
      scene_{frames, lattice, dots, optics, settings, reference, frame_sized(frames.bounds().size(), CV_8U).setTo(0)},
      map_(map_cells(lattice, optics, frames.bounds())), inset_px_(spill_px(optics, lattice) + 0.5),
      tables_(dot_tables(dots, lattice.panel())), dead_(find_dead_dots(scene_)),
      weak_(find_weak_lines(scene_, tables_, dead_.left_out)) {
    const recipes::Panel& panel = lattice.panel();
    // A lit TFT is as black in its margin as its bezel is.
    if (!panel.is_tft())
        window_ = find_window(frames[bright_pattern(panel)], lattice, true);
    std::vector<Pattern> even = recipes::inspection_patterns(panel);
    std::erase_if(even, [](Pattern each) {
        return each == Pattern::locate || each == Pattern::checker || each == Pattern::checker_inv;
    });
    learn(even, visible_dots());
    search(blank_pattern(panel));
    search(full_pattern(panel));
    shade_patterns();
}

cv::Mat1b Search::visible_dots() const {
    // The window was found in one pattern, and the others lie up to a pixel from it.
    cv::Mat1b visible =
        visible_pixels(window_, scene_.lattice, map_.box, inset_px_ + (scene_.panel().is_tft() ? 0 : 1));
    const auto hide = [&](cv::Rect dots) {
        // With the dots beside them, into which their light spills. In short pieces, since the lens bends a line.
        dots = grown(dots, 1);
        constexpr int piece = 16;
        for (int y = dots.y; y < dots.br().y; y += piece)
            for (int x = dots.x; x < dots.br().x; x += piece) {
                std::vector<cv::Point> outline;
                for (const cv::Point2f corner : corners_of(cv::Rect(x, y, piece, piece) & dots))
                    outline.push_back(cv::Point(scene_.lattice.to_pixel()(corner)) - map_.box.tl());
                cv::fillConvexPoly(visible, outline, 0);
            }
    };
    for (const DeadLine& line : dead_.lines)
        hide(line.dots());
    for (const WeakLines& lines : weak_)
        hide(lines.dots);
    return visible;
}

bool Search::is_under_a_corner(cv::Point dot) const {
    const recipes::RectMm view = scene_.panel().viewing_area();
    const recipes::PointMm middle = scene_.panel().dot_area(dot.y, dot.x).centre();
    const double reach_mm = window_.corner_radius_mm + most_cover_mm;
    return std::abs(middle.x - view.centre().x) > view.size.width / 2 - reach_mm &&
           std::abs(middle.y - view.centre().y) > view.size.height / 2 - reach_mm &&
           !backgrounds_.at(Pattern::unlit)->is_visible(scene_.lattice.to_pixel()({dot.x + 0.5, dot.y + 0.5}));
}

LeastContrast Search::least_in(Pattern pattern) const {
    const recipes::VisionSettings& settings = scene_.settings;
    const recipes::Panel& panel = scene_.panel();
    if (pattern == Pattern::unlit)
        return {settings.unlit_mark_contrast / settings.sensitivity};
    if (pattern == Pattern::side)
        return {settings.side_mark_contrast / settings.sensitivity, least_side_light / settings.sensitivity};
    const cv::Mat1f steps(cv::abs(scene_.dots[full_pattern(panel)] - scene_.dots[blank_pattern(panel)]));
    const double step = median(sample_of(steps, steps > 0.25 * quantile(sample_of(steps), 0.95))) *
                        frames_[pattern].exposure_ms() / frames_[full_pattern(panel)].exposure_ms();
    if (pattern == Pattern::black)
        return {1, step * settings.black_mark_contrast / settings.sensitivity};
    const double least = settings.lit_mark_contrast / settings.sensitivity;
    return panel.is_tft() ? LeastContrast{least} : LeastContrast{0, step * least};
}

void Search::learn(const std::vector<Pattern>& patterns, const cv::Mat1b& visible) {
    for (const Pattern pattern : patterns)
        backgrounds_[pattern];
    in_parallel(patterns.size(), [&](std::size_t i) {
        backgrounds_.at(patterns[i]).emplace(frames_[patterns[i]], map_, visible, least_in(patterns[i]));
    });
}

void Search::search(Pattern pattern) {
    searches_.try_emplace(pattern, *backgrounds_.at(pattern), scene_.lattice, scene_.settings.noise_margin);
}

void Search::shade_patterns() {
    std::vector<const Background*> patterns;
    for (const auto& [pattern, background] : backgrounds_)
        if (recipes::can_show(scene_.panel(), pattern))
            patterns.push_back(&*background);
    shader_.emplace(scene_, patterns, dead_.left_out,
                    scene_.reference != nullptr ? scene_.reference->conditions.bands : 0);
}

void Search::take_unlit() {
    Light& unlit = frames_[Pattern::unlit];
    const Lattice& lattice = scene_.lattice;
    // Where the window cannot say, the module still lies as in the pattern before.
    if (const auto own = std::ranges::find(frames_.all(), Pattern::unlit, &Light::pattern);
        own != frames_.all().begin() && cv::norm(std::prev(own)->shift()) > 1.5)
        unlit.set_shift(std::prev(own)->shift());
    unlit.set_shift(unlit.shift() + shift_between(window_, find_window(unlit, lattice, false), lattice));
    const Window seen = find_window(unlit, lattice, false);
    for (std::size_t i = 0; i < seen.sides.size(); ++i)
        window_.sides.at(i) = seen.sides.at(i) ? seen.sides.at(i) : window_.sides.at(i);
    window_.corner_radius_mm = std::max(window_.corner_radius_mm, seen.corner_radius_mm);

    visible_under_lamps_ = visible_pixels(window_, lattice, map_.box, inset_px_ + 1);
    learn({Pattern::unlit}, visible_under_lamps_);
    search(Pattern::unlit);
    if (scene_.reference != nullptr)
        drift_ = drift_of(conditions(), scene_.reference->conditions);
    if (!drift_.empty()) {
        scene_.reference = nullptr;
        shade_patterns();
    }
    shader_->add_lamp_frame(*backgrounds_.at(Pattern::unlit));
    surface_.emplace(scene_, searches_.at(Pattern::unlit), *backgrounds_.at(bright_pattern(scene_.panel())));
}

void Search::take_side() {
    Light& side = frames_[Pattern::side];
    side.set_shift(frames_[Pattern::unlit].shift());
    side.set_shift(side.shift() + shift_between(window_, find_window(side, scene_.lattice, false), scene_.lattice));
    learn({Pattern::side}, visible_under_lamps_);
    search(Pattern::side);
    shader_->add_lamp_frame(*backgrounds_.at(Pattern::side));
}

std::vector<Defect> Search::name_faint_lines() {
    constexpr std::size_t most_listed = 8;
    const recipes::Panel& panel = scene_.panel();
    std::vector<Defect> defects;
    for (const Pattern pattern : {bright_pattern(panel), Pattern::unlit})
        for (const Region& region : find_faint_lines(scene_, *backgrounds_.at(pattern))) {
            std::vector<cv::Point> pixels;
            cv::findNonZero(region.mask, pixels);
            FaintLine& line = faint_lines_.emplace_back(FaintLine{pattern, region.sign});
            for (std::size_t i = 0; i < pixels.size(); i += 5)
                if (const cv::Point cell = cell_at(scene_.lattice.millimetres_at(pixels[i] + region.box.tl()), panel);
                    cv::Rect({}, grid_size(panel)).contains(cell))
                    line.cells.push_back(cell);
            const Peaks* usual = scene_.usual_peaks(pattern);
            const auto is_new = [&](cv::Point cell) {
                return usual == nullptr || usual->lighter(cell) + usual->darker(cell) == 0;
            };
            if (2 * std::ranges::count_if(line.cells, is_new) <= std::ssize(line.cells) ||
                defects.size() >= most_listed)
                continue;
            defects.push_back(scene_.unexplained(area_of(cv::boundingRect(line.cells), panel), pattern,
                                                 say("mark.faint_line", "a long, faint line")));
            scene_.claim(region);
        }
    return defects;
}

/// What could not be searched is never passed.
std::vector<Defect> Search::faults_of_the_view() const {
    const recipes::Panel& panel = scene_.panel();
    const recipes::VisionSettings& settings = scene_.settings;
    std::vector<Defect> faults;
    const auto add = [&](Pattern pattern, Message note) {
        faults.push_back({.kind = recipes::DefectKind::unexplained, .seen_in = pattern, .note = std::move(note)});
    };
    for (const Pattern pattern : {bright_pattern(panel), dim_pattern(panel), Pattern::unlit}) {
        const FrameSearch& frame = searches_.at(pattern);
        // On black, a bright dot is plain at a tenth of the contrast that a mark needs elsewhere.
        const double asked = pattern == Pattern::unlit   ? settings.unlit_mark_contrast
                             : pattern == Pattern::black ? 10 * settings.black_mark_contrast
                                                         : settings.lit_mark_contrast;
        const double raised = frame.threshold() / frame.background().least();
        if (raised > 1 && raised * asked / settings.sensitivity > settings.roughest_contrast && faults.empty())
            add(pattern, say("mark.too_rough", "the picture is too rough to search"));
    }
    const Conditions now = conditions();
    if (panel.is_tft() && now.levels.at(Pattern::black) > palest_black * now.levels.at(Pattern::white))
        add(Pattern::black, say("mark.pale_black", "black is nearly as light as grey"));
    if (const double cover_mm = deepest_cover_mm(window_); cover_mm > most_cover_mm)
        add(Pattern::unlit, say("mark.bezel_covers", "the bezel covers {:.1f} mm of the viewing area", cover_mm));
    if (scene_.reference != nullptr)
        if (const auto change = find_level_change(now, scene_.reference->conditions, panel, settings))
            faults.push_back(*change);
    return faults;
}

Findings Search::finish() {
    const recipes::Panel& panel = scene_.panel();
    const auto add = [&](const std::vector<Defect>& more) { marks_.insert(marks_.end(), more.begin(), more.end()); };
    const std::vector<Defect> on_surface =
        surface_->name(searches_.contains(Pattern::side) ? &searches_.at(Pattern::side) : nullptr);
    add(name_dead_lines(scene_, dead_));
    for (const WeakLines& lines : weak_)
        if (const auto defect = name_weak_lines(scene_, lines))
            marks_.push_back(*defect);
    add(on_surface);
    // A whole dot is large enough to be known dead by its reading. A sub-pixel needs its shape to tell it from a spot.
    add(name_dead_dots(scene_, dead_));
    add(find_lit_defects(scene_, searches_.at(blank_pattern(panel)), searches_.at(full_pattern(panel)),
                         *backgrounds_.at(Pattern::unlit), dead_));
    if (panel.is_tft()) {
        add(name_dead_sub_pixels(scene_, dead_));
        join_dark_sub_pixels(scene_, marks_);
    }
    add(find_odd_dots(scene_, tables_, dead_.left_out, [&](cv::Point dot) { return !is_under_a_corner(dot); }));
    add(name_faint_lines());
    add(faults_of_the_view());

    Findings findings{.defects = marks_, .drift = drift_};
    std::ranges::copy(find_leftovers(shader_->unexplained(), panel, &scene_.lattice, scene_.reference, scene_.settings),
                      std::back_inserter(findings.defects));
    return findings;
}

Conditions Search::conditions() const {
    const recipes::Panel& panel = scene_.panel();
    const cv::Matx22d slope = scene_.lattice.to_pixel().slope_at({panel.columns / 2.0, panel.rows / 2.0});
    Conditions now{scene_.lattice.pixels_per_mm(), scene_.optics.blur.px,
                   std::remainder(std::atan2(slope(1, 0), slope(0, 0)) * 180 / std::numbers::pi, 180),
                   shader_->bands()};
    for (const auto& [pattern, background] : backgrounds_) {
        now.levels[pattern] = background->level() / background->light().exposure_ms();
        // Nearer to black, it would be the camera's noise.
        if (background->level() > 0.08)
            now.grains[pattern] = background->noise() / background->level();
    }
    return now;
}

Sample Search::sample() const {
    Sample sample{scene_.panel(),        conditions(), shader_->unexplained(), {},
                  surface_->own_depth(), marks_,       scene_.lattice};
    for (const auto& [pattern, search] : searches_)
        sample.peaks[pattern] = search.peaks();
    // Too low to hide any other mark.
    constexpr float faint_peak = 0.3F;
    for (const FaintLine& line : faint_lines_)
        for (const cv::Point cell : line.cells) {
            float& peak = sample.peaks.at(line.pattern).of_sign(line.sign)(cell);
            peak = std::max(peak, faint_peak);
        }
    return sample;
}

}  // namespace lcmqa::inspection
