#pragma once

#include "inspection/vision/capture.hpp"

#include <span>

// Frames without the camera's own signature: dark level, hot and dead pixels, vignetting and sensor dust.
// They are corrected as they are read, so that a capture is never held twice.

namespace lcmqa::inspection {

/// What `dark` and `flat` tell of the camera. Without them it is taken as perfect.
struct Sensor {
    /// The highest value that a pixel can read.
    double ceiling = 255;
    cv::Mat dark;
    /// At half the resolution, which averages the flat frame's own noise away. Empty without a flat frame.
    cv::Mat1f gain;
    /// Hot and dead pixels, row by row.
    std::vector<cv::Point> bad_pixels;

    std::span<const cv::Point> bad_pixels_in(cv::Range rows) const;
};

/// Throws CaptureError if a reference frame is not what it claims to be.
Sensor measure_sensor(const Capture& capture);

/// A place between four pixels, with the sensor's response there, to be read in several frames.
struct Probe {
    cv::Point corner;
    cv::Point2f beyond;
    float dark = 0;
    float gain = 0;
};

/// One corrected frame, in shares of the sensor's ceiling. It refers to the frame and the sensor.
class Light {
public:
    Light(const Frame& frame, const Sensor& sensor) : frame_(&frame), sensor_(&sensor) {}

    recipes::Pattern pattern() const { return frame_->pattern; }
    double exposure_ms() const { return frame_->exposure_ms; }
    cv::Rect bounds() const { return {{}, frame_->pixels.size()}; }
    const cv::Mat& raw() const { return frame_->pixels; }
    const Sensor& sensor() const { return *sensor_; }

    /// `part` must lie within the frame. A bad pixel takes its neighbours' light.
    cv::Mat1f read(cv::Rect part) const;
    std::vector<float> read(const std::vector<Probe>& probes) const;
    /// The mean of each square of pixels, less the dark level.
    cv::Mat1f thumbnail(int square) const;
    cv::Mat1b saturated(cv::Rect part) const;
    /// The share of the pixels inside a convex outline that are saturated.
    double saturated_share(const std::vector<cv::Point2f>& outline) const;

private:
    const Frame* frame_;
    const Sensor* sensor_;
};

/// A capture's corrected frames. It refers to the capture.
class Frames {
public:
    explicit Frames(const Capture& capture);
    Frames(const Frames&) = delete;
    Frames& operator=(const Frames&) = delete;

    /// In the order taken.
    const std::vector<Light>& all() const { return lights_; }
    bool has(recipes::Pattern pattern) const;
    /// The frame must be there.
    const Light& operator[](recipes::Pattern pattern) const;
    cv::Rect bounds() const { return lights_.front().bounds(); }
    /// One outside the frames reads 0.
    std::vector<Probe> probes_at(const std::vector<cv::Point2f>& points) const;

private:
    Sensor sensor_;
    std::vector<Light> lights_;
};

/// The frames in which no dot, and every dot, is driven.
recipes::Pattern blank_pattern(const recipes::Panel& panel);
recipes::Pattern full_pattern(const recipes::Panel& panel);

inline cv::Rect grown(cv::Rect box, int margin) {
    return {box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin};
}

}  // namespace lcmqa::inspection
