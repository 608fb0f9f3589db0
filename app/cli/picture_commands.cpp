#include "app/cli/picture_commands.hpp"

#include "app/cli/common.hpp"
#include "app/cli/photo_command.hpp"
#include "app/station/sequence/stored_pictures.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "inspection/vision/annotate.hpp"

#include <opencv2/core.hpp>

namespace lcmqa::cli {
namespace {

/// A wrong ending is refused before any work is done.
std::optional<std::string> annotated_file(const Arguments& arguments) {
    if (!arguments.has("--annotate"))
        return std::nullopt;
    images::format_of(arguments.text("--annotate"));
    return arguments.text("--annotate");
}

Answer inspect(const Arguments& arguments) {
    const auto marked_file = annotated_file(arguments);
    const recipes::Module module = chosen_module(arguments);
    text::Warnings warnings;
    const inspection::Capture capture = images::read_capture(arguments.text("DIR"), &warnings);
    const auto [result, findings] = station::judge_capture(capture, module);
    if (marked_file)
        images::write_image(*marked_file, annotate(capture, findings, result.breaches));
    Answer answer = answer_for(result);
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    return answer;
}

}  // namespace

std::vector<Command> picture_commands() {
    constexpr auto optional = Option::Kind::optional;
    const Option annotate{"--annotate", "FILE", "Write the picture with its defects marked: .png, .jpg, .tif or .bmp",
                          optional};
    return {
        {"inspect",
         "Find and judge the defects in a stored capture",
         {{"DIR", "", "The capture's folder, which holds capture.json"}, recipe_option(), profile_option(), annotate},
         inspect},
        photo_command()};
}

}  // namespace lcmqa::cli
