#include "app/cli/inspect/photo_command.hpp"

#include "app/cli/common.hpp"
#include "app/station/sequence/pictures/judge_matrix.hpp"
#include "app/station/sequence/pictures/photo_input.hpp"
#include "images/image_file.hpp"
#include "inspection/vision/annotate.hpp"
#include "text/quantity.hpp"

#include <fmt/core.h>
#include <opencv2/core.hpp>

namespace lcmqa::cli {
namespace {

template <std::size_t Count>
std::array<double, Count> number_list(const Arguments& arguments, const std::string& option) {
    std::array<double, Count> numbers{};
    std::ranges::copy(arguments.numbers(option, Count), numbers.begin());
    return numbers;
}

recipes::VisionSettings with_chosen_sensitivity(recipes::VisionSettings settings, const Arguments& arguments) {
    if (!arguments.has("--sensitivity"))
        return settings;
    const recipes::VisionSetting& row = *std::ranges::find(
        recipes::vision_settings(), &recipes::VisionSettings::sensitivity, &recipes::VisionSetting::member);
    settings.sensitivity = arguments.number("--sensitivity");
    if (settings.sensitivity < row.least || settings.sensitivity > row.most)
        throw text::InputError(plain("--sensitivity must be from {} to {}", row.least, row.most));
    return settings;
}

station::JudgedPictures judge_marks(const Arguments& arguments, const cv::Mat& photo) {
    recipes::Module module = chosen_module(arguments);
    module.vision = with_chosen_sensitivity(module.vision, arguments);
    const station::PhotoRequest request = chosen_region(arguments, arguments.text("IMG"));
    return station::judge_photo(photo, station::checked_region(photo, request, module.panel), module);
}

station::JudgedPictures judge_dots(const Arguments& arguments, const cv::Mat& photo, text::Warnings& warnings) {
    const cv::Mat1b dark = station::read_dark_dots(arguments.text("--expect"), warnings);
    if (arguments.has("--recipe") || arguments.has("--profile"))
        warnings.push_back(
            as_is("The recipe is not used: with --expect, the dots are compared with the bitmap alone."));
    return station::judge_matrix(photo, dark, station::checked_corners(photo, number_list<8>(arguments, "--corners")),
                                 with_chosen_sensitivity({}, arguments), warnings);
}

/// Whether the job is to read a dot matrix. Each job needs all of its own options, and none of the other's.
bool reads_dots(const Arguments& arguments) {
    const auto given = [&](const std::vector<std::string>& names) {
        return std::ranges::count_if(names, [&](const std::string& name) { return arguments.has(name); });
    };
    if (given({"--expect", "--corners"}) == 2 && given({"--roi", "--width-mm"}) == 0)
        return true;
    if (given({"--recipe", "--width-mm"}) == 2 && given({"--roi", "--corners"}) == 1 && given({"--expect"}) == 0)
        return false;
    throw text::InputError(
        as_is("photo: give --recipe, --width-mm and either --roi or --corners to judge marks, or --expect "
              "and --corners to read a dot matrix"));
}

Answer photo(const Arguments& arguments) {
    const bool dots = reads_dots(arguments);
    // A wrong ending is refused before any work is done.
    if (arguments.has("--annotate"))
        images::format_of(arguments.text("--annotate"));
    text::Warnings warnings;
    const cv::Mat picture = images::read_image(arguments.text("IMG"), &warnings);
    const auto [result, findings] = dots ? judge_dots(arguments, picture, warnings) : judge_marks(arguments, picture);
    if (arguments.has("--annotate"))
        images::write_image(arguments.text("--annotate"), annotate_photo(picture, findings, result.breaches));

    Answer answer = answer_for(result);
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    if (dots) {
        answer.json["wrong_dots"] = nlohmann::ordered_json::array();
        answer.json["doubtful_dots"] = nlohmann::ordered_json::array();
        for (const inspection::Defect& dot : findings.defects)
            answer.json[dot.is_unproven ? "doubtful_dots" : "wrong_dots"].push_back(
                {{"row", *dot.row}, {"col", *dot.col}});
    }
    return answer;
}

}  // namespace

station::PhotoRequest chosen_region(const Arguments& arguments, const std::string& file) {
    station::PhotoRequest request{.file = file, .width_mm = arguments.read("--width-mm", text::read_millimetres)};
    if (arguments.has("--corners"))
        request.corners = number_list<8>(arguments, "--corners");
    else
        request.region = number_list<4>(arguments, "--roi");
    return request;
}

Command photo_command() {
    constexpr auto optional = Option::Kind::optional;
    return {"photo",
            "Judge the marks in one photograph, or check its dots against a bitmap",
            {{"IMG", "", "The photograph: PNG, JPEG, TIFF, BMP, PGM or PPM"},
             recipe_option(optional),
             profile_option(),
             {"--roi", "X,Y,W,H", "The region, in pixels, that stands for the viewing area", optional},
             {"--corners", "X,Y,X,Y,X,Y,X,Y",
              "Or its corners, clockwise from its top left. With --expect, those of the active area", optional},
             {"--width-mm", "MM", "How wide that region is on the module", optional},
             {"--expect", "BITMAP", "What the dot matrix should show, one pixel a dot", optional},
             {"--sensitivity", "FACTOR", "2 finds marks of half the usual contrast, and 0.5 needs twice", optional},
             {"--annotate", "FILE", "Write the picture with its defects marked: .png, .jpg, .tif or .bmp", optional}},
            photo};
}

}  // namespace lcmqa::cli
