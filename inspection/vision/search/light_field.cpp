#include "inspection/vision/search/light_field.hpp"

#include "inspection/vision/frames/light.hpp"
#include "inspection/vision/maths/robust.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

/// A sharp edge makes this share of its step within three squares, of what it makes within nine.
constexpr double sharp_share = 0.7;
/// Of the usual range among nine squares, which is about three standard deviations.
constexpr double noise_margin = 2.3;
/// What sharp edges enclose is a mark if it has no more squares than this, whatever its light.
constexpr int largest_island = 200;

cv::Mat square(int side) {
    return cv::getStructuringElement(cv::MORPH_RECT, {side, side});
}

struct Edges {
    cv::Mat1b sharp;
    float least_step = 0;
};

Edges find_edges(const cv::Mat1f& squares, const cv::Mat1b& known, float least) {
    cv::Mat1f high(squares.size(), -1e3F);
    cv::Mat1f low(squares.size(), 1e3F);
    squares.copyTo(high, known);
    squares.copyTo(low, known);
    const auto range_after = [&](int side) {
        cv::dilate(high, high, square(side));
        cv::erode(low, low, square(side));
        return cv::Mat1f(high - low);
    };
    const cv::Mat1f near = range_after(3);
    const auto step = static_cast<float>(std::max<double>(least, noise_margin * median(sample_of(near, known))));
    const cv::Mat1b steep = known & (near > step);
    cv::Mat1b sharp = steep & (near > sharp_share * range_after(7));
    // A thin rim is fainter where it falls between two squares, and must still be closed.
    for (int round = 0; round < 2; ++round) {
        cv::dilate(sharp, sharp, square(5));
        sharp &= steep;
    }
    return {sharp, step};
}

/// Takes out of `plain` what sharp edges enclose, unless it is as light as the larger part beyond them.
void leave_out_blots(const cv::Mat1f& squares, float least_step, cv::Mat1b& plain) {
    constexpr int across_an_edge = 6;
    cv::Mat1i labels;
    cv::Mat1i parts;
    cv::Mat middles;
    const int count = cv::connectedComponentsWithStats(plain, labels, parts, middles, 4);
    int largest = 0;
    for (int part = 1; part < count; ++part)
        largest = std::max(largest, parts(part, cv::CC_STAT_AREA));
    for (int part = 1; part < count; ++part) {
        const int area = parts(part, cv::CC_STAT_AREA);
        if (area == largest)
            continue;
        const cv::Rect box = grown({parts(part, 0), parts(part, 1), parts(part, 2), parts(part, 3)}, across_an_edge) &
                             cv::Rect({}, plain.size());
        const cv::Mat1i near = labels(box);
        const cv::Mat1b own = near == part;
        cv::Mat1b beyond;
        cv::dilate(own, beyond, square(2 * across_an_edge + 1));
        std::transform(beyond.begin(), beyond.end(), near.begin(), beyond.begin(), [&](uchar is_near, int label) {
            return label > 0 && parts(label, cv::CC_STAT_AREA) > area ? is_near : 0;
        });
        if (cv::countNonZero(beyond) == 0)
            continue;
        cv::Mat1b rim;
        cv::dilate(beyond, rim, square(2 * across_an_edge + 1));
        if (area <= largest_island ||
            std::abs(median(sample_of(squares(box), rim & own)) - median(sample_of(squares(box), beyond))) > least_step)
            plain(box).setTo(0, own);
    }
}

/// Of up to nine values.
class SmallMedian {
public:
    void add(float value) {
        std::size_t place = count_++;
        for (; place > 0 && sorted_[place - 1] > value; --place)
            sorted_[place] = sorted_[place - 1];
        sorted_[place] = value;
    }
    std::size_t count() const { return count_; }
    float value() const { return count_ == 0 ? 0 : (sorted_[(count_ - 1) / 2] + sorted_[count_ / 2]) / 2; }

private:
    std::array<float, 9> sorted_{};
    std::size_t count_ = 0;
};

/// Each gap takes the mean of what is known nearest to it.
cv::Mat1f with_gaps_filled(const cv::Mat1f& values, const cv::Mat1f& weights) {
    if (values.total() == 1)
        return values.clone();
    const cv::Size half = (values.size() + cv::Size(1, 1)) / 2;
    cv::Mat1f coarse;
    cv::Mat1f coarse_weights;
    cv::pyrDown(values.mul(weights), coarse, half);
    cv::pyrDown(weights, coarse_weights, half);
    coarse = with_gaps_filled(cv::Mat1f(coarse / (coarse_weights + 1e-12)), coarse_weights);
    cv::Mat1f filled;
    cv::pyrUp(coarse, filled, values.size());
    values.copyTo(filled, weights > 1e-4);
    return filled;
}

cv::Mat1f smooth_blocks(const cv::Mat1f& squares, const cv::Mat1b& plain) {
    cv::Mat1f medians(squares.size() / block_squares);
    cv::Mat1f known(medians.size());
    for (int y = 0; y < medians.rows; ++y)
        for (int x = 0; x < medians.cols; ++x) {
            SmallMedian block;
            for (int row = y * block_squares; row < (y + 1) * block_squares; ++row)
                for (int col = x * block_squares; col < (x + 1) * block_squares; ++col)
                    if (plain(row, col) != 0)
                        block.add(squares(row, col));
            medians(y, x) = block.value();
            known(y, x) = block.count() > 1 ? 1 : 0;
        }
    cv::Mat1f smooth = medians.clone();
    const cv::Rect whole({}, medians.size());
    const auto is_known = [&](cv::Point at) { return whole.contains(at) && known(at) > 0; };
    for (cv::Point at; at.y < medians.rows; ++at.y)
        for (at.x = 0; at.x < medians.cols; ++at.x) {
            if (!is_known(at))
                continue;
            SmallMedian around;
            around.add(medians(at));
            // In opposite pairs, so that a slope is still followed at an edge.
            for (const cv::Point step : {cv::Point(1, 0), {1, 1}, {0, 1}, {-1, 1}})
                if (is_known(at + step) && is_known(at - step)) {
                    around.add(medians(at + step));
                    around.add(medians(at - step));
                }
            smooth(at) = around.value();
        }
    return with_gaps_filled(smooth, known);
}

}  // namespace

LightField follow_light(const cv::Mat1f& squares, const cv::Mat1b& known, float least) {
    LightField field{squares, known, known.clone()};
    if (cv::countNonZero(known) == 0)
        return field;
    const Edges edges = find_edges(squares, known, least);
    // What is sharp all over has nothing to be compared with but itself.
    if (cv::countNonZero(edges.sharp) < 0.9 * cv::countNonZero(known)) {
        field.plain.setTo(0, edges.sharp);
        leave_out_blots(squares, edges.least_step, field.plain);
    }
    field.smooth = cv::max(smooth_blocks(squares, field.plain), 0);
    return field;
}

}  // namespace lcmqa::inspection
