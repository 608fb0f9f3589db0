#include "inspection/vision/find_defects.hpp"

#include "inspection/vision/dots/check_picture.hpp"
#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/locate/footprint.hpp"
#include "inspection/vision/locate/register_dots.hpp"
#include "inspection/vision/locate/survey.hpp"
#include "inspection/vision/maths/huge_pages.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/search/lit_defects.hpp"
#include "inspection/vision/search/mura.hpp"
#include "inspection/vision/search/surface_marks.hpp"

#include <opencv2/core.hpp>

#include <map>

namespace lcmqa::inspection {
namespace {

using recipes::PanelType;
using recipes::Pattern;

/// Bright dots and glints saturate, but cover far less than this.
constexpr double most_saturated_share = 0.02;

Findings without_display(const Frames& frames, const recipes::Panel& panel) {
    check_fresh(frames, panel, false);
    check_lamp(frames);
    check_module_is_sharp(frames);
    return {.defects = {{.kind = recipes::DefectKind::no_display,
                         .seen_in = full_pattern(panel),
                         .note = "the picture does not change from pattern to pattern"}}};
}

void check_patterns_are_fresh(const Frames& frames, const recipes::Panel& panel) {
    try {
        check_fresh(frames, panel, true);
    } catch (const CaptureError& error) {
        // Far out of focus, the two checkers are the same grey.
        if (error.pattern() == Pattern::checker_inv)
            check_focus_under_lamps(frames);
        throw;
    }
}

PanelView view_of(const Lattice& lattice) {
    const std::vector<cv::Point2f> corners = lattice.corners_of(lattice.panel().viewing_area());
    return {{corners.begin(), corners.end()}, lattice.pixels_per_mm()};
}

/// The frame in which unevenness shows best.
Pattern even_pattern(const recipes::Panel& panel) {
    return panel.is_tft() ? Pattern::gray : panel.type == PanelType::positive ? Pattern::all_off : Pattern::all_on;
}

class Backgrounds {
public:
    Backgrounds(const Scene& scene, const cv::Mat1b& left_out) {
        const recipes::Panel& panel = scene.panel();
        for (const Pattern pattern :
             {Pattern::unlit, Pattern::side, blank_pattern(panel), full_pattern(panel), even_pattern(panel)})
            if (scene.frames.has(pattern))
                learnt_[pattern];
        in_parallel(learnt_.size(), [&](int i) {
            auto& [pattern, background] = *std::next(learnt_.begin(), i);
            background.emplace(scene.frames[pattern], scene.map,
                               recipes::can_show(panel, pattern) ? left_out : cv::Mat1b());
        });
    }

    const Background& operator[](Pattern pattern) const { return *learnt_.at(pattern); }
    const Background* find(Pattern pattern) const { return learnt_.contains(pattern) ? &(*this)[pattern] : nullptr; }

private:
    std::map<Pattern, std::optional<Background>> learnt_;
};

std::vector<Defect> search(Scene& scene) {
    const recipes::Panel& panel = scene.panel();
    const DeadDots dead = find_dead_dots(scene);
    const Backgrounds backgrounds(scene, dead.left_out);
    const Background& blank = backgrounds[blank_pattern(panel)];
    const Background& full = backgrounds[full_pattern(panel)];

    const std::vector<Defect> marks = find_surface_marks(
        scene, backgrounds[Pattern::unlit], backgrounds.find(Pattern::side), panel.is_tft() ? full : blank);
    std::vector<Defect> defects = name_dead_lines(scene, dead);
    const auto add = [&](const std::vector<Defect>& more) { defects.insert(defects.end(), more.begin(), more.end()); };
    add(marks);
    // A monochrome dot is large enough to be known dead by its reading. A sub-pixel needs its shape to tell it from a
    // spot.
    if (!panel.is_tft())
        add(name_dead_dots(scene, dead));
    add(find_lit_defects(scene, blank, full, backgrounds[Pattern::unlit], dead));
    if (panel.is_tft())
        add(name_dead_dots(scene, dead));
    add(find_mura(scene, backgrounds[even_pattern(panel)]));
    return defects;
}

Findings analyse(const FrameFeed& feed, const recipes::Panel& panel) {
    const std::optional<Survey> survey = survey_early(feed, panel);

    const Capture capture = feed.wait_for_all();
    std::vector<Pattern> needed = recipes::inspection_patterns(panel);
    needed.push_back(Pattern::unlit);
    check_complete(capture, needed);
    const Frames frames(capture);
    check_patterns_are_not_burnt_out(frames, panel);
    const std::vector<cv::Point2f> footprint = survey ? survey->footprint : find_footprint(frames, panel);
    if (footprint.empty())
        return without_display(frames, panel);
    check_patterns_are_fresh(frames, panel);
    check_lamp(frames);
    check_flat(frames, footprint);

    const Lattice lattice =
        survey ? survey->lattice : locate(frames, panel, footprint, register_dots(frames, panel, footprint));
    const DotReadings dots(frames, panel, lattice.to_pixel(), {0.5, 0.5}, {panel.columns, panel.rows});
    check_enough_light(dots.brightness(), panel);
    const Optics optics = measure_optics(frames, lattice);
    if (const auto wrong_image = check_picture(frames, panel, dots))
        return {{*wrong_image}, view_of(lattice)};
    for (const Light& light : frames.all())
        check_unsaturated(light, lattice.corners_of(panel.viewing_area()), most_saturated_share);

    const bool map_holds = survey && std::abs(survey->blur.px - optics.blur.px) < 0.15;
    const CellMap map = map_holds ? survey->map : map_cells(lattice, optics.blur, frames.bounds());
    Scene scene{frames, lattice, dots, optics, map, frame_sized(frames.bounds().size(), CV_8U).setTo(0)};
    return {search(scene), view_of(lattice)};
}

}  // namespace

Findings find_defects(const Capture& capture, const recipes::Panel& panel, const Guidance&) {
    FrameFeed feed;
    for (const Frame& frame : capture)
        feed.add(frame);
    feed.close();
    return analyse(feed, panel);
}

DefectFinder::DefectFinder(const recipes::Panel& panel, const Guidance&)
    : findings_(std::async(std::launch::async, [this, panel] { return analyse(feed_, panel); })) {}

DefectFinder::~DefectFinder() {
    feed_.close();  // the future then waits for the thread
}

Findings DefectFinder::finish() {
    feed_.close();
    return findings_.get();
}

}  // namespace lcmqa::inspection
