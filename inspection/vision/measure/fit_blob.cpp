#include "inspection/vision/measure/fit_blob.hpp"

#include "inspection/vision/maths/gaussian.hpp"
#include "inspection/vision/maths/least_squares.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lcmqa::inspection {
namespace {

using Outline = std::vector<cv::Point2f>;

// The parameters: an ellipse, how it is filled and blurred, then the cosine and sine of each ripple on it, from three a
// turn. A ring's two come last.
enum { centre_x, centre_y, log_radius, stretch, shear, height, offset, log_softness, first_ripple };

/// Adds a blurred, filled outline to a picture of slopes along x. By Green's theorem each short piece of the outline
/// adds one blurred step, so the cost goes with its length, not its area.
void add_slopes(const Outline& outline, double blur_px, float weight, cv::Mat1f& slopes) {
    const int reach = cvCeil(3.5 * blur_px);
    const double sharpness = 1 / blur_px;
    std::vector<float> bump(2 * static_cast<std::size_t>(reach) + 2);
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const cv::Point2f from = outline[i];
        const cv::Point2f to = outline[(i + 1) % outline.size()];
        const double x = (from.x + to.x) / 2;
        const int left = std::clamp(cvFloor(x) - reach, 0, slopes.cols - 1);
        const int count = std::min(static_cast<int>(bump.size()), slopes.cols - left);
        float risen = 0;
        for (int k = 0; k < count; ++k) {
            const float edge = blurred_edge((left + k - x) * sharpness);
            bump[k] = edge - risen;
            risen = edge;
        }
        const int middle = cvRound((from.y + to.y) / 2);
        for (int y = std::max(0, middle - reach - 1); y <= std::min(slopes.rows - 1, middle + reach + 1); ++y) {
            const float share =
                weight * (blurred_edge((from.y - y) * sharpness) - blurred_edge((to.y - y) * sharpness));
            float* row = slopes[y] + left;
            const float* steps = bump.data();
            for (int k = 0; k < count; ++k)
                row[k] += share * steps[k];
        }
    }
}

Outline shrunk(const Outline& outline, cv::Point2f centre, double by_px) {
    Outline inner;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const cv::Point2f along =
            outline[(i + 1) % outline.size()] - outline[(i + outline.size() - 1) % outline.size()];
        const cv::Point2f spoke = outline[i] - centre;
        const double depth = std::max(1e-3, spoke.cross(along) / (cv::norm(along) + 1e-9));
        inner.push_back(centre + spoke * std::max(0.02, 1 - by_px / depth));
    }
    return inner;
}

class BlobModel {
public:
    BlobModel(const Patch& patch, const Blur& blur, const Mark& rough);

    Parameters solid_start() const;
    Parameters ring_start(Parameters outline) const;
    Fit fit(Parameters start) const;
    Mark mark_of(const Fit& fit) const;

private:
    bool is_ring(const Parameters& p) const { return p.size() > solid_count_; }
    double blur_px(const Parameters& p) const { return blur_.px * std::exp(std::clamp(p[log_softness], -0.7, 2.2)); }
    Outline outline(const Parameters& p) const;
    cv::Mat1f cover(const Parameters& p) const;
    /// The signal at a height of 1.
    cv::Mat1f signal(const Parameters& p) const;
    void add_errors(const Parameters& p, std::vector<float>& errors) const;

    const Patch& patch_;
    const Blur& blur_;
    const Mark& rough_;
    std::size_t solid_count_;
    /// For each point of the outline, the cosine and sine of its angle, then of each ripple.
    cv::Mat1f waves_;
    /// The signal under full cover at a height of 1, and the signal seen, both in units of noise.
    cv::Mat1f full_;
    cv::Mat1f seen_;
    /// Where the mark takes a share of the light: the slopes of `full_` across and down, times the blur's variance.
    std::array<cv::Mat1f, 2> slopes_;
    double unit_;
    std::vector<int> used_;
};

BlobModel::BlobModel(const Patch& patch, const Blur& blur, const Mark& rough)
    : patch_(patch), blur_(blur), rough_(rough) {
    // The blur leaves nothing of the ripples on a small mark.
    const double blurs_across = rough.length.px / blur.px;
    const int ripples = blurs_across < 4.5 ? 0 : blurs_across < 16 ? 3 : 4;
    solid_count_ = first_ripple + 2 * ripples;
    waves_.create(std::clamp(cvRound(1.8 * blurs_across), 40, 160), 2 + 2 * ripples);
    for (int i = 0; i < waves_.rows; ++i)
        for (int k = 0; k <= ripples; ++k) {
            const double angle = 2 * std::numbers::pi * i / waves_.rows * (k == 0 ? 1 : k + 2);
            waves_(i, 2 * k) = static_cast<float>(std::cos(angle));
            waves_(i, 2 * k + 1) = static_cast<float>(std::sin(angle));
        }

    unit_ = std::max<double>(quantile(sample_of(patch.signal, patch.mask), 0.9), patch.noise) / patch.noise;
    seen_ = patch.signal / patch.noise;
    full_ = patch.multiplies ? cv::Mat1f(patch.expected * (unit_ / (cv::norm(patch.expected, cv::NORM_INF) + 1e-9)))
                             : cv::Mat1f(patch.box.size(), static_cast<float>(unit_));
    for (int axis = 0; patch.multiplies && axis < 2; ++axis)
        cv::Sobel(full_, slopes_.at(axis), CV_32F, 1 - axis, axis, 1, blur.px * blur.px / 2);
    for (int i = 0; i < patch.box.area(); ++i)
        if (patch.usable(i / patch.box.width, i % patch.box.width) != 0)
            used_.push_back(i);
}

Parameters BlobModel::solid_start() const {
    const double elongation = std::log(rough_.length.px / rough_.width.px) / 2;
    const double angle = std::atan2(rough_.axis.y, rough_.axis.x);
    Parameters p{rough_.centre.x,
                 rough_.centre.y,
                 std::log(std::max(1.0, std::sqrt(rough_.length.px * rough_.width.px) / 2)),
                 elongation * std::cos(2 * angle),
                 elongation * std::sin(2 * angle),
                 1};
    p.resize(solid_count_);
    return p;
}

Parameters BlobModel::ring_start(Parameters outline) const {
    const double rim_px = std::min(2.2 * blur_.px, 0.5 * std::exp(outline[log_radius]));
    outline[height] = 1.3;
    outline.insert(outline.end(), {std::log(rim_px), 0.8});
    return outline;
}

Outline BlobModel::outline(const Parameters& p) const {
    const double elongation = std::hypot(p[stretch], p[shear]) + 1e-9;
    const cv::Matx22d ellipse =
        cv::Matx22d::eye() * std::cosh(elongation) +
        cv::Matx22d(p[stretch], p[shear], p[shear], -p[stretch]) * (std::sinh(elongation) / elongation);
    Outline points;
    points.reserve(waves_.rows);
    for (int i = 0; i < waves_.rows; ++i) {
        double log_reach = p[log_radius];
        for (int k = 2; k < waves_.cols; ++k)
            log_reach += p[first_ripple + k - 2] * waves_(i, k);
        const cv::Point2d point = cv::Point2d(p[centre_x], p[centre_y]) +
                                  ellipse * cv::Point2d(waves_(i, 0), waves_(i, 1)) * std::exp(log_reach);
        // A wild trial step must still give coordinates that can be rounded.
        points.emplace_back(std::abs(point.x) + std::abs(point.y) < 1e5 ? point : cv::Point2d());
    }
    return points;
}

cv::Mat1f BlobModel::cover(const Parameters& p) const {
    cv::Mat1f picture(patch_.box.size(), 0);
    const Outline outer = outline(p);
    add_slopes(outer, blur_px(p), 1, picture);
    if (is_ring(p))
        add_slopes(shrunk(outer, cv::Point2d(p[centre_x], p[centre_y]), std::exp(p[solid_count_])), blur_px(p),
                   static_cast<float>(-p.back()), picture);
    for (int y = 0; y < picture.rows; ++y)
        std::partial_sum(picture[y], picture[y] + picture.cols, picture[y]);
    return picture;
}

cv::Mat1f BlobModel::signal(const Parameters& p) const {
    const cv::Mat1f shape = cover(p);
    cv::Mat1f light;
    cv::multiply(shape, full_, light);
    // The lens blurs the product of the mark and the lattice. That exceeds the product of the two blurred by the
    // product of their slopes, to the first order.
    for (int y = 1; patch_.multiplies && y < shape.rows - 1; ++y)
        for (int x = 1; x < shape.cols - 1; ++x)
            light(y, x) += (slopes_[0](y, x) * (shape(y, x + 1) - shape(y, x - 1)) +
                            slopes_[1](y, x) * (shape(y + 1, x) - shape(y - 1, x))) /
                           2;
    return light;
}

void BlobModel::add_errors(const Parameters& p, std::vector<float>& errors) const {
    const cv::Mat1f picture = signal(p);
    const auto scale = static_cast<float>(p[height]);
    const auto base = static_cast<float>(p[offset] * unit_);
    errors.reserve(used_.size() + p.size());
    for (const int i : used_) {
        const float error = scale * picture[0][i] + base - seen_[0][i];
        // A saturated pixel says only that there was at least so much light.
        errors.push_back(patch_.saturated.data[i] != 0 ? std::min(error, 0.0F) : error);
    }
    // What is likely before the pixels are seen. It decides only where they cannot.
    const auto expect = [&](double value, double spread) {
        errors.push_back(static_cast<float>(patch_.correlation * value / spread));
    };
    expect(blur_.surprise(blur_.px * std::exp(p[log_softness])), 1);
    expect(p[offset] * unit_, 0.3);
    expect(std::min(0.0, p[log_radius] - std::hypot(p[stretch], p[shear]) - std::log(0.7 * blur_.px)), 0.1);
    expect(p[stretch], 0.3);
    expect(p[shear], 0.3);
    for (std::size_t k = first_ripple; k < solid_count_; ++k)
        expect(p[k], 0.05);
    if (is_ring(p)) {
        expect(p[solid_count_] - std::log(2 * blur_.px), 0.7);
        expect(p.back() - 0.8, 0.15);
    }
}

Fit BlobModel::fit(Parameters start) const {
    return fit_least_squares([this](const Parameters& p, std::vector<float>& errors) { add_errors(p, errors); },
                             std::move(start));
}

Mark BlobModel::mark_of(const Fit& fit) const {
    const Outline points = outline(fit.best);
    Mark mark = extents_of(points);
    mark.shape = is_ring(fit.best) ? Shape::ring : Shape::blob;
    mark.centre = {fit.best[centre_x], fit.best[centre_y]};
    mark.cover = cover(fit.best);
    mark.squared_error = fit.squared_error;

    const double diameter = (mark.length.px + mark.width.px) / 2;
    const double from_noise = patch_.correlation * fit.deviation_of([&](const Parameters& p) {
        const Mark other = extents_of(outline(p));
        return (other.length.px + other.width.px) / 2;
    });
    mark.blur = {blur_px(fit.best),
                 patch_.correlation * fit.deviation_of([&](const Parameters& p) { return blur_px(p); })};
    // No lens is quite Gaussian, and blur that is misjudged passes for size: a disc's variance is a sixteenth of its
    // diameter squared.
    const double from_blur = std::min(16 * mark.blur.px / diameter, 4.0) * 0.06 * mark.blur.px;
    // A mark's edge cannot be seen where the lattice is dark.
    const double from_model = (patch_.multiplies ? 0.3 : 0.1) + 0.004 * diameter;
    mark.length.doubt_px = mark.width.doubt_px = std::min(std::hypot(from_noise, from_blur, from_model), diameter / 2);
    return mark;
}

/// Whether the mark has a middle beyond the blur's reach, with less than `share` of the mark's height.
bool has_clear_middle(const Patch& patch, const Mark& rough, double share) {
    const cv::Mat1b deep = (rough.cover > 0.99) & patch.usable;
    return cv::countNonZero(deep) > 12 &&
           median(sample_of(patch.signal, deep)) < share * quantile(sample_of(patch.signal, patch.mask), 0.9);
}

}  // namespace

Mark fit_blob(const Patch& patch, const Blur& blur, const Mark& rough) {
    const BlobModel model(patch, blur, rough);
    const Parameters start = model.solid_start();
    if (!patch.multiplies && has_clear_middle(patch, rough, 0.5))
        return model.mark_of(model.fit(model.ring_start(start)));

    const Fit solid = model.fit(start);
    const double least_gain = 25 * patch.correlation;
    if (!patch.multiplies && rough.width.px > 3.5 * blur.px &&
        solid.squared_error > 0.8 * cv::countNonZero(patch.usable) + least_gain) {
        const Fit ring = model.fit(model.ring_start(solid.best));
        const double misfit = std::max(1.0, ring.squared_error / cv::countNonZero(patch.usable));
        const double middle_radius = std::exp(ring.best[log_radius]) - std::exp(ring.best[ring.best.size() - 2]);
        // A rim can also stand in for the corners of a ragged spot, so where a middle could show, it must.
        if (solid.squared_error - ring.squared_error > least_gain * misfit && ring.best.back() > 0.45 &&
            middle_radius > 0.3 * std::exp(ring.best[log_radius]) &&
            (rough.width.px < 12 * blur.px || has_clear_middle(patch, rough, 0.8)))
            return model.mark_of(ring);
    }
    Mark mark = model.mark_of(solid);
    // A fit that has left its patch describes nothing in it.
    const bool strayed = !cv::Rect2d({}, cv::Size2d(patch.box.size())).contains(mark.centre) ||
                         mark.length.px > std::hypot(patch.box.width, patch.box.height);
    return strayed ? rough : mark;
}

}  // namespace lcmqa::inspection
