#include "inspection/vision/frames/frame_feed.hpp"

#include <algorithm>

namespace lcmqa::inspection {

void FrameFeed::add(Frame frame) {
    const std::lock_guard lock(mutex_);
    if (closed_)
        throw std::logic_error("A frame came after the capture was finished");
    frames_.push_back(std::move(frame));
    changed_.notify_all();
}

void FrameFeed::close() {
    const std::lock_guard lock(mutex_);
    closed_ = true;
    changed_.notify_all();
}

Capture FrameFeed::wait_for(const std::vector<recipes::Pattern>& patterns,
                            const std::vector<recipes::Pattern>& if_there) const {
    const auto has_come = [&](recipes::Pattern pattern) { return find_frame(frames_, pattern) != nullptr; };
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return closed_ || std::ranges::all_of(patterns, has_come); });
    Capture wanted;
    for (const Frame& frame : frames_)
        if (std::ranges::count(patterns, frame.pattern) + std::ranges::count(if_there, frame.pattern) > 0)
            wanted.push_back(frame);
    return wanted;
}

Capture FrameFeed::wait_for_all() const {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return closed_; });
    return frames_;
}

}  // namespace lcmqa::inspection
