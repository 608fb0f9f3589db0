#pragma once

#include "app/station/sequence/powered_module.hpp"
#include "fixtures/camera.hpp"
#include "inspection/photometry/calibration.hpp"

#include <functional>

namespace lcmqa::station {

/// Takes frames that can be trusted: whole, fresh, and exposed as asked. Each call throws BenchError.
class Photographer {
public:
    /// `flat`, from the camera's calibration, is added to each capture.
    Photographer(const recipes::Panel& panel, fixtures::Bench& bench, PoweredModule& unit,
                 const inspection::Shot* flat = nullptr);

    using FrameTaken = std::function<void(const inspection::Frame&)>;

    /// Every inspection pattern, then the frames with the module off. It leaves the module off.
    /// `taken` hears of each of the capture's frames before the next is taken.
    const inspection::Capture& capture(const FrameTaken& taken = {});
    /// The latest capture. Empty before the first.
    const inspection::Capture& frames() const { return frames_; }

    /// A pattern of the capture, with a dark frame of the same exposure. A faint one is taken again, and for longer.
    inspection::Shot shot_of(recipes::Pattern pattern);

    /// Shows a pair of opposite patterns again, and returns whether they look as they did in the capture.
    bool repeats_capture();

    /// Whatever lies under the camera now, well exposed.
    inspection::Frame snapshot(recipes::Pattern shown);

private:
    cv::Mat take(fixtures::Duration exposure);
    inspection::Frame take_well_exposed(recipes::Pattern pattern);
    inspection::Frame take_pattern(recipes::Pattern pattern, fixtures::Duration usual);
    void keep(inspection::Frame frame, const FrameTaken& taken);
    void take_unlit_frames(const FrameTaken& taken);

    const recipes::Panel& panel_;
    fixtures::Camera& camera_;
    fixtures::Lamps& lamps_;
    PoweredModule& unit_;
    const inspection::Shot* flat_;
    cv::Mat previous_;
    inspection::Capture frames_;
};

}  // namespace lcmqa::station
