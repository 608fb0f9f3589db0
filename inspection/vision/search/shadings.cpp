#include "inspection/vision/search/shadings.hpp"

#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

// Nobody sees a change in the dark as keenly as its share of the light would say. So this much is added to the light:
// a share of the bright pattern's, or of the sensor's range under a lamp.
constexpr double monochrome_floor = 0.25;
constexpr double tft_floor = 0.005;
constexpr double lamp_floor = 0.05;
/// A mark's halo reaches so many cells.
constexpr int halo_cells = 2;

Shading shading_from(const cv::Mat1f& sums, const cv::Mat1f& weights, double floor) {
    Shading shading{.known = weights > 0.3};
    cv::log(cv::max(cv::Mat1f(sums / (weights + 1e-6)), 0) + floor, shading.light);
    shading.light -= median(sample_of(shading.light, shading.known));
    shading.light.setTo(0, ~shading.known);
    return shading;
}

cv::Mat1f weights_of(const cv::Mat1b& mask) {
    cv::Mat1f weights;
    mask.convertTo(weights, CV_32F, 1.0 / 255);
    return weights;
}

cv::Mat1f sampled(const cv::Mat1f& table, const cv::Mat2f& places) {
    cv::Mat1f values;
    cv::GaussianBlur(table, values, {3, 3}, 0.6);
    cv::remap(values, values, places, {}, cv::INTER_LINEAR);
    return values;
}

/// For each strip of the sensor's rows, how much lighter it is than the trend. NaN where too little is known.
std::vector<float> row_profile(const Shading& shading, const cv::Mat1i& strips, int count) {
    const cv::Mat1f rest(shading.light - trend_of(shading));
    std::vector<std::vector<float>> values(count);
    for (int y = 0; y < rest.rows; ++y)
        for (int x = 0; x < rest.cols; ++x)
            // Each strip looks a cell's height around it.
            for (int strip = strips(y, x) - 1; shading.known(y, x) != 0 && strip <= strips(y, x) + 1; ++strip)
                values[strip].push_back(rest(y, x));
    std::vector<float> profile;
    for (std::vector<float>& strip : values)
        profile.push_back(strip.empty() ? NAN : median(std::move(strip)));
    return profile;
}

double difference_between(const std::vector<float>& a, const std::vector<float>& b) {
    std::vector<float> differences;
    for (std::size_t i = 0; i < a.size(); ++i)
        if (!std::isnan(a[i] - b[i]))
            differences.push_back(a[i] - b[i]);
    return scatter(differences);
}

}  // namespace

Shader::Shader(const Scene& scene, const std::vector<const Background*>& patterns, const cv::Mat1b& left_out,
               double usual_bands)
    : scene_(scene), pixels_(pixels_of_cells(scene.lattice)) {
    const recipes::Panel& panel = scene.panel();
    const auto light_per_ms = [&](Pattern pattern) {
        const Background& own =
            **std::ranges::find(patterns, pattern, [](const Background* each) { return each->light().pattern(); });
        return own.level() / own.light().exposure_ms();
    };
    const double floor = (panel.is_tft() ? tft_floor : monochrome_floor) * light_per_ms(bright_pattern(panel));
    const double step = light_per_ms(full_pattern(panel)) - light_per_ms(blank_pattern(panel));
    for (const Background* each : patterns) {
        const double exposure_ms = each->light().exposure_ms();
        cv::Mat1f afterimage;
        if (each->light().pattern() == scene.dots.after_locate())
            afterimage = on_grid(weights_of(driven_dots(Pattern::locate, panel))) *
                         (scene.dots.afterimage() * step * exposure_ms);
        add(*each, floor * exposure_ms + 1e-6, afterimage);
    }
    if (!panel.is_tft())
        for (const Pattern checker : {Pattern::checker, Pattern::checker_inv})
            add_checker(checker, left_out);
    remove_bands(usual_bands);
}

cv::Mat1f Shader::on_grid(const cv::Mat1f& by_dot) const {
    constexpr int fineness = 4;
    const recipes::Panel& panel = scene_.panel();
    const cv::Point2d corner = scene_.lattice.place_of(panel.viewing_area().corner);
    const cv::Point2d step(shading_cell_mm / fineness / panel.pitch.width,
                           shading_cell_mm / fineness / panel.pitch.height);
    cv::Mat1f values;
    cv::warpAffine(by_dot, values,
                   cv::Matx23d(step.x, 0, corner.x + step.x / 2 - 0.5, 0, step.y, corner.y + step.y / 2 - 0.5),
                   pixels_.size() * fineness, cv::INTER_NEAREST | cv::WARP_INVERSE_MAP);
    cv::resize(values, values, pixels_.size(), 0, 0, cv::INTER_AREA);
    return values;
}

void Shader::add(const Background& background, double floor, const cv::Mat1f& afterimage) {
    const Pattern pattern = background.light().pattern();
    const cv::Mat2f places = background.in_squares(pixels_);
    for (const Zone zone : {Zone::dots, Zone::margin}) {
        const LightField& field = background.field(zone);
        // A TFT's margin is a black mask, which only a leak of light could change.
        if (field.smooth.empty() || (zone == Zone::margin && scene_.panel().is_tft() &&
                                     recipes::can_show(scene_.panel(), pattern) && pattern != Pattern::black))
            continue;
        const cv::Mat1f known = zone == Zone::dots ? background.dot_weights() : weights_of(field.known);
        cv::Mat1f weights = sampled(known, places);
        cv::Mat1f sums = sampled(cv::Mat1f(field.squares.mul(known)), places);
        if (!afterimage.empty() && zone == Zone::dots)
            sums -= afterimage.mul(cv::min(weights * 2, 1)).mul(weights);
        if (const Peaks* usual = scene_.usual_peaks(pattern))
            weights.setTo(0, (usual->lighter + usual->darker > 0) &
                                 (sampled(weights_of(field.known & ~field.plain), places) > 0));
        shadings_[{pattern, zone}] = shading_from(sums, weights, floor);
        // One colour's stripes are far apart, and at an edge a cell may hold only the gap between two.
        if (is_one_colour(pattern)) {
            cv::Mat1b& cells = shadings_.at({pattern, zone}).known;
            cv::erode(cells, cells, cv::Mat(), {-1, -1}, 2, cv::BORDER_CONSTANT, 0);
        }
        const double level = std::max(0.0F, median(sample_of(field.squares, field.known)));
        responses_[{pattern, zone}] = level / (level + floor);
    }
}

/// From its light dots alone.
void Shader::add_checker(Pattern pattern, const cv::Mat1b& left_out) {
    const recipes::Panel& panel = scene_.panel();
    const cv::Mat1b driven = driven_dots(pattern, panel);
    cv::Mat1b passed_over;
    cv::dilate(left_out, passed_over, cv::Mat());
    cv::Mat1f weights = weights_of((panel.type == recipes::PanelType::positive ? ~driven : driven) & ~passed_over);
    cv::Mat1f sums(scene_.dots[pattern].mul(weights));
    for (cv::Mat1f* table : {&sums, &weights})
        cv::filter2D(*table, *table, -1, cv::Matx33f(0, 0.25, 0, 0.25, 1, 0.25, 0, 0.25, 0));
    shadings_[{pattern, Zone::dots}] =
        shading_from(on_grid(sums), on_grid(weights), monochrome_floor * scene_.dots.brightness() + 1e-6);
    responses_[{pattern, Zone::dots}] = 1 / (1 + monochrome_floor);
}

void Shader::add_lamp_frame(const Background& background) {
    add(background, lamp_floor, {});
}

/// A rolling shutter's bands lie along the sensor's rows, and elsewhere in each frame. A band of the module's own
/// stays where it is. So only as much is taken out as the frames differ by.
void Shader::remove_bands(double usual) {
    const double strip_px = shading_cell_mm * scene_.lattice.pixels_per_mm() / 3;
    const int count = cvCeil(scene_.frames.bounds().height / strip_px);
    cv::Mat1i strips(pixels_.size());
    std::transform(pixels_.begin(), pixels_.end(), strips.begin(),
                   [&](cv::Vec2f pixel) { return std::clamp(cvFloor(pixel[1] / strip_px), 1, count - 2); });
    std::vector<std::vector<float>> profiles(shadings_.size());
    in_parallel(profiles.size(),
                [&](int i) { profiles[i] = row_profile(std::next(shadings_.begin(), i)->second, strips, count); });

    std::vector<std::vector<float>> witnesses;
    for (std::size_t i = 0; const auto& [view, shading] : shadings_)
        if (++i; view.zone == Zone::dots && view.pattern != Pattern::gray && view.pattern != Pattern::black &&
                 responses_.at(view) > 0.5)
            for (float& value : witnesses.emplace_back(profiles[i - 1]))
                value /= static_cast<float>(responses_.at(view));
    for (const std::vector<float>& one : witnesses)
        for (const std::vector<float>& other : witnesses)
            bands_ = std::max(bands_, 2 * difference_between(one, other));
    bands_ = std::min(bands_, scene_.settings.most_band_contrast);

    const auto most = static_cast<float>(std::max(bands_, usual));
    for (std::size_t i = 0; auto& [view, shading] : shadings_) {
        std::vector<float>& profile = profiles[i++];
        // Beside the dots, the margin is too narrow to tell a band from a hot spot. The dots come just before it.
        if (view.zone == Zone::margin && shadings_.contains({view.pattern, Zone::dots})) {
            const double gain = responses_.at(view) / std::max(0.1, responses_.at({view.pattern, Zone::dots}));
            std::ranges::transform(profile, profiles[i - 2], profile.begin(), [&](float own, float of_dots) {
                return std::isnan(of_dots) ? own : static_cast<float>(gain * of_dots);
            });
        }
        for (int y = 0; y < strips.rows; ++y)
            for (int x = 0; x < strips.cols; ++x)
                if (shading.known(y, x) != 0)
                    shading.light(y, x) -= std::clamp(profile[strips(y, x)], -most, most);
    }
}

Shadings Shader::unexplained() const {
    cv::Mat1b marked(pixels_.size(), 0);
    for (const Region& claim : scene_.explained) {
        std::vector<cv::Point> pixels;
        cv::findNonZero(claim.mask, pixels);
        for (std::size_t i = 0; i < pixels.size(); i += 3)
            if (const cv::Point cell =
                    cell_at(scene_.lattice.millimetres_at(pixels[i] + claim.box.tl()), scene_.panel());
                cv::Rect({}, marked.size()).contains(cell))
                marked(cell) = 255;
    }
    cv::dilate(marked, marked, cv::getStructuringElement(cv::MORPH_ELLIPSE, {2 * halo_cells + 1, 2 * halo_cells + 1}));
    Shadings left;
    for (const auto& [view, shading] : shadings_)
        left[view] = {shading.light, shading.known & ~marked};
    return left;
}

}  // namespace lcmqa::inspection
