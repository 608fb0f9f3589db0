#include "inspection/vision/search/frame_search.hpp"

#include "inspection/vision/maths/huge_pages.hpp"
#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/measure/join_pieces.hpp"

#include <algorithm>

namespace lcmqa::inspection {
namespace {

/// So many pixels stay in the cache while they are worked on.
const cv::Size tile(506, 58);

}  // namespace

FrameSearch::FrameSearch(const Background& background, const Lattice& lattice, double noise_margin)
    : background_(background), lattice_(lattice), noise_margin_(static_cast<float>(noise_margin)),
      threshold_(std::max(noise_margin_ * background.noise(), background.least())),
      regions_(search(background.box(), threshold_, {}, nullptr)) {}

cv::Point FrameSearch::cell_of(cv::Point pixel) const {
    const cv::Size grid = grid_size(lattice_.panel());
    const cv::Point cell = cell_at(lattice_.millimetres_at(pixel), lattice_.panel());
    return {std::clamp(cell.x, 0, grid.width - 1), std::clamp(cell.y, 0, grid.height - 1)};
}

void FrameSearch::discount(cv::Mat1f& excess, cv::Point origin, const Peaks* usual) const {
    const float faint = threshold_ / 2;
    for (cv::Point at; at.y < excess.rows; ++at.y) {
        if (cv::norm(excess.row(at.y), cv::NORM_INF) <= faint)
            continue;
        for (at.x = 0; at.x < excess.cols; ++at.x) {
            float& value = excess(at);
            if (std::abs(value) <= faint)
                continue;
            const bool is_usual =
                usual != nullptr &&
                std::abs(value) < background_.least() * usual->of_sign(value > 0 ? 1 : -1)(cell_of(at + origin));
            value *= is_usual ? 0 : std::min(1.0F, threshold_ / (noise_margin_ * background_.noise_at(at + origin)));
        }
    }
}

std::vector<Region> FrameSearch::search(cv::Rect box, float threshold, const cv::Mat1b& claimed,
                                        const Peaks* usual) const {
    Departures departures = frame_sized(box.size(), CV_8S);
    const int across = (box.width + tile.width - 1) / tile.width;
    const int tiles = across * ((box.height + tile.height - 1) / tile.height);
    in_parallel(tiles, [&](int i) {
        const cv::Point corner(i % across * tile.width, i / across * tile.height);
        const cv::Rect own = cv::Rect(box.tl() + corner, tile) & box;
        cv::Mat1f excess = background_.excess(own, claimed);
        discount(excess, own.tl(), usual);
        grade(excess, threshold / 2, threshold, departures(own - box.tl()));
    });
    return find_regions(departures, box.tl(), 1);
}

std::vector<Region> FrameSearch::regions(const cv::Mat1b& claimed, const Peaks* usual) const {
    std::vector<Region> left;
    for (const Region& whole : regions_) {
        if (usual == nullptr && cv::countNonZero(claimed(whole.box)) == 0) {
            left.push_back(whole);
            continue;
        }
        const auto parts_without = [&](const Peaks* passed_over) {
            std::vector<Region> parts = search(whole.box, threshold_, claimed, passed_over);
            // The box may hold parts of other regions too.
            std::erase_if(parts, [&](const Region& part) { return !part.overlaps(whole); });
            return parts;
        };
        std::vector<Region> parts = parts_without(usual);
        if (usual != nullptr && !parts.empty())
            parts = restore_lines(std::move(parts), parts_without(nullptr));
        std::ranges::move(parts, std::back_inserter(left));
    }
    std::ranges::stable_sort(left, std::greater{}, &Region::area);
    return left;
}

Peaks FrameSearch::peaks() const {
    const cv::Size grid = grid_size(lattice_.panel());
    Peaks peaks{cv::Mat1f(grid, 0), cv::Mat1f(grid, 0)};
    for (const Region& region : search(background_.box(), 0.8F * threshold_, {}, nullptr)) {
        const cv::Mat1f excess = background_.excess(region.box, {});
        std::vector<cv::Point> pixels;
        cv::findNonZero(region.mask, pixels);
        for (const cv::Point pixel : pixels) {
            float& peak = peaks.of_sign(region.sign)(cell_of(pixel + region.box.tl()));
            peak = std::max(peak, std::abs(excess(pixel)) / background_.least());
        }
    }
    return peaks;
}

}  // namespace lcmqa::inspection
