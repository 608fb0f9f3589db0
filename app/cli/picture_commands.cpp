#include "app/cli/picture_commands.hpp"

#include "app/cli/common.hpp"
#include "app/station/sequence/stored_pictures.hpp"
#include "images/image_file.hpp"
#include "inspection/vision/annotate.hpp"
#include "inspection/vision/photo/photo_dots.hpp"
#include "inspection/vision/photo/photo_marks.hpp"

#include <fmt/core.h>
#include <opencv2/core.hpp>

#include <numeric>

namespace lcmqa::cli {
namespace {

using inspection::Findings;
using text::InputError;

/// A wrong ending is refused before any work is done.
std::optional<std::string> annotated_file(const Arguments& arguments) {
    if (!arguments.has("--annotate"))
        return std::nullopt;
    images::format_of(arguments.text("--annotate"));
    return arguments.text("--annotate");
}

station::JudgedPictures judge_marks(const Arguments& arguments, const cv::Mat& photo) {
    const std::vector<double> roi = arguments.numbers("--roi", 4);
    return station::judge_photo(photo, {roi[0], roi[1], roi[2], roi[3]}, arguments.number("--width-mm"),
                                chosen_module(arguments));
}

cv::Mat1b dark_dots_of(const std::string& file, text::Warnings& warnings) {
    const cv::Mat bitmap = images::to_grey(images::read_image(file, &warnings));
    double darkest = 0;
    double lightest = 0;
    cv::minMaxLoc(bitmap, &darkest, &lightest);
    // Two levels are dark and light whatever their values: a frame buffer is often saved as 0 and 1.
    const bool has_two_levels = cv::countNonZero((bitmap > darkest) & (bitmap < lightest)) == 0;
    const double middle = has_two_levels ? (darkest + lightest) / 2 : bitmap.depth() == CV_8U ? 128 : 32768;
    cv::Mat1b dark = bitmap < middle;
    if (const int count = cv::countNonZero(dark); count == 0 || count == dark.size().area())
        throw InputError(file + ": the bitmap must have both dark and light dots, to show what each looks like");
    if (const int grey = cv::countNonZero((bitmap > middle / 2) & (bitmap < middle * 1.5)); grey > 0 && !has_two_levels)
        warnings.push_back(
            fmt::format("{}: the bitmap has {} in grey. Each is taken as dark or light, whichever is nearer.", file,
                        text::counted(grey, "dot")));
    return dark;
}

inspection::Corners chosen_corners(const Arguments& arguments, cv::Size photo, cv::Size dots) {
    constexpr double least_pitch_px = 2;
    const std::vector<double> numbers = arguments.numbers("--corners", 8);
    inspection::Corners corners;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const cv::Point2d corner(numbers[2 * i], numbers[2 * i + 1]);
        if (corner.x < 0 || corner.y < 0 || corner.x > photo.width || corner.y > photo.height)
            throw InputError(fmt::format("--corners: corner {} lies outside the photograph, which is {} × {} pixels",
                                         i + 1, photo.width, photo.height));
        corners.at(i) = corner;
    }
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const cv::Point2f side = corners.at((i + 1) % 4) - corners.at(i);
        if (side.cross(corners.at((i + 2) % 4) - corners.at((i + 1) % 4)) <= 0)
            throw InputError("--corners: the four corners must go clockwise around the active area, from its top left");
        if (cv::norm(side) < least_pitch_px * (i % 2 == 0 ? dots.width : dots.height))
            throw InputError(
                fmt::format("--corners: they leave fewer than {} pixels for each of the bitmap's {} × {} dots. "
                            "The bitmap must have one pixel a dot",
                            least_pitch_px, dots.width, dots.height));
    }
    return corners;
}

station::JudgedPictures judge_dots(const Arguments& arguments, const cv::Mat& photo, text::Warnings& warnings) {
    const cv::Mat1b dark = dark_dots_of(arguments.text("--expect"), warnings);
    const Findings findings =
        inspection::find_wrong_dots(photo, dark, chosen_corners(arguments, photo.size(), dark.size()));
    if (findings.defects.empty())
        return {inspection::conclude({}, {}, {}), findings};
    if (10 * findings.defects.size() > 9 * dark.total())
        warnings.emplace_back("Nearly every dot differs, so the bitmap or the display is inverted. The bitmap must be "
                              "dark where the dot is dark.");
    inspection::Breach breach{
        .rule = inspection::Rule::count,
        .heading = {.name = "The expected picture", .defect_class = recipes::DefectClass::major},
        .message = fmt::format("{} of {} dots differ from the bitmap", findings.defects.size(), dark.total()),
        .defects = std::vector<std::size_t>(findings.defects.size())};
    std::iota(breach.defects.begin(), breach.defects.end(), 0);
    return {conclude({}, findings.defects, {inspection::Verdict::fail, recipes::DefectClass::major, {breach}}),
            findings};
}

/// Whether the job is to read a dot matrix. Each job needs all of its own options, and none of the other's.
bool reads_dots(const Arguments& arguments) {
    const auto given = [&](const std::vector<std::string>& names) {
        return std::ranges::count_if(names, [&](const std::string& name) { return arguments.has(name); });
    };
    if (given({"--expect", "--corners"}) == 2 && given({"--roi", "--width-mm"}) == 0)
        return true;
    if (given({"--recipe", "--roi", "--width-mm"}) == 3 && given({"--expect", "--corners"}) == 0)
        return false;
    throw InputError(
        "photo: give --recipe, --roi and --width-mm to judge marks, or --expect and --corners to read a dot matrix");
}

Answer photo(const Arguments& arguments) {
    const bool dots = reads_dots(arguments);
    const auto marked_file = annotated_file(arguments);
    text::Warnings warnings;
    const cv::Mat picture = images::read_image(arguments.text("IMG"), &warnings);
    const auto [result, findings] = dots ? judge_dots(arguments, picture, warnings) : judge_marks(arguments, picture);
    if (marked_file)
        images::write_image(*marked_file, annotate_photo(picture, findings, result.breaches));

    Answer answer = answer_for(result);
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    if (dots && (arguments.has("--recipe") || arguments.has("--profile")))
        answer.warnings.emplace_back(
            "The recipe is not used: with --expect, the dots are compared with the bitmap alone.");
    if (dots) {
        auto& wrong_dots = answer.json["wrong_dots"] = nlohmann::ordered_json::array();
        for (const inspection::Defect& defect : findings.defects)
            wrong_dots.push_back({{"row", *defect.row}, {"col", *defect.col}});
    }
    return answer;
}

}  // namespace

std::vector<Command> picture_commands() {
    constexpr auto optional = Option::Kind::optional;
    const Option annotate{"--annotate", "FILE", "Write the picture with its defects marked: .png, .jpg, .tif or .bmp",
                          optional};
    return {{"photo",
             "Judge the marks in one photograph, or check its dots against a bitmap",
             {{"IMG", "", "The photograph: PNG, JPEG, TIFF, BMP, PGM or PPM"},
              recipe_option(optional),
              profile_option(),
              {"--roi", "X,Y,W,H", "The region, in pixels, that stands for the viewing area", optional},
              {"--width-mm", "MM", "How wide that region is on the module", optional},
              {"--expect", "BITMAP", "What the dot matrix should show, one pixel a dot", optional},
              {"--corners", "X,Y,X,Y,X,Y,X,Y", "The active area's corners, clockwise from its top left", optional},
              annotate},
             photo}};
}

}  // namespace lcmqa::cli
