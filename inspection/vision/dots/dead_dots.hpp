#pragma once

#include "inspection/vision/search/scene.hpp"

namespace lcmqa::inspection {

struct DeadLine {
    bool is_column = false;
    /// In dots.
    int index = 0;
    cv::Range stretch;
    /// Of the whole line.
    double share = 0;

    cv::Rect dots() const {
        return is_column ? cv::Rect(index, stretch.start, 1, stretch.size())
                         : cv::Rect(stretch.start, index, stretch.size(), 1);
    }
};

/// The dots that do not switch. On a TFT each sub-pixel has its own column in the tables.
struct DeadDots {
    /// How far each dot switches: 1 as far as its neighbours, 0 not at all.
    cv::Mat1f response;
    /// Those that are not part of a missing line.
    cv::Mat1b single;
    std::vector<DeadLine> lines;
    /// One column a dot: those whose light must not be searched for marks.
    cv::Mat1b left_out;
};

DeadDots find_dead_dots(const Scene& scene);

/// The dead lines that do not lie under a mark found so far.
std::vector<Defect> name_dead_lines(const Scene& scene, const DeadDots& dead);

/// The single dead dots, or a TFT's whole pixels, that nothing found so far accounts for: a dot under a spot seems dead
/// too. Their pixels are claimed.
std::vector<Defect> name_dead_dots(Scene& scene, const DeadDots& dead);
/// The same for a TFT's sub-pixels.
std::vector<Defect> name_dead_sub_pixels(Scene& scene, const DeadDots& dead);
/// Three dark dots in one pixel are one missing dot.
void join_dark_sub_pixels(const Scene& scene, std::vector<Defect>& defects);

}  // namespace lcmqa::inspection
