#include "app/cli/capture_commands.hpp"

#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/station/sequence/stored_pictures.hpp"
#include "app/station/teaching/lesson.hpp"
#include "db/digest.hpp"
#include "images/capture_folder.hpp"
#include "images/image_file.hpp"
#include "images/reference_file.hpp"
#include "inspection/vision/annotate.hpp"
#include "reports/result_json.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

Answer inspect(const Arguments& arguments) {
    // A wrong ending is refused before any work is done.
    if (arguments.has("--annotate"))
        images::format_of(arguments.text("--annotate"));
    const recipes::Module module = chosen_module(arguments);
    inspection::Guidance guidance{module.vision};
    reports::Json named;
    if (arguments.has("--reference")) {
        const std::string file = arguments.text("--reference");
        const std::string bytes = text::read_bytes(file, 256 * text::mebibyte);
        guidance.reference = images::decode_reference(bytes, file);
        if (!is_for(*guidance.reference, module.panel))
            throw text::InputError(
                fmt::format("{}: was taught for another panel than that of {}.", file, text::quote(module.name)));
        named = {{"name", file}, {"sha256", db::digest_of(bytes)}};
    }
    text::Warnings warnings;
    const inspection::Capture capture = images::read_capture(arguments.text("DIR"), &warnings);
    const auto [result, findings] = station::judge_capture(capture, module, guidance.reference);
    if (arguments.has("--annotate"))
        images::write_image(arguments.text("--annotate"), annotate(capture, findings, result.breaches));
    Answer answer = answer_for(result);
    reports::Json settings;
    for (const recipes::VisionSetting& setting : recipes::vision_settings())
        settings[std::string(setting.key)] = module.vision.*setting.member;
    answer.json["vision"] = {{"version", recipes::VisionSettings::version},
                             {"settings", settings},
                             {"reference", named},
                             {"drift", findings.drift}};
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    answer.warnings.insert(answer.warnings.end(), findings.drift.begin(), findings.drift.end());
    return answer;
}

Answer lesson_answer(const station::Lesson& lesson) {
    Answer answer{{{"samples", reports::Json::array()}}};
    Rows rows{{"Sample", "Use", "Marks of its own"}};
    for (const station::JudgedSample& sample : lesson.samples) {
        reports::Json json{{"name", sample.name}, {"use", text::name_of(sample.use)}};
        json.update(reports::to_json(sample.result));
        json["why"] = sample.why;
        answer.json["samples"].push_back(json);
        rows.push_back({sample.name, spelled(sample.use), std::to_string(sample.result.defects.size())});
    }
    answer.text = in_columns(rows);
    answer.warnings = lesson.warnings();
    return answer;
}

Answer teach(const Arguments& arguments) {
    const recipes::Module module = chosen_module(arguments);
    const std::vector<std::string> folders = arguments.list("DIR");
    text::Warnings warnings;
    const station::Lesson lesson =
        teach_from(station::read_candidates({folders.begin(), folders.end()}, module, warnings), module);
    lesson.require_reference();
    const std::string file = arguments.text("--out");
    const std::string bytes = images::encode(*lesson.reference);
    text::write_bytes(file, bytes);
    Answer answer = lesson_answer(lesson);
    answer.json["reference"] = {{"name", file}, {"sha256", db::digest_of(bytes)}};
    answer.text += fmt::format("Wrote {}, taught from {} samples.\n", file, sample_count(*lesson.reference));
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    return answer;
}

}  // namespace

std::vector<Command> capture_commands() {
    constexpr auto optional = Option::Kind::optional;
    return {{"inspect",
             "Find and judge the defects in a stored capture",
             {{"DIR", "", "The capture's folder, which holds capture.json"},
              recipe_option(),
              profile_option(),
              {"--reference", "FILE", "A taught reference, as `teach` wrote it", optional},
              {"--annotate", "FILE", "Write the picture with its defects marked: .png, .jpg, .tif or .bmp", optional}},
             inspect},
            {"teach",
             "Learn from captures of good units what is usual for a module on a bench",
             {{"DIR", "", "The folders of 3 to 20 captures, each of another unit", Option::Kind::several},
              recipe_option(),
              profile_option(),
              {"--out", "FILE", "Write the taught reference here, for `inspect --reference`"}},
             teach}};
}

}  // namespace lcmqa::cli
