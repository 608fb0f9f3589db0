#pragma once

#include "app/station/operator.hpp"
#include "inspection/photometry/calibration.hpp"

#include <filesystem>

namespace lcmqa::fixtures {
class Camera;
struct BenchFile;
namespace sim {
class Simulator;
}
}  // namespace lcmqa::fixtures

namespace lcmqa::station {

struct CalibrationRequest {
    /// A new folder, whose name becomes the calibration's.
    std::filesystem::path out;
    /// Where the flat and the dark frame come from: a stored capture, or the camera of "sim" or of a bench file.
    std::filesystem::path frames;
    std::string bench;
    /// A folder of pictures of a chessboard, or empty.
    std::filesystem::path chessboard;
    cv::Size inner_corners{9, 6};
    /// Of the flat target, by a luminance meter.
    std::optional<inspection::Estimate> flat_cd_m2;
    int valid_days = 90;
    std::string operator_name;
};

/// Makes a calibration and stores it. Throws InputError, or BenchError if the camera fails; nothing is then written.
inspection::Calibration calibrate(const CalibrationRequest& request, Operator& person);

/// Has the operator lay an even target under the camera and then cover the lens, and averages frames of each.
inspection::Shot take_flat(fixtures::Camera& camera, Operator& person);

/// The simulated bench is always calibrated.
inspection::Calibration calibration_of(fixtures::sim::Simulator& simulator);

/// The one that a bench file names, expired or not. Throws InputError.
std::optional<inspection::Calibration> stored_calibration(const fixtures::BenchFile& file);

}  // namespace lcmqa::station
