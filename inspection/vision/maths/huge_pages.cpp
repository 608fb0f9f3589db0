#include "inspection/vision/maths/huge_pages.hpp"

#include <sys/mman.h>

#include <cstdlib>
#include <new>

namespace lcmqa::inspection {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

/// For the new, two-dimensional tables of `frame_sized`, and whatever is later created in their place.
class HugePageAllocator : public cv::MatAllocator {
public:
    cv::UMatData* allocate(int dimensions, const int* sizes, int type, void* data, std::size_t* steps,
                           cv::AccessFlag access, cv::UMatUsageFlags usage) const override {
        const std::size_t row = dimensions == 2 ? CV_ELEM_SIZE(type) * static_cast<std::size_t>(sizes[1]) : 0;
        const std::size_t bytes = row * sizes[0];
        if (data != nullptr || bytes < huge_page)
            return cv::Mat::getStdAllocator()->allocate(dimensions, sizes, type, data, steps, access, usage);

        void* memory = nullptr;
        if (posix_memalign(&memory, huge_page, bytes) != 0)
            throw std::bad_alloc();
        madvise(memory, bytes, MADV_HUGEPAGE);  // only advice: a kernel without such pages refuses it
        steps[0] = row;
        steps[1] = CV_ELEM_SIZE(type);
        auto* block = new cv::UMatData(this);
        block->data = block->origdata = static_cast<uchar*>(memory);
        block->size = bytes;
        return block;
    }

    bool allocate(cv::UMatData* block, cv::AccessFlag, cv::UMatUsageFlags) const override { return block != nullptr; }

    void deallocate(cv::UMatData* block) const override {
        std::free(block->origdata);
        delete block;
    }
};

}  // namespace

cv::Mat frame_sized(cv::Size size, int type) {
    // Never destroyed, since a table may outlive any static.
    static auto* const allocator = new HugePageAllocator;
    cv::Mat table;
    table.allocator = allocator;
    table.create(size, type);
    return table;
}

}  // namespace lcmqa::inspection
