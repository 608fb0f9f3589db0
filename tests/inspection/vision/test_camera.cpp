#include "tests/inspection/vision/test_camera.hpp"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace lcmqa::testing {
namespace {

using recipes::DefectKind;
using recipes::PanelType;
using recipes::Pattern;

constexpr double degree = std::numbers::pi / 180;

/// How far a point lies inside a flaw, in mm; negative outside.
double depth_in(const Flaw& flaw, cv::Point2d point) {
    const cv::Point2d offset = point - cv::Point2d(flaw.centre.x, flaw.centre.y);
    const cv::Point2d axis(std::cos(flaw.angle_deg * degree), std::sin(flaw.angle_deg * degree));
    const double x = axis.dot(offset);
    const double y = axis.cross(offset);
    if (flaw.kind == DefectKind::line) {
        const double radius = flaw.length_mm / (std::max(flaw.bend_deg, 0.01) * degree);
        return std::min(flaw.width_mm / 2 - std::abs(std::hypot(x, radius - y) - radius),
                        flaw.length_mm / 2 - std::abs(std::atan2(x, radius - y)) * radius);
    }
    const double a = flaw.length_mm / 2;
    const double b = flaw.width_mm / 2;
    const double reach = std::hypot(x / a, y / b) + 1e-9;
    return std::min(b, (1 - reach) * reach / (std::hypot(x / (a * a), y / (b * b)) + 1e-12));
}

class Camera {
public:
    explicit Camera(const Setup& setup);
    inspection::Frame take(Pattern pattern);

private:
    struct Stencil {
        cv::Rect box;
        cv::Mat1f cover;
    };

    void trace_rays();
    Stencil stencil_of(const Flaw& flaw) const;
    float softened(double depth_mm) const {
        return static_cast<float>(std::clamp(0.5 + depth_mm / step_mm_, 0.0, 1.0));
    }
    cv::Mat1f drives(Pattern pattern) const;
    cv::Mat1f backlit(Pattern pattern) const;
    cv::Mat1f lamplit(bool from_the_side) const;
    cv::Mat expose(const cv::Mat1f& light);

    const Setup& setup_;
    const recipes::Panel& panel_;
    double step_mm_;
    cv::RNG random_ = cv::RNG(setup_.seed);
    // For each ray: where it meets the module, the cell there, and how much of the ray passes its dot and the window.
    cv::Mat2f places_;
    cv::Mat1i cells_;
    cv::Mat1f in_dot_;
    cv::Mat1f in_window_;
    std::vector<Stencil> stencils_;
    cv::Mat1f response_;
    cv::Mat1f offset_;
};

Camera::Camera(const Setup& setup)
    : setup_(setup), panel_(setup.panel), step_mm_(1 / (setup.pixels_per_mm * setup.fineness)), response_(setup.sensor),
      offset_(setup.sensor, 0.012F) {
    trace_rays();
    for (const Flaw& flaw : setup.flaws)
        stencils_.push_back(stencil_of(flaw));
    // Vignetting, a shadow of dust on the sensor, and hot pixels.
    const cv::Point2d middle(setup.sensor.width / 2.0, setup.sensor.height / 2.0);
    response_.forEach([&](float& response, const int* at) {
        const cv::Point2d from_middle = cv::Point2d(at[1], at[0]) - middle;
        const cv::Point2d from_dust = from_middle - cv::Point2d(70, 30);
        response = static_cast<float>((1 - 0.25 * from_middle.dot(from_middle) / middle.dot(middle)) *
                                      (1 - 0.25 * std::exp(-from_dust.dot(from_dust) / 150)));
    });
    for (int i = 0; i < 30; ++i)
        offset_(random_.uniform(0, offset_.rows), random_.uniform(0, offset_.cols)) += random_.uniform(0.1F, 0.9F);
}

void Camera::trace_rays() {
    const cv::Size size = setup_.sensor * setup_.fineness;
    places_.create(size);
    cells_.create(size);
    in_dot_.create(size);
    in_window_.create(size);
    const recipes::PointMm middle = panel_.active_area().centre();
    const cv::Point2d half(size.width / 2.0, size.height / 2.0);
    const cv::Point2d turn(std::cos(setup_.turn_deg * degree), std::sin(setup_.turn_deg * degree));
    const int stripes = panel_.is_tft() ? 3 : 1;
    const cv::Size2d pitch(panel_.pitch.width / stripes, panel_.pitch.height);
    const cv::Size2d open = panel_.is_tft() ? cv::Size2d(0.72 * pitch.width, 0.78 * pitch.height)
                                            : cv::Size2d(panel_.dot.width, panel_.dot.height);
    const cv::Point2d first(panel_.dot.width / stripes / 2, panel_.dot.height / 2);
    places_.forEach([&](cv::Vec2f& place, const int* at) {
        cv::Point2d ray = cv::Point2d(at[1] + 0.5, at[0] + 0.5) - half;
        ray *=
            step_mm_ * (1 + setup_.distortion * ray.dot(ray) / half.dot(half)) / (1 + setup_.keystone * ray.x / half.x);
        const double x = middle.x + setup_.off_centre.x + turn.dot(ray);
        const double y = middle.y + setup_.off_centre.y + turn.cross(ray);
        const int col = std::clamp(cvRound((x - first.x) / pitch.width), 0, stripes * panel_.columns - 1);
        const int row = std::clamp(cvRound((y - first.y) / pitch.height), 0, panel_.rows - 1);
        place = cv::Vec2d(x, y);
        cells_(at) = row * stripes * panel_.columns + col;
        in_dot_(at) = softened(open.width / 2 - std::abs(x - first.x - col * pitch.width)) *
                      softened(open.height / 2 - std::abs(y - first.y - row * pitch.height));
        in_window_(at) = softened(panel_.viewing.width / 2 - std::abs(x - middle.x)) *
                         softened(panel_.viewing.height / 2 - std::abs(y - middle.y));
    });
}

Camera::Stencil Camera::stencil_of(const Flaw& flaw) const {
    const cv::Point2d centre(flaw.centre.x, flaw.centre.y);
    const cv::Rect all({}, places_.size());
    cv::Point ray = all.br() / 2;
    for (int i = 0; i < 6; ++i) {
        const cv::Point2d miss = (centre - cv::Point2d(cv::Vec2d(places_(ray)))) / step_mm_;
        const cv::Point2d back(std::cos(setup_.turn_deg * degree), -std::sin(setup_.turn_deg * degree));
        ray = {std::clamp(ray.x + cvRound(back.dot(miss)), 0, all.width - 1),
               std::clamp(ray.y + cvRound(back.cross(miss)), 0, all.height - 1)};
    }
    const bool mura = flaw.kind == DefectKind::mura;
    const int reach =
        cvCeil((mura ? 1.5 : 0.6) * flaw.length_mm / step_mm_) + 4 + cvCeil(3 * setup_.mark_blur_px * setup_.fineness);
    Stencil stencil{cv::Rect(ray.x - reach, ray.y - reach, 2 * reach, 2 * reach) & all};
    stencil.cover.create(stencil.box.size());
    const cv::Mat2f places = places_(stencil.box);
    std::transform(places.begin(), places.end(), stencil.cover.begin(), [&](const cv::Vec2f& place) {
        const cv::Point2d point(place[0], place[1]);
        if (mura)
            return static_cast<float>(std::exp2(-std::pow(2 * cv::norm(point - centre) / flaw.length_mm, 2)));
        constexpr double rim_mm = 0.045;
        const double depth = depth_in(flaw, point);
        return softened(depth) - (flaw.kind == DefectKind::bubble ? 0.9F * softened(depth - rim_mm) : 0);
    });
    if (setup_.mark_blur_px > 0)
        cv::GaussianBlur(stencil.cover, stencil.cover, {0, 0}, setup_.mark_blur_px * setup_.fineness);
    if (flaw.kind == DefectKind::bite)  // out of one dot only
        stencil.cover.setTo(0, cells_(stencil.box) != cells_(ray));
    return stencil;
}

cv::Mat1f Camera::drives(Pattern pattern) const {
    const int stripes = panel_.is_tft() ? 3 : 1;
    cv::Mat1f table(panel_.rows, stripes * panel_.columns);
    auto out = table.begin();
    for (const recipes::Rgb dot : recipes::draw(pattern, panel_).dots)
        for (int stripe = 0; stripe < stripes; ++stripe)
            *out++ = std::pow(static_cast<float>(std::array{dot.red, dot.green, dot.blue}.at(stripe)) / 255, 2.2F);
    if (setup_.garble)
        setup_.garble(pattern, table);
    for (const Stuck& stuck : setup_.stuck)
        table(stuck.cells) = stuck.drive;
    return table;
}

cv::Mat1f Camera::backlit(Pattern pattern) const {
    const bool tft = panel_.is_tft();
    const float rest = tft ? 0 : panel_.type == PanelType::positive ? 1 : 0.15F;
    const float driven = panel_.type == PanelType::positive ? 0.3F : 1;
    cv::Mat1f levels = drives(pattern);
    if (tft)
        cv::multiply(cv::Mat(levels + 0.002).reshape(3), cv::Scalar(0.65, 1, 0.5), levels.reshape(3));
    cv::Mat1f light(places_.size());
    light.forEach(
        [&](float& value, const int* at) { value = rest + (driven - rest) * in_dot_(at) * levels[0][cells_(at)]; });

    for (std::size_t i = 0; i < stencils_.size(); ++i) {
        const Flaw& flaw = setup_.flaws[i];
        cv::Mat1f part = light(stencils_[i].box);
        const auto blend = [&](double towards, double share) {
            part += (towards - part).mul(stencils_[i].cover) * share;
        };
        if (flaw.kind == DefectKind::pinhole || flaw.kind == DefectKind::bite)
            blend(rest, 1);
        else if (is_misshapen_dot(flaw.kind))
            blend(driven, pattern == Pattern::all_on ? 1 : 0);
        else if (flaw.kind == DefectKind::lit_spot && !tft)
            blend(driven, flaw.opacity);
        else if (flaw.kind == DefectKind::lit_spot && flaw.shines)
            part += stencils_[i].cover * 0.05;
        else
            blend(0, flaw.opacity);
    }
    light.forEach([&](float& value, const int* at) {
        value *= in_window_(at) * (1 - setup_.fall_off * static_cast<float>(at[1]) / light.cols);
    });
    return light;
}

cv::Mat1f Camera::lamplit(bool from_the_side) const {
    const bool pale = panel_.type == PanelType::positive && !from_the_side;
    const double glass = from_the_side ? 0.03 : pale ? 0.6 : 0.1;
    const double bezel = from_the_side ? 0.15 : 0.35;
    cv::Mat1f light(bezel + (glass - bezel) * in_window_);
    for (std::size_t i = 0; i < stencils_.size(); ++i) {
        const Flaw& flaw = setup_.flaws[i];
        if (flaw.kind == DefectKind::lit_spot || flaw.kind == DefectKind::pinhole || flaw.kind == DefectKind::mura ||
            is_misshapen_dot(flaw.kind))
            continue;
        const double glint = flaw.kind == DefectKind::dust || flaw.shines ? 0.8 : 0.02;
        light(stencils_[i].box) += stencils_[i].cover * (flaw.opacity * (from_the_side ? glint : pale ? -glass : 0.3));
    }
    return light;
}

cv::Mat Camera::expose(const cv::Mat1f& light) {
    cv::Mat1f signal;
    cv::GaussianBlur(light, signal, {0, 0}, setup_.blur_px * setup_.fineness);
    cv::resize(signal, signal, setup_.sensor, 0, 0, cv::INTER_AREA);
    signal = signal.mul(response_) * setup_.brightness;
    cv::Mat1f noise(setup_.sensor);
    random_.fill(noise, cv::RNG::NORMAL, 0, 1);
    cv::Mat1f deviation;
    cv::sqrt(cv::max(signal, 0) / setup_.full_well + 4e-6, deviation);
    const double ceiling = (1 << setup_.bits) - 1;
    cv::Mat pixels;
    cv::Mat(cv::min(signal + offset_ + noise.mul(deviation), 1))
        .convertTo(pixels, setup_.bits == 8 ? CV_8U : CV_16U, ceiling);
    return pixels;
}

inspection::Frame Camera::take(Pattern pattern) {
    const double longer = pattern == Pattern::black ? 6 : pattern == Pattern::gray ? 3 : 1;
    cv::Mat1f light;
    if (pattern == Pattern::dark || pattern == Pattern::flat)
        light = cv::Mat1f(places_.size(),
                          pattern == Pattern::flat ? 0.7F / static_cast<float>(std::max(0.8, setup_.brightness)) : 0);
    else
        light = recipes::can_show(panel_, pattern) ? backlit(pattern) : lamplit(pattern == Pattern::side);
    if (setup_.alter && pattern != Pattern::dark && pattern != Pattern::flat)
        light.forEach([&](float& value, const int* at) {
            value = static_cast<float>(setup_.alter(pattern, cv::Point2f(places_(at)), value));
        });
    if (setup_.jolt) {
        const cv::Point2d by = setup_.jolt(pattern) * setup_.fineness;
        cv::warpAffine(light.clone(), light, cv::Matx23d(1, 0, by.x, 0, 1, by.y), light.size(), cv::INTER_LINEAR,
                       cv::BORDER_REPLICATE);
    }
    return {pattern, expose(cv::Mat1f(light * longer)), 10 * longer};
}

}  // namespace

recipes::Panel small_panel(PanelType type) {
    if (type == PanelType::tft)
        return {type, 64, 48, {0.165, 0.165}, {0.165, 0.165}, {11.4, 8.7}};
    return {type, 32, 20, {0.30, 0.33}, {0.27, 0.30}, {11.6, 8.4}};
}

inspection::Capture photograph(const Setup& setup) {
    std::vector<Pattern> patterns = recipes::inspection_patterns(setup.panel);
    patterns.insert(patterns.end(), {Pattern::unlit, Pattern::side, Pattern::dark, Pattern::flat});
    Camera camera(setup);
    inspection::Capture capture;
    for (const Pattern pattern : patterns)
        capture.push_back(camera.take(pattern));
    return capture;
}

}  // namespace lcmqa::testing
