#pragma once

#include "inspection/vision/capture.hpp"

#include <condition_variable>
#include <mutex>

namespace lcmqa::inspection {

/// Hands frames from the thread that takes them to the thread that analyses them.
class FrameFeed {
public:
    void add(Frame frame);
    /// No more frames will come.
    void close();

    /// The frames of these patterns, once they are all there. If the feed closes first, those that came.
    Capture wait_for(const std::vector<recipes::Pattern>& patterns) const;
    Capture wait_for_all() const;

private:
    mutable std::mutex mutex_;
    mutable std::condition_variable changed_;
    Capture frames_;
    bool closed_ = false;
};

}  // namespace lcmqa::inspection
