#include "inspection/vision/dots/odd_dots.hpp"

#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

constexpr std::size_t most_listed = 20;

/// Nothing if all the dots differ so much that none could stand out.
std::optional<cv::Mat1b> differing(const cv::Mat1f& values, const cv::Mat1b& passed_over,
                                   const recipes::VisionSettings& settings) {
    cv::Mat1f around;
    cv::medianBlur(values, around, 5);
    const cv::Mat1f departure(values - around);
    const double least = 1.2 * settings.noise_margin * scatter(sample_of(departure, ~passed_over));
    if (least > 1.5 * settings.roughest_contrast)
        return std::nullopt;
    return cv::abs(departure) > std::max(settings.odd_dot_contrast / settings.sensitivity, least);
}

bool is_explained(const Scene& scene, cv::Point dot, const Light& light) {
    const PixelBox box = scene.lattice.box_of(area_of_dots({dot, cv::Size(1, 1)}, scene.panel()));
    const cv::Rect pixels = grown({box.x, box.y, box.width, box.height}, 1) & light.bounds();
    return cv::countNonZero(scene.claimed(pixels)) > 0 || !light.bad_pixels_in(pixels).empty() ||
           scene.is_usual_at(scene.panel().dot_area(dot.y, dot.x).centre());
}

}  // namespace

std::vector<Defect> find_odd_dots(const Scene& scene, const std::vector<DotTable>& tables, const cv::Mat1b& left_out,
                                  const std::function<bool(cv::Point dot)>& is_in_view) {
    using recipes::Pattern;
    cv::Mat1b passed_over;
    cv::dilate(left_out, passed_over, cv::Mat(), {-1, -1}, 2);
    std::vector<Defect> defects;
    const auto add = [&](Pattern pattern, const cv::Mat1b& odd) {
        std::vector<cv::Point> dots;
        cv::findNonZero(odd & ~passed_over, dots);
        Departures departures(odd.size(), 0);
        for (const cv::Point dot : dots)
            departures(dot) = !is_in_view(dot) || is_explained(scene, dot, scene.frames[pattern]) ? 0 : 2;
        for (const Region& region : find_regions(departures, {}, 1)) {
            passed_over(grown(region.box, 1) & cv::Rect({}, odd.size())) = 255;
            if (defects.size() < most_listed)
                defects.push_back(scene.unexplained(area_of_dots(region.box, scene.panel()), pattern,
                                                    say("mark.odd_dots", "dots differ from their neighbours")));
        }
    };
    for (const DotTable& table : tables) {
        const auto odd = differing(table.values, passed_over, scene.settings);
        if (!odd)
            return {{.kind = recipes::DefectKind::unexplained,
                     .seen_in = table.pattern,
                     .note = say("mark.odd_dots", "dots differ from their neighbours")}};
        add(table.pattern, *odd);
    }
    add(Pattern::locate,
        (scene.dots.driven(Pattern::locate) != driven_dots(Pattern::locate, scene.panel())) & scene.dots.live());
    return defects;
}

}  // namespace lcmqa::inspection
