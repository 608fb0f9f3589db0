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

    /// The frames of `patterns`, once they are all there or the feed is closed, and those of `if_there` that have come
    /// by then. They are in the order taken.
    Capture wait_for(const std::vector<recipes::Pattern>& patterns,
                     const std::vector<recipes::Pattern>& if_there = {}) const;
    Capture wait_for_all() const;

private:
    mutable std::mutex mutex_;
    mutable std::condition_variable changed_;
    Capture frames_;
    bool closed_ = false;
};

}  // namespace lcmqa::inspection
