#pragma once

#include "inspection/vision/capture.hpp"

// Frames without the camera's own signature: dark level, hot and dead pixels, vignetting and sensor dust.
// They are corrected as they are read, so that a capture is never held twice.

#include <list>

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
};

/// Throws CaptureError if a reference frame is not what it claims to be.
Sensor measure_sensor(const Capture& capture);

/// One corrected frame, in shares of the sensor's ceiling, and moved back to where the other frames lie.
/// It refers to the sensor.
class Light {
public:
    Light(Frame frame, const Sensor& sensor) : frame_(std::move(frame)), sensor_(&sensor) {}

    recipes::Pattern pattern() const { return frame_.pattern; }
    double exposure_ms() const { return frame_.exposure_ms; }
    cv::Rect bounds() const { return {{}, frame_.pixels.size()}; }
    const cv::Mat& raw() const { return frame_.pixels; }
    const Sensor& sensor() const { return *sensor_; }

    /// How far the module lies from where it should, in pixels.
    cv::Point2d shift() const { return shift_; }
    void set_shift(cv::Point2d shift) { shift_ = shift; }
    /// The part of the shift that is still in what is read by whole pixels. Resampling would blur it.
    cv::Point2d slip() const { return shift_ - cv::Point2d(whole_shift()); }

    /// `part` must lie within the frame. A bad pixel takes its neighbours' light.
    cv::Mat1f read(cv::Rect part) const;
    /// Between the pixels. A point outside the frame reads 0.
    std::vector<float> read(const std::vector<cv::Point2f>& points) const;
    /// The mean of each square of pixels, less the dark level.
    cv::Mat1f thumbnail(int square) const;

    std::vector<cv::Point> bad_pixels_in(cv::Rect part) const;
    cv::Mat1b saturated(cv::Rect part) const;
    /// The share of the pixels inside a convex outline that are saturated.
    double saturated_share(const std::vector<cv::Point2f>& outline) const;

private:
    cv::Point whole_shift() const { return shift_; }
    /// Reads the sensor's pixels for `part`, and repeats its outermost ones beyond its edge.
    template <typename Read>
    cv::Mat read_shifted(cv::Rect part, Read read_sensor) const;

    Frame frame_;
    const Sensor* sensor_;
    cv::Point2d shift_;
};

/// A capture's corrected frames.
class Frames {
public:
    /// The sensor is measured from these first frames.
    explicit Frames(const Capture& capture);
    Frames(const Frames&) = delete;
    Frames& operator=(const Frames&) = delete;

    /// Adds those that are new. `capture` has all the frames so far, in the order taken.
    void extend(const Capture& capture);

    /// In the order taken.
    const std::list<Light>& all() const { return lights_; }
    bool has(recipes::Pattern pattern) const;
    /// The frame must be there.
    const Light& operator[](recipes::Pattern pattern) const;
    Light& operator[](recipes::Pattern pattern);
    cv::Rect bounds() const { return lights_.front().bounds(); }

private:
    Sensor sensor_;
    std::list<Light> lights_;
};

/// The frames in which no dot, and every dot, is driven.
recipes::Pattern blank_pattern(const recipes::Panel& panel);
recipes::Pattern full_pattern(const recipes::Panel& panel);
/// Of those two, the one that lets the backlight through.
recipes::Pattern bright_pattern(const recipes::Panel& panel);
recipes::Pattern dim_pattern(const recipes::Panel& panel);

inline cv::Rect grown(cv::Rect box, int margin) {
    return {box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin};
}

}  // namespace lcmqa::inspection
