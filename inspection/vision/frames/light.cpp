#include "inspection/vision/frames/light.hpp"

#include "inspection/vision/maths/huge_pages.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/maths/wide_vectors.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

constexpr double saturation = 0.995;
/// So many rows stay in the cache while they are worked on.
constexpr int strip_rows = 32;

/// Cameras put 10, 12 or 14 bits into the low end of 16.
double ceiling_of(const Capture& capture) {
    if (capture.front().pixels.depth() == CV_8U)
        return 255;
    double highest = 0;
    for (const Frame& frame : capture)
        highest = std::max(highest, cv::norm(frame.pixels, cv::NORM_INF));
    for (const double ceiling : {1023, 4095, 16383})
        if (highest <= ceiling)
            return ceiling;
    return 65535;
}

cv::Mat1f shrink(const cv::Mat& pixels, int square) {
    const cv::Size size = pixels.size() / square;
    cv::Mat small;
    cv::resize(pixels({{}, size * square}), small, size, 0, 0, cv::INTER_AREA);
    return small;
}

/// Few are, so most rows are passed over at once.
std::vector<cv::Point> marked_pixels(const cv::Mat1b& strip, int first_row) {
    std::vector<cv::Point> pixels;
    for (int y = 0; y < strip.rows; ++y)
        if (cv::countNonZero(strip.row(y)) > 0)
            for (int x = 0; x < strip.cols; ++x)
                if (strip(y, x) != 0)
                    pixels.emplace_back(x, first_row + y);
    return pixels;
}

std::vector<cv::Point> find_hot_pixels(const cv::Mat& dark, double ceiling) {
    cv::Mat few;
    cv::resize(dark, few, {128, 128}, 0, 0, cv::INTER_NEAREST);
    const cv::Mat1f values = few;
    const float level = median(sample_of(values));
    const float noise = scatter(sample_of(cv::Mat1f(values - level)));
    std::vector<cv::Point> hot;
    const std::size_t most_hot = dark.total() / 100;
    for (int y = 0; y < dark.rows && hot.size() <= most_hot; y += strip_rows) {
        const cv::Mat strip = dark.rowRange(y, std::min(y + strip_rows, dark.rows));
        std::ranges::copy(marked_pixels(strip > level + std::max(8.0 * noise, 0.015 * ceiling), y),
                          std::back_inserter(hot));
    }
    cv::Mat1f parts;
    cv::medianBlur(values, parts, 5);
    const float unevenness = quantile(sample_of(parts), 0.98) - quantile(sample_of(parts), 0.02);
    if (level > 0.25 * ceiling || unevenness > 0.025 * ceiling || hot.size() > most_hot)
        throw CaptureError(
            CaptureFault::stale, Pattern::dark,
            say("frame.lit_dark",
                "The dark frame has light in it. Switch the lamps off, close the lid, and take it again."));
    return hot;
}

/// Sets the gain, and adds the dead pixels.
void measure_gain(const cv::Mat& flat, Sensor& sensor) {
    cv::Mat1f response = frame_sized((flat.size() + cv::Size(1, 1)) / 2, CV_32F);
    const int strips = (response.rows + strip_rows - 1) / strip_rows;
    const auto strip_of = [&](int strip) {
        return cv::Range(strip * strip_rows, std::min((strip + 1) * strip_rows, response.rows));
    };
    std::vector<std::vector<cv::Point>> dead(strips);
    in_parallel(strips, [&](int strip) {
        // With a row to spare on each side for the smoothing.
        const cv::Range own = strip_of(strip);
        const cv::Range wide(std::max(0, own.start - 1), std::min(response.rows, own.end + 1));
        const cv::Range rows(2 * wide.start, std::min(flat.rows, 2 * wide.end));
        cv::Mat signal =
            sensor.dark.empty() ? flat.rowRange(rows).clone() : flat.rowRange(rows) - sensor.dark.rowRange(rows);
        cv::copyMakeBorder(signal, signal, 0, signal.rows % 2, 0, signal.cols % 2, cv::BORDER_REPLICATE);
        cv::Mat1f smooth = shrink(signal, 2);
        cv::blur(smooth, smooth, {3, 3});
        smooth.rowRange(own - wide.start).copyTo(response.rowRange(own));

        cv::Mat least;
        smooth.convertTo(least, signal.type(), 0.7, -0.02 * sensor.ceiling);
        cv::resize(least, least, signal.size(), 0, 0, cv::INTER_NEAREST);
        const cv::Rect part(0, 2 * (own.start - wide.start), flat.cols,
                            std::min(flat.rows, 2 * own.end) - 2 * own.start);
        dead[strip] = marked_pixels(signal(part) < least(part), 2 * own.start);
    });
    for (const auto& pixels : dead)
        sensor.bad_pixels.insert(sensor.bad_pixels.end(), pixels.begin(), pixels.end());

    const float level = median(sample_of(response));
    if (level < 0.1 * sensor.ceiling)
        throw CaptureError(
            CaptureFault::too_dark, Pattern::flat,
            say("frame.dark_flat", "The flat frame is too dark. Light the even target, and take it again."));
    const auto scale = static_cast<float>(level / sensor.ceiling);
    // Where the target does not reach, there is nothing to correct by.
    std::transform(response[0], response[0] + response.total(), response[0],
                   [=](float value) { return scale / (value < level / 4 ? level : value); });
    sensor.gain = response;
}

template <typename Pixel>
void correct_pixels(const cv::Mat& raw, const Sensor& sensor, cv::Point start, int count, float* out) {
    const Pixel* pixels = raw.ptr<Pixel>(start.y) + start.x;
    if (sensor.dark.empty()) {
        std::copy_n(pixels, count, out);
    } else {
        const Pixel* dark = sensor.dark.ptr<Pixel>(start.y) + start.x;
        for (int i = 0; i < count; ++i)
            out[i] = static_cast<float>(pixels[i] - dark[i]);
    }
    if (sensor.gain.empty()) {
        const auto scale = static_cast<float>(1 / sensor.ceiling);
        std::transform(out, out + count, out, [scale](float value) { return scale * value; });
        return;
    }
    const float* gain = sensor.gain[start.y / 2] + start.x / 2;
    if (start.x % 2 != 0) {
        *out++ *= *gain++;
        --count;
    }
    for (std::ptrdiff_t i = 0; i < count / 2; ++i) {
        out[2 * i] *= gain[i];
        out[2 * i + 1] *= gain[i];
    }
    if (count % 2 != 0)
        out[count - 1] *= gain[count / 2];
}

LCMQA_WIDE_VECTORS void correct_row(const cv::Mat& raw, const Sensor& sensor, cv::Point start, int count, float* out) {
    if (raw.depth() == CV_8U)
        correct_pixels<uchar>(raw, sensor, start, count, out);
    else
        correct_pixels<ushort>(raw, sensor, start, count, out);
}

template <typename Pixel>
float between_pixels(const cv::Mat& pixels, cv::Point corner, cv::Point2f beyond) {
    const Pixel* above = pixels.ptr<Pixel>(corner.y) + corner.x;
    const auto along = [&](const Pixel* pair) { return pair[0] + beyond.x * static_cast<float>(pair[1] - pair[0]); };
    const float upper = along(above);
    return upper + beyond.y * (along(above + pixels.step[0] / sizeof(Pixel)) - upper);
}

template <typename Pixel>
std::vector<float> read_points(const cv::Mat& raw, const Sensor& sensor, const std::vector<cv::Point2f>& points,
                               cv::Point2f shift) {
    const cv::Rect2f inside({}, cv::Size2f(raw.size() - cv::Size(1, 1)));
    const auto scale = static_cast<float>(1 / sensor.ceiling);
    const bool has_dark = !sensor.dark.empty();
    const bool has_gain = !sensor.gain.empty();
    std::vector<float> values(points.size());
    std::ranges::transform(points, values.begin(), [&](cv::Point2f point) {
        point += shift;
        if (!inside.contains(point))
            return 0.0F;
        const cv::Point corner(static_cast<int>(point.x), static_cast<int>(point.y));
        const cv::Point2f beyond = point - cv::Point2f(corner);
        const float dark = has_dark ? between_pixels<Pixel>(sensor.dark, corner, beyond) : 0;
        return (between_pixels<Pixel>(raw, corner, beyond) - dark) *
               (has_gain ? sensor.gain(corner.y / 2, corner.x / 2) : scale);
    });
    return values;
}

}  // namespace

Sensor measure_sensor(const Capture& capture) {
    Sensor sensor{.ceiling = ceiling_of(capture)};
    if (const Frame* dark = find_frame(capture, Pattern::dark)) {
        sensor.dark = dark->pixels;
        sensor.bad_pixels = find_hot_pixels(sensor.dark, sensor.ceiling);
    }
    if (const Frame* flat = find_frame(capture, Pattern::flat))
        measure_gain(flat->pixels, sensor);
    std::ranges::sort(sensor.bad_pixels, {}, &cv::Point::y);
    return sensor;
}

template <typename Read>
cv::Mat Light::read_shifted(cv::Rect part, Read read_sensor) const {
    CV_Assert(!part.empty() && (part & bounds()) == part);
    cv::Rect wanted = part + whole_shift();
    wanted.x = std::clamp(wanted.x, 1 - part.width, bounds().width - 1);
    wanted.y = std::clamp(wanted.y, 1 - part.height, bounds().height - 1);
    const cv::Rect there = wanted & bounds();
    cv::Mat pixels = read_sensor(there);
    if (there != wanted)
        cv::copyMakeBorder(pixels, pixels, there.y - wanted.y, wanted.br().y - there.br().y, there.x - wanted.x,
                           wanted.br().x - there.br().x, cv::BORDER_REPLICATE);
    return pixels;
}

cv::Mat1f Light::read(cv::Rect part) const {
    cv::Mat1f light = read_shifted(part, [&](cv::Rect there) {
        cv::Mat1f pixels(there.size());
        for (int y = 0; y < there.height; ++y)
            correct_row(raw(), sensor(), {there.x, there.y + y}, there.width, pixels[y]);
        return pixels;
    });
    for (const cv::Point bad : bad_pixels_in(part)) {
        const cv::Point at = bad - part.tl();
        light(at) = median(sample_of(light(grown({at, cv::Size(1, 1)}, 1) & cv::Rect({}, part.size()))));
    }
    return light;
}

std::vector<cv::Point> Light::bad_pixels_in(cv::Rect part) const {
    const cv::Rect there = part + whole_shift();
    const std::vector<cv::Point>& all = sensor().bad_pixels;
    std::vector<cv::Point> inside;
    for (auto bad = std::ranges::lower_bound(all, there.y, {}, &cv::Point::y);
         bad != all.end() && bad->y < there.br().y; ++bad)
        if (there.contains(*bad))
            inside.push_back(*bad - whole_shift());
    return inside;
}

std::vector<float> Light::read(const std::vector<cv::Point2f>& points) const {
    return (raw().depth() == CV_8U ? read_points<uchar> : read_points<ushort>)(raw(), sensor(), points, shift_);
}

cv::Mat1f Light::thumbnail(int square) const {
    cv::Mat1f small = shrink(raw(), square);
    if (!sensor().dark.empty()) {
        cv::Mat few;
        cv::resize(sensor().dark, few, {64, 64}, 0, 0, cv::INTER_NEAREST);
        small -= cv::mean(few);
    }
    return cv::Mat1f(small / sensor().ceiling);
}

cv::Mat1b Light::saturated(cv::Rect part) const {
    return read_shifted(part, [&](cv::Rect there) { return cv::Mat(raw()(there) >= saturation * sensor().ceiling); });
}

double Light::saturated_share(const std::vector<cv::Point2f>& outline) const {
    const cv::Rect box = cv::boundingRect(outline) & bounds();
    cv::RNG random;
    constexpr int tries = 1500;
    int full = 0;
    for (int i = 0; i < tries && !box.empty(); ++i) {
        const cv::Point point(random.uniform(box.x, box.br().x), box.y + i * box.height / tries);
        const int value = raw().depth() == CV_8U ? raw().at<uchar>(point) : raw().at<ushort>(point);
        full += value >= saturation * sensor().ceiling && cv::pointPolygonTest(outline, point, false) >= 0 ? 1 : 0;
    }
    return std::min(1.0, box.area() * (static_cast<double>(full) / tries) / std::max(1.0, cv::contourArea(outline)));
}

Frames::Frames(const Capture& capture) : sensor_(measure_sensor(capture)) {
    extend(capture);
}

void Frames::extend(const Capture& capture) {
    auto place = lights_.begin();
    for (const Frame& frame : capture) {
        if (place != lights_.end() && place->pattern() == frame.pattern)
            ++place;
        else
            lights_.emplace(place, frame, sensor_);
    }
}

bool Frames::has(Pattern pattern) const {
    return std::ranges::find(lights_, pattern, &Light::pattern) != lights_.end();
}

const Light& Frames::operator[](Pattern pattern) const {
    CV_Assert(has(pattern));
    return *std::ranges::find(lights_, pattern, &Light::pattern);
}

Light& Frames::operator[](Pattern pattern) {
    CV_Assert(has(pattern));
    return *std::ranges::find(lights_, pattern, &Light::pattern);
}

Pattern blank_pattern(const recipes::Panel& panel) {
    return panel.is_tft() ? Pattern::black : Pattern::all_off;
}

Pattern full_pattern(const recipes::Panel& panel) {
    return panel.is_tft() ? Pattern::white : Pattern::all_on;
}

Pattern bright_pattern(const recipes::Panel& panel) {
    return panel.type == recipes::PanelType::positive ? blank_pattern(panel) : full_pattern(panel);
}

Pattern dim_pattern(const recipes::Panel& panel) {
    return panel.type == recipes::PanelType::positive ? full_pattern(panel) : blank_pattern(panel);
}

}  // namespace lcmqa::inspection
