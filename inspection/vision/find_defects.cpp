#include "inspection/vision/find_defects.hpp"

#include "inspection/vision/dots/check_picture.hpp"
#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/locate/align_frames.hpp"
#include "inspection/vision/locate/footprint.hpp"
#include "inspection/vision/locate/locate.hpp"
#include "inspection/vision/locate/register_dots.hpp"
#include "inspection/vision/search/proof.hpp"
#include "inspection/vision/search/search.hpp"

#include <algorithm>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;

/// Bright dots and glints saturate, but cover far less than this.
constexpr double most_saturated_share = 0.02;

/// Takes a capture's frames from the feed as the stages need them.
class Intake {
public:
    Intake(const FrameFeed& feed, std::vector<Pattern> first)
        : feed_(feed), wanted_(std::move(first)),
          capture_(checked(feed.wait_for(wanted_, {Pattern::dark, Pattern::flat}))), frames_(capture_) {
        for (const Pattern of_sensor : {Pattern::dark, Pattern::flat})
            if (frames_.has(of_sensor))
                wanted_.push_back(of_sensor);
    }

    Frames& frames() { return frames_; }

    void await(const std::vector<Pattern>& patterns) {
        wanted_.insert(wanted_.end(), patterns.begin(), patterns.end());
        frames_.extend(capture_ = checked(feed_.wait_for(wanted_)));
    }

    /// Waits for the end of the capture. False if the sensor's frames came too late to be used.
    bool await_the_rest() {
        const Capture whole = feed_.wait_for_all();
        for (const Pattern of_sensor : {Pattern::dark, Pattern::flat})
            if (find_frame(whole, of_sensor) != nullptr && std::ranges::count(wanted_, of_sensor) == 0)
                return false;
        frames_.extend(capture_ = checked(whole));
        return true;
    }

    void require(const std::vector<Pattern>& patterns) const { check_complete(capture_, patterns); }

    bool has_come(Pattern pattern) const { return !feed_.wait_for({pattern}).empty(); }

private:
    Capture checked(Capture capture) const {
        check_complete(capture, wanted_);
        return capture;
    }

    const FrameFeed& feed_;
    std::vector<Pattern> wanted_;
    Capture capture_;
    Frames frames_;
};

std::vector<Pattern> patterns_to_locate_by(const recipes::Panel& panel) {
    return panel.is_tft() ? std::vector{Pattern::locate, Pattern::black, Pattern::white, Pattern::green}
                          : recipes::inspection_patterns(panel);
}

PanelView view_of(const Lattice& lattice) {
    const std::vector<cv::Point2f> corners = lattice.corners_of(lattice.panel().viewing_area());
    return {{corners.begin(), corners.end()}, lattice.pixels_per_mm()};
}

/// One pass over a capture, in the order in which its frames come.
class Inspection {
public:
    /// An early start locates the dots by the first patterns alone.
    Inspection(const FrameFeed& feed, const recipes::Panel& panel, const Guidance& guidance, bool starts_early)
        : intake_(feed, starts_early ? patterns_to_locate_by(panel) : recipes::inspection_patterns(panel)),
          panel_(panel), guidance_(guidance), starts_early_(starts_early) {}

    /// Nothing if it started too early: only the whole capture may say what is wrong with it.
    std::optional<Sampled> run(bool wants_sample) {
        std::optional<Sampled> result;
        std::exception_ptr refusal;
        try {
            result = examine(wants_sample);
        } catch (const CaptureError&) {
            refusal = std::current_exception();
        }
        if (!intake_.await_the_rest() || (starts_early_ && (refusal || patterns_repeat_)))
            return std::nullopt;
        // Stripes that stay as they are mislead the search for the dots, so this is asked of the frames themselves.
        if (const auto frozen = patterns_repeat_ ? std::nullopt : repeats_from(intake_.frames(), panel_)) {
            patterns_repeat_ = true;
            refusal = nullptr;
            result = {nullptr, {{frozen_picture(*frozen)}}};
        }
        // A plain fault of the frames is the likelier cause of whatever went wrong.
        check_frames();
        if (refusal)
            std::rethrow_exception(refusal);
        return result;
    }

private:
    Sampled examine(bool wants_sample) {
        Frames& frames = intake_.frames();
        footprint_ = find_footprint(frames, panel_);
        if (footprint_->empty()) {
            patterns_repeat_ = true;
            return {nullptr,
                    {.defects = {{.kind = recipes::DefectKind::no_display,
                                  .seen_in = full_pattern(panel_),
                                  .note = say("picture.never_changes",
                                              "the picture does not change from pattern to pattern")}}}};
        }
        const Lattice lattice = locate(frames, panel_, *footprint_, register_dots(frames, panel_, *footprint_),
                                       [&]() -> const Light& { return await_unlit(); });
        has_lattice_ = true;

        intake_.await(recipes::inspection_patterns(panel_));
        const double tremble = align_patterns(frames, lattice);
        DotReadings dots(frames, panel_, lattice.to_pixel(), {0.5, 0.5}, {panel_.columns, panel_.rows});
        check_enough_light(dots.brightness(), panel_);
        Optics optics = measure_optics(frames, lattice);
        const auto check_with_unlit = [&] {
            await_unlit();
            optics = measure_optics(frames, lattice);
            check_focus(optics, lattice);
        };
        std::optional<WrongPicture> wrong;
        if (!is_in_focus(optics, lattice))
            check_with_unlit();
        try {
            wrong = check_picture(frames, panel_, dots, tremble);
        } catch (const CaptureError&) {
            check_with_unlit();
            throw;
        }
        if (wrong) {
            check_with_unlit();
            patterns_repeat_ = wrong->is_frozen;
            return {nullptr, {{wrong->defect}, view_of(lattice)}};
        }
        dots.remove_afterimage(frames, driven_dots(Pattern::locate, panel_), guidance_.settings.most_afterimage);

        Search search(frames, lattice, dots, optics, guidance_.settings, guidance_.reference.get());
        check_with_unlit();
        search.take_unlit();
        if (intake_.has_come(Pattern::side)) {
            intake_.await({Pattern::side});
            search.take_side();
        }
        for (const Light& light : frames.all())
            check_unsaturated(light, lattice.corners_of(panel_.viewing_area()), most_saturated_share);
        Sampled result{nullptr, search.finish()};
        result.findings.view = view_of(lattice);
        // A sample's marks are compared with the other samples'.
        if (wants_sample)
            result.sample = std::make_shared<Sample>(search.sample());
        else if (!guidance_.reference || !result.findings.drift.empty())
            question_margin(result.findings.defects, panel_);
        return result;
    }

    const Light& await_unlit() {
        intake_.await({Pattern::unlit});
        return intake_.frames()[Pattern::unlit];
    }

    void check_frames() {
        const Frames& frames = intake_.frames();
        std::vector<Pattern> needed = recipes::inspection_patterns(panel_);
        needed.push_back(Pattern::unlit);
        intake_.require(needed);
        check_patterns_are_not_burnt_out(frames, panel_);
        if (!footprint_)
            return;
        try {
            check_fresh(frames, panel_, !patterns_repeat_);
        } catch (const CaptureError& error) {
            // Far out of focus, the two checkers are the same grey.
            if (error.pattern() == Pattern::checker_inv)
                check_focus_under_lamps(frames);
            throw;
        }
        check_lamp(frames);
        if (!footprint_->empty())
            check_flat(frames, *footprint_);
        if (!has_lattice_)
            check_module_is_sharp(frames);
    }

    Intake intake_;
    const recipes::Panel& panel_;
    const Guidance& guidance_;
    bool starts_early_;
    std::optional<std::vector<cv::Point2f>> footprint_;
    bool has_lattice_ = false;
    /// By the module's own fault.
    bool patterns_repeat_ = false;
};

Sampled analyse(const FrameFeed& feed, const recipes::Panel& panel, const Guidance& guidance, bool wants_sample) {
    if (auto result = Inspection(feed, panel, guidance, true).run(wants_sample))
        return *result;
    return Inspection(feed, panel, guidance, false).run(wants_sample).value();
}

Sampled analyse(const Capture& capture, const recipes::Panel& panel, const Guidance& guidance, bool wants_sample) {
    FrameFeed feed;
    for (const Frame& frame : capture)
        feed.add(frame);
    feed.close();
    return analyse(feed, panel, guidance, wants_sample);
}

}  // namespace

Findings find_defects(const Capture& capture, const recipes::Panel& panel, const Guidance& guidance) {
    return analyse(capture, panel, guidance, false).findings;
}

Sampled take_sample(const Capture& capture, const recipes::Panel& panel, const recipes::VisionSettings& settings) {
    return analyse(capture, panel, {settings}, true);
}

DefectFinder::DefectFinder(const recipes::Panel& panel, const Guidance& guidance)
    : findings_(std::async(std::launch::async,
                           [this, panel, guidance] { return analyse(feed_, panel, guidance, false).findings; })) {}

DefectFinder::~DefectFinder() {
    feed_.close();  // the future then waits for the thread
}

Findings DefectFinder::finish() {
    feed_.close();
    return findings_.get();
}

}  // namespace lcmqa::inspection
