#include "inspection/vision/dots/weak_blocks.hpp"

#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

namespace lcmqa::inspection {
namespace {

/// A round spot can fill a smaller square.
constexpr int fewest_dots_across = 4;

/// From outside to inside, for each dot of the outline.
std::vector<float> steps_around(const cv::Mat1f& values, cv::Rect block) {
    std::vector<float> steps;
    for (int x = block.x; x < block.br().x; ++x)
        steps.insert(steps.end(), {values(block.y, x) - values(block.y - 1, x),
                                   values(block.br().y - 1, x) - values(block.br().y, x)});
    for (int y = block.y; y < block.br().y; ++y)
        steps.insert(steps.end(), {values(y, block.x) - values(y, block.x - 1),
                                   values(y, block.br().x - 1) - values(y, block.br().x)});
    return steps;
}

}  // namespace

std::vector<WeakLines> find_weak_blocks(const DotTable& table, double least) {
    const cv::Mat1f& values = table.values;
    cv::Mat1f range;
    cv::morphologyEx(values, range, cv::MORPH_GRADIENT, cv::Mat());
    // The dots on both sides of a step, so that a block's outline is one part.
    const cv::Mat1b at_a_step = range > std::max(0.7 * least, 2.2 * median(sample_of(range)));
    std::vector<std::vector<cv::Point>> outlines;
    cv::findContours(at_a_step, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);

    std::vector<WeakLines> blocks;
    for (const std::vector<cv::Point>& outline : outlines) {
        const cv::Rect around = cv::boundingRect(outline);
        if (std::min(around.width, around.height) < fewest_dots_across + 2)
            continue;
        // The lens may have spread a step over one more dot on any side.
        for (int sides = 0; sides < 16; ++sides) {
            const cv::Rect block(around.tl() + cv::Point(1 + (sides & 1), 1 + (sides >> 1 & 1)),
                                 around.br() - cv::Point(1 + (sides >> 2 & 1), 1 + (sides >> 3 & 1)));
            const std::vector<float> steps = steps_around(values, block);
            const float typical = median(steps);
            const float weakest = quantile(steps, typical > 0 ? 0.03 : 0.97);
            if (std::min(block.width, block.height) >= fewest_dots_across && std::abs(typical) > least &&
                weakest / typical > 0.55) {
                blocks.push_back({true, block, table.pattern, std::abs(typical)});
                break;
            }
        }
    }
    return blocks;
}

}  // namespace lcmqa::inspection
