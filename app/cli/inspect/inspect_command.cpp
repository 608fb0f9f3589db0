#include "app/cli/inspect/inspect_command.hpp"

#include "app/cli/common.hpp"
#include "app/station/sequence/pictures/stored_pictures.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "inspection/vision/annotate.hpp"
#include "reports/teaching_json.hpp"

namespace lcmqa::cli {
namespace {

Answer inspect(const Arguments& arguments) {
    // A wrong ending is refused before any work is done.
    if (arguments.has("--annotate"))
        images::format_of(arguments.text("--annotate"));
    const recipes::Module module = chosen_module(arguments);
    const station::TaughtReference taught = arguments.has("--reference")
                                                ? station::read_taught(arguments.text("--reference"), module)
                                                : station::TaughtReference{};
    text::Warnings warnings;
    const inspection::Capture capture = images::read_capture(arguments.text("DIR"), &warnings);
    const auto [result, findings] = station::judge_capture(capture, module, taught.reference);
    if (arguments.has("--annotate"))
        images::write_image(arguments.text("--annotate"), annotate(capture, findings, result.breaches));

    const std::optional vision = vision_use(module, taught, findings.drift);
    Answer answer = answer_for(result);
    answer.json["vision"] = reports::to_json(vision);
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    if (!findings.drift.empty())
        answer.warnings.push_back(station::drift_in_words(vision));
    return answer;
}

}  // namespace

Command inspect_command() {
    constexpr auto optional = Option::Kind::optional;
    return {"inspect",
            "Find and judge the defects in a stored capture",
            {{"DIR", "", "The capture's folder, which holds capture.json"},
             recipe_option(),
             profile_option(),
             {"--reference", "FILE", "A taught reference, as `teach` wrote it", optional},
             {"--annotate", "FILE", "Write the picture with its defects marked: .png, .jpg, .tif or .bmp", optional}},
            inspect};
}

}  // namespace lcmqa::cli
