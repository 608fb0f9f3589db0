#include "inspection/vision/photo/photo_marks.hpp"

#include "inspection/vision/locate/lattice.hpp"
#include "inspection/vision/photo/photo_blotches.hpp"
#include "inspection/vision/search/proof.hpp"

#include <opencv2/core.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

constexpr double white = 255;

void check_exposure(const cv::Mat& photo, const GreyPhoto& region) {
    constexpr double black = 14;
    if (cv::countNonZero(region.grey >= white - 1) > region.grey.size().area() / 4)
        throw CaptureError(
            CaptureFault::saturated, recipes::Pattern::unlit,
            say("photo.burnt_out",
                "The region is burnt out to white. Take the photograph again with less light or glare."));
    if (cv::norm(photo, cv::NORM_INF) < (photo.depth() == CV_8U ? 1 : 257) * black)
        throw CaptureError(CaptureFault::too_dark, recipes::Pattern::unlit,
                           say("photo.black", "The photograph is black. Take it again with more light."));
}

/// Many bold marks on a lit screen, or marks over much of any glass, are more likely what it shows than its flaws.
bool shows_a_picture(const std::vector<PhotoMark>& marks, const GreyPhoto& photo, const cv::Mat1b& claimed) {
    constexpr int fewest_bold_marks = 5;
    constexpr double least_bold_mm = 1;
    constexpr double least_share = 0.08;
    const auto bold = std::ranges::count_if(marks, [](const PhotoMark& mark) {
        return !mark.defect.is_unproven && mark.defect.size->length_mm > least_bold_mm;
    });
    return bold >= fewest_bold_marks &&
           (photo.is_lit || cv::countNonZero(claimed) > least_share * claimed.size().area());
}

/// Stripes in a garbled picture blur away as a lattice does, but need more blur than the panel's own dots.
bool shows_a_pattern(const GreyPhoto& photo, const recipes::Panel& panel) {
    constexpr double most_blur_in_dots = 0.75;
    // Moiré can take this much, however fine the dots are.
    constexpr double moire_blur_px = 2;
    const double pitch_px = std::max(panel.pitch.width, panel.pitch.height) / photo.mm_per_px;
    return photo.lattice_blur_px > std::max(most_blur_in_dots * pitch_px, moire_blur_px);
}

/// A crowd of specks would bury a real mark, so they are listed as dust. One of them sends the unit to a person.
void set_dust_aside(std::vector<PhotoMark>& marks) {
    constexpr int crowd = 10;
    if (std::ranges::count(marks, true, &PhotoMark::is_speck) < crowd)
        return;
    for (PhotoMark& mark : marks)
        if (mark.is_speck)
            mark.defect.kind = recipes::DefectKind::dust;
    Defect& plainest = std::ranges::find(marks, true, &PhotoMark::is_speck)->defect;
    plainest.kind = recipes::DefectKind::unexplained;
    plainest.note = say("photo.many_specks", "one of many specks, so clean the glass and take another photograph");
}

PhotoMark whole_region(const GreyPhoto& photo, const Message& note) {
    return {{.kind = recipes::DefectKind::unexplained,
             .centre = recipes::PointMm{photo.grey.cols * photo.mm_per_px / 2, photo.grey.rows * photo.mm_per_px / 2},
             .note = note},
            {{}, photo.grey.size()},
            std::numeric_limits<double>::infinity()};
}

std::vector<PhotoMark> marks_in(const GreyPhoto& photo, const recipes::Panel& panel, double least_contrast,
                                const recipes::VisionSettings& settings) {
    // In a picture that is itself in question, a long list would only bury the worst.
    constexpr std::size_t most_in_question = 30;
    const double hidden = texture_margin * photo.roughness;
    const bool is_rough = hidden > white * settings.photo_roughest_contrast;
    // More sensitivity also goes nearer to the texture, but never into it.
    const double least = std::max(least_contrast, hidden / std::clamp(settings.sensitivity, 1.0, 1.3));
    cv::Mat1b claimed(photo.grey.size(), 0);
    std::vector<PhotoMark> marks = find_sharp_marks(photo, {least, white * settings.photo_sure_contrast}, claimed);
    const bool is_in_question = is_rough || shows_a_picture(marks, photo, claimed);
    if (photo.is_lit)
        std::ranges::copy(find_photo_blotches(photo, claimed, settings.photo_mura_tolerance / settings.sensitivity),
                          std::back_inserter(marks));
    if (is_in_question) {
        for (PhotoMark& mark : marks)
            mark.defect.is_unproven = true;
        marks.push_back(whole_region(
            photo, is_rough ? say("photo.too_rough", "too rough to search, and may be a garbled picture or noise")
                            : say("photo.shows_picture", "shows a picture, or is badly marked")));
    } else if (shows_a_pattern(photo, panel)) {
        marks.push_back(
            whole_region(photo, say("photo.coarse_pattern", "shows a pattern that is coarser than the module's dots")));
    }
    std::ranges::stable_sort(marks, std::greater{}, &PhotoMark::visibility);
    if (is_in_question)
        marks.resize(std::min(marks.size(), most_in_question));
    set_dust_aside(marks);
    return marks;
}

}  // namespace

Findings find_defects_in_photo(const cv::Mat& photo, const PhotoRegion& region, const recipes::Panel& panel,
                               const recipes::VisionSettings& settings) {
    const double least_contrast = white * settings.photo_mark_contrast / settings.sensitivity;
    const GreyPhoto grey = without_lattice(region.straightened(photo), region.mm_per_px(), least_contrast);
    check_exposure(photo, grey);

    const recipes::PointMm origin = panel_as_photographed(panel, region).viewing_area().corner;
    const std::vector<cv::Point2f> corners = region.in_photo(cv::Rect({}, region.pixels.size()));
    Findings findings{.view = {{corners.begin(), corners.end()}, 1 / region.mm_per_px()}};
    for (const PhotoMark& mark : marks_in(grey, panel, least_contrast, settings)) {
        Defect& defect = findings.defects.emplace_back(mark.defect);
        defect.centre = recipes::PointMm{origin.x + defect.centre->x, origin.y + defect.centre->y};
        defect.box = pixel_box(region.box_in_photo(mark.box));
    }
    // Of any other region, nobody has said where the dots end.
    if (region.is_viewing_area_of(panel))
        question_margin(findings.defects, panel);
    return findings;
}

}  // namespace lcmqa::inspection
