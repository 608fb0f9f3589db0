#pragma once

#include "app/station/sequence/powered_module.hpp"
#include "fixtures/camera.hpp"
#include "inspection/photometry/calibration.hpp"

#include <functional>
#include <map>

namespace lcmqa::station {

/// Whether the bench can take a whole capture: the station sends the patterns, and switches the front lamp, which tells
/// a dead module from a blind camera. Otherwise a camera gives only snapshots.
bool can_photograph(fixtures::Bench& bench);
/// What to say of such a camera.
Message camera_is_idle();

/// Takes frames that can be trusted: whole, fresh, and exposed as asked. Each call throws BenchError.
class Photographer {
public:
    /// `flat`, from the camera's calibration, is added to each capture.
    Photographer(const recipes::Panel& panel, fixtures::Bench& bench, PoweredModule& unit,
                 const inspection::Shot* flat = nullptr);

    using FrameTaken = std::function<void(const inspection::Frame&)>;

    /// `dark`, the calibration's `flat`, every inspection pattern, `unlit` and `side`. It leaves the module off.
    /// `taken` hears of each of the capture's frames before the next is taken.
    const inspection::Capture& capture(const FrameTaken& taken = {});
    /// The latest capture. Empty before the first.
    const inspection::Capture& frames() const { return frames_; }

    /// A pattern of the capture for the photometer, with a dark frame of the same exposure. It is taken anew once the
    /// picture is still: several times if the light is not steady, and for longer if it is faint.
    const inspection::Shot& shot_of(recipes::Pattern pattern);

    /// Shows a pair of opposite patterns again, and returns whether they look as they did in the capture.
    bool repeats_capture();

    /// Whatever lies under the camera now, well exposed.
    inspection::Frame snapshot(recipes::Pattern shown);

private:
    cv::Mat take(fixtures::Duration exposure);
    inspection::Frame take_well_exposed(recipes::Pattern pattern);
    inspection::Frame take_pattern(recipes::Pattern pattern, fixtures::Duration usual);
    void keep(inspection::Frame frame, const FrameTaken& taken);
    inspection::Frame take_dark();
    void take_unlit_frames(const FrameTaken& taken);
    inspection::Shot take_usual_shot(recipes::Pattern pattern);
    inspection::Shot take_faint_shot(recipes::Pattern pattern);
    const inspection::Frame& frame_of(recipes::Pattern pattern) const {
        return *inspection::find_frame(frames_, pattern);
    }

    const recipes::Panel& panel_;
    fixtures::Camera& camera_;
    /// Null on a bench that gives only snapshots.
    fixtures::Lamps* lamps_;
    PoweredModule& unit_;
    const inspection::Shot* flat_;
    cv::Mat previous_;
    inspection::Capture frames_;
    std::map<recipes::Pattern, inspection::Shot> shots_;
};

}  // namespace lcmqa::station
