#include "app/station/sequence/pictures/judge_matrix.hpp"

#include "inspection/vision/photo/photo_dots.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::station {
namespace {

void check_dot_pitch(const inspection::Corners& corners, cv::Size dots) {
    constexpr double least_pitch_px = 2;
    for (std::size_t i = 0; i < corners.size(); ++i)
        if (cv::norm(corners.at((i + 1) % 4) - corners.at(i)) <
            least_pitch_px * (i % 2 == 0 ? dots.width : dots.height))
            throw text::InputError(say("matrix.too_few_pixels",
                                       "The corners leave fewer than {} pixels for each of the bitmap's {} × "
                                       "{} dots. The bitmap must have one pixel a dot.",
                                       least_pitch_px, dots.width, dots.height));
}

inspection::Judgement judgement_of_dots(const std::vector<inspection::Defect>& defects, std::size_t dot_count) {
    inspection::Judgement judgement{inspection::Verdict::pass};
    for (const bool in_doubt : {false, true}) {
        inspection::Breach breach{.rule = inspection::Rule::count,
                                  .heading = {.name = say("matrix.expected", "The expected picture"),
                                              .defect_class = recipes::DefectClass::major,
                                              .id = "the_expected_picture"},
                                  .in_doubt = in_doubt};
        for (std::size_t i = 0; i < defects.size(); ++i)
            if (defects[i].is_unproven == in_doubt)
                breach.defects.push_back(i);
        if (breach.defects.empty())
            continue;
        breach.message =
            in_doubt
                ? say("matrix.doubtful_dots", "{} of {} dots are doubtful. Clean the glass, and look at them.",
                      breach.defects.size(), dot_count)
                : say("matrix.wrong_dots", "{} of {} dots differ from the bitmap", breach.defects.size(), dot_count);
        if (!in_doubt)
            judgement = {inspection::Verdict::fail, recipes::DefectClass::major};
        else if (judgement.breaches.empty())
            judgement.verdict = inspection::Verdict::review;
        judgement.breaches.push_back(breach);
    }
    return judgement;
}

}  // namespace

JudgedPictures judge_matrix(const cv::Mat& photo, const cv::Mat1b& dark, const inspection::Corners& corners,
                            const recipes::VisionSettings& settings, text::Warnings& warnings) {
    check_dot_pitch(corners, dark.size());
    const auto [findings, shows_drive, shift, may_be_shifted] =
        inspection::find_wrong_dots(photo, dark, corners, settings);
    if (10 * findings.defects.size() > 9 * dark.total())
        warnings.push_back(say("matrix.inverted",
                               "Nearly every dot differs, so the bitmap or the display is inverted. The bitmap must be "
                               "dark where the dot is dark."));
    if (shift != cv::Point())
        warnings.push_back(say("matrix.shifted",
                               "The picture is shifted by {} in columns and {} in rows. Check the corners.", shift.x,
                               shift.y));
    if (const int count = cv::countNonZero(dark); count == 0 || count == dark.size().area())
        warnings.emplace_back(say(
            "matrix.one_level", "A bitmap of one level cannot show that the dots switch. Check the opposite one too."));
    std::vector<inspection::StepResult> steps;
    const auto leave_open = [&](const Message& why) {
        steps.push_back({.name = say("step.own.picture", "Picture"),
                         .outcome = inspection::StepOutcome::review,
                         .message = why,
                         .open = inspection::OpenClasses::major});
    };
    if (!shows_drive)
        leave_open(
            say("matrix.looks_dead",
                "The dots look like the glass around them, as on a dead display. Check a picture with both dark and "
                "light dots."));
    if (may_be_shifted)
        leave_open(say("matrix.may_be_shifted",
                       "The picture lies over half a dot from the corners, and may be shifted. Check the corners."));
    return {conclude(std::move(steps), findings.defects, judgement_of_dots(findings.defects, dark.total())), findings};
}

}  // namespace lcmqa::station
