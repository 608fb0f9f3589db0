#pragma once

#include <opencv2/core/utility.hpp>

#include <exception>
#include <vector>

namespace lcmqa::inspection {

/// Calls `job(0)` to `job(count - 1)` on all cores. Of the jobs that throw, the first in order is heard.
template <typename Job>
void in_parallel(std::size_t count, Job job) {
    std::vector<std::exception_ptr> errors(count);
    cv::parallel_for_(cv::Range(0, static_cast<int>(count)), [&](const cv::Range& range) {
        for (int i = range.start; i < range.end; ++i) {
            try {
                job(i);
            } catch (...) {
                errors[i] = std::current_exception();
            }
        }
    });
    for (const std::exception_ptr& error : errors)
        if (error)
            std::rethrow_exception(error);
}

}  // namespace lcmqa::inspection
