#pragma once

#include "inspection/vision/dots/dead_dots.hpp"
#include "inspection/vision/dots/weak_lines.hpp"
#include "inspection/vision/locate/window.hpp"
#include "inspection/vision/reference/reference.hpp"
#include "inspection/vision/search/surface_marks.hpp"

namespace lcmqa::inspection {

/// The search of a module that shows its patterns. Its steps follow the frames, so that little is left to do when the
/// last one comes. It refers to what it is given.
class Search {
public:
    /// Does all that the patterns alone allow. `reference` may be null.
    Search(Frames& frames, const Lattice& lattice, const DotReadings& dots, const Optics& optics,
           const recipes::VisionSettings& settings, const Reference* reference);
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;

    /// Once the frame is among the frames.
    void take_unlit();
    void take_side();

    /// Once, at the end.
    Findings finish();
    /// After `finish`.
    Sample sample() const;

private:
    Conditions conditions() const;
    cv::Mat1b visible_dots() const;
    /// Of the bezel's window, which may be rounded.
    bool is_under_a_corner(cv::Point dot) const;
    LeastContrast least_in(recipes::Pattern pattern) const;
    void learn(const std::vector<recipes::Pattern>& patterns, const cv::Mat1b& visible);
    void search(recipes::Pattern pattern);
    void shade_patterns();
    std::vector<Defect> name_faint_lines();
    std::vector<Defect> faults_of_the_view() const;

    Frames& frames_;
    Scene scene_;
    std::vector<Message> drift_;
    CellMap map_;
    double inset_px_;
    Window window_;
    cv::Mat1b visible_under_lamps_;

    std::vector<DotTable> tables_;
    DeadDots dead_;
    std::vector<WeakLines> weak_;
    std::map<recipes::Pattern, std::optional<Background>> backgrounds_;
    std::map<recipes::Pattern, FrameSearch> searches_;
    std::optional<Shader> shader_;
    std::optional<SurfaceMarks> surface_;
    struct FaintLine {
        recipes::Pattern pattern;
        int sign;
        /// On the panel's grid.
        std::vector<cv::Point> cells;
    };
    std::vector<FaintLine> faint_lines_;
    /// All but the leftovers.
    std::vector<Defect> marks_;
};

}  // namespace lcmqa::inspection
