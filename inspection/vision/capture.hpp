#pragma once

#include "recipes/pattern.hpp"
#include "text/message.hpp"

#include <opencv2/core/mat.hpp>

#include <vector>

namespace lcmqa::inspection {

struct Frame {
    recipes::Pattern pattern = recipes::Pattern::locate;
    /// One channel of 8 or 16 bits, linear in light.
    cv::Mat pixels;
    double exposure_ms = 0;
};

/// The frames of one unit, which does not move between them, in the order taken.
using Capture = std::vector<Frame>;

/// Null if the capture has no such frame.
inline const Frame* find_frame(const Capture& capture, recipes::Pattern pattern) {
    for (const Frame& frame : capture)
        if (frame.pattern == pattern)
            return &frame;
    return nullptr;
}

enum class CaptureFault { incomplete, blurred, cut_off, saturated, too_dark, stale, no_module };

/// The pictures cannot be trusted, which says nothing about the unit. The message gives the remedy.
class CaptureError : public text::Error {
public:
    CaptureError(CaptureFault fault, recipes::Pattern pattern, const Message& message)
        : Error(message), fault_(fault), pattern_(pattern) {}

    CaptureFault fault() const { return fault_; }
    /// The frame to take again.
    recipes::Pattern pattern() const { return pattern_; }

private:
    CaptureFault fault_;
    recipes::Pattern pattern_;
};

}  // namespace lcmqa::inspection
