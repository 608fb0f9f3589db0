#include "app/cli/bench/camera_commands.hpp"

#include "app/cli/bench/simulation_options.hpp"
#include "app/cli/bench/terminal_operator.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/cli/inspect/defect_list.hpp"
#include "app/station/bench/calibrate.hpp"
#include "app/station/bench/simulate_capture.hpp"
#include "images/calibration_folder.hpp"
#include "images/capture_folder.hpp"
#include "text/files.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

cv::Size chosen_corners(const Arguments& arguments) {
    const std::string given = arguments.text_or("--corners", "9x6");
    std::vector<int> counts;
    for (const std::string_view part : text::split(given, 'x'))
        counts.push_back(static_cast<int>(std::clamp(text::parse_integer(part).value_or(0), 0LL, 100LL)));
    if (counts.size() != 2 || std::ranges::any_of(counts, [](int count) { return count < 3 || count > 99; }))
        throw text::InputError(
            as_is(fmt::format("--corners: {} is not like 9x6, with 3 to 99 each way.", text::quote(given))));
    return {counts[0], counts[1]};
}

std::string in_words(const inspection::Calibration& calibration) {
    const auto& [flat, luminance, lens] = std::tie(calibration.flat, calibration.flat_cd_m2, calibration.lens);
    const Rows rows{{"Flat field", flat ? fmt::format("{} × {} pixels", flat->lit.pixels.cols, flat->lit.pixels.rows)
                                        : "none: the camera measures no light"},
                    {"Luminance", luminance
                                      ? fmt::format("{:.4g} ± {:.2g} cd/m²", luminance->value, luminance->uncertainty)
                                      : "none: the camera reports no cd/m²"},
                    {"Lens", lens ? fmt::format("f {:.2f} px, k1 {:.4f}; RMS {:.3f} px over {} views", lens->focal_px,
                                                lens->k1, lens->rms_px, lens->views)
                                  : "none"},
                    {"Holds until", text::to_readable(calibration.expires)}};
    return fmt::format("Calibration {}\n{}{}\n", text::quote(calibration.name), in_columns(rows),
                       calibration.simulated ? "It is of the simulated camera, and no real bench takes it."
                                             : "Name its folder as 'calibration' under [camera] in the bench file.");
}

Answer calibrate(const Arguments& arguments) {
    station::CalibrationRequest request{.out = arguments.text("--out"),
                                        .frames = arguments.text_or("--frames", ""),
                                        .bench = arguments.text_or("--bench", ""),
                                        .chessboard = arguments.text_or("--chessboard", ""),
                                        .inner_corners = chosen_corners(arguments),
                                        .operator_name = arguments.text_or("--operator", "")};
    if (arguments.has("--luminance") || arguments.has("--luminance-percent")) {
        const double cd_m2 = arguments.number("--luminance");
        request.flat_cd_m2 = {
            cd_m2, cd_m2 / 100 * (arguments.has("--luminance-percent") ? arguments.number("--luminance-percent") : 4)};
    }
    if (arguments.has("--valid-days"))
        request.valid_days = static_cast<int>(arguments.integer("--valid-days", 1, 730));
    TerminalOperator person = operator_for(arguments, {});
    const inspection::Calibration calibration = station::calibrate(request, person);
    return {images::to_json(calibration), in_words(calibration)};
}

Answer simulate(const Arguments& arguments) {
    const recipes::Module module = chosen_module(arguments);
    const std::string folder = arguments.text("--out");
    text::require_empty_folder(folder);
    std::vector<inspection::Defect> defects;
    if (arguments.has("--defects"))
        defects = read_defect_list(arguments.text("--defects"), module.panel);
    const auto seed =
        static_cast<std::uint32_t>(arguments.has("--seed") ? arguments.integer("--seed", 1, 1'000'000'000) : 1);
    const inspection::Capture capture =
        station::simulate_capture(module, defects, seed, chosen_look(arguments), chosen_fault(arguments));
    images::write_capture(folder, capture);
    const std::string fault =
        arguments.has("--sim-fault") ? " and the fault " + text::quote(text::name_of(chosen_fault(arguments))) : "";
    return {{{"folder", folder}, {"frames", capture.size()}, {"simulated", true}},
            fmt::format("Wrote {} of a simulated {} with {}{} to {}\n", text::counted(std::ssize(capture), "frame"),
                        module.name, text::counted(std::ssize(defects), "defect"), fault, folder)};
}

}  // namespace

std::vector<Command> camera_commands() {
    constexpr auto optional = Option::Kind::optional;
    return {{"calibrate",
             "Calibrate a camera: dark and flat frames, a reference luminance, and the lens",
             {{"--out", "DIR", "A new folder for the calibration, which takes its name"},
              {"--bench", "sim|FILE", "Take the dark and flat frames with this bench's camera", optional},
              {"--frames", "DIR", "Or read them from a capture", optional},
              {"--luminance", "CD", "The flat target's luminance in cd/m², by a meter", optional},
              {"--luminance-percent", "P", "That meter's uncertainty; the default is 4", optional},
              {"--chessboard", "DIR", "Pictures of a chessboard at different tilts", optional},
              {"--corners", "COLUMNSxROWS", "The board's inner corners; the default is 9x6", optional},
              {"--valid-days", "N", "For how long it holds; the default is 90", optional},
              operator_option(),
              stdin_answers_option()},
             calibrate},
            {"simulate",
             "Write the simulated bench's capture of a unit with chosen defects",
             {recipe_option(),
              {"--out", "DIR", "A new folder for the capture"},
              {"--defects", "FILE", "What to draw, as `judge` reads it; the default is a good unit", optional},
              {"--seed", "N", "Picks the unit, its pose, the defects' directions and the noise", optional},
              fault_option(),
              look_option()},
             simulate}};
}

}  // namespace lcmqa::cli
